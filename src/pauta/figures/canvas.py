"""The paper that elements draw on."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from pauta.figures.geometry import Frame, arc, between, circle, crossings, pieces_in, towards
from pauta.figures.placing import Spot, Wish, crosses, place
from pauta.figures.shapes import (
    Drawing,
    Fill,
    Label,
    LineStyle,
    Path,
    Point,
    Rectangle,
    box_around,
    box_of,
    label_size,
)
from pauta.notation.typesetting.maths import Maths

_MARGIN = 1.0
AROUND = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))
_Kept = TypeVar("_Kept")


@dataclass
class Canvas:
    # Millimetres of paper for each unit of the object.
    scale: float
    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    # The bodies drawn along the axis, as (from, to, half of the depth).
    bodies: list[tuple[float, float, float]] = field(default_factory=list)
    # The stretch that each dimension takes, by its height on the paper.
    dimensions: list[tuple[float, float, float]] = field(default_factory=list)
    # Outlines that arrows and springs stop at, each with the furthest that it may hold them off.
    solids: list[tuple[Sequence[Point], float]] = field(default_factory=list)
    # The greatest load per length, so that all such loads are drawn to one scale.
    heaviest: float = 0.0
    # Where the object begins on the paper.
    left: float = 0.0
    _kept: list[object] = field(default_factory=list)
    _wishes: list[Wish] = field(default_factory=list)

    def paper(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.scale

    def line(self, *points: Point, pen: LineStyle = "thin") -> None:
        self.paths.append(Path(points, pen))

    def polygon(
        self, points: Sequence[Point], pen: LineStyle = "outline", fill: Fill = "none"
    ) -> None:
        self.paths.append(Path(tuple(points), pen, fill, closed=True))

    def arrowhead(self, tail: Point, tip: Point, length: float = 2.0) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [towards(tip, angle + turn, length) for turn in (-0.24, 0.24)]
        self.polygon([tip, *barbs], "none", "black")

    def force(self, tail: Point, tip: Point) -> None:
        neck = between(tip, tail, 2.5 / max(math.dist(tail, tip), 2.5))  # Inside the head.
        self.line(tail, neck, pen="bold")
        self.arrowhead(tail, tip, 3.4)

    def dot(self, centre: Point) -> None:
        self.polygon(arc(centre, (0.65, 0.65), 0, 360, step=30), "none", "black")

    def disc(self, centre: Point, radius: float, fill: Fill = "white") -> None:
        self.polygon(circle(centre, radius), fill=fill)

    def pointer(self, tail: Point, tip: Point, pen: LineStyle = "thin", head: float = 2.0) -> None:
        """An arrow lighter than a force's."""
        self.line(tail, between(tip, tail, 1 / max(math.dist(tail, tip), 1)), pen=pen)
        self.arrowhead(tail, tip, head)

    def turning(self, centre: Point, radius: float, start: float, end: float) -> None:
        """A thin arrow round a centre, between two angles in degrees."""
        self.line(*arc(centre, (radius, radius), start, end, step=5))
        head = math.copysign(math.degrees(1.8 / radius), end - start)
        if abs(end - start) > 1.2 * abs(head):
            neck, _, tip = arc(centre, (radius, radius), end - head, end, step=360)
            self.arrowhead(neck, tip, 1.8)

    def hatch(self, start: Point, end: Point, angle: float) -> None:
        """Ground: a line with short strokes on one side."""
        self.line(start, end, pen="outline")
        count = pieces_in(math.dist(start, end), 1.6)
        for at in range(count + 1):
            foot = between(start, end, at / count)
            self.line(foot, towards(foot, angle, 2.2))

    def surfaces(self, x: float) -> list[float]:
        """The half-depths of the bodies at `x`: two of them at a shoulder."""
        found = [half for start, end, half in self.bodies if start - 1e-6 <= x <= end + 1e-6]
        return sorted(found) or [0.0]

    def edge(self, point: Point, angle: float) -> Point:
        """Where a line from a point leaves the solids that the point is in."""
        furthest = 0.0
        for outline, most in self.solids:
            found = list(crossings(outline, Frame(point, angle)))
            if found and min(found) <= 1e-6 and max(found) <= most:
                furthest = max(furthest, *found)
        return towards(point, angle, furthest)

    def clutter(self, point: Point, angle: float) -> int:
        """How much is already drawn in the way of an arrow from a point."""
        start = self.edge(point, angle)
        boxes = [box_around(towards(start, angle, far), (3.8, 3.8)) for far in (5, 9, 13)]
        reach = box_around(start, (30, 30))
        near = [path.outline for path in self.paths if path.box.overlaps(reach)]
        return sum(any(crosses(outline, box) for outline in near) for box in boxes)

    def keep(self, note: object) -> None:
        """Leave a note for later elements, as a gear does for the one that meshes with it."""
        self._kept.append(note)

    def kept(self, kind: type[_Kept]) -> list[_Kept]:
        return [note for note in self._kept if isinstance(note, kind)]

    @property
    def bounds(self) -> Rectangle:
        return box_of([point for path in self.paths for point in path.points] or [(0, 0)])

    @property
    def deepest(self) -> float:
        return max((half for _, _, half in self.bodies), default=0.0)

    def label(self, maths: Maths, spots: Sequence[Spot], pointing: bool = False) -> None:
        """Ask for a label at the first clear spot. It is placed once every line is drawn."""
        if maths:
            self._wishes.append(Wish(maths, spots, pointing))

    def finish(self) -> Drawing:
        # Labels with a leader can go anywhere, so the others choose first.
        wishes = sorted(self._wishes, key=lambda wish: bool(wish.spots[0].leader))
        for wish, spot in zip(wishes, place(wishes, self.paths), strict=True):
            self.labels.append(Label(wish.maths, spot.centre))
            if spot.leader:
                self.line(*spot.leader)
            if spot.leader and wish.pointing:
                self.arrowhead(spot.leader[1], spot.leader[0], 1.7)
        points = [point for path in self.paths for point in path.points]
        for box in (label.box for label in self.labels):
            points += [(box.left, box.bottom), (box.right, box.top)]
        whole = box_of(points or [(0, 0)])
        left, bottom = whole.left - _MARGIN, whole.bottom - _MARGIN
        return Drawing(
            whole.right + _MARGIN - left,
            whole.top + _MARGIN - bottom,
            tuple(path.moved(-left, -bottom) for path in self.paths),
            tuple(label.moved(-left, -bottom) for label in self.labels),
        )


def beside(maths: Maths, point: Point, directions: Sequence[Point]) -> list[Spot]:
    """Spots next to a point, each direction being one of -1, 0 or 1 across and up."""
    across, up = label_size(maths)
    return [
        Spot((point[0] + right * (across / 2 + gap), point[1] + above * (up / 2 + gap)))
        for gap in (0.8, 2.5, 5.0, 8.0)
        for right, above in directions
    ]


def outwards(maths: Maths, point: Point, angles: Sequence[float], clear: float = 0.0) -> list[Spot]:
    """Spots in any directions from a point, and at least `clear` from it."""
    across, up = label_size(maths)
    spots = []
    for gap, angle in itertools.product((0.6, 2.0, 4.5, 8.0), angles):
        # Its nearest side or corner touches the ray.
        x, y = towards(point, angle, clear + gap)
        right, above = (max(min(2 * part(angle), 1), -1) for part in (math.cos, math.sin))
        spots.append(Spot((x + right * across / 2, y + above * up / 2)))
    return spots


def around(maths: Maths, point: Point, angle: float, clear: float = 0.0) -> list[Spot]:
    """Spots all round a point, the nearest to one direction first."""
    turns = (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6)
    return outwards(maths, point, [angle + turn * math.pi / 6 for turn in turns], clear)


def alongside(maths: Maths, frame: Frame, clear: float) -> list[Spot]:
    """Spots on both sides of a frame's first axis: above it, or else to its right, first."""
    sides = sorted(
        (frame.angle + math.pi / 2, frame.angle - math.pi / 2),
        key=lambda side: -math.sin(side) - 0.1 * math.cos(side),
    )
    spots = outwards(maths, frame.origin, sides, clear)
    return spots[:4] + around(maths, frame.origin, sides[0], clear)


def callouts(maths: Maths, point: Point, clear_of: float, sides: Sequence[float]) -> list[Spot]:
    """Spots above the height `clear_of`, with a leader from `point`: left -1, up 0 or right 1."""
    across, up = label_size(maths)
    spots = []
    for rise, side in itertools.product(range(4, 35, 5), sides):
        if not side:
            end = (point[0], clear_of + rise - up / 2 - 0.1)
            spots.append(Spot((point[0], clear_of + rise), (point, end)))
            continue
        elbow = (point[0] + side * (2.5 + rise / 3), clear_of + rise)
        end = (elbow[0] + side * 1.5, elbow[1])
        spots.append(Spot((end[0] + side * (across / 2 + 0.2), end[1]), (point, elbow, end)))
    return spots
