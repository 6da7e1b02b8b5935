"""Naming the cause of a wrong number."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from pauta.generator.ranges import Route
from pauta.grader import messages
from pauta.grader.examiner import Examiner, point_outcome
from pauta.grader.routes import Router, slipped
from pauta.grader.scripts import Fit, Outcome, Script
from pauta.grader.trials import follow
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
        written = script.written[step.name]
        usable = [each for each in outcomes.get(script.row, ()) if not each.is_hollow]
        if found := written.fits(usable):
            # A mistake in this very step is likelier than one further back, then the closest.
            nearest = min(
                found, key=lambda fit: (not mistakes[fit.outcome.route][1], _distance(step, fit))
            )
            best = nearest.outcome
            mistake, is_here = mistakes[best.route]
            says = examiner.printer(script).plain(mistake.says)
            says = says or messages.NAMED_MISTAKE(examiner.language, name=mistake.name)
            # Credit is a share of the step that the author put it on.
            diagnoses[script.row] = Diagnosis(mistake.name, says, mistake.credit if is_here else 0)
    return diagnoses


def _distance(step: NumberStep, fit: Fit) -> float:
    return 0.0 if fit.shape else abs(step.unit.to_si(fit.outcome.centre) - fit.low)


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
    written = script.written[step.name]

    def fits_times(*factors: float) -> bool:
        return any(written.fits(outcomes, times=factor) for factor in factors)

    other_boxes = _boxes_that_it_fits(examiner, step, script)
    checks: dict[str, Callable[[], object]] = {
        "unit": lambda: written.has_wrong_dimension or written.without_unit().fits(outcomes),
        "sign": lambda: fits_times(-1),
        "power-of-ten": lambda: fits_times(*(10.0**power for power in range(-12, 13) if power)),
        "degrees-radians": lambda: step.unit.angles and fits_times(180 / math.pi, math.pi / 180),
        "swapped": lambda: other_boxes and written.number != 0,
    }
    for name, applies in checks.items():
        if applies():
            steps = examiner.listed(other_boxes)
            return Diagnosis(name, messages.DIAGNOSES[name](examiner.language, steps=steps))
    return None


def _boxes_that_it_fits(examiner: Examiner, step: NumberStep, script: Script) -> list[str]:
    problem, found = examiner.batch.problem, []
    for other in (problem.steps[name] for name in problem.boxes if name != step.name):
        is_alike = other.unit.dimension == step.unit.dimension and not other.words
        if (
            is_alike
            and isinstance(value := examiner.reference(script, other), float)
            and not step.unknowns
        ):
            outcome = point_outcome(
                step, Route(step.formula, (), ()), other.unit.convert(value, step.unit)
            )
            found += [other.name] if script.written[step.name].fits([outcome]) else []
    return found
