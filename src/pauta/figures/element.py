"""What every element of the kit has. A problem file sets an element's fields by their names."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, NewType

from pauta.figures.canvas import Canvas
from pauta.figures.shapes import Point
from pauta.notation.maths import Maths

# A position or a size on the object, in metres. In a problem file it is a formula.
Length = NewType("Length", float)
# Text beside an element. In a problem file it is `label`, or `show` with the givens to print.
Caption = NewType("Caption", Maths)
NO_CAPTION = Caption(())
ORIGIN = Length(0.0)


@dataclass(frozen=True)
class Element(ABC):
    # Lower layers are drawn first: bodies, then what touches them, then dimensions.
    layer: ClassVar[int] = 1

    @abstractmethod
    def extent(self) -> list[Point]:
        """Points of the object that the drawing must have room for."""

    @abstractmethod
    def draw(self, canvas: Canvas) -> None: ...


@dataclass(frozen=True)
class OnAxis(Element):
    """An element at one position along a shaft."""

    at: Length
    label: Caption = NO_CAPTION

    def extent(self) -> list[Point]:
        return [(self.at, 0.0)]
