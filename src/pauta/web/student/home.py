"""The first page: the access code, and then in a course the student's own work and grades."""

from fastapi import APIRouter
from starlette.requests import Request
from starlette.responses import Response

from pauta.stages.course.course import STATES
from pauta.stages.online.own_work import released_grades, work_of
from pauta.web.rendering import render
from pauta.web.site import is_refresh, site_of
from pauta.web.student.entering import asking_for_code, sheet_address, signed_in_student

router = APIRouter()


@router.get("/")
def front_page(request: Request) -> Response:
    service, student = site_of(request).course, signed_in_student(request)
    if not (service and student):
        return asking_for_code(request)
    served = service.served
    work = work_of(service, served, student)
    grades = None if is_refresh(request) else released_grades(service, served, work)
    return render(
        request,
        "student/home.html",
        student=student,
        course=served.course.fields,
        work=work,
        grades=grades,
        own=grades and next((own for own in grades.students if own.student is student), None),
        states=STATES,
        sheet_address=sheet_address,
    )
