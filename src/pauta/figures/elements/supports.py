"""What holds a shaft up, and what loads it."""

import math
from dataclasses import dataclass
from typing import Literal

from pauta.figures.canvas import Canvas, arc, beside, between, callouts, pieces_in
from pauta.figures.element import NO_CAPTION, ORIGIN, Caption, Element, Length, OnAxis
from pauta.figures.shapes import Point
from pauta.notation.typesetting.maths import Maths

Turn = Literal["clockwise", "anticlockwise"]
_ARROW = 14.0


@dataclass(frozen=True)
class Wall(OnAxis):
    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        half = canvas.surfaces(x)[-1] + 5
        on_the_left = not any(start < x - 1e-6 for start, _, _ in canvas.bodies)
        canvas.hatch((x, -half), (x, half), math.radians(225 if on_the_left else 45))
        canvas.label(self.label, beside(self.label, (x, half), [(0, 1), (-1, 1), (1, 1)]))


@dataclass(frozen=True)
class Support(OnAxis):
    kind: Literal["pin", "roller"] = "pin"

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        top = -canvas.surfaces(x)[-1]
        pin(canvas, (x, top), rolls=self.kind == "roller")
        outwards = 1 if any(end < x - 1e-6 for _, end, _ in canvas.bodies) else -1
        spots = beside(self.label, (x + outwards * 2, top - 2), [(outwards, 0)])
        spots += beside(self.label, (x - outwards * 2, top - 2), [(-outwards, 0)])
        canvas.label(self.label, spots)


@dataclass(frozen=True)
class Force(OnAxis):
    direction: Literal["down", "up", "left", "right"] = "down"

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        if self.direction in ("down", "up"):
            near, far = (x, canvas.surfaces(x)[-1]), (x, canvas.deepest + _ARROW)
            pushes = self.direction == "down"
            directions = [(0, 1), (1, 0), (-1, 0), (1, 1), (-1, 1)]
        else:
            outwards = 1 if any(start < x - 1e-6 for start, _, _ in canvas.bodies) else -1
            near, far = (x, 0.0), (x + outwards * _ARROW, 0.0)
            pushes = (self.direction == "left") == (outwards == 1)
            directions = [(outwards, 0), (0, 1), (outwards, 1)]
        tail, tip = (far, near) if pushes else (near, far)
        canvas.force(tail, tip)
        canvas.label(self.label, beside(self.label, far, directions))


@dataclass(frozen=True)
class Torque(OnAxis):
    """A twist about the axis; or a rotation, which is drawn the same."""

    # As seen from the left end. The arrow is on the near side.
    direction: Turn = "clockwise"

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        radius = canvas.surfaces(x)[-1] + 2.5
        curved_arrow(canvas, (x, 0), (2.2, radius), self.direction == "anticlockwise")
        spots = beside(self.label, (x, radius), [(0, 1), (1, 1), (-1, 1)])[:6]
        canvas.label(self.label, spots + callouts(self.label, (x, radius), radius, (1, -1)))


@dataclass(frozen=True)
class Couple(OnAxis):
    """A moment in the plane of the drawing."""

    direction: Turn = "clockwise"

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        radius = canvas.surfaces(x)[-1] + 4
        curved_arrow(canvas, (x, 0), (radius, radius), self.direction == "anticlockwise")
        spots = beside(self.label, (x + 0.7 * radius, 0.7 * radius), [(1, 1)])
        canvas.label(self.label, spots + callouts(self.label, (x, radius), radius, (1, -1)))


@dataclass(frozen=True)
class Distributed(Element):
    to: Length
    from_: Length = ORIGIN
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [(self.from_, 0.0), (self.to, 0.0)]

    def draw(self, canvas: Canvas) -> None:
        spread_load(
            canvas, self.from_ * canvas.scale, self.to * canvas.scale, canvas.deepest, self.label
        )


def pin(canvas: Canvas, apex: Point, rolls: bool) -> None:
    x, ground = apex[0], apex[1] - 4.0
    canvas.polygon([apex, (x - 2.5, ground), (x + 2.5, ground)], fill="white")
    if rolls:
        for wheel in (x - 1.4, x + 1.4):
            canvas.polygon(arc((wheel, ground - 0.7), (0.7, 0.7), 0, 360), "thin", "white")
        ground -= 1.4
    canvas.hatch((x - 4, ground), (x + 4, ground), math.radians(225))


def curved_arrow(canvas: Canvas, centre: Point, radii: Point, anticlockwise: bool) -> None:
    curve = arc(centre, radii, 125, -125, step=10)[:: -1 if anticlockwise else 1]
    canvas.line(*curve[:-1], pen="outline")
    canvas.arrowhead(curve[-4], curve[-1], 2.4)


def spread_load(
    canvas: Canvas, start: float, end: float, surface: float, label: Maths, pushes: bool = True
) -> None:
    top, count = surface + 6.5, pieces_in(abs(end - start), 6)
    canvas.line((start, top), (end, top), pen="outline")
    for at in range(count + 1):
        x = start + (end - start) * at / count
        tail, tip = ((x, top), (x, surface))[:: 1 if pushes else -1]
        canvas.line(tail, tip)
        canvas.arrowhead(tail, tip)
    places = (between((start, top), (end, top), share) for share in (0.5, 0.25, 0.75, 0.1, 0.9))
    canvas.label(label, [beside(label, place, [(0, 1)])[0] for place in places])
