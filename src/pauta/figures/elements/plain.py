"""Lines, arcs, plates, arrows and labels, for what the rest of the kit does not draw."""

import math
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from pauta.figures.canvas import AROUND, Canvas, around, beside, callouts
from pauta.figures.element import (
    BODIES,
    FITTINGS,
    FULL_TURN,
    NO_CAPTION,
    NO_TURN,
    ORIGIN,
    Angle,
    Between,
    Caption,
    Element,
    Items,
    Length,
    Position,
)
from pauta.figures.geometry import Frame, arc, between, crossings, heading, pieces_in, towards
from pauta.figures.placing import Spot
from pauta.figures.shapes import Fill, Point, box_of
from pauta.notation.typesetting.maths import Letter, Maths, Sign, SubSuper

Style = Literal["outline", "thin", "bold", "centre", "dashed"]


@dataclass(frozen=True)
class StraightLine(Element):
    """Straight stretches `through` some points. With a `fill`, it is closed."""

    layer: ClassVar[int] = BODIES
    through: tuple[Position, ...]
    style: Style = "outline"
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
    """An arc between two angles, or without them a circle. With `height`, a second radius, it is
    an ellipse."""

    layer: ClassVar[int] = BODIES
    centre: Position
    radius: Length
    from_: Angle = NO_TURN
    to: Angle = FULL_TURN
    style: Style = "outline"
    fill: Fill = "none"
    label: Caption = NO_CAPTION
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
class Arrow(Between):
    """An arrow between two points: a force, a moment with two heads, or a thin one."""

    kind: Literal["force", "moment", "thin"] = "force"

    def draw(self, canvas: Canvas) -> None:
        tail, tip = canvas.paper(self.from_), canvas.paper(self.to)
        if self.kind == "thin":
            canvas.pointer(tail, tip)
        else:
            canvas.force(tail, tip)
        if self.kind == "moment":
            canvas.arrowhead(tail, towards(tip, heading(tip, tail), 2.6), 3.4)
        along = beside(self.label, between(tail, tip, 0.4), AROUND)
        canvas.label(self.label, along + beside(self.label, tail, AROUND))


@dataclass(frozen=True)
class Note(Element):
    """A label at a point, which a dot may mark or a leader point at."""

    at: Position
    label: Caption = NO_CAPTION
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
class FlatPlate(Element):
    """A plate with these `corners`; two make a rectangle. A `hatch` shows that it is cut."""

    layer: ClassVar[int] = BODIES
    corners: Annotated[tuple[Position, ...], Items(2, 50)]
    hatch: Literal["none", "rising", "falling"] = "none"
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        if len(self.corners) > 2:
            return list(self.corners)
        (left, bottom), (right, top) = self.corners
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def draw(self, canvas: Canvas) -> None:
        outline = [canvas.paper(point) for point in self.extent()]
        canvas.polygon(outline, fill="light" if self.hatch == "none" else "white")
        box = box_of(outline)
        middle = between(box[:2], box[2:], 0.5)
        if self.hatch != "none":
            frame = Frame(middle, math.radians(45 if self.hatch == "rising" else -45))
            for step in range(-(count := pieces_in(math.dist(middle, box[:2]), 1.5)), count + 1):
                stroke = Frame(frame.at(0, 1.5 * step), frame.angle)
                found = sorted(crossings(outline, stroke))
                for start, end in zip(found[::2], found[1::2], strict=True):
                    canvas.line(stroke.at(start), stroke.at(end))
        spots = [Spot(middle), *beside(self.label, (box.right, middle[1]), [(1, 0)])[:1]]
        spots += beside(self.label, (box.left, middle[1]), [(-1, 0)])[:1]
        canvas.label(self.label, spots + callouts(self.label, middle, box.top, (1, -1)))


@dataclass(frozen=True)
class CoordinateAxes(Element):
    """Arrows for x and y, or for x, y and z in an isometric view. Without a `length` they are
    short."""

    layer: ClassVar[int] = FITTINGS
    at: Position = (ORIGIN, ORIGIN)
    kind: Literal["plane", "isometric"] = "plane"
    length: Length = ORIGIN

    def _angles(self) -> dict[str, float]:
        if self.kind == "plane":
            return {"x": 0.0, "y": math.pi / 2}
        return {"x": -math.pi / 6, "y": math.pi / 2, "z": -5 * math.pi / 6}

    def extent(self) -> list[Point]:
        tips = (towards(self.at, angle, self.length) for angle in self._angles().values())
        return [self.at, *tips]

    def draw(self, canvas: Canvas) -> None:
        for name, angle in self._angles().items():
            axis(
                canvas, Frame(canvas.paper(self.at), angle), self.length * canvas.scale or 11, name
            )


def axis(canvas: Canvas, frame: Frame, length: float, name: str) -> None:
    canvas.pointer(frame.origin, frame.at(length))
    letter = Letter(name[0])
    label: Maths = (SubSuper((letter,), above=(Sign("′"),)) if name[1:] else letter,)
    canvas.label(label, around(label, frame.at(length), frame.angle))
