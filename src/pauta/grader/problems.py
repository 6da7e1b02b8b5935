"""Marking one problem for a whole class, a step at a time in solving order."""

from collections.abc import Mapping, Sequence

from pauta.generator.batch import batch_of
from pauta.generator.variants import Variant
from pauta.grader import messages
from pauta.grader.by_people import mark_by_hand, mark_free_text
from pauta.grader.choices import ChoiceMarker
from pauta.grader.examiner import Examiner
from pauta.grader.marks import Answer, ProblemMark
from pauta.grader.nonsense import repeated_boxes
from pauta.grader.quantities import QuantityMarker
from pauta.grader.scripts import Script, Written
from pauta.grader.written_expressions import read_written_expression
from pauta.grader.written_numbers import WrittenNumber
from pauta.language import Language
from pauta.notation.typed_answers import Unreadable, is_blank, read_quantity
from pauta.templates.exam import Marking
from pauta.templates.problem import ChoiceStep, HandStep, NumberStep, Problem, RubricStep

_NOTHING = Answer("")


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
    for step in problem.steps.values():
        if isinstance(step, ChoiceStep):
            ChoiceMarker(examiner, step).mark(scripts)
        elif isinstance(step, NumberStep):
            QuantityMarker(examiner, step).mark(scripts)
    return [
        ProblemMark(problem.id, {name: script.marks[name] for name in problem.boxes})
        for script in scripts
    ]


def _read(examiner: Examiner, row: int, answers: Mapping[str, Answer]) -> Script:
    """Reads the quantities, and settles every box that rests on no other."""
    problem, language = examiner.batch.problem, examiner.language
    script = Script(row, answers)
    is_attempted = any(not is_blank(answer.text) for answer in answers.values())
    for name in problem.boxes:
        step, answer = problem.steps[name], answers.get(name, _NOTHING)
        if answer.doubt:
            message = messages.DOUBTS[answer.doubt](language, part=answer.text)
            examiner.give(script, step, "review", message)
        elif isinstance(step, HandStep) and is_attempted and not answer.text:
            examiner.give(script, step, "review", messages.AWAITS_MARK(language))
        elif is_blank(answer.text) and answer.text.strip() not in step.words:
            examiner.give(script, step, "blank", messages.BLANK(language))
        elif isinstance(step, HandStep):
            mark_by_hand(examiner, script, step)
        elif isinstance(step, RubricStep):
            mark_free_text(examiner, script, step)
        elif isinstance(step, NumberStep):
            written = _quantity(examiner, row, step, answer.text)
            if isinstance(written, Unreadable):
                examiner.give(
                    script, step, "review", messages.UNREADABLE(language, part=written.part)
                )
            else:
                script.written[name] = written
    script.repeated = repeated_boxes(examiner, script)
    return script


def _quantity(examiner: Examiner, row: int, step: NumberStep, text: str) -> Written | Unreadable:
    figures = examiner.rules.figures
    if step.unknowns:
        return read_written_expression(examiner.batch, row, step, text, figures)
    typed = read_quantity(text, step.unit, figures)
    return typed if isinstance(typed, Unreadable) else WrittenNumber(step, typed)
