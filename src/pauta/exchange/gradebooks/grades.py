"""The grades that may go to a gradebook, all on one maximum."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from pauta.errors import InputError
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Sheet, Student
from pauta.grader.marks import StudentMark
from pauta.grader.totals import grade_on
from pauta.templates.exam import Exam


@dataclass(frozen=True)
class Grade:
    sheet: Sheet
    mark: StudentMark
    # Of the maximum, from 0 to 1.
    share: float
    decimals: int

    @property
    def student(self) -> Student:
        return self.sheet.student

    def out_of(self, maximum: float) -> str:
        return figure(self.share * maximum, self.decimals)


@dataclass(frozen=True)
class ClassGrades:
    exam: Exam
    # Absent students have none: a zero would be untrue, and a blank would erase another grade.
    grades: tuple[Grade, ...]
    # Everyone on the roster, present or not.
    students: tuple[Student, ...]
    maximum: float
    notes: tuple[str, ...]

    def rescaling(self, maximum: float) -> list[str]:
        """The note that is due when a gradebook has a maximum of its own."""
        if figure(maximum) == figure(self.maximum):
            return []
        return [f"Grades out of {figure(self.maximum)} are rescaled to {figure(maximum)}."]


def figure(value: float, decimals: int = 2) -> str:
    """With a decimal point, which every LMS takes in every language. Halves round up."""
    rounded = Decimal(f"{value:.8f}").quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
    return f"{rounded.normalize():f}"


def class_grades(
    exam: Exam, sheets: Sequence[Sheet], marks: Sequence[StudentMark], force: bool
) -> ClassGrades:
    present = [(sheet, mark) for sheet, mark in zip(sheets, marks, strict=True) if not mark.absent]
    notes = _unbound([sheet for sheet, _ in present if not sheet.named], force)
    present = [(sheet, mark) for sheet, mark in present if sheet.named]
    if not present:
        raise InputError("no student has a grade yet.", "Enter their answers with 'pauta grade'.")
    notes += _pending([mark for _, mark in present if mark.pending], force)
    if empty := [described(mark.student) for _, mark in present if not mark.max]:
        cause = f"every step is void for {some_of(empty)}, so there is no grade to give."
        raise InputError(cause, "Undo a voiding, or give those students full credit instead.")
    maxima = {mark.max for _, mark in present}
    maximum = exam.scale.highest if exam.scale else max(maxima)
    if not exam.scale and len(maxima) > 1:
        notes.append(
            f"Students' maxima differ, so each score is put in proportion on {figure(maximum)}."
        )
    sat = {sheet.student.id for sheet, _ in present}
    students = {sheet.student.id: sheet.student for sheet in sheets if sheet.named}
    if absent := [described(student) for student in students.values() if student.id not in sat]:
        notes.append(f"{len(absent)} absent, and given no grade: {some_of(absent)}.")
    decimals = max(2, exam.scale.decimals if exam.scale else 0)
    grades = tuple(Grade(sheet, mark, _share(exam, mark), decimals) for sheet, mark in present)
    return ClassGrades(exam, grades, tuple(students.values()), maximum, tuple(notes))


def _share(exam: Exam, mark: StudentMark) -> float:
    if exam.scale:
        return grade_on(exam.scale, mark.score, mark.max) / exam.scale.highest
    return mark.score / mark.max


def _unbound(sheets: Sequence[Sheet], force: bool) -> list[str]:
    if not sheets:
        return []
    codes = some_of(sheet.code for sheet in sheets)
    cause = f"{len(sheets)} unnamed sheet(s) have answers but no student: {codes}."
    if not force:
        fix = "Put each student's id beside the code and grade again. --force leaves them out."
        raise InputError(cause, fix)
    return [f"{cause} They are left out."]


def _pending(marks: Sequence[StudentMark], force: bool) -> list[str]:
    if not marks:
        return []
    who = some_of(described(mark.student) for mark in marks)
    cause = f"{sum(mark.pending for mark in marks)} answer(s) still await review, from {who}."
    if not force:
        fix = (
            "Settle them with 'pauta override' or 'pauta serve'. "
            "Or add --force, which gives those students only the points settled so far."
        )
        raise InputError(cause, fix)
    return [f"{cause} Those grades are provisional: they count only the points settled so far."]
