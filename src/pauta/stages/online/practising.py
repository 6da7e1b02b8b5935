"""Practice: a fresh variant for any number, marked at once. Nothing is kept."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass

from pauta.generator.single import one_variant
from pauta.generator.variants import Variant
from pauta.grader.marks import Answer, ProblemMark
from pauta.grader.problems import mark_problem
from pauta.templates.answer_forms import HandMark
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem

DRAWS = 10**9


@dataclass(frozen=True)
class PracticeRound:
    exam: Exam
    problem: Problem
    variant: Variant

    def marked(self, answers: Mapping[str, str]) -> ProblemMark:
        steps = self.problem.steps
        written = {
            name: Answer(answers.get(name, ""))
            for name in self.problem.boxes
            if not isinstance(steps[name].form, HandMark)
        }
        rules, language = self.exam.marking, self.exam.language
        return mark_problem(self.problem, [self.variant], [written], rules, language)[0]


def problems_to_practise(exam: Exam) -> list[Problem]:
    """Each of those under `one_of` is there in its own right."""
    return [problem for position in exam.positions for problem in position]


def new_draw() -> int:
    return secrets.randbelow(DRAWS)


def round_of(exam: Exam, problem: Problem, draw: int) -> PracticeRound:
    """The exam's own seed plays no part, so no draw is tied to any student's sheet."""
    variant, _ = one_variant(problem, f"practice {draw}", None, {})
    return PracticeRound(exam, problem, variant)
