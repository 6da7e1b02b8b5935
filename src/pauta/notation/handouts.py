"""What a student must be handed to use a correlation: a chart to read, or a table."""

from dataclasses import dataclass

from pauta.language import Phrase


@dataclass(frozen=True)
class Scale:
    # In LaTeX.
    title: str
    ticks: tuple[float, ...]
    # The fine lines of the grid from one tick to the next.
    divisions: int


@dataclass(frozen=True)
class Curve:
    label: str
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class ChartHandout:
    title: Phrase
    x: Scale
    y: Scale
    curves: tuple[Curve, ...]


@dataclass(frozen=True)
class TableHandout:
    """Its title and cells are text with $mathematics$. The first row is the header."""

    title: Phrase
    rows: tuple[tuple[Phrase | str, ...], ...]


Handout = ChartHandout | TableHandout
