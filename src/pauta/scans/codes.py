"""Finding an answer page's QR code."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
import zxingcpp

from pauta.scans.pictures import Coordinates, Grey, grey, ink_of, resized

_QR = zxingcpp.barcode_formats_from_str("QRCode")
_OURS = re.compile(r"PAUTA:(\w+):(\w+):(\d{1,4})")


@dataclass(frozen=True)
class Code:
    # The exam's tag, the sheet's code, and which of its answer pages this is, from 1.
    tag: str
    sheet: str
    leaf: int
    # Where its corners are in the picture, clockwise from its own top left.
    corners: Coordinates


def read_codes(picture: Grey, factor: float = 1.0) -> list[Code]:
    """`factor` is how much the picture was enlarged from the one that the corners refer to."""
    codes = []
    for found in zxingcpp.read_barcodes(picture, formats=_QR):
        if ours := _OURS.fullmatch(found.text):
            at = found.position
            points = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            corners = np.array([(point.x, point.y) for point in points]) / factor
            codes.append(Code(ours[1], ours[2], int(ours[3]), corners))
    return codes


def read_codes_harder(picture: Grey) -> list[Code]:
    """For a page that looks like an answer page, and whose code did not read as it was."""
    for attempt, factor in _retouched(picture):
        if codes := read_codes(attempt, factor):
            return codes
    return []


def _retouched(picture: Grey) -> Iterator[tuple[Grey, float]]:
    even = grey(255 - ink_of(picture))
    yield grey(cv2.GaussianBlur(even, (0, 0), 1.0)), 1.0
    yield grey(cv2.medianBlur(even, 3)), 1.0
    sharp = grey(cv2.addWeighted(even, 2.5, cv2.GaussianBlur(even, (0, 0), 2.5), -1.5, 0))
    yield sharp, 1.0
    yield resized(sharp, 1.6), 1.6
    # A copier set too dark thickens the modules, and one set too light thins them.
    yield grey(cv2.dilate(even, np.ones((2, 2), np.uint8))), 1.0
    yield grey(cv2.erode(even, np.ones((3, 3), np.uint8))), 1.0
    yield resized(even, 0.6), 0.6
