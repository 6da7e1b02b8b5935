"""Grades for Canvas's gradebook import."""

import re

from pauta.errors import InputError
from pauta.exchange.gradebooks import identity
from pauta.exchange.gradebooks.grades import ClassGrades, figure
from pauta.exchange.gradebooks.items import chosen_item
from pauta.exchange.headers import plain_header
from pauta.exchange.notes import some_of
from pauta.exchange.packing import Packed, csv_bytes
from pauta.exchange.rosters.finding import described
from pauta.exchange.rosters.reading import worth_header
from pauta.exchange.rosters.rows import starts_as_canvas
from pauta.generator.variants import Student
from pauta.translation import in_browser, tr

_ITEM = re.compile(r"(?P<title>.+) \(\d+\)")
_IGNORED_BY_CANVAS = re.compile(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")
_POINTS = re.compile(r"(?P<whole>\d+(?:[.,\s]\d{3})*)(?:[.,](?P<part>\d{1,2}))?")
# Canvas demands these, in this order and in English.
_IDENTITY = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")


def canvas_grades(grades: ClassGrades, column: str | None, out_of: float | None) -> Packed:
    item = chosen_item(grades, _ITEM, column)
    maximum = out_of or _worth(grades, item.header) or grades.maximum
    if ignored := _IGNORED_BY_CANVAS.search(item.header):
        cause = tr("Canvas ignores a column whose name has '{ignored}' in it.", ignored=ignored[0])
        raise InputError(
            cause,
            (
                tr("Give the item another name.")
                if in_browser()
                else tr("Give the item another name with --column.")
            ),
        )
    notes = [item.note, *grades.rescaling(maximum)]
    if strangers := [
        grade.student for grade in grades.grades if not _is_from_canvas(grade.student)
    ]:
        everyone = len(strangers) == len(grades.grades)
        who = tr("the students") if everyone else some_of(map(described, strangers))
        notes.append(
            tr(
                "The roster had no Canvas ids for {who}, so their own ids go as 'SIS User ID'. "
                "Canvas tries that, the login and the exact name, and asks about any it cannot "
                "find.",
                who=who,
            )
        )
    notes.append(
        tr(
            "An assignment that exists must be worth {maximum} points, or give its worth under "
            "'Out of'. Canvas's import cannot carry comments.",
            maximum=figure(maximum),
        )
        if in_browser()
        else tr(
            "An assignment that exists must be worth {maximum} points, or give its worth with "
            "--out-of. Canvas's import cannot carry comments.",
            maximum=figure(maximum),
        )
    )
    rows = [
        [*_IDENTITY, item.header],
        ["    Points Possible", "", "", "", "", figure(maximum)],
        *([*_identity(grade.student), grade.out_of(maximum)] for grade in grades.grades),
    ]
    return Packed(csv_bytes(rows), len(grades.grades), tuple(notes))


def _worth(grades: ClassGrades, item: str) -> float | None:
    """As the roster had it. Canvas writes two decimals, with the marks of the user's language."""
    for student in reversed(grades.students):
        text = dict(student.details).get(worth_header(item), "")
        if number := _POINTS.fullmatch(text):
            return float(re.sub(r"\D", "", number["whole"]) + "." + (number["part"] or "0"))
    return None


def _is_from_canvas(student: Student) -> bool:
    """Any other roster's `id` could be the Canvas ID of somebody else."""
    headers = [header for header, _ in student.details]
    has_sis = any(plain_header(header) in ("sis login id", "sis user id") for header in headers)
    return has_sis or (starts_as_canvas(headers) and "Section" in headers[:5])


def _identity(student: Student) -> list[str]:
    if not _is_from_canvas(student):
        login = identity.detail(student, identity.USERNAME + identity.EMAIL)
        return [student.name or student.id, "", student.id, login, ""]
    name, *others = (identity.detail(student, [plain_header(header)]) for header in _IDENTITY)
    return [name or student.name, *others]
