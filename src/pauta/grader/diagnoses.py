"""Naming the cause of a wrong number."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from pauta.generator.ranges import Route
from pauta.grader import messages
from pauta.grader.examiner import Examiner
from pauta.grader.fitting import fits, fits_value
from pauta.grader.routes import Router, slipped
from pauta.grader.scripts import Script
from pauta.grader.trials import Outcome, follow
from pauta.notation.typed_answers import TypedQuantity
from pauta.notation.typed_numbers import Rounded
from pauta.templates.problem import Mistake, NumberStep


@dataclass(frozen=True)
class Diagnosis:
    name: str
    message: str
    credit: float = 0.0


def named_mistakes(
    examiner: Examiner, step: NumberStep, router: Router, scripts: Sequence[Script]
) -> dict[int, Diagnosis]:
    """By row, the author's mistake that the answer fits: in this step, or in one not written."""
    mistakes: dict[Route, tuple[Mistake, bool]] = {}
    attempts = []
    for script in scripts:
        if step.name not in script.repeated:
            for route, mistake, is_here in _mistaken_routes(step, router, script):
                mistakes[route] = mistake, is_here
                attempts.append((script, route))
    outcomes = follow(examiner.batch, step, attempts, tainted=None)
    diagnoses = {}
    for script in scripts:
        typed = script.numbers[step.name]
        assert isinstance(typed, TypedQuantity)
        usable = [each for each in outcomes.get(script.row, ()) if not _through_hollow(each)]
        found = [fit.outcome for fit in fits(step, typed.readings, usable) if fit.outcome]
        if found:
            value = typed.readings[0].value
            best = min(
                found, key=lambda each: (not mistakes[each.route][1], abs(each.centre - value))
            )
            mistake, is_here = mistakes[best.route]
            says = examiner.printer(script).plain(mistake.says)
            says = says or messages.NAMED_MISTAKE(examiner.language, name=mistake.name)
            # Credit is a share of the step that the author put it on.
            diagnoses[script.row] = Diagnosis(mistake.name, says, mistake.credit if is_here else 0)
    return diagnoses


def _through_hollow(outcome: Outcome) -> bool:
    return any(each.hollow for each in outcome.held)


def _mistaken_routes(
    step: NumberStep, router: Router, script: Script
) -> Iterator[tuple[Route, Mistake, bool]]:
    for mistake in step.mistakes:
        for route in router.own_routes(mistake.formula, script.sound, script.suspect):
            yield route, mistake, True
    for route in router.routes(step.formula, script.sound | script.suspect)[:1]:
        for changed, name, index in slipped(router.problem, route):
            earlier = router.problem.steps[name]
            assert isinstance(earlier, NumberStep)
            yield changed, earlier.mistakes[index], False


def general_diagnosis(
    examiner: Examiner, step: NumberStep, script: Script, outcomes: Sequence[Outcome]
) -> Diagnosis | None:
    typed = script.numbers[step.name]
    assert isinstance(typed, TypedQuantity)
    reference = float(examiner.reference(script, step))

    def would_fit(readings: Sequence[Rounded]) -> bool:
        return bool(fits_value(step, readings, reference) or fits(step, readings, outcomes))

    def fits_times(*factors: float) -> bool:
        return any(would_fit([_times(each, by) for each in typed.readings]) for by in factors)

    other_boxes = _boxes_that_it_fits(examiner, step, script, typed)
    checks: dict[str, Callable[[], object]] = {
        "unit": lambda: not typed.readings or (typed.has_unit and would_fit(typed.numbers)),
        "sign": lambda: fits_times(-1),
        "power-of-ten": lambda: fits_times(*(10.0**power for power in range(-12, 13) if power)),
        "degrees-radians": lambda: step.unit.angles and fits_times(180 / math.pi, math.pi / 180),
        "swapped": lambda: other_boxes,
    }
    for name, applies in checks.items():
        if applies():
            steps = examiner.listed(other_boxes)
            return Diagnosis(name, messages.DIAGNOSES[name](examiner.language, steps=steps))
    return None


def _times(reading: Rounded, factor: float) -> Rounded:
    low, high = sorted((reading.low * factor, reading.high * factor))
    return Rounded(reading.value * factor, low, high)


def _boxes_that_it_fits(
    examiner: Examiner, step: NumberStep, script: Script, typed: TypedQuantity
) -> list[str]:
    problem = examiner.batch.problem
    others = (problem.steps[name] for name in problem.boxes if name != step.name)
    return [
        other.name
        for other in others
        if isinstance(other, NumberStep)
        and other.unit.dimension == step.unit.dimension
        and fits_value(
            step,
            typed.readings,
            other.unit.convert(float(examiner.reference(script, other)), step.unit),
        )
    ]
