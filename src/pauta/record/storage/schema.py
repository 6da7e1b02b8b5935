"""The record's tables as SQLite describes them, for work that must cover every one."""

import sqlite3
from collections.abc import Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter


@dataclass(frozen=True)
class RecordTable:
    name: str
    # Without the serial number.
    columns: tuple[str, ...]
    # The column that numbers its rows, if any.
    serial: str | None
    # By column, the table that it refers to.
    references: Mapping[str, str]
    # The columns that hold a picture or a file.
    blobs: tuple[str, ...]

    @property
    def insertion(self) -> str:
        """It takes the values of the `columns`, and does nothing if another row has their key."""
        columns, blanks = ", ".join(map(sql_name, self.columns)), ", ".join("?" * len(self.columns))
        return f"INSERT OR IGNORE INTO {self.name} ({columns}) VALUES ({blanks})"

    def columns_to(self, table: str) -> list[str]:
        return [column for column, target in self.references.items() if target == table]


def tables_of(db: sqlite3.Connection) -> list[RecordTable]:
    """Each comes after those that it refers to."""
    query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
    tables = {name: _described(db, name) for (name,) in db.execute(query).fetchall()}
    needs = {name: set(table.references.values()) - {name} for name, table in tables.items()}
    return [tables[name] for name in TopologicalSorter(needs).static_order()]


def _described(db: sqlite3.Connection, table: str) -> RecordTable:
    columns = db.execute("SELECT name, type, pk FROM pragma_table_info(?)", (table,)).fetchall()
    keys = [(name, kind) for name, kind, is_key in columns if is_key]
    serial = keys[0][0] if len(keys) == 1 and keys[0][1] == "INTEGER" else None
    query = 'SELECT "from", "table" FROM pragma_foreign_key_list(?)'
    names = tuple(name for name, _, _ in columns if name != serial)
    return RecordTable(
        table,
        names,
        serial,
        dict(db.execute(query, (table,))),
        tuple(name for name, kind, _ in columns if kind == "BLOB"),
    )


def sql_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
