"""Practice: endless variants of an exam's problems, marked at once."""

from typing import Annotated

from fastapi import APIRouter, Depends, Path
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response

from pauta.documents.feedback.reasons import reason_line
from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import worked_solution
from pauta.documents.statements import statement
from pauta.grader.marks import ProblemMark
from pauta.grader.messages import VERDICTS
from pauta.stages.online.answering import longest_for, tidied
from pauta.stages.online.practising import DRAWS, Round, new_draw, problems_to_practise, round_of
from pauta.templates.answer_forms import HandMark
from pauta.templates.exam import Exam
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.web.questions import appendix_html, blocks_html, line_html, problem_view, reading_html
from pauta.web.rendering import render
from pauta.web.saves import typed_in

router = APIRouter()
Draw = Annotated[int, Path(ge=0, lt=DRAWS)]


def _exam(request: Request) -> Exam:
    exam: Exam = request.app.state.practised
    return exam


def _problem(request: Request, number: int) -> Problem:
    problems = problems_to_practise(_exam(request))
    if not 1 <= number <= len(problems):
        raise HTTPException(404)
    return problems[number - 1]


@router.get("/")
def list_problems(request: Request) -> Response:
    exam = _exam(request)
    titles = [
        line_html(Printer(problem, exam.language, {}).line(problem.title))
        for problem in problems_to_practise(exam)
    ]
    return render(request, "practice_list.html", exam=exam, titles=titles)


@router.get("/practice/{number}")
def draw_again(request: Request, number: int) -> Response:
    _problem(request, number)
    return RedirectResponse(f"/practice/{number}/{new_draw()}", 303)


@router.post("/practice/{number}/reading")
async def reading(request: Request, number: int) -> Response:
    problem, typed = _problem(request, number), await typed_in(request)
    if typed.step not in problem.boxes:
        raise HTTPException(404)
    text = tidied(typed.text)
    return JSONResponse({"reading": reading_html(_exam(request), problem, typed.step, text)})


@router.get("/practice/{number}/{draw}")
def ask(request: Request, number: int, draw: Draw) -> Response:
    return _page(request, number, round_of(_exam(request), _problem(request, number), draw), {})


async def _answers(request: Request, number: int) -> dict[str, str]:
    problem, form = _problem(request, number), await request.form()
    answers = {
        name: tidied(", ".join(map(str, form.getlist(f"{number}.{name}"))))
        for name in problem.boxes
    }
    if any(len(text) > longest_for(problem.steps[name]) for name, text in answers.items()):
        raise HTTPException(413, "long")
    return answers


@router.post("/practice/{number}/{draw}")
def mark(
    request: Request, number: int, draw: Draw, answers: Annotated[dict[str, str], Depends(_answers)]
) -> Response:
    round_ = round_of(_exam(request), _problem(request, number), draw)
    return _page(request, number, round_, answers, round_.marked(answers))


def _page(
    request: Request,
    number: int,
    round_: Round,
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
            name: each for name, each in steps if not isinstance(problem.steps[name].form, HandMark)
        }
        settled = [each for each in marks.values() if each.score is not None]
        values = {
            "marks": marks,
            "reason": lambda message: line_html(reason_line(solved.printer, message)),
            "solution": blocks_html(working, exam.language),
            "score": sum(each.score or 0.0 for each in settled),
            "most": sum(each.max for each in settled),
            "is_whole": len(settled) == len(steps),
            "verdicts": VERDICTS,
        }
    view = problem_view(exam, number, problem, round_.variant, answers)
    appendix = appendix_html(exam, [problem])
    return render(
        request, "practice.html", 200, exam=exam, problem=view, appendix=appendix, **values
    )
