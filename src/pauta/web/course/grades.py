"""The course's grades, their weights and their export."""

from contextlib import nullcontext
from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from pauta.errors import AuthorError, InputError
from pauta.exchange.rosters.sections import sections_of
from pauta.stages.course.course import GRADEBOOKS, STATES, TABLE, TABLE_FILE, export_course
from pauta.stages.course.file import COURSE_FILE, changing_course, listed_exam
from pauta.stages.course.grades import course_grades
from pauta.stages.course.yaml_files import put, stamp_of
from pauta.stages.export_formats import format_named
from pauta.stages.progress import Reporter
from pauta.translation import tr
from pauta.web.course.forms import LastValues, said_in_form
from pauta.web.instructor.files.downloads import EXPORTS, downloadable
from pauta.web.instructor.files.exports import ExportForm
from pauta.web.instructor.staff import CourseStaff
from pauta.web.site import exam_root

router = APIRouter(prefix="/instructor/course/grades")


@router.get("")
def grades_page(staff: CourseStaff, section: str = "", ready: str = "") -> Response:
    served, service = staff.served, staff.course
    return staff.page(
        "course/grades.html",
        grades=course_grades(served.course, section, service.state, enrolment=served.enrolment),
        course=served.course,
        sections=served.enrolment.sections,
        section=section,
        sections_of=sections_of,
        states=STATES,
        formats=GRADEBOOKS,
        exam_root=exam_root,
        seen=stamp_of(staff.site.home / COURSE_FILE),
        ready=ready if ready in downloadable(staff.site.home) else "",
    )


@router.post("/weights")
def set_weights(staff: CourseStaff, typed: LastValues) -> Response:
    exams = staff.served.course.exams
    try:
        with changing_course(staff.site.home, typed.get("seen")) as root:
            put(root, "absent", typed.get("absent"))
            for name in (name for name in exams if f"weight.{name}" in typed):
                put(listed_exam(root, name), "weight", typed[f"weight.{name}"].strip("% "))
    except AuthorError as error:
        raise InputError(said_in_form(error)) from None
    return staff.redirect(router.prefix)


@router.post("/export")
def export(staff: CourseStaff, wanted: Annotated[ExportForm, Form()]) -> Response:
    chosen, home = format_named(wanted.format), staff.site.home
    name, file = TABLE_FILE if chosen.name == TABLE else chosen.file, wanted.worksheet_for(chosen)

    def work(reporter: Reporter) -> None:
        out, options = home / EXPORTS / name, wanted.options_for(chosen)
        with file.on_disk(reporter) if file else nullcontext() as worksheet:
            export_course(home, chosen.name, out, worksheet=worksheet, reporter=reporter, **options)

    then = f"{router.prefix}?ready={name}"
    return staff.redirect(staff.site.jobs.start(tr("Exporting"), work, then))
