"""The overview of the class, and the switches that open and close the exam."""

from collections.abc import Callable
from datetime import datetime, timedelta

from fastapi import APIRouter
from starlette.responses import Response

from pauta.errors import InputError
from pauta.exchange.rosters.sections import sections_of
from pauta.stages.marking.marked import section_of
from pauta.stages.marking.unread import unread_in
from pauta.stages.online import invigilating
from pauta.stages.online.exam_progress import progress_of
from pauta.stages.online.own_work import coming_with
from pauta.translation import tr
from pauta.web.instructor.room import room_values
from pauta.web.instructor.staff import FormText, Staff
from pauta.web.site import is_refresh

router = APIRouter(prefix="/instructor")


@router.get("")
def overview(staff: Staff, section: str = "") -> Response:
    progress = progress_of(staff.folder, section_of(staff.folder, section), marks_writers=False)
    exam, course, sharing = progress.marked.exam, staff.site.course, []
    # A refresh takes only the counts and the list, and must not hold up the students' saves.
    if course and not is_refresh(staff.request):
        problems = [problem for position in exam.positions for problem in position]
        sharing = [other.title for other in coming_with(course, problems, staff.folder.name)]
    return staff.page(
        "overview.html",
        exam=exam,
        progress=progress,
        sections=staff.sections,
        section=section,
        sections_of=sections_of,
        sharing=sharing,
        clock=invigilating.now(),
        **room_values(staff),
    )


@router.post("/open")
def open_exam(
    staff: Staff,
    minutes: FormText = "",
    until: FormText = "",
    opens: FormText = "",
    section: FormText = "",
) -> Response:
    opens_at, closes_at = _time(opens), _time(until)
    if minutes.strip() and closes_at:
        cause = tr("there are two closing times.")
        raise InputError(cause, tr("Give the minutes or the date, not both."))
    if minutes.strip():
        start = max(opens_at or invigilating.now(), invigilating.now())
        closes_at = _time(minutes, lambda text: start + timedelta(minutes=int(text)))
    invigilating.open_exam(staff.folder, staff.name, closes_at, opens_at, section)
    return staff.redirect("/instructor")


def _time(text: str, read: Callable[[str], datetime] = datetime.fromisoformat) -> datetime | None:
    try:
        return read(text.strip()).astimezone() if text.strip() else None
    except (ValueError, OverflowError, OSError):
        fix = tr("Give whole minutes, or a date and time like 2030-05-17 18:00.")
        raise InputError(
            tr("'{text}' is not an opening or closing time.", text=text), fix
        ) from None


@router.post("/close")
def close_exam(staff: Staff, section: FormText = "") -> Response:
    invigilating.close_exam(staff.folder, staff.name, section)
    return staff.redirect("/instructor")


@router.post("/release")
def release_feedback(staff: Staff) -> Response:
    invigilating.release_feedback(staff.folder, staff.name)
    return staff.redirect("/instructor", *unread_in(staff.folder).warnings)


@router.post("/withdraw")
def withdraw_feedback(staff: Staff) -> Response:
    invigilating.withdraw_feedback(staff.folder, staff.name)
    return staff.redirect("/instructor")
