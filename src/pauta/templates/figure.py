"""A figure as its file declares it: kit elements whose sizes are formulas."""

from collections.abc import Mapping
from dataclasses import dataclass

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


Setting = Formula | Text | Shown | Stated | Swept | Piece | str | tuple["Setting", ...]


@dataclass(frozen=True)
class Sketch:
    pieces: tuple[Piece, ...]
    place: Place
