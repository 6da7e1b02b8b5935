"""A figure as its file declares it: kit elements whose sizes are formulas."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from pauta.errors import Place
from pauta.notation.formulas.compiled import Formula
from pauta.templates.text import Text


@dataclass(frozen=True)
class Shown:
    """A caption made of names, each printed as symbol = value."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class Stated:
    """A formula whose value is printed with its unit."""

    formula: Formula


@dataclass(frozen=True)
class Swept:
    """A formula's values as one name runs from `start` to `end`."""

    formula: Formula
    name: str
    start: Formula
    end: Formula
    logarithmic: bool


@dataclass(frozen=True)
class Piece:
    """A class of the kit, and how to get each of its fields from a variant."""

    kind: type
    fields: Mapping[str, "Setting"]
    # It is drawn only in the variants in which this holds.
    condition: Formula | None = None
    # A variant's values set which way it points, so one drawing cannot serve a whole class.
    is_directed: bool = False


class Projected(NamedTuple):
    """A point in space, for an isometric view."""

    x: "Setting"
    y: "Setting"
    z: "Setting"


Setting = Formula | Text | Shown | Stated | Swept | Piece | str | tuple["Setting", ...]


@dataclass(frozen=True)
class Sketch:
    pieces: tuple[Piece, ...]
    place: Place
