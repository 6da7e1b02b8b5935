"""Generating an exam: a variant for each student, kept in the record and printed."""

import secrets
from collections.abc import Sequence
from pathlib import Path

from pauta.banks.shelf import open_exam
from pauta.documents.pictures import check_pictures
from pauta.documents.press import choose_engine
from pauta.errors import RecordError
from pauta.exchange.answers_workbook import keep_answers_workbook
from pauta.exchange.roster import read_roster
from pauta.exchange.students import SheetFinder
from pauta.generator.assembling import assemble
from pauta.generator.variants import Student
from pauta.record.changes import changed_files
from pauta.record.database import has_record
from pauta.record.store import Record, new_record, open_record
from pauta.stages.printing import print_class
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.results import Generated
from pauta.templates.exam import Exam


def generate(
    exam: str | Path,
    roster: str | Path,
    out: str | Path,
    *,
    engine: str = "auto",
    as_recorded: bool = False,
    reporter: Reporter | None = None,
) -> Generated:
    """Writes the record, sheets, keys and a blank answers table into the folder `out`.

    Run again, it adds the roster's new students and changes nobody else's variant. It refuses if
    the exam has been edited meanwhile, unless `as_recorded` says to use the record's own copy.
    """
    reporter, folder = reporter or Reporter(), Path(out)
    opened = _exam(Path(exam), folder, as_recorded)
    listed = read_roster(Path(roster))
    pass_on([*opened.notes, *listed.notes], reporter)
    press = None
    if engine != "none":
        # Whatever would stop the printing must do so before the record fixes the exam.
        check_pictures(opened)
        press, announcement = choose_engine(engine, opened.language)
        reporter.note(announcement)
    if has_record(folder):
        with open_record(folder, write=True) as record:
            added = _add_students(record, opened, listed.students, reporter)
    else:
        seed = opened.seed or secrets.token_hex(16)
        sheets, notes = assemble(opened, seed, listed.students)
        pass_on(notes, reporter)
        with new_record(folder, opened, seed) as record:
            record.add_sheets(sheets)
        added = len(sheets)
    with open_record(folder) as record:
        sheets = record.sheets()
    if press:
        print_class(folder, opened, sheets, press, engine != "auto", reporter)
        pass_on(keep_answers_workbook(folder, opened, sheets), reporter)
    return Generated(folder, len(sheets), added, press or "none")


def _exam(path: Path, folder: Path, as_recorded: bool) -> Exam:
    if as_recorded:
        with open_record(folder) as record:
            return record.exam()
    exam = open_exam(path)
    if has_record(folder):
        with open_record(folder) as record:
            changed = changed_files(record, exam)
        if changed:
            raise RecordError(
                f"{', '.join(changed)} has changed since the exam in {folder} was generated. "
                "Nothing was written.",
                "To print the new version, give --out a new folder.\n"
                "To add students to the exam as it was, undo the change or add --as-recorded.\n"
                "To mark the exam that was sat by a corrected problem, use 'pauta rekey'.",
            )
        with open_record(folder) as record:
            return record.exam()
    return exam


def _add_students(
    record: Record, exam: Exam, students: Sequence[Student], reporter: Reporter
) -> int:
    existing = record.sheets()
    finder = SheetFinder(existing)
    newcomers, listed = [], set()
    for student, sheet in finder.pair_up(students):
        if sheet is None:
            newcomers.append(student)
            continue
        listed.add(sheet.code)
        if sheet.student != student:
            record.update_student(sheet.code, student)
        if sheet.student.name != student.name:
            reporter.note(
                f"{sheet.student.id} was '{sheet.student.name}' and is now '{student.name}'."
            )
    if gone := [sheet.student.id for sheet in existing if sheet.code not in listed]:
        some = ", ".join(gone[:10]) + (", ..." if len(gone) > 10 else "")
        reporter.note(
            f"{len(gone)} student(s) are no longer on the roster, and keep their sheets: {some}"
        )
    sheets, notes = assemble(exam, record.seed, newcomers, existing)
    pass_on(notes, reporter)
    record.add_sheets(sheets)
    return len(sheets)
