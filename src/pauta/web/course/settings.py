"""Starting a course, its settings, practice, and the link for assistants."""

import secrets
from collections.abc import Mapping

from fastapi import APIRouter, UploadFile
from starlette.responses import Response

from pauta.errors import PautaError
from pauta.stages.course.access import changing_access
from pauta.stages.course.file import COURSE_FILE, changing_course
from pauta.stages.course.secrecy import coming_exams
from pauta.stages.course.settings import save_settings, scale_parts, take_roster
from pauta.stages.course.yaml_files import fields_in, put, stamp_of
from pauta.stages.editor.gallery import offer_named
from pauta.translation import tr
from pauta.web.course.forms import AllValues, LastValues, said_in_form
from pauta.web.course.picking import choices_of
from pauta.web.course.roster_question import settled_roster
from pauta.web.failures import said
from pauta.web.instructor.staff import CourseStaff, StaffMember
from pauta.web.instructor.start import Starter, start_page_with
from pauta.web.site import set_cookie

router = APIRouter(prefix="/instructor/course")
_MOST_NOTES = 10
_SCALES = {"1-7": ("1", "7"), "0-10": ("0", "10"), "0-20": ("0", "20"), "0-100": ("0", "100")}


@router.post("")
def start_course(
    staff: Starter, typed: LastValues, form: AllValues, roster: UploadFile | str | None = None
) -> Response:
    scale = dict(
        zip(("scale.from", "scale.to"), _SCALES.get(typed.get("scale", ""), ()), strict=False)
    )
    try:
        # Nothing is written unless both can be taken.
        if isinstance(settled := settled_roster(staff, form, roster), Response):
            return settled
        save_settings(staff.folder, typed | scale)
        if settled:
            take_roster(staff.folder, settled.file.name, settled.file.content, settled.choice)
    except PautaError as error:
        return start_page_with(staff, course=typed, error=said(error, with_place=False))
    with changing_access(staff.folder) as access:
        access.secret = staff.site.secret
    staff.site.keep_port()
    return staff.redirect(router.prefix, *(settled.roster.notes[-_MOST_NOTES:] if settled else ()))


@router.get("/settings")
def settings_page(staff: CourseStaff) -> Response:
    fields, written = staff.served.course.fields, fields_in(staff.site.home / COURSE_FILE)
    shown = fields.model_dump(include={"title", "language", "paper", "url", "absent"})
    shown |= {f"scale.{name}": text for name, text in scale_parts(written.get("scale")).items()}
    return _settings(staff, shown | {"seen": stamp_of(staff.site.home / COURSE_FILE)})


def _settings(staff: StaffMember, values: Mapping[str, str], error: str = "") -> Response:
    link = staff.site.instructors_link(staff.students_address)
    status, folder = 400 if error else 200, staff.site.home.resolve()
    return staff.page(
        "course/settings.html", status, form=values, error=error, link=link, folder=folder
    )


@router.post("/settings")
def change_settings(staff: CourseStaff, typed: LastValues) -> Response:
    try:
        save_settings(staff.site.home, typed, typed.get("seen"))
    except PautaError as error:
        return _settings(staff, typed, said_in_form(error))
    return staff.redirect(f"{router.prefix}/settings", tr("The settings are saved."))


@router.post("/link")
def change_link(staff: CourseStaff) -> Response:
    """Everyone else is signed out."""
    with changing_access(staff.site.home) as access:
        access.secret = secrets.token_urlsafe(24)
    staff.site.top.secret = access.secret
    response = staff.redirect(f"{router.prefix}/settings", tr("The old link no longer works."))
    set_cookie(staff.request, response, "instructor", staff.site.instructor_pass)
    return response


@router.get("/practice")
def practice_page(staff: CourseStaff) -> Response:
    served = staff.served
    fields, coming = served.course.fields, coming_exams(served.course)
    offers = filter(None, (offer_named(staff.site.home, name) for name in fields.practice_problems))
    held = {
        offer.name: [exam.title for exam in coming if exam.has_any_of([offer.problem])]
        for offer in offers
    }
    return staff.page("course/practice.html", course=fields, choices=choices_of(staff), held=held)


@router.post("/practice")
def change_practice(staff: CourseStaff, typed: AllValues) -> Response:
    offered = {choice.name for choice in choices_of(staff)}
    before = staff.served.course.fields.practice_problems
    ticked = [name for name in typed.get("problems", ()) if name in offered]
    with changing_course(staff.site.home) as root:
        put(root, "practice", "true" if "practice" in typed else "")
        put(
            root, "practice_problems", [n for n in dict.fromkeys([*before, *ticked]) if n in ticked]
        )
    return staff.redirect(f"{router.prefix}/practice", tr("The settings are saved."))
