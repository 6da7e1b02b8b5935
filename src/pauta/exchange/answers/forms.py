"""Responses to Google and Microsoft Forms: their own columns, and the box that a title asks for."""

import re
from collections.abc import Iterable, Sequence

from pauta.exchange import headers
from pauta.exchange.columns import BoxColumn, ColumnFinder, check_unit, could_be_in, split_header
from pauta.files.grid import Row
from pauta.grader.kinds.rubric import is_markers
from pauta.language import fold
from pauta.templates.answer_forms import HandMark

_MICROSOFT_TIMES = ("completion time", "hora de finalizacion", "start time", "hora de inicio")
_TIMES = (*_MICROSOFT_TIMES, "timestamp", "marca temporal", "marca de tiempo")
_ITS_OWN = (
    *_TIMES, "score", "total score", "puntuacion", "puntuacion total", "total points",
    "quiz feedback", "last modified time", "grade posted time", "total de puntos",
    "comentarios del cuestionario", "hora de la ultima modificacion",
    "hora de publicacion de la calificacion", "language", "idioma",
)  # fmt: skip
_ABOUT_A_QUESTION = re.compile(
    r"(points|feedback|puntos|comentarios) ?[-–:] .*|.*\[(score|feedback|puntuacion|comentarios)\]"
)
_PROBLEM = re.compile(r"\b(?:problema?|exercise|ejercicio|p)\.? ?(\d+)\b", re.IGNORECASE)
_UNIT = re.compile(r"[\[(](?:(?:in|en) )?([^\[\]()]+)[\])]|\b(?:in|en) (\S+?)[.?:]?$")
# Names that are also words count only where they stand apart, as in "Crack depth, a".
_WORDS = (
    "a", "A", "I", "y", "Y", "e", "o", "u", "in", "at", "to", "is", "of", "de", "el", "la", "en",
    "no",
)  # fmt: skip
# A unit may also come before the title's end, or be written in several words.
_MAYBE_UNIT = re.compile(r"\b(?:in|en) (?=((?:[^\s,;:?]+ ?){1,3}))|, ([^,]+)$")
# Units too, but not in "the stress in bar AB".
_PARTS = ("bar", "rod", "link", "chain", "point", "line", "pole")


def time_column(header: Row) -> int | None:
    """A table that has one is a form's."""
    return headers.column_named(header, _TIMES)


def own_columns(header: Row) -> set[int]:
    """Those that the form adds. Microsoft's `ID` numbers the responses, not the students."""
    own = set(headers.columns_named(header, _ITS_OWN))
    own |= {at for at, title in enumerate(header.texts) if _ABOUT_A_QUESTION.fullmatch(fold(title))}
    if starts := headers.columns_named(header, _MICROSOFT_TIMES):
        own |= {at for at in headers.columns_named(header, ["id"]) if at < min(starts)}
    return own


def as_plain_header(title: str) -> str:
    """A question such as "Student ID (8 digits)"; or "Name2", as Microsoft heads a second one."""
    if any(name in headers.plain_header(title) for name in headers.SHEET if " " in name):
        return headers.SHEET[0]
    title = re.sub(r"\(.*\)|(?<=[a-zA-Z])\d$", "", title)
    return re.sub(r"(?i)^(your|su|tu) ", "", title).strip()


def as_students_own(column: BoxColumn, text: str) -> str:
    """In quotation marks if it would be taken for a mark, so that nobody marks their own work."""
    is_mark = isinstance(column.step.form, HandMark) or is_markers(text)
    return f'"{text}"' if is_mark else text


def boxes_in_title(title: str, finder: ColumnFinder) -> list[BoxColumn]:
    """What "Problem 1: the moment M_a (N·m)" could ask for. Raises if its unit is another."""
    found = (
        finder.named(split_header(title)[0])
        or _named_in(_UNIT.sub(" ", title), finder.columns)
        or _named_in(title, finder.columns)
    )
    for column in found:
        for unit in _units_in(title, column):
            check_unit([column], unit)
    return found


def _units_in(title: str, column: BoxColumn) -> list[str]:
    """Those of the box's kind. One in brackets or at the end outranks any that data may be in."""

    def of_its_kind(texts: Iterable[str]) -> list[str]:
        return [text for text in texts if text != column.step.name and could_be_in(column, text)]

    stated = (found[1] or found[2] for found in _UNIT.finditer(title))
    phrases = ((found[1] or found[2]).split() for found in _MAYBE_UNIT.finditer(title))
    mentioned = (
        " ".join(words[:count])
        for words in phrases
        if words and words[0] not in (*_WORDS, *_PARTS)
        for count in (1, 2, 3)
    )
    return of_its_kind(stated) or of_its_kind(mentioned)


def _named_in(title: str, columns: Sequence[BoxColumn]) -> list[BoxColumn]:
    qualified = [column for column in columns if re.search(_qualified(column), title)]
    if not qualified and (problem := _PROBLEM.search(title)):
        columns = [column for column in columns if str(column.position) == problem[1]]
        title = title.replace(problem[0], " ")
    found = qualified or [
        column for column in columns if re.search(_alone(column.step.name), title)
    ]
    found = [column for column in found if column.problem.id in title] or found
    # "sigma: the stress that M causes" asks for the name that it starts with.
    start = re.match(r"[\W\d]*(\w+)", title)
    return [column for column in found if start and column.step.name == start[1]] or found


def _qualified(column: BoxColumn) -> str:
    prefix = rf"(?:[pP]?{column.position}|{re.escape(column.problem.id)})"
    return rf"(?<![\w.]){prefix}\.{re.escape(column.step.name)}(?!\w)"


def _alone(name: str) -> str:
    if name in _WORDS:
        return rf"(?:^|[,:;(\[$])\s*{name}\s*(?:$|[,:;=(\[\]$]|(?<=\(.)\))"
    # M and m are different quantities, but Life and life are not.
    flags = "(?i)" if len(name) > 3 and name.isalpha() else ""
    return rf"{flags}(?<![\w.'’]){re.escape(name)}(?![\w'’])"
