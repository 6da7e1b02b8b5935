"""A four-bar linkage, to scale."""

import math
from dataclasses import dataclass
from typing import ClassVar

from pauta.figures.canvas import AROUND, Canvas, beside
from pauta.figures.element import BODIES, NO_CAPTION, Angle, Caption, Element, Length
from pauta.figures.elements.supports import pin
from pauta.figures.geometry import Frame, arc, between, heading, towards
from pauta.figures.placing import Spot
from pauta.figures.shapes import Point
from pauta.notation.typesetting.maths import Letter

_USUAL_POSE = Angle(math.radians(110))


@dataclass(frozen=True)
class FourBar(Element):
    """A four-bar linkage and its transmission angle. `angle` is the crank's, from the frame."""

    layer: ClassVar[int] = BODIES
    frame: Length
    crank: Length
    coupler: Length
    rocker: Length
    angle: Angle = _USUAL_POSE
    frame_label: Caption = NO_CAPTION
    crank_label: Caption = NO_CAPTION
    coupler_label: Caption = NO_CAPTION
    rocker_label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        """Its joints, from the crank's pivot round to the rocker's."""
        crank_end, pivot = towards((0.0, 0.0), self.angle, self.crank), (self.frame, 0.0)
        diagonal = math.dist(crank_end, pivot) or 1e-9
        cosine = (self.coupler**2 + diagonal**2 - self.rocker**2) / (
            2 * self.coupler * diagonal or 1
        )
        angle = heading(crank_end, pivot) + math.acos(max(min(cosine, 1), -1))
        return [(0.0, 0.0), crank_end, towards(crank_end, angle, self.coupler), pivot]

    def draw(self, canvas: Canvas) -> None:
        first, second, third, last = joints = [canvas.paper(point) for point in self.extent()]
        for ground in (first, last):
            pin(canvas, Frame(ground), rolls=False)
        canvas.line(first, last, pen="centre")
        canvas.line(*joints, pen="bold")
        start, end = (math.degrees(heading(third, other)) % 360 for other in (second, last))
        end += 360 if end < start else 0
        canvas.line(*arc(third, (6, 6), start, end, step=5))
        middle = math.radians((start + end) / 2)
        canvas.label(
            (Letter("γ"),), [Spot(towards(third, middle, far)) for far in (9, 11, 14, 18, -4)]
        )
        for joint in joints:
            canvas.polygon(arc(joint, (0.9, 0.9), 0, 360), fill="white")
        labels = (self.crank_label, self.coupler_label, self.rocker_label, self.frame_label)
        sides = ((-1, 0), (-1, 1), (1, 0), (0, -1))
        for at, (label, side) in enumerate(zip(labels, sides, strict=True)):
            link = between(joints[at], joints[(at + 1) % 4], 0.5)
            canvas.label(label, beside(label, link, [side]) + beside(label, link, AROUND))
