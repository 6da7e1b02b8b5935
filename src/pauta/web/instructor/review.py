"""Reviewing: settling the answers that wait for a person, and reading the flags."""

from collections import Counter
from typing import Annotated

from fastapi import APIRouter, Form
from markupsafe import Markup
from pydantic import BaseModel
from starlette.responses import JSONResponse, Response

from pauta.documents.key.answers import Solved, accepted_range, final_answer
from pauta.documents.statements import prose_blocks, step_title
from pauta.errors import InputError
from pauta.generator.variants import Sheet
from pauta.language import Language
from pauta.notation.numbers import plain_points
from pauta.notation.typesetting.prose import Run
from pauta.record.store import open_record
from pauta.stages.changes.correct import correct_boxes
from pauta.stages.changes.override import set_marks
from pauta.stages.changes.undo import undo
from pauta.stages.marking.flags import suggested_swaps
from pauta.stages.online.answering import LONGEST_TEXT, tidied
from pauta.stages.online.exam_progress import progress_of
from pauta.stages.online.reviewing import (
    USUAL_REASON,
    AnswerGroup,
    answer_groups,
    group_as_shown,
)
from pauta.stages.scripts.owners import sorted_pages
from pauta.templates.answer_forms import FreeText
from pauta.translation import interface_language, tr
from pauta.web.instructor.marking.steps import step_address
from pauta.web.instructor.scans.views import handwriting_of
from pauta.web.instructor.staff import Staff
from pauta.web.questions import blocks_html, line_html, reason_html

router = APIRouter(prefix="/instructor/review")


class ReviewForm(BaseModel):
    sheets: list[str]
    fingerprint: str
    # Points, a percentage or "suggested"; or else `answer` is what the box should have said.
    score: str = ""
    answer: str | None = None
    reason: str = ""


@router.get("")
def review(staff: Staff, step: str = "") -> Response:
    progress = progress_of(staff.folder, marks_writers=False)
    groups, language = answer_groups(progress), progress.marked.exam.language
    counts: Counter[str] = Counter()
    for group in groups:
        counts[_step_of(group)] += len(group.sheets)
    step = step if step in counts else next(iter(counts), "")
    shown = [group for group in groups if _step_of(group) == step]
    with open_record(staff.folder) as record:
        scripts = sorted_pages(record).scripts
    return staff.page(
        "marking/review.html",
        with_working=scripts.keys(),
        step_address=step_address,
        written_in=language,
        tabs={_step_of(group): (group.position, _title(group, language)) for group in groups},
        counts=counts,
        step=step,
        groups=shown,
        model=_model_answer(shown[0], language) if shown else "",
        key_of=lambda group, sheet: _key(group, sheet, language),
        reason_of=lambda group: _reason(group, language),
        handwriting=handwriting_of(staff.folder, {s.code for group in shown for s in group.sheets}),
        swaps=suggested_swaps(progress.marked),
        writing=progress.counts["writing"],
    )


def _step_of(group: AnswerGroup) -> str:
    return f"{group.position}.{group.problem.id}.{group.step}"


def _solved(group: AnswerGroup, sheet: Sheet, language: Language) -> Solved:
    return Solved(str(group.position), group.problem, sheet.variants[group.position - 1], language)


def _title(group: AnswerGroup, language: Language) -> Markup:
    printer = _solved(group, group.sheets[0], language).printer
    return line_html(step_title(printer, group.problem.steps[group.step]))


def _reason(group: AnswerGroup, language: Language) -> Markup:
    return reason_html(_solved(group, group.sheets[0], language).printer, group.mark.message)


def _key(group: AnswerGroup, sheet: Sheet, language: Language) -> Markup:
    solved, step = _solved(group, sheet, language), group.problem.steps[group.step]
    if not step.formulas:
        return Markup()
    accepted = accepted_range(solved, step)
    in_brackets = (Run(" ("), *accepted, Run(")")) if accepted else ()
    return line_html((*final_answer(solved, step), *in_brackets))


def _model_answer(group: AnswerGroup, language: Language) -> Markup:
    step = group.problem.steps[group.step]
    printer = _solved(group, group.sheets[0], language).printer
    guide = step.form.model_answer if isinstance(step.form, FreeText) else step.explain
    return Markup() if step.formulas else blocks_html(prose_blocks(printer.prose(guide)), language)


@router.post("/settle")
def settle(staff: Staff, decision: Annotated[ReviewForm, Form()]) -> Response:
    group = group_as_shown(staff.folder, decision.sheets, decision.fingerprint)
    if decision.answer is not None:
        text = tidied(decision.answer)
        if not 0 < len(text) <= LONGEST_TEXT:
            raise InputError(
                tr("the new answer is empty, or too long."), tr("For a blank, type -.")
            )
        made = correct_boxes(staff.folder, group.boxes, text, decision.reason, staff.name)
        # Later steps may rest on it, so the page must be loaded again.
        return JSONResponse(
            {"act": made.act, "outcome": tr("Read as {text}", text=text), "reload": True}
        )
    score = group.mark.suggested if decision.score == "suggested" else decision.score
    if score is None:
        raise InputError(tr("no mark is suggested here."), tr("Give one."))
    reason = decision.reason.strip() or USUAL_REASON(staff.site.language)
    made = set_marks(staff.folder, dict.fromkeys(group.boxes, score), reason, staff.name)
    changed = (box for student in made.students for box in student.boxes)
    given = next(
        (box.score for box in changed if box.box == f"{group.position}.{group.step}"), None
    )
    got, most = (
        plain_points(points, interface_language()) for points in (given or 0, group.mark.max)
    )
    outcome = tr("{score} of {most} points", score=got, most=most)
    return JSONResponse({"act": made.act, "outcome": outcome})


@router.post("/undo")
def take_back(staff: Staff, act: Annotated[int, Form()]) -> Response:
    undo(staff.folder, act, by=staff.name)
    return JSONResponse({})
