"""The scanned pages that a record keeps, and the picture of each box on them."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from pauta.grader.marks import BoxId

if TYPE_CHECKING:
    from pauta.record.store import Record

Fault = Literal[
    "blank",
    "not-an-answer-page",
    "other-exam",
    "replaced",
    "unidentified",
    "crooked",
    "repeated",
    "set-aside",
]
# How a box looks with no model. Only the first two settle its answer.
Look = Literal["empty", "ticked", "written", "faint", "double", "scribbled", "beside", "unclear"]
# A sheet's own page; one whose code may be that of a page underneath; a page with no sheet's code;
# or a photograph that the student sent.
WorkingKind = Literal["printed", "doubtful", "extra", "photograph"]
# Why a reading is left to a person.
ReadingDoubt = Literal["unsure", "crossed-out", "runs-out", "point-or-sign", "separator"]
# The position and the step of an unnamed sheet's box for the student's name.
NAME_BOX = (0, "name")


@dataclass(frozen=True, slots=True)
class Cutting:
    position: int
    step: str
    look: Look
    # The key of the option that seems to be chosen, if any.
    option: str
    # A PNG. There is none if the page could not be straightened.
    picture: bytes | None


class PartStart(NamedTuple):
    position: int
    # From 1, or 0 for the problem's statement.
    part: int
    # As a share of the page's height.
    top: float


@dataclass(frozen=True, slots=True)
class WorkingPage:
    """Any page of a script but an answer page."""

    kind: WorkingKind
    # A WebP.
    picture: bytes
    sheet: str | None = None
    printed_number: int | None = None
    starts: tuple[PartStart, ...] = ()


@dataclass(frozen=True, slots=True)
class Sighting:
    """What a page was seen to be."""

    fault: Fault | None
    sheet: str | None = None
    # Which of the sheet's answer pages it is, from 1.
    leaf: int | None = None
    # A JPEG or a WebP.
    picture: bytes | None = None
    cuttings: tuple[Cutting, ...] = ()
    # What is kept of a page that is not an answer page.
    working: WorkingPage | None = None

    @property
    def is_untouched(self) -> bool:
        """It is an answer page with nothing written on it."""
        return bool(self.cuttings) and all(cutting.look == "empty" for cutting in self.cuttings)


@dataclass(frozen=True, slots=True)
class PageOrigin:
    """Where a page came from: its file's digest, its number there, and its part of that picture."""

    digest: str
    page: int
    part: int
    file: str

    @property
    def key(self) -> tuple[str, int, int]:
        """It is the same under any name of the file, and in any copy of the record."""
        return self.digest, self.page, self.part


@dataclass(frozen=True, slots=True)
class KeptPage:
    number: int
    origin: PageOrigin
    fault: Fault | None
    sheet: str | None
    leaf: int | None


@dataclass(frozen=True, slots=True)
class KeptBox:
    number: int
    page: int
    box: BoxId
    look: Look
    option: str
    reading: str | None
    confident: bool
    has_picture: bool
    # Its page repeats one that was scanned before.
    is_repeat: bool

    @property
    def lacks_reading(self) -> bool:
        return self.look in ("written", "beside") and self.reading is None


@dataclass(frozen=True, slots=True)
class MachineReading:
    text: str
    likelihood: float
    doubt: ReadingDoubt | None
    # The next likeliest texts.
    others: tuple[str, ...] = ()


class Scanned:
    def __init__(self, record: "Record") -> None:
        self._db = record.db

    def pages(self, sheet: str | None = None) -> list[KeptPage]:
        query = """SELECT number, digest, page, part, file, fault, sheet, leaf FROM current_pages
            WHERE :sheet IS NULL OR sheet = :sheet ORDER BY number"""
        return [
            KeptPage(row[0], PageOrigin(*row[1:5]), *row[5:])
            for row in self._db.execute(query, {"sheet": sheet})
        ]

    def add_page(self, act: int, origin: PageOrigin, seen: Sighting) -> None:
        source = (origin.digest, origin.page, origin.part, origin.file)
        page = self._db.execute(
            "INSERT INTO scanned_pages VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            (act, *source, seen.fault, seen.sheet, seen.leaf, seen.picture),
        ).lastrowid
        self._db.executemany(
            """INSERT INTO scanned_boxes (page, position, step, look, option, picture)
                VALUES (?, ?, ?, ?, ?, ?)""",
            (
                (page, cut.position, cut.step, cut.look, cut.option, cut.picture)
                for cut in seen.cuttings
            ),
        )

    def boxes(self, sheet: str | None = None) -> list[KeptBox]:
        return read_boxes(self._db, sheet)

    def boxes_ever_shown(self, origin: PageOrigin) -> list[BoxId]:
        """Those of every sheet that this page has counted for, even if that was undone."""
        query = """SELECT DISTINCT sheet, position, step
            FROM scanned_pages p JOIN scanned_boxes b ON b.page = p.number
            WHERE digest = ? AND p.page = ? AND part = ? AND fault IS NULL"""
        return self._db.execute(query, (origin.digest, origin.page, origin.part)).fetchall()

    def cuttings(self, page: int) -> tuple[Cutting, ...]:
        query = "SELECT position, step, look, option, picture FROM scanned_boxes WHERE page = ?"
        return tuple(Cutting(*row) for row in self._db.execute(query, (page,)))

    def page_picture(self, number: int) -> bytes | None:
        return self._picture("scanned_pages", number)

    def box_picture(self, number: int) -> bytes | None:
        return self._picture("scanned_boxes", number)

    def _picture(self, table: str, number: int) -> bytes | None:
        row = self._db.execute(
            f"SELECT picture FROM {table} WHERE number = ?", (number,)
        ).fetchone()
        return row[0] if row else None

    def readings(self) -> dict[int, MachineReading]:
        """By a box's number."""
        query = """SELECT number, reading, likelihood, doubt, other_readings FROM scanned_boxes
            WHERE reading IS NOT NULL"""
        return {
            number: MachineReading(text, likelihood, doubt, tuple(others.splitlines()))
            for number, text, likelihood, doubt, others in self._db.execute(query)
        }

    def add_readings(self, readings: Mapping[int, MachineReading]) -> None:
        query = """UPDATE scanned_boxes
            SET reading = ?, confident = ?, likelihood = ?, doubt = ?, other_readings = ?
            WHERE number = ?"""
        rows = (
            (read.text, not read.doubt, read.likelihood, read.doubt, "\n".join(read.others), box)
            for box, read in readings.items()
        )
        self._db.executemany(query, rows)

    def audits(self) -> dict[int, bool]:
        """By a box's number, whether the person agreed with the machine."""
        rows = self._db.execute("SELECT box, agreed FROM audits WHERE act IN standing")
        return {box: bool(agreed) for box, agreed in rows}

    def add_audit(self, act: int, box: int, agreed: bool) -> None:
        self._db.execute("INSERT INTO audits VALUES (?, ?, ?)", (act, box, agreed))


def read_boxes(db: sqlite3.Connection, sheet: str | None) -> list[KeptBox]:
    """Those of the pages that count, and of their repeats."""
    query = """SELECT b.number, p.number, sheet, position, step, look, option, reading,
            confident, length(b.picture), fault
        FROM current_pages p JOIN scanned_boxes b ON b.page = p.number
        WHERE :sheet IS NULL OR sheet = :sheet ORDER BY b.number"""
    return [
        KeptBox(row[0], row[1], row[2:5], row[5], row[6], row[7], *map(bool, row[8:]))
        for row in db.execute(query, {"sheet": sheet})
    ]


def confident_readings(boxes: Iterable[KeptBox]) -> dict[str, dict[tuple[int, str], str]]:
    """For every scanned sheet. A second scan that says otherwise leaves the box to a person."""
    copies: dict[BoxId, list[KeptBox]] = defaultdict(list)
    for copy in boxes:
        copies[copy.box].append(copy)
    readings: dict[str, dict[tuple[int, str], str]] = {code: {} for code, _, _ in copies}
    for (code, position, step), seen in copies.items():
        first = next((copy for copy in seen if not copy.is_repeat), None)
        is_written = all(copy.look == "written" for copy in seen)
        agree = len({copy.reading for copy in seen if copy.confident}) == 1
        if first and first.confident and first.reading and is_written and agree:
            readings[code][position, step] = first.reading
    return readings
