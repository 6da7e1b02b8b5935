"""Grading: taking answers into the record, and marking everything that it holds."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from pauta.exchange import answers_workbook
from pauta.exchange.answer_tables import read_answers
from pauta.exchange.marks_workbook import write_marks
from pauta.exchange.merging import changed_since_last_read, new_entries
from pauta.generator.variants import Sheet
from pauta.grader.totals import mark_exam
from pauta.language import Phrase
from pauta.record.store import Entry, Record, open_record
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.results import Flag, Grades, graded_student
from pauta.templates.exam import Exam

_REPLACED = Phrase(
    "Entered more than once, and the last answer counts: {boxes}.",
    "Se introdujo más de una vez y cuenta la última respuesta: {boxes}.",
)


def grade(folder: str | Path, *answers: str | Path, reporter: Reporter | None = None) -> Grades:
    """Adds tables of answers to the record, marks the class and writes `marks.xlsx`.

    With no table named, it takes whatever is new in the folder's own `answers.xlsx`.
    """
    reporter, folder = reporter or Reporter(), Path(folder)
    with open_record(folder, write=True) as record:
        exam, sheets = record.exam(), record.sheets()
        added = _take_answers(
            record, exam, sheets, folder, [Path(each) for each in answers], reporter
        )
        current = record.answers()
    marks = mark_exam(
        exam, sheets, current, lambda done: reporter.progress("Marking", done, len(sheets))
    )
    flags = _entered_twice(exam, added)
    students = (
        graded_student(mark, flags.get(sheet.code, ()))
        for sheet, mark in zip(sheets, marks, strict=True)
    )
    return Grades(tuple(students), write_marks(folder, exam, marks))


def _take_answers(
    record: Record,
    exam: Exam,
    sheets: Sequence[Sheet],
    folder: Path,
    paths: list[Path],
    reporter: Reporter,
) -> list[Entry]:
    own = folder / answers_workbook.FILE_NAME
    tables = [read_answers(path, exam, sheets) for path in paths or ([own] if own.exists() else [])]
    pass_on((note for table in tables for note in table.notes), reporter)
    kept = record.entries()
    files = [
        table.entries if paths else changed_since_last_read(kept, table.entries) for table in tables
    ]
    added = new_entries(kept, files)
    record.add_entries(added)
    if not kept and not added:
        reporter.note(
            f"There are no answers yet. Type them into {own}, or name a table that has them."
        )
    return [*kept, *added]


def _entered_twice(exam: Exam, entries: Sequence[Entry]) -> dict[str, tuple[Flag, ...]]:
    texts: dict[tuple[str, int, str], set[str]] = defaultdict(set)
    for entry in entries:
        texts[entry.box].update(filter(None, [entry.answer.text]))
    boxes: dict[str, list[str]] = defaultdict(list)
    for (code, position, step), versions in texts.items():
        if len(versions) > 1:
            boxes[code].append(f"{position}.{step}")
    return {
        code: (Flag("replaced", _REPLACED(exam.language, boxes=", ".join(names))),)
        for code, names in boxes.items()
    }
