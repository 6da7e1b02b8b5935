"""Taking files of answers into the record."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pauta.exchange.answers.claims import Claims, claims_in, says_the_same
from pauta.exchange.answers.files import AnswerFile, read_answer_file
from pauta.exchange.answers.identifying import Register
from pauta.exchange.answers.merging import (
    changed_since_last_read,
    cleared_from,
    new_entries,
    outdated_by_corrections,
    with_entries,
)
from pauta.exchange.answers.placing import check_is_this_exams, entries_of
from pauta.exchange.answers.submissions import known_headers
from pauta.exchange.notes import Notes, some_of
from pauta.exchange.rosters.finding import described
from pauta.exchange.workbooks import answers
from pauta.files.names import is_lock, readable
from pauta.grader.marks import BoxId, SheetAnswers
from pauta.record.ledger import CORRECTION, Entry
from pauta.record.seating import Borrowing
from pauta.record.store import Record
from pauta.stages.marking.binding import keep_bindings
from pauta.stages.marking.misfit import how_to_undo
from pauta.stages.marking.quiz_intake import note_other_variants, take_attempts
from pauta.translation import in_browser, tr


class TakenAnswers(NamedTuple):
    # All that now count, by sheet code.
    answers: dict[str, SheetAnswers]
    notes: list[str]
    # The new ones from tables without sheet codes, which might be of another exam.
    unvouched: Sequence[Entry] = ()


def take_answers(
    record: Record, folder: Path, paths: Sequence[Path], id_column: str | None, by: str | None
) -> TakenAnswers:
    """With no path, it takes only what has changed in the folder's own workbook."""
    own = folder / answers.FILE_NAME
    if not paths and not own.exists():
        return TakenAnswers(record.ledger.answers(), [])
    return _Intake(record, _named(paths or [own], own), by, is_unasked=not paths).take(id_column)


def changes_in(record: Record, path: Path) -> tuple[list[str], list[str]]:
    """Whose answers in a workbook have changed since it was read; and notes. Nothing is kept."""
    with record.scratch_copy() as copy:
        holders = copy.seating().holders
        intake = _Intake(copy, {path: readable(path.name)}, None, is_unasked=True)
        taken, seating = intake.take(None), copy.seating()
    changed = [
        sheet.student.id
        for sheet in seating.sheets
        if taken.answers.get(sheet.code) != intake.before.get(sheet.code)
        or seating.holders.get(sheet.code) != holders.get(sheet.code)
    ]
    return changed, taken.notes


class _Intake:
    def __init__(
        self, record: Record, names: Mapping[Path, str], by: str | None, is_unasked: bool
    ) -> None:
        self._record, self._names, self._by, self._is_unasked = record, names, by, is_unasked
        self.before, self.notes = record.ledger.answers(), Notes()
        self._unvouched_files: set[str] = set()

    def take(self, id_column: str | None) -> TakenAnswers:
        # The tables are let go before their answers are stored, since both are large.
        added = self._keep(self._read(id_column))
        unvouched = [entry for entry in added if entry.file in self._unvouched_files]
        return TakenAnswers(with_entries(self.before, added), self.notes.lines(), unvouched)

    @cached_property
    def _act(self) -> int:
        """Begun when first needed. A quiz's answers and their variants are undone together."""
        return self._record.ledger.begin("answers", ", ".join(self._names.values()), self._by)

    def _read(self, id_column: str | None) -> list[list[Entry]]:
        """The entries of any quiz, and then of each file. It keeps who sat which sheet."""
        record, exam, notes = self._record, self._record.exam(), self.notes
        known = known_headers(record.seating().holders.values(), id_column)
        files = [
            read_answer_file(path, name, exam, known, notes) for path, name in self._names.items()
        ]
        # The first release drew its codes from the seed and the id alone.
        are_codes_proof = record.sources().edition > 1
        self._unvouched_files = {
            file.name
            for file in files
            if not all(are_codes_proof and row.who.code for row in file.submissions)
        }
        refused = self._take_bindings(files)
        read: list[list[Entry]] = []
        borrowings: list[Borrowing] = []
        if attempts := [attempt for file in files for attempt in file.attempts]:
            quiz, borrowings = take_attempts(record, exam, attempts, self.before, self._by, notes)
            read.append(quiz)
        if borrowings:
            record.sittings.add_borrowings(self._act, borrowings)
        register = _register(record, files)
        for file in files:
            entries = entries_of(file, register, refused, notes)
            if self._is_unasked:
                entries = self._changed(file, register, entries)
            note_other_variants(record, register, entries, notes)
            read.append(entries)
        for code in dict.fromkeys(entry.sheet for entries in read for entry in entries):
            if (student := register.sheets[code].student).withdrawn:
                text = tr(
                    "{who} is withdrawn, so their answers are kept unmarked.",
                    who=described(student),
                )
                notes.add(files[0].name, text)
        return read if self._is_unasked else self._without_corrected(register, read, borrowings)

    def _keep(self, read: Sequence[Sequence[Entry]]) -> list[Entry]:
        """Gives those that it added."""
        # A cell that changed is stored even if the box holds that text already. The next reading
        # of the workbook is compared with what is stored.
        added = new_entries({} if self._is_unasked and _all_written(read) else self.before, read)
        if added:
            self._record.ledger.add_entries(self._act, added)
        return added

    def _take_bindings(self, files: Sequence[AnswerFile]) -> set[int]:
        """Gives the `id` of each submission whose claim to a sheet was refused."""
        register, sittings = _register(self._record, files), self._record.sittings
        for file in files:
            check_is_this_exams(file, register)
        if not register.seating.spares:
            return set()
        claims = Claims(
            register, sittings.bindings(), lambda code: self.before.get(code, {}), self.notes
        )
        earlier = {
            (binding.sheet, binding.file): binding for binding in sittings.bindings(undone_too=True)
        }
        for code, own in claims_in(files, register).items():
            is_news = any(
                not says_the_same(claim, earlier.get((code, claim.file))) for claim in own
            )
            if is_news or not self._is_unasked:
                claims.settle(own, keep_repeat=self._is_unasked)
        keep_bindings(self._record, claims.bindings, self._by)
        return set(map(id, claims.refused))

    def _changed(self, file: AnswerFile, register: Register, entries: list[Entry]) -> list[Entry]:
        # An entry that was undone has still been read, and must not come back unasked.
        kept = self._record.ledger.entries(undone_too=True)
        if gone := _listed(register, cleared_from(file.name, kept, entries, self.before)):
            text = tr(
                "these were taken from it and still count, though they are gone: {boxes}. Type - "
                "to erase one.",
                boxes=gone,
            )
            absent = (
                tr("To make a student absent again, undo the change, and upload the table.")
                if in_browser()
                else tr(
                    "To make a student absent again, undo the act that took them, and name the "
                    "workbook in 'pauta grade DIR FILE'."
                )
            )
            self.notes.add(file.name, f"{text} {absent}")
        return changed_since_last_read(kept, entries)

    def _without_corrected(
        self, register: Register, read: list[list[Entry]], borrowings: Sequence[Borrowing]
    ) -> list[list[Entry]]:
        """A file downloaded again, under whatever name, still holds what was corrected since."""
        ledger = self._record.ledger
        if not any(act.kind == CORRECTION for act in ledger.acts()):
            return read
        redealt = {(lent.sheet, lent.position) for lent in borrowings}
        kept = [entry for entry in ledger.entries() if (entry.sheet, entry.position) not in redealt]
        fresh = []
        for entries in read:
            outdated = outdated_by_corrections(kept, entries)
            if names := _listed(register, outdated):
                text = tr(
                    "it still holds what was corrected since, so the corrections stay: {names}.",
                    names=names,
                )
                self.notes.add(entries[0].file, f"{text} {how_to_undo()}")
            passed_over = set(outdated)
            fresh.append([entry for entry in entries if entry.box not in passed_over])
        return fresh


def _listed(register: Register, boxes: Sequence[BoxId]) -> str:
    return some_of([f"{register.sheets[code].student.id} {at}.{step}" for code, at, step in boxes])


def _all_written(read: Sequence[Sequence[Entry]]) -> bool:
    return all(entry.answer.text for entries in read for entry in entries)


def _named(paths: Sequence[Path], own: Path) -> dict[Path, str]:
    """Each file once. Assistants' copies of answers.xlsx are told apart by their folders."""
    distinct = {path.resolve(): path for path in paths if not is_lock(path) or len(paths) == 1}
    names = [path.name for path in distinct.values()]
    named = {}
    for real, path in distinct.items():
        is_shared = names.count(path.name) > 1 or path.name == own.name
        is_own = real == own.resolve()
        name = f"{real.parent.name}/{path.name}" if is_shared and not is_own else path.name
        named[path] = readable(name)
    return named


def _register(record: Record, files: Sequence[AnswerFile]) -> Register:
    return Register(record.seating(), (row.who for file in files for row in file.submissions))
