"""Every change to an exam, with who made it and when; and undoing one."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.errors import AuthorError, InputError
from pauta.notation.numbers import plain_points
from pauta.record.ledger import Act
from pauta.record.past_marks import PastMark, past_marks
from pauta.record.rekeys import Rekey, read_rekeys
from pauta.record.store import Record, open_record
from pauta.stages.changing import Change, change
from pauta.stages.key_checks import Solutions, check_new_key, solutions_in
from pauta.stages.naming import sheet_named
from pauta.stages.paper.filing import withdrawing_readings
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.reprinting import watch_keys, with_fresh_keys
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
        sheets, acts = record.dealt(), record.ledger.acts()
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


def undo(
    folder: str | Path,
    act: int,
    *,
    reason: str = "",
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Change:
    """Sets one act aside, whatever came after it. Undoing an undo brings the act back."""
    folder = Path(folder)
    with open_record(folder) as record:
        is_of_key = _chain(record, act)[-1].kind == "rekey"

    def make(record: Record) -> int:
        chain, before = _chain(record, act), solutions_in(record) if is_of_key else None
        number = record.ledger.begin("undo", reason.strip(), by, undoes=act)
        with withdrawing_readings(record, number) if chain[-1].kind == "page" else nullcontext():
            for depth, each in enumerate(chain):
                record.ledger.set_undone(each.number, depth % 2 == 0)
        if before:
            pass_on(_check_remaining_key(record, before, act), reporter)
            record.store_solutions()
            watch_keys(folder, record)
        return number

    made = change(folder, make, backing_up=is_of_key, reporter=reporter)
    return with_fresh_keys(folder, made, reporter)


def _check_remaining_key(record: Record, before: Solutions, act: int) -> list[str]:
    try:
        return check_new_key(record, before)
    except (AuthorError, InputError) as error:
        cause = f"act {act} cannot be undone while the other rekeys stand: {error.cause}"
        raise InputError(cause, "Undo the later ones first. 'pauta history' lists them.") from None


def _chain(record: Record, number: int) -> list[Act]:
    """The act, the one that it undid if it is an undo, and so on."""
    acts = {each.number: each for each in record.ledger.acts()}
    if number not in acts:
        raise InputError(f"there is no act {number}.", "'pauta history' lists them.")
    if acts[number].undone:
        last = max(each.number for each in acts.values() if each.undoes == number)
        raise InputError(f"act {number} is already undone.", f"To bring it back, undo {last}.")
    chain = [acts[number]]
    while chain[-1].undoes:
        chain.append(acts[chain[-1].undoes])
    return chain
