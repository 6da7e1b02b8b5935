"""Writing an ordinary exam file, and its folder, from what was picked on the start page."""

import io
import itertools
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ruamel.yaml import YAML

from pauta.banks.loader import bank_ids, is_exam_file, open_problem, open_problems
from pauta.errors import AuthorError, InputError, PautaError
from pauta.exchange.rosters.reading import read_roster
from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.files.text import read_bytes
from pauta.language import fold
from pauta.record.storage.database import FILE_NAME
from pauta.templates.compiling.exam import compile_exam
from pauta.templates.problem import Problem

EXAM_FILE = "exam.yaml"


@dataclass(frozen=True)
class Offer:
    """A problem in the gallery: one of Pauta's, or a file of the instructor's own."""

    # A bank's id, or a file's name.
    name: str
    problem: Problem
    file: Path | None = None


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


def gallery(home: Path) -> list[Offer]:
    """The problem files in `home` that load, then Pauta's bank."""
    offers = (offer_named(home, name) for name in (*_own_files(home), *bank_ids()))
    return [offer for offer in offers if offer]


def offer_named(home: Path, name: str) -> Offer | None:
    if name in bank_ids():
        return Offer(name, next(each for each in open_problems([]) if each.id == name))
    try:
        if name in _own_files(home) and not is_exam_file(home / name):
            return Offer(name, open_problem(f"./{name}", home), home / name)
    except PautaError:
        pass  # It may be any YAML file. 'pauta check' says what is wrong with a problem.
    return None


def _own_files(home: Path) -> list[str]:
    return sorted(path.name for pattern in ("*.yaml", "*.yml") for path in home.glob(pattern))


def exams_in(home: Path) -> list[Path]:
    """The folders in it that hold an exam, newest first."""
    records = sorted(home.glob(f"*/{FILE_NAME}"), key=lambda each: -each.stat().st_mtime)
    return [each.parent for each in records]


def folder_for(home: Path, title: str) -> Path:
    """`home` itself if it is empty, or else a new folder in it."""
    if not home.exists() or all(each.name.startswith(".") for each in home.iterdir()):
        return home
    stem = safe_name(re.sub(r"[^a-z0-9]+", "-", fold(title)).strip("-")[:40] or "exam")
    names = (stem if count == 1 else f"{stem}-{count}" for count in itertools.count(1))
    return next(home / name for name in names if not (home / name).exists())


def write_course(folder: Path, plan: ExamPlan, roster: Path | None) -> tuple[Path, Path | None]:
    """Gives the exam file and the roster's copy. Nothing is written unless both can be read."""
    text = _exam_text(folder, plan)
    problems = {_named_from(folder, offer): offer.problem for offer in plan.problems}
    try:
        compile_exam(EXAM_FILE, text, lambda name, _: problems[name], lambda _: b"")
    except AuthorError as error:
        raise InputError(error.cause, error.fix) from None  # There is no file to look in yet.
    copy = None
    if roster:
        read_roster(roster)
        copy = folder / f"roster{roster.suffix}"
        write_whole(copy, read_bytes(roster))
    write_whole(folder / EXAM_FILE, text.encode())
    return folder / EXAM_FILE, copy


def _exam_text(folder: Path, plan: ExamPlan) -> str:
    if not plan.title.strip():
        raise InputError("the exam has no title.", "Give it one.")
    if not plan.problems:
        raise InputError("no problem is picked.", "Tick at least one.")
    fields = {
        "format": 1,
        "title": plan.title.strip(),
        "course": plan.course.strip(),
        "date": plan.date.strip(),
        "language": plan.language,
        "paper": plan.paper,
        "scale": plan.scale,
        "url": plan.url.strip(),
        "problems": [_named_from(folder, offer) for offer in plan.problems],
    }
    yaml, text = YAML(), io.StringIO()
    yaml.indent(sequence=4, offset=2)
    yaml.dump({name: value for name, value in fields.items() if value}, text)
    return text.getvalue()


def _named_from(folder: Path, offer: Offer) -> str:
    return Path(os.path.relpath(offer.file, folder)).as_posix() if offer.file else offer.name
