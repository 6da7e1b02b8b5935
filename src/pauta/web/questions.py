"""A problem and its boxes, ready for a page. They are built from the variant's data alone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, assert_never

from markupsafe import Markup

from pauta.documents.feedback.reasons import reason_line
from pauta.documents.html import text as html_text
from pauta.documents.html import writer as html_writer
from pauta.documents.model import Block
from pauta.documents.sheet.appendix import appendix
from pauta.documents.statements import (
    box_title,
    option_lines,
    problem_title,
    question,
    statement,
)
from pauta.generator.variants import Variant
from pauta.language import Language, Message
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, plain_line
from pauta.notation.typesetting.quantities import unit_maths
from pauta.stages.online.readings import reading_of
from pauta.templates.answer_forms import (
    AnswerForm,
    FreeText,
    HandMark,
    OneOf,
    OneRow,
    SeveralOf,
    TypedLine,
    ticks_of,
)
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.printer import Printer
from pauta.templates.problem import Part, Problem


@dataclass(frozen=True)
class OptionView:
    # What a student would write on paper. The author's own key may give the answer away.
    value: str
    label: Markup
    spoken: str
    is_chosen: bool


@dataclass(frozen=True)
class BoxView:
    position: int
    name: str
    kind: Literal["line", "text", "choice", "ticks", "hand"]
    title: Markup
    # Its title without markup, since a screen reader may not name a field by its MathML.
    spoken: str
    unit: Markup
    options: tuple[OptionView, ...]
    text: str
    reading: Markup

    def untitled(self, number: int) -> "BoxView":
        """It can hold what was typed, and tells nothing of what was asked."""
        title, nothing = Markup(f"{self.position}.{number}"), Markup()
        kind = "line" if self.kind == "choice" else self.kind
        return BoxView(
            self.position, self.name, kind, title, title, nothing, (), self.text, nothing
        )


@dataclass(frozen=True)
class ProblemView:
    exam: Exam
    position: int
    printer: Printer
    # By step.
    answers: Mapping[str, str]

    @property
    def title(self) -> Markup:
        return line_html(problem_title(self.printer, self.position))

    @property
    def statement(self) -> Markup:
        return blocks_html(statement(self.printer, self.position), self.exam.language)

    @property
    def parts(self) -> list[tuple[Markup, list[BoxView]]]:
        problem = self.printer.problem
        return [
            (self._question(part), [self.box(name) for name in part.steps if name in problem.boxes])
            for part in problem.parts
        ]

    @property
    def boxes(self) -> list[BoxView]:
        return [self.box(name) for name in self.printer.problem.boxes]

    def box(self, name: str) -> BoxView:
        printer, exam, text = self.printer, self.exam, self.answers.get(name, "")
        step = printer.problem.steps[name]
        title = box_title(printer, step)
        unit = () if exam.marking.units_required else unit_maths(step.unit, exam.language)
        return BoxView(
            self.position,
            name,
            _kind(step),
            line_html(title),
            plain_line(title),
            line_html((InlineMaths(unit),)),
            self._options(step.form, text),
            text,
            reading_html(exam, printer.problem, name, text),
        )

    def _options(self, asked: AnswerForm, text: str) -> tuple[OptionView, ...]:
        if not (form := ticks_of(asked)):
            return ()
        printer, order = self.printer, self.printer.orders.get(form.name, ())
        one, labels = form.read(text, order) if text else None, option_lines(printer, form)
        chosen = asked.read(text) or () if isinstance(asked, SeveralOf) else [one and one.key]
        views = []
        for letter, option in form.lettered(order):
            value, label = letter or printer.plain(option.label), labels[option.key]
            views.append(
                OptionView(value, line_html(label), plain_line(label), option.key in chosen)
            )
        return tuple(views)

    def _question(self, part: Part) -> Markup:
        """Without the lettered options, which are shown beside their buttons instead."""
        steps = [self.printer.problem.steps[name] for name in part.steps]
        shown_below = [
            self.printer.line(text)
            for step in steps
            if (form := ticks_of(step.form))
            for text in (step.label, *(option.label for option in form.options))
            if text
        ]
        blocks = (
            block
            for block in question(self.printer, part)
            if not (isinstance(block, Paragraph) and block.line in shown_below)
        )
        return blocks_html(blocks, self.exam.language)


def problem_view(
    exam: Exam, position: int, problem: Problem, variant: Variant, answers: Mapping[str, str]
) -> ProblemView:
    printer = Printer(problem, exam.language, variant.given, variant.orders)
    return ProblemView(exam, position, printer, answers)


def sheet_views(
    exam: Exam, variants: Iterable[Variant], answers: Mapping[tuple[int, str], str]
) -> list[ProblemView]:
    views = []
    for position, variant in enumerate(variants, start=1):
        own = {name: text for (at, name), text in answers.items() if at == position}
        problem = exam.problem_at(position, variant.problem)
        views.append(problem_view(exam, position, problem, variant, own))
    return views


def _kind(step: Step) -> Literal["line", "text", "choice", "ticks", "hand"]:
    match form := step.form:
        case TypedLine() | OneRow():
            return "line"
        case OneOf():
            return "choice"
        case SeveralOf():
            return "ticks"
        case FreeText():
            return "text"
        case HandMark():
            return "hand"
        case _:
            assert_never(form)


def reading_html(exam: Exam, problem: Problem, name: str, text: str) -> Markup:
    reading = reading_of(problem, name, text, exam.marking, exam.language)
    if not reading.line:
        return Markup()
    lead = "" if reading.is_unreadable else Message("Read as:")(exam.language) + " "
    return Markup('<span class="{}">{}{}</span>').format(
        "doubtful" if reading.is_doubtful else "clear", lead, line_html(reading.line)
    )


def reason_html(printer: Printer, message: str) -> Markup:
    """A mark's reason, with the steps that it names shown as their boxes show them."""
    return line_html(reason_line(printer, message))


def appendix_html(exam: Exam, problems: list[Problem]) -> Markup:
    return blocks_html(appendix(problems, exam.language) if exam.appendix else (), exam.language)


def line_html(line: Line) -> Markup:
    return Markup(html_text.line(line))


def blocks_html(blocks: Iterable[Block], language: Language) -> Markup:
    return Markup(html_writer.blocks(blocks, language=language))
