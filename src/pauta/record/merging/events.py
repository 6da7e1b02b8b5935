"""The hand-ins, appeals and saves that merges brought. They are no acts, but go with an undo."""

import json
import sqlite3
from collections.abc import Iterable, Sequence

from pauta.record.storage.schema import RecordTable, tables_of


def is_of_events(table: RecordTable) -> bool:
    return table.name in ("sheet_events", "typings")


def add_merged_rows(
    db: sqlite3.Connection, merge: int, rows: Iterable[tuple[str, Sequence[object]]]
) -> None:
    """Each is its table's name and its values."""
    query = "INSERT INTO merged_rows VALUES (?, ?, ?)"
    db.executemany(query, ((merge, name, json.dumps(values)) for name, values in rows))


def settle_merged_rows(db: sqlite3.Connection) -> None:
    """Leaves in their tables only those that a standing merge brought."""
    query = (
        "SELECT content, max(merge IN standing) FROM merged_rows WHERE name = ? GROUP BY content"
    )
    for table in filter(is_of_events, tables_of(db)):
        is_this = " AND ".join(f"{column} = ?" for column in table.columns)
        for content, stands in db.execute(f"{query} ORDER BY min(rowid)", (table.name,)).fetchall():
            values = json.loads(content)
            db.execute(f"DELETE FROM {table.name} WHERE {is_this}", values)
            if stands:
                db.execute(table.insertion, values)
        put_in_order(db, table)


def sheets_brought(db: sqlite3.Connection, merge: int) -> set[str]:
    """Their codes. They stay, since they may have been printed and handed out."""
    query = "SELECT content FROM merged_rows WHERE merge = ? AND name = 'sheets'"
    return {json.loads(content)[0] for (content,) in db.execute(query, (merge,))}


def put_in_order(db: sqlite3.Connection, table: RecordTable) -> None:
    """The latest row counts, so that must be the one that happened last."""
    query = f"SELECT {', '.join(table.columns)} FROM {table.name} ORDER BY made_at, rowid"
    rows = db.execute(query).fetchall()
    db.execute(f"DELETE FROM {table.name}")
    db.executemany(table.insertion, rows)
