"""Finding damage in a record before anything is marked from it or written to it."""

import json
import sqlite3
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, TypeAdapter

from pauta.errors import PautaError, Place, RecordError
from pauta.grader.marks import Verdict
from pauta.record.keys.rekeys import Rekeyed
from pauta.record.keys.solutions import read_solutions
from pauta.record.layout import PageLayout
from pauta.record.sources import read_sources
from pauta.record.storage.faults import damaged, how_to_restore
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem
from pauta.templates.quantity import Quantity
from pauta.translation import tr

_Value = float | str
_GIVEN = TypeAdapter(dict[str, _Value])
_Step = Annotated[
    tuple[_Value, float | None, float | None, list[str], list[tuple[float, float]]],
    # The ranges of other methods end the row.
    BeforeValidator(lambda row: (*row[:4], row[4:]) if isinstance(row, list) else row),
]
_STEPS = TypeAdapter(dict[str, _Step])
_DETAILS = TypeAdapter(list[tuple[object, object]])
_LAYOUT = TypeAdapter(list[PageLayout])
_MARKS = TypeAdapter(
    tuple[float, float, float | None, list[dict[str, tuple[Verdict, float | None]]]]
)
_NUMERALS = b"0123456789.-"


def check_is_whole(db: sqlite3.Connection, path: Path) -> None:
    # SQLite would fill a last page that was cut short with zeros.
    if path.stat().st_size % db.execute("PRAGMA page_size").fetchone()[0]:
        raise damaged(path, tr("its end is missing"))
    if db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
        raise damaged(path, tr("some of its pages are corrupt"))
    if not {"seed", "tag"} <= {name for (name,) in db.execute("SELECT name FROM facts")}:
        raise damaged(path, tr("its seed is missing"))
    exam = _exam_as_printed(db, path)
    if not _has_every_variant(db, exam):
        raise damaged(path, tr("some sheet's data are missing"))
    try:
        _read_entries(db)
        is_whole = _variants_fit(db, exam)
    except ValueError:
        is_whole = False
    if not is_whole:
        raise damaged(path, tr("an entry in it cannot be read"))


def _exam_as_printed(db: sqlite3.Connection, path: Path) -> Exam:
    try:
        return Rekeyed(read_sources(db), ()).exam
    except (KeyError, ValueError):
        raise damaged(path, tr("its copy of the exam is incomplete")) from None
    except PautaError as error:
        # Such as a correlation that came with another version.
        cause = tr(
            "this version of Pauta cannot read the exam in it ({place}: {why})",
            place=error.place,
            why=error.cause,
        )
        fix = tr("Use the version that made it. If that fails too, the record is damaged.")
        fix += f" {how_to_restore()}"
        raise RecordError(cause, fix, Place(str(path))) from None


def _has_every_variant(db: sqlite3.Connection, exam: Exam) -> bool:
    query = """SELECT count(*) FROM variants JOIN sheets ON sheet = code
        WHERE position BETWEEN 1 AND ?"""
    (found,) = db.execute(query, (len(exam.positions),)).fetchone()
    (sheets,) = db.execute("SELECT count(*) FROM sheets").fetchone()
    return bool(found == sheets * len(exam.positions))


def _read_entries(db: sqlite3.Connection) -> None:
    """Raises ValueError on one that is not as it was written."""
    for table in ("sheets", "bindings"):
        for (text,) in db.execute(f"SELECT details FROM {table}"):
            _DETAILS.validate_python(json.loads(text))
    for (layout,) in _one_of_each_shape(db, "SELECT CAST(layout AS BLOB) FROM printings"):
        _LAYOUT.validate_python(json.loads(layout))
    for (marks,) in _one_of_each_shape(db, "SELECT CAST(marks AS BLOB) FROM marks"):
        _MARKS.validate_python(json.loads(marks))
    for solutions in read_solutions(db).values():
        for given, steps in solutions.values():
            _GIVEN.validate_json(given)
            _STEPS.validate_python(json.loads(steps))


def _variants_fit(db: sqlite3.Connection, exam: Exam) -> bool:
    # A student who was added after a rekey has the corrected problem's steps and words.
    corrected = {problem for (problem,) in db.execute("SELECT problem FROM rekeys")}
    problems: dict[tuple[int, str], Problem] = {
        (position, problem.id): problem
        for position, options in enumerate(exam.positions, start=1)
        for problem in options
    }
    query = "SELECT position, problem, CAST(given AS BLOB), CAST(steps AS BLOB) FROM variants"
    for position, name, given, steps in _one_of_each_shape(db, query):
        problem = problems.get((position, name))
        data = _GIVEN.validate_python(json.loads(given))
        if problem is None or data.keys() != problem.data.keys():
            return False
        results = _STEPS.validate_python(json.loads(steps))
        values = {step: value for step, (value, *_) in results.items()}
        if name not in corrected and not (_fit(data, problem.data) and _fit(values, problem.steps)):
            return False
    return True


def _fit(values: Mapping[str, _Value], quantities: Mapping[str, Quantity]) -> bool:
    return values.keys() == quantities.keys() and all(
        quantities[name].can_be(value) for name, value in values.items()
    )


def _one_of_each_shape(db: sqlite3.Connection, query: str) -> Iterator[tuple[Any, ...]]:
    """Most rows differ only in their numbers, and a large class is slow to read twice."""
    seen = set()
    for row in db.execute(query):
        shape = tuple(
            cell.translate(None, _NUMERALS) if isinstance(cell, bytes) else cell for cell in row
        )
        if shape not in seen:
            seen.add(shape)
            yield row
