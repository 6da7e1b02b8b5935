"""Putting right an answer that was entered wrongly."""

from pathlib import Path

from pauta.grader.marks import Answer
from pauta.record.ledger import CORRECTION, Entry
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.naming import named_box, standing_answer


def correct(
    folder: str | Path,
    student: str,
    box: str,
    answer: str,
    *,
    reason: str = "",
    by: str | None = None,
) -> Change:
    """Puts right an answer that was mistyped or misread. It is then marked like any other."""
    found = named_box(Path(folder), student, box)
    corrected = Answer(str(answer).strip() or "-")

    def make(record: Record) -> int | None:
        if standing_answer(record, found) == corrected:
            return None
        act = record.ledger.begin(CORRECTION, reason.strip(), by)
        record.ledger.add_entries(act, [Entry(*found, corrected, CORRECTION)])
        return act

    return change(Path(folder), make, only={found[0]})
