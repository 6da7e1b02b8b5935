"""Pauta's own small network, which knows only numbers. training/ makes it from invented writing.

The recogniser has seen far more hands, but it skips points and signs, and reads straight through
a crossing-out. This one was taught those, on blurred and broken strokes too.
"""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from pauta.scans.pictures import Grey, grey
from pauta.scans.reading.decoding import Slices
from pauta.scans.reading.recogniser import session_of
from pauta.scans.reading.writing import Blot, Handwriting, merged

# What it says for the start of an exponent, and for any unit.
RAISED, UNIT = "^", "§"
CHARACTERS = ("", *"0123456789.-×/E", RAISED, UNIT)
HEIGHT = 32
WEIGHTS = Path(__file__).with_name("network.onnx")
_STRETCHES = (1.0, 1.15, 1.3)
_UNLIKELY = 2e-4


@dataclass(frozen=True)
class Impression:
    # One for each width at which it was shown the writing.
    looks: Sequence[Slices]
    # Any of it.
    is_crossed_out: bool


def impression_of(writing: Handwriting, blots: Sequence[Blot]) -> Impression:
    whole, ink = merged(blots), writing.ink_of(blots)
    place = (slice(whole.top, whole.bottom), slice(whole.left, whole.right))
    looks, odds = [], []
    for stretch in _STRETCHES:
        strip = strip_of(ink, place, stretch)[None, None].astype(np.float32)
        scores, (crossing,) = _session().run(None, {"strip": strip})
        looks.append(
            [
                {CHARACTERS[at]: float(row[at]) for at in np.flatnonzero(row > _UNLIKELY)}
                for row in np.exp(scores[:, 0])
            ]
        )
        odds.append(crossing)
    return Impression(looks, bool(np.mean(odds) > 0))


@functools.cache
def _session() -> Any:
    return session_of(WEIGHTS)


def strip_of(ink: Grey, place: tuple[slice, slice], stretch: float) -> Grey:
    """The writing at these rows and columns, with room before it, where a light sign may be."""
    rows, columns = place
    size = rows.stop - rows.start
    above, before, after = (round(share * size) for share in (0.12, 0.7, 0.25))
    padded = np.pad(ink, ((above, above + size), (before, after)))
    part = padded[rows.start : rows.stop + 2 * above, columns.start : columns.stop + before + after]
    width = min(max(round(part.shape[1] * stretch * HEIGHT / len(part)), HEIGHT), 20 * HEIGHT)
    how = cv2.INTER_AREA if len(part) > HEIGHT else cv2.INTER_LINEAR
    return grey(cv2.resize(part, (width, HEIGHT), interpolation=how))
