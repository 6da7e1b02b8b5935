"""The paper that elements draw on."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from pauta.figures.placing import Spot, Wish, place
from pauta.figures.shapes import Drawing, Fill, Label, LineStyle, Path, Point, box_of, label_size
from pauta.notation.typesetting.maths import Maths

_MARGIN = 1.0
_MOST_PIECES = 200
AROUND = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))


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


def beside(maths: Maths, point: Point, directions: Sequence[Point]) -> list[Spot]:
    """Spots next to a point, each direction being one of -1, 0 or 1 across and up."""
    across, up = label_size(maths)
    return [
        Spot((point[0] + right * (across / 2 + gap), point[1] + above * (up / 2 + gap)))
        for gap in (0.8, 2.5, 5.0, 8.0)
        for right, above in directions
    ]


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
