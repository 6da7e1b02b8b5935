"""Opening problems and exams by id, by path, or from the sources that a record kept."""

import functools
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from pauta.banks.correlations import CORRELATIONS
from pauta.errors import InputError, suggest
from pauta.files.text import decode, read_bytes
from pauta.templates.exam import Exam
from pauta.templates.exam_file import compile_exam
from pauta.templates.problem import Problem, Source
from pauta.templates.problem_file import compile_problem
from pauta.templates.workbench import Fetch

_PROBLEMS = Path(__file__).parent / "problems"
_TABLES = Path(__file__).parent / "tables"
_SUFFIXES = (".yaml", ".yml")


def bank_ids() -> list[str]:
    return sorted(path.stem for path in _PROBLEMS.glob("*.yaml"))


def open_problem(name: str, folder: Path = Path()) -> Problem:
    """A bank's problem by its id, or a file by its path from `folder`."""
    if name in bank_ids():
        return _bank_problem(name)
    path = folder / _portable(name)
    for candidate in (path, *(Path(f"{path}{suffix}") for suffix in _SUFFIXES)):
        if candidate.is_file():
            return _problem_in(candidate, str(candidate))
    neighbours = [each.name for suffix in _SUFFIXES for each in path.parent.glob(f"*{suffix}")]
    if path.suffix or "/" in _portable(name):
        fix = suggest(path.name, neighbours, f"problem files in {path.parent}")
        raise InputError(f"there is no problem file '{path}'.", fix)
    fix = suggest(name, [*bank_ids(), *neighbours], "problems")
    raise InputError(f"there is no problem '{name}'.", fix)


def open_exam(path: Path) -> Exam:
    text = decode(read_bytes(path), str(path))
    folder = path.parent
    return compile_exam(
        str(path),
        text,
        lambda name: open_problem(name, folder),
        lambda name: read_bytes(folder / _portable(name)),
    )


def reopen_exam(source: Source, problems: Mapping[str, Source]) -> Exam:
    """The exam as it was when these sources were kept. No file is read."""

    def reopen_problem(name: str) -> Problem:
        kept = problems[name]
        problem_id = PureWindowsPath(kept.file).stem
        fetch = kept.attachments.__getitem__
        return compile_problem(problem_id, kept.file, kept.text, CORRELATIONS, fetch)

    return compile_exam(source.file, source.text, reopen_problem, source.attachments.__getitem__)


@functools.cache
def _bank_problem(problem_id: str) -> Problem:
    return _problem_in(_PROBLEMS / f"{problem_id}.yaml", f"{problem_id}.yaml")


def _problem_in(path: Path, file_name: str) -> Problem:
    text = decode(read_bytes(path), file_name)
    return compile_problem(path.stem, file_name, text, CORRELATIONS, _fetch_beside(path))


def _fetch_beside(problem: Path) -> Fetch:
    folder = problem.parent.resolve()

    def fetch(name: str) -> bytes:
        own = folder / _portable(name)
        tables = {table.stem: table for table in _TABLES.glob("*.csv")}
        for candidate in (own, Path(f"{own}.csv"), folder / "tables" / f"{own.name}.csv"):
            # A colleague's problem must not be able to print a file from elsewhere on the disk.
            if not candidate.resolve().is_relative_to(folder):
                fix = "Copy it into the problem's folder, and name it from there."
                raise InputError(f"'{name}' is outside the problem's folder.", fix)
            if candidate.is_file():
                return read_bytes(candidate)
        if name in tables:
            return read_bytes(tables[name])
        nearby = [each.name for each in folder.iterdir() if each.suffix not in _SUFFIXES]
        fix = suggest(name, [*tables, *sorted(nearby)], "tables and files")
        raise InputError(f"there is no table or file '{name}'.", fix)

    return fetch


def _portable(name: str) -> str:
    """A file written on Windows must open elsewhere too."""
    return name.replace("\\", "/").replace("\0", "")
