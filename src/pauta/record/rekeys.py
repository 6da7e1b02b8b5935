"""The changes made to the key after the exam, and the keys that they add up to."""

import functools
import sqlite3
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pauta.banks.shelf import reopen_exam
from pauta.grader.keys import Key, Keys, Void
from pauta.templates.editing import with_step_field
from pauta.templates.exam import Exam
from pauta.templates.problem import Source

Kind = Literal["formula", "also", "tolerance", "reading", "file", "given", "void"]

_Content = tuple[str, str, str, tuple[tuple[str, bytes], ...]]


@dataclass(frozen=True, slots=True)
class Rekey:
    position: int
    problem: str
    kind: Kind
    # The step, or the given, that it changes.
    name: str
    value: str
    # A student who does better without this change is marked without it.
    keeps_earlier: bool
    reason: str = ""
    act: int = 0

    @property
    def is_edit(self) -> bool:
        """An edit changes the problem's source, wherever the exam uses that."""
        return self.kind not in ("given", "void")


def add_rekey(db: sqlite3.Connection, rekey: Rekey) -> None:
    row = (rekey.position, rekey.problem, rekey.kind, rekey.name, rekey.value, rekey.keeps_earlier)
    db.execute("INSERT INTO rekeys VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)", (rekey.act, *row))


def read_rekeys(db: sqlite3.Connection, undone_too: bool = False) -> list[Rekey]:
    query = """SELECT position, problem, rekeys.kind, name, value, keeps_earlier, reason, act
        FROM rekeys JOIN acts ON act = acts.number WHERE ? OR NOT undone ORDER BY rekeys.number"""
    rows = db.execute(query, (undone_too,))
    return [
        Rekey(position, problem, kind, name, value, bool(keeps), reason, act)
        for position, problem, kind, name, value, keeps, reason, act in rows
    ]


class Rekeyed:
    """An exam's sources, with some rekeys."""

    def __init__(
        self, source: Source, problems: Mapping[str, Source], rekeys: Sequence[Rekey]
    ) -> None:
        self._source, self._problems, self._rekeys = source, problems, rekeys
        self._edited = functools.cache(self._compile)

    @property
    def exam(self) -> Exam:
        return self._edited(tuple(each for each in self._rekeys if each.is_edit))

    def keys(self, touched: Sequence[Rekey]) -> Keys:
        """Those of each problem that was ever rekeyed: one drawn meanwhile must be solved again."""
        found = {}
        for position, problems in enumerate(self._edited(()).positions if touched else (), start=1):
            for problem in problems:
                if any(self._changes(each, position, problem.id) for each in touched):
                    found[position, problem.id] = self._keys_of(position, problem.id)
        return found

    def _keys_of(self, position: int, problem: str) -> tuple[Key, ...]:
        acts: dict[int, list[Rekey]] = {}
        for each in self._rekeys:
            if self._changes(each, position, problem):
                acts.setdefault(each.act, []).append(each)
        histories: list[tuple[Rekey, ...]] = [()]
        for rekeys in acts.values():
            earlier = histories if rekeys[0].keeps_earlier else []
            histories = [(*history, *rekeys) for history in histories] + earlier
        return tuple(self._key(position, problem, history) for history in histories)

    def _key(self, position: int, problem: str, history: tuple[Rekey, ...]) -> Key:
        exam = self._edited(tuple(each for each in history if each.is_edit))
        return Key(
            exam.problem_at(position, problem),
            {each.name: each.value for each in history if each.kind == "given"},
            {
                each.name: Void(each.value == "full", each.reason)
                for each in history
                if each.kind == "void"
            },
        )

    def _changes(self, rekey: Rekey, position: int, problem: str) -> bool:
        if not rekey.is_edit:
            return (rekey.position, rekey.problem) == (position, problem)
        return self._file(rekey.position, rekey.problem) == self._file(position, problem)

    def _file(self, position: int, problem: str) -> str:
        return self._edited(()).problem_at(position, problem).source.file

    def _compile(self, edits: tuple[Rekey, ...]) -> Exam:
        problems = dict(self._problems)
        for edit in edits:
            file = self._file(edit.position, edit.problem)
            for name, source in problems.items():
                if source.file == file:
                    problems[name] = replace(source, text=_edited_text(source.text, edit))
        return reopen_exam(self._source, problems)


def rekeyed(source: Source, problems: Mapping[str, Source], rekeys: Sequence[Rekey]) -> Rekeyed:
    """Compiling an exam is slow, and a server asks for the same one at every request."""
    contents = tuple(
        (name, each.file, each.text, tuple(each.attachments.items()))
        for name, each in [("", source), *problems.items()]
    )
    return _remembered(contents, tuple(rekeys))


@functools.lru_cache(maxsize=8)
def _remembered(contents: tuple[_Content, ...], rekeys: tuple[Rekey, ...]) -> Rekeyed:
    sources = {name: Source(file, text, dict(files)) for name, file, text, files in contents}
    return Rekeyed(sources.pop(""), sources, rekeys)


def _edited_text(text: str, edit: Rekey) -> str:
    if edit.kind == "file":
        return edit.value
    return with_step_field(text, edit.name, edit.kind, edit.value)
