"""What the stages give back. Each `to_json` is what its command prints with --json."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pauta.generator.variants import Variant
from pauta.grader.marks import ProblemMark, StudentMark, Verdict
from pauta.templates.answer_forms import SeveralOf
from pauta.templates.kinds.tick import keys_in
from pauta.templates.problem import Problem

Json = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Given:
    value: float | str
    unit: str


@dataclass(frozen=True, slots=True)
class SolvedStep:
    # For several ticks, the keys that hold.
    value: float | str | tuple[str, ...]
    unit: str
    low: float | None
    high: float | None
    points: float
    # A choice's keys, in the order that this variant prints them.
    options: tuple[str, ...] = ()
    # Where other methods, or the other sign, lead outside `low` and `high`.
    other_ranges: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True, slots=True)
class Solution:
    problem: str
    given: Mapping[str, Given]
    steps: Mapping[str, SolvedStep]

    def to_json(self) -> Json:
        given = {
            name: {"value": datum.value, "unit": datum.unit} for name, datum in self.given.items()
        }
        steps = {
            name: {
                "value": list(step.value) if isinstance(step.value, tuple) else _finite(step.value),
                "unit": step.unit,
                "low": _finite(step.low),
                "high": _finite(step.high),
                "points": step.points,
            }
            | ({"options": list(step.options)} if step.options else {})
            | (
                {"other_ranges": [list(map(_finite, ends)) for ends in step.other_ranges]}
                if step.other_ranges
                else {}
            )
            for name, step in self.steps.items()
        }
        return {"problem": self.problem, "given": given, "steps": steps}


@dataclass(frozen=True, slots=True)
class MarkedStep:
    verdict: Verdict
    score: float | None
    max: float
    diagnosis: str | None
    message: str
    answer: str
    # For free text under review, the points that its rubric suggests.
    suggested: float | None

    def to_json(self) -> Json:
        fields: Json = {
            "verdict": self.verdict,
            "score": self.score,
            "max": self.max,
            "diagnosis": self.diagnosis,
            "message": self.message,
        }
        return fields if self.suggested is None else fields | {"suggested": self.suggested}


@dataclass(frozen=True, slots=True)
class MarkedProblem:
    problem: str
    score: float
    max: float
    steps: Mapping[str, MarkedStep]

    def to_json(self) -> Json:
        steps = {name: step.to_json() for name, step in self.steps.items()}
        return {"problem": self.problem, "score": self.score, "max": self.max, "steps": steps}


@dataclass(frozen=True, slots=True)
class StudentSheet:
    id: str
    name: str
    code: str
    problems: tuple[Solution, ...]
    # The ids that were corrected to this one, oldest first.
    former_ids: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Sheets:
    students: tuple[StudentSheet, ...]

    def to_json(self) -> Json:
        return {
            "students": [
                {
                    "id": student.id,
                    "name": student.name,
                    "code": student.code,
                    "problems": [problem.to_json() for problem in student.problems],
                }
                for student in self.students
            ]
        }


@dataclass(frozen=True, slots=True)
class Flag:
    """Something about a student's answers for a person to look at. It never changes a mark."""

    kind: str
    message: str


@dataclass(frozen=True, slots=True)
class GradedStudent:
    id: str
    name: str
    score: float
    max: float
    grade: float | None
    pending: int
    absent: bool
    problems: tuple[MarkedProblem, ...]
    flags: tuple[Flag, ...]

    def to_json(self) -> Json:
        fields = ("id", "name", "score", "max", "grade", "pending", "absent")
        return {key: getattr(self, key) for key in fields} | {
            "problems": [problem.to_json() for problem in self.problems],
            "flags": [{"kind": flag.kind, "message": flag.message} for flag in self.flags],
        }


@dataclass(frozen=True, slots=True)
class Grades:
    students: tuple[GradedStudent, ...]
    workbook: Path

    def to_json(self) -> Json:
        return {"students": [student.to_json() for student in self.students]}


@dataclass(frozen=True, slots=True)
class Generated:
    folder: Path
    # How many students the record holds, and how many of them this run added.
    students: int
    added: int
    # "latex", "typst" or "none".
    engine: str
    # How many sheets got a new code, when the exam was replaced.
    replaced: int = 0


@dataclass(frozen=True, slots=True)
class BankEntry:
    id: str
    title: str
    steps: int
    boxes: int
    points: float
    # The bank's key for it, or the author's own words.
    topic: str | None = None
    topic_title: str | None = None
    difficulty: str | None = None
    minutes: int | None = None
    source: str | None = None


@dataclass(frozen=True)
class ExamEntry:
    id: str
    title: str
    minutes: int
    problems: tuple[str, ...]
    # Its exam file, in the language that was asked for.
    text: str


def solution_of(problem: Problem, variant: Variant) -> Solution:
    given = {
        name: Given(value, problem.data[name].unit_text) for name, value in variant.given.items()
    }
    steps = {}
    for name in (name for part in problem.parts for name in part.steps):
        result, unit = variant.steps[name], problem.steps[name].unit_text
        several = form.listed if isinstance(form := problem.steps[name].form, SeveralOf) else None
        keys = tuple(option.key for option in several.options) if several else ()
        steps[name] = SolvedStep(
            tuple(keys_in(result.value)) if several else result.value,
            unit,
            result.low,
            result.high,
            problem.boxes.get(name, 0),
            tuple(result.order) or problem.steps[name].words or keys,
            result.others,
        )
    return Solution(problem.id, given, steps)


def marked_problem(mark: ProblemMark, known: dict[int, MarkedStep] | None = None) -> MarkedProblem:
    """Students who typed the same share a mark, so `known` keeps each one's result by identity."""
    known = {} if known is None else known
    steps = {}
    for name, marked in mark.steps.items():
        if (step := known.get(id(marked))) is None:
            step = known[id(marked)] = MarkedStep(
                marked.verdict,
                marked.score,
                marked.max,
                marked.diagnosis,
                marked.message,
                marked.answer,
                marked.suggested,
            )
        steps[name] = step
    return MarkedProblem(mark.problem, mark.score, mark.max, steps)


def graded_students(
    marks: Sequence[StudentMark], flags: Sequence[tuple[Flag, ...]]
) -> tuple[GradedStudent, ...]:
    known: dict[int, MarkedStep] = {}
    students = []
    for mark, own in zip(marks, flags, strict=True):
        problems = tuple(marked_problem(problem, known) for problem in mark.problems)
        totals = (mark.score, mark.max, mark.grade, mark.pending, mark.absent)
        students.append(GradedStudent(mark.student.id, mark.student.name, *totals, problems, own))
    return tuple(students)


def _finite(value: float | str | None) -> float | str | None:
    """JSON has no infinity."""
    return str(value) if isinstance(value, float) and math.isinf(value) else value
