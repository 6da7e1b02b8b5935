"""What goes back to a Moodle assignment: its worksheet filled in, and a zip of feedback files."""

import re
from collections.abc import Callable, Mapping

from pauta.errors import InputError
from pauta.exchange.gradebooks.grades import ClassGrades, Grade
from pauta.exchange.gradebooks.pairing import paired
from pauta.exchange.gradebooks.worksheet import DOWNLOAD, GRADE, Worksheet
from pauta.exchange.notes import some_of
from pauta.exchange.packing import Packed, csv_bytes, zip_bytes
from pauta.exchange.rosters.finding import described
from pauta.files.grid import Row
from pauta.language import LANGUAGES, Language, Message, fold
from pauta.notation.numbers import plain_points

_MAXIMUM = ("maximum grade", "calificacion maxima")
_MODIFIED = ("last modified grade", "ultima modificacion calificacion")
_CAN_CHANGE = ("grade can be changed", "la calificacion puede ser cambiada")
_COMMENTS = ("feedback comments", "comentarios de retroalimentacion")

_BY_PROBLEM = Message("Points by problem: ")
_PROVISIONAL = Message(" Provisional: some answers await review.")
_FILE_NAME = Message("feedback.pdf")
_OUR_COMMENT = re.compile(
    "|".join(rf"{_BY_PROBLEM(each)}[\d.,/; ]+(?:{_PROVISIONAL(each)})?" for each in LANGUAGES)
)


def filled_worksheet(worksheet: Worksheet, grades: ClassGrades) -> Packed:
    """Only grades change, and comments that the teacher did not write."""
    if worksheet.column(_MODIFIED) is None:
        cause = "Moodle needs the column 'Last modified (grade)', which this worksheet lacks."
        raise InputError(cause, DOWNLOAD, worksheet.grid.place(worksheet.header))
    pairs, notes = paired(worksheet, grades)
    by_line = {row.line: grade for row, grade in pairs}
    maxima = {row.line: _maximum(worksheet, row) for row, _ in pairs}
    notes += [note for each in sorted(set(maxima.values())) for note in grades.rescaling(each)]
    grade_at, comment_at = worksheet.column(GRADE), worksheet.column(_COMMENTS)
    table = [worksheet.header.texts]
    for row in worksheet.rows:
        cells = [row.text(at) for at in range(len(worksheet.header.texts))]
        if (grade := by_line.get(row.line)) and grade_at is not None:
            cells[grade_at] = grade.out_of(maxima[row.line])
            if comment_at is not None and not _OUR_COMMENT.sub("", cells[comment_at]):
                cells[comment_at] = _comment(grade, grades.exam.language)
        table.append(cells)
    locked = [grade for row, grade in pairs if fold(worksheet.text(row, _CAN_CHANGE)) == "no"]
    if locked:
        who = some_of(described(grade.student) for grade in locked)
        notes.append(f"Moodle will skip these, whose grades are locked or overridden: {who}.")
    if zeros := [described(grade.student) for _, grade in pairs if not grade.share]:
        notes.append(f"Some versions of Moodle do not save a grade of 0. Check: {some_of(zeros)}.")
    notes.append(
        "To replace grades that Moodle already has, tick 'Allow updating records that have been "
        "modified more recently' when you upload."
    )
    return Packed(csv_bytes(table), len(pairs), tuple(notes))


def _maximum(worksheet: Worksheet, row: Row) -> float:
    text = worksheet.text(row, _MAXIMUM)
    if not re.fullmatch(r"\d+([.,]\d+)?", text) or not (value := float(text.replace(",", "."))):
        cause = f"the maximum grade is '{text}', not a number." if text else "there is no maximum."
        fix = f"Set the assignment's grade type to 'Point'. {DOWNLOAD}"
        raise InputError(cause, fix, worksheet.grid.place(row, worksheet.column(_MAXIMUM)))
    return value


def _comment(grade: Grade, language: Language) -> str:
    scores = "; ".join(
        f"{plain_points(each.score, language)}/{plain_points(each.max, language)}"
        for each in grade.mark.problems
    )
    return f"{_BY_PROBLEM(language)}{scores}.{_PROVISIONAL(language) if grade.mark.pending else ''}"


def feedback_zip(
    worksheet: Worksheet, grades: ClassGrades, printing: Callable[[], Mapping[str, bytes]]
) -> Packed:
    """`printing` gives PDFs by sheet code. It is slow, so the worksheet is checked first."""
    pairs, notes = paired(worksheet, grades)
    pdfs, files = printing(), {}
    for row, grade in pairs:
        # Moodle splits the name at underscores, and skips one that starts with a dot or a tilde.
        name = " ".join(re.findall(r"[^\W_]+", worksheet.name(row)))[:60].strip() or "Participant"
        prefix = f"{name}_{worksheet.participant(row)}_assignsubmission_file_"
        files[prefix + _FILE_NAME(grades.exam.language)] = pdfs[grade.sheet.code]
    notes.append(
        "The zip fits only the assignment that the worksheet came from, and carries no grades: "
        "export moodle-worksheet for those."
    )
    return Packed(zip_bytes(files), len(files), tuple(notes))
