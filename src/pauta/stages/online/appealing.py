"""A student appeals a box's mark with a note, and the instructor answers."""

from pathlib import Path

from pauta.errors import InputError
from pauta.grader.marks import BoxId
from pauta.record.online.appeals import Appeal, add_answer, add_appeal, read_appeals
from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change
from pauta.stages.changes.override import set_marks
from pauta.stages.online.invigilating import now
from pauta.translation import tr

LONGEST_NOTE = 1000
_MOST_FOR_A_BOX = 2


def may_appeal(box: BoxId, appeals: list[Appeal]) -> bool:
    """One at a time, and once more after an answer."""
    earlier = [appeal for appeal in appeals if appeal.box == box]
    return len(earlier) < _MOST_FOR_A_BOX and all(appeal.answer for appeal in earlier)


def appeals_in_class(record: Record) -> list[Appeal]:
    """Without those of a withdrawn student, or against a box that a swap took from the sheet."""
    if not (appeals := read_appeals(record)):
        return []
    exam, sheets = record.exam(), {sheet.code: sheet for sheet in record.sheets_before_rekeys()}
    return [
        appeal
        for appeal in appeals
        if (sheet := sheets.get(appeal.box[0])) and appeal.box[1:] in sheet.boxes(exam)
    ]


def appeal(record: Record, box: BoxId, note: str, by: str) -> bool:
    """False if that box takes no more appeals now."""
    if is_allowed := may_appeal(box, read_appeals(record, box[0])):
        add_appeal(record, box, note, by, now())
    return is_allowed


def answer_appeal(folder: Path, box: BoxId, answer: str, score: str, by: str) -> Change | None:
    """With a `score`, the box's mark is overridden too, and the answer is its reason."""
    if not answer:
        raise InputError(tr("the appeal has no answer."), tr("The student will read it."))
    with open_record(folder) as record:
        appeals = read_appeals(record, box[0])
    if not any(appeal.box == box and not appeal.answer for appeal in appeals):
        cause = tr("someone has answered this appeal meanwhile.")
        raise InputError(cause, tr("Their answer is in the list of appeals."))
    made = set_marks(folder, {box: score}, answer, by) if score else None
    with open_record(folder, write=True) as record:
        add_answer(record, box, answer, by, now())
    return made
