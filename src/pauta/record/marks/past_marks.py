"""Every mark that a sheet has had, and which exported files hold earlier ones."""

import json
import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from pydantic_core import to_json

from pauta.grader.marks import StudentMark, Verdict


@dataclass(frozen=True, slots=True)
class PastMark:
    # The latest act when the sheet was marked.
    as_of: int
    score: float
    max: float
    grade: float | None
    # The verdict and the score of each box, by names like "1.M_a". An absent student has none.
    steps: Mapping[str, tuple[Verdict, float | None]]


def keep_marks(
    db: sqlite3.Connection, as_of: int, marks: Iterable[tuple[str, StudentMark]]
) -> None:
    """Adds, by sheet code, those that differ from the last kept and are not older."""
    query = "SELECT as_of, marks FROM marks WHERE sheet = ? ORDER BY number DESC LIMIT 1"
    for code, mark in marks:
        last, text = db.execute(query, (code,)).fetchone(), _encoded(mark)
        if (last[0] <= as_of and _differ(last[1], text)) if last else not mark.absent:
            db.execute("INSERT INTO marks VALUES (NULL, ?, ?, ?)", (as_of, code, text))


def _encoded(mark: StudentMark) -> str:
    problems = [
        {name: (step.verdict, step.score) for name, step in problem.steps.items()}
        for problem in (() if mark.absent else mark.problems)
    ]
    return to_json([mark.score, mark.max, mark.grade, problems]).decode()


def _differ(kept: str, new: str) -> bool:
    """Two writers of JSON may spell one number or name differently."""
    return kept != new and json.loads(kept) != json.loads(new)


def past_marks(db: sqlite3.Connection, sheet: str) -> list[PastMark]:
    """Oldest first."""
    found = []
    query = "SELECT as_of, marks FROM marks WHERE sheet = ? ORDER BY number"
    for as_of, text in db.execute(query, (sheet,)):
        score, most, grade, problems = json.loads(text)
        steps = {
            f"{position}.{name}": (verdict, points)
            for position, problem in enumerate(problems, start=1)
            for name, (verdict, points) in problem.items()
        }
        found.append(PastMark(as_of, score, most, grade, steps))
    return found


def keep_export(db: sqlite3.Connection, file: str, as_of: int, of_key: bool) -> None:
    db.execute("INSERT OR REPLACE INTO exports VALUES (?, ?, ?)", (file, as_of, of_key))


def stale_exports(db: sqlite3.Connection) -> list[str]:
    """The files written before the latest change of a mark, its notes or whose it is.

    Those that hold the key go stale only with it. An undo or a merge has the kinds of its acts.
    """
    query = """WITH RECURSIVE changes (number, kind) AS (
            SELECT number, kind FROM acts WHERE kind IN
                ('rekey', 'replace', 'binding', 'remark', 'student', 'note', 'annotation', 'script')
            UNION SELECT later, kind FROM changes JOIN (
                SELECT number AS later, undoes AS earlier FROM acts
                UNION ALL SELECT merge, brought FROM merged_acts) ON earlier = number)
        SELECT file FROM exports WHERE CASE WHEN of_key
            THEN as_of < (SELECT max(number) FROM changes WHERE kind IN ('rekey', 'replace'))
            ELSE as_of < (SELECT max(number) FROM changes WHERE kind != 'rekey'
                          AND (kind != 'script' OR file LIKE 'feedback%'))
                 OR as_of < (SELECT max(as_of) FROM marks) END
        ORDER BY file"""
    return [file for (file,) in db.execute(query)]
