"""Shafts, and what is marked on them."""

from dataclasses import dataclass
from typing import ClassVar

from pauta.figures.canvas import Canvas, beside, callouts
from pauta.figures.element import BODIES, ORIGIN, Element, Length, OnAxis
from pauta.figures.geometry import arc
from pauta.figures.shapes import Point

# The least depth on paper, in millimetres: enough to show shoulders and grooves, if it has any.
_LEAST_DEPTH, _LEAST_PLAIN_DEPTH = 11.0, 5.0


@dataclass(frozen=True)
class Segment:
    to: Length
    diameter: Length
    # The radius of the fillet at the shoulder where this segment ends.
    fillet: Length = ORIGIN


@dataclass(frozen=True)
class Groove:
    at: Length
    # At its root.
    diameter: Length
    radius: Length


@dataclass(frozen=True)
class Shaft(Element):
    """A stepped shaft. A segment's `fillet` is the radius at its end, and a groove's `diameter` is
    at its root. A slender shaft is drawn thicker than it is, so that its shoulders show."""

    layer: ClassVar[int] = BODIES
    segments: tuple[Segment, ...]
    from_: Length = ORIGIN
    grooves: tuple[Groove, ...] = ()

    def extent(self) -> list[Point]:
        radius = max(segment.diameter for segment in self.segments) / 2
        return [(self.from_, -radius), (self.segments[-1].to, radius)]

    def draw(self, canvas: Canvas) -> None:
        largest = max(segment.diameter for segment in self.segments)
        least = _LEAST_DEPTH if self.segments[1:] or self.grooves else _LEAST_PLAIN_DEPTH
        across = max(canvas.scale, least / largest) if largest > 0 else canvas.scale
        ends = [segment.to * canvas.scale for segment in self.segments]
        starts = [self.from_ * canvas.scale, *ends[:-1]]
        halves = [segment.diameter * across / 2 for segment in self.segments]
        canvas.bodies += zip(starts, ends, halves, strict=True)
        top = [(starts[0], halves[0])]
        for segment, x, left, right in zip(self.segments, ends, halves, halves[1:], strict=False):
            top += _shoulder(x, left, right, segment.fillet * across)
        top.append((ends[-1], halves[-1]))
        for groove in self.grooves:
            top = _cut(
                canvas,
                top,
                groove.at * canvas.scale,
                groove.diameter * across / 2,
                groove.radius * across,
            )
        canvas.polygon([*top, *((x, -y) for x, y in reversed(top))], fill="light")
        for x, left, right in zip(ends, halves, halves[1:], strict=False):
            if left != right:
                canvas.line((x, -max(left, right)), (x, max(left, right)), pen="outline")
        canvas.line((starts[0] - 2, 0), (ends[-1] + 3, 0), pen="centre")


def _cut(canvas: Canvas, outline: list[Point], x: float, root: float, radius: float) -> list[Point]:
    surface, radius = canvas.surfaces(x)[-1], max(radius, 1.0)
    root = min(root, surface - radius)  # Drawn deep enough to be seen.
    canvas.bodies.append((x, x, root))
    for edge in (x - radius, x + radius):
        canvas.line((edge, -surface), (edge, surface))
    notch = [
        (x - radius, surface),
        *arc((x, root + radius), (radius, radius), 180, 360),
        (x + radius, surface),
    ]
    return [
        *(each for each in outline if each[0] < x),
        *notch,
        *(each for each in outline if each[0] > x),
    ]


def _shoulder(x: float, left: float, right: float, fillet: float) -> list[Point]:
    radius = min(fillet, abs(left - right))
    if radius <= 0:
        return [(x, left), (x, right)]
    if left > right:
        return [(x, left), *arc((x + radius, right + radius), (radius, radius), 180, 270)]
    return [*arc((x - radius, left + radius), (radius, radius), 270, 360), (x, right)]


@dataclass(frozen=True)
class Diameter(OnAxis):
    """The diameter of a shaft."""

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        half = canvas.surfaces(x)[0]
        canvas.line((x, -half), (x, half))
        canvas.arrowhead((x, 0), (x, half), 1.7)
        canvas.arrowhead((x, 0), (x, -half), 1.7)
        canvas.label(self.label, callouts(self.label, (x, half), canvas.deepest, (0, -1, 1)))


@dataclass(frozen=True)
class Fillet(OnAxis):
    """A label that points at a shoulder."""

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        side = 1 if canvas.surfaces(x + 0.01)[0] < canvas.surfaces(x - 0.01)[0] else -1
        corner = (x + side * 0.3, canvas.surfaces(x)[0] + 0.3)
        spots = callouts(self.label, corner, canvas.deepest, (side,))
        spots += callouts(self.label, corner, canvas.deepest, (-side,))
        canvas.label(self.label, spots, pointing=True)


@dataclass(frozen=True)
class Crack(OnAxis):
    """A crack in the top of a shaft."""

    depth: Length = ORIGIN

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        x += 1.0 if canvas.surfaces(x + 0.01)[0] < canvas.surfaces(x - 0.01)[0] else -1.0
        half = canvas.surfaces(x)[0]
        tip = half - max(self.depth * canvas.scale, 1.8)
        canvas.polygon([(x - 0.5, half), (x, tip), (x + 0.5, half)], "none", "black")
        spots = callouts(self.label, (x, half), canvas.deepest, (-1, 1))
        canvas.label(self.label, spots, pointing=True)


@dataclass(frozen=True)
class Section(OnAxis):
    """A named cross-section, such as the C of "at section C"."""

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        half = canvas.surfaces(x)[-1]
        canvas.line((x, half), (x, -half - 1.5), pen="dashed")
        directions = [(1, -1), (-1, -1), (0, -1), (1, 1), (-1, 1)]
        canvas.label(self.label, beside(self.label, (x, -half), directions))


@dataclass(frozen=True)
class Beam(Element):
    """A level beam, whose depth is not to scale."""

    layer: ClassVar[int] = BODIES
    to: Length
    from_: Length = ORIGIN

    def extent(self) -> list[Point]:
        return [(self.from_, 0.0), (self.to, 0.0)]

    def draw(self, canvas: Canvas) -> None:
        start, end, half = self.from_ * canvas.scale, self.to * canvas.scale, 1.8
        canvas.bodies.append((start, end, half))
        canvas.polygon([(start, half), (end, half), (end, -half), (start, -half)], fill="light")
