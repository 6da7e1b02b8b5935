"""The acts that change an exam after it is generated, and the answers and marks that they enter."""

import datetime
import functools
import getpass
import itertools
import sqlite3
import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from pauta.files.names import readable
from pauta.grader.marks import Answer, BoxId, Override, SheetAnswers

_STANDS = "act NOT IN (SELECT number FROM acts WHERE undone)"
# Answers that one statement adds. An old SQLite takes no more than 999 values.
_AT_ONCE = 200

# The kind of act, and the file of its entry, when a person puts an answer right.
CORRECTION = "correction"
MERGE = "merge"


@dataclass(frozen=True, slots=True)
class Act:
    number: int
    kind: str
    reason: str
    by: str
    # In ISO 8601, and UTC.
    at: str
    undoes: int | None
    undone: bool


class Entry(NamedTuple):
    """An answer, the box that it is for, and the file that it came in."""

    sheet: str
    position: int
    step: str
    answer: Answer
    file: str

    @property
    def box(self) -> BoxId:
        return self.sheet, self.position, self.step


class Ledger:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    def begin(
        self, kind: str, reason: str = "", by: str | None = None, undoes: int | None = None
    ) -> int:
        """A new act's number. It is by whoever is logged in, unless someone is named."""
        query = "INSERT INTO acts (kind, reason, made_by, made_at, undoes) VALUES (?, ?, ?, ?, ?)"
        row = kind, readable(reason), readable(by or _user()), now(), undoes
        number = self._db.execute(query, row).lastrowid
        assert number is not None
        return number

    def acts(self) -> list[Act]:
        rows = self._db.execute("SELECT * FROM acts ORDER BY number")
        return [
            Act(number, kind, reason, by, at, undoes, bool(undone))
            for number, kind, reason, by, at, undoes, undone in rows
        ]

    @property
    def latest(self) -> int:
        """The number of the latest act, or 0."""
        return int(self._db.execute("SELECT coalesce(max(number), 0) FROM acts").fetchone()[0])

    def add_merged(self, merge: int, brought: Iterable[int]) -> None:
        self._db.executemany("INSERT INTO merged_acts VALUES (?, ?)", ((merge, n) for n in brought))

    def merges(self) -> dict[int, list[int]]:
        """By a merge's number, the acts that it brought."""
        found = defaultdict(list)
        for merge, brought in self._db.execute("SELECT merge, brought FROM merged_acts"):
            found[merge].append(brought)
        return dict(found)

    def settle(self, new: int) -> None:
        """Works out which earlier acts stand, after a new undo or merge.

        An act is set aside by any undo of it that stands, or with every merge that brought it.
        """
        acts, merges = self.acts(), self.merges()
        undone = {act.number: act.undone for act in acts}
        undos: dict[int, list[int]] = defaultdict(list)
        brought_by: dict[int, list[int]] = defaultdict(list)
        reached = {new}
        for act in reversed(acts):
            number = act.number
            if number in reached:
                is_undone = not all(undone[undo] for undo in undos[number])
                came_with = [undone[merge] for merge in brought_by[number]]
                undone[number] = is_undone or (bool(came_with) and all(came_with))
                query = "UPDATE acts SET undone = ? WHERE number = ?"
                self._db.execute(query, (undone[number], number))
                reached.update(merges.get(number, ()), [act.undoes or 0])
            undos[act.undoes or 0].append(number)
            for brought in merges.get(number, ()):
                brought_by[brought].append(number)

    def add_entries(self, act: int, entries: Iterable[Entry]) -> None:
        for (sheet, file), own in itertools.groupby(entries, attrgetter("sheet", "file")):
            while some := list(itertools.islice(own, _AT_ONCE)):
                values = [act, sheet, file]
                for _, position, step, answer, _ in some:
                    # sqlite3 is several times slower to bind None than an empty text.
                    values += position, step, answer.text, answer.doubt or ""
                self._db.execute(_insertion(len(some)), values)

    def entries(self, sheet: str | None = None, undone_too: bool = False) -> list[Entry]:
        """The answers entered, oldest first."""
        rows = self._answer_rows("sheet, position, step, text, doubt, file", sheet, undone_too)
        shared, answer_of = sys.intern, functools.cache(Answer)
        return [
            Entry(shared(code), position, shared(step), answer_of(text, doubt), shared(file))
            for code, position, step, text, doubt, file in rows
        ]

    def entries_of_sheets_with_repeats(self, answers: Mapping[str, SheetAnswers]) -> list[Entry]:
        """Only of the sheets that have had more entries than the `answers` that count."""
        counts = self._db.execute("SELECT sheet, count(*) FROM answers GROUP BY sheet")
        codes = [code for code, count in counts if count > len(answers.get(code, ()))]
        return [entry for code in codes for entry in self.entries(code)]

    def entries_by_act(self, sheet: str | None = None) -> dict[int, list[Entry]]:
        found = defaultdict(list)
        rows = self._answer_rows("act, sheet, position, step, text, doubt, file", sheet, True)
        for act, code, position, step, text, doubt, file in rows:
            found[act].append(Entry(code, position, step, Answer(text, doubt), file))
        return found

    def answers(self, sheet: str | None = None) -> dict[str, SheetAnswers]:
        """The answers that count, by sheet code."""
        answers: dict[str, dict[tuple[int, str], Answer]] = defaultdict(dict)
        # A large class repeats a few boxes and a few thousand texts, so each is made only once.
        place_of, answer_of = functools.cache(_place), functools.cache(Answer)
        rows = self._answer_rows("sheet, position, step, text, doubt", sheet, False)
        for code, position, step, text, doubt in rows:
            answers[code][place_of(position, step)] = answer_of(text, doubt)
        return dict(answers)

    def _answer_rows(self, columns: str, sheet: str | None, undone_too: bool) -> sqlite3.Cursor:
        conditions = ["1" if undone_too else _STANDS, "1" if sheet is None else "sheet = :sheet"]
        query = f"SELECT {columns} FROM answers WHERE {' AND '.join(conditions)} ORDER BY number"
        return self._db.execute(query, {"sheet": sheet})

    def add_override(self, act: int, box: BoxId, score: float | None, answer: str) -> None:
        """No score lifts the box's override. In a merge, with the rival marks as its `answer`,
        it sends the box to review.
        """
        query = "INSERT INTO overrides VALUES (NULL, ?, ?, ?, ?, ?, ?)"
        self._db.execute(query, (act, *box, score, answer))

    def overrides(self) -> dict[BoxId, Override]:
        """Those in force."""
        query = """SELECT sheet, position, step, score, answer, reason, kind
            FROM overrides JOIN acts ON act = acts.number
            WHERE NOT undone ORDER BY overrides.number"""
        found: dict[BoxId, Override] = {}
        for sheet, position, step, score, answer, reason, kind in self._db.execute(query):
            if score is None and kind == MERGE and answer:
                found[sheet, position, step] = Override(None, answer, "", False)
            elif score is None:
                found.pop((sheet, position, step), None)
            else:
                found[sheet, position, step] = Override(score, reason, answer, kind == "confirm")
        return found

    def overrides_by_act(self) -> dict[int, list[tuple[BoxId, float | None]]]:
        found = defaultdict(list)
        query = "SELECT act, sheet, position, step, score FROM overrides ORDER BY number"
        for act, sheet, position, step, score in self._db.execute(query):
            found[act].append(((sheet, position, step), score))
        return found


def _insertion(count: int) -> str:
    """It takes the act, the sheet and the file, and then four values for each answer."""
    return f"""INSERT INTO answers
        SELECT NULL, ?, ?, column1, column2, column3, nullif(column4, ''), ?
        FROM (VALUES {", ".join(["(?, ?, ?, ?)"] * count)})"""


def _place(position: int, step: str) -> tuple[int, str]:
    return position, step


def now() -> str:
    return datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")


def _user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""
