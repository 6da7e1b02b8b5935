"""Answers that no credit is carried through."""

import math
from collections import defaultdict

from pauta.generator.batch import Batch
from pauta.grader.fitting import fits_value
from pauta.grader.scripts import Script
from pauta.grader.trials import Outcome
from pauta.notation.syntax import Apply, Name, Node
from pauta.notation.typed_answers import TypedQuantity
from pauta.templates.problem import NumberStep, Problem

_MANY = 3
# A pure number in this range may be a correction factor, and taking one as 1 is an honest slip.
_FACTORS = (0.4, 3.0)


def repeated_boxes(batch: Batch, script: Script) -> frozenset[str]:
    """The boxes that hold one number written in many of them."""
    by_number: dict[float, list[str]] = defaultdict(list)
    for name, typed in script.numbers.items():
        if isinstance(typed, TypedQuantity) and math.isfinite(number := typed.numbers[0].value):
            by_number[number].append(name)
    repeated: set[str] = set()
    for number, names in by_number.items():
        if len(names) < 2:
            continue
        unexplained = [name for name in names if not _explained(batch, script, name, number, names)]
        fills_the_page = len(names) == len(script.numbers) and len(unexplained) > 1
        if len(unexplained) >= _MANY or fills_the_page:
            repeated.update(names)
    return frozenset(repeated)


def _explained(batch: Batch, script: Script, name: str, number: float, names: list[str]) -> bool:
    """Whether this box has a reason of its own to hold the number."""
    step, typed = batch.problem.steps[name], script.numbers[name]
    assert isinstance(step, NumberStep) and isinstance(typed, TypedQuantity)
    reference = step.unit.from_si(float(batch.values[name][script.row]))
    if number == 1 and not step.unit.factors and _FACTORS[0] < reference < _FACTORS[1]:
        return True
    is_copy = not _copied(batch.problem, step.formula.tree).isdisjoint(names)
    twins = (other for other in names[: names.index(name)] if other != name)
    has_twin = any(
        batch.values[other][script.row] == batch.values[name][script.row] for other in twins
    )
    return is_copy or has_twin or bool(fits_value(step, typed.readings, reference))


def _copied(problem: Problem, node: Node) -> set[str]:
    """The steps whose value a formula may pass on unchanged."""
    if isinstance(node, Name):
        step = problem.steps.get(node.name)
        further = _copied(problem, step.formula.tree) if isinstance(step, NumberStep) else set()
        return {node.name} | further
    if isinstance(node, Apply) and node.operator in ("()", "if", "min", "max", "abs"):
        return {name for argument in node.arguments for name in _copied(problem, argument)}
    return set()


def is_trivial(batch: Batch, script: Script, step: NumberStep, outcome: Outcome) -> bool:
    """Whether an unexplained zero or infinity left nothing to work out."""
    if not any(each.hollow for each in outcome.held):
        return False
    result = abs(step.unit.to_si(outcome.centre))
    if not math.isfinite(result):
        return True
    givens = [name for name in outcome.route.formula.names if name in batch.problem.data]
    inputs = [each.middle for each in outcome.held]
    inputs += [float(batch.values[name][script.row]) for name in givens]
    return any(math.isclose(result, abs(value), rel_tol=1e-6) for value in (0, 1, *inputs))
