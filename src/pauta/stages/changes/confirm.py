"""Accepting the scores suggested for free text."""

from pathlib import Path

from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.naming import box_named, class_sheet, step_named
from pauta.stages.changes.review import pending_reviews
from pauta.stages.marking.marked import marked_class


def confirm(
    folder: str | Path,
    student: str | None = None,
    box: str | None = None,
    *,
    apply: bool = True,
    reason: str = "",
    by: str | None = None,
) -> Change:
    """Gives free text its suggested score: everywhere, or for one student, one box, or both."""
    folder = Path(folder)
    with open_record(folder) as record:
        exam, sheet = record.exam(), class_sheet(record, student) if student else None
    marked = marked_class(folder, {sheet.code} if sheet else None)
    pending = pending_reviews(marked)
    if box and sheet:
        wanted = box_named(exam, sheet, box)
        pending = {place: review for place, review in pending.items() if place == wanted}
    elif box:
        # Under `one_of`, another problem may have a step of the same name.
        position, problem, step = step_named(exam, box)
        takers = (one for one in marked.sheets if one.variants[position - 1].problem == problem.id)
        boxes = [(taker.code, position, step) for taker in takers]
        pending = {place: pending[place] for place in boxes if place in pending}
    suggested = {place: review for place, review in pending.items() if review.suggested is not None}

    def make(record: Record) -> int | None:
        if not suggested:
            return None
        act = record.ledger.begin("confirm", reason.strip(), by)
        for place, review in suggested.items():
            record.ledger.add_override(act, place, review.suggested, review.answer)
        return act

    return change(folder, make, only={code for code, _, _ in suggested}, apply=apply)
