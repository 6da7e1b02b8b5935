"""A formula as it applies to one variant: correlations written out, and each `if` decided."""

from dataclasses import dataclass, field

from pauta.language import Message
from pauta.notation.formulas.correlations import Chart, ChartHandout, equation_of
from pauta.notation.formulas.functions import TRIGONOMETRIC
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    Number,
    Quoted,
    apply,
    names_in,
    substituted,
    unbracketed,
)
from pauta.notation.numbers import EXACT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter, bracketed
from pauta.notation.typesetting.latex import read_maths
from pauta.notation.typesetting.prose import line_as_maths
from pauta.notation.typesetting.quantities import (
    default_symbol,
    number_maths,
    unit_maths,
)
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import ONE, Unit
from pauta.templates.definitions.interpolation import Interpolation
from pauta.templates.definitions.uses import table_read_by
from pauta.templates.kinds.pick import RowValue
from pauta.templates.printer import Printer

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_CHART = Message("chart")


@dataclass(frozen=True)
class Leaf:
    """One quantity in a formula."""

    symbol: m.Maths
    # In SI.
    value: float
    unit: Unit
    # It is data, so it is printed whole.
    exact: bool
    # An angle under a sine is keyed in as it stands.
    under_sine: bool = False
    # An unknown, or an expression in one, has no number to print. This stands in its place.
    shown: m.Maths = ()

    @property
    def keeps_its_unit(self) -> bool:
        return bool(self.shown or (self.under_sine and self.unit.angles))


@dataclass(frozen=True)
class LookUp:
    title: Message
    leaf: Leaf
    entries: tuple[Node, ...]
    call: Apply
    # If it is in one of the author's tables.
    table_read: Interpolation | RowValue | None = None


@dataclass
class SpeltOut:
    """Rewrites a formula as the key prints it for one variant, and collects what it met.

    `spell` writes each correlation out and keeps the branch of each `if` that holds. Every name in
    the tree that it gives is one of `leaves`, and so has a symbol and a value.
    """

    printer: Printer
    # A correlation that is handed out as a chart is then looked up, and not worked out.
    reads_charts: bool = False
    leaves: dict[str, Leaf] = field(default_factory=dict)
    look_ups: list[LookUp] = field(default_factory=list)
    # The comparisons that decided the author's own `if`s, each as it turned out.
    reasons: list[Node] = field(default_factory=list)

    def spell(self, node: Node, authors: bool = True, under_sine: bool = False) -> Node:
        printer = self.printer
        if isinstance(node, Name):
            return self._named(node, under_sine)
        if isinstance(node, Number) and node.text and node.unit.factors:
            symbol = Typesetter(printer.language, printer.symbol).maths(node)
            return self._leaf(
                Leaf(symbol, node.unit.to_si(node.value), node.unit, True, under_sine)
            )
        if not isinstance(node, Apply):
            return node
        if node.operator == "if":
            test, when_true, when_false = node.arguments
            if self._varies(test):
                return Apply("if", tuple(self.spell(each, authors) for each in node.arguments))
            holds = printer.value_of(test) > 0
            self.reasons += deciding(printer, test) if authors else []
            return self.spell(when_true if holds else when_false, authors, under_sine)
        if self.reads_charts and (read := self._read_from_handout(node)):
            return read
        if equation := equation_of(node, printer.problem.correlations):
            return self.spell(equation, False, under_sine)
        if node.operator in printer.problem.correlations:
            return self._looked_up(node)
        if pure := self._stripped_of_unit(node):
            return pure
        under_sine = under_sine or node.operator in TRIGONOMETRIC
        return Apply(
            node.operator, tuple(self.spell(each, authors, under_sine) for each in node.arguments)
        )

    def _named(self, node: Name, under_sine: bool) -> Name:
        printer, name = self.printer, node.name
        shown: m.Maths = ()
        unit = printer.problem.quantities[name].unit
        if printer.is_open(name) and name in printer.problem.unknowns:
            shown = printer.symbol(name)
        elif printer.is_open(name):
            shown = bracketed(printer.value(name))
        exact = name in printer.problem.data
        return self._leaf(
            Leaf(
                symbol_or_label(printer, name),
                printer.value_of(node),
                unit,
                exact,
                under_sine,
                shown,
            )
        )

    def _varies(self, test: Node) -> bool:
        """Whether a condition turns out both ways over the range of an unknown."""
        problem = self.printer.problem
        if not any(map(self.printer.is_open, names_in(test))):
            return False
        holds = problem.compiled(test)({**self.printer.scope, **problem.samples}) > 0
        return bool(holds.any() and not holds.all())

    def _leaf(self, leaf: Leaf) -> Name:
        name = next((name for name, other in self.leaves.items() if other == leaf), None)
        name = name or f"leaf{len(self.leaves)}"
        self.leaves[name] = leaf
        return Name(name)

    def _stripped_of_unit(self, node: Apply) -> Name | None:
        """`Sut / [MPa]` is just the number 630."""
        top, bottom = unbracketed(node.arguments[0]), node.arguments[-1]
        if node.operator != "/" or not isinstance(top, Name) or not isinstance(bottom, Number):
            return None
        printer = self.printer
        if (
            bottom.text
            or bottom.unit.dimension != printer.problem.quantities[top.name].unit.dimension
        ):
            return None
        unit = unit_maths(bottom.unit, printer.language)
        unit = bracketed(unit) if len(bottom.unit.factors) > 1 else unit
        symbol = bracketed((*symbol_or_label(printer, top.name), m.Sign("/"), *unit))
        shown: m.Maths = ()
        if printer.is_open(top.name):
            own = printer.problem.quantities[top.name].unit
            factor = number_maths(own.scale / bottom.unit.scale, EXACT_FIGURES, printer.language)
            value = printer.bare(top.name)
            shown = bracketed(
                value if own.scale == bottom.unit.scale else (*factor, m.Sign("×"), *value)
            )
        exact = top.name in printer.problem.data
        return self._leaf(Leaf(symbol, printer.value_of(node), ONE, exact, shown=shown))

    def _looked_up(self, call: Apply) -> Name:
        correlation = self.printer.problem.correlations[call.operator]
        chart = correlation.definition
        assert isinstance(chart, Chart)
        symbol = default_symbol(chart.symbol, self.printer.language)
        if isinstance(table_read_by(call, self.printer.problem.correlations), Interpolation):
            # One formula may read the same column at two places.
            typesetter = Typesetter(self.printer.language, self.printer.symbol, inline=True)
            symbol += bracketed(typesetter.listed(map(typesetter.maths, call.arguments)))
        leaf = Leaf(symbol, self.printer.value_of(call), parse_unit(correlation.unit), False)
        arguments = correlation.bind(call.arguments)
        entries = tuple(substituted(parse_formula(entry), arguments) for entry in chart.entries)
        read = table_read_by(call, self.printer.problem.correlations)
        self.look_ups.append(
            LookUp(chart.title, leaf, call.arguments if read else entries, call, read)
        )
        return self._leaf(leaf)

    def _read_from_handout(self, call: Apply) -> Name | None:
        printer = self.printer
        correlation = printer.problem.correlations.get(call.operator)
        if not correlation or not correlation.handout or isinstance(correlation.definition, Chart):
            return None
        if any(map(printer.is_open, names_in(call))):
            return None
        if not (handout := chart_of(printer, call)):
            return None
        arguments = correlation.bind(call.arguments)
        symbol = read_maths(handout.y.title, printer.language)
        leaf = Leaf(symbol, printer.value_of(call), parse_unit(correlation.unit), False)
        numbers = (parameter for parameter in correlation.parameters if not parameter.options)
        entries = tuple(arguments[parameter.name] for parameter in numbers)
        self.look_ups.append(LookUp(_CHART, leaf, entries, call))
        return self._leaf(leaf)


def chart_of(printer: Printer, call: Apply) -> ChartHandout | None:
    """The chart that is handed out for a call, with this variant's words."""
    correlation = printer.problem.correlations[call.operator]
    if not correlation.handout:
        return None
    arguments = correlation.bind(call.arguments)
    words = [
        word
        for parameter in correlation.parameters
        for word in parameter.options
        if printer.value_of(apply("==", arguments[parameter.name], Quoted(word))) > 0
    ]
    handout = correlation.handout(*words)
    return handout if isinstance(handout, ChartHandout) else None


def symbol_or_label(printer: Printer, name: str) -> m.Maths:
    label = printer.problem.quantities[name].label
    if not label or printer.has_symbol(name):
        return printer.symbol(name)
    return line_as_maths(printer.line(label))


def deciding(printer: Printer, condition: Node) -> list[Node]:
    """The comparisons that settle a condition, each written the way round that is true."""
    condition = unbracketed(condition)
    assert isinstance(condition, Apply)
    holds = printer.value_of(condition) > 0
    if condition.operator in _OPPOSITES:
        return [condition if holds else opposite(condition)]
    parts = [
        part
        for part in condition.arguments
        if condition.operator == "not" or (printer.value_of(part) > 0) == holds
    ]
    return [comparison for part in parts for comparison in deciding(printer, part)]


def opposite(comparison: Apply) -> Node:
    return apply(_OPPOSITES[comparison.operator], *comparison.arguments)
