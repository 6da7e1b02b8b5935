"""What is mounted on a shaft, seen from the side."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from pauta.figures.canvas import Canvas, around
from pauta.figures.element import FITTINGS, ORIGIN, Length, OnAxis
from pauta.figures.geometry import Frame


@dataclass(frozen=True)
class Bearing(OnAxis):
    """A bearing on a shaft, in section. It is not to scale."""

    layer: ClassVar[int] = FITTINGS
    kind: Literal["ball", "roller", "plain"] = "ball"

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        seat, depth = canvas.surfaces(x)[0], 1.4 if self.kind == "plain" else 4.6
        for way in (1, -1):
            frame = Frame((x, way * seat), way * math.pi / 2)
            canvas.polygon(frame.box(0, depth, 2.3), fill="white")
            if self.kind != "plain":
                for ring in (0, depth - 1.4):
                    canvas.polygon(frame.box(ring, ring + 1.4, 2.3), fill="light")
            if self.kind == "ball":
                canvas.disc(frame.at(depth / 2), 1.4)
            if self.kind == "roller":
                canvas.polygon(frame.box(1.1, depth - 1.1, 1.5), fill="white")
            canvas.hatch(frame.at(depth, -3.3), frame.at(depth, 3.3), frame.angle - math.pi / 4)
        canvas.label(self.label, around(self.label, (x, seat + depth + 1.8), math.pi / 2))


@dataclass(frozen=True)
class Disc(OnAxis):
    """A disc, a pulley or a gear on a shaft. Its `diameter` is kept large enough to be seen, and
    small enough for the page. A helical gear is named by its hand."""

    layer: ClassVar[int] = FITTINGS
    kind: Literal["plain", "pulley", "spur", "right_hand", "left_hand"] = "plain"
    diameter: Length = ORIGIN

    def draw(self, canvas: Canvas) -> None:
        x, side = self.at * canvas.scale, 3.0
        bore = canvas.surfaces(x)[-1]
        half = max(min(self.diameter * canvas.scale / 2, 22) or bore + 7, bore + 3)
        top = [(x - side, half), (x + side, half)]
        if self.kind == "pulley":
            top[1:1] = [(x - 1.6, half), (x - 0.8, half - 2), (x + 0.8, half - 2), (x + 1.6, half)]
        canvas.polygon([*top, *((along, -y) for along, y in top[::-1])], fill="light")
        if self.kind == "pulley":
            for along, y in top[1:-1]:
                canvas.line((along, -y), (along, y))
        elif self.kind != "plain":
            # Seen from the side of a level shaft, right-hand teeth fall to the right.
            fall = {"right_hand": 1.5, "left_hand": -1.5}.get(self.kind, 0) / half
            for tooth in range(-5, 6):
                left, right = (half * math.sin(tooth / 4.3 + way * fall) for way in (1, -1))
                canvas.line((x - side, left), (x + side, right))
        canvas.bodies.append((x - side, x + side, half))
        canvas.label(self.label, around(self.label, (x, half), math.pi / 2))
