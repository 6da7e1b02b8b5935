"""Named correlations with a valid range, and the charts and tables that students need for them."""

import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from pauta.language import Message
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import (
    DEEPEST_FORMULA,
    Apply,
    Node,
    Quoted,
    apply,
    check_size,
    levels,
    parts_of,
    rewritten,
    substituted,
)
from pauta.notation.numbers import Array

Notch = Literal["shoulder", "groove"]


@dataclass(frozen=True)
class ChartAxis:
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
    title: Message
    x: ChartAxis
    y: ChartAxis
    curves: tuple[Curve, ...]
    # The notch that is sketched on it, to show what D, d and r are.
    notch: Notch | None = None
    # For showing a reading: x as a formula in the parameters, and in LaTeX what names the curves.
    entry: str = ""
    family: str = ""


@dataclass(frozen=True)
class TableHandout:
    """Its title and cells are text with $mathematics$. The first row is the header."""

    title: Message
    rows: tuple[tuple[Message | str, ...], ...]


Handout = ChartHandout | TableHandout


@dataclass(frozen=True)
class Parameter:
    name: str
    # With None, it takes any dimension.
    unit: str | None = ""
    # A parameter with options takes one of these words, not a number.
    options: tuple[str, ...] = ()
    default: str | None = None


@dataclass(frozen=True)
class Chart:
    """A look-up with no equation to print, so a key names it and shows what it is entered by."""

    title: Message
    entries: tuple[str, ...]
    read: Callable[..., Array]
    # The name whose symbol stands for its value inside a longer formula.
    symbol: str


@dataclass(frozen=True)
class Criterion:
    """Its function is a safety factor on two parameters, so a manual can draw where it is 1."""

    title: Message | str
    across: str
    up: str


@dataclass(frozen=True)
class Correlation:
    name: str
    parameters: tuple[Parameter, ...]
    # A formula in the parameters, which is both evaluated and printed; or a chart.
    definition: Node | Chart
    source: str = ""
    # A condition on the parameters, in words and parsed. A variant that breaks it is drawn again.
    valid: str | Message | None = None
    condition: Node | None = None
    # What an exam's appendix prints for it, given its words such as the edition.
    handout: Callable[..., Handout] | None = None
    unit: str = ""
    criterion: Criterion | None = None

    def __post_init__(self) -> None:
        if isinstance(self.valid, str) and self.valid and not self.condition:
            object.__setattr__(self, "condition", parse_formula(self.valid))

    @property
    def takes_any_dimension(self) -> bool:
        return any(parameter.unit is None for parameter in self.parameters)

    def bind(self, arguments: Sequence[Node]) -> dict[str, Node]:
        """Each parameter's argument, or its default."""
        omitted = self.parameters[len(arguments) :]
        every = [*arguments, *(Quoted(parameter.default or "") for parameter in omitted)]
        return {parameter.name: every[at] for at, parameter in enumerate(self.parameters)}


Correlations = Mapping[str, Correlation]


def equation_of(call: Node, correlations: Correlations) -> Node | None:
    """A correlation's own equation in the call's arguments, if it has one."""
    if not isinstance(call, Apply) or not (correlation := correlations.get(call.operator)):
        return None
    if isinstance(correlation.definition, Chart):
        return None
    return substituted(correlation.definition, correlation.bind(call.arguments))


def nodes_written_out(tree: Node, correlations: Correlations) -> Iterator[Node]:
    """Every node, with each correlation's equation in the place of its call."""
    for level in levels(tree, functools.partial(_parts_written_out, correlations)):
        yield from level


def _parts_written_out(correlations: Correlations, node: Node) -> Sequence[Node]:
    return (equation,) if (equation := equation_of(node, correlations)) else parts_of(node)


def check_written_out(tree: Node, correlations: Correlations) -> None:
    """Refuses a formula that is too large with each correlation's equation in its place."""
    # The equations add levels to those that the author wrote.
    check_size(tree, DEEPEST_FORMULA + 30, functools.partial(_parts_written_out, correlations))


def with_equations(tree: Node, correlations: Correlations) -> Node:
    """With each correlation's equation, in brackets, in the place of its call."""

    def written_out(node: Node) -> Node:
        equation = equation_of(node, correlations)
        return apply("()", with_equations(equation, correlations)) if equation else node

    return rewritten(tree, written_out)
