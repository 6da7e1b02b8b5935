"""Printing the keys again after a rekey. The sheets stay as they were sat."""

from dataclasses import replace
from pathlib import Path

from pauta.documents.pdf.printing import choose_engine
from pauta.errors import PautaError
from pauta.files.atomic import write_whole
from pauta.record import past_marks
from pauta.record.storage import backups
from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change
from pauta.stages.marking.marked import stale_exports
from pauta.stages.printing.class_pdfs import print_keys
from pauta.stages.printing.print_job import files_of
from pauta.stages.progress import Reporter

_KEYS = "keys.pdf"


def watch_keys(folder: Path, record: Record) -> None:
    """Done with the change itself, so that after a crash the keys are known to be stale."""
    if (folder / _KEYS).exists():
        past_marks.keep_export(record.db, _KEYS, 0, of_key=True)


def with_fresh_keys(folder: Path, made: Change, reporter: Reporter | None) -> Change:
    if folder / _KEYS not in made.stale:
        return made
    reporter = reporter or Reporter()
    try:
        as_of = _print_keys(folder, reporter)
        with open_record(folder, write=True) as record:
            past_marks.keep_export(record.db, _KEYS, as_of, of_key=True)
            stale = stale_exports(folder, record)
    except PautaError as error:
        reporter.note(f"The change is kept, but the keys were not printed again. {error}")
        return made
    reporter.note(f"The keys were printed again: {folder / _KEYS}")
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
            write_whole(earlier, source.read_bytes())
    print_keys(folder, exam, sheets, engine, reporter)
    return as_of
