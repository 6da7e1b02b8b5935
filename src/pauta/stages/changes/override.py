"""Setting a mark by hand."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from pauta.errors import InputError
from pauta.grader.kinds.by_hand import share_of_mark
from pauta.grader.marks import BoxId
from pauta.language import fold
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.descriptions import points_shown
from pauta.stages.changes.naming import (
    named_box,
    standing_answer,
)
from pauta.stages.changes.titles import box_shown
from pauta.templates.problem import Problem
from pauta.translation import in_browser, tr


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
        raise InputError(
            tr("an override needs a reason."),
            tr("The student will read it.")
            if in_browser()
            else tr("The student will read it. Add --reason."),
        )

    def make(record: Record) -> int:
        act = record.ledger.begin("override", reason.strip(), by)
        exam, standing = record.exam(), record.ledger.overrides()
        for (box, score), problem in zip(
            scores.items(), problems_to_mark(record, scores), strict=True
        ):
            _, position, step = box
            if score is None and box not in standing:
                shown = box_shown(exam, position, step)
                raise InputError(tr("{box} has no override to lift.", box=shown))
            points = None if score is None else _points(score, problem.boxes[step])
            record.ledger.add_override(act, box, points, standing_answer(record, box).text)
        return act

    return change(folder, make, only={code for code, _, _ in scores})


def problems_to_mark(record: Record, boxes: Iterable[BoxId]) -> list[Problem]:
    """Each box's problem. It refuses a box whose mark a person cannot set."""
    exam, keys, problems = record.exam(), record.keys(), []
    sheets = {sheet.code: sheet for sheet in record.sheets_before_rekeys()}
    for code, position, step in boxes:
        # Since the page was loaded, its student may have been withdrawn or swapped.
        if code not in sheets or (position, step) not in sheets[code].boxes(exam):
            raise InputError(tr("there is no such box."), tr("Reload the page."))
        problem = exam.problem_at(position, sheets[code].variants[position - 1].problem)
        if any(step in key.voids for key in keys.get((position, problem.id), ())[:1]):
            fix = tr("Undo the change that voided it. The history has its number.")
            shown = box_shown(exam, position, step)
            raise InputError(tr("{box} is void, so it has no mark to set.", box=shown), fix)
        problems.append(problem)
    return problems


def _points(score: float | str, most: float) -> float:
    share = share_of_mark(fold(score) if isinstance(score, str) else f"{score:.12f}", most)
    if share is None:
        fix = tr("Give points from 0 to {most}, or a percentage.", most=points_shown(most))
        raise InputError(tr("'{score}' is not a mark for this box.", score=score), fix)
    return share * most
