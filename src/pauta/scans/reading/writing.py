"""The handwriting in a box's picture, without the frame and the print around it."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from pauta.scans.cutting import INSET, frame_in
from pauta.scans.pictures import Grey, from_bytes, grey, pixels

# As shares of the darkest ink: a stroke, and a trace that may be a lightly made point or sign.
_STROKE, _TRACE = 0.36, 0.2


@dataclass(frozen=True, eq=False)
class Blot:
    """A connected piece of ink. Lengths are in pixels."""

    left: int
    top: int
    mask: Grey

    @property
    def height(self) -> int:
        return int(self.mask.shape[0])

    @property
    def width(self) -> int:
        return int(self.mask.shape[1])

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def middle(self) -> float:
        return self.top + self.height / 2

    @property
    def centre(self) -> float:
        return self.left + self.width / 2

    @property
    def area(self) -> int:
        return int(self.mask.sum())

    @property
    def stroke_width(self) -> float:
        outlines = cv2.findContours(np.pad(self.mask, 1), cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]
        return 2 * self.area / max(sum(cv2.arcLength(outline, True) for outline in outlines), 2)


@dataclass(frozen=True)
class Handwriting:
    # At full contrast.
    ink: Grey
    # From left to right.
    blots: Sequence[Blot]
    # Marks too light to be strokes, which touch no stroke.
    traces: Sequence[Blot]
    # There is ink on a side of the frame or just before it, so some of the answer may be outside.
    runs_out: bool
    # It stands on the frame's lower line, which could hide a point or a low sign.
    is_on_frame: bool
    # It was scanned in black and white, or as harshly, which erases a light point without a trace.
    is_harsh: bool

    def ink_of(self, blots: Sequence[Blot]) -> Grey:
        """These blots with whatever lies around them, however small or light, but the others."""
        ink = self.ink.copy()
        if others := [blot for blot in self.blots if blot not in blots]:
            near = cv2.dilate(_painted(others, ink), np.ones((3, 3), np.uint8))
            ink[near > _painted(blots, ink)] = 0
        return ink

    def crop(self, blots: Sequence[Blot]) -> Grey:
        whole, ink = merged(blots), self.ink_of(blots)
        return ink[
            max(whole.top - 1, 0) : whole.bottom + 1, max(whole.left - 1, 0) : whole.right + 1
        ]


def merged(blots: Sequence[Blot]) -> Blot:
    left, top = min(blot.left for blot in blots), min(blot.top for blot in blots)
    size = (max(blot.bottom for blot in blots), max(blot.right for blot in blots))
    return Blot(left, top, _painted(blots, np.empty(size, np.uint8))[top:, left:])


def handwriting_in(picture: bytes) -> Handwriting | None:
    ink = grey(255 - from_bytes(picture))
    is_harsh = bool(ink.max() == 255)
    frame, band = frame_in(ink), pixels(INSET)
    left, top = pixels(frame.x), pixels(frame.y)
    right, bottom = left + pixels(frame.width), top + pixels(frame.height)
    ink = _without_lines(_without_lines(ink, (top, bottom), 12).T, (left, right), 8).T
    # Smudges and grey paper. It is limited, so that a patch that was blacked out stays.
    shade = cv2.morphologyEx(cv2.blur(ink, (3, 3)), cv2.MORPH_OPEN, np.ones((13, 13), np.uint8))
    ink = grey(cv2.subtract(ink, np.minimum(shade, 40)))
    inside = ink[top + band : bottom - band, left + band : right - band]
    darkest = float(np.sort(inside, axis=None)[-25])
    if darkest < 30:
        return None
    ink = grey((ink * (255 / darkest)).clip(0, 255))
    # The box's unit is printed just beyond.
    ink[:, right + 1 :] = 0
    level = [blot for blot in _blots(ink, _STROKE) if _is_level(blot, top, bottom)]
    level = [blot for blot in level if not _is_sliver(blot, (top, bottom), (left, right))]
    end = max((blot.right for blot in level if blot.height > pixels(1.0)), default=0)
    level = [at for at in level if at.left < end or top + band < at.middle < bottom - band]
    blots = _without_dust([blot for blot in level if blot.right > left + 2])
    if not blots:
        return None
    whole, strokes = merged(blots), _painted(blots, ink)
    traces = [
        trace
        for trace in _blots(ink, _TRACE)
        if trace.area >= 4
        and top + band < trace.middle < bottom - band
        and left + band < trace.centre < right - band
        and not (strokes[trace.top : trace.bottom, trace.left : trace.right] & trace.mask).any()
    ]
    is_before = any(blot.left <= left + 1 and blot.width >= pixels(1) for blot in level)
    runs_out = is_before or whole.right >= right - 2
    is_on_frame = sum(abs(blot.bottom - bottom) <= 3 for blot in blots) >= min(len(blots), 2)
    # What is neither in the box nor joined to something in it is print.
    kept = cv2.dilate(strokes, np.ones((3, 3), np.uint8))
    kept[top + 3 : bottom - 2, left + 3 : right - 2] = 1
    return Handwriting(grey(ink * kept), blots, traces, runs_out, is_on_frame, is_harsh)


def _without_lines(ink: Grey, rows: Sequence[int], length: float) -> Grey:
    """Takes away the lines along these rows, and keeps the strokes that cross or touch them."""
    ink, reach = np.ascontiguousarray(ink), pixels(INSET)
    mended = cv2.dilate(ink, np.ones((1, 9), np.uint8))
    long = cv2.morphologyEx(mended, cv2.MORPH_OPEN, np.ones((1, pixels(length) | 1), np.uint8))
    lines = np.zeros_like(ink)
    for row in rows:
        lines[row - reach : row + reach] = long[row - reach : row + reach]
    rest = cv2.subtract(ink, cv2.dilate(lines, np.ones((1, 9), np.uint8)))
    bridged = cv2.morphologyEx(rest, cv2.MORPH_CLOSE, np.ones((5, 1), np.uint8))
    return grey(np.where(lines > 40, np.minimum(ink, bridged), rest))


def _blots(ink: Grey, share: float) -> list[Blot]:
    _, labels, stats, _ = cv2.connectedComponentsWithStats(grey(ink > share * 255))
    blots = [
        Blot(x, y, grey(labels[y : y + height, x : x + width] == label))
        for label, (x, y, width, height, _) in enumerate(stats.tolist())
        if label
    ]
    return sorted(blots, key=lambda blot: blot.left)


def _painted(blots: Sequence[Blot], like: Grey) -> Grey:
    mask = np.zeros_like(like)
    for blot in blots:
        mask[blot.top : blot.bottom, blot.left : blot.right] |= blot.mask
    return mask


def _is_level(blot: Blot, top: int, bottom: int) -> bool:
    """A label ends just above the frame, and a comma may hang just below it."""
    return blot.bottom > top + 2 and blot.top < bottom + 3


def _is_sliver(blot: Blot, rows: Sequence[int], columns: Sequence[int]) -> bool:
    """What is left of a ragged frame, as of a page that lay askew in black and white."""
    down, across = np.nonzero(blot.mask)
    off_rows = np.abs(down[:, None] + blot.top + 0.5 - rows).min(axis=1)
    off_columns = np.abs(across[:, None] + blot.left + 0.5 - columns).min(axis=1)
    is_dot = 3 <= blot.height <= blot.width + 2 <= 2 * blot.height + 2 and off_columns.min() > 3
    return bool((np.minimum(off_rows, off_columns) <= 3).all() and not is_dot)


def _without_dust(blots: Sequence[Blot]) -> list[Blot]:
    """A dot after the last character, or far before the first, changes no number."""
    large = [blot for blot in blots if max(blot.width, blot.height) > pixels(1.0)]
    if not large:
        return []
    whole = merged(large)
    return [
        blot
        for blot in blots
        if blot in large
        or (
            whole.left - pixels(3.5) < blot.right <= whole.right + 1
            and whole.top - 2 < blot.middle < whole.bottom + pixels(1.5)
        )
    ]
