"""The separate marks in a written box, as a check on a reading of it.

A recogniser reads straight through a crossing-out, and may skip a point or a sign. Any of those
could turn a wrong answer into the right one.
"""

import re
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np

from pauta.scans.cutting import within_frame
from pauta.scans.pictures import Grey, from_bytes, grey, pixels

_INSET = 0.6


@dataclass(frozen=True)
class GlyphLine:
    # Cropped to the writing, and at full contrast.
    ink: Grey
    # From left to right: "d" for a mark as tall as a digit, "." and "-", and "?" for any other.
    shapes: str
    # Some mark is too wide or too solid to be a character, or runs out of the box's side.
    is_spoilt: bool

    def could_be(self, number: str) -> bool:
        """Digits may touch, so there may be fewer tall marks than digits, but never more."""
        pattern = "".join(
            f"d{{1,{len(part)}}}" if part.isdigit() else re.escape(part)
            for part in re.findall(r"\d+|.", number)
        )
        return not self.is_spoilt and bool(re.fullmatch(pattern, self.shapes))

    def could_start(self, text: str) -> bool:
        """For a number with a unit or a power of ten after it."""
        number = re.match(r"-?[\d.,]*", text)
        expected = re.sub(r"\d", "d", number[0].replace(",", ".")) if number else ""
        return not self.is_spoilt and self.shapes.startswith(expected)


def line_in(picture: bytes) -> GlyphLine | None:
    inside = within_frame(grey(255 - from_bytes(picture)), _INSET)
    darkest = float(np.sort(inside, axis=None)[-25])
    if darkest < 30:
        return None
    _, labels, marks, _ = cv2.connectedComponentsWithStats(grey(inside > 0.4 * darkest))
    kept = [at for at in range(1, len(marks)) if _is_writing(marks[at], inside.shape)]
    kept = _without_specks(marks, kept)
    if not kept:
        return None
    near = cv2.dilate(grey(np.isin(labels, kept)), np.ones((3, 3), np.uint8))
    x, y, width, height = cv2.boundingRect(near)
    ink = grey((inside * near * (255 / darkest)).clip(0, 255))[y : y + height, x : x + width]
    boxes = _joined([(left, top, left + w, top + h) for left, top, w, h, _ in marks[kept].tolist()])
    tallest = max(bottom - top for _, top, _, bottom in boxes)
    tall = [box for box in boxes if box[3] - box[1] > 0.55 * tallest]
    tall = [box for box in tall if not any(_hangs_from(box, other) for other in tall)]
    is_spoilt = (
        any(_is_crossing_out(labels == at, marks[at], tallest) for at in kept)
        or boxes[0][0] == 0
        or boxes[-1][2] == inside.shape[1]
        or max(box[1] for box in tall) > min(box[3] for box in tall)
    )
    # A point may be in two pieces, and one at the end changes nothing.
    shapes = re.sub(r"\.+", ".", "".join(_shape(box, tall) for box in boxes)).rstrip(".")
    return GlyphLine(ink, shapes, is_spoilt)


# Left, top, right and bottom.
_Bounds = tuple[int, int, int, int]
_Stats = np.typing.NDArray[Any]


def _is_writing(mark: _Stats, size: tuple[int, ...]) -> bool:
    """Not dust, nor a sliver of the frame."""
    left, top, width, height, area = mark.tolist()
    along = height <= 2 and (top == 0 or top + height == size[0])
    beside = width <= 2 and (left == 0 or left + width == size[1])
    return area >= 5 and not along and not beside


def _without_specks(marks: _Stats, kept: list[int]) -> list[int]:
    """A dot after the last character, or far before the first, changes no number."""
    large = [at for at in kept if marks[at, 2:4].max() > pixels(1.0)]
    if not large:
        return []
    start = min(marks[at, 0] for at in large) - pixels(3.5)
    end = max(marks[at, 0] + marks[at, 2] for at in large)
    return [at for at in kept if at in large or start < marks[at, 0] < end]


def _is_crossing_out(mask: np.typing.NDArray[np.bool_], mark: _Stats, tallest: int) -> bool:
    _, _, width, height, area = mark.tolist()
    if width > 1.5 * tallest:
        return True
    if min(width, height) < 0.6 * tallest:
        return False
    entries = np.diff(mask.astype(np.int8), axis=1) == 1
    return bool(area > 0.68 * width * height or (entries.sum(axis=1) >= 4).sum() > 0.3 * height)


def _joined(boxes: list[_Bounds]) -> list[_Bounds]:
    """A stroke that lies over another, such as the bar of a 5, is part of the same character."""
    joined: list[_Bounds] = []
    for box in sorted(boxes):
        last = joined[-1] if joined else None
        if last and _is_part(box, last):
            joined[-1] = (last[0], min(last[1], box[1]), max(last[2], box[2]), max(last[3], box[3]))
        else:
            joined.append(box)
    return joined


def _is_part(box: _Bounds, last: _Bounds) -> bool:
    if _hangs_from(box, last) or _hangs_from(last, box):
        return False
    overlap = min(box[2], last[2]) - box[0]
    is_high = box[3] < (last[1] + last[3]) / 2
    narrower = min(box[2] - box[0], last[2] - last[0])
    return overlap > 0.6 * narrower or (is_high and overlap > -pixels(0.4))


def _hangs_from(comma: _Bounds, digit: _Bounds) -> bool:
    height = digit[3] - digit[1]
    is_low = comma[1] > digit[1] + 0.6 * height and comma[3] > digit[3]
    return is_low and comma[3] - comma[1] < 0.8 * height


def _shape(box: _Bounds, tall: list[_Bounds]) -> str:
    if box in tall:
        return "d"
    left, top, right, bottom = box
    _, head, _, foot = min(tall, key=lambda each: abs(each[0] + each[2] - left - right))
    level = ((top + bottom) / 2 - head) / (foot - head)
    if right - left > 1.7 * (bottom - top) and 0.15 < level < 0.8:
        return "-"
    return "." if level > 0.65 else "?"
