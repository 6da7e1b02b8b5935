"""Choosing a spot for every label, so that none touches a line or another label."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pauta.figures.shapes import (
    Drawing,
    Label,
    Path,
    Point,
    Rectangle,
    box_around,
    box_of,
    label_size,
)
from pauta.notation.typesetting.maths import Maths

# The search for a clear layout gives up after this many tries, and settles for the best.
_MOST_TRIES = 200
# In millimetres. Any closer, two callouts side by side would read as one.
_APART = 2


class Spot(NamedTuple):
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


class _Option(NamedTuple):
    spot: Spot
    box: Rectangle
    # Around the label and its leader, with the space that two callouts keep between them.
    reach: Rectangle


class _Lines:
    """All that is drawn. Most paths are far from any one label, which their boxes tell at once."""

    def __init__(self, paths: Sequence[Path]) -> None:
        boxed = [(*path.box, path) for path in paths]
        self._from_the_top = sorted(boxed, key=lambda each: -each[3])
        self._bold = [path for path in paths if path.pen == "bold"]

    def touched_by(self, option: _Option) -> int:
        box, leader = option.box, option.spot.leader
        x0, y0, x1, y1 = box
        touched = 0
        for left, bottom, right, top, path in self._from_the_top:
            if top < y0:
                break
            if left <= x1 and x0 <= right and bottom <= y1:
                touched += 3 * crosses(path.outline, box)
        if leader:
            touched += sum(_lines_cross(leader, path.outline) for path in self._bold)
        return touched


def place(wishes: Sequence[Wish], paths: Sequence[Path]) -> list[Spot]:
    """Each label in turn takes its best spot. If that leaves a fault, other layouts are sought."""
    lines = _Lines(paths)
    layout: list[_Option] = []
    is_clear = True
    for wish in wishes:
        option, faults = _best(wish, layout, lines)
        layout.append(option)
        is_clear = is_clear and not faults
    if not is_clear:
        free = [[each for each in _options(wish) if not lines.touched_by(each)] for wish in wishes]
        layout = _clear_layout(free, itertools.count()) or layout
    return [option.spot for option in layout]


def _options(wish: Wish) -> Iterator[_Option]:
    size = label_size(wish.maths)
    for spot in wish.spots:
        reach = box = box_around(spot.centre, size)
        if spot.leader:
            corners = (box.left - _APART, box.bottom), (box.right + _APART, box.top)
            reach = box_of((*corners, *spot.leader))
        yield _Option(spot, box, reach)


def _best(wish: Wish, placed: Sequence[_Option], lines: _Lines) -> tuple[_Option, int]:
    tried = []
    for option in _options(wish):
        faults = lines.touched_by(option)
        for other in placed:
            faults += _interference(option, other)
        if not faults:
            return option, 0
        tried.append((option, faults))
    return min(tried, key=lambda each: each[1])


def _clear_layout(free: list[list[_Option]], tries: Iterator[int]) -> list[_Option] | None:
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


def _interference(one: _Option, other: _Option) -> int:
    if not one.reach.overlaps(other.reach):
        return 0
    box, leader, other_leader = one.box, one.spot.leader, other.spot.leader
    struck = crosses(leader, other.box) + crosses(other_leader, box)
    if leader and other_leader:
        box = Rectangle(box.left - _APART, box.bottom, box.right + _APART, box.top)
    return 10 * box.overlaps(other.box) + 3 * struck + _lines_cross(leader, other_leader)


def crosses(points: Sequence[Point], box: Rectangle) -> bool:
    """Whether any stretch of a line passes through a box."""
    left, bottom, right, top = box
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
    for a, b in itertools.pairwise(first):
        for c, d in itertools.pairwise(second):
            if _are_parted(c, d, a, b) and _are_parted(a, b, c, d):
                return True
    return False


def _are_parted(one: Point, other: Point, start: Point, end: Point) -> bool:
    """Whether two points lie on opposite sides of the line through `start` and `end`."""
    x, y = start
    along, up = end[0] - x, end[1] - y
    first_side = along * (one[1] - y) - up * (one[0] - x)
    return first_side * (along * (other[1] - y) - up * (other[0] - x)) < 0


def crowded_labels(drawing: Drawing) -> list[Label]:
    """Those that overlap another label, or that a line runs through."""
    return [
        label
        for label in drawing.labels
        if any(other is not label and label.box.overlaps(other.box) for other in drawing.labels)
        or any(crosses(path.outline, label.box) for path in drawing.paths)
    ]
