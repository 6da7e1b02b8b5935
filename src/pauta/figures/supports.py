"""What holds a shaft up, and what loads it."""

import math
from dataclasses import dataclass
from typing import Literal

from pauta.figures.canvas import Canvas, arc, beside, between
from pauta.figures.element import OnAxis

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
        ground = top - 4.0
        canvas.polygon([(x, top), (x - 2.5, ground), (x + 2.5, ground)], fill="white")
        if self.kind == "roller":
            for wheel in (x - 1.4, x + 1.4):
                canvas.polygon(arc((wheel, ground - 0.7), (0.7, 0.7), 0, 360), "thin", "white")
            ground -= 1.4
        canvas.hatch((x - 4, ground), (x + 4, ground), math.radians(225))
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
        neck = between(tip, tail, 2.5 / math.dist(tail, tip))  # The line stops inside the head.
        canvas.line(tail, neck, pen="bold")
        canvas.arrowhead(tail, tip, 3.4)
        canvas.label(self.label, beside(self.label, far, directions))
