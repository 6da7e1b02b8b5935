"""Who sat which sheet: the bindings that the record keeps, and the seating that they add up to."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from pauta.generator.variants import Sheet, Student, id_key
from pauta.record.students import StudentChanges, stored_student


@dataclass(frozen=True, slots=True)
class SheetBinding:
    sheet: str
    # None releases the sheet. Someone known only by name has the sheet's code as their id.
    student: Student | None
    file: str = ""


@dataclass(frozen=True)
class Dispute:
    student: Student
    # Any sheet printed for them comes first.
    codes: tuple[str, ...]


@dataclass(frozen=True)
class Seating:
    # Every sheet, under the student for whom it counts. The others have their code as their id.
    sheets: Sequence[Sheet]
    # By code, the student that a sheet was printed for or is bound to, whether it counts or not.
    holders: Mapping[str, Student]
    # The codes of the sheets that were made with no name.
    spares: frozenset[str]
    disputes: Sequence[Dispute]
    # By id, the code of the sheet that was printed for each student.
    printed_codes: Mapping[str, str]

    @property
    def has_roster(self) -> bool:
        return len(self.sheets) > len(self.spares)


def seating_of(
    drawn: Sequence[Sheet],
    bindings: Sequence[SheetBinding],
    is_answered: Callable[[str], bool],
    other_ids: Mapping[str, str],
) -> Seating:
    """`other_ids` gives a sheet's code by any id that its student has ever had."""
    spares = frozenset(sheet.code for sheet in drawn if not sheet.named)
    holders = {sheet.code: sheet.student for sheet in drawn if sheet.named}
    printed_codes = {student.id: code for code, student in holders.items()}
    if not bindings:
        return Seating(drawn, holders, spares, (), printed_codes)
    on_roster = {id_key(text): holders[code] for text, code in other_ids.items() if code in holders}
    on_roster |= {id_key(student.id): student for student in holders.values()}
    for binding in bindings:
        holders.pop(binding.sheet, None)
        if student := binding.student:
            holders[binding.sheet] = on_roster.get(id_key(student.id), student)
    held: dict[str, list[str]] = defaultdict(list)
    for code, student in holders.items():
        held[id_key(student.id)].append(code)
    place = {sheet.code: at for at, sheet in enumerate(drawn)}
    first_place, counting, disputes = dict(place), set(), []
    for codes in held.values():
        answered = [code for code in codes if len(codes) > 1 and is_answered(code)]
        # A student who has a spare as well counts by the spare. If their own sheet has answers,
        # those may have been meant for it, so a person decides.
        if len(answered) > 1 or not spares.issuperset(answered):
            disputes.append(Dispute(holders[codes[0]], tuple(codes)))
            continue
        sat = (answered or codes)[-1]
        counting.add(sat)
        place[sat] = place[codes[0]]
    sheets = [_seated(sheet, holders.get(sheet.code), sheet.code in counting) for sheet in drawn]
    # Two who exchanged sheets keep their own places in the list, and their own access codes.
    own = {sheet.student.id: sheet for sheet in drawn if sheet.named}
    for at, sheet in enumerate(sheets):
        if sheet.code not in spares and (printed := own.get(sheet.student.id, sheet)) is not sheet:
            sheets[at] = replace(sheet, access=printed.access)
            place[sheet.code] = first_place[printed.code]
    sheets.sort(key=lambda sheet: place[sheet.code])
    return Seating(sheets, holders, spares, disputes, printed_codes)


def _seated(sheet: Sheet, holder: Student | None, counts: bool) -> Sheet:
    if holder is None:
        return sheet
    if counts and holder.id != sheet.code:
        return replace(sheet, student=holder, named=True)
    return replace(
        sheet, student=Student(sheet.code, holder.name, withdrawn=holder.withdrawn), named=False
    )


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
        for binding in bindings:
            student = binding.student or Student("", "")
            self._db.execute(
                "INSERT INTO bindings VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                (
                    act,
                    binding.sheet,
                    student.id or None,
                    student.name,
                    json.dumps(student.details),
                    binding.file,
                ),
            )

    def bindings(self, undone_too: bool = False) -> list[SheetBinding]:
        """Oldest first, with each student as they are now known."""
        changes = StudentChanges(self._db)
        return [
            replace(
                binding, student=binding.student and changes.applied(binding.sheet, binding.student)
            )
            for binding in self.stored_bindings(undone_too)
        ]

    def stored_bindings(self, undone_too: bool = False) -> list[SheetBinding]:
        query = """SELECT sheet, student, name, details, file FROM bindings
            WHERE ? OR act IN standing ORDER BY number"""
        return [
            SheetBinding(sheet, stored_student(student, name, details) if student else None, file)
            for sheet, student, name, details, file in self._db.execute(query, (undone_too,))
        ]

    def bindings_by_act(self) -> list[tuple[int, str, str | None]]:
        """Each one's act, sheet and student's id, undone or not."""
        query = "SELECT act, sheet, student FROM bindings ORDER BY number"
        return self._db.execute(query).fetchall()

    def add_borrowings(self, act: int, borrowings: Iterable[Borrowing]) -> None:
        self._db.executemany(
            "INSERT INTO borrowings VALUES (NULL, ?, ?, ?, ?)",
            ((act, lent.sheet, lent.position, lent.source) for lent in borrowings),
        )

    def sources(self) -> dict[tuple[str, int], str]:
        """By sheet and position, the sheet whose variant was answered there."""
        query = "SELECT position FROM variants WHERE sheet = ?"
        swapped = {
            (code, position): paper
            for code, paper in StudentChanges(self._db).papers().items()
            for (position,) in self._db.execute(query, (code,))
        }
        return swapped | self.borrowings()

    def borrowings(self) -> dict[tuple[str, int], str]:
        """Those of the `sources` that a quiz dealt."""
        query = """SELECT sheet, position, source FROM borrowings
            WHERE act IN standing ORDER BY number"""
        return {(sheet, position): source for sheet, position, source in self._db.execute(query)}

    def add_paperless(self, codes: Iterable[str]) -> None:
        self._db.executemany("INSERT INTO paperless VALUES (?)", ((code,) for code in codes))

    def paperless(self) -> set[str]:
        return {code for (code,) in self._db.execute("SELECT sheet FROM paperless")}
