"""What the record is told of the exam room: who sat an unnamed sheet, and with which variants."""

import json
import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass

from pauta.generator.variants import Student


@dataclass(frozen=True, slots=True)
class SheetBinding:
    sheet: str
    # None releases the sheet. Someone known only by name has the sheet's code as their id.
    student: Student | None
    file: str = ""


@dataclass(frozen=True, slots=True)
class Borrowing:
    """A quiz dealt this sheet's student the variant that was drawn for the sheet `source`."""

    sheet: str
    position: int
    source: str


class Sittings:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    def add_bindings(self, act: int, bindings: Iterable[SheetBinding]) -> None:
        for each in bindings:
            student = each.student or Student("", "")
            self._db.execute(
                "INSERT INTO bindings VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                (
                    act,
                    each.sheet,
                    student.id or None,
                    student.name,
                    json.dumps(student.details),
                    each.file,
                ),
            )

    def bindings(self, undone_too: bool = False) -> list[SheetBinding]:
        """Oldest first."""
        query = """SELECT sheet, student, name, details, file FROM bindings
            WHERE ? OR act IN standing ORDER BY number"""
        return [
            SheetBinding(sheet, stored_student(student, name, details) if student else None, file)
            for sheet, student, name, details, file in self._db.execute(query, (undone_too,))
        ]

    def add_borrowings(self, act: int, borrowings: Iterable[Borrowing]) -> None:
        self._db.executemany(
            "INSERT INTO borrowings VALUES (NULL, ?, ?, ?, ?)",
            ((act, each.sheet, each.position, each.source) for each in borrowings),
        )

    def sources(self) -> dict[tuple[str, int], str]:
        """By sheet and position, the sheet whose variant was answered there."""
        query = """SELECT sheet, position, source FROM borrowings
            WHERE act IN standing ORDER BY number"""
        return {(sheet, position): source for sheet, position, source in self._db.execute(query)}

    def add_paperless(self, codes: Iterable[str]) -> None:
        self._db.executemany("INSERT INTO paperless VALUES (?)", ((code,) for code in codes))

    def paperless(self) -> set[str]:
        return {code for (code,) in self._db.execute("SELECT sheet FROM paperless")}


def stored_student(student_id: str, name: str, details: str) -> Student:
    return Student(student_id, name, tuple(map(tuple, json.loads(details))))
