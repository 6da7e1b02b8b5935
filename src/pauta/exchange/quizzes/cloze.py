"""Moodle's syntax for a gap, such as {2:NUMERICAL:=12.5:0.25~%0%-12.5:0.25#Check the sign}."""

import html
import math
import re
from collections.abc import Iterable, Sequence
from fractions import Fraction

from pauta.documents.key.answers import Solved
from pauta.exchange.quizzes.accepted import Accepted, Window, written
from pauta.exchange.quizzes.gaps import INFINITY, ClozeGap
from pauta.exchange.quizzes.lms_html import html_line
from pauta.grader.messages import NAMED_MISTAKE
from pauta.language import Message
from pauta.notation.typesetting.prose import Run, plain_line
from pauta.templates.answer_forms import FreeText

_MARKED_LATER = Message("Moodle cannot judge this answer. Your instructor will mark it.")
# Moodle makes a box as wide as its longest option. These, which nobody would write, make every
# box wide enough to type in, and keep its width from hinting at the answer.
_WIDE_NUMBER = "%0%-1.23456789012e-99:0"
_WIDE = {"expression": "%0%" + "_" * 36, "text": "%0%" + "_" * 60}
_LARGEST_WEIGHT = 1000


def weights(gaps: Sequence[ClozeGap]) -> list[int]:
    """Moodle takes only whole numbers: the smallest multiple of the points that is whole."""
    points = [Fraction(gap.points).limit_denominator(10_000) for gap in gaps]
    factor = math.lcm(*(point.denominator for point in points))
    if factor > _LARGEST_WEIGHT:
        return [max(round(point * _LARGEST_WEIGHT), 1) for point in points]
    return [int(point * factor) for point in points]


def without_gaps(text: str) -> str:
    """HTML in which nothing that an author wrote looks like a gap to Moodle."""
    return re.sub(r"\{(?=\d*:|#\d)", "&#123;", text)


def number_gap(solved: Solved, weight: int, accepted: Accepted) -> str:
    options = [f"={_number(window)}" for window in accepted.right]
    for window, mistake, credit in accepted.mistakes:
        unexplained = (Run(NAMED_MISTAKE(solved.language, name=mistake.name)),)
        says = html_line(solved.printer.line(mistake.says) or unexplained)
        options.append(f"%{round(100 * credit)}%{_number(window)}#{_html_option(says)}")
    return _gap(weight, "NUMERICAL", [*options, _WIDE_NUMBER])


def choice_gap(solved: Solved, weight: int, gap: ClozeGap) -> str:
    right = solved.variant.steps[gap.step.name].value
    options = (
        ("=" if option.key == right else "%0%") + _html_option(html_line(option.line))
        for option in gap.options
    )
    # A drop-down shows neither mathematics nor a long label.
    return _gap(weight, "MULTICHOICE_V" if gap.options[0].marker else "MULTICHOICE", options)


def text_gap(solved: Solved, weight: int, gap: ClozeGap) -> str:
    """Moodle only compares letters here. The gap is there to collect the answer."""
    if isinstance(gap.step.form, FreeText):
        prose = solved.printer.prose(gap.step.form.model_answer)
        model = " ".join(plain_line(paragraph.line) for paragraph in prose)
    else:
        model = str(solved.variant.steps[gap.step.name].value)
    spellings = dict.fromkeys([model] if gap.kind == "text" else [model, model.replace(" ", "")])
    options = [f"={_text_option(each)}" for each in spellings]
    anything = f"%0%*#{_MARKED_LATER(solved.language)}"
    return _gap(weight, "SHORTANSWER", [*options, _WIDE[gap.kind], anything])


def _gap(weight: int, kind: str, options: Iterable[str]) -> str:
    return f"{{{weight}:{kind}:{'~'.join(options)}}}"


def _number(window: Window) -> str:
    if math.isinf(window.value):
        return f"{'-' if window.value < 0 else ''}{INFINITY}:1e96"
    return ":".join(written(window))


def _html_option(text: str) -> str:
    """Moodle decodes entities once on import, and only then treats the option as HTML."""
    text = re.sub(r"\\\Z", "&#92;", text).replace("~", "&#126;")
    return _escaped(without_gaps(text).replace("&", "&amp;"))


def _text_option(text: str) -> str:
    # A star is a wildcard, and nothing lets a tilde or a last backslash through.
    plain = text.replace("*", r"\*").replace("~", "∼").rstrip("\\& ") or "-"
    return _escaped(html.escape(plain, quote=False))


def _escaped(text: str) -> str:
    return text.replace("}", r"\}").replace("#", r"\#")
