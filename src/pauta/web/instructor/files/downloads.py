"""Downloading from an exam's folder. Only the files that Pauta writes there can be had."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.errors import MachineError, Place, system_reason
from pauta.exchange.workbooks import access_codes as access_workbook
from pauta.files.held import ScratchFolder, retrying
from pauta.files.names import safe_name
from pauta.language import Message
from pauta.record.store import open_record
from pauta.stages.course.course import TABLE_FILE
from pauta.stages.export_formats import FORMATS, further_parts
from pauta.stages.marking.marked import section_of
from pauta.stages.printing.sections import BY_SECTION, section_pdf
from pauta.translation import tr
from pauta.web.instructor.staff import EarlyStaff, Staff, StaffMember

router = APIRouter(prefix="/instructor/files")
EXPORTS = "exports"
MANUAL = "manual.pdf"
PRINTED = {
    "sheets.pdf": Message("Every student's sheet, ready for the copier"),
    "booklet.pdf": Message("The booklet that all students share"),
    "large-print.pdf": Message(
        "The sheets in large print. Print them too: they are not with the others"
    ),
    "large-print-booklet.pdf": Message("The booklet in large print"),
    "answer-pages.pdf": Message("Only the answer pages, to print on one side"),
    "sign-in.pdf": Message("The list to sign in the exam room"),
    "keys.pdf": Message("Every student's worked key"),
    "short-keys.pdf": Message("Each student's data, answers, ranges and points, on one page"),
    "answers.xlsx": Message("A table to type the answers into"),
}
_MADE = ("marks.xlsx", "feedback.pdf", "report.pdf", MANUAL)


def downloadable(folder: Path) -> dict[str, Path]:
    paths = [folder / name for name in (*PRINTED, *_MADE)]
    paths += [folder / EXPORTS / name for name in (TABLE_FILE, *(one.file for one in FORMATS))]
    paths += [part for path in paths for part in further_parts(path)]
    return {path.name: path for path in paths if path.is_file()}


def own_pdfs(folder: Path, code: str) -> dict[str, Path]:
    """One sheet's PDFs, which are named for whoever it was printed for."""
    with open_record(folder) as record:
        owners = [sheet.student.id for sheet in record.generated_sheets() if sheet.code == code]
    paths = {
        kind: folder / f"{kind}s" / f"{safe_name(owner)}.pdf"
        for owner in owners
        for kind in ("sheet", "key")
    }
    return {kind: path for kind, path in paths.items() if path.is_file()}


@router.get(f"/{access_workbook.FILE_NAME}")
def access_codes(staff: Staff, section: str = "") -> Response:
    sheets, only = (
        staff.site.exam_service.fresh().sheets.values(),
        section_of(staff.folder, section),
    )
    rows = [(s.student, s.code, s.access) for s in sheets if only is None or s.code in only]
    return access_codes_file(staff, rows)


def access_codes_file(staff: StaffMember, rows: Sequence[access_workbook.AccessRow]) -> Response:
    with ScratchFolder() as folder:
        path = Path(folder) / access_workbook.FILE_NAME
        access_workbook.write_access_codes(path, rows, staff.students_address)
        return _attachment(path, path.name)


@router.get("/{name}")
def whole_file(staff: EarlyStaff, name: str, section: str = "") -> Response:
    path = downloadable(staff.folder).get(name)
    if path and section and name in BY_SECTION:
        content = section_pdf(staff.folder, name, section)
        return attachment(content, f"{path.stem}-{safe_name(section)}.pdf")
    return _attachment(path, name)


@router.get("/{kind}/{code}")
def own_pdf(staff: Staff, kind: Literal["sheet", "key"], code: str) -> Response:
    path = own_pdfs(staff.folder, code).get(kind)
    return _attachment(path, f"{kind}-{path and path.name}")


def _attachment(path: Path | None, name: str) -> Response:
    """Read at once, since Windows cannot replace a file that a slow download holds open."""
    if path is None:
        raise HTTPException(404)
    try:
        return attachment(retrying(path.read_bytes), name)
    except OSError as error:
        cause = tr("the file cannot be read ({reason}).", reason=system_reason(error))
        fix = tr("If it is open in Excel or another program, close it there and try again.")
        raise MachineError(cause, fix, Place(name)) from None


def attachment(content: bytes, name: str) -> Response:
    return Response(
        content,
        media_type=mimetypes.guess_type(name)[0] or "application/octet-stream",
        headers={"Content-Disposition": f'attachment; filename="{quote(name)}"'},
    )
