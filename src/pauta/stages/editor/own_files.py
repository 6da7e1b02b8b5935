"""A course's own problem files. Nothing here reads or writes outside the course's folder."""

import contextlib
import functools
import hashlib
import itertools
import os
import re
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from pauta.banks.loader import bank_ids, fetch_beside, problem_from_text
from pauta.banks.shared_files import is_shared_file, shared_files
from pauta.errors import InputError, PautaError
from pauta.files.atomic import unwritable, write_whole
from pauta.files.held import retrying
from pauta.files.names import readable, safe_name
from pauta.files.text import decode, read_bytes, reencoded
from pauta.language import fold
from pauta.stages.editor.pictures import reduced
from pauta.templates.compiling.figures.pictures import read_picture
from pauta.templates.problem import Problem
from pauta.translation import interface_language, tr

PROBLEMS = "problems"
_PICTURES, _REMOVED = "pictures", "removed"
_SUFFIXES = (".yaml", ".yml")
_OF_A_PROBLEM = re.compile(rb"""(?m)(^|[{,] *)["']?(statement|parts|given)["']? *:""")
_OF_AN_EXAM = re.compile(rb"(?m)^problems *:")
# Between looking at a file and writing it, no other request may write.
_WRITING = threading.RLock()


class ChangedOnDiskError(InputError):
    """The file is no longer the one that an edit started from."""


@dataclass(frozen=True)
class OwnFile:
    home: Path
    # From the course's folder, with forward slashes.
    name: str

    @property
    def path(self) -> Path:
        return _inside(self.home, self.home / self.name)

    @property
    def identity(self) -> str:
        """Tells it from a namesake in another course, without saying where it is."""
        return _version_of(os.fsencode(self.home.resolve() / self.name))

    def read(self) -> tuple[str, str]:
        """Its text, and the version that a save must name."""
        content = read_bytes(self.path)
        return decode(content, self.name), _version_of(content)

    def compiled(self, text: str) -> Problem:
        """The problem that it would be with this text."""
        path = self.path
        shared = tuple(file.content for file in shared_files(path.parent, ()))
        key = (path, readable(self.name), text, shared, interface_language())
        problem, fetch = _compiled(*key), fetch_beside(path)
        if any(fetch(name) != content for name, content in problem.source.attachments.items()):
            _compiled.cache_clear()
            return _compiled(*key)
        return problem

    def save(self, text: str, version: str) -> str:
        """Gives the new version."""
        with _WRITING:
            path = self.path
            before = read_bytes(path) if path.exists() else None
            # The reply to a save may have been lost on its way.
            if before is not None and decode(before, self.name) == text:
                return _version_of(before)
            if before is None or _version_of(before) != version:
                raise ChangedOnDiskError(tr("the file has changed since you opened it."))
            content = reencoded(text, before)
            write_whole(path.resolve(), content)
            return _version_of(content)

    def copy(self, content: bytes) -> "OwnFile":
        """Beside it, where its tables and pictures are."""
        return _create(
            self.home,
            self.path.parent,
            stem_for(re.sub(r"-\d+$", "", self.path.stem), "problem"),
            content,
        )

    def remove(self) -> str:
        """Moves it to where it can be got back from, and gives that name."""
        with _WRITING:
            path = self.path
            folder = _inside(self.home, self.home / PROBLEMS / _REMOVED)
            target = next(_unused(folder, path.stem, path.suffix))
            try:
                folder.mkdir(parents=True, exist_ok=True)
                retrying(path.rename, target)
            except OSError as error:
                raise unwritable(path, error) from None
        return target.relative_to(self.home).as_posix()

    def add_picture(self, name: str, content: bytes) -> str:
        """Gives the name that the problem knows it by. No other picture is replaced."""
        picture = read_picture(name, content)
        content, suffix = reduced(picture), f".{picture.kind}"
        folder = _inside(self.path.parent, self.path.parent / _PICTURES)
        stem = stem_for(PureWindowsPath(name).stem, "picture")
        with _WRITING:
            path = _inside(folder, folder / f"{stem}{suffix}")
            if not path.is_file() or read_bytes(path) != content:
                write_whole(path := next(_unused(folder, stem, suffix)), content)
        return f"{_PICTURES}/{path.name}"


def own_files(home: Path) -> dict[str, OwnFile]:
    """By name: those in `problems`, and then those that lie in the course's folder itself."""
    paths = [*sorted((home / PROBLEMS).glob("*")), *sorted(home.glob("*"))]
    names = [path.relative_to(home).as_posix() for path in paths if _is_problem(home, path)]
    return {readable(name): OwnFile(home, name) for name in names}


def own_file(home: Path, name: str) -> OwnFile | None:
    """One that was deleted while it was being edited counts, so that the edit can be rescued."""
    if file := own_files(home).get(name):
        return file
    found = re.fullmatch(rf"(?:{PROBLEMS}/)?(\w[\w ()-]{{0,99}})\.ya?ml", name)
    is_ordinary = found and not re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *", found[1])
    return OwnFile(home, name) if is_ordinary and not os.path.lexists(home / name) else None


def create(home: Path, title: str, content: bytes) -> OwnFile:
    return _create(home, home / PROBLEMS, stem_for(title, "problem"), content)


def _create(home: Path, folder: Path, stem: str, content: bytes) -> OwnFile:
    with _WRITING:
        # An exam tells its problems apart by their files' names alone.
        taken = {*bank_ids(), "functions", *(Path(name).stem.lower() for name in own_files(home))}
        paths = _unused(_inside(home, folder), stem, _SUFFIXES[0])
        path = next(path for path in paths if path.stem.lower() not in taken)
        write_whole(path, content)
    return OwnFile(home, path.relative_to(home).as_posix())


def _is_problem(home: Path, path: Path) -> bool:
    if path.suffix.lower() not in _SUFFIXES or path.name.startswith((".", "~$")):
        return False
    try:
        if not _inside(home, path).is_file() or is_shared_file(path):
            return False
    except (InputError, OSError):
        return False
    content = b""
    with contextlib.suppress(PautaError):  # Opening it will say why.
        content = read_bytes(path).replace(b"\0", b"").replace(b"\r", b"\n")
    # The course's folder has other YAML files too.
    is_likely = path.parent != home or _OF_A_PROBLEM.search(content)
    return bool(is_likely) and not _OF_AN_EXAM.search(content)


def _inside(folder: Path, path: Path) -> Path:
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        cause = tr("'{name}' is a link to a place outside the course's folder.", name=path.name)
        raise InputError(cause, tr("Put what it links to in its place."))
    return path


def stem_for(title: str, otherwise: str) -> str:
    """A file's or a folder's name, without its suffix."""
    return safe_name(re.sub(r"[^a-z0-9]+", "-", fold(title))[:40].strip("-") or otherwise)


def _unused(folder: Path, stem: str, suffix: str) -> Iterator[Path]:
    for count in itertools.count(1):
        path = folder / (f"{stem}-{count}{suffix}" if count > 1 else f"{stem}{suffix}")
        if not os.path.lexists(path):
            yield path


def _version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@functools.lru_cache(maxsize=128)
def _compiled(path: Path, name: str, text: str, *_: object) -> Problem:
    return problem_from_text(path, name, text)
