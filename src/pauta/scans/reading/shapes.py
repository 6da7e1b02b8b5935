"""What the shapes and places of the marks say, with no model.

A recogniser skips points and signs, sets exponents on the line, and takes a European 1 for a 7.
"""

import functools
import itertools
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from pauta.scans.pictures import Grey, grey
from pauta.scans.reading.writing import Blot, Handwriting, merged


@dataclass(frozen=True)
class NumberLine:
    """Marks that stand side by side, sorted by what they seem to be."""

    blots: Sequence[Blot]
    # Each is one character, or several that touch.
    characters: Sequence[Blot]
    # The usual height of those.
    height: float
    minus: Blot | None
    # Points and commas.
    points: Sequence[Blot]
    # Other marks before or between the characters.
    strays: Sequence[Blot]

    @property
    def places_of_points(self) -> int:
        """A point in two pieces, or with dust beside it, is in one place."""
        return len(
            {sum(at.centre < _head(point) for at in self.characters) for point in self.points}
        )

    def is_first(self, mark: Blot) -> bool:
        return mark.centre < self.characters[0].left + 1

    def widest_gap(self, count: int) -> float:
        """Among the first characters: beyond their usual gap, and as a share of their height."""
        gaps = sorted(_gap(*pair) for pair in itertools.pairwise(self.characters[:count]))
        usual = statistics.median(gaps[:-1]) if len(gaps) > 1 else 0.2 * self.height
        return (gaps[-1] - usual) / self.height if gaps else 0.0


def number_line(blots: Sequence[Blot], traces: Sequence[Blot] = ()) -> NumberLine:
    commas = [blot for blot in blots if _is_comma(blot, blots)]
    groups = _stacked([blot for blot in blots if blot not in commas])
    wholes = [merged(group) for group in groups]
    tallest = max(whole.height for whole in wholes)
    characters = [whole for whole in wholes if _is_character(whole, tallest)] or wholes
    height = statistics.median(whole.height for whole in characters)
    minus, points, strays = None, list(commas), []
    for mark in (*(whole for whole in wholes if whole not in characters), *traces):
        near = min(characters, key=lambda character: abs(character.centre - mark.centre))
        level = (mark.middle - near.top) / near.height
        is_first = mark.centre < characters[0].left + 1
        is_dash = mark.width > 1.5 * mark.height and mark.width > 0.22 * height
        if mark.centre > characters[-1].centre or not -0.3 < level < 1.5:
            continue
        if mark in traces and (_is_within(mark, near) or level < 0.3 or (is_first and not is_dash)):
            continue
        if is_first and is_dash and minus is None and mark not in traces and not _is_double(mark):
            minus = mark
        elif level > 0.35 and mark.width < 0.55 * height and not is_first and mark not in traces:
            points.append(mark)
        elif level > 0.25 or (is_dash if is_first else not is_dash and _overlap(mark, near) <= 0):
            strays.append(mark)
    return NumberLine(blots, characters, height, minus, points, strays)


def tidied(writing: Handwriting, line: NumberLine) -> Grey:
    """The line redrawn as the model expects it: evenly spaced, with a plain point and sign."""
    small = [*line.points, *([line.minus] if line.minus else [])]
    rest = [blot for blot in line.blots if not any(_covers(mark, blot) for mark in small)]
    whole, ink, size = merged(rest or line.blots), writing.crop(rest or line.blots), line.height
    left, top = max(whole.left - 1, 0), max(whole.top - 1, 0)
    pieces, start = [], 0
    if line.minus:
        first = line.characters[0]
        pieces.append(_drawn(len(ink), 0.75 * size, first.middle - top, 0.45 * size, 0.08 * size))
    for before, after in itertools.pairwise(line.characters):
        has_point = any(before.centre < _head(point) <= after.centre for point in line.points)
        gap = after.left - before.right
        if has_point or gap > 0.4 * size:
            middle = (before.right + after.left) // 2
            pieces.append(ink[:, start : max(min(before.right + 1, middle) - left, 0)])
            start = max(max(after.left - 1, middle) - left, 0)
            foot = min(before.bottom, after.bottom) - top - 0.08 * size
            dot = (0.5 * size, foot, 0, 0.17 * size) if has_point else (0.25 * size, 0, 0, 0)
            pieces.append(_drawn(len(ink), *dot))
    return grey(np.hstack([*pieces, ink[:, start:]]))


def raised_runs(blots: Sequence[Blot]) -> Iterator[slice]:
    """Each run of marks that may be an exponent."""
    for at in range(1, len(blots)):
        tallest = max(blot.height for blot in blots[:at])
        ten = [blot for blot in blots[:at] if blot.height > 0.3 * tallest][-2:]
        raised = list(itertools.takewhile(functools.partial(_is_raised, ten), blots[at:]))
        height = merged(ten).height
        is_digit = any(blot.height > max(0.35 * height, 0.5 * blot.width) for blot in raised)
        if is_digit and height > 0.5 * tallest:
            yield slice(at, at + len(raised))


def _is_raised(base: Sequence[Blot], blot: Blot) -> bool:
    whole = merged(base)
    is_lifted = blot.bottom < min(part.bottom for part in base) - 0.25 * whole.height
    return is_lifted and blot.middle < whole.top + 0.25 * whole.height


@dataclass(frozen=True)
class StackedFraction:
    is_negative: bool
    bar: Blot
    above: Sequence[Blot]
    below: Sequence[Blot]


def stacked_fraction(blots: Sequence[Blot]) -> StackedFraction | None:
    """Only if nothing but a minus sign stands beside it."""
    for bar in sorted(blots, key=lambda blot: -blot.width):
        if bar.width < 2 * bar.height:
            continue
        stack = [blot for blot in blots if blot is not bar and _overlap(blot, bar) > 0]
        above = [blot for blot in stack if blot.bottom <= bar.bottom and blot.top < bar.top]
        below = [blot for blot in stack if blot.top >= bar.top and blot not in above]
        others = [blot for blot in blots if blot not in (bar, *above, *below)]
        is_sign = all(at.right <= bar.left + 1 and at.width > 1.3 * at.height for at in others)
        if above and below and is_sign and len(others) <= 1:
            heights = merged(above).height, merged(below).height
            if min(heights) > max(0.4 * max(heights), 1.5 * bar.height):
                return StackedFraction(bool(others), bar, above, below)
    return None


def is_european_one(character: Blot) -> bool:
    """Its first stroke climbs to the top of its stem, where a 7's runs level. It has no bar."""
    mask = character.mask.astype(bool)
    height, width = mask.shape
    if not 0.25 * height < width < 1.3 * height or height < 12 or _has_hole(character):
        return False
    tops = mask.argmax(axis=0)
    apex = int(np.flatnonzero(tops <= 1).mean())
    tip = int(np.flatnonzero(mask[: round(0.45 * height)].any(axis=0))[0])
    if apex - tip < 0.2 * height or tops[tip] - tops[apex] < 0.4 * (apex - tip):
        return False
    stem = (width - mask[:, ::-1].argmax(axis=1))[round(0.2 * height) : round(0.8 * height)]
    straight = np.linspace(stem[0], stem[-1], len(stem))
    return bool((stem - straight).max() < max(0.08 * height, 2))


def _is_comma(blot: Blot, blots: Sequence[Blot]) -> bool:
    """It starts low beside its neighbours, and hangs below them."""
    tall = [at for at in blots if at is not blot and at.height > 0.7 * blot.height]
    tall = [at for at in tall if at.height > 0.4 * max(other.height for other in blots)]
    before = [at for at in tall if at.centre < _head(blot)]
    after = [at for at in tall if at.centre >= _head(blot)]
    if not before or not after or blot.width > 1.6 * blot.height or _has_hole(blot):
        return False
    starts, ends = (
        [(row - near.top) / near.height for near in (before[-1], after[0])]
        for row in (blot.top, blot.bottom)
    )
    return (min(starts) > 0.5 and min(ends) > 1.1) or (starts[0] > 0.68 and ends[0] > 1)


def _is_double(dash: Blot) -> bool:
    """As an equals sign is."""
    entries = (np.diff(dash.mask.astype(np.int8), axis=0, prepend=0) == 1).sum(axis=0)
    return bool((entries > 1).mean() > 0.5)


def _head(blot: Blot) -> float:
    """Where its top is, across the line. A comma's tail runs back under the digit before."""
    return blot.left + float(np.flatnonzero(blot.mask[0]).mean())


def _has_hole(blot: Blot) -> bool:
    return bool(cv2.connectedComponents(1 - np.pad(blot.mask, 1), connectivity=4)[0] > 2)


def _is_character(blot: Blot, tallest: int) -> bool:
    """Zeros, letters and the multiplication sign are often small, but not solid as a point is."""
    is_open = blot.area < 0.6 * blot.mask.size or _has_hole(blot)
    return blot.height > 0.45 * tallest or (min(blot.mask.shape) > 0.28 * tallest and is_open)


def _stacked(blots: Sequence[Blot]) -> list[list[Blot]]:
    """A stroke that lies over another, such as the bar of a 5, is part of the same character."""
    groups: list[list[Blot]] = []
    for blot in sorted(blots, key=lambda blot: -blot.area):
        home = next((group for group in groups if _is_part(blot, merged(group))), None)
        if home is None:
            groups.append([blot])
        else:
            home.append(blot)
    return sorted(groups, key=lambda group: merged(group).centre)


def _is_part(blot: Blot, whole: Blot) -> bool:
    is_dot = max(blot.width, blot.height) < 0.3 * whole.height
    if is_dot and blot.middle > whole.top + 0.7 * whole.height and not _is_within(blot, whole):
        return False
    return _overlap(blot, whole) > 0.6 * min(blot.width, whole.width)


def _is_within(blot: Blot, whole: Blot) -> bool:
    """The larger has ink on both sides of it, or all but touches it."""
    rows = whole.mask[max(blot.top - whole.top - 2, 0) : max(blot.bottom - whole.top + 2, 0)]
    columns = np.flatnonzero(rows.any(axis=0)) + whole.left
    is_narrow = whole.width < 1.2 * whole.height
    return bool(is_narrow and columns.size and columns[0] < blot.centre < columns[-1])


def _covers(mark: Blot, blot: Blot) -> bool:
    across = mark.left <= blot.left and blot.right <= mark.right
    return across and mark.top <= blot.top and blot.bottom <= mark.bottom


def _overlap(one: Blot, other: Blot) -> int:
    return min(one.right, other.right) - max(one.left, other.left)


def _gap(before: Blot, after: Blot) -> float:
    """The least distance between their ink, which a slant does not hide."""
    ends = before.right - before.mask[:, ::-1].argmax(axis=1)
    starts = after.left + after.mask.argmax(axis=1)
    down = np.arange(before.top, before.bottom)[:, None] - np.arange(after.top, after.bottom)
    apart = np.hypot(np.maximum(starts - ends[:, None] + 1, 0), down)
    return float(apart[before.mask.any(axis=1)][:, after.mask.any(axis=1)].min())


def _drawn(height: int, room: float, level: float, length: float, thickness: float) -> Grey:
    """A dash or a dot, in the middle of some room."""
    ink = np.zeros((height, max(round(room), 1)), np.uint8)
    if thickness:
        row, width = round(min(level, height - thickness / 2 - 1)), max(round(thickness), 2)
        ends = [(round((room + side * length) / 2), row) for side in (-1, 1)]
        cv2.line(ink, ends[0], ends[1], (255,), width, cv2.LINE_AA)
    return ink
