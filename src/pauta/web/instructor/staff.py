"""The instructor or assistant behind a request, and how their pages answer."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated
from urllib.parse import quote, unquote

from fastapi import Depends, Form
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse

from pauta.errors import PautaError
from pauta.exchange.rosters.sections import sections_in
from pauta.generator.variants import Sheet
from pauta.grader.marks import BoxId
from pauta.record.storage.database import has_record
from pauta.stages.course.exams import draft_title
from pauta.stages.online.course_service import CourseService, ServedCourse
from pauta.web.rendering import render
from pauta.web.site import Site, go_to, read_cookie, site_of

LONGEST_NAME = 60


@dataclass(frozen=True)
class StaffMember:
    request: Request
    site: Site
    # What the record keeps as the author of their changes.
    name: str

    @property
    def folder(self) -> Path:
        return self.site.folder

    @property
    def students_address(self) -> str:
        as_reached = str(self.request.base_url).rstrip("/")
        return self.site.url or self.site.top.address or as_reached

    @property
    def course(self) -> CourseService:
        if course := self.site.course:
            return course
        raise HTTPException(303, headers={"Location": "/instructor"})

    @property
    def served(self) -> ServedCourse:
        return self.course.fresh()

    @property
    def sections(self) -> list[str]:
        return sections_in(
            sheet.student for sheet in self.site.exam_service.fresh().sheets.values()
        )

    def sheet(self, code: str) -> Sheet:
        if sheet := self.site.exam_service.fresh().sheets.get(code):
            return sheet
        raise HTTPException(404)

    def box(self, code: str, name: str) -> BoxId:
        """As a form names it, like 1.M_a."""
        for position, step in self.sheet(code).boxes(self.site.exam_service.served.exam):
            if name == f"{position}.{step}":
                return code, position, step
        raise HTTPException(404)

    def page(self, template: str, status: int = 200, **values: object) -> HTMLResponse:
        return render(
            self.request,
            template,
            status,
            staff=self.name,
            path=self.request.scope["path"],
            has_exam=has_record(self.folder),
            course_title=course.served.course.fields.title if (course := self.site.course) else "",
            exam_title=self._exam_title(),
            notices=self.site.take_notices(self.request.query_params.get("said", "")),
            **values,
        )

    def _exam_title(self) -> str:
        course = self.site.course
        with contextlib.suppress(PautaError):
            if has_record(self.folder):
                return self.site.exam_service.served.exam.title
            if course and self.site.parent:
                return draft_title(course.served.course, self.folder.name)
        return ""

    def redirect(self, to: str, *notices: str) -> RedirectResponse:
        """Goes on to a page, which shows the notices at its top."""
        if notices:
            to += f"{'&' if '?' in to else '?'}said={self.site.keep_notices(notices)}"
        return go_to(self.request, to)


def tidy_name(name: str) -> str:
    printable = "".join(char if char.isprintable() else " " for char in name)
    return " ".join(printable.split())[:LONGEST_NAME]


def name_in(request: Request) -> str:
    return tidy_name(unquote(read_cookie(request, "name")))


def _named(request: Request) -> StaffMember:
    site = site_of(request)
    if not site.admits(request):
        raise HTTPException(403, "secret")
    if not (name := name_in(request)):
        back = quote(request.scope["path"]) if request.method == "GET" else ""
        raise HTTPException(303, headers={"Location": f"{site.root}/instructor/name?then={back}"})
    return StaffMember(request, site, name)


def _with_exam(request: Request) -> StaffMember:
    member = _named(request)
    if has_record(member.folder):
        return member
    site = member.site
    page = "design" if site.parent else "course" if site.course else "start"
    raise HTTPException(303, headers={"Location": f"{site.root}/instructor/{page}"})


def _with_course(request: Request) -> Iterator[StaffMember]:
    member = _named(request)
    course = member.course
    try:
        yield member
    finally:
        if request.method == "POST":
            course.changed()


Staff = Annotated[StaffMember, Depends(_with_exam)]
# For the pages that work before there is an exam.
EarlyStaff = Annotated[StaffMember, Depends(_named)]
CourseStaff = Annotated[StaffMember, Depends(_with_course)]
FormText = Annotated[str, Form()]
