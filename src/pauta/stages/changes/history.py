"""Every change to an exam, with who made it and when."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.notation.numbers import plain_points
from pauta.record.kept_marks import REMARK
from pauta.record.keys.rekeys import Rekey, read_rekeys
from pauta.record.ledger import Act
from pauta.record.past_marks import PastMark, past_marks
from pauta.record.store import Record, open_record
from pauta.stages.changes.naming import sheet_named
from pauta.stages.results import Json

# Across the class, an act with more answers or marks than this is summed up.
_MOST_LISTED = 5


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


@dataclass(frozen=True, slots=True)
class History:
    acts: tuple[PastAct, ...]

    def to_json(self) -> Json:
        return {"acts": [asdict(each) for each in self.acts]}


def history(folder: str | Path, student: str | None = None) -> History:
    """Oldest first: the whole exam's acts, or those that bear on one student."""
    with open_record(Path(folder)) as record:
        sheets, acts = record.sheets_before_rekeys(), record.ledger.acts()
        code = None if student is None else sheet_named(sheets, str(student)).code
        ids = {sheet.code: sheet.student.id for sheet in sheets}
        details = _details(record, acts, code, ids)
        if code:
            _add_marks(details, past_marks(record.db, code))
    listed = (each for each in acts if code is None or each.number in details)
    return History(tuple(_past(each, details.get(each.number, ())) for each in listed))


def _past(act: Act, details: Sequence[str]) -> PastAct:
    return PastAct(act.number, act.kind, act.by, act.at, act.reason, act.undone, tuple(details))


def _details(
    record: Record, acts: Sequence[Act], code: str | None, ids: Mapping[str, str]
) -> dict[int, list[str]]:
    def whose(sheet: str) -> str:
        return "" if code else f"{ids.get(sheet, sheet)} "

    details: dict[int, list[str]] = defaultdict(list)
    for act, entries in record.ledger.entries_by_act(code).items():
        if code is None and len(entries) > _MOST_LISTED:
            count = len({each.sheet for each in entries})
            details[act].append(f"{len(entries)} answers of {count} student(s)")
        else:
            details[act] += [
                f"{whose(each.sheet)}{each.position}.{each.step} = {each.answer.text}"
                for each in entries
            ]
    for act, overrides in record.ledger.overrides_by_act().items():
        lines = [
            f"{whose(sheet)}{position}.{step}: "
            + ("override lifted" if score is None else f"set to {_points(score)}")
            for (sheet, position, step), score in overrides
            if code in (None, sheet)
        ]
        if lines:
            is_long = code is None and len(lines) > _MOST_LISTED
            details[act] += [f"{len(lines)} marks"] if is_long else lines
    for rekey in read_rekeys(record.db, undone_too=True):
        details[rekey.act].append(_described(rekey))
    for each in acts:
        if each.kind == REMARK:
            details[each.number].append("marked again by a later version of Pauta")
        if each.undoes and (code is None or each.undoes in details):
            details[each.number].append(f"undoes {each.undoes}")
    return details


def _described(rekey: Rekey) -> str:
    where = f"{rekey.position}.{rekey.name}"
    described = {
        "file": f"{rekey.problem} corrected from {rekey.name}",
        "given": f"problem {rekey.position}: {rekey.name} = {rekey.value}",
        "void": f"{where} voided ({'full marks' if rekey.value == 'full' else 'out of the total'})",
    }.get(rekey.kind, f"{where} {rekey.kind}: {rekey.value}")
    return described + (", or as before if that is better" if rekey.keeps_earlier else "")


def _add_marks(details: dict[int, list[str]], marks: Sequence[PastMark]) -> None:
    """Each goes under the student's latest act since the marks before it."""
    earlier = PastMark(0, 0, 0, None, {})
    for mark in marks:
        since = [act for act in details if earlier.as_of < act <= mark.as_of]
        lines = details[max(since, default=mark.as_of)]
        lines += [
            f"{box}: {old[0]} {_points(old[1])} → {new[0]} {_points(new[1])}"
            for box, new in mark.steps.items()
            if (old := earlier.steps.get(box, new)) != new
        ]
        so_far = " so far" if mark.grade is None else ""
        total = f"{_points(mark.score)} of {_points(mark.max)}{so_far}"
        lines.append(f"total: {total if mark.steps else 'absent'}")
        earlier = mark


def _points(score: float | None) -> str:
    return "?" if score is None else plain_points(score, "en")
