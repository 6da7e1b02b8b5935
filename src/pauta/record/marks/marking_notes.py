"""The marking notes that were made while marking, and the boxes that notes are on."""

import json
import sqlite3
from collections.abc import Collection
from typing import NamedTuple

from pauta.grader.marking_notes import MarkingNote, StepId
from pauta.grader.marks import BoxId

# The kinds of act: making, changing or removing a note; and putting notes on a box.
NOTE, ANNOTATION = "note", "annotation"


class NoteEdit(NamedTuple):
    act: int
    step: StepId
    note: MarkingNote
    is_removal: bool


def add_edit(db: sqlite3.Connection, edit: NoteEdit) -> None:
    note = edit.note
    row = (edit.act, *edit.step, note.name, note.share, note.comment, edit.is_removal)
    db.execute("INSERT INTO marking_notes VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)", row)


def read_edits(db: sqlite3.Connection) -> list[NoteEdit]:
    """Those that stand, oldest first."""
    query = """SELECT act, position, problem, step, name, share, comment, removed
        FROM marking_notes WHERE act IN standing ORDER BY number"""
    return [
        NoteEdit(row[0], row[1:4], MarkingNote(*row[4:7]), bool(row[7]))
        for row in db.execute(query)
    ]


def add_annotation(db: sqlite3.Connection, act: int, box: BoxId, names: Collection[str]) -> None:
    """`names` are all the notes that are on the box from now on."""
    row = (act, *box, json.dumps(sorted(names)))
    db.execute("INSERT INTO applied_notes VALUES (NULL, ?, ?, ?, ?, ?)", row)


def read_annotations(db: sqlite3.Connection) -> dict[BoxId, dict[str, int]]:
    """For each box that has had notes, the names of those on it, with the act that put each."""
    query = """SELECT act, sheet, position, step, names FROM applied_notes
        WHERE act IN standing ORDER BY number"""
    found: dict[BoxId, dict[str, int]] = {}
    for row in db.execute(query):
        earlier = found.get(row[1:4], {})
        found[row[1:4]] = {name: earlier.get(name, row[0]) for name in json.loads(row[4])}
    return found


def latest_overrides(db: sqlite3.Connection) -> dict[BoxId, tuple[int, bool]]:
    """For each box that has had notes: the act that last set its mark, and whether notes did."""
    query = """SELECT sheet, position, step, act, act IN (SELECT act FROM applied_notes)
        FROM overrides WHERE act IN standing AND sheet IN (SELECT sheet FROM applied_notes)
        ORDER BY number"""
    return {row[:3]: (row[3], bool(row[4])) for row in db.execute(query)}
