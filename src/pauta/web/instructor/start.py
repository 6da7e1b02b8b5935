"""The start page: a new course, or a single exam from a gallery of problems and a roster."""

from collections.abc import Mapping
from contextlib import nullcontext
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Form, UploadFile
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import worked_solution
from pauta.errors import InputError, PautaError
from pauta.exchange.rosters.reading import MOST_STUDENTS
from pauta.generator.single import one_variant
from pauta.language import Language
from pauta.record.storage.database import has_record
from pauta.stages.authoring import single_exam
from pauta.stages.authoring.single_exam import ExamPlan
from pauta.stages.editor.gallery import gallery, own_offers
from pauta.stages.generate import generate
from pauta.stages.progress import Reporter
from pauta.templates.printer import Printer
from pauta.translation import interface_language, tr
from pauta.web.course.forms import AllValues
from pauta.web.course.roster_question import settled_roster
from pauta.web.failures import said
from pauta.web.instructor.editor.gallery import offered, show_figure
from pauta.web.instructor.staff import EarlyStaff, StaffMember
from pauta.web.questions import blocks_html, line_html

router = APIRouter(prefix="/instructor/start")


class SingleExamForm(BaseModel):
    title: str = ""
    course: str = ""
    date: str = ""
    language: Language = "en"
    paper: str = "a4"
    scale: str = ""
    url: str = ""
    engine: Literal["auto", "typst", "none"] = "auto"
    problems: list[str] = []
    # The problems' names in the order that they were ticked, with bars or slashes between.
    order: str = ""
    roster: UploadFile | str | None = None
    pasted: str = ""
    copies: Annotated[int, Field(ge=0, le=MOST_STUDENTS)] = 0

    @property
    def picked(self) -> list[str]:
        ticked = dict.fromkeys([*self.order.split("|"), *self.order.split("/"), *self.problems])
        return [name for name in ticked if name in self.problems]


def _before_any_exam(staff: EarlyStaff) -> StaffMember:
    """Changing exams would cut off whoever is at work on this one."""
    if has_record(staff.folder) or staff.site.course:
        raise HTTPException(303, headers={"Location": "/instructor"})
    if running := staff.site.jobs.running:  # The button was pressed twice.
        raise HTTPException(303, headers={"Location": running})
    return staff


Starter = Annotated[StaffMember, Depends(_before_any_exam)]


@router.get("")
def start_page(staff: Starter, single: bool = False) -> Response:
    return start_page_with(staff, SingleExamForm(language=interface_language()) if single else None)


def start_page_with(
    staff: StaffMember,
    choices: SingleExamForm | None = None,
    error: str = "",
    course: Mapping[str, str] | None = None,
) -> Response:
    """With `choices`, it is the form for a single exam."""
    offers = gallery(staff.folder) if choices else []
    language = interface_language()
    return staff.page(
        "start.html",
        400 if error else 200,
        offers=[
            (offer, line_html(Printer(offer.problem, language, {}).line(offer.problem.title)))
            for offer in offers
        ],
        faults=[
            said(one) for one in own_offers(staff.folder).values() if isinstance(one, PautaError)
        ],
        exams=[folder.name for folder in single_exam.exams_in(staff.folder)],
        home=staff.folder.resolve(),
        choices=choices,
        form=choices.model_dump(exclude={"roster"})
        if choices
        else course or {"language": language},
        error=error,
    )


@router.post("")
def create(staff: Starter, choices: Annotated[SingleExamForm, Form()], form: AllValues) -> Response:
    site, folder = staff.site, single_exam.folder_for(staff.folder, choices.title)
    about = choices.model_dump(
        include={"title", "course", "date", "language", "paper", "scale", "url"}
    )
    plan = ExamPlan(**about, problems=[offered(staff, name) for name in choices.picked])
    try:
        if isinstance(settled := settled_roster(staff, form, choices.roster), Response):
            return settled
        if not (settled or choices.copies):
            fix = tr("Add a roster, or ask for unnamed copies.")
            raise InputError(tr("there are no students."), fix)
        with settled.file.on_disk() if settled else nullcontext() as path:
            exam = single_exam.write_exam(folder, plan, path)
    except InputError as error:
        return start_page_with(staff, choices, said(error))

    def work(reporter: Reporter) -> None:
        try:
            generate(
                exam,
                settled.roster if settled else None,
                folder,
                copies=choices.copies,
                engine=choices.engine,
                reporter=reporter,
            )
        finally:
            if has_record(folder):
                site.open(folder)
        reporter.note(tr("The exam is ready, in {folder}.", folder=folder.resolve()))

    return staff.redirect(site.jobs.start(tr("Making the sheets"), work, "/instructor/print"))


@router.post("/open")
def open_existing(staff: Starter, name: Annotated[str, Form()]) -> Response:
    folders = {folder.name: folder for folder in single_exam.exams_in(staff.folder)}
    if name not in folders:
        raise HTTPException(404)
    staff.site.open(folders[name])
    return staff.redirect("/instructor")


@router.get("/preview/{name:path}")
def preview(staff: Starter, name: str, language: Language = "en", draw: int = 1) -> Response:
    problem = offered(staff, name).problem
    solved = Solved("1", problem, one_variant(problem, str(draw), None, {})[0], language)
    solution = blocks_html(worked_solution(solved), language)
    return staff.page("preview.html", name=name, solution=solution, written_in=language, draw=draw)


router.add_api_route("/figure/{name:path}", show_figure)
