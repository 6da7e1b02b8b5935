"""What marking any kind of step needs: the class's variants, the rules, and how to give a mark."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import Reach, Route
from pauta.generator.variants import Variant
from pauta.grader import messages
from pauta.grader.marks import Basis, StepMark, Verdict
from pauta.grader.scripts import Outcome, Script
from pauta.language import Language
from pauta.notation.numbers import localised, plain_number
from pauta.notation.unknowns import SAMPLES
from pauta.templates.exam import Marking
from pauta.templates.printing import Printer
from pauta.templates.problem import ChoiceStep, NumberStep, Step


@dataclass(frozen=True)
class Examiner:
    batch: Batch
    variants: Sequence[Variant]
    rules: Marking
    language: Language

    def give(
        self,
        script: Script,
        step: Step,
        verdict: Verdict,
        message: str,
        diagnosis: str | None = None,
        credit: float = 0.0,
        suggested: float | None = None,
        basis: Basis | None = None,
    ) -> None:
        points = self.batch.problem.boxes[step.name]
        share = {"correct": 1.0, "carried": self.rules.carried}.get(verdict, credit)
        score = None if verdict == "review" else points * share
        answer = script.answers[step.name].text if step.name in script.answers else ""
        script.marks[step.name] = StepMark(
            verdict, score, points, diagnosis, message, answer, suggested, basis=basis
        )
        script.has_slipped |= verdict == "wrong"
        if verdict == "review":
            script.in_review |= {step.name}

    def give_carried(self, script: Script, step: Step, outcome: Outcome) -> None:
        message = messages.CARRIED(self.language, steps=self.listed(outcome.blamed))
        spans = ((each.low, each.high) for each in outcome.held)
        held = dict(zip(outcome.route.taken, spans, strict=True))
        basis = Basis(outcome.route, held, outcome.centre)
        self.give(script, step, "carried", message, basis=basis)

    def reference(self, script: Script, step: Step) -> float | str:
        return self.variants[script.row].steps[step.name].value

    def exact_outcome(self, script: Script, step: NumberStep) -> Outcome:
        """The reference value itself, which is right whatever came before it."""
        route = Route(step.formula, (), ())
        if step.unknowns:
            sampled = np.broadcast_to(step.formula(self.batch.sampled_row(script.row)), SAMPLES)
            centre = step.unit.from_si(sampled)
            play = step.reading * np.abs(centre)
            return Outcome(
                route, (), 0, 0, 0, sampled=Reach(centre, centre - play, centre + play, 0 * play)
            )
        return point_outcome(step, route, float(self.reference(script, step)))

    def printer(self, script: Script) -> Printer:
        return Printer(self.batch.problem, self.language, self.variants[script.row].values)

    def expected(self, script: Script, step: Step) -> str:
        return messages.EXPECTED(
            self.language, value=self.shown(step, self.reference(script, step))
        )

    def shown(self, step: Step, value: float | str) -> str:
        if isinstance(step, ChoiceStep):
            return Printer(self.batch.problem, self.language, {}).plain(step.option(value).label)
        if isinstance(value, str):
            return f"{localised(value, self.language)} {step.unit.plain(self.language)}".strip()
        number = plain_number(float(value), self.language).replace("inf", "∞")
        return number if "∞" in number else f"{number} {step.unit.plain(self.language)}".strip()

    def listed(self, names: Iterable[str]) -> str:
        wanted = set(names)
        return ", ".join(name for name in self.batch.problem.steps if name in wanted)


def point_outcome(step: NumberStep, route: Route, value: float) -> Outcome:
    if math.isinf(value):
        return Outcome(route, (), value, math.nan, math.nan, endless=value)
    play = step.reading * abs(value)
    return Outcome(route, (), value, value - play, value + play)
