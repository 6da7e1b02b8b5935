"""The record's tables, and bringing a record of an earlier format up to date.

`tables/` is format 1 and never changes. `migrations/N.sql` makes format N from the one before. A
new record goes through them all too, so that it is the same as an old one that was migrated.
"""

import sqlite3
from collections.abc import Iterable
from pathlib import Path

from pauta.errors import Place, RecordError
from pauta.record.marks.kept_marks import keep_marks_of_format_1
from pauta.record.storage.integrity import check_is_whole
from pauta.translation import tr

_APPLICATION_ID = int.from_bytes(b"PAUT")
_TABLES = sorted(Path(__file__).parent.glob("tables/*.sql"))
_MIGRATIONS = sorted(
    Path(__file__).parent.glob("migrations/*.sql"), key=lambda file: int(file.stem)
)
FORMAT = 1 + len(_MIGRATIONS)


def create_tables(db: sqlite3.Connection) -> None:
    db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    _run(db, [*_TABLES, *_MIGRATIONS])


def format_of(db: sqlite3.Connection, path: Path) -> int:
    """A file that this version cannot use is refused."""
    version: int = db.execute("PRAGMA user_version").fetchone()[0]
    if db.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID or version < 1:
        raise RecordError(
            tr("this is not a Pauta record."), tr("Use another folder."), Place(str(path))
        )
    if version > FORMAT:
        cause = tr(
            "this record has format {version}, and this Pauta reads up to {format}.",
            version=version,
            format=FORMAT,
        )
        fix = tr("Upgrade Pauta. The record has not been touched.")
        raise RecordError(cause, fix, Place(str(path)))
    return version


def migrate(db: sqlite3.Connection, path: Path) -> None:
    """Within the caller's transaction. A damaged record is refused."""
    version = format_of(db, path)
    _run(db, _MIGRATIONS[version - 1 :])
    check_is_whole(db, path)
    if version == 1:
        keep_marks_of_format_1(db)


def _run(db: sqlite3.Connection, scripts: Iterable[Path]) -> None:
    # A statement at a time, since executescript would commit the transaction.
    for script in scripts:
        statement = ""
        for line in script.read_text(encoding="utf-8").splitlines(keepends=True):
            statement += line
            if sqlite3.complete_statement(statement):
                db.execute(statement)
                statement = ""
    db.execute(f"PRAGMA user_version = {FORMAT}")
