"""Marking one problem for a whole class, a step at a time in solving order."""

from collections.abc import Mapping, Sequence

from pauta.generator.batch import batch_of
from pauta.generator.variants import Variant
from pauta.grader import messages
from pauta.grader.choices import ChoiceMarker
from pauta.grader.examiner import Examiner
from pauta.grader.marks import Answer, ProblemMark
from pauta.grader.nonsense import repeated_boxes
from pauta.grader.numbers import NumberMarker
from pauta.grader.scripts import Script
from pauta.language import Language
from pauta.notation.typed_answers import is_blank, read_quantity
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
    examiner = Examiner(batch_of(problem, variants), variants, rules, language)
    scripts = [_read(examiner, row, written) for row, written in enumerate(answers)]
    for name, step in problem.steps.items():
        if isinstance(step, ChoiceStep):
            ChoiceMarker(examiner, step).mark(scripts)
        elif isinstance(step, NumberStep):
            NumberMarker(examiner, step).mark([each for each in scripts if name in each.numbers])
    return [
        ProblemMark(problem.id, {name: script.marks[name] for name in problem.boxes})
        for script in scripts
    ]


def _read(examiner: Examiner, row: int, answers: Mapping[str, Answer]) -> Script:
    """Settles the blank and the doubtful boxes, and reads the numbers in the rest."""
    problem, language = examiner.batch.problem, examiner.language
    script = Script(row, answers)
    for name in problem.boxes:
        step, answer = problem.steps[name], answers.get(name)
        if answer and answer.doubt:
            message = messages.DOUBTS[answer.doubt](language, part=answer.text)
            examiner.give(script, step, "review", message)
        elif answer is None or (is_blank(answer.text) and answer.text.strip() not in step.words):
            examiner.give(script, step, "blank", messages.BLANK(language))
        elif isinstance(step, NumberStep):
            script.numbers[name] = read_quantity(answer.text, step.unit, examiner.rules.figures)
    script.repeated = repeated_boxes(examiner.batch, script)
    return script
