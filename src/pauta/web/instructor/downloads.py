"""Downloading from an exam's folder. Only the files that Pauta writes there can be had."""

import mimetypes
from pathlib import Path
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.errors import MachineError
from pauta.exchange.workbooks import access_codes as access_workbook
from pauta.files.names import safe_name
from pauta.record.store import open_record
from pauta.stages.export_formats import FORMATS
from pauta.web.instructor.staff import Staff
from pauta.web.instructor.uploads import scratch_folder

router = APIRouter(prefix="/instructor/files")
EXPORTS = "exports"
PRINTED = {
    "sheets.pdf": "Every student's sheet, ready for the copier",
    "booklet.pdf": "The booklet that all students share",
    "keys.pdf": "Every student's worked key",
    "answers.xlsx": "A table to type the answers into",
}
_MADE = ("marks.xlsx", "feedback.pdf", "report.pdf")


def downloadable(folder: Path) -> dict[str, Path]:
    paths = [folder / name for name in (*PRINTED, *_MADE)]
    paths += [folder / EXPORTS / each.file for each in FORMATS]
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
def access_codes(staff: Staff) -> Response:
    sheets = list(staff.site.desk.fresh().sheets.values())
    with scratch_folder() as folder:
        path = Path(folder) / access_workbook.FILE_NAME
        access_workbook.write_access_codes(path, sheets, staff.students_address)
        return _attachment(path, path.name)


@router.get("/{name}")
def whole_file(staff: Staff, name: str) -> Response:
    return _attachment(downloadable(staff.folder).get(name), name)


@router.get("/{kind}/{code}")
def own_pdf(staff: Staff, kind: Literal["sheet", "key"], code: str) -> Response:
    path = own_pdfs(staff.folder, code).get(kind)
    return _attachment(path, f"{kind}-{path and path.name}")


def _attachment(path: Path | None, name: str) -> Response:
    """Read at once, since Windows cannot replace a file that a slow download holds open."""
    if path is None:
        raise HTTPException(404)
    try:
        content = path.read_bytes()
    except OSError as error:
        fix = "If it is open in another program, close it there and try again."
        raise MachineError(f"{name} cannot be read ({error.strerror}).", fix) from None
    return Response(
        content,
        media_type=mimetypes.guess_type(name)[0] or "application/octet-stream",
        headers={"Content-Disposition": f'attachment; filename="{quote(name)}"'},
    )
