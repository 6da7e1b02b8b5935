"""Reading and changing `course.yaml`."""

import itertools
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import InputError, Place, suggest
from pauta.files.text import decode, read_bytes
from pauta.record.storage.database import FILE_NAME
from pauta.stages.course.yaml_files import YamlMapping, changing
from pauta.stages.editor.own_files import PROBLEMS, stem_for
from pauta.templates.compiling.exam import checked_url, compile_scale
from pauta.templates.exam import Scale
from pauta.templates.schema.course import CourseExamFields, CourseFields
from pauta.templates.schema.fields import validated
from pauta.templates.yaml.file import YamlFile
from pauta.translation import tr

COURSE_FILE, EXAM_FILE = "course.yaml", "exam.yaml"


@dataclass(frozen=True)
class Course:
    folder: Path
    fields: CourseFields
    scale: Scale | None
    # By folder: those that the file lists, in its order, and then any others that are there.
    exams: Mapping[str, CourseExamFields]

    def entry(self, name: str) -> CourseExamFields:
        if name not in self.exams:
            cause = tr("the course has no exam '{name}'.", name=name)
            raise InputError(cause, suggest(name, self.exams, tr("exams")))
        return self.exams[name]


def is_course(folder: Path) -> bool:
    return (folder / COURSE_FILE).is_file()


def open_course(folder: Path) -> Course:
    path = folder / COURSE_FILE
    if not is_course(folder):
        fix = tr(
            "Name the folder that has {file}. 'pauta serve' starts a course.", file=COURSE_FILE
        )
        raise InputError(tr("this folder holds no course."), fix, Place(str(folder)))
    return _course(folder, decode(read_bytes(path), str(path)))


def _course(folder: Path, text: str) -> Course:
    file = YamlFile(str(folder / COURSE_FILE), text)
    fields = validated(file, CourseFields)
    checked_url(file, fields.url)
    exams: dict[str, CourseExamFields] = {}
    for index, entry in enumerate(fields.exams):
        if entry.folder in exams or not _is_plain_name(entry.folder):
            cause = tr(
                "'{name}' is listed twice, or is not a folder's own name.", name=entry.folder
            )
            fix = tr("List each exam once, by the name of its folder inside the course.")
            raise file.error(("exams", index), cause, fix)
        exams[entry.folder] = entry
    for name in sorted(path.name for path in folder.glob("*") if _holds_an_exam(path)):
        exams.setdefault(name, CourseExamFields(folder=name))
    originals = [name for name, entry in exams.items() if not entry.stands_in_for]
    for index, entry in enumerate(fields.exams):
        if entry.stands_in_for and entry.stands_in_for not in originals:
            cause = tr("there is no exam '{name}' to stand in for.", name=entry.stands_in_for)
            fix = suggest(entry.stands_in_for, originals, tr("exams"))
            raise file.error(("exams", index, "stands_in_for"), cause, fix)
    if fields.roster and not all(map(_is_plain_name, re.split(r"[/\\]", fields.roster))):
        cause = tr("the roster is outside the course's folder.")
        raise file.error(("roster",), cause, tr("Copy it into that folder."))
    return Course(
        folder, fields, compile_scale(file, fields.scale) if fields.scale else None, exams
    )


def _is_plain_name(name: str) -> bool:
    return re.fullmatch(r"[^./\\:\x00][^/\\:\x00]*", name) is not None


def _holds_an_exam(path: Path) -> bool:
    is_ours = _is_plain_name(path.name) and not path.is_symlink()
    return is_ours and any((path / name).is_file() for name in (EXAM_FILE, FILE_NAME))


@contextmanager
def changing_course(folder: Path, seen: str | None = None) -> Iterator[YamlMapping]:
    """Gives the file's fields to change. Nothing is written unless they still make a course."""
    with changing(folder / COURSE_FILE, seen, lambda text: _course(folder, text)) as root:
        root.setdefault("format", "1")
        yield root


def listed_exam(root: YamlMapping, name: str) -> YamlMapping:
    """An exam's entry among the file's fields, which is added if it has none."""
    exams = root["exams"] = root.get("exams") or []
    for index, entry in enumerate(exams):
        if entry == name:
            exams[index] = {"folder": name}
    if not any(entry["folder"] == name for entry in exams if isinstance(entry, dict)):
        exams.append({"folder": name})
    return next(entry for entry in exams if isinstance(entry, dict) and entry["folder"] == name)


def free_name(folder: Path, title: str) -> str:
    """For a new folder in this one."""
    stem = stem_for(title, "exam")
    names = (stem if count == 1 else f"{stem}-{count}" for count in itertools.count(1))
    return next(name for name in names if name != PROBLEMS and not (folder / name).exists())
