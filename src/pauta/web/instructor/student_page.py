"""One student's page: their answers, ranges, reasons and history, and who they are."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Form
from markupsafe import Markup
from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.documents.key.answers import Solved, accepted_range, final_answer
from pauta.documents.key.solution import worked_solution
from pauta.grader.marks import StepMark
from pauta.record.online.autosaves import Autosave, autosaves_of
from pauta.record.online.invigilation import read_events
from pauta.record.store import open_record
from pauta.stages.changes.change import Change
from pauta.stages.changes.confirm import confirm
from pauta.stages.changes.correct import correct_boxes
from pauta.stages.changes.descriptions import LATE_ACCEPTED
from pauta.stages.changes.history import history
from pauta.stages.changes.override import set_marks
from pauta.stages.changes.review import pending_reviews
from pauta.stages.changes.titles import box_shown
from pauta.stages.online import invigilating
from pauta.stages.online.answering import LONGEST_TEXT, tidied
from pauta.stages.online.exam_progress import ExamProgress, SheetProgress, progress_of
from pauta.stages.progress import Reporter
from pauta.stages.students.student import student
from pauta.translation import tr
from pauta.web.instructor.files.downloads import own_pdfs
from pauta.web.instructor.history import start_change, told
from pauta.web.instructor.scans.views import handwriting_of
from pauta.web.instructor.staff import FormText, Staff, StaffMember
from pauta.web.questions import BoxView, blocks_html, line_html, reason_html, sheet_views

router = APIRouter(prefix="/instructor/students/{code}")


@dataclass(frozen=True)
class _BoxRow:
    box: BoxView
    mark: StepMark
    reason: Markup
    key: Markup
    accepted: Markup
    is_entered: bool
    late: Autosave | None


@router.get("")
def student_page(staff: Staff, code: str) -> Response:
    if code not in staff.site.exam_service.fresh().sheets:
        return _withdrawn_page(staff, code)
    progress = progress_of(staff.folder, {code})
    if not progress.sheets:  # It is a copy that nobody has used.
        return staff.redirect(f"/instructor/transcribe/{code}/student")
    (own,) = progress.sheets
    with open_record(staff.folder) as record:
        events, typings = read_events(record, code)[code], autosaves_of(record, code)
    return staff.page(
        "student_record.html",
        own=own,
        sheet=own.sheet,
        exam=progress.marked.exam,
        problems=_problems(progress, own),
        handwriting=handwriting_of(staff.folder, {code}),
        past=history(staff.folder, code).acts,
        events=events,
        typings=typings,
        printed=own_pdfs(staff.folder, own.sheet.swapped_for or code),
        classmates=[
            sheet
            for sheet in staff.site.exam_service.served.sheets.values()
            if sheet.named and sheet.code != code
        ],
        box_shown=partial(box_shown, progress.marked.exam),
        has_suggestions=any(
            review.suggested is not None for review in pending_reviews(progress.marked).values()
        ),
        late_accepted=LATE_ACCEPTED.english,
    )


def _withdrawn_page(staff: StaffMember, code: str) -> Response:
    with open_record(staff.folder) as record:
        sheet = next((sheet for sheet in record.seating().sheets if sheet.code == code), None)
    if sheet is None:
        raise HTTPException(404)
    return staff.page("withdrawn.html", sheet=sheet, past=history(staff.folder, code).acts)


def _problems(
    progress: ExamProgress, own: SheetProgress
) -> list[tuple[Markup, list[_BoxRow], Markup]]:
    """Each one's title, boxes and worked solution."""
    exam, sheet = progress.marked.exam, own.sheet
    answers = progress.marked.answers.get(sheet.code, {})
    views = sheet_views(exam, sheet.variants, {at: answer.text for at, answer in answers.items()})
    late = {save.box[1:]: save for save in own.late}
    problems = []
    for view, variant, marked in zip(views, sheet.variants, own.mark.problems, strict=True):
        problem = marked.key or view.printer.problem
        solved, rows = Solved(str(view.position), problem, variant, exam.language), []
        for box in view.boxes:
            step, place = problem.steps[box.name], (box.position, box.name)
            key, accepted = (line_html(of(solved, step)) for of in (final_answer, accepted_range))
            is_entered = place in answers or (own.is_complete and box.kind != "hand")
            mark = marked.steps[box.name]
            reason = reason_html(solved.printer, mark.message)
            rows.append(_BoxRow(box, mark, reason, key, accepted, is_entered, late.get(place)))
        problems.append((view.title, rows, blocks_html(worked_solution(solved), exam.language)))
    return problems


def _back(staff: StaffMember, code: str, made: Change | None = None) -> Response:
    return staff.redirect(f"/instructor/students/{code}", *(told(made) if made else ()))


@router.post("/override")
def override(
    staff: Staff, code: str, box: FormText, reason: FormText = "", score: FormText = ""
) -> Response:
    """With no score, it lifts the override."""
    scores = {staff.box(code, box): score.strip() or None}
    return _back(staff, code, set_marks(staff.folder, scores, reason, staff.name))


@router.post("/correct")
def correct(
    staff: Staff, code: str, box: FormText, answer: FormText = "", reason: FormText = ""
) -> Response:
    if len(answer) > 2 * LONGEST_TEXT:
        raise HTTPException(413, "long")
    boxes = [staff.box(code, box)]
    return _back(
        staff, code, correct_boxes(staff.folder, boxes, tidied(answer), reason, staff.name)
    )


@router.post("/confirm")
def accept_suggested(staff: Staff, code: str, box: FormText = "") -> Response:
    """With no box, it takes every suggested score of this sheet."""
    named = box and "{1}.{2}".format(*staff.box(code, box))
    return _back(staff, code, confirm(staff.folder, staff.sheet(code).code, named, by=staff.name))


class StudentCorrection(BaseModel):
    change: Literal["id", "name", "withdraw", "swap"]
    value: str = ""
    reason: str = ""
    with_answers: bool = False
    then: Literal["student", "review"] = "student"


@router.post("/student")
def correct_student(
    staff: Staff, code: str, asked: Annotated[StudentCorrection, Form()]
) -> Response:
    staff.sheet(code)

    def work(reporter: Reporter) -> Change:
        return student(
            staff.folder,
            code,
            id=asked.value if asked.change == "id" else None,
            name=asked.value if asked.change == "name" else None,
            withdraw=asked.change == "withdraw",
            swap=asked.value if asked.change == "swap" else None,
            with_answers=asked.change == "swap" and asked.with_answers,
            reason=asked.reason,
            by=staff.name,
            reporter=reporter,
        )

    then = "/instructor/review" if asked.then == "review" else f"/instructor/students/{code}"
    return start_change(staff, tr("Correcting a student"), work, then)


@router.post("/time")
def give_time(staff: Staff, code: str, minutes: Annotated[int, Form()] = 0) -> Response:
    invigilating.give_time(staff.folder, staff.sheet(code).code, minutes, staff.name)
    return _back(staff, code)


@router.post("/reopen")
def take_back_hand_in(staff: Staff, code: str) -> Response:
    invigilating.take_back_hand_in(staff.folder, staff.sheet(code).code, staff.name)
    return _back(staff, code)


@router.post("/absent")
def set_absent(staff: Staff, code: str, absent: Annotated[bool, Form()]) -> Response:
    invigilating.set_absent(staff.folder, staff.sheet(code).code, absent, staff.name)
    return _back(staff, code)
