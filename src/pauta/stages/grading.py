"""Grading: taking answers into the record, and marking everything that it holds."""

from pathlib import Path

from pauta.errors import MachineError
from pauta.exchange import answers_workbook
from pauta.exchange.marks_workbook import write_marks
from pauta.files.bulk import in_bulk
from pauta.language import Phrase
from pauta.record.store import open_record
from pauta.stages.answer_intake import take_answers
from pauta.stages.flags import class_flags
from pauta.stages.marked import Papers, note_export
from pauta.stages.progress import half_done
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.results import Flag, Grades, graded_student
from pauta.stages.unclaimed import unclaimed_sheets

_UNFINISHED = Phrase(
    "This sheet is still being entered, and its missing boxes count as blank so far.",
    "Esta hoja aún se está introduciendo, y por ahora las casillas que faltan cuentan en blanco.",
)


@in_bulk()
def grade(
    folder: str | Path,
    *answers: str | Path,
    id_column: str | None = None,
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Grades:
    """Adds tables of answers to the record, marks the class and writes `marks.xlsx`.

    With no table named, it takes whatever is new in the folder's own `answers.xlsx`. `id_column`
    is the header of the tables' ids, and `by` is who the history says entered them.
    """
    reporter, folder = reporter or Reporter(), Path(folder)
    with open_record(folder, write=True) as record:
        notes = take_answers(record, folder, [Path(each) for each in answers], id_column, by)
        papers, seating = Papers(record), record.seating()
        entries = record.ledger.entries_of_sheets_with_repeats()
    pass_on(notes, reporter)
    if not papers.answers:
        own = folder / answers_workbook.FILE_NAME
        reporter.note(
            f"There are no answers yet. Type them into {own}, or name a table that has them."
        )
    marked = papers.marked(reporter)
    flags = class_flags(marked, entries)
    for code, flag in unclaimed_sheets(marked, seating, reporter).items():
        flags[code] = (flag, *flags.get(code, ()))
    for sheet in half_done(folder, marked):
        flag = Flag("unfinished", _UNFINISHED(marked.exam.language))
        flags[sheet.code] = (flag, *flags.get(sheet.code, ()))
    own_flags = [flags.get(sheet.code, ()) for sheet in marked.sheets]
    if copied := sum(any(flag.kind == "copied" for flag in each) for each in own_flags):
        reporter.note(f"{copied} student(s) have answers like a classmate's: see marks.xlsx.")
    students = map(graded_student, marked.marks, own_flags)
    messages = [[flag.message for flag in each] for each in own_flags]
    try:
        workbook = write_marks(folder, marked.exam, marked.marks, messages)
    except MachineError as error:
        fix = f"{error.fix} The answers are safe in the record."
        raise MachineError(error.cause, fix, error.place) from None
    note_export(folder, workbook, marked)
    return Grades(tuple(students), workbook)
