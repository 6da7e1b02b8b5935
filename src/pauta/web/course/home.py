"""The course's first page: its exams, each with its state and the next thing to do."""

from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from pauta.banks.ready_exams import ready_exam
from pauta.stages.authoring.list import list_exams
from pauta.stages.course.exams import copy_exam, discard_draft, new_exam
from pauta.translation import interface_language, tr
from pauta.web.failures import said
from pauta.web.instructor.room import room_values
from pauta.web.instructor.staff import CourseStaff, FormText
from pauta.web.jobs import PageReporter
from pauta.web.site import exam_root

router = APIRouter(prefix="/instructor/course")


@router.get("")
def home(staff: CourseStaff) -> Response:
    served, service = staff.served, staff.course
    states = {name: service.state(served.course, name) for name in served.course.exams}
    return staff.page(
        "course/home.html",
        course=served.course,
        states=states,
        students=len(served.enrolment.students),
        ready={exam.id: exam.title for exam in list_exams(language=interface_language())},
        exam_root=exam_root,
        said=said,
        **room_values(staff),
    )


@router.post("/exams")
def add_exam(staff: CourseStaff, title: FormText = "", model: FormText = "") -> Response:
    name = new_exam(staff.served.course, title, ready_exam(model))
    return staff.redirect(f"{exam_root(name)}/instructor/design")


@router.post("/copy")
def copy(
    staff: CourseStaff,
    exam: FormText = "",
    title: FormText = "",
    make_up: Annotated[bool, Form()] = False,
) -> Response:
    course, heard = staff.served.course, PageReporter()
    name = copy_exam(course, course.entry(exam).folder, title, make_up, heard)
    notice = tr("This copy has the same problems. Each student will get new data.")
    return staff.redirect(f"{exam_root(name)}/instructor/design", notice, *heard.notes)


@router.post("/discard")
def discard(staff: CourseStaff, exam: FormText = "") -> Response:
    course = staff.served.course
    discard_draft(course, course.entry(exam).folder)
    staff.site.top.exams.pop(exam, None)
    return staff.redirect(router.prefix)
