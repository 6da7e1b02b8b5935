"""The overview of the class, and the switches that open and close the exam."""

from datetime import datetime, timedelta
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import APIRouter, Form
from starlette.responses import Response

from pauta.errors import InputError
from pauta.stages.marking.unread import unread_in
from pauta.stages.online import invigilating
from pauta.stages.online.progress import progress_of
from pauta.web.instructor.staff import Staff

router = APIRouter(prefix="/instructor")


@router.get("")
def overview(staff: Staff) -> Response:
    progress = progress_of(staff.folder, marks_writers=False)
    address = staff.students_address
    return staff.page(
        "overview.html",
        exam=progress.marked.exam,
        progress=progress,
        address=address,
        is_private=urlsplit(address).hostname in ("localhost", "127.0.0.1", "::1"),
        link=staff.site.instructors_link(address),
        clock=invigilating.now(),
    )


@router.post("/open")
def open_exam(
    staff: Staff, minutes: Annotated[str, Form()] = "", until: Annotated[str, Form()] = ""
) -> Response:
    invigilating.open_exam(staff.folder, staff.name, _closing(minutes.strip(), until.strip()))
    return staff.redirect("/instructor")


def _closing(minutes: str, until: str) -> datetime | None:
    if minutes and until:
        raise InputError("there are two closing times.", "Give the minutes or the date, not both.")
    try:
        if minutes:
            return invigilating.now() + timedelta(minutes=int(minutes))
        return datetime.fromisoformat(until).astimezone() if until else None
    except (ValueError, OverflowError, OSError):
        fix = "Give whole minutes, or a date and time like 2030-05-17 18:00."
        raise InputError(f"'{minutes or until}' is not a closing time.", fix) from None


@router.post("/close")
def close_exam(staff: Staff) -> Response:
    invigilating.close_exam(staff.folder, staff.name)
    return staff.redirect("/instructor")


@router.post("/release")
def release_feedback(staff: Staff) -> Response:
    invigilating.release_feedback(staff.folder, staff.name)
    return staff.redirect("/instructor", *unread_in(staff.folder).warnings)


@router.post("/withdraw")
def withdraw_feedback(staff: Staff) -> Response:
    invigilating.withdraw_feedback(staff.folder, staff.name)
    return staff.redirect("/instructor")
