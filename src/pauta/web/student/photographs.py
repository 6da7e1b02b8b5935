"""The photographs of their working that a student attaches to their own sheet."""

import asyncio

from fastapi import APIRouter
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from pauta.errors import InputError
from pauta.record.script_pages import working_picture
from pauta.record.store import open_record
from pauta.scans.photographs import LARGEST_PHOTOGRAPH, read_photograph
from pauta.stages.online.invigilating import now
from pauta.stages.scripts import photographing
from pauta.web.failures import said
from pauta.web.site import site_of
from pauta.web.student.entering import own_sheet

router = APIRouter(prefix="/sheet/{code}/photographs")
LIMITS = {
    "bytes": LARGEST_PHOTOGRAPH,
    "megabytes": LARGEST_PHOTOGRAPH // 2**20,
    "count": photographing.MOST_FOR_A_PROBLEM,
}


@router.get("")
def listing(request: Request, code: str) -> Response:
    own_sheet(request, code)
    with open_record(site_of(request).folder) as record:
        own = photographing.photographs_of(record, code)
    listed = [{"number": page.number, "position": page.starts[0].position} for page in own]
    return JSONResponse({"photographs": listed})


@router.get("/{number}")
def picture(request: Request, code: str, number: int) -> Response:
    own_sheet(request, code)
    with open_record(site_of(request).folder) as record:
        if all(page.number != number for page in photographing.photographs_of(record, code)):
            raise HTTPException(404)
        return Response(working_picture(record.db, number), media_type="image/webp")


@router.post("/problems/{position}")
async def attach(request: Request, code: str, position: int) -> Response:
    """The body is the picture itself."""
    sheet, exam_service = own_sheet(request, code), site_of(request).exam_service
    if not 1 <= position <= len(sheet.variants):
        raise HTTPException(404)
    content, at = await request.body(), now()

    def read() -> bytes:
        with open_record(exam_service.folder) as record:
            if refusal := photographing.refusal_at(record, code, at):
                raise InputError(refusal)
        return read_photograph(content)

    try:
        kept = await run_in_threadpool(read)
    except InputError as error:
        return _reply(said(error))
    exam = exam_service.served.exam
    added = exam_service.write(
        lambda record: photographing.add_photograph(record, exam, sheet, position, kept, at)
    )
    return _reply(await asyncio.wrap_future(added))


@router.post("/{number}/remove")
def remove(request: Request, code: str, number: int) -> Response:
    own_sheet(request, code)
    at, exam_service = now(), site_of(request).exam_service
    removed = exam_service.write(
        lambda record: photographing.remove_photograph(record, code, number, at)
    )
    return _reply(removed.result())


def _reply(refusal: str) -> Response:
    return JSONResponse({"error": refusal}, 400) if refusal else JSONResponse({})
