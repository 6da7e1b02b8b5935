"""Starting a course: from nothing, from one problem, or from an earlier exam."""

import json
import re
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from pauta.banks.loader import bank_ids, is_exam_file, open_exam, open_problem
from pauta.files.new_folder import NewFolder
from pauta.language import Language, known_language
from pauta.record.storage.database import FILE_NAME
from pauta.record.store import open_record
from pauta.stages.authoring.schema import schema
from pauta.stages.progress import Reporter
from pauta.templates.problem import Source
from pauta.templates.schema.json_schema import MODELS
from pauta.templates.yaml.editing import fresh_exam_text
from pauta.translation import tr

_EXAM, _ROSTER, _PROBLEM = "exam.yaml", "roster.csv", "problem.yaml"
_STARTERS = Path(__file__).parent / "starter"
_SCHEMA = "schemas/{}.schema.json"
_SCHEMA_LINE = "# yaml-language-server: $schema="


def new(
    folder: str | Path,
    *,
    source: str | Path | None = None,
    language: Language = "en",
    reporter: Reporter | None = None,
) -> tuple[Path, ...]:
    """Writes an exam, its problems and a roster into `folder`, and gives the files' paths.

    `source` is a bank problem's id, a problem file, an exam file, or a folder that `generate`
    wrote. `language` is that of the starter texts: a copied exam keeps its own. No file is
    overwritten, and on failure none is written.
    """
    language, files = known_language(language), NewFolder()
    if not (_STARTERS / language).is_dir():
        (reporter or Reporter()).note(
            tr("There is no starter in '{language}', so it is in English.", language=language)
        )
        language = "en"
    # The names are taken first, so that no problem or table can have them.
    files.add({_EXAM: b"", _ROSTER: b""})
    for kind in MODELS:
        files.add({_SCHEMA.format(kind): f"{json.dumps(schema(kind), indent=2)}\n".encode()})
    earlier = None if source is None else _earlier_exam(str(source))
    if earlier:
        exam, roster = copy_exam_into(files, *earlier, with_schema=True), "id,name\n"
    else:
        problem = Source(_PROBLEM, _starter(language, _PROBLEM), {})
        name = _copy_problem(files, problem if source is None else open_problem(str(source)).source)
        exam = fresh_exam_text(_starter(language, _EXAM), {f"./{_PROBLEM}": name}, None)
        roster = _starter(language, _ROSTER)
    # Excel takes a CSV file for UTF-8 only if it starts with this mark.
    encoding = "utf-8" if roster.isascii() else "utf-8-sig"
    files.contents |= {_EXAM: _with_schema(exam, "exam"), _ROSTER: roster.encode(encoding)}
    written = files.write(Path(folder))
    if earlier:
        (reporter or Reporter()).note(
            tr(
                "The exam has no seed, so its variants will be new. Check its title and date in "
                "{exam}, and put the students in {roster}.",
                exam=_EXAM,
                roster=_ROSTER,
            )
        )
    return written


def _starter(language: Language, name: str) -> str:
    return (_STARTERS / language / name).read_text(encoding="utf-8")


def _earlier_exam(source: str) -> tuple[Source, Mapping[str, Source]] | None:
    """An exam's source and its problems', or None if this names no exam."""
    if source in bank_ids():
        return None
    path = Path(source)
    if path.is_dir() or path.name == FILE_NAME:
        with open_record(path if path.is_dir() else path.parent) as record:
            exam = record.exam()  # With whatever was fixed by a rekey.
        return exam.source, exam.problem_sources
    if is_exam_file(path):
        exam = open_exam(path)
        return exam.source, exam.problem_sources
    return None


def copy_exam_into(
    files: NewFolder, exam: Source, problems: Mapping[str, Source], with_schema: bool = False
) -> str:
    """Adds its logo and these of its problems, and gives the exam's text, which names them."""
    logo = None
    # An exam's only attachment is its logo, which may have been anywhere on the disk.
    for name, content in exam.attachments.items():
        logo = PureWindowsPath(name).name
        logo = files.add({logo: content}, otherwise_in="logo") + logo
    ids = [PureWindowsPath(problem.file).stem for problem in problems.values()]
    # A copied file would hide the bank's problem of the same id, so then both are copied.
    renamed = {
        name: _copy_problem(files, problem, with_schema)
        for name, problem in problems.items()
        if ids.count(name) > 1 or not _is_as_shipped(name, problem)
    }
    return fresh_exam_text(exam.text, renamed, logo)


def _is_as_shipped(name: str, problem: Source) -> bool:
    if name not in bank_ids():
        return False
    # Opened from a folder of ours, where no instructor's file can stand in for it.
    shipped = open_problem(name, Path(__file__).parent).source
    return problem.text == shipped.text and problem.attachments == shipped.attachments


def _copy_problem(files: NewFolder, problem: Source, with_schema: bool = True) -> str:
    """Gives the name by which the exam file finds the copy."""
    problem_id = PureWindowsPath(problem.file).stem
    name = f"{problem_id}.yaml"
    contents = {
        name: _with_schema(problem.text, "problem") if with_schema else problem.text.encode()
    }
    for attached, content in problem.attachments.items():
        # A problem may name a table without its suffix.
        contents[attached if PureWindowsPath(attached).suffix else f"{attached}.csv"] = content
    if (inside := files.add(contents, otherwise_in=problem_id)) and with_schema:
        files.contents[inside + name] = _with_schema(problem.text, "problem", up="../")
    return f"./{inside}{name}"


def _with_schema(text: str, kind: str, up: str = "./") -> bytes:
    bare = re.sub(rf"(?m)^{re.escape(_SCHEMA_LINE)}.*\n", "", text)
    return f"{_SCHEMA_LINE}{up}{_SCHEMA.format(kind)}\n{bare}".encode()
