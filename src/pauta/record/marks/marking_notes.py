"""The marking notes that were made while marking, and the boxes that notes are on."""

import json
import sqlite3
from collections.abc import Sequence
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


class Annotation(NamedTuple):
    act: int
    box: BoxId
    names: Sequence[str]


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


def add_annotation(db: sqlite3.Connection, annotation: Annotation) -> None:
    row = (annotation.act, *annotation.box, json.dumps(list(annotation.names)))
    db.execute("INSERT INTO applied_notes VALUES (NULL, ?, ?, ?, ?, ?)", row)


def read_annotations(db: sqlite3.Connection) -> dict[BoxId, Annotation]:
    """Each box's latest that stands."""
    query = """SELECT act, sheet, position, step, names FROM applied_notes
        WHERE act IN standing ORDER BY number"""
    return {row[1:4]: Annotation(row[0], row[1:4], json.loads(row[4])) for row in db.execute(query)}


def latest_overrides(db: sqlite3.Connection) -> dict[BoxId, tuple[int, bool]]:
    """For each box that has had notes: the act that last set its mark, and whether notes did."""
    query = """SELECT sheet, position, step, act, act IN (SELECT act FROM applied_notes)
        FROM overrides WHERE act IN standing AND sheet IN (SELECT sheet FROM applied_notes)
        ORDER BY number"""
    return {row[:3]: (row[3], bool(row[4])) for row in db.execute(query)}
