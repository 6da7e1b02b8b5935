"""The answer page. It is scanned, so every box is placed here and no engine may move it."""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import assert_never

from pauta.documents import phrases
from pauta.documents.addressing import is_large_print
from pauta.documents.model import (
    BOTTOM_MARGIN,
    PAPER_SIZES,
    SIDE_MARGIN,
    TOP_MARGIN,
    PlacedText,
    Plate,
)
from pauta.documents.sheet.page_codes import corner_marks
from pauta.documents.sheet.qr import qr_bars
from pauta.documents.statements import (
    box_title,
    problem_number,
    problem_title,
)
from pauta.generator.variants import Sheet
from pauta.language import Message
from pauta.notation.typesetting.prose import InlineMaths, Line, Run, in_bold, line_as_maths
from pauta.notation.typesetting.quantities import unit_maths
from pauta.notation.typesetting.widths import width
from pauta.record.layout import Area, PageLayout, PlacedBox
from pauta.templates.answer_forms import (
    FreeText,
    HandMark,
    OneOf,
    OneRow,
    SeveralOf,
    TypedLine,
    ticks_of,
)
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.printer import Printer

# In millimetres.
_CODE = 21.0
_GUTTER, _TEXT_BOX = 3.0, 36.0
_CONTINUED = Message("continued")
_FURTHER_ON = Message("The boxes of problem {number} are on a later answer page.")


@dataclass(frozen=True)
class _Sizes:
    """In millimetres, or in points for type."""

    zoom: float
    columns: int
    box: float
    tick: float

    @property
    def label_points(self) -> float:
        return 8.0 * self.zoom

    @property
    def label(self) -> float:
        """The height of two lines, and a gap."""
        return 7.6 * self.zoom

    @property
    def heading(self) -> float:
        return 7.0 * self.zoom

    @property
    def for_a_name(self) -> float:
        return 9.0 * self.zoom

    def tick_width(self, caption: Line) -> float:
        return max(_millimetres(caption, self.label_points) + 3.5, 6.5 + self.tick)


_USUAL, _LARGE = _Sizes(1.0, 3, 11.0, 5.5), _Sizes(1.75, 2, 14.0, 7.0)


@dataclass
class _Page:
    texts: list[PlacedText] = field(default_factory=list)
    boxes: list[PlacedBox] = field(default_factory=list)


def printers_of(exam: Exam, sheet: Sheet) -> list[Printer]:
    """By position. They know the sheet's data, and no answer."""
    return [
        Printer(exam.problem_at(position, each.problem), exam.language, each.given, each.orders)
        for position, each in enumerate(sheet.variants, start=1)
    ]


def answer_pages(
    exam: Exam, sheet: Sheet, tag: str, printed: Sequence[PageLayout] = ()
) -> list[tuple[Plate, PageLayout]]:
    """They do not follow a shuffled sheet's order, so everyone's are like the table's columns.

    The first release split a problem between pages. Where the sheet was `printed` so, copies of it
    may be in use, and its boxes stay where they were.
    """
    pages = _flowed(exam, sheet, tag, splits=False)
    if printed and not has_same_boxes([layout for _, layout in pages], printed):
        earlier = _flowed(exam, sheet, tag, splits=True)
        return earlier if has_same_boxes([layout for _, layout in earlier], printed) else pages
    return pages


def has_same_boxes(first: Sequence[PageLayout], second: Sequence[PageLayout]) -> bool:
    """Whether a scan of one can be cut by the other."""
    one, other = ([(p.code, p.code_area, p.boxes) for p in pages] for pages in (first, second))
    return one == other


def _flowed(exam: Exam, sheet: Sheet, tag: str, splits: bool) -> list[tuple[Plate, PageLayout]]:
    sizes = _LARGE if is_large_print(exam, sheet) else _USUAL
    top = TOP_MARGIN + 27.0 * sizes.zoom + (0 if sheet.named else sizes.for_a_name)
    flow, printers = _Flow(exam, sizes, top), printers_of(exam, sheet)
    for position, printer in enumerate(printers, start=1):
        flow.add_problem(position, printer, splits)
    if len(flow.pages) > 2 and not splits:
        filled = _Flow(exam, sizes, top)
        filled.add_filling_gaps(printers)
        flow = filled if len(filled.pages) < len(flow.pages) else flow
    return [
        _finished(exam, sheet, sizes, page, f"PAUTA:{tag}:{sheet.code}:{number}")
        for number, page in enumerate(flow.pages, start=1)
    ]


@dataclass(frozen=True)
class _Cell:
    step: Step
    title: Line
    # In columns.
    start: int
    span: int


class _Flow:
    """Sets boxes left to right in rows, starting a page for a problem that does not fit."""

    def __init__(self, exam: Exam, sizes: _Sizes, top: float) -> None:
        self.exam, self.sizes, self.top = exam, sizes, top
        paper_width, paper_height = PAPER_SIZES[exam.paper]
        self.width = paper_width - 2 * SIDE_MARGIN
        self.column = (self.width + _GUTTER) / sizes.columns
        self.bottom = paper_height - BOTTOM_MARGIN
        self.shows_units = not exam.marking.units_required
        self.pages = [_Page()]
        self.y = top

    def add_filling_gaps(self, printers: Sequence[Printer]) -> None:
        """Where a problem does not fit, a later one that does goes ahead of it."""
        waiting = dict(enumerate(printers, start=1))
        while waiting:
            position = first = min(waiting)
            if not self._has_room_for(waiting[first]):
                fitting = (at for at in waiting if self._has_room_for(waiting[at], is_ahead=True))
                if (position := next(fitting, first)) != first:
                    self._add_pointer(first)
            self.add_problem(position, waiting.pop(position), splits=False)

    def _has_room_for(self, printer: Printer, is_ahead: bool = False) -> bool:
        """One that goes ahead of its turn follows a line that says so."""
        heights = self._heights(self._rows(printer))
        needed = self.sizes.heading * (1 + is_ahead) + sum(heights)
        return self.y == self.top or self.y + needed <= self.bottom

    def _add_pointer(self, position: int) -> None:
        words = (Run(_FURTHER_ON(self.exam.language, number=position), italic=True),)
        area = Area(SIDE_MARGIN, self.y, self.width, self.sizes.heading)
        self.pages[-1].texts.append(PlacedText(words, area, 9 * self.sizes.zoom, down="bottom"))
        self.y += self.sizes.heading

    def add_problem(self, position: int, printer: Printer, splits: bool) -> None:
        """One that is longer than a page starts on a fresh one, and goes on in the next."""
        rows = self._rows(printer)
        heights = self._heights(rows)
        needed = self.sizes.heading + (heights[0] if splits else sum(heights))
        if self.y + needed > self.bottom and self.y > self.top:
            self._turn_page()
        self._add_heading(position, printer, ())
        for row, height in zip(rows, heights, strict=True):
            if self.y + height > self.bottom:
                self._turn_page()
                self._add_heading(position, printer, (Run(f" ({_CONTINUED(printer.language)})"),))
            for cell in row:
                self._add_cell(position, printer, cell)
            self.y += height

    def _turn_page(self) -> None:
        self.pages.append(_Page())
        self.y = self.top

    def _heights(self, rows: Sequence[Sequence[_Cell]]) -> list[float]:
        return [self.sizes.label + self._height(row[0].step) + 1.0 for row in rows]

    def _height(self, step: Step) -> float:
        return _TEXT_BOX if isinstance(step.form, FreeText) else self.sizes.box

    def _rows(self, printer: Printer) -> list[list[_Cell]]:
        rows: list[list[_Cell]] = []
        used = self.sizes.columns
        for step in (printer.problem.steps[name] for name in printer.problem.boxes):
            title = box_title(printer, step)
            span = self._span(printer, step, title)
            if used + span > self.sizes.columns:
                rows.append([])
                used = 0
            rows[-1].append(_Cell(step, title, used, span))
            used += span
        return rows

    def _add_heading(self, position: int, printer: Printer, more: Line) -> None:
        number = problem_number(self.exam, position, printer.problem)
        title = (*in_bold(problem_title(printer, number)), *more)
        area = Area(SIDE_MARGIN, self.y, self.width, self.sizes.heading)
        points = _points_to_fit(title, 0.85 * self.width, 10 * self.sizes.zoom)
        self.pages[-1].texts.append(PlacedText(title, area, points, down="bottom"))
        self.y += self.sizes.heading

    def _add_cell(self, position: int, printer: Printer, cell: _Cell) -> None:
        left, across = SIDE_MARGIN + cell.start * self.column, cell.span * self.column - _GUTTER
        label = Area(left, self.y, across, self.sizes.label - 0.8 * self.sizes.zoom)
        points = _points_to_fit(cell.title, 1.7 * label.width, self.sizes.label_points)
        self.pages[-1].texts.append(PlacedText(cell.title, label, points, down="bottom"))
        inside = replace(label, y=self.y + self.sizes.label, height=self._height(cell.step))
        if listed := ticks_of(cell.step.form):
            self._add_ticks(position, printer, listed, inside)
        else:
            self._add_box(position, printer, cell.step, inside)

    def _span(self, printer: Printer, step: Step, title: Line) -> int:
        needed = _millimetres(title, self.sizes.label_points) / 1.7
        least = 1
        match form := step.form:
            case TypedLine():
                least = 2 if form.unknowns else 1
            case OneRow():
                pass
            case OneOf() | SeveralOf():
                captions = _captions(printer, form if isinstance(form, OneOf) else form.listed)
                needed = max(needed, sum(map(self.sizes.tick_width, captions.values())))
            case FreeText():
                least = self.sizes.columns
            case HandMark():
                pass
            case _:
                assert_never(form)
        return min(max(math.ceil((needed + _GUTTER) / self.column), least), self.sizes.columns)

    def _add_box(self, position: int, printer: Printer, step: Step, cell: Area) -> None:
        maths = unit_maths(step.unit, printer.language)
        unit: Line = (InlineMaths(maths),) if maths and self.shows_units else ()
        points, least = 9.0 * self.sizes.zoom, 13.0 * self.sizes.zoom
        beside = min(max(_millimetres(unit, points) + 1.5, least), cell.width - 30)
        if isinstance(step.form, HandMark):
            unit, beside = (
                (Run(phrases.FOR_THE_MARKER(printer.language), italic=True),),
                30.0 * self.sizes.zoom,
            )
        box = cell if isinstance(step.form, FreeText) else replace(cell, width=cell.width - beside)
        self.pages[-1].boxes.append(PlacedBox(position, step.name, None, _tidy(box)))
        if unit:
            area = replace(cell, x=box.x + box.width + 1.2, width=beside)
            self.pages[-1].texts.append(
                PlacedText(unit, area, _points_to_fit(unit, beside, points))
            )

    def _add_ticks(self, position: int, printer: Printer, form: OneOf, cell: Area) -> None:
        captions = _captions(printer, form)
        widths = [*map(self.sizes.tick_width, captions.values())]
        squeeze = min(cell.width / sum(widths), 1.0)
        x, side = cell.x, self.sizes.tick
        for (key, caption), room in zip(captions.items(), widths, strict=True):
            room *= squeeze
            tick = Area(x + (room - side) / 2, cell.y, side, side)
            self.pages[-1].boxes.append(PlacedBox(position, form.name, key, _tidy(tick)))
            under = Area(x, cell.y + side + 1.0, room, self.sizes.box - side)
            points = self.sizes.label_points * max(squeeze, 0.7)
            self.pages[-1].texts.append(PlacedText(caption, under, points, "center", "top"))
            x += room


def _captions(printer: Printer, form: OneOf) -> dict[str, Line]:
    """By key, in the order that this sheet prints them."""
    options = form.lettered(printer.orders.get(form.name, ()))
    return {
        each.key: (Run(letter),) if letter else printer.line(each.label) for letter, each in options
    }


@functools.lru_cache(maxsize=4096)  # A class's answer pages have the same labels.
def _millimetres(line: Line, points: float) -> float:
    return width(line_as_maths(line)) * points * 25.4 / 72


def _points_to_fit(line: Line, room: float, points: float) -> float:
    return round(points * min(room / max(_millimetres(line, points), 1.0), 1.0), 1)


@functools.lru_cache(maxsize=4096)
def _tidy(area: Area) -> Area:
    return Area(*(round(length, 2) for length in (area.x, area.y, area.width, area.height)))


def _finished(
    exam: Exam, sheet: Sheet, sizes: _Sizes, page: _Page, code: str
) -> tuple[Plate, PageLayout]:
    paper_width, paper_height = PAPER_SIZES[exam.paper]
    corners = corner_marks((paper_width, paper_height))
    code_area = _tidy(Area(paper_width - SIDE_MARGIN - _CODE, TOP_MARGIN + 1, _CODE, _CODE))
    top = _top_block(exam, sheet, sizes, code_area.x - SIDE_MARGIN - 6)
    boxes = (*top.boxes, *page.boxes)
    solids = (*corners, *qr_bars(code, code_area))
    plate = Plate(tuple(box.area for box in boxes), solids, (*top.texts, *page.texts))
    return plate, PageLayout(
        paper_width, paper_height, code, code_area, corners, boxes, True, sizes.zoom
    )


def _top_block(exam: Exam, sheet: Sheet, sizes: _Sizes, room: float) -> _Page:
    def strip(down: float, height: float) -> Area:
        return Area(SIDE_MARGIN, TOP_MARGIN + down * zoom, room, height * zoom)

    language, student, zoom = exam.language, sheet.student, sizes.zoom
    title = (Run(phrases.ANSWER_PAGE(language), bold=True), Run(f" · {exam.title}"))
    top = _Page([PlacedText(title, strip(0, 8), _points_to_fit(title, 0.95 * room, 13 * zoom))])
    if sheet.named:
        who = (Run(student.name), Run(" · " if student.name else ""), Run(student.id))
        top.texts.append(PlacedText(who, strip(8, 7), _points_to_fit(who, room, 11 * zoom)))
    else:
        label = (Run(phrases.NAME_AND_ID(language)),)
        top.texts.append(PlacedText(label, strip(8, 3.4), sizes.label_points, down="bottom"))
        top.boxes.append(PlacedBox(0, "name", None, _tidy(strip(12.2, _USUAL.box))))
    how = phrases.HOW_TO_ANSWER_WITH_UNITS if exam.marking.units_required else phrases.HOW_TO_ANSWER
    under = strip(15.5 + (0 if sheet.named else _USUAL.for_a_name), 9)
    # Large type needs the room under the code.
    under = replace(under, width=room + _CODE) if sizes is _LARGE else under
    has_ticks = any(isinstance(step.form, SeveralOf) for step in sheet.boxes(exam).values())
    text = f"{how(language)} {(phrases.CROSS_ANY if has_ticks else phrases.CROSS_ONE)(language)}"
    top.texts.append(PlacedText((Run(text, italic=True),), under, sizes.label_points))
    return top
