"""Taking files of answers into the record."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from pauta.exchange import answers_workbook
from pauta.exchange.answer_files import AnswerFile, read_answer_file
from pauta.exchange.claims import Claims, claims_in, says_the_same
from pauta.exchange.merging import (
    changed_since_last_read,
    cleared_from,
    new_entries,
    outdated_by_corrections,
)
from pauta.exchange.notes import Notes, some_of
from pauta.exchange.placing import check_is_this_exams, entries_of
from pauta.exchange.register import Register
from pauta.exchange.who import known_headers
from pauta.files.locks import is_lock
from pauta.files.names import readable
from pauta.grader.marks import Box, SheetAnswers
from pauta.record.ledger import CORRECTION, Entry
from pauta.record.sittings import Borrowing
from pauta.record.store import Record
from pauta.stages.binding import keep_bindings
from pauta.stages.quiz_intake import note_other_variants, take_attempts

_HOW_TO_ERASE = (
    "Type - to erase one. To make a student absent again, undo the act that took them, "
    "and name the workbook in 'pauta grade DIR FILE'."
)


def take_answers(
    record: Record, folder: Path, paths: Sequence[Path], id_column: str | None, by: str | None
) -> list[str]:
    """With no path, it takes only what has changed in the folder's own workbook. Gives notes."""
    exam, notes, own = record.exam(), Notes(), folder / answers_workbook.FILE_NAME
    is_unasked = not paths
    if is_unasked and not own.exists():
        return []
    known = known_headers(record.seating().holders.values(), id_column)
    files = [
        read_answer_file(path, name, exam, known, notes)
        for path, name in _named(paths or [own], own).items()
    ]
    current = record.ledger.answers()
    refused = _take_bindings(record, files, current, is_unasked, by, notes)
    read: list[list[Entry]] = []
    borrowings: list[Borrowing] = []
    act = None
    reason = ", ".join(file.name for file in files)
    if attempts := [attempt for file in files for attempt in file.attempts]:
        from_quiz, borrowings = take_attempts(record, exam, attempts, current, by, notes)
        read.append(from_quiz)
    if borrowings:
        # The same act as the answers, so that neither is ever undone without the other.
        act = record.ledger.begin("answers", reason, by)
        record.sittings.add_borrowings(act, borrowings)
    register = _register(record, files)
    for file in files:
        entries = entries_of(file, register, refused, notes)
        if is_unasked:
            # An entry that was undone has still been read, and must not come back unasked.
            kept = record.ledger.entries(undone_too=True)
            if gone := _listed(register, cleared_from(file.name, kept, entries, current)):
                text = f"these were taken from it and still count, though they are gone: {gone}."
                notes.add(file.name, f"{text} {_HOW_TO_ERASE}")
            entries = changed_since_last_read(kept, entries)
        note_other_variants(record, register, entries, notes)
        read.append(entries)
    if not is_unasked:
        read = _without_corrected(record, register, read, borrowings, notes)
    # What changed in the workbook is kept even if the record says so already, as having been read.
    if added := new_entries({} if is_unasked and _all_written(read) else current, read):
        record.ledger.add_entries(act or record.ledger.begin("answers", reason, by), added)
    return notes.lines()


def _without_corrected(
    record: Record,
    register: Register,
    read: list[list[Entry]],
    borrowings: Sequence[Borrowing],
    notes: Notes,
) -> list[list[Entry]]:
    """A file downloaded again, under whatever name, still holds what was corrected since."""
    if not any(act.kind == CORRECTION for act in record.ledger.acts()):
        return read
    redealt = {(each.sheet, each.position) for each in borrowings}
    kept = [each for each in record.ledger.entries() if (each.sheet, each.position) not in redealt]
    fresh = []
    for entries in read:
        outdated = outdated_by_corrections(kept, entries)
        if names := _listed(register, outdated):
            text = f"it still holds what was corrected since, so the corrections stay: {names}."
            notes.add(entries[0].file, f"{text} 'pauta undo' takes a correction back.")
        passed_over = set(outdated)
        fresh.append([each for each in entries if each.box not in passed_over])
    return fresh


def _listed(register: Register, boxes: Sequence[Box]) -> str:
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
    return Register(record.seating(), (each.who for file in files for each in file.submissions))


def _take_bindings(
    record: Record,
    files: Sequence[AnswerFile],
    current: Mapping[str, SheetAnswers],
    is_unasked: bool,
    by: str | None,
    notes: Notes,
) -> set[int]:
    """Gives the `id` of each submission whose claim to a sheet was refused."""
    register = _register(record, files)
    for file in files:
        check_is_this_exams(file, register)
    if not register.seating.spares:
        return set()
    claims = Claims(register, record.sittings.bindings(), lambda code: current.get(code, {}), notes)
    read_before = {
        (each.sheet, each.file): each for each in record.sittings.bindings(undone_too=True)
    }
    for code, own in claims_in(files, register).items():
        is_news = any(not says_the_same(each, read_before.get((code, each.file))) for each in own)
        if is_news or not is_unasked:
            claims.settle(own, keep_repeat=is_unasked)
    keep_bindings(record, claims.bindings, by)
    return set(map(id, claims.refused))
