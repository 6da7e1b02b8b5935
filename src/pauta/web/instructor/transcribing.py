"""Transcribing paper: a sheet's code, then its boxes in printed order."""

import time
from typing import Annotated

from fastapi import APIRouter, Depends, Form
from markupsafe import Markup
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response

from pauta.errors import InputError
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Sheet
from pauta.notation.numbers import plain_points
from pauta.record.store import open_record
from pauta.stages.marking.binding import bind
from pauta.stages.marking.marked import marked_class
from pauta.stages.online.answering import LONGEST_TEXT, tidied
from pauta.stages.online.invigilating import now
from pauta.stages.online.transcribing import sheet_typed, sitter_typed, transcribe
from pauta.translation import interface_language, tr
from pauta.web.failures import said
from pauta.web.instructor.staff import Staff, StaffMember
from pauta.web.questions import reading_html, reason_html, sheet_views
from pauta.web.rendering import fragment
from pauta.web.saves import STATUSES, TypedBox, typed_in

router = APIRouter(prefix="/instructor/transcribe")


@router.get("")
def find_sheet(staff: Staff, code: str = "") -> Response:
    if not code.strip():
        return staff.page("marking/find_sheet.html", typed="", error="")
    try:
        sheet = sheet_typed(staff.site.exam_service.fresh(), code[:100])
    except InputError as error:
        return staff.page("marking/find_sheet.html", 404, typed=code, error=said(error))
    return staff.redirect(f"{router.prefix}/{sheet.code}{'' if sheet.named else '/student'}")


@router.get("/{code}/student")
def ask_whose(staff: Staff, code: str) -> Response:
    return _whose(staff, staff.sheet(code))


def _whose(staff: StaffMember, sheet: Sheet, typed: str = "", error: str = "") -> Response:
    roster = [
        described(other.student)
        for other in staff.site.exam_service.served.sheets.values()
        if other.named
    ]
    values = {"sheet": sheet, "roster": roster, "typed": typed, "error": error}
    return staff.page("marking/whose.html", 400 if error else 200, **values)


@router.post("/{code}/student")
def say_whose(
    staff: Staff, code: str, student: Annotated[str, Form()] = "", name: Annotated[str, Form()] = ""
) -> Response:
    sheet = staff.sheet(code)
    try:
        student_id = sitter_typed(
            staff.site.exam_service.served, student, is_newcomer=bool(name.strip())
        )
        bind(staff.folder, code, student_id, name, by=staff.name)
    except InputError as error:
        return _whose(staff, sheet, student, said(error))
    return staff.redirect(f"{router.prefix}/{code}")


@router.get("/{code}")
def sheet_page(staff: Staff, code: str) -> Response:
    sheet, exam_service = staff.sheet(code), staff.site.exam_service
    with open_record(staff.folder) as record:
        entries = {(entry.position, entry.step): entry for entry in record.ledger.entries(code)}
    texts = {place: entry.answer.text for place, entry in entries.items()}
    return staff.page(
        "marking/transcribe.html",
        200,
        exam=exam_service.served.exam,
        tag=exam_service.tag,
        sheet=sheet,
        problems=sheet_views(exam_service.served.exam, sheet.variants, texts),
        entered=entries,
        **_verdicts(staff, code),
    )


@router.post("/{code}/answers")
def save(staff: Staff, code: str, typed: Annotated[TypedBox, Depends(typed_in)]) -> Response:
    sheet, exam_service, text = staff.sheet(code), staff.site.exam_service, tidied(typed.text)
    if (typed.position, typed.step) not in sheet.boxes(exam_service.served.exam):
        raise HTTPException(404)
    if len(text) > LONGEST_TEXT:
        raise HTTPException(413, "long")
    box, at = (code, typed.position, typed.step), now()
    saved = exam_service.write(
        lambda kept: transcribe(kept, box, text, typed.was, staff.name, at)
    ).result()
    reply: dict[str, object] = {"text": saved.text}
    if saved.outcome == "saved":
        problem = exam_service.served.problems(sheet)[typed.position - 1]
        reply |= _verdicts(staff, code)
        reply["reading"] = reading_html(exam_service.served.exam, problem, typed.step, text)
    return JSONResponse(reply, STATUSES[saved.outcome])


def _verdicts(staff: StaffMember, code: str) -> dict[str, object]:
    """Those of every box that is entered, since one answer can change the verdicts after it."""
    marked_at, marked = time.time(), marked_class(staff.folder, {code})
    entered, exam, language = marked.answers.get(code, {}), marked.exam, interface_language()
    verdicts, total = {}, ""
    # An unnamed sheet that nobody has used is not marked.
    for sheet, mark in zip(marked.sheets, marked.marks, strict=True):
        for view, problem in zip(sheet_views(exam, sheet.variants, {}), mark.problems, strict=True):
            for name in (name for name in problem.steps if (view.position, name) in entered):
                step = problem.steps[name]
                values = {"mark": step, "reason": reason_html(view.printer, step.message)}
                html = fragment("verdict.html", language, written_in=exam.language, **values)
                verdicts[f"{view.position}.{name}"] = Markup(html)
        if not mark.absent:
            score, most = (plain_points(points, language) for points in (mark.score, mark.max))
            total = tr("{score} of {most} points", score=score, most=most)
    return {"verdicts": verdicts, "total": total, "marked_at": marked_at}
