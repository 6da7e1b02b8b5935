"""Compiling `solve` as a list: simultaneous equations, whose names each become a step."""

import functools
import itertools
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.notation import NotationError
from pauta.notation.formulas.compiled import Formula, Values, value_in
from pauta.notation.formulas.correlations import with_equations
from pauta.notation.formulas.dimensions import measure_of
from pauta.notation.formulas.syntax import Apply, Name, Node, apply, names_in, unbracketed
from pauta.notation.formulas.unknowns import fixed_at
from pauta.notation.numbers import Array
from pauta.notation.numerics.systems import (
    Places,
    linear_solution,
    lowest_solution,
    nearby_solution,
)
from pauta.notation.units.unit import Unit
from pauta.templates.compiling.calculus import Definition
from pauta.templates.compiling.context import CompileContext
from pauta.templates.description import in_language
from pauta.templates.schema.problem import PartFields, SolvedFields, StepFields
from pauta.templates.values import declared_unit
from pauta.templates.yaml.file import KeyPath
from pauta.translation import tr

_MOST_EQUATIONS, _MOST_NONLINEAR = 20, 8
# A student's slip may move a solution out of its range, so it is then sought this far beyond.
_FURTHER = 3.0


@dataclass(frozen=True, eq=False)
class System:
    """As written."""

    equations: Sequence[str]
    names: Mapping[str, SolvedFields]
    path: KeyPath


def with_systems_as_steps(
    context: CompileContext, parts: Sequence[PartFields]
) -> tuple[list[PartFields], dict[str, System]]:
    """The parts with a step for each name under a `for`, and the system that each is solved by."""
    lowered, systems = [], dict[str, System]()
    for index, part in enumerate(parts):
        steps: dict[str, StepFields] = {}
        for name, fields in part.steps.items():
            path: KeyPath = ("parts", index, "steps", name)
            own = {name: (fields, path)}
            if isinstance(fields.solve, list) or isinstance(fields.for_, dict):
                system = _system(context, fields, path)
                own = {
                    each: (_step(system, each, fields), (*path, "for", each))
                    for each in system.names
                }
                systems |= dict.fromkeys(own, system)
            for each, (step, where) in own.items():
                if each in steps:
                    raise context.file.error(
                        where, tr("'{name}' is repeated.", name=each), tr("Rename one.")
                    )
                steps[each], context.step_paths[index, each] = step, where
        lowered.append(part.model_copy(update={"steps": steps}))
    return lowered, systems


def _system(context: CompileContext, fields: StepFields, path: KeyPath) -> System:
    equations = [fields.solve] if isinstance(fields.solve, str) else fields.solve or []
    if not isinstance(fields.for_, dict) or not equations:
        fix = tr(
            "List the equations under 'solve', and under 'for' each name with its unit and points."
        )
        raise context.file.error(path, tr("simultaneous equations need 'solve' and 'for'."), fix)
    if len(equations) != len(fields.for_) or len(equations) > _MOST_EQUATIONS:
        cause = tr(
            "the number of equations ({equations}) is not the number of names ({names}).",
            equations=len(equations),
            names=len(fields.for_),
        )
        raise context.file.error(
            path,
            cause,
            tr(
                "Give one equation for each name, up to {most_equations}.",
                most_equations=_MOST_EQUATIONS,
            ),
        )
    for field in sorted(fields.model_fields_set - {"solve", "for_", "explain", "figure"}):
        cause = tr("'{field}' belongs to each name, not to the equations.", field=field)
        raise context.file.error((*path, field), cause, tr("Move it under the names in 'for'."))
    return System(equations, fields.for_, path)


def _step(system: System, name: str, whole: StepFields) -> StepFields:
    own = system.names[name]
    stated = {field: getattr(own, field) for field in own.model_fields_set - {"from_", "to"}}
    first, *_, last = [*system.names] * 2
    if name == first and whole.explain:
        stated["explain"] = _in_turn(whole.explain, own.explain) if own.explain else whole.explain
    if name == last:
        stated["figure"] = whole.figure
    return StepFields().model_copy(update={**stated, "solve": list(system.equations)})


def _in_turn(first: Mapping[str, str], second: Mapping[str, str]) -> dict[str, str]:
    """One text, in every language that either has."""
    joined = {}
    for code in (*first, *second):
        wordings = [in_language(text, code).strip() for text in (first, second)]
        # A table or a list must stay a paragraph of its own.
        joined[code] = ("\n\n" if "\n" in "".join(wordings) else " ").join(wordings)
    return joined


def equations_of(context: CompileContext, system: System) -> list[Node]:
    """Written through the steps that depend on its names, such as a moment in an integral."""
    equations = []
    for at, text in enumerate(system.equations):
        path = (*system.path, "solve", at)
        with context.file.at(*path):
            equation = unbracketed(context.written(text, path))
            if not isinstance(equation, Apply) or equation.operator != "==":
                raise NotationError(
                    tr("an equation is needed here."), tr("Write it like R_A + R_B == P.")
                )
            equations.append(context.calculus.through_steps(equation, system.names))
    return equations


class SystemSolver:
    """One system, checked and ready to give each of its names a formula."""

    def __init__(self, context: CompileContext, system: System) -> None:
        self.context, self.system, self.names = context, system, list(system.names)
        self.units: dict[str, Unit] = {}
        for name, fields in system.names.items():
            with context.file.at(*system.path, "for", name):
                self.units[name] = declared_unit(name, fields.unit)
            context.kinds[name] = measure_of(self.units[name])
            context.temperatures.declare(name, self.units[name])
        self.written = [
            context.written(text, (*system.path, "solve", at))
            for at, text in enumerate(system.equations)
        ]
        self.equations: list[Apply] = []
        for at, equation in enumerate(equations_of(context, system)):
            with context.file.at(*system.path, "solve", at):
                lowered = context.calculus.lowered(equation)
                context.scope.condition(lowered)
            assert isinstance(lowered, Apply)
            self.equations.append(lowered)
        if not _can_fix(self.equations, self.names):
            fix = tr("Check that each name is in some equation, and that no equation is missing.")
            raise context.file.error(
                system.path, tr("these equations cannot fix all of the names."), fix
            )
        self._solutions = functools.cache(self._solution)
        used = dict.fromkeys(name for equation in self.equations for name in names_in(equation))
        inputs = tuple(name for name in used if name not in self.names)
        self._has_unknowns = bool(context.free_in(inputs))
        # Within the equations the names were independent. From here on they follow the inputs.
        for name in self.names:
            context.calculus.steps[name] = Definition(
                functools.partial(self._closed_form, name), inputs
            )

    def formula(self, name: str) -> Formula:
        if not self._has_unknowns:
            return self._formula(name, tuple(range(len(self.names))), tuple(self.names))
        if (closed := self._closed_form(name)) is None:
            cause = tr(
                "these equations depend on an unknown, and have no solution that can be written."
            )
            raise self.context.file.error(
                self.system.path, cause, tr("Put the unknown under 'for' too.")
            )
        return self.context.compiled(closed, self.system.path)

    def following(self, name: str) -> list[Formula]:
        """From the values written for earlier names: by all the equations but one, or by one."""
        formulas: list[Formula] = []
        before = [] if self._has_unknowns else self.names[: self.names.index(name)]
        for earlier in before:
            others = tuple(each for each in self.names if each != earlier)
            for kept in itertools.combinations(range(len(self.names)), len(others)):
                equations = [self.equations[at] for at in kept]
                if _can_fix(equations, others) and any(
                    earlier in names_in(each) for each in equations
                ):
                    formulas.append(self._formula(name, kept, others))
        # With two names, that was each equation alone.
        for at, equation in enumerate(self.equations if len(self.names) > 2 else ()):
            held = [each for each in self.names if each in names_in(equation)]
            if name in held and held[0] in before:
                # Later names are not marked yet, so they are taken to be right.
                later = {each: self.formula(each) for each in held[held.index(name) + 1 :]}
                alone = self._formula(name, (at,), (name,))
                formulas.append(fixed_at(alone, later) if later else alone)
        return formulas

    @functools.cached_property
    def residuals(self) -> tuple[Formula, ...]:
        def residual(equation: Apply) -> Formula:
            left, right = (
                self.context.compiled(side, self.system.path) for side in equation.arguments
            )
            names = tuple(dict.fromkeys((*left.names, *right.names)))
            tree = apply("-", *equation.arguments)
            return Formula(tree, names, lambda values: left(values) - right(values))

        return tuple(map(residual, self.equations))

    def limits(self, name: str) -> tuple[Formula, Formula] | None:
        fields, path = self.system.names[name], (*self.system.path, "for", name)
        if fields.from_ is None or fields.to is None:
            return None
        low, high = (
            self.context.bound(text, (*path, field), self.units[name])
            for field, text in (("from", fields.from_), ("to", fields.to))
        )
        return low, high

    def _difference(self, equation: Apply) -> Node:
        return with_equations(apply("-", *equation.arguments), self.context.scope.correlations)

    def _closed_form(self, name: str) -> Node | None:
        return self._closed_forms[self.names.index(name)] if self._closed_forms else None

    @functools.cached_property
    def _closed_forms(self) -> list[Node] | None:
        from pauta.notation.formulas.closed_forms import linear_solution_of

        differences = [self._difference(equation) for equation in self.equations]
        is_linear = all(_degree(each, self.names) <= 1 for each in differences)
        return linear_solution_of(differences, self.names) if is_linear else None

    def _formula(self, name: str, kept: tuple[int, ...], names: tuple[str, ...]) -> Formula:
        inputs, solution = self._solutions(kept, names)
        tree = functools.reduce(
            functools.partial(apply, "and"), (self.equations[at] for at in kept)
        )
        return Formula(tree, inputs, lambda values: np.asarray(solution(values)[names.index(name)]))

    def _solution(
        self, kept: tuple[int, ...], names: tuple[str, ...]
    ) -> tuple[tuple[str, ...], Callable[[Values], Array]]:
        path, equations = self.system.path, [self.equations[at] for at in kept]
        sides = [
            [self.context.compiled(each.arguments[side], path) for each in equations]
            for side in (0, 1)
        ]
        is_linear = all(_degree(self._difference(each), names) <= 1 for each in equations)
        limits = [] if is_linear else [self._required_limits(name) for name in names]
        # Fewer equations have solutions that the whole has not, so they start from the whole's.
        is_part = not is_linear and len(names) < len(self.names)
        starts = [self.formula(name) for name in names] if is_part else []
        formulas = itertools.chain(*sides, *limits, starts)
        used = (each for formula in formulas for each in formula.names)
        inputs = tuple(dict.fromkeys(each for each in used if each not in names))
        scales = np.array([self.units[name].scale for name in names])

        # Its names are worked one after another from the same inputs, and share one solution.
        @functools.lru_cache(maxsize=4)
        def solved(size: int, *columns: bytes) -> Array:
            known = {
                name: np.frombuffer(column) for name, column in zip(inputs, columns, strict=True)
            }

            def both_sides(point: Array, rows: Places) -> Array:
                values = {name: column[rows] for name, column in known.items()} | dict(
                    zip(names, point, strict=True)
                )
                return np.array(
                    [[np.broadcast_to(each(values), len(rows)) for each in side] for side in sides]
                )

            if is_linear:
                return linear_solution(both_sides, scales, size)
            low, high = np.array(
                [[np.broadcast_to(end(known), size) for end in ends] for ends in limits]
            ).transpose(1, 0, 2)
            reach = _FURTHER * (high - low)
            wider = np.array([np.where(low >= 0, low / _FURTHER, low - reach), high + reach])
            if starts:
                start = np.array([np.broadcast_to(each(known), size) for each in starts])
                found, is_lost = nearby_solution(both_sides, start, *wider), np.isnan(start[0])
            else:
                found = lowest_solution(both_sides, low, high)
                is_lost = np.isnan(found[0])
            if len(lost := np.flatnonzero(is_lost)):
                found[:, lost] = lowest_solution(
                    lambda point, rows: both_sides(point, lost[rows]), *wider[..., lost]
                )
            return found

        def solution(values: Values) -> Array:
            _, *columns = every = np.broadcast_arrays(
                0.0, *(value_in(values, name) for name in inputs)
            )
            found = solved(every[0].size, *(column.astype(float).tobytes() for column in columns))
            return found.reshape(len(names), *every[0].shape)

        return inputs, solution

    def _required_limits(self, name: str) -> tuple[Formula, Formula]:
        if len(self.names) > _MOST_NONLINEAR:
            cause = tr(
                "a system of over {most} equations must be linear in its names.",
                most=_MOST_NONLINEAR,
            )
            raise self.context.file.error(
                self.system.path, cause, tr("Solve them in smaller groups.")
            )
        if (limits := self.limits(name)) is None:
            cause = tr(
                "the equations are not linear, so {name} needs a range to be sought in.", name=name
            )
            raise self.context.file.error(
                (*self.system.path, "for", name), cause, tr("Give it 'from' and 'to'.")
            )
        return limits


def _degree(node: Node, names: Collection[str]) -> float:
    """In the names together: 0, 1, or more for whatever is not linear."""
    if not isinstance(node, Apply):
        return float(isinstance(node, Name) and node.name in names)
    first, *rest = degrees = [_degree(argument, names) for argument in node.arguments]
    if node.operator in ("()", "neg", "+", "-") or not any(degrees):
        return max(degrees)
    if node.operator == "if" and not first:
        return max(rest)
    return sum(degrees) if node.operator == "*" or (node.operator == "/" and not rest[0]) else 2


def _can_fix(equations: Sequence[Node], names: Sequence[str]) -> bool:
    """Whether each name can be given an equation of its own that has it."""
    owners: dict[int, str] = {}
    holding = [set(names_in(equation)) for equation in equations]

    def place(name: str, tried: set[int]) -> bool:
        for at in (at for at, held in enumerate(holding) if name in held):
            if at not in tried:
                tried.add(at)
                if at not in owners or place(owners[at], tried):
                    owners[at] = name
                    return True
        return False

    return all(place(name, set()) for name in names)
