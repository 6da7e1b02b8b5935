"""Choosing a spot for every label, so that none touches a line or another label."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pauta.figures.shapes import Box, Drawing, Label, Path, Point, box_around, label_size
from pauta.notation.maths import Maths

# The search for a clear layout gives up after this many tries, and settles for the best.
_MOST_TRIES = 200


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
    """Each label in turn takes its best spot. If that leaves a fault, other layouts are sought."""
    layout: list[_Placed] = []
    is_clear = True
    for wish in wishes:
        option, faults = _best(wish, layout, paths)
        layout.append(option)
        is_clear = is_clear and not faults
    if not is_clear:
        free = [
            [option for option in _options(wish) if not _lines_touched(option, paths)]
            for wish in wishes
        ]
        layout = _clear_layout(free, itertools.count()) or layout
    return [spot for spot, _ in layout]


def _options(wish: Wish) -> Iterator[_Placed]:
    size = label_size(wish.maths)
    return ((spot, box_around(spot.centre, size)) for spot in wish.spots)


def _best(wish: Wish, placed: Sequence[_Placed], paths: Sequence[Path]) -> tuple[_Placed, int]:
    tried = []
    for option in _options(wish):
        faults = _lines_touched(option, paths)
        faults += sum(_interference(option, other) for other in placed)
        if not faults:
            return option, 0
        tried.append((option, faults))
    return min(tried, key=lambda each: each[1])


def _clear_layout(free: list[list[_Placed]], tries: Iterator[int]) -> list[_Placed] | None:
    """`free` holds, for each label still to place, the options that touch nothing so far."""
    if not free:
        return []
    if not all(free):
        return None
    for option in free[0]:
        if next(tries) > _MOST_TRIES:
            break
        left = [[each for each in rest if not _interference(each, option)] for rest in free[1:]]
        if (others := _clear_layout(left, tries)) is not None:
            return [option, *others]
    return None


def _lines_touched(option: _Placed, paths: Sequence[Path]) -> int:
    spot, box = option
    touched = 0
    for path in paths:
        if box.touches(path.box):
            touched += 3 * crosses(path.outline, box)
        if spot.leader and path.pen == "bold":
            touched += _lines_cross(spot.leader, path.outline)
    return touched


def _interference(one: _Placed, other: _Placed) -> int:
    (spot, box), (other_spot, other_box) = one, other
    if not spot.leader and not other_spot.leader:
        return 10 * box.overlaps(other_box)
    struck = crosses(spot.leader, other_box) + crosses(other_spot.leader, box)
    if spot.leader and other_spot.leader:  # Side by side, two callouts would read as one.
        box = Box(box.left - 2, box.bottom, box.right + 2, box.top)
    return 10 * box.overlaps(other_box) + 3 * struck + _lines_cross(spot.leader, other_spot.leader)


def crosses(points: Sequence[Point], box: Box) -> bool:
    """Whether any stretch of a line passes through a box."""
    left, bottom, right, top = box.left, box.bottom, box.right, box.top
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        is_beside = (x0 <= left and x1 <= left) or (x0 >= right and x1 >= right)
        if is_beside or (y0 <= bottom and y1 <= bottom) or (y0 >= top and y1 >= top):
            continue
        enters, leaves = 0.0, 1.0
        for start, run, low, high in ((x0, x1 - x0, left, right), (y0, y1 - y0, bottom, top)):
            if run:
                near, far = sorted(((low - start) / run, (high - start) / run))
                enters, leaves = max(enters, near), min(leaves, far)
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
