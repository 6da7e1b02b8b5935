"""Designing an exam: its problems, their order, points and data, and a preview of the whole."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.documents.key.document import key_document
from pauta.documents.preview_page import column_of
from pauta.documents.sheet.booklet import booklet_document
from pauta.documents.sheet.document import sheet_document
from pauta.documents.statements import step_title
from pauta.documents.typst.engine import typeset
from pauta.errors import InputError, PautaError
from pauta.exchange.rosters.sections import sections_of
from pauta.notation.numbers import plain_number
from pauta.notation.typesetting.prose import InlineMaths, Run
from pauta.stages.authoring.preview import PREVIEW_TAG
from pauta.stages.course.drafts import read_draft, sample_of, save_draft
from pauta.stages.course.exams import is_edited, name_from, why_fixed
from pauta.stages.course.file import EXAM_FILE, changing_course, listed_exam
from pauta.stages.course.yaml_files import put, stamp_of
from pauta.templates.printer import Printer
from pauta.templates.problem import Drawn, Problem
from pauta.translation import interface_language, tr
from pauta.web.course.forms import AllValues, said_in_form
from pauta.web.course.picking import choices_of
from pauta.web.failures import said
from pauta.web.instructor.editor.gallery import offered
from pauta.web.instructor.files.downloads import attachment
from pauta.web.instructor.staff import EarlyStaff, StaffMember
from pauta.web.questions import line_html

router = APIRouter(prefix="/instructor/design")


def _with_exam_file(staff: EarlyStaff) -> StaffMember:
    if not (staff.folder / EXAM_FILE).is_file():
        fix = tr("Put a copy of the file that it was made from in its folder, as exam.yaml.")
        raise InputError(tr("this exam's folder has no exam file to change."), fix)
    return staff


Designer = Annotated[StaffMember, Depends(_with_exam_file)]


class _Wording:
    """How the page names a problem's parts, steps and givens."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.language = problem, interface_language()
        self.printer = Printer(problem, self.language, {})
        self.title = line_html(self.printer.line(problem.title))

    def step(self, name: str) -> str:
        step = self.problem.steps[name]
        try:
            return line_html(step_title(self.printer, step))
        except (KeyError, PautaError):  # Its label holds a value.
            return line_html((InlineMaths(self.printer.symbol(name)),))

    def given(self, given: Drawn) -> str:
        if len(given.columns) > 1 or given.table:
            return given.name
        name = next(iter(given.columns))
        unit = self.problem.data[name].unit_text
        return line_html((InlineMaths(self.printer.symbol(name)), Run(unit and f" ({unit})")))

    def ends(self, given: Drawn) -> list[str]:
        values = [float(value) for value in next(iter(given.columns.values()))]
        return [plain_number(end(values), self.language) for end in (min, max)]


@router.get("")
def design_page(staff: Designer, adding: bool = False) -> Response:
    path, error, points = staff.folder / EXAM_FILE, "", None
    notes: list[str] = []
    draft = read_draft(path)
    try:
        exam, _, notes = sample_of(path)
        points = exam.points
    except PautaError as fault:
        error = said_in_form(fault) if draft.entries else ""
    served = staff.served if staff.site.parent else None
    return staff.page(
        "course/design.html",
        form=draft.settings,
        entries=draft.entries,
        large_print=draft.large_print,
        wording=_Wording,
        said=said,
        error=error,
        notes=notes,
        total=points,
        minutes=sum(entry.problems[0].minutes or 0 for entry in draft.entries if entry.problems),
        adding=adding,
        choices=choices_of(staff),
        fixed=why_fixed(staff.folder),
        is_edited=is_edited(staff.folder),
        seen=stamp_of(path),
        name=staff.folder.name,
        entry=served and served.course.entry(staff.folder.name),
        students=served and served.enrolment.students,
        sitting=served and served.enrolment.sitting(served.course, staff.folder.name),
        sections_of=sections_of,
    )


@router.post("")
def save(staff: Designer, typed: AllValues) -> Response:
    if reason := why_fixed(staff.folder):
        raise InputError(reason)

    def named(name: str) -> str:
        offer = offered(staff, name)
        return name_from(staff.folder, offer.file or offer.name)

    save_draft(staff.folder / EXAM_FILE, typed, "".join(typed.get("seen", ())), named)
    if (course := staff.site.course) and staff.site.parent and "audience" in typed:
        with changing_course(staff.site.home) as root:
            entry = listed_exam(root, staff.folder.name)
            put(entry, "seen", "true" if "studied" in typed else "")
            entry.pop("students", None)
            if typed["audience"] == ["some"]:
                entry["students"] = typed.get("students", [])
        course.changed()
    action = "".join(typed.get("action", ()))
    if action in ("preview", "print"):
        return staff.redirect(
            f"{router.prefix}/preview" if action == "preview" else "/instructor/print"
        )
    return staff.redirect(router.prefix + ("?adding=1" if action.startswith("add:") else ""))


def _pdfs(staff: StaffMember, draw: int) -> dict[str, bytes]:
    exam, sheet, _ = sample_of(staff.folder / EXAM_FILE, draw)
    documents = {
        "sheet": sheet_document(exam, sheet, PREVIEW_TAG)[0],
        "key": key_document(exam, sheet),
    }
    if exam.layout == "booklet":
        documents = {"booklet": booklet_document(exam)} | documents
    return dict(zip(documents, typeset([*documents.values()]), strict=True))


@router.get("/preview")
def preview(staff: Designer, draw: int = 1) -> Response:
    try:
        pdfs = _pdfs(staff, draw)
    except PautaError as error:
        return staff.redirect(router.prefix, said_in_form(error))
    headings = {
        "booklet": tr("The booklet"),
        "sheet": tr("A student's sheet"),
        "key": tr("Its key"),
    }
    panes = [column_of(headings[kind], kind, pdf) for kind, pdf in pdfs.items()]
    return staff.page("course/preview.html", panes=panes, draw=draw)


@router.get("/preview/{kind}.pdf")
def preview_pdf(
    staff: Designer, kind: Literal["booklet", "sheet", "key"], draw: int = 1
) -> Response:
    if not (pdf := _pdfs(staff, draw).get(kind)):
        raise HTTPException(404)
    return attachment(pdf, f"{kind}.pdf")
