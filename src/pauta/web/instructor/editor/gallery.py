"""The gallery: the course's own problems and the bank's, to search, preview, copy and edit."""

import contextlib
import functools
from dataclasses import dataclass
from pathlib import PurePosixPath

from fastapi import APIRouter
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.banks.topics import bank_topics
from pauta.documents.html.drawing import svg
from pauta.documents.html.pictures import web_image
from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import worked_solution
from pauta.errors import InputError, PautaError
from pauta.figures.shapes import Picture
from pauta.generator.single import one_variant
from pauta.language import Language, fold
from pauta.stages.authoring.list import entry_if_found, list_problems
from pauta.stages.editor.gallery import Offer, copy_of, new_problem, offer_named, own_offers
from pauta.stages.editor.own_files import OwnFile, own_files
from pauta.stages.results import BankEntry
from pauta.templates.description import DIFFICULTIES
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.templates.yaml.file import YamlFile
from pauta.translation import interface_language, tr
from pauta.web.instructor.editor.editing import editor_address
from pauta.web.instructor.editor.findings import FieldFinder, FieldFinding
from pauta.web.instructor.staff import EarlyStaff, FormText, StaffMember
from pauta.web.questions import blocks_html

router = APIRouter(prefix="/instructor/problems")
_SVG = "image/svg+xml"
_NO_FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">'
    '<path d="M40 30h120M40 44h120M40 58h80M40 76h50" stroke="#d8dde4" stroke-width="5"/></svg>'
)


@dataclass(frozen=True)
class _FaultyFile:
    name: str
    title: str
    finding: FieldFinding


@router.get("")
def gallery_page(staff: EarlyStaff, search: str = "", topic: str = "") -> Response:
    language = interface_language()
    own: list[tuple[str, BankEntry]] = []
    faulty = []
    for name, offer in own_offers(staff.site.home).items():
        if isinstance(offer, PautaError):
            if fold(search) in fold(name.replace("-", " ")) and not topic:
                faulty.append(_faulty(OwnFile(staff.site.home, name), offer))
        elif entry := entry_if_found(offer.problem, language, search):
            own.append((name, entry))
    bank = list_problems(language=language, search=search)
    topics = {known.key: known.title(language) for known in bank_topics()}
    every = [*list_problems(language=language), *(entry for _, entry in own)]
    present = {entry.topic: entry.topic_title or entry.topic for entry in every if entry.topic}
    topics = {key: title for key, title in topics.items() if key in present} | present
    return staff.page(
        "editor/problems.html",
        own=[(name, entry) for name, entry in own if topic in ("", entry.topic)],
        faulty=faulty,
        bank=sorted(
            (entry for entry in bank if topic in ("", entry.topic)),
            key=lambda entry: [*topics, None].index(entry.topic),
        ),
        topics=topics,
        difficulties={key: name.tr() for key, name in DIFFICULTIES.items()},
        search=search,
        topic=topic,
    )


def _faulty(file: OwnFile, error: PautaError) -> _FaultyFile:
    written, title = None, PurePosixPath(file.name).name
    with contextlib.suppress(PautaError):
        written = YamlFile(file.name, file.read()[0])
    match written and written.data:
        case {"title": str(own)} if own:
            title = own
        case {"title": dict(names)}:
            title = str(names.get(interface_language()) or title)
    return _FaultyFile(file.name, title, FieldFinder(file.name, written).error(error))


@router.post("/new")
def start_problem(staff: EarlyStaff, title: FormText = "") -> Response:
    if not title.strip():
        raise InputError(tr("the problem has no title."), tr("Give it one."))
    return staff.redirect(editor_address(new_problem(staff.site.home, title)))


@router.post("/copy")
def copy_problem(staff: EarlyStaff, name: FormText) -> Response:
    if file := copy_of(staff.site.home, name):
        return staff.redirect(
            editor_address(file), tr("This is your own copy. Change what you like.")
        )
    raise HTTPException(404)


@router.post("/remove")
def remove_problem(staff: EarlyStaff, name: FormText) -> Response:
    if file := own_files(staff.site.home).get(name):
        notice = tr("The problem was removed. Its file is kept as {name}.", name=file.remove())
        return staff.redirect(router.prefix, notice)
    raise HTTPException(404)


@router.get("/show/{name:path}")
def show_problem(
    staff: EarlyStaff, name: str, language: Language | None = None, draw: int = 1
) -> Response:
    offer, language = offered(staff, name), language or interface_language()
    problem = offer.problem
    solved = Solved("1", problem, one_variant(problem, str(draw), None, {})[0], language)
    return staff.page(
        "editor/problem.html",
        offer=offer,
        title=solved.printer.plain(problem.title),
        solution=blocks_html(worked_solution(solved, with_mistakes=True), language),
        written_in=language,
        draw=draw,
    )


@router.get("/figure/{name:path}")
def show_figure(staff: EarlyStaff, name: str) -> Response:
    offer = offered(staff, name)
    content, media_type = _thumbnail(offer.problem, interface_language())
    # The bank's are no secret, and there are dozens to draw.
    headers = {} if offer.file else {"Cache-Control": "private, max-age=3600"}
    return Response(content, media_type=media_type, headers=headers)


@functools.lru_cache(maxsize=128)
def _thumbnail(problem: Problem, language: Language) -> tuple[bytes | str, str]:
    """Its first figure, and that picture's type. Without one, it shows lines of text."""
    figures = [
        figure for figure in (problem.figure, *(part.figure for part in problem.parts)) if figure
    ]
    with contextlib.suppress(PautaError):  # The editor says what is wrong with it.
        for figure in figures[:1]:
            variant = one_variant(problem, "1", next(iter(problem.examples), None), {})[0]
            for drawn in drawings(Printer(problem, language, variant.given), figure):
                if isinstance(drawn, Picture):
                    return (image := web_image(drawn)).content, image.media_type
                return svg(drawn, problem.id), _SVG
    return _NO_FIGURE, _SVG


def offered(staff: StaffMember, name: str) -> Offer:
    if offer := offer_named(staff.site.home, name):
        return offer
    raise HTTPException(404)
