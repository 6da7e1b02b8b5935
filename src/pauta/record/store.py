"""Reading and adding to an open record."""

import datetime
import getpass
import importlib.metadata
import json
import secrets
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pydantic import TypeAdapter

from pauta.banks.shelf import reopen_exam
from pauta.generator.variants import Result, Sheet, Student, Variant
from pauta.grader.marks import Answer, SheetAnswers
from pauta.record.database import transaction
from pauta.record.layout import PageLayout, Printing
from pauta.templates.exam import Exam
from pauta.templates.problem import Source

_EXAM_FILE = ""
_LAYOUT = TypeAdapter(tuple[PageLayout, ...])


@dataclass(frozen=True, slots=True)
class Entry:
    """An answer, the box that it is for, and the file that it came in."""

    sheet: str
    position: int
    step: str
    answer: Answer
    file: str

    @property
    def box(self) -> tuple[str, int, str]:
        return self.sheet, self.position, self.step


class Record:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    @property
    def seed(self) -> str:
        return self._fact("seed")

    @property
    def tag(self) -> str:
        """Tells this exam's pages from another's, even one with the same seed."""
        return self._fact("tag")

    def sources(self) -> tuple[Source, dict[str, Source]]:
        """The exam file's, and each problem's by its name there."""
        attachments: dict[str, dict[str, bytes]] = defaultdict(dict)
        for source, name, content in self._db.execute(
            "SELECT source, name, content FROM attachments"
        ):
            attachments[source][name] = content
        rows = self._db.execute("SELECT name, file, text FROM sources")
        sources = {name: Source(file, text, attachments[name]) for name, file, text in rows}
        return sources.pop(_EXAM_FILE), sources

    def exam(self) -> Exam:
        return reopen_exam(*self.sources())

    def sheets(self) -> list[Sheet]:
        variants: dict[str, list[Variant]] = defaultdict(list)
        query = "SELECT sheet, problem, given, steps FROM variants ORDER BY sheet, position"
        for code, problem, given, steps in self._db.execute(query):
            results = {
                name: Result(value, low, high, tuple(order))
                for name, (value, low, high, order) in json.loads(steps).items()
            }
            variants[code].append(Variant(problem, json.loads(given), results))
        query = "SELECT code, student, name, details FROM sheets ORDER BY number"
        return [
            Sheet(
                code,
                Student(student, name, tuple(map(tuple, json.loads(details)))),
                tuple(variants[code]),
            )
            for code, student, name, details in self._db.execute(query)
        ]

    def add_sheets(self, sheets: Iterable[Sheet]) -> None:
        for sheet in sheets:
            student = sheet.student
            self._db.execute(
                "INSERT INTO sheets (code, student, name, details) VALUES (?, ?, ?, ?)",
                (sheet.code, student.id, student.name, json.dumps(student.details)),
            )
            for position, variant in enumerate(sheet.variants, start=1):
                steps = {
                    name: (each.value, each.low, each.high, each.order)
                    for name, each in variant.steps.items()
                }
                self._db.execute(
                    "INSERT INTO variants VALUES (?, ?, ?, ?, ?)",
                    (
                        sheet.code,
                        position,
                        variant.problem,
                        json.dumps(variant.given),
                        json.dumps(steps),
                    ),
                )

    def update_student(self, code: str, student: Student) -> None:
        """A new name makes the printed sheet out of date."""
        self._db.execute(
            "DELETE FROM printings WHERE sheet IN "
            "(SELECT code FROM sheets WHERE code = ? AND name != ?)",
            (code, student.name),
        )
        self._db.execute(
            "UPDATE sheets SET name = ?, details = ? WHERE code = ?",
            (student.name, json.dumps(student.details), code),
        )

    def engines(self) -> dict[str, str]:
        """The engine that printed each sheet, by its code."""
        return dict(self._db.execute("SELECT sheet, engine FROM printings"))

    def printing(self, code: str) -> Printing | None:
        query = "SELECT engine, pages, layout FROM printings WHERE sheet = ?"
        row = self._db.execute(query, (code,)).fetchone()
        return Printing(row[0], row[1], _LAYOUT.validate_json(row[2])) if row else None

    def add_printings(self, printings: Mapping[str, Printing]) -> None:
        self._db.executemany(
            "INSERT OR REPLACE INTO printings VALUES (?, ?, ?, ?)",
            (
                (code, each.engine, each.pages, _LAYOUT.dump_json(each.layout).decode())
                for code, each in printings.items()
            ),
        )

    def entries(self) -> list[Entry]:
        """Every answer ever entered, oldest first."""
        query = "SELECT sheet, position, step, text, doubt, file FROM answers ORDER BY number"
        return [
            Entry(sheet, position, step, Answer(text, doubt), file)
            for sheet, position, step, text, doubt, file in self._db.execute(query)
        ]

    def answers(self) -> dict[str, SheetAnswers]:
        """The answers that count, by sheet code."""
        answers: dict[str, dict[tuple[int, str], Answer]] = defaultdict(dict)
        for entry in self.entries():
            answers[entry.sheet][entry.position, entry.step] = entry.answer
        return dict(answers)

    def add_entries(self, entries: Iterable[Entry]) -> None:
        when, who = _now(), _user()
        self._db.executemany(
            "INSERT INTO answers VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
            (
                (*each.box, each.answer.text, each.answer.doubt, each.file, when, who)
                for each in entries
            ),
        )

    def _fact(self, name: str) -> str:
        return str(
            self._db.execute("SELECT value FROM facts WHERE name = ?", (name,)).fetchone()[0]
        )


@contextmanager
def open_record(folder: Path, write: bool = False) -> Iterator[Record]:
    with transaction(folder, write) as connection:
        yield Record(connection)


@contextmanager
def new_record(folder: Path, exam: Exam, seed: str) -> Iterator[Record]:
    facts = {
        "seed": seed,
        "tag": secrets.token_hex(3).upper(),
        "created_at": _now(),
        "created_with": importlib.metadata.version("pauta"),
    }
    with transaction(folder, create=True) as connection:
        connection.executemany("INSERT INTO facts VALUES (?, ?)", facts.items())
        for name, source in {_EXAM_FILE: exam.source, **exam.problem_sources}.items():
            connection.execute(
                "INSERT INTO sources VALUES (?, ?, ?)", (name, source.file, source.text)
            )
            connection.executemany(
                "INSERT INTO attachments VALUES (?, ?, ?)",
                ((name, *attachment) for attachment in source.attachments.items()),
            )
        yield Record(connection)


def _now() -> str:
    return datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")


def _user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""
