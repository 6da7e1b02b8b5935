"""Starting a course, and what is entered once for all its exams."""

import dataclasses
import re
from collections.abc import Mapping
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange.rosters.reading import RosterChoice
from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.files.text import read_bytes
from pauta.record.storage.backups import FOLDER_NAME as BACKUPS
from pauta.record.storage.database import has_record
from pauta.stages.course.file import COURSE_FILE, EXAM_FILE, changing_course, is_course, open_course
from pauta.stages.course.yaml_files import YamlMapping, changing, fields_in, put
from pauta.stages.online.invigilating import now
from pauta.templates.schema.exam import scale_as_fields
from pauta.translation import tr

# What each new exam takes from its course.
INHERITED = ("language", "scale", "paper", "url")


def scale_parts(scale: object) -> dict[str, str]:
    """A scale as it is written, whichever way, as its `from`, `to`, `pass` and `at`."""
    parts = scale_as_fields(scale or None)
    return {name: str(parts[name] or "") for name in parts} if isinstance(parts, dict) else {}


def put_scale(root: YamlMapping, typed: Mapping[str, str]) -> None:
    """From the fields `scale.from` and so on of a form. With no highest grade there is no scale."""
    before = scale_parts(root.get("scale"))
    parts = dict(before)
    for name in ("from", "to", "pass", "at"):
        shown = before.get(name, "").strip()
        if (text := typed.get(f"scale.{name}", shown).strip()) != shown:
            is_percentage = name == "at" and re.fullmatch(r"[1-9][\d.,]*", text)
            put(parts, name, f"{text}%" if is_percentage else text)
    if parts != before:
        put(root, "scale", {name: text for name, text in parts.items() if text and parts.get("to")})


def save_settings(folder: Path, typed: Mapping[str, str], seen: str | None = None) -> None:
    """It starts the course if there is none. Drafts follow wherever they still agreed with it."""
    if not typed.get("title", "").strip():
        raise InputError(tr("the course has no name."), tr("Give it one."))
    before = fields_in(folder / COURSE_FILE)
    with changing_course(folder, seen) as root:
        for name in ("title", "language", "paper", "url", "absent"):
            if name in typed:
                put(root, name, " ".join(typed[name].split()))
        put_scale(root, typed)
    for name in open_course(folder).exams if before else ():
        if not has_record(folder / name) and (folder / name / EXAM_FILE).is_file():
            with changing(folder / name / EXAM_FILE) as draft:
                for field, own in (*zip(INHERITED, INHERITED, strict=True), ("title", "course")):
                    if draft.get(own) == before.get(field):
                        put(draft, own, root.get(field))


def take_roster(folder: Path, file: str, content: bytes, choice: RosterChoice) -> None:
    """Keeps a copy as the course's roster, with what was said of it."""
    copy = folder / safe_name(f"roster{Path(file).suffix.lower()}")
    if copy.exists() and (earlier := read_bytes(copy)) != content:
        write_whole(folder / BACKUPS / f"{now():%Y%m%d-%H%M%S}-{copy.name}", earlier)
    write_whole(copy, content)
    if is_course(folder):
        with changing_course(folder) as root:
            root["roster"] = copy.name
            for name, value in dataclasses.asdict(choice).items():
                put(root, name, list(value) if isinstance(value, tuple) else value)
