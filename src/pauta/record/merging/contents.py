"""Everything in one copy of a record, with each act known by what it did and not by its number."""

import hashlib
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from pauta.record.storage.schema import RecordTable, sql_name, tables_of

StoredRow = dict[str, Any]
# A recogniser fills these in after the act.
FILLED_LATER = {"scanned_boxes": ("reading", "confident")}
# A merge may rename the table that these rows came in.
FROM_A_FILE = ("answers", "bindings")


class CopyContents:
    def __init__(self, db: sqlite3.Connection, with_pictures: bool = True) -> None:
        """Comparing needs no pictures, since a page is known by its file's digest."""
        self.tables = {table.name: table for table in tables_of(db)}
        self.rows = {name: _rows(db, table, with_pictures) for name, table in self.tables.items()}
        self.acts = {row["number"]: row for row in self.rows["acts"]}
        # By act, the rows that it wrote, each with its table.
        self.written: dict[int, list[tuple[RecordTable, StoredRow]]] = defaultdict(list)
        # The tables whose rows belong to acts.
        self.of_acts: set[str] = set()
        self._numbered: dict[tuple[str, int], tuple[int | None, object]] = {}
        for table in self.tables.values():
            if table.name not in ("acts", "merged_acts", "merged_rows"):
                self._sort_rows(table)
        self.identities = self._identities()
        merges = defaultdict(list)
        for row in self.rows["merged_acts"]:
            merges[row["brought"]].append(self.acts[row["merge"]]["undone"])
        # A merge that was undone leaves its acts in the record, as if they had never come.
        self.set_aside = {act for act, undone in merges.items() if all(undone)}
        self.known = {name for act, name in self.identities.items() if act not in self.set_aside}

    def essence(self, table: RecordTable, row: StoredRow) -> tuple[object, ...]:
        """What a row says, whatever numbers its copy gave to it and to others."""
        values, passed_over = [], (*table.blobs, *FILLED_LATER.get(table.name, ()))
        passed_over += ("file",) * (table.name in FROM_A_FILE)
        for column in table.columns:
            value, target = row[column], table.references.get(column, "")
            if target != "acts" and column not in passed_over:
                value = self._numbered.get((target, value), (None, value))[1] if target else value
                values.append(value)
        return tuple(values)

    def rename_file(self, old: str, new: str) -> None:
        for row in (row for table in FROM_A_FILE for row in self.rows[table]):
            if row["file"] == old:
                row["file"] = new

    def counting(self, table: str, key: Sequence[str]) -> dict[tuple[Any, ...], StoredRow]:
        """The latest row whose act stands, for each value of these columns."""
        standing = (row for row in self.rows[table] if not self.acts[row["act"]]["undone"])
        return {tuple(row[column] for column in key): row for row in standing}

    def _sort_rows(self, table: RecordTable) -> None:
        to_acts = table.columns_to("acts")
        parents = [(at, name) for at, name in table.references.items() if name in self.of_acts]
        if to_acts or parents:
            self.of_acts.add(table.name)
        is_referred_to = any(other.columns_to(table.name) for other in self.tables.values())
        for row in self.rows[table.name]:
            act = None
            if to_acts:
                act = row[to_acts[0]]
            elif parents:
                act = self._numbered[parents[0][1], row[parents[0][0]]][0]
            if act is not None:
                self.written[act].append((table, row))
            if table.serial and is_referred_to:
                self._numbered[table.name, row[table.serial]] = act, self.essence(table, row)

    def _identities(self) -> dict[int, str]:
        identities: dict[int, str] = {}
        seen = Counter[str]()
        for number, act in self.acts.items():
            heading = [act[column] for column in ("kind", "reason", "made_by", "made_at")]
            rows = [(table.name, self.essence(table, row)) for table, row in self.written[number]]
            described = ascii((heading, identities.get(act["undoes"]), rows))
            digest = hashlib.sha256(described.encode()).hexdigest()
            # One person may do the same thing twice within a second.
            seen[digest] += 1
            identities[number] = f"{digest} {seen[digest]}"
        return identities


def _rows(db: sqlite3.Connection, table: RecordTable, with_pictures: bool) -> list[StoredRow]:
    names = [*filter(None, [table.serial]), *table.columns]
    skipped = () if with_pictures or table.name == "attachments" else table.blobs
    columns = ["NULL" if name in skipped else sql_name(name) for name in names]
    query = f"SELECT {', '.join(columns)} FROM {sql_name(table.name)} ORDER BY rowid"
    return [dict(zip(names, row, strict=True)) for row in db.execute(query)]
