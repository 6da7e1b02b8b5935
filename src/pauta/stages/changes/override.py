"""Setting a mark by hand."""

from collections.abc import Mapping
from pathlib import Path

from pauta.errors import InputError
from pauta.grader.kinds.by_hand import share_of_mark
from pauta.grader.marks import BoxId
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.naming import (
    named_box,
    standing_answer,
)


def override(
    folder: str | Path,
    student: str,
    box: str,
    score: float | str | None,
    *,
    reason: str,
    by: str | None = None,
) -> Change:
    """Sets one box's mark, in points or like "50%", whatever its answer. None lifts an override."""
    return set_marks(Path(folder), {named_box(Path(folder), student, box): score}, reason, by)


def set_marks(
    folder: Path, scores: Mapping[BoxId, float | str | None], reason: str, by: str | None = None
) -> Change:
    """Overrides several boxes in one act."""
    if not reason.strip():
        raise InputError("an override needs a reason.", "The student will read it. Add --reason.")

    def make(record: Record) -> int:
        act = record.ledger.begin("override", reason.strip(), by)
        exam, keys, standing = record.exam(), record.keys(), record.ledger.overrides()
        sheets = {sheet.code: sheet for sheet in record.sheets_before_rekeys()}
        for box, score in scores.items():
            code, position, step = box
            problem = exam.problem_at(position, sheets[code].variants[position - 1].problem)
            if score is None and box not in standing:
                raise InputError(f"{position}.{step} has no override to lift.")
            if any(step in key.voids for key in keys.get((position, problem.id), ())[:1]):
                fix = "Undo the rekey that voided it: 'pauta history' has its number."
                raise InputError(f"{position}.{step} is void, so it has no mark to set.", fix)
            points = None if score is None else _points(score, problem.boxes[step])
            record.ledger.add_override(act, box, points, standing_answer(record, box).text)
        return act

    return change(folder, make, only={code for code, _, _ in scores})


def _points(score: float | str, most: float) -> float:
    share = share_of_mark(fold(score) if isinstance(score, str) else f"{score:.12f}", most)
    if share is None:
        fix = f"Give points from 0 to {plain_points(most, 'en')}, or a percentage."
        raise InputError(f"'{score}' is not a mark for this box.", fix)
    return share * most
