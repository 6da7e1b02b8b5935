"""Grey pictures: their scale, evening out their light, and keeping them as bytes."""

import cv2
import numpy as np
from numpy.typing import NDArray

from pauta.record.layout import Area

# Rows of pixels. In a picture 255 is white; in its ink, 255 is black.
Grey = NDArray[np.uint8]
Coordinates = NDArray[np.float64]

# Pixels to a millimetre on a straightened page.
SCALE = 6
# What is darker than this share of the paper's brightness is not a shadow.
_DEEPEST_SHADOW = 0.35


def pixels(millimetres: float) -> int:
    return round(millimetres * SCALE)


def grey(array: object) -> Grey:
    return np.asarray(array, dtype=np.uint8)


def resized(picture: Grey, factor: float) -> Grey:
    height, width = (max(round(side * factor), 1) for side in picture.shape)
    how = cv2.INTER_AREA if factor < 0.7 else cv2.INTER_LINEAR
    return grey(cv2.resize(picture, (width, height), interpolation=how))


def ink_of(picture: Grey) -> Grey:
    """How much darker each pixel is than the paper around it, whatever the light."""
    height, width = picture.shape
    small = resized(picture, 300 / max(height, width))
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((15, 15), np.uint8))
    paper = np.maximum(paper, max(int(_DEEPEST_SHADOW * int(paper.max())), 1))
    lit = cv2.resize(paper, (width, height), interpolation=cv2.INTER_LINEAR)
    return grey(cv2.bitwise_not(cv2.divide(picture, lit, scale=255)))


def cut(ink: Grey, area: Area) -> Grey:
    """A part of a straightened page. What lies beyond the page has no ink."""
    left, top = pixels(area.x), pixels(area.y)
    part = np.zeros((max(pixels(area.height), 1), max(pixels(area.width), 1)), np.uint8)
    down, across = max(-top, 0), max(-left, 0)
    seen = ink[
        top + down : max(top + part.shape[0], 0), left + across : max(left + part.shape[1], 0)
    ]
    part[down : down + seen.shape[0], across : across + seen.shape[1]] = seen
    return part


def grown(area: Area, by: float) -> Area:
    return Area(area.x - by, area.y - by, area.width + 2 * by, area.height + 2 * by)


def outline(area: Area) -> Coordinates:
    """Its corners, clockwise from the top left."""
    right, bottom = area.x + area.width, area.y + area.height
    return np.array([(area.x, area.y), (right, area.y), (right, bottom), (area.x, bottom)])


def as_png(ink: Grey) -> bytes:
    """In sixteen greys, which drops the paper's grain and most of the size."""
    return cv2.imencode(".png", 255 - ink // 16 * 17, [cv2.IMWRITE_PNG_COMPRESSION, 2])[1].tobytes()


def as_jpeg(picture: Grey, quality: int) -> bytes:
    return cv2.imencode(".jpg", picture, [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()


def from_bytes(content: bytes) -> Grey:
    return grey(cv2.imdecode(np.frombuffer(content, np.uint8), cv2.IMREAD_GRAYSCALE))
