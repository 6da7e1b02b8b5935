"""What one student of a course may see: their exams, their grades and problems to practise."""

import contextlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pauta.errors import PautaError
from pauta.generator.variants import Sheet, Student
from pauta.record.store import open_record
from pauta.stages.course.grades import CourseGrades, course_grades
from pauta.stages.course.secrecy import ComingExam, coming_exams
from pauta.stages.editor.gallery import offer_named
from pauta.stages.online.course_service import CourseService, ServedCourse
from pauta.stages.online.invigilating import Standing, now, standing_of
from pauta.templates.problem import Problem


@dataclass(frozen=True)
class StudentsExam:
    # The exam's folder.
    exam: str
    title: str
    sheet: Sheet
    standing: Standing
    has_sat: bool


def work_of(service: CourseService, served: ServedCourse, student: Student) -> list[StudentsExam]:
    found = []
    for name, exam_service in service.readable_exams().items():
        for sheet in exam_service.served.sheets.values():
            if served.is_theirs(sheet, student):
                with open_record(exam_service.folder) as record:
                    standing = standing_of(record, sheet.code, now())
                    has_sat = bool(record.ledger.entries(sheet.code))
                title = exam_service.served.exam.title
                found.append(StudentsExam(name, title, sheet, standing, has_sat))
    return found


def released_grades(
    service: CourseService, served: ServedCourse, work: Sequence[StudentsExam]
) -> CourseGrades:
    released = [own.exam for own in work if own.standing.phase == "feedback"]
    return course_grades(served.course, "", service.state, released, served.enrolment)


def coming_with(
    service: CourseService, problems: Iterable[Problem], but: str = ""
) -> list[ComingExam]:
    """The exams that would be given away by the worked solution of one of these problems."""
    studied, coming = list(problems), coming_exams(service.last_good().course)
    return [exam for exam in coming if exam.name != but and exam.has_any_of(studied)]


def is_withheld(service: CourseService, exam: str, sheet: Sheet) -> bool:
    """Whether this sheet's feedback would solve a problem that its student has yet to sit."""
    served = service.last_good()
    coming = coming_with(service, service.exam(exam).served.problems(sheet), exam)
    if not (coming and (student := served.enrolment.owner(sheet))):
        return bool(coming)
    work = work_of(service, served, student)
    done = {own.exam for own in work if own.has_sat and own.standing.phase != "open"}
    return any(
        other.name not in done
        and (
            other.name in {own.exam for own in work}
            or student in served.enrolment.sitting(served.course, other.name)
        )
        for other in coming
    )


def practice_problems(service: CourseService) -> dict[int, Problem]:
    """By number, which stays the same when another is held back for a coming exam."""
    served = service.last_good()
    fields, found = served.course.fields, {}
    coming = coming_exams(served.course) if fields.practice else []
    for number, name in enumerate(fields.practice_problems if fields.practice else (), start=1):
        with contextlib.suppress(PautaError):
            offer = offer_named(service.folder, name)
            if offer and not any(exam.has_any_of([offer.problem]) for exam in coming):
                found[number] = offer.problem
    return found
