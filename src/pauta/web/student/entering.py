"""Exchanging a student's access code for a cookie that opens their own sheet."""

import re
from typing import Annotated

from fastapi import APIRouter, Form
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from pauta.generator.codes import is_code
from pauta.generator.variants import Sheet, Student
from pauta.language import Message
from pauta.stages.online.own_work import work_of
from pauta.stages.online.serving import ExamService
from pauta.web.rendering import render
from pauta.web.site import Site, exam_root, read_cookie, same_secret, set_cookie, site_of
from pauta.web.student.throttle import WINDOW_SECONDS

router = APIRouter()
_WRONG_CODE = Message("That code opens no sheet. Check each character.")
_SHEET_CODE = Message("That is the sheet's code. The access code is the longer one.")
_REPLACED = Message("That sheet was replaced by a new version. Ask for your new one.")
_TOO_MANY = Message(
    "That code was not accepted. Check each character, and if it is right, wait a minute."
)
_LONGEST_CODE = 40


@router.post("/enter")
def type_code(request: Request, code: Annotated[str, Form()] = "") -> Response:
    return enter(request, code.strip().rstrip("/").rpartition("/")[2])


@router.get("/enter/{code}")
def enter(request: Request, code: str) -> Response:
    site, address = site_of(request), request.client.host if request.client else ""
    plain, throttle = re.sub(r"[\W_]", "", code).upper()[:_LONGEST_CODE], site.top.throttle
    if not throttle.bars(address, plain):
        if opened := _opened_by(site, plain):
            response = RedirectResponse(opened[0], 303)
            # One cookie for all sheets, so that on a shared computer the last student is let go.
            set_cookie(request, response, "student", opened[1])
            return response
        if not throttle.count_wrong(address, plain):
            return asking_for_code(request, 403, _why_not(site, plain), code)
    refusal = asking_for_code(request, 429, _TOO_MANY, code)
    refusal.headers["Retry-After"] = str(WINDOW_SECONDS)
    return refusal


@router.post("/leave")
def leave(request: Request) -> Response:
    response = RedirectResponse("/", 303)
    set_cookie(request, response, "student", "")
    return response


def _opened_by(site: Site, code: str) -> tuple[str, str] | None:
    """The page that a code leads to, and its cookie. A sheet's own code opens only that sheet."""
    if not (course := site.course):
        sheet = site.exam_service.fresh().by_access.get(code)
        return (f"/sheet/{sheet.code}", _pass(site.exam_service, sheet)) if sheet else None
    served = course.last_good()
    if student := served.by_code.get(code):
        open_now = [own for own in work_of(course, served, student) if own.standing.phase == "open"]
        page = sheet_address(open_now[0].exam, open_now[0].sheet) if len(open_now) == 1 else "/"
        return page, served.pass_of(student)
    for name, exam_service in course.readable_exams().items():
        if sheet := exam_service.served.by_access.get(code):
            return sheet_address(name, sheet), _pass(exam_service, sheet)
    return None


def _why_not(site: Site, code: str) -> Message:
    services = site.course.readable_exams().values() if site.course else [site.exam_service]
    if any(code in exam_service.served.replaced for exam_service in services):
        return _REPLACED
    return _SHEET_CODE if is_code(code) else _WRONG_CODE


def sheet_address(exam: str, sheet: Sheet) -> str:
    return f"{exam_root(exam)}/sheet/{sheet.code}"


def own_sheet(request: Request, code: str) -> Sheet:
    """The sheet with this code, if the request's cookie opens it."""
    site, cookie = site_of(request), read_cookie(request, "student")
    if site.course and not site.parent:
        raise HTTPException(403, "code")
    if sheet := site.exam_service.served.sheets.get(code):
        served = site.course.served if site.course else None
        student = served.by_pass.get(cookie) if served else None
        if (served and student and served.is_theirs(sheet, student)) or same_secret(
            cookie, _pass(site.exam_service, sheet)
        ):
            return sheet
    raise HTTPException(403, "code")


def signed_in_student(request: Request) -> Student | None:
    """In a course, whoever entered their code for it."""
    course = site_of(request).course
    return course.last_good().by_pass.get(read_cookie(request, "student")) if course else None


def _pass(exam_service: ExamService, sheet: Sheet) -> str:
    return exam_service.signature(f"student {sheet.access}")


def asking_for_code(
    request: Request, status: int = 200, fault: Message | None = None, typed: str = ""
) -> Response:
    site = site_of(request)
    if site.course:
        title, course = site.course.served.course.fields.title, ""
    else:
        title, course = site.exam_service.served.exam.title, site.exam_service.served.exam.course
    values = {"fault": fault, "typed": typed[:_LONGEST_CODE], "is_course": bool(site.course)}
    return render(request, "student/enter.html", status, title=title, course=course, **values)
