"""Correcting the key: a change is tried and shown first, and made only when it is confirmed."""

import base64
from contextlib import ExitStack
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, UploadFile
from pydantic import BaseModel
from starlette.responses import Response

from pauta.errors import AuthorError, InputError
from pauta.stages.changes.change import Change
from pauta.stages.changes.rekey import rekey
from pauta.stages.changes.remark import remark
from pauta.stages.progress import Reporter, pass_on
from pauta.templates.printer import Printer
from pauta.templates.yaml.editing import written_formulas
from pauta.web.failures import said
from pauta.web.instructor.history import told
from pauta.web.instructor.staff import Staff, StaffMember
from pauta.web.instructor.uploads import Upload, uploaded

router = APIRouter(prefix="/instructor/key")


class Correction(BaseModel):
    kind: Literal[
        "formula", "also", "tolerance", "reading", "full", "drop", "given", "file", "remark"
    ] = "formula"
    # Like 1.cantilever-bar.M_a, 1.cantilever-bar/F and 1.cantilever-bar.
    step: str = ""
    given: str = ""
    problem: str = ""
    value: str = ""
    file: UploadFile | str | None = None
    # The file that was previewed, which the confirming form sends back in base 64.
    file_name: str = ""
    file_content: str = ""
    no_falls: bool = False
    reason: str = ""


@router.get("")
def key_page(staff: Staff, kind: Literal["formula", "remark"] = "formula") -> Response:
    return _page(staff, Correction(kind=kind))


def _page(
    staff: StaffMember, asked: Correction, preview: Change | None = None, error: str = ""
) -> Response:
    exam = staff.site.desk.fresh().exam
    problems = [
        (
            f"{position}.{each.id}",
            f"{position}. {Printer(each, exam.language, {}).plain(each.title)}",
            each,
        )
        for position, choices in enumerate(exam.positions, start=1)
        for each in choices
    ]
    formulas = {
        f"{name}.{step}": formula
        for name, _, problem in problems
        for step, formula in written_formulas(problem).items()
    }
    values = {"asked": asked, "preview": preview, "error": error}
    return staff.page(
        "key.html", 400 if error else 200, problems=problems, formulas=formulas, **values
    )


@router.post("/preview")
def preview(staff: Staff, asked: Annotated[Correction, Form()]) -> Response:
    try:
        if asked.kind == "file":
            file = uploaded(asked.file, "problem file")
            asked.file_name, asked.file_content = file.name, base64.b64encode(file.content).decode()
        return _page(staff, asked, _rekey(staff, asked, apply=False))
    except (AuthorError, InputError) as error:
        return _page(staff, asked, error=said(error))


@router.post("/apply")
def apply(staff: Staff, asked: Annotated[Correction, Form()]) -> Response:
    def work(reporter: Reporter) -> None:
        pass_on(told(_rekey(staff, asked, apply=True, reporter=reporter)), reporter)

    return staff.redirect(staff.site.jobs.start("Correcting the key", work, router.prefix))


def _rekey(
    staff: StaffMember, asked: Correction, apply: bool, reporter: Reporter | None = None
) -> Change:
    if not asked.reason.strip():
        raise InputError("a change of key needs a reason.", "It is kept in the history.")
    if asked.kind == "remark":
        return remark(
            staff.folder, apply=apply, reason=asked.reason, by=staff.name, reporter=reporter
        )
    with ExitStack() as cleaning:
        target = asked.step
        what: dict[str, Any]
        if asked.kind == "file":
            file = Upload(asked.file_name, _decoded(asked.file_content))
            target, what = asked.problem, {"file": cleaning.enter_context(file.on_disk())}
        elif asked.kind in ("full", "drop"):
            what = {"void": asked.kind}
        elif not asked.value.strip():
            raise InputError("the new value is missing.", "Type it in.")
        elif asked.kind == "given":
            target, _, name = asked.given.partition("/")
            what = {"given": {name: asked.value}}
        else:
            what = {asked.kind: asked.value}
        return rekey(
            staff.folder,
            target,
            **what,
            no_falls=asked.no_falls,
            apply=apply,
            reason=asked.reason,
            by=staff.name,
            reporter=reporter,
        )


def _decoded(text: str) -> bytes:
    try:
        return base64.b64decode(text)
    except ValueError:
        raise InputError("the file did not arrive whole.", "Choose it again.") from None
