"""What holds things up."""

import math
from dataclasses import dataclass
from typing import Literal

from pauta.figures.canvas import Canvas, around, beside
from pauta.figures.element import LEVEL, SIDES, AtLocation, Between, Side, Turn, position
from pauta.figures.geometry import Frame, arc, spanning

# The radius of a pin, in millimetres.
HINGE = 0.9


@dataclass(frozen=True)
class Wall(AtLocation):
    """A built-in end, along a beam or at any point. The wall is on one `side` of it, and is then
    turned anticlockwise by `angle`."""

    side: Side | None = None
    angle: Turn = LEVEL

    def draw(self, canvas: Canvas) -> None:
        x, y = point = canvas.paper(position(self.at))
        on_axis = not isinstance(self.at, tuple)
        half = canvas.surfaces(x)[-1] + 5 if on_axis else 6.5
        is_first = not on_axis or not any(start < x - 1e-6 for start, _, _ in canvas.bodies)
        if on_axis and not self.side and not self.angle:
            canvas.hatch((x, -half), (x, half), math.radians(225 if is_first else 45))
            canvas.label(self.label, beside(self.label, (x, half), [(0, 1), (-1, 1), (1, 1)]))
            return
        frame = Frame((x, y), SIDES[self.side or ("left" if is_first else "right")] + self.angle)
        # It hides the corner of a member that meets it aslant.
        canvas.polygon(frame.box(0, 1.6, half), "none", "white")
        canvas.hatch(frame.at(0, -half), frame.at(0, half), frame.angle + math.pi / 4)
        canvas.label(self.label, around(self.label, point, frame.angle, 2))


@dataclass(frozen=True)
class Support(AtLocation):
    """A pin or a roller, along a beam or at any point. It stands on one `side`, below by default,
    and is then turned anticlockwise by `angle`."""

    kind: Literal["pin", "roller"] = "pin"
    side: Side = "below"
    angle: Turn = LEVEL

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.paper(position(self.at))
        on_axis = not isinstance(self.at, tuple)
        if on_axis:
            y = {"below": -1, "above": 1}.get(self.side, 0) * canvas.surfaces(x)[-1]
        frame = Frame((x, y), SIDES[self.side] + math.pi / 2 + self.angle)
        pin(canvas, frame, rolls=self.kind == "roller")
        if not on_axis:
            canvas.disc((x, y), HINGE)
        if not on_axis or frame.angle:
            spots = around(self.label, frame.at(0, -2), frame.angle + math.pi, 2.5)
        else:
            away = 1 if any(end < x - 1e-6 for _, end, _ in canvas.bodies) else -1
            spots = beside(self.label, (x + away * 2, y - 2), [(away, 0)])
            spots += beside(self.label, (x - away * 2, y - 2), [(-away, 0)])
        canvas.label(self.label, spots)


@dataclass(frozen=True)
class Ground(Between):
    """A floor, a slope, a wall or a ceiling. It is hatched on your right as you go from `from`
    to `to`."""

    def draw(self, canvas: Canvas) -> None:
        start, end = self.ends(canvas)
        frame = spanning(start, end)[0]
        canvas.hatch(start, end, frame.angle - 3 * math.pi / 4)
        canvas.label(self.label, around(self.label, frame.origin, frame.angle - math.pi / 2, 1.8))


def pin(canvas: Canvas, apex: Frame, rolls: bool) -> None:
    ground = -4.0
    canvas.polygon(apex.all((0, 0), (-2.5, ground), (2.5, ground)), fill="white")
    if rolls:
        for wheel in (-1.4, 1.4):
            canvas.polygon(arc(apex.at(wheel, ground - 0.7), (0.7, 0.7), 0, 360), "thin", "white")
        ground -= 1.4
    canvas.hatch(apex.at(-4, ground), apex.at(4, ground), apex.angle + math.radians(225))
