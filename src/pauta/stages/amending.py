"""A person's word on one student's paper: a mark, a corrected answer, a confirmed suggestion."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.errors import InputError
from pauta.grader.by_people import share_of_mark
from pauta.grader.marks import Answer, Box
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.record.ledger import CORRECTION, Entry
from pauta.record.store import Record, open_record
from pauta.stages.changing import Change, change
from pauta.stages.marked import Marked, marked_class
from pauta.stages.naming import box_named, sheet_named, step_named
from pauta.stages.reporting import Reporter
from pauta.stages.results import Json


@dataclass(frozen=True, slots=True)
class Review:
    student: str
    name: str
    box: str
    answer: str
    message: str
    suggested: float | None
    max: float


@dataclass(frozen=True, slots=True)
class Reviews:
    reviews: tuple[Review, ...]

    def to_json(self) -> Json:
        return {"reviews": [asdict(each) for each in self.reviews]}


def reviews(folder: str | Path, *, reporter: Reporter | None = None) -> Reviews:
    """Every box that waits for a person."""
    return Reviews(tuple(_pending(marked_class(Path(folder), reporter=reporter)).values()))


def _pending(marked: Marked) -> dict[Box, Review]:
    found = {}
    for sheet, mark in zip(marked.sheets, marked.marks, strict=True):
        for position, problem in enumerate(mark.problems, start=1):
            for name, step in problem.steps.items():
                if step.verdict == "review":
                    found[sheet.code, position, name] = Review(
                        sheet.student.id,
                        sheet.student.name,
                        f"{position}.{name}",
                        step.answer,
                        step.message,
                        step.suggested,
                        step.max,
                    )
    return found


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
    return set_marks(Path(folder), {_box(Path(folder), student, box): score}, reason, by)


def set_marks(
    folder: Path, scores: Mapping[Box, float | str | None], reason: str, by: str | None = None
) -> Change:
    """Overrides several boxes in one act."""
    if not reason.strip():
        raise InputError("an override needs a reason.", "The student will read it. Add --reason.")

    def make(record: Record) -> int:
        act = record.ledger.begin("override", reason.strip(), by)
        exam, keys, standing = record.exam(), record.keys(), record.ledger.overrides()
        sheets = {sheet.code: sheet for sheet in record.dealt()}
        for box, score in scores.items():
            code, position, step = box
            problem = exam.problem_at(position, sheets[code].variants[position - 1].problem)
            if score is None and box not in standing:
                raise InputError(f"{position}.{step} has no override to lift.")
            if any(step in key.voids for key in keys.get((position, problem.id), ())[:1]):
                fix = "Undo the rekey that voided it: 'pauta history' has its number."
                raise InputError(f"{position}.{step} is void, so it has no mark to set.", fix)
            points = None if score is None else _points(score, problem.boxes[step])
            record.ledger.add_override(act, box, points, _answer(record, box).text)
        return act

    return change(folder, make, only={code for code, _, _ in scores})


def _points(score: float | str, most: float) -> float:
    share = share_of_mark(fold(score) if isinstance(score, str) else f"{score:.12f}", most)
    if share is None:
        fix = f"Give points from 0 to {plain_points(most, 'en')}, or a percentage."
        raise InputError(f"'{score}' is not a mark for this box.", fix)
    return share * most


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
    found = _box(Path(folder), student, box)
    corrected = Answer(str(answer).strip() or "-")

    def make(record: Record) -> int | None:
        if _answer(record, found) == corrected:
            return None
        act = record.ledger.begin(CORRECTION, reason.strip(), by)
        record.ledger.add_entries(act, [Entry(*found, corrected, CORRECTION)])
        return act

    return change(Path(folder), make, only={found[0]})


def confirm(
    folder: str | Path,
    student: str | None = None,
    box: str | None = None,
    *,
    reason: str = "",
    by: str | None = None,
) -> Change:
    """Gives free text its suggested score: everywhere, or for one student, one box, or both."""
    folder = Path(folder)
    with open_record(folder) as record:
        exam, sheet = record.exam(), sheet_named(record.dealt(), student) if student else None
    pending = _pending(marked_class(folder, {sheet.code} if sheet else None))
    if box and sheet:
        wanted = box_named(exam, sheet, box)
        pending = {each: review for each, review in pending.items() if each == wanted}
    elif box:
        position, _, step = step_named(exam, box)
        pending = {each: review for each, review in pending.items() if each[1:] == (position, step)}
    suggested = {each: review for each, review in pending.items() if review.suggested is not None}

    def make(record: Record) -> int | None:
        if not suggested:
            return None
        act = record.ledger.begin("confirm", reason.strip(), by)
        for each, review in suggested.items():
            record.ledger.add_override(act, each, review.suggested, review.answer)
        return act

    return change(folder, make, only={code for code, _, _ in suggested})


def _box(folder: Path, student: str, box: str) -> Box:
    with open_record(folder) as record:
        return box_named(record.exam(), sheet_named(record.dealt(), str(student)), box)


def _answer(record: Record, box: Box) -> Answer:
    code, position, step = box
    return record.ledger.answers(code).get(code, {}).get((position, step), Answer(""))
