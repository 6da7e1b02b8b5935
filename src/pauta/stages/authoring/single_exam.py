"""Writing an ordinary exam file, and its folder, from what was picked on the start page."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import AuthorError, InputError
from pauta.files.atomic import write_whole
from pauta.files.text import read_bytes
from pauta.record.storage.database import FILE_NAME
from pauta.stages.course.drafts import exam_title
from pauta.stages.course.exams import name_from
from pauta.stages.course.file import EXAM_FILE, free_name
from pauta.stages.editor.gallery import Offer
from pauta.templates.compiling.exam import compile_exam
from pauta.templates.yaml.editing import with_data
from pauta.templates.yaml.file import YamlData
from pauta.translation import tr


@dataclass(frozen=True)
class ExamPlan:
    title: str
    course: str
    date: str
    language: str
    paper: str
    scale: str
    url: str
    problems: Sequence[Offer]


def exams_in(home: Path) -> list[Path]:
    """The folders in it that hold an exam, newest first."""
    records = sorted(home.glob(f"*/{FILE_NAME}"), key=lambda path: -path.stat().st_mtime)
    return [path.parent for path in records]


def folder_for(home: Path, title: str) -> Path:
    """`home` itself if it is empty, or else a new folder in it."""
    if not home.exists() or all(path.name.startswith(".") for path in home.iterdir()):
        return home
    return home / free_name(home, title)


def write_exam(folder: Path, plan: ExamPlan, roster: Path | None) -> Path:
    """Gives the exam file, and keeps a copy of the roster. A faulty plan writes nothing."""
    text = _exam_text(folder, plan)
    problems = {
        name_from(folder, offer.file or offer.name): offer.problem for offer in plan.problems
    }
    try:
        compile_exam(EXAM_FILE, text, lambda name, _: problems[name], lambda _: b"")
    except AuthorError as error:
        raise InputError(error.cause, error.fix) from None  # There is no file to look in yet.
    if roster:
        write_whole(folder / f"roster{roster.suffix}", read_bytes(roster))
    write_whole(folder / EXAM_FILE, text.encode())
    return folder / EXAM_FILE


def _exam_text(folder: Path, plan: ExamPlan) -> str:
    title = exam_title(plan.title)
    if not plan.problems:
        raise InputError(tr("no problem is picked."), tr("Tick at least one."))
    fields: dict[str, YamlData] = {
        "format": "1",
        "title": title,
        "course": plan.course.strip(),
        "date": plan.date.strip(),
        "language": plan.language,
        "paper": plan.paper,
        "scale": plan.scale,
        "url": plan.url.strip(),
        "problems": [name_from(folder, offer.file or offer.name) for offer in plan.problems],
    }
    return with_data("", {name: value for name, value in fields.items() if value})
