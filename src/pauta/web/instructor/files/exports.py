"""Files in and out. Whatever holds marks is made afresh each time, so no download is stale."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Form, UploadFile
from pydantic import BaseModel
from starlette.responses import Response

from pauta.errors import InputError
from pauta.stages.export import export
from pauta.stages.export_formats import FORMATS, Format, format_named, further_parts
from pauta.stages.feedback import feedback
from pauta.stages.grade import grade
from pauta.stages.marking.marked import section_of
from pauta.stages.marking.unread import unread_in
from pauta.stages.online.exam_progress import progress_of, unfinished
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.report import PDF_NAME, report
from pauta.translation import tr
from pauta.web.instructor.files.downloads import EXPORTS, downloadable
from pauta.web.instructor.files.printing import printed_files
from pauta.web.instructor.files.uploads import Upload, uploaded
from pauta.web.instructor.staff import FormText, Staff, StaffMember

router = APIRouter(prefix="/instructor/files")
_Work = Callable[[Reporter], object]
# Everything but the sheets is printed by the engine that every computer has, which is the faster.
_ENGINE = "typst"


class ExportForm(BaseModel):
    format: str
    column: str = ""
    out_of: float | None = None
    variants: int | None = None
    upload_limit: float | None = None
    worksheet: UploadFile | str | None = None
    force: bool = False
    section: str = ""

    def options_for(self, chosen: Format) -> dict[str, Any]:
        """The form sends the hidden fields of other formats too."""
        given = {
            "column": self.column.strip() or None,
            "out_of": self.out_of,
            "variants": self.variants,
            "upload_limit": self.upload_limit,
        }
        own = {name: value for name, value in given.items() if name in chosen.options}
        return own | {"force": self.force, "section": self.section}

    def worksheet_for(self, chosen: Format) -> Upload | None:
        return uploaded(self.worksheet) if "worksheet" in chosen.options else None


@router.get("")
def files_page(staff: Staff, ready: str = "", section: str = "") -> Response:
    at_hand = downloadable(staff.folder)
    return staff.page(
        "files.html",
        warnings=unread_in(staff.folder).warnings,
        formats=FORMATS,
        ready=ready if ready in at_hand else "",
        parts=[path.name for path in further_parts(at_hand[ready])] if ready in at_hand else [],
        section=section,
        folder=staff.folder.resolve(),
        **printed_files(staff),
    )


def _start(staff: StaffMember, title: str, work: _Work, ready: str, section: str = "") -> Response:
    then = f"{router.prefix}?{urlencode({'ready': ready, 'section': section})}"
    return staff.redirect(staff.site.jobs.start(title, work, then))


def _with_warnings(staff: StaffMember, work: _Work) -> _Work:
    def warned(reporter: Reporter) -> None:
        work(reporter)
        pass_on(unfinished(progress_of(staff.folder)), reporter)

    return warned


@router.post("/answers")
def take_answers(staff: Staff, answers: UploadFile | None = None) -> Response:
    file = uploaded(answers)

    def work(reporter: Reporter) -> None:
        with file.on_disk(reporter) as path:
            students = grade(staff.folder, path, by=staff.name, reporter=reporter).students
        present = sum(not student.absent for student in students)
        reporter.note(
            tr(
                "{file} was read. {present} of {count} students have answers.",
                file=file.name,
                present=present,
                count=len(students),
            )
        )

    return staff.redirect(staff.site.jobs.start(tr("Reading the answers"), work, "/instructor"))


@router.post("/marks")
def make_marks(staff: Staff) -> Response:
    def work(reporter: Reporter) -> None:
        grade(staff.folder, by=staff.name, reporter=reporter)

    return _start(staff, tr("Writing the marks"), _with_warnings(staff, work), "marks.xlsx")


@router.post("/feedback")
def make_feedback(
    staff: Staff, solutions: Annotated[bool, Form()] = False, section: FormText = ""
) -> Response:
    def work(reporter: Reporter) -> None:
        feedback(staff.folder, solutions=solutions, engine=_ENGINE, reporter=reporter)

    return _start(
        staff, tr("Printing the feedback"), _with_warnings(staff, work), "feedback.pdf", section
    )


@router.post("/report")
def make_report(staff: Staff, section: FormText = "") -> Response:
    def work(reporter: Reporter) -> None:
        report(staff.folder, section=section, engine=_ENGINE, reporter=reporter)

    return _start(staff, tr("Printing the report"), _with_warnings(staff, work), PDF_NAME)


@router.post("/export")
def make_export(staff: Staff, wanted: Annotated[ExportForm, Form()]) -> Response:
    chosen = format_named(wanted.format)
    file = wanted.worksheet_for(chosen)

    def work(reporter: Reporter) -> None:
        only = section_of(staff.folder, wanted.section)
        warnings = unfinished(progress_of(staff.folder, only)) if "force" in chosen.options else []
        if warnings and not wanted.force:
            fix = tr("Finish that first, or tick 'Export even so'.")
            raise InputError("\n".join(warnings), fix)
        out, options = staff.folder / EXPORTS / chosen.file, wanted.options_for(chosen)
        with file.on_disk(reporter) if file else nullcontext() as worksheet:
            export(
                staff.folder, chosen.name, out, worksheet=worksheet, reporter=reporter, **options
            )
        pass_on(warnings, reporter)

    return _start(staff, tr("Exporting"), work, chosen.file)
