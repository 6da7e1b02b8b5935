"""The flags: copying, swapped sheets, and whatever else a person should look at."""

from dataclasses import replace
from functools import partial

from fastapi import APIRouter
from starlette.responses import Response

from pauta.language import LANGUAGES
from pauta.record.store import open_record
from pauta.stages.changes.titles import box_shown, with_titles
from pauta.stages.marking.flags import class_flags
from pauta.stages.marking.marked import ClassToMark
from pauta.translation import interface_language
from pauta.web.instructor.staff import Staff

router = APIRouter(prefix="/instructor/review/flags")


@router.get("")
def flags(staff: Staff) -> Response:
    with open_record(staff.folder) as record:
        to_mark, entries = ClassToMark(record), record.ledger.entries()
    marked = to_mark.marked()
    # In the workbook they are in the exam's language. Here they are said to the user.
    exam = replace(marked.exam, language=interface_language())
    found = class_flags(replace(marked, exam=exam), entries)
    return staff.page(
        "marking/flags.html",
        flagged=[(sheet, found[sheet.code]) for sheet in marked.sheets if sheet.code in found],
        with_titles=partial(with_titles, exam),
        box_shown=partial(box_shown, exam),
        figure=lambda key: f"{key:.4g}".replace(".", LANGUAGES[exam.language].decimal_mark),
    )
