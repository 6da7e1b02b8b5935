"""The formats that an exam can be exported in. It is light to import, for help and for menus."""

import itertools
import pkgutil
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pauta.errors import InputError, suggest
from pauta.exchange.packing import Packed
from pauta.language import Message
from pauta.translation import tr


@dataclass(frozen=True)
class Format:
    name: str
    # The function that writes it, under `pauta.exchange`. It is imported when it is needed.
    writer: str
    wording: Message
    # A good name for the file.
    file: str
    # What it has one of for each student or variant.
    holds: Literal["grade", "feedback file", "sheet", "question"]
    # The arguments of `export` that apply to it. `worksheet` is needed wherever it applies.
    options: tuple[str, ...] = ()

    @property
    def description(self) -> str:
        return self.wording.tr()

    def write(self, *arguments: object) -> Packed:
        packed: Packed = pkgutil.resolve_name(f"pauta.exchange.{self.writer}")(*arguments)
        return packed


_GRADEBOOK = ("force", "column", "out_of")
_ASSIGNMENT = ("force", "worksheet")
FORMATS = (
    Format(
        "moodle-grades",
        "gradebooks.moodle:moodle_grades",
        Message("grades for Moodle"),
        "moodle-grades.csv",
        "grade",
        _GRADEBOOK,
    ),
    Format(
        "canvas-grades",
        "gradebooks.canvas:canvas_grades",
        Message("grades for Canvas"),
        "canvas-grades.csv",
        "grade",
        _GRADEBOOK,
    ),
    Format(
        "blackboard-grades",
        "gradebooks.blackboard:blackboard_grades",
        Message("grades for Blackboard"),
        "blackboard-grades.csv",
        "grade",
        _GRADEBOOK,
    ),
    Format(
        "brightspace-grades",
        "gradebooks.brightspace:brightspace_grades",
        Message("grades for Brightspace"),
        "brightspace-grades.csv",
        "grade",
        _GRADEBOOK,
    ),
    Format(
        "moodle-worksheet",
        "gradebooks.assignment:filled_worksheet",
        Message("a Moodle assignment's worksheet, filled in"),
        "moodle-worksheet.csv",
        "grade",
        _ASSIGNMENT,
    ),
    Format(
        "moodle-feedback",
        "gradebooks.assignment:feedback_zip",
        Message("feedback PDFs for a Moodle assignment"),
        "moodle-feedback.zip",
        "feedback file",
        _ASSIGNMENT,
    ),
    Format(
        "table",
        "workbooks.key_table:key_table",
        Message("every student's data and answers, for marking by hand"),
        "data-and-answers.xlsx",
        "sheet",
    ),
    Format(
        "moodle-xml",
        "quizzes.moodle_xml:moodle_xml",
        Message("a question bank for Moodle"),
        "moodle-questions.xml",
        "question",
        ("variants", "upload_limit"),
    ),
    Format(
        "canvas-qti",
        "quizzes.qti:canvas_qti",
        Message("a quiz for Canvas"),
        "canvas-quiz.zip",
        "question",
        ("variants",),
    ),
)


def format_named(name: str) -> Format:
    known = {listed.name: listed for listed in FORMATS}
    if (found := known.get(name.strip().casefold())) is None:
        raise InputError(
            tr("there is no format '{name}'.", name=name), suggest(name, known, tr("formats"))
        )
    return found


def part_of(path: Path, number: int) -> Path:
    """Where an export that takes several files goes on, from the second."""
    return path.with_name(f"{path.stem}-part-{number}{path.suffix}")


def further_parts(path: Path) -> list[Path]:
    """Those that are on the disk."""
    return list(itertools.takewhile(Path.is_file, (part_of(path, n) for n in itertools.count(2))))
