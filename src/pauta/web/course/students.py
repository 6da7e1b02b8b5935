"""The course's students: the roster, their sections and their access codes."""

from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Form, UploadFile
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.errors import InputError
from pauta.exchange.rosters.reading import RosterFile
from pauta.exchange.rosters.sections import sections_of
from pauta.exchange.workbooks.access_codes import FILE_NAME
from pauta.files.text import read_bytes
from pauta.generator.variants import Student
from pauta.stages.course.exams import bring_roster_in
from pauta.stages.course.settings import take_roster
from pauta.stages.course.students import choice_of, renew_access_code, roster_path
from pauta.stages.online.own_work import work_of
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.students.student import student as change
from pauta.translation import tr
from pauta.web.course.forms import AllValues
from pauta.web.course.roster_question import roster_question, settled_roster
from pauta.web.instructor.files.downloads import access_codes_file
from pauta.web.instructor.files.uploads import Upload
from pauta.web.instructor.staff import CourseStaff, FormText, StaffMember
from pauta.web.site import exam_root

router = APIRouter(prefix="/instructor/course/students")


@router.get("")
def students_page(staff: CourseStaff, section: str = "") -> Response:
    served = staff.served
    everyone = served.enrolment.students
    return staff.page(
        "course/students.html",
        students=[one for one in everyone if not section or section in sections_of(one)],
        off_roster=served.enrolment.off_roster,
        sections=served.enrolment.sections,
        section=section,
        sections_of=sections_of,
        course=served.course.fields,
    )


@router.post("")
def new_roster(
    staff: CourseStaff, form: AllValues, roster: UploadFile | str | None = None
) -> Response:
    settled = settled_roster(staff, form, roster, choice_of(staff.served.course))
    if settled is None:
        raise InputError(tr("no roster was chosen."), tr("Choose its file, or paste its cells."))
    if isinstance(settled, Response):
        return settled

    def work(reporter: Reporter) -> None:
        take_roster(staff.site.home, settled.file.name, settled.file.content, settled.choice)
        pass_on(settled.roster.notes, reporter)
        bring_roster_in(staff.site.home, reporter)

    return staff.redirect(staff.site.jobs.start(tr("Reading the roster"), work, router.prefix))


@router.get("/columns")
def choose_columns(staff: CourseStaff) -> Response:
    course = staff.served.course
    if not (path := roster_path(course)):
        return staff.redirect(router.prefix)
    file, read = Upload(path.name, read_bytes(path)), RosterFile(path, choice_of(course))
    return roster_question(staff, file, read, {}, action=router.prefix)


@router.get(f"/{FILE_NAME}")
def access_codes(staff: CourseStaff, section: str = "") -> Response:
    served = staff.served
    rows = [
        (student, "", served.codes[student.id])
        for student in served.enrolment.students
        if not section or section in sections_of(student)
    ]
    return access_codes_file(staff, rows)


def _student(staff: StaffMember, student_id: str) -> Student:
    if student := staff.served.enrolment.student(student_id):
        return student
    raise HTTPException(404)


@router.get("/one")
def student_page(staff: CourseStaff, id: str = "") -> Response:
    student, served, service = _student(staff, id), staff.served, staff.course
    return staff.page(
        "course/student.html",
        student=student,
        sections=sections_of(student),
        access=served.codes[student.id],
        address=staff.students_address,
        work=work_of(service, served, student),
        exam_root=exam_root,
    )


@router.post("/code")
def new_code(staff: CourseStaff, id: FormText = "") -> Response:
    student = _student(staff, id)
    renew_access_code(staff.served.course, student)
    notice = tr("The old code no longer works, even where it is printed on a sheet.")
    return staff.redirect(f"{router.prefix}/one?{urlencode({'id': student.id})}", notice)


@router.post("/change")
def change_student(
    staff: CourseStaff,
    id: FormText = "",
    new_id: FormText = "",
    name: FormText = "",
    withdraw: Annotated[bool, Form()] = False,
) -> Response:
    student, served, service = _student(staff, id), staff.served, staff.course
    new_id, name = new_id.strip() or student.id, " ".join(name.split())
    if not withdraw and (other := served.enrolment.student(new_id)) not in (None, student):
        cause = tr("{id} is already the id of {name}.", id=new_id, name=other and other.name)
        raise InputError(cause, tr("Give each student an id of their own."))
    for own in work_of(service, served, student):
        folder, sheet = staff.site.home / own.exam, own.sheet
        if withdraw:
            change(folder, sheet.student.id, withdraw=True, by=staff.name)
            continue
        if name and name != sheet.student.name:
            change(folder, sheet.student.id, name=name, by=staff.name)
        if new_id != sheet.student.id:
            change(folder, sheet.student.id, id=new_id, by=staff.name)
    return staff.redirect(router.prefix, tr("The change is made in each of their exams."))
