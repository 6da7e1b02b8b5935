"""The changes made to the key after the exam, and the keys that they add up to."""

import functools
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pauta.banks.loader import reopen_exam
from pauta.editions import reading_stored
from pauta.grader.keys import Key, Keys, Void
from pauta.record.keys.edits import with_edit
from pauta.record.keys.kept_values import KeepingKey, redefined_steps
from pauta.record.keys.solutions import StoredKey, StoredSolutions
from pauta.record.sources import StoredSources
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem, Source

RekeyKind = Literal[
    "formula", "also", "tolerance", "reading", "right", "when", "file", "given", "void"
]

# The edition, and for each source its name in the exam file, its file, text and attachments.
_Sources = tuple[int, tuple[tuple[str, str, str, tuple[tuple[str, bytes], ...]], ...]]


@dataclass(frozen=True, slots=True)
class Rekey:
    position: int
    problem: str
    kind: RekeyKind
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


def standing_rekeys(db: sqlite3.Connection) -> tuple[int, ...]:
    """The numbers of their acts."""
    return tuple(dict.fromkeys(rekey.act for rekey in read_rekeys(db)))


class Rekeyed:
    """An exam's sources, with some rekeys."""

    def __init__(self, stored: StoredSources, rekeys: Sequence[Rekey]) -> None:
        sources = tuple(
            (name, source.file, source.text, tuple(source.attachments.items()))
            for name, source in [("", stored.exam), *stored.problems.items()]
        )
        self._sources, self._rekeys = (stored.edition, sources), rekeys

    @property
    def exam(self) -> Exam:
        return self._with(self._rekeys)

    def keys(self, ever_made: Sequence[Rekey], stored: StoredSolutions) -> Keys:
        """Undone rekeys count too, since a variant drawn meanwhile must be solved again."""
        found = {}
        for position, problems in enumerate(self._with(()).positions, start=1):
            for problem in problems:
                if own := [rekey for rekey in ever_made if self._changes(rekey, position, problem)]:
                    edited = self._edited_steps(position, problem, own)
                    found[position, problem.id] = tuple(
                        self._key(position, problem, history, edited, stored)
                        for history in self._histories(position, problem)
                    )
        return found

    def _histories(self, position: int, problem: Problem) -> list[tuple[Rekey, ...]]:
        """All its rekeys, and then each choice of them that a student may be marked by."""
        acts: dict[int, list[Rekey]] = {}
        for rekey in self._rekeys:
            if self._changes(rekey, position, problem):
                acts.setdefault(rekey.act, []).append(rekey)
        histories: list[tuple[Rekey, ...]] = [()]
        for rekeys in acts.values():
            earlier = histories if rekeys[0].keeps_earlier else []
            histories = [(*history, *rekeys) for history in histories] + earlier
        return histories

    def _key(
        self,
        position: int,
        problem: Problem,
        history: Sequence[Rekey],
        edited: frozenset[str],
        stored: StoredSolutions,
    ) -> Key:
        given = {rekey.name: rekey.value for rekey in history if rekey.kind == "given"}
        voids = {
            rekey.name: Void(rekey.value == "full", rekey.reason)
            for rekey in history
            if rekey.kind == "void"
        }
        corrected = self._with(history).problem_at(position, problem.id)
        acts = " ".join(dict.fromkeys(str(rekey.act) for rekey in history))
        solutions = stored.get((position, problem.id, acts), {})
        solver = KeepingKey(corrected, given, voids, edited)
        return StoredKey(corrected, given, voids, acts, solutions, solver, self._sources[0])

    def _edited_steps(
        self, position: int, problem: Problem, rekeys: Sequence[Rekey]
    ) -> frozenset[str]:
        edited = {rekey.name for rekey in rekeys if rekey.kind in ("formula", "right", "when")}
        for rekey in rekeys:
            if rekey.kind == "file":
                corrected = self._with([rekey]).problem_at(position, problem.id)
                edited |= redefined_steps(problem, corrected)
        return frozenset(edited)

    def _changes(self, rekey: Rekey, position: int, problem: Problem) -> bool:
        if rekey.is_edit:
            return _problem_of(rekey, self._sources).source.file == problem.source.file
        return (rekey.position, rekey.problem) == (position, problem.id)

    def _with(self, rekeys: Sequence[Rekey]) -> Exam:
        return _compiled(self._sources, tuple(rekey for rekey in rekeys if rekey.is_edit))


@functools.lru_cache(maxsize=64)
def _compiled(sources: _Sources, edits: tuple[Rekey, ...]) -> Exam:
    """Compiling an exam is slow, and a server asks for the same one at every request."""
    edition, stored = sources
    problems = {name: Source(file, text, dict(files)) for name, file, text, files in stored}
    exam = problems.pop("")
    texts: dict[str, str] = {}
    latest_file: dict[str, tuple[Rekey, ...]] = {}
    for edit in edits:
        printed = _problem_of(edit, sources).source
        file = printed.file
        if edit.kind == "file":
            texts[file], latest_file[file] = edit.value, (edit,)
        # The step may have come with a corrected file that this key does without.
        elif edit.name in _problem_of(edit, sources, latest_file.get(file, ())).steps:
            text = texts.get(file, printed.text)
            with reading_stored(edition):
                texts[file] = with_edit(text, edit.name, edit.kind, edit.value)
    for name, source in problems.items():
        problems[name] = replace(source, text=texts.get(source.file, source.text))
    with reading_stored(edition):
        return reopen_exam(exam, problems)


def _problem_of(rekey: Rekey, sources: _Sources, edits: tuple[Rekey, ...] = ()) -> Problem:
    return _compiled(sources, edits).problem_at(rekey.position, rekey.problem)
