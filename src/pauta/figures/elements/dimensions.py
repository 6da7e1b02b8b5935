"""Dimensions of lengths and angles."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from pauta.figures.canvas import AROUND, Canvas, around, beside, callouts, outwards
from pauta.figures.element import (
    DIMENSIONS,
    LEVEL,
    NO_CAPTION,
    ORIGIN,
    SIDES,
    Between,
    Caption,
    Element,
    Length,
    Location,
    Position,
    Side,
    Turn,
    position,
)
from pauta.figures.geometry import Frame, arc, between, heading, spanning, towards
from pauta.figures.placing import Spot
from pauta.figures.shapes import Point, label_size
from pauta.notation.typesetting.maths import Maths

_ROW = 6.0


@dataclass(frozen=True)
class MeasureLine(Between):
    """A dimension line between any two points, drawn right where they are."""

    def draw(self, canvas: Canvas) -> None:
        _measure(canvas, canvas.paper(self.from_), canvas.paper(self.to), self.label)


def _measure(canvas: Canvas, start: Point, end: Point, label: Caption) -> None:
    canvas.line(start, end)
    across = math.atan2(end[1] - start[1], end[0] - start[0]) + math.pi / 2
    for tail, tip in ((start, end), (end, start)):
        canvas.arrowhead(tail, tip, 1.7)
        canvas.line(towards(tip, across, 1.2), towards(tip, across, -1.2))
    middle = between(start, end, 0.5)
    canvas.label(label, beside(label, middle, AROUND) + callouts(label, middle, middle[1], (1, -1)))


@dataclass(frozen=True)
class CrossSection(Element):
    """A rectangular section, or with no `depth` a round one, drawn enlarged."""

    at: Position
    width: Length
    depth: Length | None = None
    width_label: Caption = NO_CAPTION
    depth_label: Caption = NO_CAPTION
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [self.at]

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.paper(self.at)
        depth = self.width if self.depth is None else self.depth
        across, up = (7 * size / (max(self.width, depth) or 1) for size in (self.width, depth))
        corners = [
            (x - across, y - up),
            (x + across, y - up),
            (x + across, y + up),
            (x - across, y + up),
        ]
        canvas.polygon(
            arc((x, y), (up, up), 0, 360) if self.depth is None else corners, fill="light"
        )
        if self.width_label:
            _measure(canvas, (x - across, y - up - 3), (x + across, y - up - 3), self.width_label)
        if self.depth_label:
            _measure(canvas, (x + across + 3, y - up), (x + across + 3, y + up), self.depth_label)
        canvas.label(self.label, beside(self.label, (x, y + up), AROUND))


@dataclass(frozen=True)
class DimensionLine(Element):
    """A dimension line. Along a shaft or a beam, `{to: L}` runs from 0 to L, and needs no label.
    Between two points, it shows their horizontal or vertical distance, on the `side` of the drawing
    that you name. For their true distance, give `offset` instead: how far to move the line from the
    points, as `[x, y]`."""

    layer: ClassVar[int] = DIMENSIONS
    alternatives: ClassVar[tuple[str, ...]] = ("side", "offset")
    to: Location
    from_: Location = ORIGIN
    label: Caption = NO_CAPTION
    side: Side | None = None
    offset: Position | None = None

    def extent(self) -> list[Point]:
        ends = [position(self.from_), position(self.to)]
        if self.offset:
            ends += [Frame(end).at(*self.offset) for end in ends]
        return ends

    def draw(self, canvas: Canvas) -> None:
        start, end, *moved = (canvas.paper(point) for point in self.extent())
        if moved:
            for point, foot in zip((start, end), moved, strict=True):
                angle = heading(point, foot)
                canvas.line(towards(canvas.edge(point, angle), angle, 1), towards(foot, angle, 1.2))
            _arrowed(canvas, *moved)
            frame = spanning(*moved)[0]
            away = math.copysign(math.pi / 2, math.sin(angle - frame.angle))
            canvas.label(self.label, around(self.label, frame.origin, frame.angle + away))
        elif self.side or isinstance(self.to, tuple) or isinstance(self.from_, tuple):
            is_level = abs(end[0] - start[0]) >= abs(end[1] - start[1])
            _aside(canvas, (start, end), self.side or ("below" if is_level else "left"), self.label)
        else:
            self._under_axis(canvas, *sorted((start[0], end[0])))

    def _under_axis(self, canvas: Canvas, left: float, right: float) -> None:
        across, up = label_size(self.label)
        fits = across + 1 <= right - left
        # A label too long for its line stands beside it, on the side away from the middle.
        middle = sum(start + end for start, end, _ in canvas.bodies) / max(
            2 * len(canvas.bodies), 1
        )
        outside = [left - across / 2 - 1, right + across / 2 + 1][:: -1 if left > middle else 1]
        centre = (left + right) / 2 if fits else outside[0]
        y = _free_row(canvas, min(left, centre - across / 2), max(right, centre + across / 2))
        canvas.line((left, y), (right, y))
        canvas.arrowhead((right, y), (left, y))
        canvas.arrowhead((left, y), (right, y))
        for x in (left, right):
            canvas.line((x, _below_drawing(canvas, x)), (x, y - 1.2))
        slack = max((right - left - across) / 2 - 0.5, 0)
        along = [centre + slack * share for share in (0, -0.35, 0.35, -0.7, 0.7, -1, 1)]
        spots = [Spot((x, y + up / 2 + 0.3)) for x in along if fits]
        canvas.label(self.label, spots + [Spot((x, y + 0.5)) for x in outside])


def _free_row(canvas: Canvas, left: float, right: float) -> float:
    if canvas.dimensions:
        y = canvas.dimensions[0][0]
    else:
        y = min([path.box.bottom for path in canvas.paths] + [-canvas.deepest - 4]) - _ROW
    while any(
        abs(row - y) < 0.1 and start < right - 0.1 and left < end - 0.1
        for row, start, end in canvas.dimensions
    ):
        y -= _ROW
    canvas.dimensions.append((y, left, right))
    return y


def _below_drawing(canvas: Canvas, x: float) -> float:
    """Where an extension line starts: just under the body at `x`, or under its support."""
    boxes = (path.box for path in canvas.paths if path.pen == "outline" and not path.closed)
    under = [box.bottom for box in boxes if box.left - 0.01 <= x <= box.right + 0.01]
    return min([*under, -canvas.surfaces(x)[-1]]) - 0.8


class _Row(NamedTuple):
    """A dimension's place in the frame of its side: its stretch, and how far out it reaches."""

    side: Side
    start: float
    end: float
    line: float
    outermost: float


def _aside(canvas: Canvas, ends: Sequence[Point], side: Side, label: Caption) -> None:
    """A level or upright dimension, clear of the whole drawing and of those before it."""
    frame, back = Frame((0.0, 0.0), SIDES[side]), Frame((0.0, 0.0), -SIDES[side])
    local = back.all(*ends)
    start, end = sorted(along for _, along in local)
    along, depth = label_size(label)[:: 1 if side in ("above", "below") else -1]
    spare = max(along + 1 - (end - start), 0) / 2
    rows = [row for row in canvas.kept(_Row) if row.side == side]
    corners = back.all(canvas.bounds[:2], canvas.bounds[2:], *ends)
    line = rows[0].line if rows else max(out for out, _ in corners) + 4
    for row in sorted(rows, key=lambda row: row.line):
        overlaps = row.start < end + spare - 0.1 and start - spare < row.end - 0.1
        if overlaps and row.line < line + depth + 2:
            line = max(line, row.outermost + 2)
    canvas.keep(_Row(side, start - spare, end + spare, line, line + depth + 0.6))
    for point, (_, place) in zip(ends, local, strict=True):
        foot = towards(canvas.edge(point, frame.angle), frame.angle, 1)
        canvas.line(foot, frame.at(line + 1.2, place))
    _arrowed(canvas, frame.at(line, start), frame.at(line, end))
    middle = frame.at(line, (start + end) / 2)
    spots = outwards(label, middle, [frame.angle])[:1]
    for place, way in ((start - 3.5, -1), (end + 3.5, 1)):
        spots += outwards(label, frame.at(line, place), [frame.angle + way * math.pi / 2])[:1]
    canvas.label(label, spots + around(label, middle, frame.angle))


def _arrowed(canvas: Canvas, start: Point, end: Point) -> None:
    """Where there is no room for the heads, they point in from outside."""
    frame, half = spanning(start, end)
    canvas.line(start, end)
    for way in (1, -1):
        canvas.pointer(frame.at(0 if half > 2.5 else way * (half + 3.5)), frame.at(way * half))


@dataclass(frozen=True)
class AngleMark(Element):
    """The angle at a point, from one direction to another. Directions are anticlockwise from x,
    and `from` is 0 by default."""

    layer: ClassVar[int] = DIMENSIONS
    at: Position
    to: Turn
    from_: Turn = LEVEL
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [self.at]

    def draw(self, canvas: Canvas) -> None:
        vertex = canvas.paper(self.at)
        # Several angles at one point take different radii.
        radius = 9 + 2.5 * canvas.kept(_Vertex).count(_Vertex(*vertex))
        canvas.keep(_Vertex(*vertex))
        for angle in (self.from_, self.to):
            if canvas.clutter(vertex, angle) < 3:
                canvas.line(canvas.edge(vertex, angle), towards(vertex, angle, radius + 4))
        mark_angle(canvas, Frame(vertex, self.from_), self.to - self.from_, radius, self.label)


class _Vertex(NamedTuple):
    x: float
    y: float


def mark_angle(canvas: Canvas, frame: Frame, sweep: float, radius: float, label: Maths) -> None:
    start = math.degrees(frame.angle)
    canvas.turning(frame.origin, radius, start, start + math.degrees(sweep))
    within = [frame.angle + share * sweep for share in (0.5, 0.3, 0.7)]
    middle = towards(frame.origin, within[0], radius)
    spots = outwards(label, frame.origin, within, radius)
    for far, turn in itertools.product((6, 10, 15, 22), (0, 0.7, -0.7, 1.4, -1.4)):
        end = towards(middle, within[0] + turn, far)
        spots.append(Spot(outwards(label, end, [within[0] + turn])[0].centre, (middle, end)))
    canvas.label(label, spots)
