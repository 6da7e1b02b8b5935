"""Opening the record's file, its tables, and its format version."""

import datetime
import itertools
import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from pauta.errors import MachineError, PautaError, Place, RecordError
from pauta.files.atomic import unwritable, write_whole

FILE_NAME = "exam.sqlite"
FORMAT = 1
_APPLICATION_ID = int.from_bytes(b"PAUT")
_TABLES = Path(__file__).parent / "tables"
_CHECKED: set[Path] = set()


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
    with connected(folder, create) as connection, transaction_on(connection, folder, write, create):
        yield connection


@contextmanager
def connected(folder: Path, create: bool = False) -> Iterator[sqlite3.Connection]:
    """It holds no lock between its transactions."""
    if create:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(folder, error) from None
    elif not has_record(folder):
        fix = "Name the folder that 'pauta generate' wrote with --out."
        raise RecordError(f"there is no {FILE_NAME} in this folder.", fix, Place(str(folder)))
    with _connection(folder / FILE_NAME) as connection:
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA cache_size = -32000")  # In kB, and only as needed.
        yield connection


@contextmanager
def transaction_on(
    connection: sqlite3.Connection, folder: Path, write: bool, create: bool = False
) -> Iterator[None]:
    path = folder / FILE_NAME
    try:
        with connection:
            connection.execute("BEGIN IMMEDIATE" if write or create else "BEGIN")
            if create:
                _create_tables(connection)
            _check_format(connection, path)
            _check_is_whole(connection, path)
            yield
    except json.JSONDecodeError:
        raise _damaged("an entry in it cannot be read", Place(str(path))) from None
    except sqlite3.Error as error:
        raise _explained(error, Place(str(path))) from None


def write_backup(folder: Path, content: bytes) -> Path:
    """Keeps a dated copy of the record."""
    stem = f"exam-{datetime.datetime.now():%Y%m%d-%H%M%S}"
    names = (f"{stem}{f'-{count}' if count > 1 else ''}.sqlite" for count in itertools.count(1))
    copy = next(each for name in names if not (each := folder / "backups" / name).exists())
    write_whole(copy, content)
    return copy


@contextmanager
def _connection(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path, timeout=20, isolation_level=None)) as connection:
            yield connection
    except sqlite3.Error as error:
        raise _explained(error, Place(str(path))) from None


def _create_tables(connection: sqlite3.Connection) -> None:
    # A statement at a time, since executescript would commit the transaction.
    for file in sorted(_TABLES.glob("*.sql")):
        statement = ""
        for line in file.read_text(encoding="utf-8").splitlines(keepends=True):
            statement += line
            if sqlite3.complete_statement(statement):
                connection.execute(statement)
                statement = ""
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


def _check_is_whole(connection: sqlite3.Connection, path: Path) -> None:
    """Once in a run, since it reads every page, and a server opens the record at each request."""
    if path.absolute() not in _CHECKED:
        if connection.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
            raise _damaged("some of its pages are corrupt", Place(str(path)))
        _CHECKED.add(path.absolute())


def _explained(error: sqlite3.Error, place: Place) -> PautaError:
    name = getattr(error, "sqlite_errorname", "")
    if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return MachineError(
            "the record is in use.", "Close the other program and try again.", place
        )
    if name.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "SQLITE_CANTOPEN")):
        fix = "Check the folder's permissions and the disk's free space. Nothing was changed."
        return MachineError(f"the record cannot be used ({error}).", fix, place)
    return _damaged(str(error), place)


def _damaged(why: str, place: Place) -> RecordError:
    fix = "Restore it from backups/, or from your synced folder's history. It has not been touched."
    return RecordError(f"the record is damaged ({why}).", fix, place)
