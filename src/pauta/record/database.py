"""Opening the record's file, its tables, and its format version."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from pauta.errors import MachineError, PautaError, Place, RecordError
from pauta.files.atomic import unwritable

FILE_NAME = "exam.sqlite"
FORMAT = 1
_APPLICATION_ID = int.from_bytes(b"PAUT")
_TABLES = (
    "CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    # The exam file is the source named ''. A problem is named as the exam file names it.
    "CREATE TABLE sources (name TEXT PRIMARY KEY, file TEXT NOT NULL, text TEXT NOT NULL)",
    """CREATE TABLE attachments (
        source TEXT NOT NULL REFERENCES sources, name TEXT NOT NULL, content BLOB NOT NULL,
        PRIMARY KEY (source, name))""",
    """CREATE TABLE sheets (
        number INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE,
        student TEXT UNIQUE, name TEXT NOT NULL, details TEXT NOT NULL)""",
    """CREATE TABLE variants (
        sheet TEXT NOT NULL REFERENCES sheets (code), position INTEGER NOT NULL,
        problem TEXT NOT NULL, given TEXT NOT NULL, steps TEXT NOT NULL,
        PRIMARY KEY (sheet, position))""",
    """CREATE TABLE printings (
        sheet TEXT PRIMARY KEY REFERENCES sheets (code), engine TEXT NOT NULL,
        pages INTEGER NOT NULL, layout TEXT NOT NULL)""",
    # Rows are only ever added: a box's answer is its latest row.
    """CREATE TABLE answers (
        number INTEGER PRIMARY KEY, sheet TEXT NOT NULL REFERENCES sheets (code),
        position INTEGER NOT NULL, step TEXT NOT NULL, text TEXT NOT NULL, doubt TEXT,
        file TEXT NOT NULL, entered_at TEXT NOT NULL, entered_by TEXT NOT NULL)""",
)


def has_record(folder: Path) -> bool:
    """A run that was cut short while making the record leaves a file with nothing in it."""
    path = folder / FILE_NAME
    if not path.is_file():
        return False
    with _connection(path) as connection:
        return bool(connection.execute("SELECT count(*) FROM sqlite_master").fetchone()[0])


@contextmanager
def transaction(
    folder: Path, write: bool = False, create: bool = False
) -> Iterator[sqlite3.Connection]:
    """Everything done inside is kept, or none of it is."""
    path = folder / FILE_NAME
    if create:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(folder, error) from None
    elif not has_record(folder):
        fix = "Name the folder that 'pauta generate' wrote with --out."
        raise RecordError(f"there is no {FILE_NAME} in this folder.", fix, Place(str(folder)))
    with _connection(path) as connection:
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("BEGIN IMMEDIATE" if write or create else "BEGIN")
        if create:
            _create_tables(connection)
        _check_format(connection, path)
        yield connection
        connection.execute("COMMIT")


@contextmanager
def _connection(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path, timeout=20, isolation_level=None)) as connection:
            yield connection
    except sqlite3.Error as error:
        raise _explained(error, Place(str(path))) from None


def _create_tables(connection: sqlite3.Connection) -> None:
    for table in _TABLES:
        connection.execute(table)
    connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {FORMAT}")


def _check_format(connection: sqlite3.Connection, path: Path) -> None:
    place = Place(str(path))
    if connection.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
        raise RecordError("this is not a Pauta record.", "Use another folder.", place)
    version = connection.execute("PRAGMA user_version").fetchone()[0]
    if version > FORMAT:
        cause = f"this record has format {version}, and this Pauta reads up to {FORMAT}."
        raise RecordError(cause, "Upgrade Pauta. The record has not been touched.", place)


def _explained(error: sqlite3.Error, place: Place) -> PautaError:
    name = getattr(error, "sqlite_errorname", "")
    if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return MachineError(
            "the record is in use.", "Close the other program and try again.", place
        )
    if name.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "SQLITE_CANTOPEN")):
        fix = "Check the folder's permissions and the disk's free space. Nothing was changed."
        return MachineError(f"the record cannot be used ({error}).", fix, place)
    fix = "Restore it from a backup. It has not been touched."
    return RecordError(f"the record is damaged ({error}).", fix, place)
