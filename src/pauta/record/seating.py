"""Which sheet counts for each student, worked out from the bindings and answers that stand.

A student who sat a spare is marked on it, and their own sheet becomes nobody's. If another of their
sheets has answers, none of them counts for the student until a person settles it.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from pauta.generator.variants import Sheet, Student, id_key
from pauta.record.sittings import SheetBinding


@dataclass(frozen=True)
class Dispute:
    student: Student
    # Any sheet printed for them comes first.
    codes: tuple[str, ...]


@dataclass(frozen=True)
class Seating:
    # Every sheet, under the student for whom it counts. The others have their code as their id.
    sheets: Sequence[Sheet]
    # By code, the student that a sheet was printed for or is bound to, whether it counts or not.
    holders: Mapping[str, Student]
    # The codes of the sheets that were made with no name.
    spares: frozenset[str]
    disputes: Sequence[Dispute]

    @property
    def has_roster(self) -> bool:
        return len(self.sheets) > len(self.spares)


def seating_of(
    drawn: Sequence[Sheet], bindings: Sequence[SheetBinding], is_answered: Callable[[str], bool]
) -> Seating:
    spares = frozenset(sheet.code for sheet in drawn if not sheet.named)
    holders = {sheet.code: sheet.student for sheet in drawn if sheet.named}
    if not bindings:
        return Seating(drawn, holders, spares, ())
    on_roster = {id_key(student.id): student for student in holders.values()}
    for binding in bindings:
        holders.pop(binding.sheet, None)
        if student := binding.student:
            holders[binding.sheet] = on_roster.get(id_key(student.id), student)
    held: dict[str, list[str]] = defaultdict(list)
    for code, student in holders.items():
        held[id_key(student.id)].append(code)
    place = {sheet.code: at for at, sheet in enumerate(drawn)}
    counting, disputes = set(), []
    for codes in held.values():
        answered = [code for code in codes if len(codes) > 1 and is_answered(code)]
        # Answers on their own sheet may have been meant for the spare, even if it has none.
        if len(answered) > 1 or not spares.issuperset(answered):
            disputes.append(Dispute(holders[codes[0]], tuple(codes)))
            continue
        sat = (answered or codes)[-1]
        counting.add(sat)
        place[sat] = place[codes[0]]
    sheets = [_seated(each, holders.get(each.code), each.code in counting) for each in drawn]
    sheets.sort(key=lambda sheet: place[sheet.code])
    return Seating(sheets, holders, spares, disputes)


def _seated(sheet: Sheet, holder: Student | None, counts: bool) -> Sheet:
    if holder is None:
        return sheet
    if counts and holder.id != sheet.code:
        return replace(sheet, student=holder, named=True)
    return replace(sheet, student=Student(sheet.code, holder.name), named=False)
