"""Finding the solid squares that may be an answer page's corner marks."""

import cv2
import numpy as np

from pauta.scans.pictures import Coordinates, Grey, ink_of, resized

_LONG_SIDE = 1170
# In pixels at that size, where a mark on a page that fills the picture is 20 wide.
_SMALLEST, _LARGEST = 7, 34
_MOST = 12


def corner_marks(picture: Grey) -> Coordinates:
    """Their centres, the largest mark first."""
    factor = _LONG_SIDE / max(picture.shape)
    dark = (ink_of(resized(picture, factor)) > 100).astype(np.uint8)
    # This takes away text, and any pen stroke or staple that touches a mark.
    solid = cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones((5, 5), np.uint8))
    found = []
    for contour in cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        (x, y), sides, _ = cv2.minAreaRect(contour)
        short, long = sorted(sides)
        if short < _SMALLEST or long > min(_LARGEST, 1.7 * short):
            continue
        is_square = cv2.contourArea(contour) > 0.82 * short * long
        if is_square and _stands_alone(dark, x, y, long):
            found.append((short * long, (x + 0.5) / factor, (y + 0.5) / factor))
    return np.array([each[1:] for each in sorted(found, reverse=True)[:_MOST]]).reshape(-1, 2)


def _stands_alone(dark: Grey, x: float, y: float, side: float) -> bool:
    reach = 1.1 * side
    around = dark[max(int(y - reach), 0) : int(y + reach), max(int(x - reach), 0) : int(x + reach)]
    return bool(dark[round(y), round(x)] and around.mean() < 0.45)
