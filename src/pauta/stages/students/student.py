"""Correcting a student: a wrong id or name, a withdrawal, or two who sat each other's sheets."""

import unicodedata
from collections.abc import Iterator
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange.rosters.finding import described
from pauta.generator.codes import tidy_code
from pauta.generator.variants import Sheet, id_key
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.naming import sheet_named
from pauta.stages.marking.binding import bind_in
from pauta.stages.printing.reprinting import printing_changes
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.students.corrections import keep_correction, keep_swap
from pauta.translation import all_of, tr

_LONGEST = 200


def student(
    folder: str | Path,
    student: str,
    *,
    id: str | None = None,
    name: str | None = None,
    withdraw: bool = False,
    swap: str | None = None,
    with_answers: bool = False,
    reason: str = "",
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Change:
    """Makes one correction to a student, who is named by an id or by their sheet's code.

    Their former `id` or `name` still finds them. `withdraw` leaves them out of lists, marks and
    exports. `swap` names the student whose sheet they sat, and who sat theirs. If the answers
    were entered by the code on each paper, `with_answers` makes them change hands too.
    """
    if [id is not None, name is not None, withdraw, swap is not None].count(True) != 1:
        fix = tr("Give one of --id, --name, --withdraw and --swap.")
        raise InputError(tr("it is not clear what to change."), fix)
    if with_answers and swap is None:
        raise InputError(tr("--with-answers goes with --swap."), tr("Name the other one."))
    folder, reason, reporter = Path(folder), reason.strip(), reporter or Reporter()

    def make(record: Record) -> int | None:
        sheets = record.seating().sheets
        sheet = sheet_named(sheets, str(student), withdrawn_too=swap is None)
        if swap is not None:
            other = sheet_named(sheets, str(swap))
            if sheet.code == other.code:
                raise InputError(tr("a swap takes two students."), tr("Name the other one."))
            act = keep_swap(record, sheet, other, with_answers, reason, by)
            pass_on(_after_swap(record, sheet, other), reporter)
            return act
        who = record.seating().holders.get(sheet.code, sheet.student)
        if withdraw:
            return (
                None
                if who.withdrawn
                else keep_correction(record, who, "withdrawn", "yes", reason, by)
            )
        new = _tidied(str(name if id is None else id))
        if new == (who.name if id is None else who.id):
            return None
        if who.id == sheet.code:  # An unnamed sheet has no student to correct, and gets one.
            latest = record.ledger.latest
            bind_in(record, sheet.code, *(("", new) if id is None else (new, who.name)), by)
            return record.ledger.latest if record.ledger.latest > latest else None
        if id is not None:
            _check_is_free(record, who.id, new)
        return keep_correction(record, who, "name" if id is None else "id", new, reason, by)

    with printing_changes(folder, reporter):
        made = change(folder, make, reporter=reporter)
    if (
        swap is not None
        and made.students
        and not with_answers
        and all(moved.falls for moved in made.students)
    ):
        reporter.note(
            tr(
                "These answers fitted better before the swap. If they were entered by the code on "
                "each paper, undo it, and swap the sheets with their answers."
            )
        )
    return made


def _tidied(text: str) -> str:
    tidy = " ".join(text.split())
    if not tidy.strip("-"):
        raise InputError(tr("the new value is missing."), tr("Type it in."))
    if len(tidy) > _LONGEST or any(unicodedata.category(char) in ("Cc", "Cs") for char in tidy):
        raise InputError(tr("that cannot be an id or a name."), tr("Type it again, as plain text."))
    return tidy


def _check_is_free(record: Record, old: str, new: str) -> None:
    seating = record.seating()
    for other in seating.holders.values():
        if other.id != old and id_key(other.id) == id_key(new):
            cause = tr("{id} is already the id of {who}.", id=new, who=described(other))
            fix = tr("If that one is wrong too, or the same person twice, change it first.")
            raise InputError(cause, fix)
    if any(tidy_code(new) in (sheet.code, *sheet.former_codes) for sheet in seating.sheets):
        raise InputError(tr("'{text}' is a sheet's code.", text=new), tr("Give the student's id."))


def _after_swap(record: Record, one: Sheet, other: Sheet) -> Iterator[str]:
    """What was entered for the wrong sheet, and cannot follow by itself."""
    now = {sheet.code: sheet for sheet in record.seating().sheets}
    if now[one.code].variants == one.variants:  # The sheets changed hands, with their answers.
        return
    pairs = enumerate(zip(one.variants, other.variants, strict=True), start=1)
    differing = [str(position) for position, (a, b) in pairs if a.problem != b.problem]
    if differing and (record.is_answered(one.code) or record.is_answered(other.code)):
        yield tr(
            "Their sheets had different problems at number {positions}. Enter those answers again, "
            "since they had no boxes to go in and count as blank.",
            positions=all_of(differing),
        )
    if any(code in (one.code, other.code) for code, _, _ in record.ledger.overrides()):
        yield tr("Marks that were set by hand before the swap still count. Look at them again.")
