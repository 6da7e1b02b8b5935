"""What every element of the kit has. A problem file sets an element's fields by their names."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, NewType

from pauta.figures.canvas import Canvas
from pauta.figures.shapes import Drawing, Point
from pauta.language import Language
from pauta.notation.typesetting.maths import Maths
from pauta.notation.units.unit import Unit

# In a problem file, each of the next four is a formula. A length is in metres, or a pure number.
Length = NewType("Length", float)
Angle = NewType("Angle", float)


@dataclass(frozen=True)
class Amount:
    """A value in SI, and how to print it."""

    value: float
    unit: Unit
    symbol: Maths = ()


def all_finite(*amounts: Amount) -> bool:
    return all(math.isfinite(amount.value) for amount in amounts)


@dataclass(frozen=True)
class Series:
    """A formula's values, in SI, as one of its names runs over a range."""

    values: tuple[float, ...]
    unit: Unit
    symbol: Maths


# Text beside an element. In a problem file it is `label`, or `show` with the values to print.
Caption = NewType("Caption", Maths)
NO_CAPTION = Caption(())
ORIGIN = Length(0.0)
NO_TURN, FULL_TURN = Angle(0.0), Angle(math.tau)
Position = tuple[Length, Length]


@dataclass(frozen=True)
class Element(ABC):
    """One of several things in a drawing to scale."""

    # Lower layers are drawn first: bodies, then what touches them, then dimensions.
    layer: ClassVar[int] = 1

    @abstractmethod
    def extent(self) -> list[Point]:
        """Points of the object that the drawing must have room for."""

    @abstractmethod
    def draw(self, canvas: Canvas) -> None: ...


@dataclass(frozen=True)
class OnAxis(Element):
    """An element at one position along a shaft or a beam."""

    at: Length
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [(self.at, 0.0)]


@dataclass(frozen=True)
class Diagram(ABC):
    """A whole drawing of its own, such as a plot."""

    @abstractmethod
    def drawing(self, language: Language) -> Drawing | None:
        """None if this variant leaves nothing to draw."""
