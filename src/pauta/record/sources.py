"""The record's copies of the exam file and the problem files, with their tables and pictures."""

import sqlite3
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from pauta.editions import edition
from pauta.templates.exam import Exam
from pauta.templates.problem import Source

_EXAM_FILE = ""


class StoredSources(NamedTuple):
    # Of the rules that they are read by.
    edition: int
    exam: Source
    # By their names in the exam file.
    problems: Mapping[str, Source]


def read_sources(db: sqlite3.Connection) -> StoredSources:
    attachments: dict[str, dict[str, bytes]] = defaultdict(dict)
    for source, name, content in db.execute("SELECT source, name, content FROM attachments"):
        attachments[source][name] = content
    rows = db.execute("SELECT name, file, text FROM sources")
    sources = {name: Source(file, text, attachments[name]) for name, file, text in rows}
    facts = dict(db.execute("SELECT name, value FROM facts"))
    return StoredSources(int(facts["edition"]), sources.pop(_EXAM_FILE), sources)


def add_sources(db: sqlite3.Connection, exam: Exam) -> None:
    db.execute("INSERT OR REPLACE INTO facts VALUES ('edition', ?)", (edition(),))
    for name, source in {_EXAM_FILE: exam.source, **exam.problem_sources}.items():
        db.execute("INSERT INTO sources VALUES (?, ?, ?)", (name, source.file, source.text))
        db.executemany(
            "INSERT INTO attachments VALUES (?, ?, ?)",
            ((name, *attachment) for attachment in source.attachments.items()),
        )
