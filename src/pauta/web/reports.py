"""Documents shown as pages: the class's report, and one student's feedback."""

from pathlib import Path

from fastapi import APIRouter
from markupsafe import Markup
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.record.store import open_record
from pauta.stages.feedback import feedback_of
from pauta.stages.marking.marked import section_of
from pauta.stages.marking.unread import unread_in
from pauta.stages.online.exam_progress import progress_of, unfinished
from pauta.stages.report import ClassReport, titled_for
from pauta.stages.scripts.owners import sorted_pages
from pauta.translation import tr
from pauta.web.instructor.staff import Staff
from pauta.web.questions import blocks_html

router = APIRouter()


@router.get("/instructor/report")
def class_report(staff: Staff, section: str = "") -> Response:
    progress = progress_of(staff.folder, section_of(staff.folder, section))
    pages = f"{staff.site.root}/instructor/students"
    links = {sheet.student.id: f"{pages}/{sheet.code}" for sheet in progress.marked.sheets}
    return staff.page(
        "document.html",
        title=tr("Report"),
        sections=staff.sections,
        section=section,
        document=Markup(ClassReport(titled_for(progress.marked, section), links).fragment()),
        written_in=progress.marked.exam.language,
        warnings=[*unread_in(staff.folder).warnings, *unfinished(progress)],
    )


@router.get("/instructor/students/{code}/feedback")
def feedback_before_release(staff: Staff, code: str) -> Response:
    document, language = feedback_html(staff.folder, code), staff.site.language
    return staff.page(
        "document.html",
        title=tr("Feedback"),
        document=document,
        written_in=language,
        warnings=unread_in(staff.folder).warnings,
    )


def feedback_html(folder: Path, code: str) -> Markup:
    marked = progress_of(folder, {code}).marked
    # Someone who was absent may yet sit this very variant.
    if not marked.marks or marked.marks[0].absent:
        raise HTTPException(404)
    with open_record(folder) as record:
        pages = sorted_pages(record)
    document = feedback_of(folder, marked, 0, pages, solutions=True)
    return blocks_html(document.blocks, document.language)
