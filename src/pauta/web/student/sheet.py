"""A student's own sheet: answering it and handing it in."""

import asyncio
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Form
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from pauta.documents.statements import masthead, prose_blocks
from pauta.generator.variants import Sheet
from pauta.record.store import open_record
from pauta.stages.online import answering
from pauta.stages.online.answering import BoxPlace
from pauta.stages.online.invigilating import Standing, now, standing_of
from pauta.stages.online.serving import ServedExam
from pauta.web.questions import appendix_html, blocks_html, reading_html, sheet_views
from pauta.web.rendering import render
from pauta.web.saves import STATUSES, typed_in
from pauta.web.site import go_to, site_of
from pauta.web.student.entering import own_sheet
from pauta.web.student.photographs import LIMITS

router = APIRouter(prefix="/sheet/{code}")


@dataclass(frozen=True)
class _Visit:
    request: Request
    served: ServedExam
    sheet: Sheet
    standing: Standing
    answers: dict[BoxPlace, str]
    # Whether the record has any answer of theirs, typed here or not.
    has_sat: bool

    def page(self, template: str, status: int = 200, **values: object) -> Response:
        views = sheet_views(self.served.exam, self.sheet.variants, self.answers)
        return render(
            self.request,
            template,
            status,
            exam=self.served.exam,
            sheet=self.sheet,
            standing=self.standing,
            has_sat=self.has_sat,
            photograph_limits=LIMITS,
            seconds=_seconds_left(self.standing),
            tag=site_of(self.request).exam_service.tag,
            problems=[views[position - 1] for position in self.sheet.order(self.served.exam)],
            **values,
        )


def _visit(request: Request, code: str) -> _Visit:
    own_sheet(request, code)  # A stranger is refused before the record is read.
    exam_service = site_of(request).exam_service
    served, sheet = exam_service.fresh(), own_sheet(request, code)
    with open_record(exam_service.folder) as record:
        standing = standing_of(record, code, now())
        answers = answering.own_answers(record, served, sheet)
        has_sat = bool(record.ledger.entries(code))
    return _Visit(request, served, sheet, standing, answers, has_sat)


def _seconds_left(standing: Standing) -> float | None:
    if standing.phase != "open" or standing.ends_at is None:
        return None
    return round((standing.ends_at - now()).total_seconds(), 1)


@router.get("")
def sheet_page(request: Request, code: str) -> Response:
    visit = _visit(request, code)
    exam = visit.served.exam
    if visit.standing.phase != "open":
        return visit.page("student/after.html")
    instructions = prose_blocks(exam.instructions.prose(exam.language)) if exam.instructions else []
    return visit.page(
        "student/sheet.html",
        heading=blocks_html([masthead(exam, exam.title), *instructions], exam.language),
        appendix=appendix_html(exam, visit.served.problems(visit.sheet)),
    )


@router.get("/status")
def status(request: Request, code: str) -> Response:
    own_sheet(request, code)
    with open_record(site_of(request).folder) as record:
        standing = standing_of(record, code, now())
    return JSONResponse({"phase": standing.phase, "seconds": _seconds_left(standing)})


@router.post("/answers")
async def save(request: Request, code: str) -> Response:
    sheet, exam_service = own_sheet(request, code), site_of(request).exam_service
    typed = await typed_in(request)
    served, place, at = exam_service.served, (typed.position, typed.step), now()
    step = answering.own_boxes(served.exam, sheet).get(place)
    if step is None:
        raise HTTPException(404)
    text = answering.tidied(typed.text)
    if len(text) > answering.longest_for(step):
        raise HTTPException(413, "long")
    text = answering.as_students_words(step, text)
    saved = await asyncio.wrap_future(
        exam_service.write(
            lambda kept: answering.save_answer(kept, sheet, place, step, text, typed.was, at)
        )
    )
    reply = {"text": saved.text}
    if saved.outcome == "saved":
        problem = served.problems(sheet)[typed.position - 1]
        reply["reading"] = reading_html(served.exam, problem, typed.step, saved.text)
    return JSONResponse(reply, STATUSES[saved.outcome])


@router.get("/hand-in")
def before_handing_in(request: Request, code: str, changed: bool = False) -> Response:
    visit = _visit(request, code)
    if visit.standing.phase != "open":
        return go_to(request, f"/sheet/{code}")
    return visit.page(
        "student/hand_in.html",
        seen=answering.fingerprint(visit.answers),
        blanks=sum(not text for text in visit.answers.values()),
        changed=changed,
    )


@router.post("/hand-in")
def hand_in(request: Request, code: str, seen: Annotated[str, Form()] = "") -> Response:
    sheet, exam_service, at = own_sheet(request, code), site_of(request).exam_service, now()
    is_done = exam_service.write(
        lambda kept: answering.hand_in(kept, exam_service.served, sheet, seen, at)
    )
    then = "" if is_done.result() else "/hand-in?changed=1"
    return go_to(request, f"/sheet/{code}{then}")
