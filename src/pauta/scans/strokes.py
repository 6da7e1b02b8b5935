"""Telling pen strokes from bare paper, with no model. A doubt counts as writing."""

from collections.abc import Sequence
from typing import Literal

import cv2
import numpy as np
from numpy.typing import NDArray

from pauta.record.layout import Area
from pauta.scans.pictures import SCALE, Grey, cut, grey, grown, pixels

Tick = Literal["empty", "clear", "faint", "scribbled"]

# In millimetres: how far the blur of a frame reaches into its box.
INSET = 0.85
# In millimetres: no printed character on the page is as tall.
_TALLER_THAN_PRINT = 4.3
_NEAR = 9.0
_PEPPERED = 0.003
# Out of 255: the faintest pencil, and a stroke that was surely meant.
_FAINTEST, _FIRM = 13, 75


def speckle_of(ink: Grey) -> float:
    """The share of bare paper that the scanner has peppered, as seen in the cleaner side margin."""
    middle = ink[pixels(60) : pixels(200)]
    margins = (middle[:, pixels(9) : pixels(17)], middle[:, -pixels(17) : -pixels(9)])
    return min(float(_traces(margin).mean()) for margin in margins)


def is_written(ink: Grey, frame: Area, speckle: float) -> bool:
    strokes = _traces(cut(ink, grown(frame, -INSET)))
    dust = SCALE**2 * (0.9 + 0.003 * frame.width * frame.height)
    if speckle > _PEPPERED:
        return _longest(strokes) >= pixels(2.2) or bool(
            strokes.sum() > dust + 2 * speckle * strokes.size
        )
    # In black and white, pencil breaks up into dots that lie close together. Dust lies apart.
    joined = grey(cv2.dilate(strokes, np.ones((5, 5), np.uint8)))
    return _longest(joined) - 4 >= pixels(1.5) or bool(strokes.sum() > dust)


def read_tick(ink: Grey, frame: Area, speckle: float) -> Tick:
    if not is_written(ink, frame, speckle):
        return "empty"
    inside = cut(ink, grown(frame, -0.65))
    darkest = float(np.percentile(inside, 97))
    strokes = inside > darkest / 2
    span = max(strokes.any(axis=0).mean(), strokes.any(axis=1).mean())
    _, _, parts, _ = cv2.connectedComponentsWithStats(grey(strokes))
    is_broken = parts[1:, cv2.CC_STAT_AREA].max(initial=0) < 0.6 * strokes.sum()
    if darkest < _FIRM or span < 0.55 or strokes.mean() < 0.05 or is_broken:
        return "faint"
    # No straight line meets a cross or a tick more than twice.
    busy = max(_met_thrice(strokes), _met_thrice(strokes.T))
    is_struck = cv2.dilate(grey(strokes), np.ones((4, 1), np.uint8)).mean(axis=1).max() > 0.92
    return "scribbled" if strokes.mean() > 0.55 or busy > 0.14 or is_struck else "clear"


def written_beside(ink: Grey, frames: Sequence[Area]) -> set[int]:
    """Which boxes have handwriting next to them, such as a correction or a circled caption."""
    outside = grey(ink > 60)
    for frame in frames:
        area = grown(frame, INSET)
        left, top = max(pixels(area.x), 0), max(pixels(area.y), 0)
        outside[top : top + pixels(area.height), left : left + pixels(area.width)] = 0
    near = set()
    for contour in cv2.findContours(outside, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        stray = Area(*(length / SCALE for length in cv2.boundingRect(contour)))
        # A fold or a scanner's streak is longer or thinner than any character.
        if _TALLER_THAN_PRINT <= stray.height < 30 and stray.width > 0.7 and frames:
            gaps = [_gap(stray, frame) for frame in frames]
            near |= {at for at, gap in enumerate(gaps) if gap < min(_NEAR, min(gaps) + 3)}
    return near


def _traces(inside: Grey) -> Grey:
    """The pixels that stand out from this paper's own grain."""
    smooth = cv2.GaussianBlur(inside, (0, 0), 0.8)
    counts = np.cumsum(np.bincount(smooth.ravel(), minlength=256))
    low, usual = np.searchsorted(counts, (0.1 * smooth.size, 0.4 * smooth.size))
    # The limit holds when so much is inked that there is no paper to compare with.
    return grey(smooth > min(usual + max(_FAINTEST, 5 * (usual - low)), 60))


def _longest(strokes: Grey) -> int:
    return int(cv2.connectedComponentsWithStats(strokes)[2][1:, 2:4].max(initial=0))


def _met_thrice(strokes: NDArray[np.bool_]) -> float:
    starts = np.diff(strokes.astype(np.int8), axis=1, prepend=0) == 1
    return float((starts.sum(axis=1) >= 3).mean())


def _gap(one: Area, other: Area) -> float:
    across = max(one.x - other.x - other.width, other.x - one.x - one.width, 0)
    down = max(one.y - other.y - other.height, other.y - one.y - one.height, 0)
    return float(np.hypot(across, down))
