"""Choosing a spot for every label, so that none touches a line or another label."""

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pauta.figures.shapes import Box, Drawing, Label, Path, Point
from pauta.notation.maths import Maths

# The search for a clear layout gives up after this many tries, and settles for the best.
_MOST_TRIES = 4000


@dataclass(frozen=True)
class Spot:
    """A place where a label could go, and the line that would tie it to its subject."""

    centre: Point
    leader: tuple[Point, ...] = ()


@dataclass(frozen=True)
class Wish:
    """A label, and its possible spots from the best to the worst."""

    maths: Maths
    spots: Sequence[Spot]
    # Its leader ends in an arrowhead.
    pointing: bool = False


_Placed = tuple[Spot, Box]


def place(wishes: Sequence[Wish], paths: Sequence[Path]) -> list[Spot]:
    obstacles = [(path.box, path) for path in paths]
    tries = itertools.count()

    @functools.cache
    def assessed(index: int, choice: int) -> tuple[_Placed, int]:
        spot = wishes[index].spots[choice]
        box = Label(wishes[index].maths, spot.centre).box
        return (spot, box), _lines_touched(spot, box, obstacles)

    def options(index: int, placed: list[_Placed]) -> Iterator[tuple[_Placed, int]]:
        for choice in range(len(wishes[index].spots)):
            option, faults = assessed(index, choice)
            yield option, faults + sum(_interference(option, other) for other in placed)

    def search(placed: list[_Placed]) -> list[_Placed] | None:
        if len(placed) == len(wishes):
            return placed
        for option, faults in options(len(placed), placed):
            if next(tries) > _MOST_TRIES:
                break
            if not faults and (found := search([*placed, option])):
                return found
        return None

    layout = search([]) or []
    while len(layout) < len(wishes):
        layout.append(min(options(len(layout), layout), key=lambda option: option[1])[0])
    return [spot for spot, _ in layout]


def _lines_touched(spot: Spot, box: Box, obstacles: list[tuple[Box, Path]]) -> int:
    touched = 0
    for extent, path in obstacles:
        if box.touches(extent):
            touched += 3 * crosses(path.outline, box)
        if path.pen == "bold":
            touched += _lines_cross(spot.leader, path.outline)
    return touched


def _interference(one: _Placed, other: _Placed) -> int:
    (spot, box), (other_spot, other_box) = one, other
    struck = crosses(spot.leader, other_box) + crosses(other_spot.leader, box)
    if spot.leader and other_spot.leader:  # Side by side, two callouts would read as one.
        box = Box(box.left - 2, box.bottom, box.right + 2, box.top)
    return 10 * box.overlaps(other_box) + 3 * struck + _lines_cross(spot.leader, other_spot.leader)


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


def _lines_cross(first: Sequence[Point], second: Sequence[Point]) -> bool:
    def side(start: Point, end: Point, point: Point) -> float:
        along, up = end[0] - start[0], end[1] - start[1]
        return along * (point[1] - start[1]) - up * (point[0] - start[0])

    return any(
        side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0
        for a, b in itertools.pairwise(first)
        for c, d in itertools.pairwise(second)
    )


def crowded_labels(drawing: Drawing) -> list[Label]:
    """Those that overlap another label, or that a line runs through."""
    return [
        label
        for label in drawing.labels
        if any(other is not label and label.box.overlaps(other.box) for other in drawing.labels)
        or any(crosses(path.outline, label.box) for path in drawing.paths)
    ]
