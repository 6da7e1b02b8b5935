"""The formats that an exam can be exported in. It is light to import, for help and for menus."""

from dataclasses import dataclass
from typing import Literal

from pauta.errors import InputError, suggest


@dataclass(frozen=True)
class Format:
    name: str
    description: str
    # A good name for the file.
    file: str
    # What it has one of for each student or variant.
    holds: Literal["grade", "feedback file", "sheet", "question"]
    # The arguments of `export` that apply to it. `worksheet` is needed wherever it applies.
    options: tuple[str, ...] = ()


_GRADEBOOK = ("force", "column", "out_of")
_ASSIGNMENT = ("force", "worksheet")
FORMATS = (
    Format("moodle-grades", "grades for Moodle", "moodle-grades.csv", "grade", _GRADEBOOK),
    Format("canvas-grades", "grades for Canvas", "canvas-grades.csv", "grade", _GRADEBOOK),
    Format(
        "blackboard-grades", "grades for Blackboard", "blackboard-grades.csv", "grade", _GRADEBOOK
    ),
    Format(
        "moodle-worksheet",
        "a Moodle assignment's worksheet, filled in",
        "moodle-worksheet.csv",
        "grade",
        _ASSIGNMENT,
    ),
    Format(
        "moodle-feedback",
        "feedback PDFs for a Moodle assignment",
        "moodle-feedback.zip",
        "feedback file",
        _ASSIGNMENT,
    ),
    Format(
        "table",
        "every student's data and answers, for marking by hand",
        "data-and-answers.xlsx",
        "sheet",
    ),
    Format(
        "moodle-xml",
        "a question bank for Moodle",
        "moodle-questions.xml",
        "question",
        ("variants",),
    ),
    Format("canvas-qti", "a quiz for Canvas", "canvas-quiz.zip", "question", ("variants",)),
)


def format_named(name: str) -> Format:
    known = {each.name: each for each in FORMATS}
    if (found := known.get(name.strip().casefold())) is None:
        raise InputError(f"there is no format '{name}'.", suggest(name, known, "formats"))
    return found
