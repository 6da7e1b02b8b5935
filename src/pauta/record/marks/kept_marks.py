"""The marks that the grader gave each sheet, kept with all that it gave them from."""

import sqlite3
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeVar

from pydantic import TypeAdapter
from pydantic_core import from_json, to_json

from pauta.grader.marks import Answer, BoxId, Doubt, Override, SheetAnswers, Verdict
from pauta.record.keys.rekeys import standing_rekeys
from pauta.record.ledger import Ledger
from pauta.record.scanned import confident_readings, read_boxes
from pauta.record.seating import Sittings
from pauta.record.storage.faults import damaged
from pauta.translation import tr

REMARK = "remark"
# A box's verdict, score, diagnosis, message, answer and suggested score, before any override or
# void. Format 1 kept only the verdict and the score, after them.
KeptStep = (
    tuple[Verdict, float | None, str | None, str, str, float | None] | tuple[Verdict, float | None]
)
# Which of its accepted keys counted, which format 1 did not keep; and each box's mark.
KeptProblem = tuple[int | None, dict[str, KeptStep]]
_Decoded = TypeVar("_Decoded")
_MARKS = TypeAdapter(list[KeptProblem])
_INPUTS = TypeAdapter(
    tuple[
        tuple[int, ...],
        dict[int, str],
        list[tuple[tuple[int, str], str, Doubt | None]],
        list[tuple[tuple[int, str], str]] | None,
        list[tuple[tuple[int, str], float | None, str, bool]],
    ]
)


@dataclass(frozen=True, slots=True)
class SheetInputs:
    """All that one sheet's marks follow from, but for the rules of marking."""

    # The acts of the rekeys that stand.
    rekeys: tuple[int, ...]
    # By position, the sheet whose variant was answered, after a quiz or a swap.
    sources: Mapping[int, str]
    answers: SheetAnswers
    # The recogniser's confident readings. None unless the sheet was scanned.
    readings: Mapping[tuple[int, str], str] | None
    overrides: Mapping[tuple[int, str], Override]

    def encoded(self) -> str:
        answers = [(box, answer.text, answer.doubt) for box, answer in self.answers.items()]
        readings = None if self.readings is None else sorted(self.readings.items())
        overrides = [
            (box, override.score, override.answer, override.is_confirmation)
            for box, override in self.overrides.items()
        ]
        parts = self.rekeys, self.sources, sorted(answers), readings, sorted(overrides)
        return to_json(parts).decode()


class KeptMarks(NamedTuple):
    """One sheet's, in JSON. They are seldom decoded, since most are what the grader still gives."""

    sheet: str
    remark: int
    inputs: str
    marks: str

    def problems(self) -> list[KeptProblem]:
        return _decoded(_MARKS, self.marks)

    def sheet_inputs(self) -> SheetInputs:
        rekeys, sources, answers, readings, overrides = _decoded(_INPUTS, self.inputs)
        return SheetInputs(
            rekeys,
            sources,
            {box: Answer(text, doubt) for box, text, doubt in answers},
            None if readings is None else dict(readings),
            {box: Override(score, "", text, confirms) for box, score, text, confirms in overrides},
        )


def _decoded(shape: TypeAdapter[_Decoded], text: str) -> _Decoded:
    try:
        return shape.validate_json(text)
    except ValueError:
        raise damaged(Path("exam.sqlite"), tr("an entry in it cannot be read")) from None


def read_inputs(
    db: sqlite3.Connection,
    only: Collection[str] | None,
    answers: Mapping[str, SheetAnswers] | None = None,
    in_force: Mapping[BoxId, Override] | None = None,
) -> dict[str, SheetInputs]:
    """By code, of the sheets that have anything to mark. A caller may have the `answers`.

    The overrides `in_force` take the place of the ledger's.
    """
    ledger, codes = Ledger(db), [None] if only is None else only
    if answers is None:
        answers = {code: own for sheet in codes for code, own in ledger.answers(sheet).items()}
    readings = confident_readings(box for code in codes for box in read_boxes(db, code))
    sources: dict[str, dict[int, str]] = defaultdict(dict)
    for (code, position), source in sorted(Sittings(db).sources().items()):
        sources[code][position] = source
    overrides: dict[str, dict[tuple[int, str], Override]] = defaultdict(dict)
    in_force = ledger.overrides() if in_force is None else in_force
    for (code, position, step), override in in_force.items():
        if only is None or code in only:
            overrides[code][position, step] = override
    rekeys = standing_rekeys(db)
    return {
        code: SheetInputs(
            rekeys, sources[code], answers.get(code, {}), readings.get(code), overrides[code]
        )
        for code in {**answers, **readings, **overrides}
    }


def latest_remark(db: sqlite3.Connection) -> int:
    query = "SELECT coalesce(max(number), 0) FROM acts WHERE kind = ? AND NOT undone"
    return int(db.execute(query, (REMARK,)).fetchone()[0])


def read_kept(db: sqlite3.Connection, only: Collection[str] | None) -> dict[str, list[KeptMarks]]:
    """By code, latest first, those given since the remark that stands.

    A sheet that was first marked under a remark which is now undone keeps those marks.
    """
    query = f"""SELECT sheet, remark, inputs, marks FROM kept_marks
        WHERE remark >= :remark {"" if only is None else "AND sheet = :code"}"""
    remark, found = latest_remark(db), defaultdict(list)
    for code in [None] if only is None else only:
        for row in db.execute(f"{query} ORDER BY number DESC", {"remark": remark, "code": code}):
            found[row[0]].append(KeptMarks(*row))
    return {
        code: [kept for kept in rows if kept.remark == remark] or rows
        for code, rows in found.items()
    }


def add_kept(db: sqlite3.Connection, rows: Collection[KeptMarks]) -> None:
    query = "DELETE FROM kept_marks WHERE sheet = ? AND remark = ? AND inputs = ?"
    db.executemany(query, (kept[:3] for kept in rows))
    db.executemany("INSERT INTO kept_marks VALUES (NULL, ?, ?, ?, ?)", rows)


def keep_marks_of_format_1(db: sqlite3.Connection) -> None:
    """It has each sheet's last marks, but not their inputs: those are the acts made by then."""
    # A row was added only if a mark moved. The other three show that the sheet was marked again.
    query = """SELECT sheet, marks, max(
            as_of,
            (SELECT coalesce(max(as_of), 0) FROM exports WHERE file NOT LIKE 'feedback%'),
            (SELECT coalesce(max(number), 0) FROM acts WHERE kind IN ('rekey', 'undo')),
            (SELECT coalesce(max(number), 0) FROM acts WHERE number IN (
                SELECT act FROM overrides WHERE sheet = marks.sheet UNION
                SELECT act FROM answers WHERE sheet = marks.sheet AND file = 'correction')))
        FROM marks WHERE number IN (SELECT max(number) FROM marks GROUP BY sheet)"""
    marked_at: dict[int, dict[str, str]] = defaultdict(dict)
    for code, marks, as_of in db.execute(query).fetchall():
        if problems := from_json(marks)[-1]:
            marked_at[as_of][code] = to_json([(None, steps) for steps in problems]).decode()
    for as_of, sheets in marked_at.items():
        db.execute("SAVEPOINT earlier")
        db.execute("UPDATE acts SET undone = 1 WHERE number > ?", (as_of,))
        inputs = read_inputs(db, sheets)
        # Not translated: it is SQL.
        db.execute("ROLLBACK TO earlier")
        db.execute("RELEASE earlier")
        add_kept(
            db, [KeptMarks(code, 0, own.encoded(), sheets[code]) for code, own in inputs.items()]
        )
