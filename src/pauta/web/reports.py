"""Documents shown as pages: the class's report, and one student's feedback."""

from pathlib import Path

from fastapi import APIRouter
from markupsafe import Markup
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from pauta.documents.feedback.document import feedback_document
from pauta.record.store import open_record
from pauta.stages.marking.unread import unread_in
from pauta.stages.online.invigilating import now, standing_of
from pauta.stages.online.progress import progress_of, unfinished
from pauta.stages.report import Draft
from pauta.stages.scan import handwriting
from pauta.web.instructor.staff import Staff
from pauta.web.questions import blocks_html
from pauta.web.rendering import render
from pauta.web.site import site_of
from pauta.web.student.entering import own_sheet

router = APIRouter()


@router.get("/instructor/report")
def class_report(staff: Staff) -> Response:
    progress = progress_of(staff.folder)
    return staff.page(
        "document.html",
        title="Report",
        document=Markup(Draft(progress.marked).fragment()),
        written_in=progress.marked.exam.language,
        warnings=[*unread_in(staff.folder).warnings, *unfinished(progress)],
    )


@router.get("/instructor/students/{code}/feedback")
def feedback_before_release(staff: Staff, code: str) -> Response:
    document, language = _feedback(staff.folder, code), staff.site.language
    return staff.page(
        "document.html",
        title="Feedback",
        document=document,
        written_in=language,
        warnings=unread_in(staff.folder).warnings,
    )


@router.get("/sheet/{code}/feedback")
def own_feedback(request: Request, code: str) -> Response:
    sheet, desk = own_sheet(request, code), site_of(request).desk
    with open_record(desk.folder) as record:
        if standing_of(record, code, now()).phase != "feedback":
            raise HTTPException(403, "unreleased")
    document = _feedback(desk.folder, code)
    return render(request, "feedback.html", exam=desk.served.exam, sheet=sheet, document=document)


def _feedback(folder: Path, code: str) -> Markup:
    marked = progress_of(folder, {code}).marked
    # Someone who was absent may yet sit this very variant.
    if not marked.marks or marked.marks[0].absent:
        raise HTTPException(404)
    document = feedback_document(
        marked.exam, marked.sheets[0], marked.marks[0], True, handwriting(folder, code)
    )
    return blocks_html(document.blocks, document.language)
