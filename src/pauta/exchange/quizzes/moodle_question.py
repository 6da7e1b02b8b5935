"""The text of one cloze question."""

import math
from collections.abc import Mapping, Sequence

from pauta.documents import phrases
from pauta.documents.key.answers import Solved
from pauta.documents.statements import step_title, unknowns_units
from pauta.exchange.quizzes import cloze, content
from pauta.exchange.quizzes.accepted import Accepted
from pauta.exchange.quizzes.gaps import INFINITY, ClozeGap, Question
from pauta.exchange.quizzes.lms_html import LmsHtml, html_line
from pauta.language import Language, Message
from pauta.notation.formulas.syntax import Number, walk
from pauta.notation.typesetting.prose import InlineMaths, Line, Run
from pauta.notation.typesetting.quantities import unit_maths
from pauta.templates.kinds import Step
from pauta.templates.printer import Printer

_HOW_TO_ANSWER = {
    "number": Message(
        "Write each number to at least three significant figures, in the unit beside its box, "
        "with no unit and no thousands separator: 1250.5 or 1.25e3."
    ),
    "expression": Message("Write an expression with *, /, ^ and sqrt( ), such as 2.5*x^2."),
}
_FOR_INFINITY = Message("If a value is infinite, write {number}.")
_ON_PAPER = Message(": hand this in separately.")
_CODE = Message("Question code: {code}")
_STYLE = 'style="margin:0 0 1em 1.5em"'


def instructions(questions: Sequence[Question], language: Language) -> str:
    """The same for every variant of a problem, so that they hint at no answer."""
    kinds = {gap.kind for gap in questions[0].gaps}
    sentences = [phrase(language) for kind, phrase in _HOW_TO_ANSWER.items() if kind in kinds]
    formulas = (each for step in questions[0].problem.steps.values() for each in step.formulas)
    values = [
        *(node.value for each in formulas for node in walk(each.tree) if isinstance(node, Number)),
        *(each.variant.steps[gap.step.name].value for each in questions for gap in each.gaps),
    ]
    if "number" in kinds and (math.inf in values or -math.inf in values):
        sentences.append(_FOR_INFINITY(language, number=INFINITY))
    return " ".join(sentences)


def question_text(
    question: Question, solved: Solved, html: LmsHtml, numbers: Mapping[str, Accepted], how: str
) -> str:
    language, problem = html.language, question.problem
    printer = content.asking_printer(question, language)
    gaps = {
        gap.step.name: (gap, _syntax(solved, gap, weight, numbers))
        for gap, weight in zip(question.gaps, cloze.weights(question.gaps), strict=True)
    }
    opening = [*content.opening(printer), *([content.remark(how)] if how else [])]
    text = cloze.without_gaps(html.blocks(opening))
    for part in problem.parts:
        text += cloze.without_gaps(html.blocks(content.ask(printer, part)))
        for step in (problem.steps[name] for name in problem.boxes if name in part.steps):
            text += _box(printer, step, *gaps.get(step.name, (None, "")))
    return f"{text}<p><small>{_CODE(language, code=question.code)}</small></p>\n"


def _syntax(solved: Solved, gap: ClozeGap, weight: int, numbers: Mapping[str, Accepted]) -> str:
    if gap.kind == "number":
        return cloze.number_gap(solved, weight, numbers[gap.step.name])
    write = cloze.choice_gap if gap.kind == "choice" else cloze.text_gap
    return write(solved, weight, gap)


def _box(printer: Printer, step: Step, gap: ClozeGap | None, syntax: str) -> str:
    language, before = printer.language, step_title(printer, step)
    points = phrases.points(printer.problem.boxes[step.name], language)
    worth = Run(f" ({points})", italic=True)
    after: Line = (worth,)
    if gap is None:
        before += (Run(_ON_PAPER(language)),)
    elif gap.kind in ("number", "expression"):
        before += (Run(" = "),)
        unit = InlineMaths(unit_maths(step.unit, language))
        after = (Run(" "), unit, *unknowns_units(printer, step), worth)
    else:
        before, after = (*before, worth, Run(" ")), ()
    start, end = (cloze.without_gaps(html_line(each)) for each in (before, after))
    return f"<div {_STYLE}>{start}{syntax}{end}</div>\n"
