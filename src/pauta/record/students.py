"""Corrections to who the students are: ids, names, withdrawals and swapped sheets."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Literal, NamedTuple

from pauta.generator.variants import Student, id_key

# The kind of act.
STUDENT = "student"
ChangeKind = Literal["id", "name", "withdrawn", "paper"]
# A shorter id may equal a group's number by chance.
_DISTINCTIVE = 4


class StudentChange(NamedTuple):
    sheet: str
    # The id that the sheet was made for, or was bound to.
    student: str
    kind: ChangeKind
    value: str
    act: int = 0
    stands: bool = True


class StudentChanges:
    def __init__(self, db: sqlite3.Connection) -> None:
        query = """SELECT sheet, student, kind, value, act, act IN standing
            FROM student_changes ORDER BY number"""
        self.every = [StudentChange(*row) for row in db.execute(query)]
        self._by_sheet: dict[str, dict[str, list[StudentChange]]] = defaultdict(dict)
        for change in self.every:
            self._by_sheet[change.sheet].setdefault(change.student, []).append(change)

    def first_id(self, sheet: str, student: str) -> str:
        """The id under which the changes to this holder of the sheet are kept."""
        own = self._by_sheet.get(sheet, {})
        earlier = (first for first in own if student in self.ids_ever(sheet, first))
        return student if student in own else next(earlier, student)

    def ids_ever(self, sheet: str, first: str) -> list[str]:
        """Those that were undone too."""
        own = self._by_sheet.get(sheet, {}).get(first, ())
        return [plain_id(first), *(change.value for change in own if change.kind == "id")]

    def applied(self, sheet: str, student: Student) -> Student:
        """The student as stored with a sheet or its binding, as they are now known."""
        first = self.first_id(sheet, student.id)
        own = self._by_sheet.get(sheet, {}).get(first, ())
        if not own:
            return replace(student, id=plain_id(first)) if "\n" in first else student
        values: dict[str, list[str]] = {"id": [plain_id(first)], "name": [student.name]}
        for change in own:
            if change.stands:
                values.setdefault(change.kind, []).append(change.value)
        ids, names = values["id"], values["name"]
        every_name = [student.name, *(change.value for change in own if change.kind == "name")]
        details = with_id(student.details, self.ids_ever(sheet, first), ids[-1])
        return Student(
            ids[-1],
            names[-1],
            tuple((at, names[-1] if text and text in every_name else text) for at, text in details),
            _former(ids),
            _former(names),
            bool(values.get("withdrawn", [""])[-1]),
        )

    def papers(self) -> dict[str, str]:
        """By code, the sheets whose students sat another's paper, each with that one's code."""
        sat = {
            change.sheet: change.value
            for change in self.every
            if change.kind == "paper" and change.stands
        }
        return {code: paper for code, paper in sat.items() if paper != code}


def add_changes(db: sqlite3.Connection, act: int, changes: Iterable[StudentChange]) -> None:
    query = "INSERT INTO student_changes VALUES (NULL, ?, ?, ?, ?, ?)"
    db.executemany(query, ((act, *change[:4]) for change in changes))


def plain_id(stored: str) -> str:
    """Stored ids are unique. If 7 was corrected to 17 and the real 7 joins later, theirs is stored
    with their sheet's code on a second line.
    """
    return stored.partition("\n")[0]


def stored_student(student_id: str, name: str, details: str) -> Student:
    return Student(student_id, name, tuple(map(tuple, json.loads(details))))


def _former(values: list[str]) -> tuple[str, ...]:
    return tuple(value for value in dict.fromkeys(values) if value and value != values[-1])


def with_id(
    details: Iterable[tuple[str, str]], earlier: list[str], new: str
) -> list[tuple[str, str]]:
    """A row of the roster with the id corrected, since gradebooks take it from there."""
    cells, keys = list(details), set(map(id_key, earlier))
    fitting = [at for at, (_, text) in enumerate(cells) if id_key(text) in keys]
    for at in fitting:
        if at == fitting[0] or len(cells[at][1]) >= _DISTINCTIVE:
            cells[at] = cells[at][0], new
    return cells
