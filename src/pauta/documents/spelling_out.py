"""A formula as it applies to one variant: correlations written out, and each `if` decided."""

import functools
from dataclasses import dataclass, field

import numpy as np

from pauta.notation import maths as m
from pauta.notation.correlations import Chart
from pauta.notation.dimensions import Scope
from pauta.notation.formula_grammar import parse_formula
from pauta.notation.formulas import Formula, compile_formula
from pauta.notation.quantities import default_symbol, unit_maths
from pauta.notation.symbolic import equation_of
from pauta.notation.syntax import (
    Apply,
    Name,
    Node,
    Number,
    apply,
    names_in,
    substituted,
    unbracketed,
)
from pauta.notation.typeset import Typesetter, bracketed
from pauta.notation.unit_grammar import parse_unit
from pauta.notation.units import ONE, PURE, Unit
from pauta.notation.usual_units import usual_spellings
from pauta.templates.printing import Printer
from pauta.templates.problem import Problem

_TRIGONOMETRY = ("sin", "cos", "tan")
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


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


@dataclass(frozen=True)
class LookUp:
    chart: Chart
    leaf: Leaf
    entries: tuple[Node, ...]


@functools.lru_cache(maxsize=8192)
def compiled(problem: Problem, tree: Node) -> Formula:
    return compile_formula(tree, problem.correlations)


def value_of(printer: Printer, tree: Node) -> float:
    """In SI."""
    formula, quantities = compiled(printer.problem, tree), printer.problem.quantities
    values = {name: quantities[name].encoded([printer.values[name]]) for name in formula.names}
    return float(np.ravel(formula(values))[0])


def natural_unit(problem: Problem, tree: Node) -> Unit:
    """The unit to show a formula in when no step declares one."""
    if isinstance(inner := unbracketed(tree), Number):
        return inner.unit
    dimension = Scope(problem.kinds, problem.correlations).measure(tree).dimension or PURE
    units = [problem.quantities[name].unit for name in names_in(tree)]
    if dimension == PURE and not isinstance(inner, Name):
        return next((unit for unit in units if unit.angles), ONE) if _is_sum(inner) else ONE
    same = (unit for unit in units if unit.dimension == dimension)
    return next(same, None) or parse_unit(usual_spellings(dimension)[0])


def _is_sum(node: Node) -> bool:
    return isinstance(node, Apply) and node.operator in ("+", "-")


@dataclass
class SpeltOut:
    """`spell` gives a tree whose every name is one of `leaves`."""

    printer: Printer
    leaves: dict[str, Leaf] = field(default_factory=dict)
    look_ups: list[LookUp] = field(default_factory=list)
    # The comparisons that decided the author's own `if`s, each as it turned out.
    reasons: list[Node] = field(default_factory=list)

    def spell(self, node: Node, authors: bool = True, under_sine: bool = False) -> Node:
        printer = self.printer
        if isinstance(node, Name):
            quantity = printer.problem.quantities[node.name]
            exact = node.name in printer.problem.data
            value = quantity.unit.to_si(float(printer.values[node.name]))
            return self._leaf(
                Leaf(printer.symbol(node.name), value, quantity.unit, exact, under_sine)
            )
        if isinstance(node, Number) and node.text and node.unit.factors:
            symbol = Typesetter(printer.language, printer.symbol).maths(node)
            return self._leaf(
                Leaf(symbol, node.unit.to_si(node.value), node.unit, True, under_sine)
            )
        if not isinstance(node, Apply):
            return node
        if node.operator == "if":
            test, when_true, when_false = node.arguments
            holds = value_of(printer, test) > 0
            self.reasons += deciding(printer, test) if authors else []
            return self.spell(when_true if holds else when_false, authors, under_sine)
        if equation := equation_of(node, printer.problem.correlations):
            return self.spell(equation, False, under_sine)
        if node.operator in printer.problem.correlations:
            return self._looked_up(node)
        if pure := self._stripped_of_unit(node):
            return pure
        under_sine = under_sine or node.operator in _TRIGONOMETRY
        return Apply(
            node.operator, tuple(self.spell(each, authors, under_sine) for each in node.arguments)
        )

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
        symbol = bracketed((*printer.symbol(top.name), m.Sign("/"), *unit))
        return self._leaf(
            Leaf(symbol, value_of(printer, node), ONE, top.name in printer.problem.data)
        )

    def _looked_up(self, call: Apply) -> Name:
        correlation = self.printer.problem.correlations[call.operator]
        chart = correlation.definition
        assert isinstance(chart, Chart)
        symbol = default_symbol(chart.symbol, self.printer.language)
        leaf = Leaf(symbol, value_of(self.printer, call), parse_unit(correlation.unit), False)
        arguments = correlation.bind(call.arguments)
        entries = tuple(substituted(parse_formula(entry), arguments) for entry in chart.entries)
        self.look_ups.append(LookUp(chart, leaf, entries))
        return self._leaf(leaf)


def deciding(printer: Printer, condition: Node) -> list[Node]:
    """The comparisons that settle a condition, each written the way round that is true."""
    condition = unbracketed(condition)
    assert isinstance(condition, Apply)
    holds = value_of(printer, condition) > 0
    if condition.operator in _OPPOSITES:
        return [condition if holds else apply(_OPPOSITES[condition.operator], *condition.arguments)]
    parts = [
        part
        for part in condition.arguments
        if condition.operator == "not" or (value_of(printer, part) > 0) == holds
    ]
    return [comparison for part in parts for comparison in deciding(printer, part)]
