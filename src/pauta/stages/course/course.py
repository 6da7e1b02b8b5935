"""A course's grades, and writing them for a gradebook."""

from dataclasses import replace
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange.gradebooks.grades import ClassGrades, Grade
from pauta.exchange.gradebooks.worksheet import read_worksheet
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import described
from pauta.exchange.rosters.sections import sections_of
from pauta.exchange.workbooks.writing import PLAIN, LongTable, StyledCell, write_tables
from pauta.files.atomic import write_whole
from pauta.language import Language, Message
from pauta.record.storage.database import has_record
from pauta.stages.course.access import ACCESS_FILE
from pauta.stages.course.file import COURSE_FILE, Course, open_course
from pauta.stages.course.grades import CourseGrades, course_grades
from pauta.stages.course.students import roster_path
from pauta.stages.export import Exported, ExportOptions, check_destination, check_options
from pauta.stages.export_formats import FORMATS, format_named
from pauta.stages.marking.unread import how_to_take, unread_in
from pauta.stages.progress import Reporter, pass_on
from pauta.translation import in_browser, tr

TABLE, TABLE_FILE = "table", "grades.xlsx"
GRADEBOOKS = tuple(chosen for chosen in FORMATS if chosen.holds == "grade")
STATES = {
    "waiting": Message("being marked"),
    "absent": Message("absent"),
    "missing": Message("not entered"),
    "excused": Message("not for them"),
    "ahead": Message("not sat yet"),
}


def course(folder: str | Path, *, section: str = "") -> CourseGrades:
    """Each student's grades in the course in this folder, and their weighted total."""
    return _grades(open_course(Path(folder)), section)


def _grades(opened: Course, section: str) -> CourseGrades:
    """With what the exams' folders hold that their records do not."""
    grades, doubts, notes = course_grades(opened, section), [], []
    for name in (name for name in opened.exams if has_record(opened.folder / name)):
        unread = unread_in(opened.folder / name)
        doubts += [f"{name}: {unread.change} {how_to_take()}"] if unread.change else []
        notes += unread.notes
    return replace(
        grades,
        students=[replace(own, is_final=own.is_final and not doubts) for own in grades.students],
        notes=(*doubts, *grades.notes, *notes),
        doubts=(*doubts, *grades.doubts),
    )


def export_course(
    folder: str | Path,
    format: str,
    out: str | Path,
    *,
    section: str = "",
    column: str | None = None,
    out_of: float | None = None,
    worksheet: str | Path | None = None,
    force: bool = False,
    reporter: Reporter | None = None,
) -> Exported:
    """Writes the totals as a gradebook, or with the format "table" every grade as a workbook.

    With `force`, a gradebook takes totals that are not final.
    """
    opened, chosen = open_course(Path(folder)), format_named(format)
    if chosen not in GRADEBOOKS and chosen.name != TABLE:
        names = ", ".join([*(gradebook.name for gradebook in GRADEBOOKS), TABLE])
        cause = tr("a course cannot be exported as {format}.", format=chosen.name)
        raise InputError(cause, tr("Use one of these: {codes}.", codes=names))
    check_options(chosen, ExportOptions(column, out_of, worksheet, None, force))
    name = TABLE_FILE if chosen.name == TABLE else chosen.file
    path = Path(out) / name if Path(out).is_dir() else Path(out)
    needed = [opened.folder / COURSE_FILE, opened.folder / ACCESS_FILE, roster_path(opened)]
    check_destination(path, [opened.folder / exam for exam in opened.exams], *needed, worksheet)
    grades = _grades(opened, section)
    if chosen.name == TABLE:
        write_tables(path, [_table(grades, opened.fields.language)], {})
        exported = Exported(path, len(grades.students), grades.notes)
    else:
        totals = _totals(opened, grades, force)
        packed = (
            chosen.write(read_worksheet(Path(worksheet)), totals)
            if worksheet
            else chosen.write(totals, column, out_of)
        )
        write_whole(path, packed.content)
        exported = Exported(path, packed.count, (*totals.notes, *packed.notes))
    pass_on(exported.notes, reporter or Reporter())
    return exported


def _totals(opened: Course, grades: CourseGrades, force: bool) -> ClassGrades:
    notes, scale = list(grades.notes), grades.scale
    if grades.doubts and not force:
        raise InputError("\n".join(grades.doubts), _or_force())
    if open_ones := [described(own.student) for own in grades.students if not own.is_final]:
        cause = tr(
            "Some totals are not final, as an exam is still to be sat, entered or marked: {who}.",
            who=some_of(open_ones),
        )
        if not force:
            raise InputError(cause, _or_force())
        notes.append(cause)
    if without := [described(own.student) for own in grades.students if own.total is None]:
        notes.append(tr("These have no total, and are left out: {who}.", who=some_of(without)))
    totals = tuple(
        Grade(own.student, own.total / scale.highest, max(2, scale.decimals))
        for own in grades.students
        if own.total is not None
    )
    if not totals:
        raise InputError(tr("no student has a grade yet."))
    students = tuple(own.student for own in grades.students)
    language = opened.fields.language
    return ClassGrades(grades.title, language, totals, students, scale.highest, tuple(notes))


def _or_force() -> str:
    if in_browser():
        return tr("Finish that first, or tick 'Export even so'.")
    return tr("Finish that first, or add --force to export the totals so far.")


def _table(grades: CourseGrades, language: Language) -> LongTable:
    titles = [Message("id"), Message("name"), Message("Section")]
    columns = [
        *zip((title(language) for title in titles), (14, 32, 14), strict=True),
        *((f"{exam.title} ({100 * exam.share:.3g} %)", 16) for exam in grades.exams),
        (Message("Total")(language), 10),
        ("", 14),
    ]
    rows: list[list[StyledCell]] = []
    for own in grades.students:
        student = own.student
        cells: list[str | float | None] = [
            student.id,
            student.name,
            ", ".join(sections_of(student)),
        ]
        cells += [
            STATES[one.state](language) if one.grade is None else one.grade
            for one in own.exams.values()
        ]
        cells += [own.total, "" if own.is_final else Message("so far")(language)]
        rows.append([(cell, PLAIN) for cell in cells])
    return LongTable(Message("Grades")(language), columns, rows, has_filter=True)
