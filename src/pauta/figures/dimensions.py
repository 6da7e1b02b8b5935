"""Dimension lines, stacked under the drawing so that none runs into another."""

from dataclasses import dataclass
from typing import ClassVar

from pauta.figures.canvas import Canvas
from pauta.figures.element import NO_CAPTION, ORIGIN, Caption, Element, Length
from pauta.figures.placing import Spot
from pauta.figures.shapes import Point, label_size

_ROW = 6.0


@dataclass(frozen=True)
class DimensionLine(Element):
    layer: ClassVar[int] = 2
    to: Length
    from_: Length = ORIGIN
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [(self.from_, 0.0), (self.to, 0.0)]

    def draw(self, canvas: Canvas) -> None:
        left, right = sorted((self.from_ * canvas.scale, self.to * canvas.scale))
        across, up = label_size(self.label)
        fits = across + 1 <= right - left
        # A label too long for its line stands beside it, on the side away from the middle.
        middle = sum(start + end for start, end, _ in canvas.bodies) / max(
            2 * len(canvas.bodies), 1
        )
        outside = [left - across / 2 - 1, right + across / 2 + 1][:: -1 if left > middle else 1]
        centre = (left + right) / 2 if fits else outside[0]
        y = _free_row(canvas, min(left, centre - across / 2), max(right, centre + across / 2))
        canvas.line((left, y), (right, y))
        canvas.arrowhead((right, y), (left, y))
        canvas.arrowhead((left, y), (right, y))
        for x in (left, right):
            canvas.line((x, _below_drawing(canvas, x)), (x, y - 1.2))
        slack = max((right - left - across) / 2 - 0.5, 0)
        along = [centre + slack * share for share in (0, -0.35, 0.35, -0.7, 0.7, -1, 1)]
        spots = [Spot((x, y + up / 2 + 0.3)) for x in along if fits]
        canvas.label(self.label, spots + [Spot((x, y + 0.5)) for x in outside])


def _free_row(canvas: Canvas, left: float, right: float) -> float:
    if canvas.dimensions:
        y = canvas.dimensions[0][0]
    else:
        y = min([path.box.bottom for path in canvas.paths] + [-canvas.deepest - 4]) - _ROW
    while any(
        abs(row - y) < 0.1 and start < right - 0.1 and left < end - 0.1
        for row, start, end in canvas.dimensions
    ):
        y -= _ROW
    canvas.dimensions.append((y, left, right))
    return y


def _below_drawing(canvas: Canvas, x: float) -> float:
    """Where an extension line starts: just under the body at `x`, or under its support."""
    boxes = (path.box for path in canvas.paths if path.pen == "outline" and not path.closed)
    under = [box.bottom for box in boxes if box.left - 0.01 <= x <= box.right + 0.01]
    return min([*under, -canvas.surfaces(x)[-1]]) - 0.8
