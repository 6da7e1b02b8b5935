"""What goes back to a Moodle assignment: its worksheet filled in, and a zip of feedback files."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from pauta.errors import InputError
from pauta.exchange.gradebooks import identity
from pauta.exchange.gradebooks.grades import ClassGrades, Grade
from pauta.exchange.gradebooks.worksheet import DOWNLOAD, GRADE, Worksheet
from pauta.exchange.headers import name_key
from pauta.exchange.notes import some_of
from pauta.exchange.packing import Packed, csv_bytes, zip_bytes
from pauta.exchange.rosters.finding import described
from pauta.files.grid import Row
from pauta.generator.variants import Student, id_key
from pauta.grader.marks import StudentMark
from pauta.language import LANGUAGES, Language, Message, fold
from pauta.notation.numbers import plain_points
from pauta.translation import tr

_MAXIMUM = ("maximum grade", "calificacion maxima")
_MODIFIED = ("last modified grade", "ultima modificacion calificacion")
_CAN_CHANGE = (
    "grade can be changed", "la calificacion puede ser cambiada", "la calificacion puede cambiarse"
)  # fmt: skip
_COMMENTS = ("feedback comments", "comentarios de retroalimentacion")

_BY_PROBLEM = Message("Points by problem: ")
_PROVISIONAL = Message(" Provisional: some answers await review.")
_FILE_NAME = Message("feedback.pdf")
_OUR_COMMENT = re.compile(
    "|".join(
        rf"{_BY_PROBLEM(language)}[\d.,/; ]+(?:{_PROVISIONAL(language)})?" for language in LANGUAGES
    )
)
_FIELDS = (identity.EMAIL, identity.USERNAME, identity.ID_NUMBER)


def filled_worksheet(worksheet: Worksheet, grades: ClassGrades) -> Packed:
    """Only grades change, and comments that the teacher did not write."""
    if worksheet.column(_MODIFIED) is None:
        cause = tr("Moodle needs the column 'Last modified (grade)', which this worksheet lacks.")
        raise InputError(cause, DOWNLOAD.tr(), worksheet.grid.place(worksheet.header))
    pairs, notes = paired(worksheet, grades)
    by_line = {row.line: grade for row, grade in pairs}
    maxima = {row.line: _maximum(worksheet, row) for row, _ in pairs}
    notes += [
        note for maximum in sorted(set(maxima.values())) for note in grades.rescaling(maximum)
    ]
    grade_at, comment_at = worksheet.column(GRADE), worksheet.column(_COMMENTS)
    table = [worksheet.header.texts]
    for row in worksheet.rows:
        cells = [row.text(at) for at in range(len(worksheet.header.texts))]
        if (grade := by_line.get(row.line)) and grade_at is not None:
            cells[grade_at] = grade.out_of(maxima[row.line])
            if (
                grade.mark
                and comment_at is not None
                and not _OUR_COMMENT.sub("", cells[comment_at])
            ):
                cells[comment_at] = _comment(grade.mark, grades.language)
        table.append(cells)
    locked = [grade for row, grade in pairs if fold(worksheet.text(row, _CAN_CHANGE)) == "no"]
    if locked:
        who = some_of(described(grade.student) for grade in locked)
        notes.append(
            tr("Moodle will skip these, whose grades are locked or overridden: {who}.", who=who)
        )
    if zeros := [described(grade.student) for _, grade in pairs if not grade.share]:
        notes.append(
            tr(
                "Some versions of Moodle do not save a grade of 0. Check: {names}.",
                names=some_of(zeros),
            )
        )
    notes.append(
        tr(
            "To replace grades that Moodle already has, tick 'Allow updating records that have "
            "been modified more recently' when you upload."
        )
    )
    return Packed(csv_bytes(table), len(pairs), tuple(notes))


def _maximum(worksheet: Worksheet, row: Row) -> float:
    text = worksheet.text(row, _MAXIMUM)
    if not re.fullmatch(r"\d+([.,]\d+)?", text) or not (value := float(text.replace(",", "."))):
        cause = (
            tr("the maximum grade is '{text}', not a number.", text=text)
            if text
            else tr("there is no maximum.")
        )
        fix = tr("Set the assignment's grade type to 'Point'.") + f" {DOWNLOAD.tr()}"
        raise InputError(cause, fix, worksheet.grid.place(row, worksheet.column(_MAXIMUM)))
    return value


def _comment(mark: StudentMark, language: Language) -> str:
    scores = "; ".join(
        f"{plain_points(problem.score, language)}/{plain_points(problem.max, language)}"
        for problem in mark.problems
    )
    return f"{_BY_PROBLEM(language)}{scores}.{_PROVISIONAL(language) if mark.pending else ''}"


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
        files[prefix + _FILE_NAME(grades.language)] = pdfs[grade.sheet]
    notes.append(
        tr(
            "The zip fits only the assignment that the worksheet came from, and carries no "
            "grades: export the filled-in worksheet for those."
        )
    )
    return Packed(zip_bytes(files), len(files), tuple(notes))


def paired(worksheet: Worksheet, grades: ClassGrades) -> tuple[list[tuple[Row, Grade]], list[str]]:
    """The row of each student who has a grade, where there is no doubt of it; and notes."""
    people = [_Person.of_row(worksheet, row) for row in worksheet.rows]
    fits, by_name = _fitting_rows(grades.students, people)
    claims = Counter(at for rows in fits.values() for at in rows)
    sure = {
        student_id: rows[0]
        for student_id, rows in fits.items()
        if [claims[at] for at in rows] == [1]
    }
    found = [grade for grade in grades.grades if grade.student.id in sure]
    if not found:
        cause = tr(
            "no student with a grade is in this worksheet, by email, username, number or name."
        )
        fix = tr("Check that it is this class's, and that the assignment does not hide identities.")
        raise InputError(cause, fix, worksheet.grid.place(worksheet.header))
    notes = []
    if named := [described(grade.student) for grade in found if grade.student.id in by_name]:
        notes.append(tr("Found in the worksheet by name alone: {names}.", names=some_of(named)))
    if lost := [
        described(grade.student) for grade in grades.grades if grade.student.id not in sure
    ]:
        notes.append(
            tr(
                "Left out, as no one row of the worksheet is surely theirs: {names}.",
                names=some_of(lost),
            )
        )
    return [(worksheet.rows[sure[grade.student.id]], grade) for grade in found], notes


@dataclass(frozen=True)
class _Person:
    # Email, username and ID number; "" where unknown.
    fields: tuple[str, ...]
    name: str
    # The roster's own id, which may be any of the fields.
    id: str = ""

    @staticmethod
    def of_row(worksheet: Worksheet, row: Row) -> "_Person":
        fields = (worksheet.text(row, names) for names in _FIELDS)
        return _Person(tuple(map(_key, fields)), name_key(worksheet.name(row)))

    @staticmethod
    def of_student(student: Student) -> "_Person":
        fields = (identity.detail(student, names) for names in _FIELDS)
        return _Person(tuple(map(_key, fields)), name_key(student.name), _key(student.id))

    def is_known_as(self, row: "_Person") -> bool:
        if agreements := self._agreements(row):
            return any(agreements)
        return self.id in row.fields

    def is_named_as(self, row: "_Person") -> bool:
        """A namesake with another email is another person."""
        return self.name == row.name and not self._agreements(row)

    def _agreements(self, row: "_Person") -> list[bool]:
        pairs = zip(self.fields, row.fields, strict=True)
        return [ours == theirs for ours, theirs in pairs if ours and theirs]


def _key(text: str) -> str:
    """Despite case, spaces and the zeros that a spreadsheet drops."""
    return "" if text == "-" else re.sub(r"^0+(?=\d+$)", "", id_key(text))


def _fitting_rows(
    students: Sequence[Student], people: Sequence[_Person]
) -> tuple[dict[str, list[int]], set[str]]:
    """By id, the rows that could be each student's; and the ids that only a name was left for."""
    rows_with = defaultdict(set)
    for at, person in enumerate(people):
        for text in filter(None, (*person.fields, person.name)):
            rows_with[text].add(at)
    known = {student.id: _Person.of_student(student) for student in students}
    fits = {}
    for student, person in known.items():
        alike = {at for text in (*person.fields, person.id) for at in rows_with[text]}
        fits[student] = [at for at in alike if person.is_known_as(people[at])]
    taken = {at for rows in fits.values() for at in rows}
    by_name = {student for student, rows in fits.items() if not rows}
    for student in by_name:
        free = rows_with[known[student].name] - taken
        fits[student] = [at for at in free if known[student].is_named_as(people[at])]
    return fits, by_name
