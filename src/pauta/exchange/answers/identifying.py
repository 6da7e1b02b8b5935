"""Working out whose a row of answers is, and which sheet it is for. Nothing is guessed."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from pauta.exchange import headers
from pauta.exchange.answers.submissions import Who
from pauta.exchange.rosters.finding import (
    StudentFinder,
    described,
    has_had,
    identifiers,
    why_no_sheet,
    why_replaced,
)
from pauta.generator.codes import is_code, tidy_code
from pauta.generator.variants import Sheet, Student
from pauta.record.seating import Seating
from pauta.translation import all_of, in_browser, tr


class Unplaced(Exception):
    """A row that cannot be given to anyone."""

    def __init__(self, cause: str, fix: str = "") -> None:
        told = tr("{cause}, so those answers were not taken.", cause=cause)
        super().__init__(f"{told} {fix.strip()}".strip())


@dataclass(frozen=True, slots=True)
class Identity:
    # None when the row has only a code.
    student: Student | None
    code: str | None = None
    # The record does not know them yet.
    is_new: bool = False
    # Its id is a dash, which frees an unnamed sheet.
    releases: bool = False
    # How it was matched, if the user should know.
    remark: str = ""


def printed_for(seating: Seating) -> dict[str, Student]:
    """The roster's students, by the codes of their own sheets."""
    return {
        code: student for code, student in seating.holders.items() if code not in seating.spares
    }


class Register:
    def __init__(self, seating: Seating, everyone: Iterable[Who] = ()) -> None:
        """`everyone` is the rows to come, so that two who share a name are not taken for one."""
        self.seating = seating
        self.sheets = {sheet.code: sheet for sheet in seating.sheets}
        holders = seating.holders.items()
        self.finder = StudentFinder(student for code, student in holders if student.id != code)
        self._on_roster = {student.id for student in printed_for(seating).values()}
        self._sat = {sheet.student.id: sheet for sheet in seating.sheets if sheet.named}
        self._sat_by = {
            sheet.swapped_for: sheet.code for sheet in seating.sheets if sheet.swapped_for
        }
        self._ids_by_name: dict[str, set[tuple[str, ...]]] = defaultdict(set)
        for who in everyone:
            if who.name and who.ids:
                ids = tuple(text.lower() for _, text in who.ids)
                self._ids_by_name[headers.name_key(who.name)].add(ids)

    def identify(self, who: Who) -> Identity:
        """Raises `Unplaced` when the row contradicts itself."""
        student, codes, unknown = self._look_up(who)
        for text in unknown:
            if old := why_replaced(text, self.sheets.values()):
                raise Unplaced(*old)
        if len(codes) > 1:
            raise Unplaced(tr("the row names two sheets, {names}", names=all_of(sorted(codes))))
        code, remark = next(iter(codes), None), ""
        code = code and self._after_swaps(code, student)
        if code and student and code == self.seating.printed_codes.get(student.id):
            sitter = self.seating.holders[code]
            # The sheets changed hands with their answers, which therefore go by the code.
            if sitter.id != student.id:
                remark = tr(
                    "the row of sheet {code} is taken for {who}, who sat it.",
                    code=code,
                    who=described(sitter),
                )
                return Identity(sitter, code, remark=remark)
        if who.code.strip("-") and who.code in unknown:
            cause, fix = why_no_sheet(who.code, self.sheets)
            if student is None or self.seating.spares or is_code(who.code):
                raise Unplaced(cause, fix)
            remark = tr(
                "{cause}. The answers were taken for {student}.",
                cause=cause,
                student=described(student),
            )
        unknown = [text for text in unknown if text.strip("-")]
        holder = self.seating.holders.get(code or "")
        if student is None or student is not holder:
            namesakes = self._namesakes(who, unknown, holder)
            if student and namesakes and student not in namesakes:
                cause = tr(
                    "the id is that of {student}, but the name is '{who}'",
                    student=described(student),
                    who=who.name,
                )
                raise Unplaced(cause, tr("Correct one of them."))
            if student is None and self._is_known_by_name(who, unknown, namesakes):
                student, unknown = namesakes[0], []
                remark = tr(
                    "the row is taken for {student}, by the name alone.", student=described(student)
                )
            elif student is None and namesakes and not (holder and holder in namesakes):
                raise self.unknown(who)
        if code and code not in self.seating.spares:
            return self._on_own_sheet(who, code, student, unknown, remark)
        if student and student.id not in self._on_roster and who.name:
            student = replace(student, name=who.name)
        if student:
            return Identity(student, code, remark=remark)
        if unknown or who.name:
            known_as = unknown[0] if unknown else code or who.name
            return Identity(Student(known_as, who.name, who.ids), code, is_new=True)
        return Identity(None, code, releases=any(not text.strip("-") for _, text in who.ids))

    def sheet_of(self, who: Who, identity: Identity) -> Sheet:
        if identity.code:
            return self.sheets[identity.code]
        if identity.student is None or identity.is_new:
            raise self.unknown(who)
        if identity.student.id not in self._sat:
            cause = tr(
                "{student} has two sheets, and the row does not say which",
                student=described(identity.student),
            )
            raise Unplaced(cause, tr("Add a column headed 'sheet', with its code."))
        return self._sat[identity.student.id]

    def unknown(self, who: Who) -> Unplaced:
        typed = who.ids[0][1] if who.ids else who.name
        if not typed:
            return Unplaced(tr("a row has no id"))
        if self.finder.is_ambiguous(typed) or len(self.finder.by_name(typed)) > 1:
            return Unplaced(
                tr("'{typed}' fits more than one student", typed=typed),
                tr("Give their id in full."),
            )
        hint = self.finder.hint(typed, who.name)
        if not hint and self.seating.spares and len(typed) == len(next(iter(self.sheets))):
            cause, fix = why_no_sheet(typed, self.sheets)
            return Unplaced(
                tr("there is no student '{typed}', or else {cause}", typed=typed, cause=cause), fix
            )
        return Unplaced(tr("there is no student '{typed}'", typed=typed), hint)

    def _after_swaps(self, code: str, student: Student | None) -> str:
        """A row may have the code of its student's own sheet, or of the one that they sat."""
        if student is None:
            return self._sat_by.get(code, code)
        own = self._sat.get(student.id)
        return own.code if own and own.swapped_for == code else code

    def _look_up(self, who: Who) -> tuple[Student | None, set[str], list[str]]:
        """The student and the sheets that its cells name, and the cells that name neither."""
        student, codes, unknown = None, set(), []
        holder = self.seating.holders.get(tidy_code(who.code))
        for text in filter(None, [*(text for _, text in who.ids), who.code]):
            found = self.finder.by_id(text)
            # A table from before a correction has the id that is now another student's.
            if found and holder and holder.former_ids and has_had(holder, text):
                found = holder
            if tidy_code(text) in self.sheets and (text == who.code or not found):
                codes.add(tidy_code(text))
            elif found is None:
                if self.finder.is_ambiguous(text) and len(who.ids) == 1:
                    raise self.unknown(who)
                unknown.append(text)
            elif student and found is not student:
                cause = tr(
                    "the row names both {student} and {other}",
                    student=described(student),
                    other=described(found),
                )
                fix = tr("Correct it, or say which column counts with --id-column.")
                raise Unplaced(cause, tr("Correct one of them.") if in_browser() else fix)
            else:
                student = found
        return student, codes, unknown

    def _namesakes(self, who: Who, unknown: list[str], holder: Student | None) -> list[Student]:
        """A column headed `student` may hold names. A newcomer's own id may be being corrected."""
        found = self.finder.by_name(who.name or next(iter(unknown), ""))
        return [
            student for student in found if student is not holder or student.id in self._on_roster
        ]

    def _is_known_by_name(self, who: Who, unknown: list[str], namesakes: list[Student]) -> bool:
        """Only when nothing else in the row could have been checked against the roster."""
        if len(namesakes) != 1 or len(self._ids_by_name[headers.name_key(who.name)]) > 1:
            return False
        has_email = any("@" in text for text in identifiers(namesakes[0]))
        return all(("@" in text and not has_email) or self.finder.by_name(text) for text in unknown)

    def _on_own_sheet(
        self, who: Who, code: str, student: Student | None, unknown: list[str], remark: str
    ) -> Identity:
        holder = self.seating.holders[code]
        numbers = [text for text in unknown if "@" not in text]
        if student is None and numbers and holder not in self.finder.by_name(who.name):
            raise Unplaced(
                tr(
                    "sheet {code} belongs to {holder}, not to '{number}'",
                    code=code,
                    holder=holder.id,
                    number=numbers[0],
                )
            )
        if student and student is not holder:
            cause = tr(
                "sheet {code} belongs to {holder}, not to {student}",
                code=code,
                holder=holder.id,
                student=student.id,
            )
            raise Unplaced(cause, tr("Correct one of them."))
        return Identity(holder, code, remark=remark)
