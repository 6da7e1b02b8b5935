"""Marking one step across the class, with each student's working beside their own key."""

from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Form
from markupsafe import Markup
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response

from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import step_working, worked_part
from pauta.documents.model import Block
from pauta.documents.sheet.page_codes import STATEMENT
from pauta.documents.statements import data_line, figures, statement, step_title
from pauta.grader.marking_notes import BoxNotes, StepId
from pauta.language import Language
from pauta.record.store import open_record
from pauta.stages.changes.override import set_marks
from pauta.stages.notes.annotating import switch_note
from pauta.stages.notes.editing import edit_note
from pauta.stages.notes.standing import notes_of_steps, with_notes
from pauta.stages.notes.worklist import Worklist, worklists
from pauta.stages.online.exam_progress import progress_of
from pauta.stages.online.reviewing import USUAL_REASON
from pauta.stages.scripts.excerpts import excerpts_for, part_of, room_for, unplaced
from pauta.stages.scripts.owners import SortedPages, sorted_pages
from pauta.templates.answer_forms import HandMark
from pauta.templates.kinds import Step
from pauta.web.instructor.marking import scripts
from pauta.web.instructor.marking.scripts import HOME, excerpt_view, script_views
from pauta.web.instructor.scans.views import handwriting_of
from pauta.web.instructor.staff import FormText, Staff
from pauta.web.questions import blocks_html, line_html, reason_html

router = APIRouter()
router.include_router(scripts.router)


def step_address(position: int, problem: str, step: str, sheet: str = "") -> str:
    place = {"position": position, "problem": problem, "step": step}
    return f"{HOME}/step?{urlencode(place | {'sheet': sheet} if sheet else place)}"


def _place(position: int, problem: str, step: str) -> StepId:
    return position, problem, step


_Place = Annotated[StepId, Depends(_place)]


@router.get(HOME)
def overview(staff: Staff) -> Response:
    progress = progress_of(staff.folder, marks_writers=False)
    with open_record(staff.folder) as record:
        pages = sorted_pages(record)
    language, lists = progress.marked.exam.language, list(worklists(progress))
    return staff.page(
        "marking/steps.html",
        written_in=language,
        lists=lists,
        title_of=lambda listed: _title(listed, language),
        step_address=step_address,
        scripts=[
            (sheet, len(pages.scripts[code]))
            for code, sheet in staff.site.exam_service.fresh().sheets.items()
            if code in pages.scripts
        ],
        loose=sum(len(run.pages) for run in pages.loose),
        set_aside=len(pages.set_aside),
        writing=progress.counts["writing"],
    )


@router.get(f"{HOME}/step")
def step_page(staff: Staff, place: _Place, sheet: str = "", every: bool = False) -> Response:
    progress = progress_of(staff.folder, marks_writers=False)
    listed = next((listed for listed in worklists(progress) if listed.place == place), None)
    if listed is None:
        return staff.redirect(HOME)
    papers = [
        paper for paper in listed.papers if every or paper.is_wanted or paper.sheet.code == sheet
    ]
    papers = papers or listed.papers
    asked = [paper for paper in papers if paper.sheet.code == sheet]
    waiting = [paper for paper in papers if not paper.is_done]
    language = progress.marked.exam.language
    return staff.page(
        "marking/step.html",
        written_in=language,
        listed=listed,
        title=_title(listed, language),
        papers=papers,
        first=(asked or waiting or papers)[0],
        address=step_address(*place),
    )


@router.get(f"{HOME}/paper")
def paper(staff: Staff, place: _Place, sheet: str, with_pages: bool = True) -> Response:
    """The part of the step's page that is one student's. Sorting the pages takes longest."""
    progress = progress_of(staff.folder, {sheet})
    listed = next((listed for listed in worklists(progress) if listed.place == place), None)
    if listed is None:
        raise HTTPException(404)
    (own,), exam, (position, _, step) = listed.papers, progress.marked.exam, place
    with open_record(staff.folder) as record:
        pages = sorted_pages(record) if with_pages else SortedPages()
        sheets = record.sheets_before_rekeys()
        notes = notes_of_steps(record, exam).get(place, [])
        holders = with_notes(record, sheets)[0].holders(sheets)
        script = pages.scripts.get(sheet, [])
        whole = script_views(record, sheet, script)
    # A student whom a rekey would harm keeps the key from before it.
    problem = progress.marked.marks[0].problems[position - 1].key or listed.problem
    part, language = part_of(problem, step), exam.language
    is_drawn = isinstance(problem.steps[step].form, HandMark)
    # A diagram is often drawn on the statement's own figure.
    on_figure = room_for(script, position, STATEMENT) if is_drawn and problem.figure else []
    excerpts = [*excerpts_for(script, position, part), *on_figure, *unplaced(script)]
    solved = Solved(str(position), problem, own.sheet.variants[position - 1], language)
    whole_part = [*data_line(solved.printer), *worked_part(solved, problem.parts[part - 1], True)]
    return staff.page(
        "marking/paper.html",
        written_in=language,
        listed=listed,
        own=own,
        excerpts=[excerpt_view(excerpt) for excerpt in excerpts],
        whole=whole,
        loose=sum(len(run.pages) for run in pages.loose if sheet in run.clues.values()),
        key=blocks_html(_own_key(solved, problem.steps[step]), language),
        whole_part=blocks_html(whole_part, language),
        reason=reason_html(solved.printer, own.mark.message),
        is_drawn=is_drawn,
        statement=blocks_html(statement(solved.printer, position), language),
        handwriting=handwriting_of(staff.folder, {sheet}),
        notes=[
            (note, line_html(note.line(language)), len(holders.get((place, note.name), ())))
            for note in notes
        ],
        applied=progress.marked.notes.on_box.get((sheet, position, step), BoxNotes((), False)),
    )


@router.post(f"{HOME}/apply")
def apply(
    staff: Staff, place: _Place, sheet: FormText, note: FormText, on: Annotated[bool, Form()]
) -> Response:
    made = switch_note(staff.folder, (sheet, place[0], place[2]), note, on, staff.name)
    return JSONResponse({"act": made.act})


@router.post(f"{HOME}/score")
def score(staff: Staff, place: _Place, sheet: FormText, score: FormText) -> Response:
    box, reason = (sheet, place[0], place[2]), USUAL_REASON(staff.site.language)
    return JSONResponse({"act": set_marks(staff.folder, {box: score}, reason, staff.name).act})


@router.post(f"{HOME}/note")
def save_note(
    staff: Staff,
    place: _Place,
    note: FormText = "",
    points: FormText = "",
    says: FormText = "",
    remove: Annotated[bool, Form()] = False,
) -> Response:
    """With no `note` it makes one."""
    made, name = edit_note(
        staff.folder, place, note or None, points, says, remove and bool(note), staff.name
    )
    return JSONResponse({"act": made.act, "note": name})


def _own_key(solved: Solved, step: Step) -> list[Block]:
    return [*step_working(solved, step), *figures(solved.printer, step.figure)]


def _title(listed: Worklist, language: Language) -> Markup:
    variant = listed.papers[0].sheet.variants[listed.position - 1]
    solved = Solved(str(listed.position), listed.problem, variant, language)
    return line_html(step_title(solved.printer, listed.problem.steps[listed.step]))
