"""Compiling the steps: their kinds, and the order that they are solved in."""

import functools
from collections.abc import Mapping, Sequence
from typing import Any

from pauta.notation.formulas.dimensions import unknown_name
from pauta.notation.formulas.syntax import names_in
from pauta.templates.compiling.answers import ends_in_rounding, with_answer_rules
from pauta.templates.compiling.calculus import Definition
from pauta.templates.compiling.context import CompileContext
from pauta.templates.compiling.formula_steps import formula_step, with_other_formulas
from pauta.templates.compiling.systems import System, SystemSolver, equations_of
from pauta.templates.graph import depends_on, solving_order
from pauta.templates.kinds import FormulaStep, HandStep, PickStep, Step
from pauta.templates.kinds.choice import choice_step
from pauta.templates.kinds.pick import column_steps, pick_step, used_columns
from pauta.templates.kinds.rubric import rubric_step
from pauta.templates.kinds.tick import TickStep, option_steps, tick_step, used_options
from pauta.templates.quantity import Unknown
from pauta.templates.schema.problem import PartFields, StepFields
from pauta.templates.yaml.file import KeyPath
from pauta.translation import tr

_MOST_STEPS = 200
_FOR_ANY_STEP = ("points", "symbol", "label", "explain", "figure", "notes")
_FOR_NUMBERS = (
    "unit",
    "tolerance",
    "figures",
    "sign",
    "exact",
    "accept",
    "period",
    "reading",
    "also",
    "mistakes",
    "at",
)
# The field that makes each kind of step, and the others that go with it.
_KINDS = {
    "formula": _FOR_NUMBERS,
    "solve": (*_FOR_NUMBERS, "for_"),
    "choose": ("shuffle",),
    "tick": (),
    "pick": ("where",),
    "rubric": (),
    "by_hand": (),
}
Located = Mapping[str, tuple[StepFields, KeyPath]]


def compile_steps(
    context: CompileContext,
    parts: Sequence[PartFields],
    unknowns: Mapping[str, Unknown],
    systems: Mapping[str, System],
) -> dict[str, Step]:
    written = _located(context, parts)
    steps: dict[str, Step] = {}
    solver_of = functools.cache(lambda system: SystemSolver(context, system))
    columns = _picked_columns(context, written)
    context.step_names = [*context.step_names, *columns]
    for name in _order(context, written, systems, columns):
        solver = solver_of(systems[name]) if name in systems else None
        steps[name] = step = _step(context, unknowns, solver, name, *written[name])
        if isinstance(step, PickStep):
            steps |= {each.name: each for each in column_steps(context, step, written[name][1])}
        if isinstance(step, TickStep):
            for option in option_steps(
                context, step, written[name][0].tick or {}, written[name][1]
            ):
                steps[option.name], context.kinds[option.name] = option, option.kind
        if steps[name].formulas and written[name][0].tick is None:
            context.kinds[name] = steps[name].kind
    # Other formulas may use any step, so they wait until every step's dimension is known.
    for name, step in steps.items():
        if isinstance(step, FormulaStep) and not step.is_column:
            step = with_answer_rules(context, step, *written[name])
            steps[name] = with_other_formulas(context, unknowns, step, *written[name])
    for name, (fields, path) in written.items():
        if fields.accept:
            _check_design(context, steps, name, fields.accept, (*path, "accept"))
    return steps


def _check_design(
    context: CompileContext, steps: Mapping[str, Step], name: str, accept: str, path: KeyPath
) -> None:
    """Its condition may go through later steps, which are worked out from the student's value."""
    needs, used = (
        {each: step.inputs for each, step in steps.items()},
        set(names_in(context.tree(accept, path))),
    )
    used = used.union(*(depends_on(needs, each) for each in used))
    if name not in used:
        fix = tr("Write a condition on it, such as 'accept: {name} >= {name}_min'.", name=name)
        raise context.file.error(path, tr("this does not depend on {name}.", name=name), fix)
    for later in list(steps)[list(steps).index(name) :]:
        if later in used and steps[later].words:
            fix = tr("Use the condition that decides it instead.")
            raise context.file.error(
                path,
                tr(
                    "this depends on the choice {later}, which comes after {name}.",
                    later=later,
                    name=name,
                ),
                fix,
            )


def _located(context: CompileContext, parts: Sequence[PartFields]) -> Located:
    written: dict[str, tuple[StepFields, KeyPath]] = {}
    taken: dict[str, KeyPath] = {name: ("unknown", name) for name in context.free}
    taken |= {
        name.partition(".")[0]: ("given", name.partition(".")[0]) for name in context.given_names
    }
    for index, part in enumerate(parts):
        for name, fields in part.steps.items():
            path = context.step_paths[index, name]
            context.check_name(name, path)
            if name in taken:
                line = context.file.place(taken[name]).line
                cause = tr(
                    "'{name}' is repeated: it is already defined on line {line}.",
                    name=name,
                    line=line,
                )
                raise context.file.error(
                    path, cause, tr("Rename one. 'symbol' sets how a name prints.")
                )
            _check_kind(context, name, fields, path)
            if len(written) == _MOST_STEPS:
                raise context.file.error(
                    path,
                    tr("there are over {most_steps} steps.", most_steps=_MOST_STEPS),
                    tr("Split it up."),
                )
            written[name], taken[name] = (fields, path), path
    return written


def _check_kind(context: CompileContext, name: str, fields: StepFields, path: KeyPath) -> None:
    kinds = [kind for kind in _KINDS if getattr(fields, kind) not in (None, False)]
    if len(kinds) != 1:
        fix = tr("Give it just one of: {kinds}.", kinds=", ".join(_KINDS))
        raise context.file.error(
            path, tr("it is not clear what kind of step {name} is.", name=name), fix
        )
    for field in sorted(fields.model_fields_set - {*_KINDS, *_FOR_ANY_STEP, *_KINDS[kinds[0]]}):
        field = field.rstrip("_")
        raise context.file.error(
            (*path, field),
            tr("'{field}' does not go with '{kind}'.", field=field, kind=kinds[0]),
            tr("Remove it."),
        )


def _picked_columns(context: CompileContext, written: Located) -> dict[str, str]:
    """Each with the step that picks its row. A tick's options are named in the same way."""
    columns: dict[str, str] = {}
    for name, (fields, path) in written.items():
        columns |= dict.fromkeys(used_options(context, name, fields.tick or {}), name)
        if fields.pick is not None:
            columns |= dict.fromkeys(used_columns(context, name, fields, path), name)
            if len(written) + len(columns) > _MOST_STEPS:
                cause = tr(
                    "with the columns that they pick, there are over {most_steps} steps.",
                    most_steps=_MOST_STEPS,
                )
                raise context.file.error(path, cause, tr("Split it up."))
    return columns


def _order(
    context: CompileContext,
    written: Located,
    systems: Mapping[str, System],
    columns: Mapping[str, str],
) -> list[str]:
    known = [
        *columns,
        *context.kinds,
        *(
            name
            for name, (each, _) in written.items()
            if not (each.rubric or each.by_hand or each.tick)
        ),
    ]

    def names_used(text: str | None, path: KeyPath) -> list[str]:
        names = names_in(context.written(text or "0", path))
        with context.file.at(*path):
            for name in names:
                row = name.partition(".")[0]
                if name not in known and row in written and (ticks := written[row][0].tick):
                    raise unknown_name(name, [f"{row}.{key}" for key in ticks])
                if name not in known and row in columns.values():
                    table = context.definitions.table(written[row][0].pick or "")
                    raise unknown_name(name, [f"{row}.{column.name}" for column in table.columns])
                if name not in known:
                    raise unknown_name(name, [other for other in known if other not in path[3:4]])
        return [columns.get(name, name) for name in names]

    needs: dict[str, list[str]] = {}
    for name, (fields, path) in written.items():
        needs[name] = names_used(fields.formula, (*path, "formula"))
        if isinstance(fields.solve, str):
            needs[name] += names_used(fields.solve, (*path, "solve"))
        needs[name] += [used for used in names_used(fields.where, (*path, "where")) if used != name]
        for unknown, text in fields.at.items():
            needs[name] += names_used(text, (*path, "at", unknown))
        for kind, options in (("choose", fields.choose), ("tick", fields.tick)):
            for key, option in (options or {}).items():
                needs[name] += names_used(option.when, (*path, kind, key, "when"))
        context.calculus.steps[name] = _definition(context, fields, path, needs[name])
    for system in set(systems.values()):
        for at, text in enumerate(system.equations):
            names_used(text, (*system.path, "solve", at))
        inputs = [
            columns.get(each, each)
            for tree in equations_of(context, system)
            for each in names_in(tree)
        ]
        names = list(system.names)
        for at, name in enumerate(names):
            needs[name] = [each for each in inputs if each not in names] + names[:at]
    # R_A and R_B may each `also` follow from the other, so these links must never close a cycle.
    for name, (fields, path) in reversed(list(written.items())):
        others: list[tuple[str | None, KeyPath]] = [(fields.accept, (*path, "accept"))]
        others += [(text, (*path, "also", at)) for at, text in enumerate(fields.also)]
        for other, where in others:
            for used in names_used(other, where):
                if used != name and name not in depends_on(needs, used):
                    needs[name].append(used)
    return solving_order(needs, lambda name, *why: context.file.error(written[name][1], *why))


def _definition(
    context: CompileContext, fields: StepFields, path: KeyPath, uses: Sequence[str]
) -> Definition:
    """A name that a system solves for has none yet. It gets one from its `SystemSolver`."""
    is_plain = fields.formula is not None and not fields.at
    formula = context.written(fields.formula or "", (*path, "formula")) if is_plain else None
    # What a step solves for, or fixes, is no longer free in it.
    bound = {fields.for_ if isinstance(fields.for_, str) else "", *fields.at}
    # A size, once chosen, stays as it is while a given varies.
    if fields.accept or fields.pick or (formula and ends_in_rounding(formula)):
        bound.update(context.given_names)
    return Definition(lambda: formula, tuple(uses), frozenset(bound))


def _step(
    context: CompileContext,
    unknowns: Mapping[str, Unknown],
    solver: SystemSolver | None,
    name: str,
    fields: StepFields,
    path: KeyPath,
) -> Step:
    place = context.file.place(path)
    common: dict[str, Any] = {
        "name": name,
        "place": place,
        "symbol": context.symbol(fields.symbol, (*path, "symbol")),
        "label": context.optional_text(fields.label, (*path, "label")),
        "explain": context.optional_text(fields.explain, (*path, "explain"), shows="steps"),
    }
    if fields.by_hand:
        return HandStep(**common)
    if fields.rubric:
        return rubric_step(context, fields.rubric, (*path, "rubric"), common)
    if fields.pick is not None:
        return pick_step(context, fields, path, common)
    if fields.tick is not None:
        return tick_step(context, fields.tick, (*path, "tick"), common)
    if fields.choose is not None:
        return choice_step(context, fields, (*path, "choose"), common)
    return formula_step(context, unknowns, fields, path, common, solver)
