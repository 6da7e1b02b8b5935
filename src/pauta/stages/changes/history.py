"""Every change to an exam, with who made it and when."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.grader.marks import Verdict
from pauta.language import Message
from pauta.record.ledger import Act
from pauta.record.marks.marking_notes import NOTE
from pauta.record.marks.past_marks import PastMark, past_marks
from pauta.record.store import open_record
from pauta.stages.changes.descriptions import act_details, points_shown, reason_shown, verdict_shown
from pauta.stages.changes.naming import sheet_named
from pauta.stages.changes.titles import with_titles
from pauta.stages.results import Json
from pauta.templates.exam import Exam
from pauta.translation import tr

_TITLES = {
    "annotation": Message("Marking notes applied", "act"),
    "note": Message("Marking note", "act"),
    "script": Message("Page of working", "act"),
    "answers": Message("Table of answers", "act"),
    "binding": Message("Whose sheet it is", "act"),
    "confirm": Message("Suggested marks accepted", "act"),
    "correction": Message("Correction", "act"),
    "merge": Message("Merge", "act"),
    "online": Message("Answered in the browser", "act"),
    "override": Message("Override", "act"),
    "page": Message("Scanned page", "act"),
    "reading": Message("Scanned box read", "act"),
    "rekey": Message("Key corrected", "act"),
    "remark": Message("Marked again", "act"),
    "replace": Message("Exam replaced", "act"),
    "scan": Message("Scan", "act"),
    "student": Message("Student", "act"),
    "transcribed": Message("Transcribed", "act"),
    "undo": Message("Undo", "act"),
}


@dataclass(frozen=True, slots=True)
class PastAct:
    number: int
    kind: str
    by: str
    at: str
    reason: str
    undone: bool
    # What it did. In one student's history, also how their marks moved.
    details: tuple[str, ...]

    @property
    def title(self) -> str:
        """Its kind, in the user's language."""
        return _TITLES[self.kind].tr() if self.kind in _TITLES else self.kind.capitalize()


@dataclass(frozen=True, slots=True)
class History:
    acts: tuple[PastAct, ...]

    def to_json(self) -> Json:
        return {"acts": [asdict(act) for act in self.acts]}


def history(folder: str | Path, student: str | None = None) -> History:
    """Oldest first: the whole exam's acts, or those that bear on one student."""
    with open_record(Path(folder)) as record:
        sheets, acts = record.seating().sheets, record.ledger.acts()
        code = None if student is None else sheet_named(sheets, str(student), True).code
        exam, details = record.exam(), act_details(record, acts, code)
        if code:
            _add_marks(exam, details, past_marks(record.db, code))
    listed = (act for act in acts if code is None or act.number in details)
    return History(tuple(_past(exam, act, details.get(act.number, ())) for act in listed))


def _past(exam: Exam, act: Act, details: Sequence[str]) -> PastAct:
    reason = with_titles(exam, act.reason) if act.kind == NOTE else reason_shown(act)
    return PastAct(act.number, act.kind, act.by, act.at, reason, act.undone, tuple(details))


def _add_marks(exam: Exam, details: dict[int, list[str]], marks: Sequence[PastMark]) -> None:
    """Each goes under the student's latest act since the marks before it."""
    earlier = PastMark(0, 0, 0, None, {})
    for mark in marks:
        since = [act for act in details if earlier.as_of < act <= mark.as_of]
        lines = details[max(since, default=mark.as_of)]
        lines += [
            f"{with_titles(exam, box)}: {_outcome(*old)} → {_outcome(*new)}"
            for box, new in mark.steps.items()
            if (old := earlier.steps.get(box, new)) != new
        ]
        total = {"score": points_shown(mark.score), "max": points_shown(mark.max)}
        if not mark.steps:
            lines.append(tr("total: absent"))
        elif mark.grade is None:
            lines.append(tr("total: {score} of {max} so far", **total))
        else:
            lines.append(tr("total: {score} of {max}", **total))
        earlier = mark


def _outcome(verdict: Verdict, score: float | None) -> str:
    return f"{verdict_shown(verdict)} {points_shown(score)}"
