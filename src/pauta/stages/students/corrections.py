"""Writing a correction to a student, or a swap, as an act."""

from pauta.errors import InputError
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Sheet, Student, id_key
from pauta.record.scanned import Scanned
from pauta.record.seating import SheetBinding
from pauta.record.store import Record
from pauta.record.students import STUDENT, ChangeKind, StudentChange, StudentChanges, add_changes
from pauta.translation import tr


def keep_correction(
    record: Record, student: Student, kind: ChangeKind, value: str, reason: str, by: str | None
) -> int:
    """It is kept with each sheet that was printed for them or bound to them."""
    changes, made_for = StudentChanges(record.db), record.made_for()
    places = [
        (sheet.code, made_for[sheet.code])
        for sheet in record.generated_sheets()
        if sheet.student.id == student.id
    ]
    holders = record.seating().holders
    bound = {binding.sheet: binding.student for binding in record.sittings.stored_bindings()}
    places += [
        (code, changes.first_id(code, stored.id))
        for code, stored in bound.items()
        if stored and holders[code].id == student.id
    ]
    act = record.ledger.begin(STUDENT, reason, by)
    add_changes(record.db, act, [StudentChange(*at, kind, value) for at in dict.fromkeys(places)])
    return act


def keep_swap(
    record: Record, one: Sheet, other: Sheet, with_answers: bool, reason: str, by: str | None
) -> int:
    """Answers that were entered by student stay, and are marked on the other's data.

    A scanned page is filed by its printed code, so there it is the sheets that change hands.
    """
    if {one.code, other.code} & {code for code, _ in record.sittings.borrowings()}:
        cause = tr("these answers come from a quiz, and are marked on the data that it dealt.")
        raise InputError(cause, tr("There are no sheets to swap."))
    scanned = {page.sheet for page in Scanned(record).pages() if not page.fault}
    act = record.ledger.begin(STUDENT, reason, by)
    pairs = ((one, other), (other, one))
    if with_answers or scanned & {one.code, other.code}:
        if not (one.named and other.named):
            cause = tr("one of these sheets has no student yet.")
            raise InputError(cause, tr("Say whose it is instead."))
        record.sittings.add_bindings(act, [SheetBinding(a.code, b.student) for a, b in pairs])
    else:
        made_for = record.made_for()
        swaps = [
            StudentChange(a.code, made_for[a.code], "paper", b.swapped_for or b.code)
            for a, b in pairs
        ]
        add_changes(record.db, act, swaps)
    return act


def clash_in(record: Record) -> str:
    """Why the corrections that stand cannot all be true, if they cannot."""
    papers = StudentChanges(record.db).papers()
    if sorted(papers) != sorted(papers.values()):
        return tr("two students would have sat the same sheet.")
    printed_for: dict[str, Student] = {}
    for sheet in record.generated_sheets():
        first = printed_for.setdefault(id_key(sheet.student.id), sheet.student)
        if first is not sheet.student:
            return tr(
                "{one} and {other} would have the same id.",
                one=described(first),
                other=described(sheet.student),
            )
    seating = record.seating()
    holders = [holder.id for code, holder in seating.holders.items() if code not in seating.spares]
    return tr("a student would have two sheets.") if len(set(holders)) < len(holders) else ""
