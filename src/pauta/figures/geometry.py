"""Points, directions and outlines in a plane. Angles are in radians, except in `arc`."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pauta.figures.shapes import Point

_MOST_PIECES = 200


class Frame(NamedTuple):
    """Axes of a symbol's own, so that it is described once and drawn at any angle."""

    origin: Point
    angle: float = 0.0

    def at(self, along: float, across: float = 0.0) -> Point:
        cosine, sine = math.cos(self.angle), math.sin(self.angle)
        x, y = self.origin
        return x + along * cosine - across * sine, y + along * sine + across * cosine

    def all(self, *points: Point) -> list[Point]:
        return [self.at(*point) for point in points]

    def box(self, start: float, end: float, half: float) -> list[Point]:
        return self.all((start, -half), (end, -half), (end, half), (start, half))


def heading(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def spanning(start: Point, end: Point) -> tuple[Frame, float]:
    """Axes midway between two points and along them, and half of their distance."""
    return Frame(between(start, end, 0.5), heading(start, end)), math.dist(start, end) / 2


def isometric(x: float, y: float, z: float) -> Point:
    """y is up, x runs down to the right, and z down to the left."""
    return (x - z) * math.cos(math.pi / 6), y - (x + z) / 2


def square_around(centre: Point, half: float) -> list[Point]:
    return Frame(centre).box(-half, half, half)


def circle(centre: Point, radius: float) -> list[Point]:
    return arc(centre, (radius, radius), 0, 360, smooth_step(radius))[:-1]


def smooth_step(radius: float) -> float:
    """In degrees, the longest step round a radius in millimetres that shows no corner."""
    return 30 if radius < 1 else 15 if radius < 4 else 5


def parallel(points: Sequence[Point], distance: float) -> list[Point]:
    """A line that keeps a distance to the left of another, with mitred corners."""
    angles = [heading(*stretch) for stretch in itertools.pairwise(points)]
    moved = []
    for point, before, after in zip(points, angles[:1] + angles, angles + angles[-1:], strict=True):
        bend = math.remainder(after - before, math.tau) / 2
        mitre = distance / max(math.cos(bend), 0.3)
        moved.append(towards(point, before + bend + math.pi / 2, mitre))
    return moved


def crossings(outline: Sequence[Point], line: Frame) -> Iterator[float]:
    """How far along a frame's first axis each side of a polygon crosses it."""
    back = Frame((0.0, 0.0), -line.angle)
    local = [back.at(x - line.origin[0], y - line.origin[1]) for x, y in outline]
    for (x0, y0), (x1, y1) in itertools.pairwise(local + local[:1]):
        if (y0 > 0) != (y1 > 0):
            yield x0 + (x1 - x0) * y0 / (y0 - y1)


def pieces_in(length: float, spacing: float) -> int:
    """How many pieces of about that spacing to cut a length into."""
    return min(max(round(length / spacing), 1), _MOST_PIECES)


def towards(start: Point, angle: float, distance: float) -> Point:
    return start[0] + distance * math.cos(angle), start[1] + distance * math.sin(angle)


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def arc(centre: Point, radii: Point, start: float, end: float, step: float = 15) -> list[Point]:
    """Points along an ellipse, between two angles in degrees."""
    count = max(round(min(abs(end - start), 720) / step), 2)
    angles = (math.radians(start + (end - start) * at / count) for at in range(count + 1))
    return [
        (centre[0] + radii[0] * math.cos(angle), centre[1] + radii[1] * math.sin(angle))
        for angle in angles
    ]


def capsule(start: Point, end: Point, radius: float, ends: Point = (1.0, 1.0)) -> list[Point]:
    """A band with round ends. `ends` flattens each of them, down to square at 0."""
    frame, half = spanning(start, end)
    step = smooth_step(radius)
    first = arc((-half, 0), (ends[0] * radius, radius), 90, 270, step)
    return frame.all(*first, *arc((half, 0), (ends[1] * radius, radius), -90, 90, step))


def zigzag(half: float, height: float, peaks: int) -> list[Point]:
    corners = [(half * ((2 * at + 1) / peaks - 1), height * (-1) ** at) for at in range(peaks)]
    return [(-half, 0.0), *corners, (half, 0.0)]
