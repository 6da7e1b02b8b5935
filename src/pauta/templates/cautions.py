"""Problems that are well formed but probably not what their author meant."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction

from pauta.errors import AuthorError
from pauta.notation.syntax import Apply, Name, Node, Number, names_in, unbracketed, walk
from pauta.notation.units import TEMPERATURE, Unit
from pauta.templates.figure import Piece, Setting, Shown, Sketch
from pauta.templates.problem import Derived, Drawn, NumberStep, Problem
from pauta.templates.text import BARE, Text

_CONVERSION_FACTORS = (1e-6, 1e-3, 1e3, 1e6, 25.4)


def refuse_mixed_angles(problem: Problem) -> None:
    """These cannot be right, so they stop the problem from loading."""
    for step in _number_steps(problem):
        tree, units = step.formula.tree, _units_in(problem, step.formula.tree)
        is_rate = dict(step.unit.dimension.powers) == {"time": Fraction(-1)}
        if is_rate and not _has_pi(tree):
            rates = [unit for unit in units if unit.dimension == step.unit.dimension]
            if rates and step.unit.angles and all(unit.turns for unit in rates):
                cause = f"{step.name} is an angular speed, but its formula counts turns."
                raise AuthorError(cause, "Multiply by 2 * pi.", step.place)
            if rates and step.unit.turns and all(unit.angles for unit in rates):
                cause = f"{step.name} counts turns, but its formula is an angular speed."
                raise AuthorError(cause, "Divide by (2 * pi).", step.place)
        for node in walk(tree):
            if not isinstance(node, Apply) or node.operator not in ("sin", "cos", "tan"):
                continue
            if _looks_like_degrees(problem, node.arguments[0]):
                cause = (
                    f"the angle in {node.operator}() has no unit, so it would be taken in radians."
                )
                raise AuthorError(
                    cause, "Write 30 [deg], or give the angle 'unit: deg'.", step.place
                )


def cautions(problem: Problem) -> list[str]:
    found = [
        f"{step.place}: {caution}"
        for step in _number_steps(problem)
        for caution in dict.fromkeys(_about_formula(problem, step))
    ]
    if hidden := _never_printed(problem):
        found.append(
            f"{problem.source.file}: the solution uses {', '.join(hidden)}, which no sheet shows. "
            f"Put {{{{ {hidden[0]} }}}} in the statement."
        )
    return found


def _number_steps(problem: Problem) -> list[NumberStep]:
    return [step for step in problem.steps.values() if isinstance(step, NumberStep)]


def _units_in(problem: Problem, tree: Node) -> list[Unit]:
    units = [problem.quantities[name].unit for name in names_in(tree)]
    return units + [node.unit for node in walk(tree) if isinstance(node, Number)]


def _has_pi(tree: Node) -> bool:
    multiples = (math.pi, math.tau, math.pi / 30, 30 / math.pi)
    numbers = (node.value for node in walk(tree) if isinstance(node, Number))
    return any(
        math.isclose(each, multiple, rel_tol=0.005) for each in numbers for multiple in multiples
    )


def _looks_like_degrees(problem: Problem, angle: Node) -> bool:
    angle = unbracketed(angle)
    if isinstance(angle, Number):
        return not angle.unit.factors and abs(angle.value) >= 10
    if not isinstance(angle, Name) or problem.quantities[angle.name].unit.factors:
        return False
    columns = (
        each.columns.get(angle.name, ()) for each in problem.givens if isinstance(each, Drawn)
    )
    return any(abs(float(value)) >= 10 for column in columns for value in column)


def _about_formula(problem: Problem, step: NumberStep) -> Iterator[str]:
    tree, units = step.formula.tree, _units_in(problem, step.formula.tree)
    is_mechanical = any(base in ("mass", "length") for base, _ in step.unit.dimension.powers)
    rates = [unit for unit in units if unit.turns and unit.dimension.powers]
    if is_mechanical and len(rates) == 1 and not _has_pi(tree):
        yield f"{step.name} uses a rate of turns. If it needs an angular speed, multiply by 2 * pi."
    if step.unit.offset and not any(unit.dimension == TEMPERATURE for unit in units):
        yield f"{step.name} is taken as a temperature. For a change, use delta_degC or K."
    for node in walk(tree):
        if isinstance(node, Apply) and node.operator in ("*", "/"):
            for factor in map(unbracketed, node.arguments):
                yield from _about_factor(problem, step, factor, units)


def _about_factor(
    problem: Problem, step: NumberStep, factor: Node, units: list[Unit]
) -> Iterator[str]:
    is_factor = isinstance(factor, Number) and factor.value in _CONVERSION_FACTORS
    if (
        is_factor
        and isinstance(factor, Number)
        and step.unit.dimension.powers
        and not factor.unit.factors
    ):
        yield f"if the {factor.text} in {step.name} converts units, remove it: Pauta does that."
    if isinstance(factor, Name) and problem.quantities[factor.name].unit.offset:
        per_degree = any(
            name in ("degC", "degF") and power < 0 for unit in units for name, power in unit.factors
        )
        if per_degree or not re.match(r"[Tt]|.*\.[Tt]", factor.name):
            yield (
                f"{factor.name} enters {step.name} as an absolute temperature. "
                "If it is a change, write its unit as delta_degC or K."
            )


def _never_printed(problem: Problem) -> list[str]:
    """The givens that differ between students, and that they have no way to know."""
    texts = [problem.statement, *(part.ask for part in problem.parts)]
    texts += [step.label for step in problem.steps.values()]
    figures = [problem.figure, *(part.figure for part in problem.parts)]
    settings = [*texts, *(each.pieces for each in figures if isinstance(each, Sketch))]
    known = {name.removesuffix(BARE) for each in settings if each for name in _shown(each)}
    for given in problem.givens:
        if isinstance(given, Derived):
            known |= {given.name} if known.issuperset(given.formula.names) else set()
        elif given.count == 1 or not known.isdisjoint(given.columns):
            known |= set(given.columns)
    return [name for name in problem.data_used if name not in known]


def _shown(setting: Setting) -> list[str]:
    match setting:
        case Text():
            return [name for each in setting.wordings.values() for name in each.slots + each.tested]
        case Shown(names):
            return list(names)
        case Piece(_, fields):
            return _shown(tuple(fields.values()))
        case tuple():
            return [name for each in setting for name in _shown(each)]
    return []
