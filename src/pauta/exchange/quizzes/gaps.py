"""What a cloze question asks, and the code that names it: shared by the way out and the way back.

The kind of a gap depends on its step alone, never on a variant, so it cannot betray an answer.
"""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, assert_never

from pauta.generator.codes import data_lines
from pauta.generator.variants import Sheet, Variant
from pauta.grader.kinds.rubric import is_markers
from pauta.language import LANGUAGES, fold
from pauta.notation.typesetting.prose import Line, Run, plain_line
from pauta.templates.answer_forms import FreeText, HandMark, OneOf, SeveralOf, TypedLine
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem

GapKind = Literal["number", "expression", "choice", "ticks", "text"]
# A numerical gap takes only numbers, so students write this one for infinity.
INFINITY = "1e99"
# From here to the next ">", or to the end of the cell, Moodle's download drops the text.
CUT = re.compile(r"<(?!\s)")

_CODE = re.compile(r"PAUTA-[0-9A-Z]+-\d+-[0-9A-F]{4}", re.IGNORECASE)
_INFINITE = re.compile(r"([-+]?)1([.,]0*)?(e|[x*×]10\^)\+?99", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"[-+]?[\d.,]+((e|[x*×]10\^)[-+]?\d+)?", re.IGNORECASE)


@dataclass(frozen=True)
class GapOption:
    key: str
    # Such as "B)". A label with mathematics is garbled in a report, so it is found by this.
    marker: str
    label: Line

    @property
    def line(self) -> Line:
        return (Run(f"{self.marker} "), *self.label) if self.marker else self.label


@dataclass(frozen=True)
class ClozeGap:
    step: Step
    kind: GapKind
    points: float
    # In the order that this variant shows them.
    options: tuple[GapOption, ...] = ()
    # Put after a bare number when the exam demands units, which a numerical gap does not take.
    implied_unit: str = ""
    # The exam's. A point in a numerical gap is always a decimal one, and is changed into this.
    decimal_mark: str = "."

    def answer(self, response: str) -> str:
        """What a student's response in Moodle's report is, as an answer to the step."""
        text = response.strip()
        if self.kind == "choice":
            return self._chosen(text)
        if self.kind == "text":
            return f'"{text}"' if is_markers(text) else text
        if self.kind == "number":
            compact = "".join(text.split())
            if infinite := _INFINITE.fullmatch(compact):
                return "-inf" if infinite[1] == "-" else "inf"
            if "," not in text and text.count(".") == 1 and _BARE_NUMBER.fullmatch(compact):
                text = text.replace(".", self.decimal_mark)
            if self.implied_unit and _BARE_NUMBER.fullmatch(compact):
                return f"{text} {self.implied_unit}"
        return text

    def _chosen(self, text: str) -> str:
        """The option's key; or the text itself, for the grader to read or send to review."""
        for option in self.options:
            is_marked = option.marker and text.startswith(option.marker)
            if is_marked or _squeezed(text) == _squeezed(plain_line(option.line)):
                return option.key
        return text

    def options_cut_to(self, text: str) -> list[str]:
        """The keys of the options that a download may have cut at a "<", leaving this."""
        keys = []
        for option in self.options:
            start, *rest = CUT.split(plain_line(option.line), maxsplit=1)
            if option.marker:
                # Its mathematics are in TeX, where a "<" never has a space after it.
                fits = "<" in plain_line(option.line) and text.startswith(option.marker)
            else:
                fits = bool(rest) and _squeezed(text).startswith(_squeezed(start))
            keys += [option.key] if fits else []
        return keys

    def has_option(self, text: str) -> bool:
        return any(_squeezed(text) == _squeezed(plain_line(option.line)) for option in self.options)


def _squeezed(label: str) -> str:
    return "".join(fold(label.replace("<=", "≤")).split())


@dataclass(frozen=True)
class Question:
    """The variant at one position of one sheet. Moodle may deal it to any student."""

    code: str
    sheet: Sheet
    # From 1.
    position: int
    problem: Problem
    variant: Variant
    # "part 1" of a response is the first. A step marked by hand has none.
    gaps: tuple[ClozeGap, ...]


def questions_of(
    exam: Exam, sheets: Sequence[Sheet], dealt: Sequence[Sheet]
) -> dict[str, Question]:
    """Every question by its code, position by position.

    Codes come from `dealt`, the sheets before any rekey, so a corrected given changes none.
    """
    drawn = {sheet.code: sheet.variants for sheet in dealt}
    questions = (
        _question(exam, sheet, position, drawn[sheet.code][position - 1])
        for position in range(1, len(exam.positions) + 1)
        for sheet in sheets
    )
    return {question.code: question for question in questions}


def _question(exam: Exam, sheet: Sheet, position: int, dealt: Variant) -> Question:
    variant = sheet.variants[position - 1]
    problem = exam.problem_at(position, variant.problem)
    asked = (_gap(exam, problem, variant, problem.steps[name]) for name in problem.boxes)
    gaps = tuple(filter(None, asked))
    code = f"PAUTA-{sheet.code}-{position}-{_fingerprint(dealt, gaps)}"
    return Question(code, sheet, position, problem, variant, gaps)


def printed_code(question_text: str) -> str | None:
    """The code in a question's text. One that `questions_of` lacks is from another exam."""
    found = _CODE.search(question_text)
    return found[0].upper() if found else None


def _fingerprint(variant: Variant, gaps: Sequence[ClozeGap]) -> str:
    """The first release gave exams with one seed the same sheet codes. This tells them apart."""
    asked = [" ".join([gap.step.name, *(option.key for option in gap.options)]) for gap in gaps]
    described = "\n".join([variant.problem, *data_lines(variant), *asked])
    return hashlib.sha256(described.encode()).hexdigest()[:4].upper()


def _gap(exam: Exam, problem: Problem, variant: Variant, step: Step) -> ClozeGap | None:
    points = problem.boxes[step.name]
    match form := step.form:
        case TypedLine() if form.unknowns:
            return ClozeGap(step, "expression", points)
        case TypedLine():
            unit = step.unit.plain(exam.language) if exam.marking.units_required else ""
            return ClozeGap(step, "number", points, (), unit, LANGUAGES[exam.language].decimal_mark)
        case OneOf():
            printer = Printer(problem, exam.language, variant.given, variant.orders)
            return ClozeGap(step, "choice", points, _options(printer, form))
        case SeveralOf():
            printer = Printer(problem, exam.language, variant.given)
            return ClozeGap(step, "ticks", points, _options(printer, form.listed))
        case FreeText():
            return ClozeGap(step, "text", points)
        case HandMark():
            return None
        case _:
            assert_never(form)


def _options(printer: Printer, form: OneOf) -> tuple[GapOption, ...]:
    shown = form.lettered(printer.orders.get(form.name, ()))
    labels = [printer.line(option.label) for _, option in shown]
    is_plain = all(
        isinstance(inline, Run) and inline == Run(inline.text) and not set(inline.text) & set("\\$")
        for label in labels
        for inline in label
    )
    return tuple(
        GapOption(option.key, f"{letter})" if letter else "" if is_plain else f"({number})", label)
        for number, ((letter, option), label) in enumerate(zip(shown, labels, strict=True), start=1)
    )
