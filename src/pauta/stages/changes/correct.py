"""Putting right an answer that was entered wrongly."""

from collections.abc import Sequence
from pathlib import Path

from pauta.grader.marks import Answer, BoxId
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
    return correct_boxes(Path(folder), [named_box(Path(folder), student, box)], answer, reason, by)


def correct_boxes(
    folder: Path, boxes: Sequence[BoxId], text: str, reason: str, by: str | None
) -> Change:
    """Gives several boxes one corrected answer, in one act. Each is marked on its own sheet."""
    corrected = Answer(str(text).strip() or "-")

    def make(record: Record) -> int | None:
        if all(standing_answer(record, box) == corrected for box in boxes):
            return None
        act = record.ledger.begin(CORRECTION, reason.strip(), by)
        record.ledger.add_entries(act, [Entry(*box, corrected, CORRECTION) for box in boxes])
        return act

    return change(folder, make, only={code for code, _, _ in boxes})
