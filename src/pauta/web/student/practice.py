"""Practice: endless variants of an exam's problems, marked at once."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Depends, Path
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response

from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import worked_solution
from pauta.documents.statements import statement
from pauta.grader.marks import ProblemMark
from pauta.grader.messages import VERDICTS
from pauta.stages.online.answering import longest_for, tidied
from pauta.stages.online.own_work import practice_problems
from pauta.stages.online.practising import (
    DRAWS,
    PracticeRound,
    new_draw,
    problems_to_practise,
    round_of,
)
from pauta.templates.answer_forms import HandMark
from pauta.templates.exam import Exam, exam_of
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.web.questions import (
    appendix_html,
    blocks_html,
    line_html,
    problem_view,
    reading_html,
    reason_html,
)
from pauta.web.rendering import render
from pauta.web.saves import typed_in
from pauta.web.site import site_of
from pauta.web.student.entering import signed_in_student

router = APIRouter()
Draw = Annotated[int, Path(ge=0, lt=DRAWS)]


def _practised(request: Request) -> tuple[Exam, Mapping[int, Problem]]:
    """The exam whose language and rules apply, and the problems on offer by number."""
    if exam := getattr(request.app.state, "practised", None):
        return exam, dict(enumerate(problems_to_practise(exam), start=1))
    if not (course := site_of(request).course):
        raise HTTPException(404)
    if not signed_in_student(request):
        raise HTTPException(403, "code")
    if not (problems := practice_problems(course)):
        raise HTTPException(404)
    fields = course.served.course.fields
    return replace(exam_of([*problems.values()], fields.language), title=fields.title), problems


def _chosen(request: Request, number: int) -> tuple[Exam, Problem]:
    exam, problems = _practised(request)
    if number not in problems:
        raise HTTPException(404)
    return exam, problems[number]


Chosen = Annotated[tuple[Exam, Problem], Depends(_chosen)]


@router.get("/practice")
def list_problems(request: Request) -> Response:
    exam, problems = _practised(request)
    titles = {
        number: line_html(Printer(problem, exam.language, {}).line(problem.title))
        for number, problem in problems.items()
    }
    return render(request, "student/practice_list.html", exam=exam, titles=titles)


@router.get("/practice/{number}", dependencies=[Depends(_chosen)])
def draw_again(number: int) -> Response:
    return RedirectResponse(f"/practice/{number}/{new_draw()}", 303)


@router.post("/practice/{number}/reading")
async def reading(request: Request, chosen: Chosen) -> Response:
    (exam, problem), typed = chosen, await typed_in(request)
    if typed.step not in problem.boxes:
        raise HTTPException(404)
    return JSONResponse({"reading": reading_html(exam, problem, typed.step, tidied(typed.text))})


@router.get("/practice/{number}/{draw}")
def ask(request: Request, number: int, chosen: Chosen, draw: Draw) -> Response:
    return _page(request, number, round_of(*chosen, draw), {})


async def _answers(request: Request, number: int, chosen: Chosen) -> dict[str, str]:
    problem, form = chosen[1], await request.form()
    answers = {
        name: tidied(", ".join(map(str, form.getlist(f"{number}.{name}"))))
        for name in problem.boxes
    }
    if any(len(text) > longest_for(problem.steps[name]) for name, text in answers.items()):
        raise HTTPException(413, "long")
    return answers


@router.post("/practice/{number}/{draw}")
def mark(
    request: Request,
    number: int,
    chosen: Chosen,
    draw: Draw,
    answers: Annotated[dict[str, str], Depends(_answers)],
) -> Response:
    round_ = round_of(*chosen, draw)
    return _page(request, number, round_, answers, round_.marked(answers))


def _page(
    request: Request,
    number: int,
    round_: PracticeRound,
    answers: dict[str, str],
    mark: ProblemMark | None = None,
) -> Response:
    exam, problem = round_.exam, round_.problem
    values: dict[str, object] = {"marks": {}, "solution": ""}
    if mark:
        solved = Solved(str(number), problem, round_.variant, exam.language)
        # The statement is already on the page.
        working = worked_solution(solved)[len(statement(solved.printer, number)) :]
        steps = mark.steps.items()
        marks = {
            name: step for name, step in steps if not isinstance(problem.steps[name].form, HandMark)
        }
        settled = [step for step in marks.values() if step.score is not None]
        values = {
            "marks": marks,
            "reason": partial(reason_html, solved.printer),
            "solution": blocks_html(working, exam.language),
            "score": sum(step.score or 0.0 for step in settled),
            "most": sum(step.max for step in settled),
            "is_whole": len(settled) == len(steps),
            "verdicts": VERDICTS,
        }
    view = problem_view(exam, number, problem, round_.variant, answers)
    appendix = appendix_html(exam, [problem])
    return render(
        request, "student/practice.html", 200, exam=exam, problem=view, appendix=appendix, **values
    )
