"""Finding each student's row in Moodle's grading worksheet."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.errors import InputError
from pauta.exchange.gradebooks import identity
from pauta.exchange.gradebooks.grades import ClassGrades, Grade
from pauta.exchange.gradebooks.worksheet import Worksheet
from pauta.exchange.headers import name_key
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import described
from pauta.files.grid import Row
from pauta.generator.variants import Student, id_key

_FIELDS = (identity.EMAIL, identity.USERNAME, identity.ID_NUMBER)


def paired(worksheet: Worksheet, grades: ClassGrades) -> tuple[list[tuple[Row, Grade]], list[str]]:
    """The row of each student who has a grade, where there is no doubt of it; and notes."""
    people = [_Person.of_row(worksheet, row) for row in worksheet.rows]
    fits, by_name = _fitting_rows(grades.students, people)
    claims = Counter(at for rows in fits.values() for at in rows)
    sure = {each: rows[0] for each, rows in fits.items() if [claims[at] for at in rows] == [1]}
    found = [grade for grade in grades.grades if grade.student.id in sure]
    if not found:
        cause = "no student with a grade is in this worksheet, by email, username, number or name."
        fix = "Check that it is this class's, and that the assignment does not hide identities."
        raise InputError(cause, fix, worksheet.grid.place(worksheet.header))
    notes = []
    if named := [described(grade.student) for grade in found if grade.student.id in by_name]:
        notes.append(f"Found in the worksheet by name alone: {some_of(named)}.")
    if lost := [described(each.student) for each in grades.grades if each.student.id not in sure]:
        notes.append(f"Left out, as no one row of the worksheet is surely theirs: {some_of(lost)}.")
    return [(worksheet.rows[sure[grade.student.id]], grade) for grade in found], notes


@dataclass(frozen=True)
class _Person:
    # Email, username and ID number; "" where unknown.
    fields: tuple[str, ...]
    name: str
    # The roster's own id, which may be any of the fields.
    id: str = ""

    @staticmethod
    def of_row(worksheet: Worksheet, row: Row) -> "_Person":
        fields = (worksheet.text(row, names) for names in _FIELDS)
        return _Person(tuple(map(_key, fields)), name_key(worksheet.name(row)))

    @staticmethod
    def of_student(student: Student) -> "_Person":
        fields = (identity.detail(student, names) for names in _FIELDS)
        return _Person(tuple(map(_key, fields)), name_key(student.name), _key(student.id))

    def is_known_as(self, row: "_Person") -> bool:
        if agreements := self._agreements(row):
            return any(agreements)
        return self.id in row.fields

    def is_named_as(self, row: "_Person") -> bool:
        """A namesake with another email is another person."""
        return self.name == row.name and not self._agreements(row)

    def _agreements(self, row: "_Person") -> list[bool]:
        pairs = zip(self.fields, row.fields, strict=True)
        return [ours == theirs for ours, theirs in pairs if ours and theirs]


def _key(text: str) -> str:
    """Despite case, spaces and the zeros that a spreadsheet drops."""
    return "" if text == "-" else re.sub(r"^0+(?=\d+$)", "", id_key(text))


def _fitting_rows(
    students: Sequence[Student], people: Sequence[_Person]
) -> tuple[dict[str, list[int]], set[str]]:
    """By id, the rows that could be each student's; and the ids that only a name was left for."""
    rows_with = defaultdict(set)
    for at, person in enumerate(people):
        for text in filter(None, (*person.fields, person.name)):
            rows_with[text].add(at)
    known = {student.id: _Person.of_student(student) for student in students}
    fits = {}
    for student, person in known.items():
        alike = {at for text in (*person.fields, person.id) for at in rows_with[text]}
        fits[student] = [at for at in alike if person.is_known_as(people[at])]
    taken = {at for rows in fits.values() for at in rows}
    by_name = {student for student, rows in fits.items() if not rows}
    for student in by_name:
        free = rows_with[known[student].name] - taken
        fits[student] = [at for at in free if known[student].is_named_as(people[at])]
    return fits, by_name
