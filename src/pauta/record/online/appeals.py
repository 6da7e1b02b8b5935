"""Students' appeals against a box's mark, and the answers to them."""

import json
from dataclasses import dataclass, replace
from datetime import datetime

from pauta.grader.marks import BoxId
from pauta.record.store import Record

_APPEAL, _ANSWER = "appeal", "appeal-answer"


@dataclass(frozen=True, slots=True)
class Appeal:
    box: BoxId
    note: str
    at: datetime
    answer: str = ""
    answered_by: str = ""


def read_appeals(record: Record, sheet: str | None = None) -> list[Appeal]:
    """Oldest first."""
    query = """SELECT sheet, kind, value, made_by, made_at FROM sheet_events
        WHERE kind IN (?, ?) AND sheet = ifnull(?, sheet) ORDER BY made_at, number"""
    appeals: list[Appeal] = []
    for code, kind, value, by, at in record.db.execute(query, (_APPEAL, _ANSWER, sheet)):
        position, step, text = json.loads(value)
        box = (code, position, step)
        if kind == _APPEAL:
            appeals.append(Appeal(box, text, datetime.fromisoformat(at)))
            continue
        appeals = [
            replace(appeal, answer=text, answered_by=by)
            if appeal.box == box and not appeal.answer
            else appeal
            for appeal in appeals
        ]
    return appeals


def add_appeal(record: Record, box: BoxId, note: str, by: str, at: datetime) -> None:
    _add(record, _APPEAL, box, note, by, at)


def add_answer(record: Record, box: BoxId, answer: str, by: str, at: datetime) -> None:
    """It answers whichever appeal against that box is waiting."""
    _add(record, _ANSWER, box, answer, by, at)


def _add(record: Record, kind: str, box: BoxId, text: str, by: str, at: datetime) -> None:
    row = (box[0], kind, json.dumps([*box[1:], text]), by, at.isoformat())
    record.db.execute("INSERT INTO sheet_events VALUES (NULL, ?, ?, ?, ?, ?)", row)
