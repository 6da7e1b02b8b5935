"""Whole scripts: their pages, and saying whose the loose ones are."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Form, Query
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response

from pauta.record.script_pages import KeptWorking, read_working, working_picture
from pauta.record.store import Record, open_record
from pauta.stages.scripts import attaching
from pauta.stages.scripts.excerpts import Excerpt
from pauta.stages.scripts.listing import answer_pages_of, script_pdf
from pauta.stages.scripts.owners import Clue, sorted_pages
from pauta.translation import tr, trn
from pauta.web.instructor.scans.views import RowNumber
from pauta.web.instructor.staff import FormText, Staff

HOME = "/instructor/marking"
router = APIRouter(prefix=HOME)
_Share = Annotated[float, Query(ge=0, le=1)]
# Each run of loose pages has a list of the whole class.
_RUNS_AT_ONCE = 25


@dataclass(frozen=True)
class PageView:
    address: str
    caption: str
    # What its button says.
    tab: str
    # None for an answer page.
    page: KeptWorking | None = None


def excerpt_view(excerpt: Excerpt) -> PageView:
    page = excerpt.page
    address = f"{HOME}/pictures/{page.number}?top={excerpt.top}&bottom={excerpt.bottom}"
    if page.kind == "photograph":
        caption = tr("Photograph for problem {number}", number=page.starts[0].position)
    elif page.printed_number:
        caption = tr("Page {number}", number=page.printed_number)
    else:
        caption = tr("Extra page") if page.kind == "extra" else tr("Page with no number")
    tab = tr("p. {number}", number=page.printed_number) if page.printed_number else "+"
    return PageView(address, caption, tab, page)


def script_views(record: Record, code: str, script: Sequence[KeptWorking]) -> list[PageView]:
    return [
        *(excerpt_view(Excerpt(page)) for page in script),
        *(
            PageView(f"/instructor/scans/pages/{page.number}.jpg", tr("Answer page"), tr("Answers"))
            for page in answer_pages_of(record, code)
        ),
    ]


@router.get("/pictures/{number}")
def picture(staff: Staff, number: RowNumber, top: _Share = 0.0, bottom: _Share = 1.0) -> Response:
    with open_record(staff.folder) as record:
        page = next((page for page in read_working(record.db) if page.number == number), None)
        if page is None:
            raise HTTPException(404)
        if (page.turns, top, bottom) == (0, 0, 1):
            return Response(working_picture(record.db, number), media_type="image/webp")
        return Response(Excerpt(page, top, bottom).jpeg(record), media_type="image/jpeg")


@router.post("/pictures/{number}/turn")
def turn(staff: Staff, number: RowNumber) -> Response:
    attaching.turn_page(staff.folder, number, staff.name)
    return JSONResponse({})


@router.get("/scripts/{code}")
def script(staff: Staff, code: str) -> Response:
    sheet = staff.sheet(code)
    with open_record(staff.folder) as record:
        views = script_views(record, code, sorted_pages(record).scripts.get(code, ()))
    sheets = staff.site.exam_service.served.sheets.values()
    return staff.page("marking/script.html", sheet=sheet, views=views, sheets=sheets)


@router.get("/scripts/{code}/pdf")
def script_file(staff: Staff, code: str) -> Response:
    sheet = staff.sheet(code)
    with open_record(staff.folder) as record:
        pdf = script_pdf(record, code)
    headers = {"Content-Disposition": f'attachment; filename="{sheet.code}.pdf"'}
    return Response(pdf, media_type="application/pdf", headers=headers)


@router.get("/pages")
def loose_pages(staff: Staff) -> Response:
    with open_record(staff.folder) as record:
        found, sheets = sorted_pages(record), record.seating().sheets
    return staff.page(
        "marking/loose_pages.html",
        runs=found.loose[:_RUNS_AT_ONCE],
        later=sum(len(run.pages) for run in found.loose[_RUNS_AT_ONCE:]),
        by_clue=Counter(clue for run in found.loose for _ in run.pages for clue in run.clues),
        set_aside=found.set_aside,
        sheets={sheet.code: sheet for sheet in sheets},
        view_of=lambda page: excerpt_view(Excerpt(page)),
    )


@router.post("/pages")
def decide(
    staff: Staff,
    to: FormText,
    pages: Annotated[list[RowNumber] | None, Form()] = None,
    chosen: FormText = "",
    back: FormText = "",
) -> Response:
    """`to` is a sheet's code, "chosen" or "nobody". `back` is the sheet whose script was shown."""
    code = None if to == "nobody" else chosen if to == "chosen" else to
    then = f"{HOME}/scripts/{staff.sheet(back).code}" if back else f"{HOME}/pages"
    return staff.redirect(
        then, _done(attaching.give_pages(staff.folder, pages or (), code, staff.name))
    )


@router.post("/pages/all")
def decide_all(staff: Staff, to: Annotated[Clue, Form()]) -> Response:
    made = attaching.attach_all(staff.folder, to, by=staff.name)
    return staff.redirect(f"{HOME}/pages", _done(made))


@router.post("/unidentified/{number}")
def keep_as_working(staff: Staff, number: RowNumber, sheet: FormText = "") -> Response:
    attaching.keep_as_working(staff.folder, number, sheet, staff.name)
    return staff.redirect("/instructor/scans/pages", tr("The page is kept as working."))


def _done(made: attaching.Attached) -> str:
    if not made.pages:
        return tr("No page was ticked.")
    return trn(
        "{count} page was decided on. History can undo this.",
        "{count} pages were decided on. History can undo this.",
        made.pages,
    )
