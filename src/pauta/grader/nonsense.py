"""Answers that no credit is carried through."""

import math
from collections import defaultdict

from pauta.generator.batch import Batch
from pauta.grader.examiner import Examiner
from pauta.grader.scripts import Outcome, Script
from pauta.notation.syntax import Apply, Name, Node
from pauta.templates.problem import NumberStep, Problem

_MANY = 3
# A pure number in this range may be a correction factor, and taking one as 1 is an honest slip.
_FACTORS = (0.4, 3.0)


def repeated_boxes(examiner: Examiner, script: Script) -> frozenset[str]:
    """The boxes that hold one number written in many of them."""
    by_number: dict[float, list[str]] = defaultdict(list)
    for name, written in script.written.items():
        if written.number is not None and math.isfinite(written.number):
            by_number[written.number].append(name)
    repeated: set[str] = set()
    for names in by_number.values():
        if len(names) < 2:
            continue
        unexplained = [name for name in names if not _explained(examiner, script, name, names)]
        fills_the_page = len(names) == len(script.written) and len(unexplained) > 1
        if len(unexplained) >= _MANY or fills_the_page:
            repeated.update(names)
    return frozenset(repeated)


def _explained(examiner: Examiner, script: Script, name: str, names: list[str]) -> bool:
    """Whether this box has a reason of its own to hold the number that `names` all hold."""
    problem, written = examiner.batch.problem, script.written[name]
    step = problem.steps[name]
    assert isinstance(step, NumberStep)
    exact = examiner.exact_outcome(script, step)
    size = float(exact.sampled.centre.mean()) if exact.sampled else exact.centre
    if written.number == 1 and not step.unit.factors and _FACTORS[0] < size < _FACTORS[1]:
        return True
    is_copy = not _copied(problem, step.formula.tree).isdisjoint(names)
    earlier = (
        examiner.reference(script, problem.steps[other]) for other in names[: names.index(name)]
    )
    return is_copy or examiner.reference(script, step) in earlier or bool(written.fits([exact]))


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
    if not outcome.is_hollow:
        return False
    result = abs(step.unit.to_si(outcome.centre))
    if not math.isfinite(result):
        return True
    givens = [name for name in outcome.route.formula.names if name in batch.problem.data]
    inputs = [each.middle for each in outcome.held]
    inputs += [float(batch.values[name][script.row]) for name in givens]
    return any(math.isclose(result, abs(value), rel_tol=1e-6) for value in (0, 1, *inputs))
