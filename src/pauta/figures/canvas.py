"""The paper that elements draw on. It keeps labels clear of lines and of each other."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from pauta.figures.shapes import Box, Drawing, Fill, Label, Path, Pen, Point, label_size
from pauta.notation.maths import Maths

_MARGIN = 1.0


@dataclass(frozen=True)
class Spot:
    """A place where a label could go, and the line that would tie it to its subject."""

    centre: Point
    leader: tuple[Point, ...] = ()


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
    _waiting: list[tuple[Maths, Sequence[Spot], bool]] = field(default_factory=list)

    def line(self, *points: Point, pen: Pen = "thin") -> None:
        self.paths.append(Path(points, pen))

    def polygon(self, points: Sequence[Point], pen: Pen = "outline", fill: Fill = "none") -> None:
        self.paths.append(Path(tuple(points), pen, fill, closed=True))

    def arrowhead(self, tail: Point, tip: Point, length: float = 2.0) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [towards(tip, angle + turn, length) for turn in (-0.24, 0.24)]
        self.polygon([tip, *barbs], "none", "black")

    def hatch(self, start: Point, end: Point, angle: float) -> None:
        """Ground: a line with short strokes on one side."""
        self.line(start, end, pen="outline")
        count = max(round(math.dist(start, end) / 1.6), 1)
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
            self._waiting.append((maths, spots, pointing))

    def finish(self) -> Drawing:
        # Labels with a leader can go anywhere, so the others choose first.
        for maths, spots, pointing in sorted(self._waiting, key=lambda ask: bool(ask[1][0].leader)):
            self._place(maths, spots, pointing)
        boxes = [path.box for path in self.paths] + [label.box for label in self.labels]
        boxes = boxes or [Box(0, 0, 0, 0)]
        left = min(box.left for box in boxes) - _MARGIN
        bottom = min(box.bottom for box in boxes) - _MARGIN
        return Drawing(
            max(box.right for box in boxes) + _MARGIN - left,
            max(box.top for box in boxes) + _MARGIN - bottom,
            tuple(path.moved(-left, -bottom) for path in self.paths),
            tuple(label.moved(-left, -bottom) for label in self.labels),
        )

    def _place(self, maths: Maths, spots: Sequence[Spot], pointing: bool) -> None:
        obstacles = [(path.box, path) for path in self.paths]
        best, fewest = spots[0], math.inf
        for spot in spots:
            clashes = self._clashes(Label(maths, spot.centre).box, spot.leader, obstacles)
            if clashes < fewest:
                best, fewest = spot, clashes
            if not clashes:
                break
        self.labels.append(Label(maths, best.centre))
        if best.leader:
            self.line(*best.leader)
            if pointing:
                self.arrowhead(best.leader[1], best.leader[0], 1.7)

    def _clashes(
        self, box: Box, leader: tuple[Point, ...], obstacles: list[tuple[Box, Path]]
    ) -> float:
        taken = [label.box for label in self.labels]
        clashes = 10.0 * sum(box.overlap(other) > 0 for other in taken)
        clashes += 3 * sum(crosses(leader, other) for other in taken)
        for extent, path in obstacles:
            if _touch(extent, box):
                outline = path.points + (path.points[:1] if path.closed else ())
                inside = path.fill != "none" and _within(box, extent)
                clashes += inside or crosses(outline, box)
        return clashes


def towards(start: Point, angle: float, distance: float) -> Point:
    return start[0] + distance * math.cos(angle), start[1] + distance * math.sin(angle)


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def arc(centre: Point, radii: Point, start: float, end: float) -> list[Point]:
    """Points along an ellipse, between two angles in degrees."""
    count = max(round(abs(end - start) / 15), 2)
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
        for gap in (0.7, 2.5, 5.0)
        for right, above in directions
    ]


def callouts(maths: Maths, point: Point, clear_of: float, sides: Sequence[float]) -> list[Spot]:
    """Spots above the height `clear_of`, with a leader from `point`: left -1, up 0 or right 1."""
    across, up = label_size(maths)
    spots = []
    for rise, side in itertools.product(range(4, 40, 5), sides):
        if not side:
            end = (point[0], clear_of + rise - up / 2 - 0.1)
            spots.append(Spot((point[0], clear_of + rise), (point, end)))
            continue
        elbow = (point[0] + side * (2.5 + rise / 3), clear_of + rise)
        end = (elbow[0] + side * 1.5, elbow[1])
        spots.append(Spot((end[0] + side * (across / 2 + 0.2), end[1]), (point, elbow, end)))
    return spots


def crosses(points: Sequence[Point], box: Box) -> bool:
    """Whether any stretch of a line passes through a box."""
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        enters, leaves = 0.0, 1.0
        axes = ((x0, x1 - x0, box.left, box.right), (y0, y1 - y0, box.bottom, box.top))
        for start, run, low, high in axes:
            if run:
                near, far = sorted(((low - start) / run, (high - start) / run))
                enters, leaves = max(enters, near), min(leaves, far)
            elif not low < start < high:
                leaves = -1.0
        if enters < leaves:
            return True
    return False


def _touch(one: Box, other: Box) -> bool:
    apart_across = one.right < other.left or other.right < one.left
    return not (apart_across or one.top < other.bottom or other.top < one.bottom)


def _within(inner: Box, outer: Box) -> bool:
    area = (inner.right - inner.left) * (inner.top - inner.bottom)
    return inner.overlap(outer) > 0.99 * area
