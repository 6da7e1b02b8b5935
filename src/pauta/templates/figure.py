"""A figure as its file declares it: kit elements whose sizes are formulas."""

from collections.abc import Mapping
from dataclasses import dataclass

from pauta.errors import Place
from pauta.notation.formulas import Formula
from pauta.templates.text import Text


@dataclass(frozen=True)
class Shown:
    """A caption made of givens, each printed as symbol = value."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class Piece:
    """A class of the kit, and how to get each of its fields from a variant."""

    kind: type
    fields: Mapping[str, "Setting"]


Setting = Formula | Text | Shown | Piece | str | tuple["Setting", ...]


@dataclass(frozen=True)
class Sketch:
    pieces: tuple[Piece, ...]
    place: Place
