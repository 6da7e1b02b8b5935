"""Grades for Moodle's CSV import."""

import re
from collections import Counter
from collections.abc import Sequence

from pauta.exchange.gradebooks import identity
from pauta.exchange.gradebooks.grades import ClassGrades, figure
from pauta.exchange.gradebooks.items import chosen_item
from pauta.exchange.notes import some_of
from pauta.exchange.packing import Packed, csv_bytes
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Student
from pauta.language import Message
from pauta.translation import in_browser, tr

_ITEM = re.compile(r"(?:[^:]+: ?)?(?P<title>.+) \(Real\)")
# Not translated: the headers of the file, which stay the same for every user.
_EMAIL, _USERNAME, _ID_NUMBER = "Email address", "Username", "ID number"
# What Moodle can find a user by.
_FIELDS = {_EMAIL: identity.EMAIL, _USERNAME: identity.USERNAME, _ID_NUMBER: identity.ID_NUMBER}
_FIELD_NAMES = {
    _EMAIL: Message("Email address", "Moodle"),
    _USERNAME: Message("Username", "Moodle"),
    _ID_NUMBER: Message("ID number", "Moodle"),
}


def moodle_grades(grades: ClassGrades, column: str | None, out_of: float | None) -> Packed:
    item, maximum = chosen_item(grades, _ITEM, column), out_of or grades.maximum
    notes = [item.note, *grades.rescaling(maximum)]
    usable = {field: _identifiers(grades.students, names) for field, names in _FIELDS.items()}
    sat = {grade.student.id for grade in grades.grades}
    field = max(usable, key=lambda name: len(sat & usable[name].keys()))
    known, header = usable[field], identity.roster_header(grades.students, _FIELDS[field])
    if not sat & known.keys():
        known = {student_id: student_id for student_id in sat}
        field = header = _EMAIL if all("@" in student_id for student_id in sat) else _ID_NUMBER
        notes.append(
            tr(
                "The roster had no email, username or ID number, so its own ids are used. Moodle "
                "must know the students by them."
            )
        )
    # One user that Moodle cannot find would abort the whole import.
    if unknown := [grade for grade in grades.grades if grade.student.id not in known]:
        who = some_of(f"{described(grade.student)}: {grade.out_of(maximum)}" for grade in unknown)
        notes.append(
            tr(
                "Left out, having no '{header}' of their own. Enter by hand: {who}.",
                header=header,
                who=who,
            )
        )
    rows = [
        [known[grade.student.id], grade.out_of(maximum)]
        for grade in grades.grades
        if grade.student.id in known
    ]
    named = _FIELD_NAMES[field].tr()
    notes.append(
        tr(
            "In Moodle, map '{header}' to the user's {named}. The file cannot carry a maximum: the "
            "grade item's must be {maximum}, or give its own under 'Out of'.",
            header=header,
            named=named,
            maximum=figure(maximum),
        )
        if in_browser()
        else tr(
            "In Moodle, map '{header}' to the user's {named}. The file cannot carry a maximum: the "
            "grade item's must be {maximum}, or give its own with --out-of.",
            header=header,
            named=named,
            maximum=figure(maximum),
        )
    )
    return Packed(csv_bytes([[header or field, item.header], *rows]), len(rows), tuple(notes))


def _identifiers(students: Sequence[Student], names: Sequence[str]) -> dict[str, str]:
    """By student id, each value of this column that no classmate shares."""
    values = {student.id: identity.detail(student, names) for student in students}
    uses = Counter(value.casefold() for value in values.values())
    return {
        student_id: value
        for student_id, value in values.items()
        if value and uses[value.casefold()] == 1
    }
