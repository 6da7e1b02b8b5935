"""Telling a user why a record cannot be used."""

import sqlite3
from pathlib import Path

from pauta.errors import MachineError, PautaError, Place, RecordError

RESTORE = (
    "It has not been touched. Put an earlier copy in its place, under the same name: "
    "from backups/, or from your synced folder's history."
)


def damaged(path: Path, why: str) -> RecordError:
    return RecordError(f"the record is damaged ({why}).", RESTORE, Place(str(path)))


def explained(path: Path, error: sqlite3.Error) -> PautaError:
    name, place = getattr(error, "sqlite_errorname", ""), Place(str(path))
    if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        fix = "Close the other program and try again."
        return MachineError("the record is in use.", fix, place)
    if name.startswith("SQLITE_READONLY"):
        fix = "Allow writing to it and to its folder, or work on a copy of the folder."
        return MachineError("the record is read-only, so it was not changed.", fix, place)
    if name.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_PERM")):
        fix = "Check the disk's free space and the folder's permissions, and run the command again."
        if (journal := path.with_name(f"{path.name}-journal")).exists():
            fix += f" Keep {journal.name} beside the record: the next command needs it."
        return MachineError(f"the record cannot be used ({error}).", fix, place)
    return damaged(path, str(error))
