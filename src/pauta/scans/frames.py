"""Finding each box's printed frame, which on curled paper is not quite where it should be."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from pauta.record.layout import Area
from pauta.scans.pictures import SCALE, Grey, cut, grown, pixels

_REACH = pixels(2.5)
# A line must be this much darker than the paper this many pixels outside it.
_CONTRAST, _OUTSIDE = 14, 4
_MARGIN = _REACH + _OUTSIDE + 1


def find_frame(ink: Grey, expected: Area) -> Area | None:
    patch = cut(ink, grown(expected, _MARGIN / SCALE))
    height, width = pixels(expected.height), pixels(expected.width)
    left = _MARGIN
    # A small square is found roughly at first, since part of it lies outside the strip looked at.
    for _ in range(2):
        top, across = _two_lines(patch[:, left : left + width].mean(axis=1), height)
        left, down = _two_lines(patch[top : top + height].mean(axis=0), width)
        if min(across, down) >= _CONTRAST and abs(left - _MARGIN) < 3:
            break
    if min(across, down) < _CONTRAST:
        return None
    x = pixels(expected.x - _MARGIN / SCALE) + left + 0.5
    y = pixels(expected.y - _MARGIN / SCALE) + top + 0.5
    return replace(expected, x=x / SCALE, y=y / SCALE)


def _two_lines(profile: NDArray[np.float64], apart: int) -> tuple[int, float]:
    """Where the first of two parallel lines is, and the contrast of the fainter."""
    starts = np.arange(_MARGIN - _REACH, _MARGIN + _REACH)
    smooth = np.convolve(profile, (0.25, 0.5, 0.25), "same")
    first = smooth[starts] - smooth[starts - _OUTSIDE]
    second = smooth[starts + apart] - smooth[starts + apart + _OUTSIDE]
    fainter = np.minimum(first, second)
    best = int(np.argmax(fainter + 0.25 * (first + second)))
    return int(starts[best]), float(fainter[best])
