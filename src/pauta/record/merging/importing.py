"""Adding another copy's acts and rows. A table that is added later needs no change here."""

import sqlite3
from collections import Counter
from dataclasses import replace

from pauta.record.ledger import MERGE
from pauta.record.marks import kept_marks
from pauta.record.marks.kept_marks import KeptMarks
from pauta.record.merging.contents import FILLED_LATER, CopyContents, StoredRow
from pauta.record.merging.events import is_of_events, put_in_order
from pauta.record.storage.schema import RecordTable

# The same in both, or worked out again here, or true only of the other computer.
_NOT_COPIED = (
    *("facts", "sources", "attachments", "acts", "merged_acts", "merged_rows", "replaced_sheets"),
    *("marks", "kept_marks", "rekeyed_solutions", "exports", "openings"),
)
# Where both copies have a sheet, this one's printing and roster's row are the ones in use.
_OURS_COUNTS = ("sheets", "printings")


class Importer:
    def __init__(self, db: sqlite3.Connection, ours: CopyContents, theirs: CopyContents) -> None:
        self._db, self._ours, self._theirs = db, ours, theirs
        # By a table and a row's number there, its number here.
        self._numbers: dict[tuple[str, int], int] = {}
        # The numbers here of the acts that this copy lacked.
        self.brought: list[int] = []
        # The events and the sheets that it lacked, each with its table.
        self.rows_brought: list[tuple[str, list[object]]] = []
        # By table, how many rows of no act were added, and how many rows could not be.
        self.added, self.left = Counter[str](), Counter[str]()

    @property
    def has_news(self) -> bool:
        """Two copies that merge each other by turns would trade empty merges for ever."""
        theirs, new = self._theirs, self._theirs.known - self._ours.known
        acts = (
            act
            for number, act in theirs.acts.items()
            if theirs.identities[number] in new
            if act["kind"] != MERGE or theirs.written[number]
        )
        return bool(self.added.total()) or any(acts)

    def run(self) -> None:
        self._db.execute("PRAGMA defer_foreign_keys = ON")
        self._add_acts()
        for name, table in self._ours.tables.items():
            if name not in _NOT_COPIED and name not in self._ours.of_acts:
                self._add_loose_rows(table)
        for name in self._theirs.tables.keys() - self._ours.tables.keys():
            self.left[name] += len(self._theirs.rows[name])
        self._add_solutions()

    def _add_acts(self) -> None:
        ours, theirs = self._ours, self._theirs
        here = {identity: number for number, identity in ours.identities.items()}
        for number, act in theirs.acts.items():
            is_wanted = number not in theirs.set_aside
            if (same := here.get(theirs.identities[number])) is not None:
                self._numbers["acts", number] = same
                self._pair_rows(number, same)
                self.brought += [same] * (is_wanted and same in ours.set_aside)
            elif is_wanted and self._add(ours.tables["acts"], act):
                self.brought.append(self._numbers["acts", number])
                for table, row in theirs.written[number]:
                    if table.name in ours.tables and not self._add(ours.tables[table.name], row):
                        self.left[table.name] += 1

    def _pair_rows(self, there: int, here: int) -> None:
        pairs = zip(self._theirs.written[there], self._ours.written[here], strict=True)
        for (table, row), (_, own) in pairs:
            if not table.serial:
                continue
            self._numbers[table.name, row[table.serial]] = own[table.serial]
            later = FILLED_LATER.get(table.name, ())
            if later and own[later[0]] is None and row[later[0]] is not None:
                settings = ", ".join(f"{column} = ?" for column in later)
                query = f"UPDATE {table.name} SET {settings} WHERE {table.serial} = ?"
                self._db.execute(query, [*(row[column] for column in later), own[table.serial]])
                self.added[table.name] += 1

    def _add_loose_rows(self, table: RecordTable) -> None:
        own = {self._ours.essence(table, row): row for row in self._ours.rows[table.name]}
        for row in self._theirs.rows[table.name]:
            if same := own.get(self._theirs.essence(table, row)):
                if table.serial:
                    self._numbers[table.name, row[table.serial]] = same[table.serial]
            elif self._add(table, row):
                self.added[table.name] += 1
                if is_of_events(table) or table.name == "sheets":
                    self.rows_brought.append((table.name, [row[name] for name in table.columns]))
            elif table.name not in _OURS_COUNTS:
                self.left[table.name] += 1
        if self.added[table.name] and is_of_events(table):
            put_in_order(self._db, table)

    def _add(self, table: RecordTable, row: StoredRow) -> bool:
        """False if it refers to a row that is not here, or another has its key."""
        values = []
        for column in table.columns:
            value, target = row[column], table.references.get(column)
            # A sheet is referred to by its code, which is the same in both.
            if target and isinstance(value, int):
                if (target, value) not in self._numbers:
                    return False
                value = self._numbers[target, value]
            values.append(value)
        cursor = self._db.execute(table.insertion, values)
        if cursor.rowcount and table.serial and cursor.lastrowid:
            self._numbers[table.name, row[table.serial]] = cursor.lastrowid
        return bool(cursor.rowcount)

    def _acts_here(self, acts: list[int]) -> list[int] | None:
        numbers = [self._numbers.get(("acts", act), 0) for act in acts]
        return numbers if all(numbers) else None

    def _add_solutions(self) -> None:
        """So that a key which the other copy corrected is not solved again by another version."""
        for row in self._theirs.rows["rekeyed_solutions"]:
            if (acts := self._acts_here([*map(int, row["acts"].split())])) is not None:
                renumbered = row | {"acts": " ".join(map(str, acts))}
                self._add(self._ours.tables["rekeyed_solutions"], renumbered)

    def add_kept_marks(self) -> None:
        """A sheet that only the other copy has marked keeps the marks that it was given there."""
        inputs, remark = kept_marks.read_inputs(self._db, None), kept_marks.latest_remark(self._db)
        had = {
            (row["sheet"], row["remark"], row["inputs"]) for row in self._ours.rows["kept_marks"]
        }
        rows = []
        for row in self._theirs.rows["kept_marks"]:
            kept = KeptMarks(row["sheet"], remark, row["inputs"], row["marks"])
            then = kept.sheet_inputs()
            rekeys = self._acts_here([*then.rekeys])
            since = self._numbers.get(("acts", row["remark"])) if row["remark"] else 0
            if rekeys is not None and since == remark and kept.sheet in inputs:
                kept = kept._replace(inputs=replace(then, rekeys=tuple(rekeys)).encoded())
                if kept.inputs == inputs[kept.sheet].encoded() and kept[:3] not in had:
                    rows.append(kept)
        kept_marks.add_kept(self._db, rows)
