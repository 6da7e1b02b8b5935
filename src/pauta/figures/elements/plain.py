"""Dimensions, lines, arcs, arrows and labels, for what the rest of the kit does not draw."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from pauta.figures.canvas import AROUND, Canvas, arc, beside, between, callouts, towards
from pauta.figures.element import (
    FULL_TURN,
    NO_CAPTION,
    NO_TURN,
    ORIGIN,
    Angle,
    Caption,
    Element,
    Length,
    Position,
)
from pauta.figures.placing import Spot
from pauta.figures.shapes import Fill, Point, label_size

Style = Literal["outline", "thin", "bold", "centre", "dashed"]
_ROW = 6.0


@dataclass(frozen=True)
class StraightLine(Element):
    layer: ClassVar[int] = 0
    through: tuple[Position, ...]
    style: Style = "outline"
    # With a fill, it is closed.
    fill: Fill = "none"
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return list(self.through)

    def draw(self, canvas: Canvas) -> None:
        points = [canvas.paper(point) for point in self.through]
        _trace(canvas, points, self.style, self.fill)
        middle = between(points[(len(points) - 1) // 2], points[len(points) // 2], 0.5)
        canvas.label(self.label, beside(self.label, middle, AROUND))


@dataclass(frozen=True)
class Arc(Element):
    """Without `from` and `to`, a whole circle."""

    layer: ClassVar[int] = 0
    centre: Position
    radius: Length
    from_: Angle = NO_TURN
    to: Angle = FULL_TURN
    style: Style = "outline"
    fill: Fill = "none"
    label: Caption = NO_CAPTION
    # With a second radius, for the vertical, it is an ellipse.
    height: Length | None = None

    def extent(self) -> list[Point]:
        return self._points(1.0)

    def draw(self, canvas: Canvas) -> None:
        points = self._points(canvas.scale)
        _trace(canvas, points, self.style, self.fill)
        canvas.label(self.label, beside(self.label, points[len(points) // 2], AROUND))

    def _points(self, scale: float) -> list[Point]:
        radii = (self.radius * scale, (self.radius if self.height is None else self.height) * scale)
        centre = (self.centre[0] * scale, self.centre[1] * scale)
        return arc(centre, radii, math.degrees(self.from_), math.degrees(self.to), step=5)


def _trace(canvas: Canvas, points: list[Point], style: Style, fill: Fill) -> None:
    if fill == "none":
        canvas.line(*points, pen=style)
    else:
        canvas.polygon(points, style, fill)


@dataclass(frozen=True)
class _Between(Element):
    from_: Position
    to: Position
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [self.from_, self.to]


@dataclass(frozen=True)
class Arrow(_Between):
    def draw(self, canvas: Canvas) -> None:
        tail, tip = canvas.paper(self.from_), canvas.paper(self.to)
        canvas.force(tail, tip)
        along = beside(self.label, between(tail, tip, 0.4), AROUND)
        canvas.label(self.label, along + beside(self.label, tail, AROUND))


@dataclass(frozen=True)
class Note(Element):
    at: Position
    label: Caption = NO_CAPTION
    # A dot marks the point, or a leader points at it.
    mark: Literal["none", "dot", "leader"] = "none"

    def extent(self) -> list[Point]:
        return [self.at]

    def draw(self, canvas: Canvas) -> None:
        point = canvas.paper(self.at)
        if self.mark == "leader":
            canvas.label(self.label, callouts(self.label, point, point[1], (1, -1)), pointing=True)
            return
        if self.mark == "dot":
            canvas.dot(point)
        spots = [Spot(point)] if self.mark == "none" else []
        canvas.label(self.label, spots + beside(self.label, point, AROUND))


@dataclass(frozen=True)
class MeasureLine(_Between):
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
    layer: ClassVar[int] = 2
    to: Length
    from_: Length = ORIGIN
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [(self.from_, 0.0), (self.to, 0.0)]

    def draw(self, canvas: Canvas) -> None:
        left, right = sorted((self.from_ * canvas.scale, self.to * canvas.scale))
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
