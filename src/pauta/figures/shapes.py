"""A finished drawing. Lengths are millimetres on paper, from the bottom left corner."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from pauta.notation.typesetting.maths import Maths
from pauta.notation.typesetting.widths import is_tall, width

Point = tuple[float, float]
LineStyle = Literal[
    "outline", "thin", "bold", "centre", "dashed", "long-dashed", "grid", "major", "none"
]
Fill = Literal["none", "white", "light", "black"]

LABEL_POINTS = 9
# Each pen's width in millimetres and its pattern of dashes; the lightness of greys.
PENS: dict[LineStyle, tuple[float, tuple[float, ...]]] = {
    "outline": (0.35, ()),
    "thin": (0.15, ()),
    "bold": (0.55, ()),
    "centre": (0.13, (3.5, 0.8, 0.5, 0.8)),
    "dashed": (0.2, (1.2, 0.8)),
    "long-dashed": (0.35, (2.6, 0.8)),
    "grid": (0.1, ()),
    "major": (0.16, ()),
}
GREY_PENS: dict[LineStyle, float] = {"grid": 0.68, "major": 0.42}
FILLS: dict[Fill, float] = {"white": 1.0, "light": 0.92, "black": 0.0}
_EM = LABEL_POINTS * 25.4 / 72


class Rectangle(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Rectangle") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


# Boxes, paths and labels are tuples, which are quick to make and to hash by the thousand.
class Path(NamedTuple):
    points: tuple[Point, ...]
    pen: LineStyle = "outline"
    fill: Fill = "none"
    closed: bool = False

    @property
    def box(self) -> Rectangle:
        return box_of(self.points)

    @property
    def outline(self) -> tuple[Point, ...]:
        return self.points + (self.points[:1] if self.closed else ())

    def moved(self, right: float, up: float) -> "Path":
        points = tuple([(x + right, y + up) for x, y in self.points])
        return Path(points, self.pen, self.fill, self.closed)


class Label(NamedTuple):
    maths: Maths
    centre: Point

    @property
    def box(self) -> Rectangle:
        return box_around(self.centre, label_size(self.maths))

    def moved(self, right: float, up: float) -> "Label":
        return Label(self.maths, (self.centre[0] + right, self.centre[1] + up))


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    paths: tuple[Path, ...]
    labels: tuple[Label, ...]


@dataclass(frozen=True)
class Picture:
    """An author's own image. `kind` is png, jpg, svg or pdf."""

    content: bytes
    kind: str
    name: str


def box_of(points: Iterable[Point]) -> Rectangle:
    xs, ys = zip(*points, strict=True)
    return Rectangle(min(xs), min(ys), max(xs), max(ys))


def box_around(centre: Point, size: tuple[float, float]) -> Rectangle:
    (x, y), (across, up) = centre, size
    return Rectangle(x - across / 2, y - up / 2, x + across / 2, y + up / 2)


@functools.lru_cache(maxsize=1024)
def label_size(maths: Maths) -> tuple[float, float]:
    return width(maths) * _EM + 0.8, _EM * (1.7 if is_tall(maths) else 1.2)
