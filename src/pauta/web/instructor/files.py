"""Files in and out. Whatever holds marks is made afresh each time, so no download is stale."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import Annotated

from fastapi import APIRouter, Form, UploadFile
from pydantic import BaseModel
from starlette.responses import Response

from pauta.errors import InputError
from pauta.record.store import open_record
from pauta.stages.export import export
from pauta.stages.export_formats import FORMATS, format_named
from pauta.stages.feedback import feedback
from pauta.stages.generate import generate
from pauta.stages.grade import grade
from pauta.stages.marking.marked import stale_exports
from pauta.stages.marking.unread import unread_in
from pauta.stages.online.progress import progress_of, unfinished
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.report import PDF_NAME, report
from pauta.web.instructor.downloads import EXPORTS, PRINTED, downloadable
from pauta.web.instructor.staff import Staff, StaffMember
from pauta.web.instructor.uploads import uploaded

router = APIRouter(prefix="/instructor/files")
_Work = Callable[[Reporter], object]
# Everything but the sheets is printed by the engine that every computer has, which is the faster.
_ENGINE = "typst"


class Additions(BaseModel):
    roster: UploadFile | str | None = None
    copies: int = 0


class Wanted(BaseModel):
    format: str
    column: str = ""
    out_of: float | None = None
    variants: int | None = None
    worksheet: UploadFile | str | None = None
    force: bool = False


@router.get("")
def files_page(staff: Staff, ready: str = "") -> Response:
    at_hand = downloadable(staff.folder)
    with open_record(staff.folder) as record:
        stale = [path.name for path in stale_exports(staff.folder, record)]
        copies = sum(not sheet.named for sheet in record.printed_sheets())
    return staff.page(
        "files.html",
        printed={name: about for name, about in PRINTED.items() if name in at_hand},
        stale=stale,
        warnings=unread_in(staff.folder).warnings,
        copies=copies,
        formats=FORMATS,
        ready=ready if ready in at_hand else "",
        folder=staff.folder.resolve(),
    )


def _start(staff: StaffMember, title: str, work: _Work, ready: str = "") -> Response:
    then = f"{router.prefix}?ready={ready}" if ready else router.prefix
    return staff.redirect(staff.site.jobs.start(title, work, then))


def _with_warnings(staff: StaffMember, work: _Work) -> _Work:
    def warned(reporter: Reporter) -> None:
        work(reporter)
        pass_on(unfinished(progress_of(staff.folder)), reporter)

    return warned


@router.post("/answers")
def take_answers(staff: Staff, answers: UploadFile | None = None) -> Response:
    file = uploaded(answers, "table of answers")

    def work(reporter: Reporter) -> None:
        with file.on_disk(reporter) as path:
            students = grade(staff.folder, path, by=staff.name, reporter=reporter).students
        present = sum(not student.absent for student in students)
        reporter.note(f"{file.name} was read. {present} of {len(students)} students have answers.")

    return staff.redirect(staff.site.jobs.start("Reading the answers", work, "/instructor"))


@router.post("/print")
def print_missing(staff: Staff, more: Annotated[Additions, Form()]) -> Response:
    """Adds any new students and copies, and prints whatever is not printed yet."""
    file = uploaded(more.roster, "roster") if getattr(more.roster, "filename", "") else None
    folder = staff.folder

    def work(reporter: Reporter) -> None:
        with file.on_disk(reporter) if file else nullcontext() as roster:
            made = generate(
                folder, roster, folder, copies=more.copies, as_recorded=True, reporter=reporter
            )
        reporter.note(f"The PDFs are ready, with {made.added} new sheet(s).")

    return _start(staff, "Printing", work)


@router.post("/marks")
def make_marks(staff: Staff) -> Response:
    def work(reporter: Reporter) -> None:
        grade(staff.folder, by=staff.name, reporter=reporter)

    return _start(staff, "Writing the marks", _with_warnings(staff, work), "marks.xlsx")


@router.post("/feedback")
def make_feedback(staff: Staff, solutions: Annotated[bool, Form()] = False) -> Response:
    def work(reporter: Reporter) -> None:
        feedback(staff.folder, solutions=solutions, engine=_ENGINE, reporter=reporter)

    return _start(staff, "Printing the feedback", _with_warnings(staff, work), "feedback.pdf")


@router.post("/report")
def make_report(staff: Staff) -> Response:
    def work(reporter: Reporter) -> None:
        report(staff.folder, engine=_ENGINE, reporter=reporter)

    return _start(staff, "Printing the report", _with_warnings(staff, work), PDF_NAME)


@router.post("/export")
def make_export(staff: Staff, wanted: Annotated[Wanted, Form()]) -> Response:
    chosen = format_named(wanted.format)
    file = uploaded(wanted.worksheet, "worksheet") if "worksheet" in chosen.options else None

    def work(reporter: Reporter) -> None:
        warnings = unfinished(progress_of(staff.folder)) if "force" in chosen.options else []
        if warnings and not wanted.force:
            fix = "Finish that first, or tick 'Export even so'."
            raise InputError("\n".join(warnings), fix)
        column = wanted.column.strip() or None
        with file.on_disk(reporter) if file else nullcontext() as worksheet:
            export(
                staff.folder,
                chosen.name,
                staff.folder / EXPORTS / chosen.file,
                column=column if "column" in chosen.options else None,
                out_of=wanted.out_of if "out_of" in chosen.options else None,
                variants=wanted.variants if "variants" in chosen.options else None,
                worksheet=worksheet,
                force=wanted.force,
                reporter=reporter,
            )
        pass_on(warnings, reporter)

    return _start(staff, "Exporting", work, chosen.file)
