"""Reviewing: settling the answers that wait for a person, and reading the flags."""

from collections import Counter
from typing import Annotated

from fastapi import APIRouter, Form
from markupsafe import Markup
from pydantic import BaseModel
from starlette.responses import JSONResponse, Response

from pauta.documents.answers import Solved, accepted_range, final_answer
from pauta.documents.statements import step_title
from pauta.errors import InputError
from pauta.generator.variants import Sheet
from pauta.language import Language, Phrase
from pauta.notation.markup import Run
from pauta.notation.numbers import plain_points
from pauta.record.store import open_record
from pauta.stages.amending import set_marks
from pauta.stages.flags import class_flags
from pauta.stages.history import undo
from pauta.stages.marked import Papers
from pauta.stages.online.answering import LONGEST_TEXT, tidied
from pauta.stages.online.progress import progress_of
from pauta.stages.online.reviewing import Pile, pile_as_shown, piles_of, retype
from pauta.templates.problem import RubricStep
from pauta.web.handwriting import handwriting_of
from pauta.web.questions import blocks_html, line_html
from pauta.web.staff import Staff

router = APIRouter(prefix="/instructor/review")
_USUAL_REASON = Phrase("reviewed by hand.", "revisado a mano.")


class Decision(BaseModel):
    sheets: list[str]
    fingerprint: str
    # Points, a percentage or "suggested"; or else `answer` is what the box should have said.
    score: str = ""
    answer: str | None = None
    reason: str = ""


@router.get("")
def review(staff: Staff, step: str = "") -> Response:
    progress = progress_of(staff.folder, marks_writers=False)
    piles, language = piles_of(progress), progress.marked.exam.language
    counts: Counter[str] = Counter()
    for pile in piles:
        counts[_step_of(pile)] += len(pile.sheets)
    step = step if step in counts else next(iter(counts), "")
    shown = [pile for pile in piles if _step_of(pile) == step]
    return staff.page(
        "review.html",
        written_in=language,
        tabs={_step_of(pile): (pile.position, _title(pile, language)) for pile in piles},
        counts=counts,
        step=step,
        piles=shown,
        model=_model_answer(shown[0], language) if shown else "",
        key_of=lambda pile, sheet: _key(pile, sheet, language),
        handwriting=handwriting_of(staff.folder, {s.code for pile in shown for s in pile.sheets}),
        writing=progress.counts["writing"],
    )


def _step_of(pile: Pile) -> str:
    return f"{pile.position}.{pile.problem.id}.{pile.step}"


def _solved(pile: Pile, sheet: Sheet, language: Language) -> Solved:
    return Solved(str(pile.position), pile.problem, sheet.variants[pile.position - 1], language)


def _title(pile: Pile, language: Language) -> Markup:
    printer = _solved(pile, pile.sheets[0], language).printer
    return line_html(step_title(printer, pile.problem.steps[pile.step]))


def _key(pile: Pile, sheet: Sheet, language: Language) -> Markup:
    solved, step = _solved(pile, sheet, language), pile.problem.steps[pile.step]
    if not step.formulas:
        return Markup()
    accepted = accepted_range(solved, step)
    in_brackets = (Run(" ("), *accepted, Run(")")) if accepted else ()
    return line_html((*final_answer(solved, step), *in_brackets))


def _model_answer(pile: Pile, language: Language) -> Markup:
    step, printer = pile.problem.steps[pile.step], _solved(pile, pile.sheets[0], language).printer
    guide = step.answer if isinstance(step, RubricStep) else step.explain
    return Markup() if step.formulas else blocks_html(printer.prose(guide), language)


@router.post("/settle")
def settle(staff: Staff, decision: Annotated[Decision, Form()]) -> Response:
    pile = pile_as_shown(staff.folder, decision.sheets, decision.fingerprint)
    if decision.answer is not None:
        text = tidied(decision.answer)
        if not 0 < len(text) <= LONGEST_TEXT:
            raise InputError("the new answer is empty, or too long.", "For a blank, type -.")
        made = retype(staff.folder, pile.boxes, text, decision.reason, staff.name)
        # Later steps may rest on it, so the page must be loaded again.
        return JSONResponse({"act": made.act, "outcome": f"Read as {text}", "reload": True})
    score = pile.mark.suggested if decision.score == "suggested" else decision.score
    if score is None:
        raise InputError("no mark is suggested here.", "Give one.")
    reason = decision.reason.strip() or _USUAL_REASON(staff.site.language)
    made = set_marks(staff.folder, dict.fromkeys(pile.boxes, score), reason, staff.name)
    changed = (box for student in made.students for box in student.boxes)
    given = next((box.score for box in changed if box.box == f"{pile.position}.{pile.step}"), None)
    outcome = f"{plain_points(given or 0, 'en')} of {plain_points(pile.mark.max, 'en')} points"
    return JSONResponse({"act": made.act, "outcome": outcome})


@router.post("/undo")
def take_back(staff: Staff, act: Annotated[int, Form()]) -> Response:
    undo(staff.folder, act, by=staff.name)
    return JSONResponse({})


@router.get("/flags")
def flags(staff: Staff) -> Response:
    with open_record(staff.folder) as record:
        papers, entries = Papers(record), record.ledger.entries()
    marked = papers.marked()
    found = class_flags(marked, entries)
    flagged = [(sheet, found[sheet.code]) for sheet in marked.sheets if sheet.code in found]
    return staff.page("flags.html", flagged=flagged, written_in=marked.exam.language)
