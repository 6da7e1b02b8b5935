"""Printing an exam, printing it again after a change, and its PDFs by section."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, UploadFile
from pydantic import BaseModel
from starlette.responses import Response

from pauta.errors import InputError
from pauta.record.storage.database import has_record
from pauta.record.store import open_record
from pauta.stages.course.exams import is_edited, print_exam, why_fixed
from pauta.stages.course.file import EXAM_FILE
from pauta.stages.generate import generate
from pauta.stages.marking.marked import stale_exports
from pauta.stages.printing.sections import BY_SECTION
from pauta.stages.progress import Reporter
from pauta.translation import tr, trn
from pauta.web.course.forms import AllValues
from pauta.web.course.roster_question import settled_roster
from pauta.web.instructor.files.downloads import PRINTED, downloadable
from pauta.web.instructor.staff import EarlyStaff, StaffMember

router = APIRouter(prefix="/instructor")


class PrintForm(BaseModel):
    roster: UploadFile | str | None = None
    copies: int = 0
    engine: Literal["auto", "typst", "none"] = "auto"
    replace: bool = False


def printed_files(staff: StaffMember) -> dict[str, Any]:
    """What `printed.html` shows."""
    at_hand = downloadable(staff.folder)
    with open_record(staff.folder) as record:
        stale = [path.name for path in stale_exports(staff.folder, record)]
        copies = sum(not sheet.named for sheet in record.printed_sheets())
    return {
        "printed": {name: about for name, about in PRINTED.items() if name in at_hand},
        "by_section": BY_SECTION,
        "stale": stale,
        "copies": copies,
        "sections": staff.sections,
    }


@router.get("/print")
def print_page(staff: EarlyStaff) -> Response:
    if has_record(staff.folder):
        return staff.page(
            "print.html",
            is_edited=is_edited(staff.folder),
            fixed=why_fixed(staff.folder),
            **printed_files(staff),
        )
    if not staff.site.parent:
        return staff.redirect("/instructor")
    served = staff.served
    sitting = served.enrolment.sitting(served.course, staff.folder.name)
    return staff.page("print.html", students=len(sitting))


@router.post("/files/print")
def print_missing(
    staff: EarlyStaff, more: Annotated[PrintForm, Form()], form: AllValues
) -> Response:
    """Adds any new students and copies, and prints whatever is not printed yet."""
    folder = staff.folder
    if not (staff.site.parent or has_record(folder)):
        return staff.redirect("/instructor")
    if more.replace and (reason := why_fixed(folder)):
        raise InputError(reason)
    if isinstance(settled := settled_roster(staff, form, more.roster), Response):
        return settled

    def work(reporter: Reporter) -> None:
        if staff.site.parent:
            course, copies = staff.served.course, more.copies
            added = print_exam(
                course,
                folder.name,
                more.engine,
                reporter,
                copies=copies,
                replace=more.replace,
                by=staff.name,
            )
        else:
            added = generate(
                folder / EXAM_FILE,
                settled.roster if settled else None,
                folder,
                copies=more.copies,
                engine=more.engine,
                as_recorded=not more.replace,
                replace=more.replace,
                by=staff.name,
                reporter=reporter,
            ).added
        reporter.note(
            trn(
                "It is ready, with {count} new sheet.",
                "It is ready, with {count} new sheets.",
                added,
            )
            if added
            else tr("It is ready.")
        )

    then = "/instructor" if more.engine == "none" else "/instructor/print"
    return staff.redirect(staff.site.jobs.start(tr("Making the sheets"), work, then))
