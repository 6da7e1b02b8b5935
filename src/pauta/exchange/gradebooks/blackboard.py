"""Grades for Blackboard's gradebook upload."""

import re

from pauta.exchange.gradebooks import identity
from pauta.exchange.gradebooks.grades import ClassGrades, figure
from pauta.exchange.gradebooks.items import chosen_item
from pauta.exchange.notes import some_of
from pauta.exchange.packing import Packed, csv_bytes
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Student
from pauta.translation import tr

_ITEM = re.compile(r"(?P<title>.+?) ?(?:\[[^\[\]]*\])? ?\|\d+")
_POINTS = re.compile(r"\[[^\[\]:]*: ?(\d+(?:[.,]\d{1,2})?) ([^\[\]]*)\] ?\|\d+$")
_SHOWN_AS_POINTS = ("score", "points", "puntuación", "puntaje", "puntos")
_IDENTITY = {
    "Last Name": identity.LAST_NAME,
    "First Name": identity.FIRST_NAME,
    "Username": identity.USERNAME,
    "Student ID": ("student id", "id de estudiante"),
}


def blackboard_grades(grades: ClassGrades, column: str | None, out_of: float | None) -> Packed:
    item = chosen_item(grades, _ITEM, column)
    stated = _POINTS.search(item.header)
    worth = float(stated[1].replace(",", ".")) if stated else None
    maximum = out_of or worth or grades.maximum
    notes = [item.note, *grades.rescaling(maximum)]
    if not item.exists:
        notes.append(
            tr(
                "Blackboard makes a new column as text, worth 0 points: after the upload, edit it "
                "to be a score out of {maximum}.",
                maximum=figure(maximum),
            )
        )
    elif not stated or stated[2].casefold() not in _SHOWN_AS_POINTS:
        notes.append(
            tr(
                "The grades are points: the column must show a score of {maximum}.",
                maximum=figure(maximum),
            )
        )
    students = [grade.student for grade in grades.grades]
    if unknown := [
        student for student in students if not identity.detail(student, identity.USERNAME)
    ]:
        who = tr("the students") if unknown == students else some_of(map(described, unknown))
        notes.append(
            tr(
                "The roster had no username for {who}, so their ids stand in. Blackboard finds "
                "students by username alone.",
                who=who,
            )
        )
    # Blackboard looks for its headers in its own language, which is the roster's.
    is_download = identity.roster_header(students, identity.USERNAME[:2])
    headers = [
        (is_download and identity.roster_header(students, names)) or english
        for english, names in _IDENTITY.items()
    ]
    rows = [[*_identity(grade.student), grade.out_of(maximum)] for grade in grades.grades]
    content = csv_bytes([[*headers, item.header], *rows], quote_all=True)
    return Packed(content, len(rows), tuple(notes))


def _identity(student: Student) -> list[str]:
    last, first, username, number = (
        identity.detail(student, names) for names in _IDENTITY.values()
    )
    if not last:
        last, first = student.name, ""
    return [last, first, username or student.id, number]
