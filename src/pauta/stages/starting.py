"""Starting a course: from nothing, from one problem, or from an earlier exam."""

import contextlib
import itertools
import json
import posixpath
import re
from collections.abc import Iterator, Mapping
from importlib import resources
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from pauta.banks.shelf import bank_ids, is_exam_file, open_exam, open_problem
from pauta.errors import InputError, Place, suggest
from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.language import Language, known_language
from pauta.record.database import FILE_NAME
from pauta.record.store import open_record
from pauta.stages.reporting import Reporter
from pauta.templates.problem import Source
from pauta.templates.schemas import MODELS, file_schema
from pauta.templates.yaml_file import YamlFile
from pauta.templates.yaml_rewrites import single_quoted

_EXAM, _ROSTER, _PROBLEM = "exam.yaml", "roster.csv", "problem.yaml"
_SCHEMA = "schemas/{}.schema.json"
_SCHEMA_LINE = "# yaml-language-server: $schema="
# The start and end of some text, and what takes its place.
_Edit = tuple[int, int, str]
_DROPPED = ("seed", "banks")


def schema(kind: str) -> dict[str, Any]:
    """The JSON Schema of a "problem" file or an "exam" file."""
    if kind not in MODELS:
        raise InputError(f"there is no schema '{kind}'.", suggest(kind, MODELS, "schemas"))
    return file_schema(kind)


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
    language, files = known_language(language), _CourseFiles()
    # The names are taken first, so that no problem or table can have them.
    files.add({_EXAM: b"", _ROSTER: b""})
    for kind in MODELS:
        files.add({_SCHEMA.format(kind): f"{json.dumps(schema(kind), indent=2)}\n".encode()})
    earlier = None if source is None else _earlier_exam(str(source))
    if earlier:
        exam, roster = _copy_exam(files, *earlier), "id,name\n"
    else:
        problem = Source(_PROBLEM, _starter(language, _PROBLEM), {})
        name = _copy_problem(files, problem if source is None else open_problem(str(source)).source)
        exam = _fresh_exam_text(_starter(language, _EXAM), {f"./{_PROBLEM}": name}, None)
        roster = _starter(language, _ROSTER)
    # Excel takes a CSV file for UTF-8 only if it starts with this mark.
    encoding = "utf-8" if roster.isascii() else "utf-8-sig"
    files.contents |= {_EXAM: _with_schema(exam, "exam"), _ROSTER: roster.encode(encoding)}
    written = files.write(Path(folder))
    if earlier:
        (reporter or Reporter()).note(
            f"The exam has no seed, so its variants will be new. Check its title and date in "
            f"{_EXAM}, and put the students in {_ROSTER}."
        )
    return written


class _CourseFiles:
    """A new course's files: given places that do not clash, then written all or none."""

    def __init__(self) -> None:
        # By path from the course's folder, with forward slashes.
        self.contents: dict[str, bytes] = {}

    def add(self, contents: Mapping[str, bytes], otherwise_in: str = "files") -> str:
        """Keeps these files together, and gives their folder: "" unless a name there is taken."""
        files = {_inside(name): content for name, content in contents.items()}
        apart = (f"{safe_name(otherwise_in)}-{number}/" for number in itertools.count(2))
        folder = next(
            folder
            for folder in itertools.chain([""], apart)
            if all(self._fits(folder + name, content) for name, content in files.items())
        )
        self.contents |= {folder + name: content for name, content in files.items()}
        return folder

    def _fits(self, name: str, content: bytes) -> bool:
        # Windows and macOS take two names that differ only in case for one.
        return all(
            (other, kept) == (name, content)
            for other, kept in self.contents.items()
            if other.casefold() == name.casefold()
        )

    def write(self, folder: Path) -> tuple[Path, ...]:
        paths = {folder / name: self.contents[name] for name in sorted(self.contents)}
        if folder.is_file():
            raise InputError("this is a file, not a folder.", "Name a new one.", Place(str(folder)))
        if taken := [str(path) for path in paths if path.exists() or path.is_symlink()]:
            cause = f"{taken[0]} is already there. Nothing was written."
            raise InputError(cause, "Name a new folder.")
        missing = {parent for path in paths for parent in path.parents if not parent.exists()}
        try:
            for path, content in paths.items():
                write_whole(path, content)
        except BaseException:
            # In reverse order, a folder comes after all that it holds.
            for path in sorted({*paths, *missing}, reverse=True):
                with contextlib.suppress(OSError):
                    path.rmdir() if path in missing else path.unlink()
            raise
        return tuple(paths)


def _inside(name: str) -> str:
    plain = posixpath.normpath(name.replace("\\", "/"))
    if PureWindowsPath(plain).anchor or ".." in PurePosixPath(plain).parts:
        fix = "In the problem file, name it from the problem's own folder."
        raise InputError(f"a copy of '{name}' would be outside the new folder.", fix)
    return plain


def _starter(language: Language, name: str) -> str:
    return (resources.files(__package__) / "starter" / language / name).read_text(encoding="utf-8")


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


def _copy_exam(files: _CourseFiles, exam: Source, problems: Mapping[str, Source]) -> str:
    logo = None
    # An exam's only attachment is its logo, which may have been anywhere on the disk.
    for name, content in exam.attachments.items():
        logo = PureWindowsPath(name).name
        logo = files.add({logo: content}, otherwise_in="logo") + logo
    ids = [PureWindowsPath(problem.file).stem for problem in problems.values()]
    # A copied file would hide the bank's problem of the same id, so then both are copied.
    renamed = {
        name: _copy_problem(files, problem)
        for name, problem in problems.items()
        if ids.count(name) > 1 or not _is_as_shipped(name, problem)
    }
    return _fresh_exam_text(exam.text, renamed, logo)


def _is_as_shipped(name: str, problem: Source) -> bool:
    if name not in bank_ids():
        return False
    # Opened from a folder of ours, where no instructor's file can stand in for it.
    shipped = open_problem(name, Path(__file__).parent).source
    return problem.text == shipped.text and problem.attachments == shipped.attachments


def _copy_problem(files: _CourseFiles, problem: Source) -> str:
    """Gives the name by which the exam file finds the copy."""
    problem_id = PureWindowsPath(problem.file).stem
    name = f"{problem_id}.yaml"
    contents = {name: _with_schema(problem.text, "problem")}
    for attached, content in problem.attachments.items():
        # A problem may name a table without its suffix.
        contents[attached if PureWindowsPath(attached).suffix else f"{attached}.csv"] = content
    if inside := files.add(contents, otherwise_in=problem_id):
        files.contents[inside + name] = _with_schema(problem.text, "problem", up="../")
    return f"./{inside}{name}"


def _with_schema(text: str, kind: str, up: str = "./") -> bytes:
    bare = re.sub(rf"(?m)^{re.escape(_SCHEMA_LINE)}.*\n", "", text)
    return f"{_SCHEMA_LINE}{up}{_SCHEMA.format(kind)}\n{bare}".encode()


def _fresh_exam_text(text: str, renamed: Mapping[str, str], logo: str | None) -> str:
    """Without its seed and its banks, and naming the copies of its problems and logo.

    The text is edited in place, which keeps its comments and its layout.
    """
    text = "\n".join(YamlFile("the exam file", text).lines)
    edits: set[_Edit] = set()
    for key, value in YAML(typ="safe", pure=True).compose(text).value:
        if key.value in _DROPPED:
            edits.add(_removal(text, key, value))
        elif key.value == "logo" and logo not in (None, value.value):
            edits.add(_renaming(text, value, str(logo)))
        elif key.value == "problems":
            edits |= {
                _renaming(text, name, renamed[name.value])
                for name in _problem_names(value)
                if renamed.get(name.value, name.value) != name.value
            }
    for start, end, replacement in sorted(edits, reverse=True):
        text = text[:start] + replacement + text[end:]
    return text


def _problem_names(node: Node) -> Iterator[Node]:
    if isinstance(node, MappingNode):
        for key, value in node.value:
            if key.value in ("problem", "one_of", "<<"):
                yield from _problem_names(value)
    elif isinstance(node, SequenceNode):
        for item in node.value:
            yield from _problem_names(item)
    else:
        yield node


def _renaming(text: str, node: Node, name: str) -> _Edit:
    start, end = node.start_mark.index, _end(text, node)
    anchor = re.match(r"&\S+\s+", text[start:end])
    written = name if re.fullmatch(r"[\w./-]+", name) else single_quoted(name)
    return start, end, (anchor[0] if anchor else "") + written


def _removal(text: str, key: Node, value: Node) -> _Edit:
    start = key.start_mark.index
    is_empty = isinstance(value, ScalarNode) and not value.value and not value.style
    end = text.index(":", start) + 1 if is_empty else max(_end(text, value), key.end_mark.index)
    # A comment on the same line is about this field, and goes with it.
    rest = re.match(r" *,? *(#.*)?(\n *)?", text[end:])
    return start, end + (rest.end() if rest else 0), ""


def _end(text: str, node: Node) -> int:
    """Where a value's own text ends. A block's mark is later, past the comments after it."""
    if isinstance(node, SequenceNode) and not node.flow_style:
        return _end(text, node.value[-1])
    return len(text[: node.end_mark.index].rstrip())
