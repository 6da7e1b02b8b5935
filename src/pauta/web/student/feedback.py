"""A student's own feedback, and their appeals against its marks."""

from typing import Annotated

from fastapi import APIRouter, Depends, Form
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from pauta.generator.variants import Sheet
from pauta.record.online.appeals import read_appeals
from pauta.record.store import open_record
from pauta.stages.online.answering import tidied
from pauta.stages.online.appealing import LONGEST_NOTE, appeal, may_appeal
from pauta.stages.online.invigilating import now, standing_of
from pauta.stages.online.own_work import is_withheld
from pauta.web.questions import sheet_views
from pauta.web.rendering import render
from pauta.web.reports import feedback_html
from pauta.web.site import go_to, site_of
from pauta.web.student.entering import own_sheet

router = APIRouter(prefix="/sheet/{code}")


def released_sheet(request: Request, code: str) -> Sheet:
    """Their own sheet, once they may see its marks and its key."""
    sheet, site = own_sheet(request, code), site_of(request)
    with open_record(site.folder) as record:
        if standing_of(record, code, now()).phase != "feedback":
            raise HTTPException(403, "unreleased")
        # Someone who was absent may yet sit this very variant.
        if not record.ledger.entries(code):
            raise HTTPException(404)
    if site.course and is_withheld(site.course, site.folder.name, sheet):
        raise HTTPException(403, "withheld")
    return sheet


Released = Annotated[Sheet, Depends(released_sheet)]


@router.get("/feedback")
def own_feedback(request: Request, sheet: Released) -> Response:
    exam_service = site_of(request).exam_service
    exam = exam_service.fresh().exam
    with open_record(exam_service.folder) as record:
        appeals = read_appeals(record, sheet.code)
    views = sheet_views(exam, sheet.variants, {})
    boxes = {(sheet.code, box.position, box.name): box for view in views for box in view.boxes}
    return render(
        request,
        "student/feedback.html",
        exam=exam,
        sheet=sheet,
        document=feedback_html(exam_service.folder, sheet.code),
        boxes=boxes,
        open_boxes=[box for place, box in boxes.items() if may_appeal(place, appeals)],
        appeals=appeals,
        longest=LONGEST_NOTE,
    )


@router.post("/appeal")
def appeal_a_box(
    request: Request,
    sheet: Released,
    box: Annotated[str, Form()] = "",
    note: Annotated[str, Form()] = "",
) -> Response:
    exam_service, text = site_of(request).exam_service, tidied(note)
    places = {
        f"{position}.{step}": (position, step)
        for position, step in sheet.boxes(exam_service.served.exam)
    }
    if box not in places or not text:
        raise HTTPException(400)
    if len(text) > LONGEST_NOTE:
        raise HTTPException(413, "long")
    place = (sheet.code, *places[box])
    exam_service.write(lambda record: appeal(record, place, text, sheet.student.id)).result()
    return go_to(request, f"/sheet/{sheet.code}/feedback#appeals")
