"""Grading: taking answers into the record, and marking everything that it holds."""

from pathlib import Path

from pauta.exchange import answers_workbook
from pauta.exchange.answer_tables import read_answers
from pauta.exchange.marks_workbook import write_marks
from pauta.exchange.merging import changed_since_last_read, new_entries
from pauta.record.store import Record, open_record
from pauta.stages.flags import class_flags
from pauta.stages.marked import Papers, note_export
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.results import Grades, graded_student


def grade(folder: str | Path, *answers: str | Path, reporter: Reporter | None = None) -> Grades:
    """Adds tables of answers to the record, marks the class and writes `marks.xlsx`.

    With no table named, it takes whatever is new in the folder's own `answers.xlsx`.
    """
    reporter, folder = reporter or Reporter(), Path(folder)
    with open_record(folder, write=True) as record:
        _take_answers(record, folder, [Path(each) for each in answers], reporter)
        papers, entries = Papers(record), record.ledger.entries()
    marked = papers.marked(reporter)
    flags = class_flags(marked, entries)
    students = (
        graded_student(mark, flags.get(sheet.code, ()))
        for sheet, mark in zip(marked.sheets, marked.marks, strict=True)
    )
    workbook = write_marks(folder, marked.exam, marked.marks)
    note_export(folder, workbook, marked)
    return Grades(tuple(students), workbook)


def _take_answers(record: Record, folder: Path, paths: list[Path], reporter: Reporter) -> None:
    exam, sheets = record.exam(), record.sheets()
    own = folder / answers_workbook.FILE_NAME
    tables = [read_answers(path, exam, sheets) for path in paths or ([own] if own.exists() else [])]
    pass_on((note for table in tables for note in table.notes), reporter)
    # An entry that was undone has still been read, and must not come back unasked.
    kept, read_before = record.ledger.entries(), record.ledger.entries(undone_too=True)
    files = [
        table.entries if paths else changed_since_last_read(read_before, table.entries)
        for table in tables
    ]
    added = new_entries(kept, files)
    if added:
        names = ", ".join(dict.fromkeys(entry.file for entry in added))
        record.ledger.add_entries(record.ledger.begin("answers", names), added)
    if not kept and not added:
        reporter.note(
            f"There are no answers yet. Type them into {own}, or name a table that has them."
        )
