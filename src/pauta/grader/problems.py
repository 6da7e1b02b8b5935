"""Marking one problem for a whole class, a step at a time in solving order."""

from collections.abc import Mapping, Sequence

import numpy as np

from pauta.generator.batch import batch_of
from pauta.generator.variants import Variant
from pauta.grader.answers.reading import read_quantities, settle_plain_cases
from pauta.grader.carrying.class_work import Scripts
from pauta.grader.carrying.nonsense import repeated_boxes
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.choice import ChoiceMarker
from pauta.grader.kinds.quantity import QuantityMarker
from pauta.grader.marks import Answer, ProblemMark
from pauta.language import Language
from pauta.templates.exam import Marking
from pauta.templates.problem import ChoiceStep, NumberStep, Problem


def mark_problem(
    problem: Problem,
    variants: Sequence[Variant],
    answers: Sequence[Mapping[str, Answer]],
    rules: Marking,
    language: Language,
) -> list[ProblemMark]:
    """Each student's answers, by step, against that student's variant."""
    if not variants:
        return []
    scripts = Scripts(problem, answers)
    examiner = Examiner(batch_of(problem, variants), variants, scripts, rules, language)
    # A student's values may give an infinity or no result, which is for the marking to judge.
    with np.errstate(all="ignore"):
        _mark_steps(examiner)
        outdated = examiner.outdated
    by_student = zip(*scripts.marks.values(), strict=True) if scripts.marks else [()] * scripts.size
    return [
        ProblemMark(
            problem.id, dict(zip(problem.boxes, each, strict=True)), outdated=outdated.get(row, ())
        )
        for row, each in enumerate(by_student)
    ]


def _mark_steps(examiner: Examiner) -> None:
    problem = examiner.batch.problem
    typed = {name: settle_plain_cases(examiner, problem.steps[name]) for name in problem.boxes}
    written = {
        name: read_quantities(examiner, step, by_text)
        for name, by_text in typed.items()
        if by_text and isinstance(step := problem.steps[name], NumberStep)
    }
    repeated = repeated_boxes(examiner, written)
    for name, step in problem.steps.items():
        if isinstance(step, ChoiceStep):
            ChoiceMarker(examiner, step).mark(typed.get(name, {}))
        elif name in written:
            QuantityMarker(examiner, written[name], repeated[name]).mark()
