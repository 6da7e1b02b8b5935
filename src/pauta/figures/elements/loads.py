"""Forces, moments and distributed loads."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

import numpy as np
from numpy.polynomial import Polynomial

from pauta.figures.canvas import Canvas, around, beside, callouts
from pauta.figures.element import (
    NO_CAPTION,
    ORIGIN,
    Amount,
    AtLocation,
    Caption,
    Element,
    Items,
    Length,
    Location,
    OnAxis,
    Position,
    Rotation,
    Turn,
    all_finite,
    position,
    require,
)
from pauta.figures.geometry import Frame, arc, heading, pieces_in, spanning, towards
from pauta.figures.shapes import Point
from pauta.notation.typesetting.maths import Maths
from pauta.translation import tr

# In millimetres.
_ARROW, _EVEN_LOAD, _HEAVIEST_LOAD = 14.0, 6.5, 11.0
_DIRECTIONS = {"down": -math.pi / 2, "up": math.pi / 2, "left": math.pi, "right": 0.0}
# A load per length: one value, or several at even steps along it.
Intensity = Amount | Annotated[tuple[Amount, ...], Items(2, 5)]


@dataclass(frozen=True)
class Force(AtLocation):
    """A force along a beam or at any point. It points down, unless you give a `direction`, an
    `angle` anticlockwise from x, or a vector to point `along`. `end` says whether its tip or its
    tail touches the point. By default it is whichever keeps the arrow clear of the drawing. With a
    `length` it is to scale, and starts at the point."""

    alternatives: ClassVar[tuple[str, ...]] = ("direction", "angle", "along")
    direction: Literal["down", "up", "left", "right"] = "down"
    angle: Turn | None = None
    along: Position | None = None
    end: Literal["tip", "tail"] | None = None
    length: Length = ORIGIN

    def extent(self) -> list[Point]:
        reach = -self.length if self.end == "tip" else self.length
        return [position(self.at), towards(position(self.at), self._heading(), reach)]

    def _heading(self) -> float:
        if self.along:
            require(any(self.along), tr("a force's 'along' is zero"), tr("Give it a direction."))
            return heading((0, 0), self.along)
        return _DIRECTIONS[self.direction] if self.angle is None else self.angle

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.paper(position(self.at))
        on_axis = not isinstance(self.at, tuple)
        if on_axis and self.angle is None and not (self.along or self.end or self.length):
            self._square_to_axis(canvas, x)
            return
        require(self.length >= 0, tr("a force's length is negative"))
        angle = self._heading()
        crosses_axis = on_axis and abs(math.sin(angle)) > 1e-6
        if self.end or self.length:
            pushes = self.end == "tip"
        elif crosses_axis:
            pushes = math.sin(angle) < 0
        else:
            pushes = canvas.clutter((x, y), angle + math.pi) < canvas.clutter((x, y), angle) + 2
        away = angle + math.pi * pushes
        if crosses_axis:
            y = math.copysign(canvas.surfaces(x)[-1], math.sin(away))
        near = canvas.edge((x, y), away)
        far = towards(near, away, self.length * canvas.scale or _ARROW + 2 * (not pushes))
        canvas.force(*((far, near) if pushes else (near, far)))
        canvas.label(self.label, around(self.label, far, away))

    def _square_to_axis(self, canvas: Canvas, x: float) -> None:
        if self.direction in ("down", "up"):
            top = canvas.deepest + _ARROW + (_HEAVIEST_LOAD - _EVEN_LOAD) * bool(canvas.heaviest)
            near, far = (x, canvas.surfaces(x)[-1]), (x, top)
            pushes = self.direction == "down"
            directions = [(0, 1), (1, 0), (-1, 0), (1, 1), (-1, 1)]
        else:
            away = 1 if any(start < x - 1e-6 for start, _, _ in canvas.bodies) else -1
            near, far = (x, 0.0), (x + away * _ARROW, 0.0)
            pushes = (self.direction == "left") == (away == 1)
            directions = [(away, 0), (0, 1), (away, 1)]
        tail, tip = (far, near) if pushes else (near, far)
        canvas.force(tail, tip)
        canvas.label(self.label, beside(self.label, far, directions))


@dataclass(frozen=True)
class Torque(OnAxis):
    """A twist about the axis; or a rotation, which is drawn the same. Its `direction` is as seen
    from the left end, and the arrow is on the near side."""

    direction: Rotation = "clockwise"

    def draw(self, canvas: Canvas) -> None:
        x = self.at * canvas.scale
        radius = canvas.surfaces(x)[-1] + 2.5
        curved_arrow(canvas, (x, 0), (2.2, radius), self.direction == "anticlockwise")
        spots = beside(self.label, (x, radius), [(0, 1), (1, 1), (-1, 1)])[:6]
        canvas.label(self.label, spots + callouts(self.label, (x, radius), radius, (1, -1)))


@dataclass(frozen=True)
class Couple(AtLocation):
    """A moment in the plane of the drawing, along a beam or at any point. Its arrow passes on
    one `side` of the point, the right by default."""

    direction: Rotation = "clockwise"
    side: Literal["right", "left"] = "right"

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.paper(position(self.at))
        radius = 5.5 if isinstance(self.at, tuple) else canvas.surfaces(x)[-1] + 4
        way = 1 if self.side == "right" else -1
        # A mirror image turns the other way.
        is_reversed = (self.direction == "anticlockwise") == (way == 1)
        curved_arrow(canvas, (x, y), (way * radius, radius), is_reversed)
        spots = beside(self.label, (x + 0.7 * way * radius, y + 0.7 * radius), [(way, 1)])
        spots += callouts(self.label, (x, y + radius), y + radius, (1, -1))
        canvas.label(self.label, spots)


@dataclass(frozen=True)
class Distributed(Element):
    """A distributed load. One `value` makes it uniform. Two make it vary in a straight line, so
    `[0, w]` is a triangle. Three, for its start, middle and end, make a parabola. A positive value
    pushes on the beam. Between two points it is at right angles to their line, and pushes from your
    left as you go from `from` to `to`."""

    to: Location
    from_: Location = ORIGIN
    label: Caption = NO_CAPTION
    value: Intensity | None = None
    start_label: Caption = NO_CAPTION
    end_label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [position(self.from_), position(self.to)]

    def draw(self, canvas: Canvas) -> None:
        if self.value and not any(amount.value for amount in amounts(self.value)):
            return
        start, end = (canvas.paper(point) for point in self.extent())
        if isinstance(self.to, tuple) or isinstance(self.from_, tuple):
            frame, half = spanning(start, end)
            frame = Frame(canvas.edge(frame.origin, frame.angle + math.pi / 2), frame.angle)
            span = (-half, half)
        else:
            frame, span = Frame((0.0, canvas.deepest)), (start[0], end[0])
        labels = (self.start_label, self.label, self.end_label)
        spread_load(canvas, frame, span, profile(self.value) if self.value else None, labels)


def amounts(intensity: Intensity) -> tuple[Amount, ...]:
    return intensity if isinstance(intensity, tuple) else (intensity,)


def profile(intensity: Intensity) -> Polynomial:
    """The load against the share of its stretch, from 0 to 1."""
    require(all_finite(*amounts(intensity)), tr("a distributed load has no value"))
    values = [amount.value for amount in amounts(intensity)]
    powers = np.vander(np.linspace(0, 1, len(values)), increasing=True)
    return Polynomial(np.linalg.solve(powers, values))


def heaviest(intensities: Iterable[Intensity]) -> float:
    """The greatest of some loads; or 0 if they are even and equal, and so need no scale."""
    values = [amount.value for intensity in intensities for amount in amounts(intensity)]
    return max(map(abs, values)) if len(set(values)) > 1 else 0.0


def curved_arrow(canvas: Canvas, centre: Point, radii: Point, anticlockwise: bool) -> None:
    curve = arc(centre, radii, 125, -125, step=10)[:: -1 if anticlockwise else 1]
    canvas.line(*curve[:-1], pen="outline")
    canvas.arrowhead(curve[-4], curve[-1], 2.4)


def spread_load(
    canvas: Canvas,
    surface: Frame,
    span: tuple[float, float],
    pushing: Polynomial | None,
    labels: tuple[Maths, Maths, Maths],
) -> None:
    """`labels` are those of its start, of the whole and of its end."""
    start, end = span

    def load(share: float) -> float:
        return 1.0 if pushing is None else float(pushing(share))

    def height(share: float) -> float:
        if pushing is None or not canvas.heaviest:
            return _EVEN_LOAD
        return _HEAVIEST_LOAD * abs(load(share)) / canvas.heaviest

    def top(share: float) -> Point:
        return surface.at(start + (end - start) * share, height(share))

    is_straight = pushing is None or (pushing.degree() < 2 and load(0) * load(1) >= 0)
    shares = [0.0, 1.0] if is_straight else [at / 60 for at in range(61)]
    canvas.line(*map(top, shares), pen="outline")
    count = pieces_in(abs(end - start), 6)
    for share in (at / count for at in range(count + 1)):
        if height(share) > 1.2:
            foot = surface.at(start + (end - start) * share)
            tail, tip = (top(share), foot)[:: 1 if load(share) > 0 else -1]
            canvas.line(tail, tip)
            canvas.arrowhead(tail, tip, min(height(share), 2.0))
    up, peak = surface.angle + math.pi / 2, max(shares, key=height)
    first, whole, last = labels
    if height(peak) - min(map(height, shares)) > 1e-6 or surface.angle:
        spots = around(whole, top(peak if canvas.heaviest else 0.5), up)
    else:
        places = (top(share) for share in (0.5, 0.25, 0.75, 0.1, 0.9))
        spots = [beside(whole, place, [(0, 1)])[0] for place in places]
    canvas.label(whole, spots)
    canvas.label(first, around(first, top(0), up))
    canvas.label(last, around(last, top(1), up))
