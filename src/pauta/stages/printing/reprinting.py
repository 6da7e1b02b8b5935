"""Printing again what a change has made out of date: keys, and sheets with no answers."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from pauta.documents.pdf.printing import choose_engine
from pauta.errors import PautaError
from pauta.exchange.notes import some_of
from pauta.exchange.workbooks import answers
from pauta.files.atomic import unwritable, write_whole
from pauta.files.held import retrying
from pauta.generator.variants import Sheet
from pauta.record.marks import past_marks
from pauta.record.replacing import answered_sheets
from pauta.record.storage import backups
from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change
from pauta.stages.marking.answer_intake import changes_in
from pauta.stages.marking.marked import stale_exports
from pauta.stages.printing.class_pdfs import (
    BOOKLET,
    LARGE_BOOKLET,
    SIGN_IN,
    booklet_source,
    print_class,
    print_keys,
)
from pauta.stages.printing.joining import KEYS, OF_KEYS, OF_SHEETS
from pauta.stages.printing.print_job import files_of
from pauta.stages.printing.wording import have_boxes_moved, is_reworded, wording_notes
from pauta.stages.progress import Reporter, pass_on
from pauta.templates.exam import Exam
from pauta.translation import tr


def watch_keys(folder: Path, record: Record) -> None:
    """Done with the change itself, so that after a crash the keys are known to be stale."""
    for name in (name for name in OF_KEYS if (folder / name).exists()):
        past_marks.keep_export(record.db, name, 0, of_key=True)


def with_fresh_keys(folder: Path, made: Change, reporter: Reporter | None) -> Change:
    if not any(folder / name in made.stale for name in OF_KEYS):
        return made
    reporter = reporter or Reporter()
    try:
        as_of = _print_keys(folder, reporter)
        with open_record(folder, write=True) as record:
            for name in OF_KEYS:
                past_marks.keep_export(record.db, name, as_of, of_key=True)
            stale = stale_exports(folder, record)
    except PautaError as error:
        text = tr("The change is kept, but the keys were not printed again. {error}", error=error)
        reporter.note(text)
        return made
    reporter.note(tr("The keys were printed again: {path}", path=folder / KEYS))
    return replace(made, stale=stale)


def _print_keys(folder: Path, reporter: Reporter) -> int:
    """Gives the latest act that they take into account."""
    with open_record(folder) as record:
        exam, as_of, engines = record.exam(), record.ledger.latest, record.engines()
        sheets = [sheet for sheet in record.printed_sheets() if sheet.code in engines]
    engine, _ = choose_engine("auto" if "latex" in engines.values() else "typst", exam.language)
    for _, source in (files_of(folder, "keys", sheet) for sheet in sheets):
        earlier = folder / backups.FOLDER_NAME / f"keys-before-act-{as_of}" / source.name
        if source.exists() and not earlier.exists():  # It may have been edited by hand.
            write_whole(earlier, retrying(source.read_bytes))
    print_keys(folder, exam, sheets, engine, reporter)
    return as_of


@contextmanager
def printing_changes(folder: Path, reporter: Reporter | None) -> Iterator[None]:
    """Afterwards, prints the sheets whose student or wording has changed meanwhile."""
    if not (folder / "sheets").is_dir():
        yield
        return
    with open_record(folder) as record:
        exam, sheets = record.exam(), record.generated_sheets()
    yield
    reporter = reporter or Reporter()
    try:
        _print_changes(folder, exam, {sheet.code: sheet for sheet in sheets}, reporter)
    except PautaError as error:
        text = tr("The change is kept, but the sheets were not printed again. {error}", error=error)
        reporter.note(text)


def _print_changes(
    folder: Path, earlier: Exam, before: Mapping[str, Sheet], reporter: Reporter
) -> None:
    with open_record(folder) as record:
        exam, engines, answered = record.exam(), record.engines(), answered_sheets(record)
        now = {sheet.code: sheet for sheet in record.generated_sheets() if sheet.code in before}
        renamed = [code for code, sheet in now.items() if _heading(sheet) != _heading(before[code])]
        reworded = [code for code, sheet in now.items() if is_reworded(earlier, exam, sheet)]
        if not renamed and not reworded:
            return
        # Copies of these may be in the room, and their scans must still be read.
        moved = {
            code for code in (*renamed, *reworded) if have_boxes_moved(record, exam, now[code])
        }
        sheets, place = record.printed_sheets(), f"sheets-before-act-{record.ledger.latest}"
        workbook = folder / answers.FILE_NAME
        is_untouched = not answered and workbook.exists() and not any(changes_in(record, workbook))
        notes = wording_notes(record)
    due = {*renamed, *(code for code in reworded if code not in answered)}
    outdated = [path for code in renamed for path in files_of(folder, "keys", before[code])]
    outdated += [path for code in due - moved for path in files_of(folder, "sheets", before[code])]
    outdated += [folder / name for name in (*OF_SHEETS, SIGN_IN) if due]
    outdated += [folder / name for name in OF_KEYS if renamed]
    outdated += [workbook] * bool(renamed and is_untouched)
    booklets = [folder / name for name in (BOOKLET, LARGE_BOOKLET) if reworded and not answered]
    outdated += [*booklets, *map(booklet_source, booklets)]
    for path in outdated:
        _move(path, folder / backups.FOLDER_NAME / place / path.relative_to(folder))
    for code in moved:
        for old, new in zip(
            *(files_of(folder, "sheets", each[code]) for each in (before, now)), strict=True
        ):
            _move(old, new)
    if due and sheets:
        engine, _ = choose_engine("auto" if "latex" in engines.values() else "typst", exam.language)
        print_class(folder, exam, sheets, engine, False, reporter)
        if is_untouched:
            pass_on(answers.keep_answers_workbook(folder, exam, sheets), reporter)
        if due - moved:
            reporter.note(tr("The sheets were printed again: {path}", path=folder / "sheets.pdf"))
    if kept := [now[code].student.id for code in now if code in moved & due]:
        reporter.note(
            tr(
                "These sheets stay as they were printed, since printing them again would move "
                "their boxes: {who}. To print the new version, replace the exam.",
                who=some_of(kept),
            )
        )
    pass_on(notes if reworded else (), reporter)


def _heading(sheet: Sheet) -> object:
    return sheet.student.id, sheet.student.name, sheet.student.withdrawn


def _move(path: Path, to: Path) -> None:
    try:
        if path.exists():
            to.parent.mkdir(parents=True, exist_ok=True)
            retrying(path.replace, to)
    except OSError as error:
        raise unwritable(path, error) from None
