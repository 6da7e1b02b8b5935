"""Reading any file of answers: a table, a form's responses, or Moodle's report."""

from dataclasses import dataclass, field
from pathlib import Path

from pauta.errors import InputError, Place
from pauta.exchange import headers
from pauta.exchange.answers.moodle_responses import QuizAttempt, read_attempts
from pauta.exchange.answers.submissions import KnownHeaders, Submission
from pauta.exchange.answers.tables import TableReader
from pauta.exchange.notes import Notes
from pauta.exchange.workbooks.answers import holds_no_answers
from pauta.exchange.workbooks.key_table import is_key_table
from pauta.exchange.workbooks.marks import is_marks_table
from pauta.files.grid import Grid
from pauta.files.names import lock_of
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
from pauta.templates.exam import Exam
from pauta.translation import in_browser, tr


@dataclass
class AnswerFile:
    # As the record will name it.
    name: str
    # Earliest first.
    submissions: list[Submission] = field(default_factory=list)
    attempts: list[QuizAttempt] = field(default_factory=list)
    is_form: bool = False


def read_answer_file(
    path: Path, name: str, exam: Exam, known: KnownHeaders, notes: Notes
) -> AnswerFile:
    grids = read_grids(read_bytes(path), str(path))
    if any(is_marks_table(grid) for grid in grids):
        fix = tr("Name the table that the answers were typed into.")
        raise InputError(tr("this holds marks, not answers."), fix, Place(str(path)))
    if keys := [grid for grid in grids if is_key_table(grid, exam)]:
        fix = tr("Name the table that the answers were typed into.")
        raise InputError(tr("this holds the key, not answers."), fix, Place(keys[0].file))
    if lock_of(path):
        notes.add(
            str(path),
            tr("{path} seems to be open. Only what was saved has been read.", path=path.name),
        )
    file, reader, unread = AnswerFile(name), TableReader(exam, known, notes), []
    tables = [grid for grid in grids if not holds_no_answers(grid)] or grids
    for grid in tables:
        if (attempts := read_attempts(grid, name, known)) is not None:
            file.attempts += attempts
        elif (submissions := reader.read(grid)) is not None:
            file.submissions += submissions
        else:
            unread.append(grid)
    if len(unread) == len(tables):
        raise _not_answers(tables[0], known)
    for grid in unread:
        notes.add(
            grid.file,
            tr("'{title}' is skipped, as it has no columns of answers.", title=grid.title),
        )
    file.is_form = reader.met_a_form
    return file


def _not_answers(grid: Grid, known: KnownHeaders) -> InputError:
    top = grid.rows[: headers.ROWS_SEARCHED]
    if known.id_column and all(headers.chosen_column(row, known.id_column) is None for row in top):
        fullest = max(top, key=lambda row: sum(map(bool, row.texts)))
        return headers.no_such_column(grid, fullest, known.id_column)
    cells = ", ".join(top[0].texts)[:120]
    cause = tr("this is not a table of answers. Its first row reads: {cells}.", cells=cells)
    fix = tr(
        "Use a table headed student, problem, step, answer, or one with a column for each box. "
        "If the ids have another header, name it with --id-column."
    )
    if in_browser():
        fix = tr(
            "Use this exam's answers workbook, or a table headed student, problem, step, answer."
        )
    return InputError(cause, fix, grid.place(top[0]))
