"""Whether the exam is open in the browser, and what has happened to each sheet there."""

import secrets
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, get_args

from pauta.generator.variants import Student
from pauta.record.store import Record
from pauta.record.students import stored_student

OpeningStage = Literal["waiting", "open", "closed", "released"]
EventKind = Literal["hand-in", "extra-time", "absent"]
WHOLE_CLASS = ""


@dataclass(frozen=True, slots=True)
class Opening:
    stage: OpeningStage = "waiting"
    # When it closed, or is set to.
    closes_at: datetime | None = None
    # When it is set to open, if that was not at once.
    opens_at: datetime | None = None


@dataclass(frozen=True, slots=True)
class SheetEvent:
    kind: EventKind
    # A receipt, or minutes. It is empty if this takes back the last event of its kind.
    value: str
    by: str
    at: datetime


def read_openings(record: Record) -> dict[str, Opening]:
    """The whole class's, and then those of sections that were set since, oldest first."""
    query = """SELECT section, stage, closes_at, opens_at FROM openings
        WHERE number >= (SELECT ifnull(max(number), 0) FROM openings WHERE section = '')
        ORDER BY number"""
    found = {WHOLE_CLASS: Opening()}
    for section, stage, *times in record.db.execute(query):
        found.pop(section, None)
        found[section] = Opening(stage, *(time and datetime.fromisoformat(time) for time in times))
    return found


def add_opening(record: Record, section: str, opening: Opening, by: str, at: datetime) -> None:
    closes_at, opens_at = (
        time and time.isoformat() for time in (opening.closes_at, opening.opens_at)
    )
    row = (opening.stage, closes_at, by, at.isoformat(), section, opens_at)
    record.db.execute("INSERT INTO openings VALUES (NULL, ?, ?, ?, ?, ?, ?)", row)


def holder_on_roster(record: Record, sheet: str) -> Student:
    """Whoever sits this sheet, with their row of the roster. It is quicker than the seating."""
    query = """SELECT student, name, details FROM sheets WHERE code = :sheet OR student = (
            SELECT student FROM bindings WHERE sheet = :sheet AND act IN standing
            ORDER BY number DESC LIMIT 1)
        ORDER BY code = :sheet LIMIT 1"""
    return stored_student(*record.db.execute(query, {"sheet": sheet}).fetchone())


def read_events(record: Record, sheet: str | None = None) -> defaultdict[str, list[SheetEvent]]:
    """By sheet code, oldest first."""
    query = f"""SELECT sheet, kind, value, made_by, made_at FROM sheet_events
        WHERE kind IN {get_args(EventKind)} {"" if sheet is None else "AND sheet = :sheet"}
        ORDER BY number"""
    found = defaultdict(list)
    for code, kind, value, by, at in record.db.execute(query, {"sheet": sheet}):
        found[code].append(SheetEvent(kind, value, by, datetime.fromisoformat(at)))
    return found


def add_event(record: Record, sheet: str, event: SheetEvent) -> None:
    row = (sheet, event.kind, event.value, event.by, event.at.isoformat())
    record.db.execute("INSERT INTO sheet_events VALUES (NULL, ?, ?, ?, ?, ?)", row)


def signing_key(record: Record) -> bytes:
    """Made on first use and kept, so that students stay signed in when the server is restarted."""
    record.db.execute(
        "INSERT OR IGNORE INTO facts VALUES ('signing_key', ?)", (secrets.token_hex(32),)
    )
    query = "SELECT value FROM facts WHERE name = 'signing_key'"
    return bytes.fromhex(record.db.execute(query).fetchone()[0])
