"""What marking any kind of step needs: the class's variants, the rules, and how to give a mark."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pauta.generator.batch import Batch
from pauta.generator.variants import Variant
from pauta.grader import messages
from pauta.grader.marks import StepMark, Verdict
from pauta.grader.scripts import Script
from pauta.language import Language
from pauta.notation.numbers import plain_number
from pauta.templates.exam import Marking
from pauta.templates.printing import Printer
from pauta.templates.problem import ChoiceStep, Step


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
    ) -> None:
        points = self.batch.problem.boxes[step.name]
        share = {"correct": 1.0, "carried": self.rules.carried}.get(verdict, credit)
        score = None if verdict == "review" else points * share
        answer = script.answers[step.name].text if step.name in script.answers else ""
        script.marks[step.name] = StepMark(verdict, score, points, diagnosis, message, answer)
        if verdict == "review":
            script.in_review |= {step.name}

    def give_carried(self, script: Script, step: Step, blamed: Iterable[str]) -> None:
        self.give(
            script, step, "carried", messages.CARRIED(self.language, steps=self.listed(blamed))
        )

    def reference(self, script: Script, step: Step) -> float | str:
        return self.variants[script.row].steps[step.name].value

    def printer(self, script: Script) -> Printer:
        return Printer(self.batch.problem, self.language, self.variants[script.row].values)

    def expected(self, script: Script, step: Step) -> str:
        return messages.EXPECTED(
            self.language, value=self.shown(step, self.reference(script, step))
        )

    def shown(self, step: Step, value: float | str) -> str:
        if isinstance(step, ChoiceStep):
            return Printer(self.batch.problem, self.language, {}).plain(step.option(value).label)
        number = plain_number(float(value), self.language).replace("inf", "∞")
        return number if "∞" in number else f"{number} {step.unit.plain(self.language)}".strip()

    def listed(self, names: Iterable[str]) -> str:
        wanted = set(names)
        return ", ".join(name for name in self.batch.problem.steps if name in wanted)
