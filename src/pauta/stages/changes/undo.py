"""Setting one act aside."""

from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from pauta.errors import AuthorError, InputError
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import id_key
from pauta.record.ledger import MERGE, Act
from pauta.record.merging.events import settle_merged_rows, sheets_brought
from pauta.record.replacing import REPLACE
from pauta.record.store import Record, open_record
from pauta.record.students import STUDENT
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.key_checks import Solutions, check_new_key, solutions_in
from pauta.stages.paper.filing import withdrawing_readings
from pauta.stages.printing.reprinting import printing_changes, watch_keys, with_fresh_keys
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.students.corrections import clash_in
from pauta.translation import in_browser, tr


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
        kinds = _kinds_reached(record, act)

    def make(record: Record) -> int:
        _kinds_reached(record, act)  # Someone else may have undone it meanwhile.
        before = solutions_in(record) if "rekey" in kinds else None
        people = _people(record) if kinds == {STUDENT} else 0
        number = record.ledger.begin("undo", reason.strip(), by, undoes=act)
        with withdrawing_readings(record, number) if kinds == {"page"} else nullcontext():
            record.ledger.settle(number)
        if MERGE in kinds:
            settle_merged_rows(record.db)
            pass_on(_sheets_left(record, act), reporter)
        if STUDENT in kinds:
            _check_students(record, people, act)
        if before:
            pass_on(_check_remaining_key(record, before, act), reporter)
            record.store_solutions()
            watch_keys(folder, record)
        return number

    with printing_changes(folder, reporter) if kinds & {STUDENT, "rekey"} else nullcontext():
        made = change(folder, make, backing_up="rekey" in kinds, reporter=reporter)
    return with_fresh_keys(folder, made, reporter)


def _sheets_left(record: Record, merge: int) -> Iterator[str]:
    codes = sheets_brought(record.db, merge)
    if left := [described(one.student) for one in record.printed_sheets() if one.code in codes]:
        yield tr(
            "The sheets that came with this merge stay, as they may have been handed out: {who}. "
            "Withdraw any student who is not in the class.",
            who=some_of(left),
        )


def _people(record: Record) -> int:
    return len({id_key(student.id) for student in record.seating().holders.values()})


def _check_students(record: Record, people: int, act: int) -> None:
    why = clash_in(record)
    if not why and _people(record) < people:
        why = tr("two students would have the same id.")
    if why:
        raise _blocked(act, why)


def _check_remaining_key(record: Record, before: Solutions, act: int) -> list[str]:
    try:
        return check_new_key(record, before)
    except (AuthorError, InputError) as error:
        raise _blocked(act, error.cause) from None


def _blocked(act: int, why: str) -> InputError:
    cause = tr("act {act} cannot be undone while later ones stand: {why}", act=act, why=why)
    return InputError(cause, tr("Undo the later ones first."))


def _kinds_reached(record: Record, number: int) -> set[str]:
    """Those of the acts that undoing this one sets aside or brings back. It may refuse."""
    acts, merges = {act.number: act for act in record.ledger.acts()}, record.ledger.merges()
    if number not in acts:
        fix = "" if in_browser() else tr("'pauta history' lists them.")
        raise InputError(tr("there is no act {act}.", act=number), fix)
    if acts[number].undone:
        causes = {number, *(merge for merge, brought in merges.items() if number in brought)}
        undos = [act.number for act in acts.values() if act.undoes in causes and not act.undone]
        fix = tr("To bring it back, undo {act}.", act=undos[-1]) if undos else ""
        raise InputError(tr("act {act} is already undone.", act=number), fix)
    waiting, reached = [number], list[Act]()
    while waiting:
        act = acts[waiting.pop()]
        waiting += [act.undoes] if act.undoes else merges.get(act.number, [])
        reached += [] if act.undoes else [act]
    replaced = max((act.number for act in acts.values() if act.kind == REPLACE), default=0)
    if reached[0].kind == REPLACE:
        fix = tr("Put the files back as they were, and replace the exam again.")
        raise InputError(tr("replacing an exam cannot be undone."), fix)
    kinds = {act.kind for act in reached}
    if reached[0].number < replaced and not kinds <= {STUDENT, "binding", MERGE}:
        raise InputError(
            tr("act {act} belongs to a version of the exam that was replaced.", act=number)
        )
    return kinds
