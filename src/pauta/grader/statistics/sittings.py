"""The marks of those who were present, regrouped by problem."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pauta.generator.variants import Sheet, Variant
from pauta.grader.marks import StepMark, StudentMark
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem


@dataclass(frozen=True, slots=True)
class Tally:
    """Points earned and at stake, in the boxes that are settled and not voided."""

    score: float
    max: float

    @property
    def share(self) -> float | None:
        return self.score / self.max if self.max > 1e-9 else None

    def without(self, part: "Tally") -> "Tally":
        return Tally(self.score - part.score, self.max - part.max)


@dataclass(frozen=True, slots=True)
class ProblemWork:
    """One student's work on one problem."""

    variant: Variant
    # Without the voided steps.
    steps: dict[str, StepMark]
    here: Tally
    whole_exam: Tally

    @property
    def elsewhere(self) -> Tally:
        return self.whole_exam.without(self.here)


@dataclass(frozen=True)
class Sitting:
    """A problem at its position, and everyone who sat it."""

    position: int
    problem: Problem
    attempts: tuple[ProblemWork, ...]

    @property
    def boxes(self) -> list[str]:
        """Those that are not voided, as they are printed."""
        return [name for name in self.problem.boxes if self.answered(name)]

    @property
    def points(self) -> float:
        return sum(self.problem.boxes[name] for name in self.boxes)

    def answered(self, name: str) -> list[tuple[ProblemWork, StepMark]]:
        return [(each, each.steps[name]) for each in self.attempts if name in each.steps]


def tally(steps: Iterable[StepMark]) -> Tally:
    settled = [step for step in steps if step.score is not None and step.settled_by != "void"]
    return Tally(sum(step.score or 0.0 for step in settled), sum(step.max for step in settled))


def sittings(exam: Exam, sheets: Sequence[Sheet], marks: Sequence[StudentMark]) -> list[Sitting]:
    """A problem that nobody sat is left out."""
    attempts: dict[tuple[int, str], list[ProblemWork]] = {
        (position, problem.id): []
        for position, problems in enumerate(exam.positions, start=1)
        for problem in problems
    }
    for sheet, mark in zip(sheets, marks, strict=True):
        if mark.absent:
            continue
        whole = tally(step for problem in mark.problems for step in problem.steps.values())
        for position, problem in enumerate(mark.problems, start=1):
            steps = {
                name: each for name, each in problem.steps.items() if each.settled_by != "void"
            }
            attempt = ProblemWork(sheet.variants[position - 1], steps, tally(steps.values()), whole)
            attempts[position, problem.problem].append(attempt)
    return [
        Sitting(position, exam.problem_at(position, problem), tuple(made))
        for (position, problem), made in attempts.items()
        if made
    ]
