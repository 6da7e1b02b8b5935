"""Telling cheaply whether a record has changed, for a server that keeps what it read."""

from pauta.record.online.autosaves import ONLINE, TRANSCRIBED
from pauta.record.store import Record


def sheets_revision(record: Record) -> tuple[object, ...]:
    """Changes whenever the exam, its key or its sheets may have. Typing does not change it."""
    acts = "SELECT max(number) FROM acts WHERE kind NOT IN (?, ?)"
    sheets = "SELECT group_concat(access || student || name || details) FROM sheets"
    query = f"SELECT ({acts}), ({sheets})"
    return tuple(record.db.execute(query, (ONLINE, TRANSCRIBED)).fetchone())


def marks_revision(record: Record) -> tuple[object, ...]:
    """Changes whenever a mark, or how far a sheet has got, may have."""
    # A box that is typed again, or read by the recogniser, makes no new act.
    query = """SELECT (SELECT count(*) FROM acts), (SELECT max(number) FROM typings),
        (SELECT count(reading) FROM scanned_boxes), (SELECT count(*) FROM sheet_events),
        (SELECT count(*) FROM openings)"""
    return *sheets_revision(record), *record.db.execute(query).fetchone()
