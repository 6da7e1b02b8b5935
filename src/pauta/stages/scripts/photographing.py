"""The photographs of their working that a student attaches while answering online."""

import hashlib
from datetime import datetime

from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer
from pauta.record.ledger import Entry
from pauta.record.online.autosaves import ONLINE, Autosave, counting_entry, keep_autosave
from pauta.record.scanned import PageOrigin, PartStart, WorkingPage
from pauta.record.script_pages import (
    KeptWorking,
    add_working,
    erase_picture,
    photographs_ever_sent,
    read_working,
)
from pauta.record.store import Record
from pauta.stages.online.invigilating import standing_of
from pauta.stages.paper.answers import UNREAD
from pauta.templates.answer_forms import HandMark
from pauta.templates.exam import Exam
from pauta.translation import tr, trn

MOST_FOR_A_PROBLEM = 4
# So that nobody can fill the disk by attaching and removing for ever.
_MOST_EVER = 200


def photographs_of(record: Record, code: str) -> list[KeptWorking]:
    own = (page for page in read_working(record.db, code) if page.kind == "photograph")
    return [page for page in own if not page.is_decided or page.given_to == code]


def refusal_at(record: Record, code: str, at: datetime) -> str:
    """Why the student may not change their photographs now, if they may not."""
    if standing_of(record, code, at).phase != "open":
        return tr("The exam takes no more photographs from you.")
    return ""


def add_photograph(
    record: Record, exam: Exam, sheet: Sheet, position: int, picture: bytes, at: datetime
) -> str:
    """Gives why it was refused, if it was. `at` is when it arrived."""
    code, digest = sheet.code, hashlib.sha256(f"{sheet.code} {position}".encode() + picture)
    own = [page for page in photographs_of(record, code) if page.starts[0].position == position]
    if any(page.origin.digest == digest.hexdigest() for page in own):
        return ""  # A page sends it again when the reply was lost.
    if refusal := refusal_at(record, code, at):
        return refusal
    if len(own) >= MOST_FOR_A_PROBLEM:
        return trn(
            "A problem takes {count} photograph at most. Remove it first.",
            "A problem takes {count} photographs at most. Remove one first.",
            MOST_FOR_A_PROBLEM,
        )
    if (sent := photographs_ever_sent(record.db, code)) >= _MOST_EVER:
        return tr("The exam takes no more photographs from you.")
    _await_a_marker(record, exam, sheet, position, at)
    act = record.ledger.begin(ONLINE, f"sheet {code}: photograph {sent + 1}", sheet.student.id)
    page = WorkingPage("photograph", picture, code, starts=(PartStart(position, 0, 0.0),))
    add_working(record.db, act, PageOrigin(digest.hexdigest(), sent + 1, 0, ""), page)
    return ""


def remove_photograph(record: Record, code: str, number: int, at: datetime) -> str:
    """Gives why it was refused, if it was."""
    if not (refusal := refusal_at(record, code, at)):
        for page in photographs_of(record, code):
            if page.number == number:
                erase_picture(record.db, page.origin)
    return refusal


def _await_a_marker(record: Record, exam: Exam, sheet: Sheet, position: int, at: datetime) -> None:
    """Or the diagram of a student who typed nothing in that problem would count as blank."""
    boxes = [
        (sheet.code, *place)
        for place, step in sheet.boxes(exam).items()
        if place[0] == position and isinstance(step.form, HandMark)
    ]
    if empty := [
        box
        for box in boxes
        if not (held := counting_entry(record, box)) or held.answer == Answer("")
    ]:
        act = record.ledger.begin(ONLINE, f"sheet {sheet.code}", sheet.student.id)
        record.ledger.add_entries(act, [Entry(*box, UNREAD, ONLINE) for box in empty])
        keep_autosave(record, Autosave(empty[0], "", sheet.student.id, at))
