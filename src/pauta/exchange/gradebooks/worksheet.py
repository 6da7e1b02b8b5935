"""Reading Moodle's offline grading worksheet, and finding each student's row in it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange import headers
from pauta.exchange.gradebooks import identity
from pauta.exchange.gradebooks.grades import ClassGrades, Grade
from pauta.exchange.notes import some_of
from pauta.exchange.packing import called
from pauta.files.grid import Grid, Row
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
from pauta.generator.variants import Student

DOWNLOAD = "In the assignment's submissions, choose 'Download grading worksheet'."
GRADE = ("grade", "calificacion")
_IDENTIFIER = ("identifier", "identificador")
_FULL_NAME = ("full name", "nombre completo")
_FIELDS = (identity.EMAIL, identity.USERNAME, identity.ID_NUMBER)
_PARTICIPANT = re.compile(r"\D*(\d+)")


@dataclass(frozen=True)
class Worksheet:
    grid: Grid
    header: Row
    rows: tuple[Row, ...]

    def column(self, names: Sequence[str]) -> int | None:
        return headers.column_named(self.header, names)

    def text(self, row: Row, names: Sequence[str]) -> str:
        at = self.column(names)
        return "" if at is None else row[at].text

    def name(self, row: Row) -> str:
        return self.text(row, _FULL_NAME)

    def participant(self, row: Row) -> str:
        """The number that this one assignment knows the student by."""
        if found := _PARTICIPANT.fullmatch(self.text(row, _IDENTIFIER)):
            return found[1]
        cause = "this row has no identifier such as 'Participant 4711'."
        raise InputError(cause, DOWNLOAD, self.grid.place(row))


def read_worksheet(path: Path) -> Worksheet:
    grids = read_grids(read_bytes(path), str(path))
    for grid in grids:
        for at, header in enumerate(grid.rows[: headers.ROWS_SEARCHED]):
            if all(headers.columns_named(header, each) for each in (_IDENTIFIER, GRADE)):
                return _checked(Worksheet(grid, header, _rows_under(header, grid.rows[at + 1 :])))
    cause = "this is not a grading worksheet: it has no columns 'Identifier' and 'Grade'."
    fix = f"{DOWNLOAD} Moodle must be in English or Spanish."
    raise InputError(cause, fix, grids[0].place(grids[0].rows[0]))


def _rows_under(header: Row, rows: Sequence[Row]) -> tuple[Row, ...]:
    return tuple(row for row in rows if row.texts != header.texts)


def _checked(worksheet: Worksheet) -> Worksheet:
    lines: dict[str, int] = {}
    for row in worksheet.rows:
        place = worksheet.grid.place(row)
        if any(row.texts[len(worksheet.header.cells) :]):
            raise InputError("this row has more cells than the header.", DOWNLOAD, place)
        if (first := lines.setdefault(worksheet.participant(row), row.line)) != row.line:
            raise InputError(f"this participant is also on line {first}.", DOWNLOAD, place)
    return worksheet


def paired(worksheet: Worksheet, grades: ClassGrades) -> tuple[list[tuple[Row, Grade]], list[str]]:
    """The row of each student who has a grade, where there is no doubt of it; and notes."""
    people = [_Person.of_row(worksheet, row) for row in worksheet.rows]
    fits: dict[str, list[int]] = {}
    by_name = set()
    for student in grades.students:
        person = _Person.of_student(student)
        fits[student.id] = [at for at, other in enumerate(people) if person.is_known_as(other)]
    taken = {at for rows in fits.values() for at in rows}
    for student in (each for each in grades.students if not fits[each.id]):
        person = _Person.of_student(student)
        namesakes = (at for at, other in enumerate(people) if person.is_named_as(other))
        fits[student.id] = [at for at in namesakes if at not in taken]
        by_name.add(student.id)
    claims = Counter(at for rows in fits.values() for at in rows)
    sure = {each: rows[0] for each, rows in fits.items() if [claims[at] for at in rows] == [1]}
    found = [grade for grade in grades.grades if grade.student.id in sure]
    if not found:
        cause = "no student with a grade is in this worksheet, by email, username, number or name."
        fix = "Check that it is this class's, and that the assignment does not hide identities."
        raise InputError(cause, fix, worksheet.grid.place(worksheet.header))
    notes = []
    if named := [called(grade.student) for grade in found if grade.student.id in by_name]:
        notes.append(f"Found in the worksheet by name alone: {some_of(named)}.")
    if lost := [called(each.student) for each in grades.grades if each.student.id not in sure]:
        notes.append(f"Left out, as no one row of the worksheet is surely theirs: {some_of(lost)}.")
    return [(worksheet.rows[sure[grade.student.id]], grade) for grade in found], notes


@dataclass(frozen=True)
class _Person:
    # Email, username and ID number; "" where unknown.
    fields: tuple[str, ...]
    # The words of the name, in any order: "Uno, Ana" is "Ana Uno".
    words: tuple[str, ...]
    # The roster's own id, which may be any of the fields.
    id: str = ""

    @staticmethod
    def of_row(worksheet: Worksheet, row: Row) -> "_Person":
        fields = (worksheet.text(row, names) for names in _FIELDS)
        return _Person(tuple(map(_key, fields)), _words(worksheet.name(row)))

    @staticmethod
    def of_student(student: Student) -> "_Person":
        fields = (identity.detail(student, names) for names in _FIELDS)
        return _Person(tuple(map(_key, fields)), _words(student.name), _key(student.id))

    def is_known_as(self, row: "_Person") -> bool:
        if agreements := self._agreements(row):
            return any(agreements)
        return self.id in row.fields

    def is_named_as(self, row: "_Person") -> bool:
        """A namesake with another email is another person."""
        return bool(self.words) and self.words == row.words and not self._agreements(row)

    def _agreements(self, row: "_Person") -> list[bool]:
        pairs = zip(self.fields, row.fields, strict=True)
        return [ours == theirs for ours, theirs in pairs if ours and theirs]


def _key(text: str) -> str:
    """Despite case, spaces and the zeros that a spreadsheet drops."""
    return "" if text == "-" else re.sub(r"^0+(?=\d+$)", "", headers.id_key(text))


def _words(name: str) -> tuple[str, ...]:
    return tuple(sorted(headers.plain_header(name).split()))
