"""One variant's values put into the problem's text and symbols."""

import functools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from pauta.language import Language
from pauta.notation.formulas.compiled import Values, value_in
from pauta.notation.formulas.dimensions import Scope
from pauta.notation.formulas.functions import TRIGONOMETRIC
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    Number,
    names_in,
    rewritten,
    unbracketed,
)
from pauta.notation.formulas.temperatures import Temperatures
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, plain_number, significant
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter, bracketed
from pauta.notation.typesetting.prose import Filling, Line, Prose, line_as_maths, plain_line
from pauta.notation.typesetting.quantities import (
    default_symbol,
    is_a_word,
    quantity_maths,
    with_unit,
)
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import ONE, PURE, TEMPERATURE, Unit
from pauta.notation.units.usual import usual_spellings
from pauta.templates.problem import Problem
from pauta.templates.text import BARE, Text, TextValues


@functools.lru_cache(maxsize=4096)
def _symbol(problem: Problem, name: str, language: Language) -> m.Maths:
    if symbol := problem.quantities[name].symbol:
        return line_as_maths(symbol.line(language))
    table, _, column = name.rpartition(".")
    namesakes = [other for other in problem.quantities if other.rpartition(".")[2] == column]
    row = problem.quantities.get(table) or problem.quantities.get(f"{table}.name")
    if len(namesakes) > 1 and row and row.symbol:
        return _subscripted(default_symbol(column, language), _symbol(problem, row.name, language))
    # Beside y_sup, y_inf is the lower one.
    is_lower = name.replace("_inf", "_sup") in problem.quantities.keys() - {name}
    return default_symbol(f"{column}_{table}" if len(namesakes) > 1 else column, language, is_lower)


def _subscripted(symbol: m.Maths, subscript: m.Maths) -> m.Maths:
    *before, last = symbol
    if isinstance(last, m.SubSuper):
        joined = (*last.below, m.Sign(","), *subscript) if last.below else subscript
        return (*before, m.SubSuper(last.base, joined, last.above))
    return (m.SubSuper(symbol, subscript),)


@functools.lru_cache(maxsize=256)
def temperatures_of(problem: Problem) -> Temperatures:
    known = Temperatures()
    for name, quantity in problem.quantities.items():
        known.declare(name, quantity.unit)
    return known


@dataclass(frozen=True)
class Printer:
    problem: Problem
    language: Language
    # In the declared units. A sheet's printer is given no step's value, so it cannot print one.
    values: TextValues
    # The keys of each shuffled choice, as this variant prints them.
    orders: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def symbol(self, name: str) -> m.Maths:
        return _symbol(self.problem, name, self.language)

    def has_symbol(self, name: str) -> bool:
        """Not if its symbol would only spell out the author's name for it."""
        quantity = self.problem.quantities[name]
        return bool(quantity.symbol) or not (quantity.words or is_a_word(self.symbol(name)))

    def value(self, name: str) -> m.Maths:
        filling = self._filling(name)
        return (m.Upright(filling),) if isinstance(filling, str) else filling

    def bare(self, name: str) -> m.Maths:
        """An open name with no unit: an unknown's symbol, or an expression as a factor."""
        if name in self.problem.unknowns:
            return self.symbol(name)
        maths = self.expression(str(self.values[name]), ONE)
        return bracketed(maths) if m.Sign("+") in maths or m.Sign("−") in maths else maths

    def equation(self, name: str) -> m.Maths:
        return (*self.symbol(name), m.Sign("="), *self.value(name))

    def prose(self, text: Text | None) -> Prose:
        return text.prose(self.language, self.values, self._filling) if text else ()

    def line(self, text: Text | None) -> Line:
        return text.line(self.language, self.values, self._filling) if text else ()

    def plain(self, text: Text | None) -> str:
        return plain_line(self.line(text))

    def is_open(self, name: str) -> bool:
        """Whether it is an unknown, or an expression in one, that has no number here."""
        return self.problem.is_free(name) and not isinstance(self.values.get(name), float)

    @functools.cached_property
    def scope(self) -> Values:
        """Its values as formulas take them, with any open unknown in the middle of its range."""
        problem = self.problem
        known = {
            name: problem.quantities[name].encoded([value])[0]
            for name, value in self.values.items()
            if (not isinstance(value, str) or problem.quantities[name].words) and value != ""
        }
        return {**problem.expressions, **problem.unknown_values(), **known}

    def value_of(self, tree: Node) -> float:
        """In SI."""
        if isinstance(tree, Name):
            return float(value_in(self.scope, tree.name))
        return float(self.problem.compiled(tree)(self.scope))

    def at(self, places: Mapping[str, float]) -> "Printer":
        """With unknowns fixed at these SI values, so that every expression is a number."""
        scope: Values = {**self.scope, **{name: np.array(each) for name, each in places.items()}}
        quantities = self.problem.quantities
        fixed = {
            name: quantities[name].unit.from_si(float(value_in(scope, name)))
            for name in (*places, *self.problem.expressions)
        }
        return replace(self, values={**self.values, **fixed})

    def natural_unit(self, tree: Node) -> Unit:
        """The unit to show a formula in when no step declares one."""
        problem = self.problem
        if isinstance(inner := unbracketed(tree), Number):
            return inner.unit
        dimension = Scope(problem.kinds, problem.correlations).measure(tree).dimension or PURE
        units = [problem.quantities[name].unit for name in names_in(tree)]
        if dimension == PURE and not isinstance(inner, Name):
            is_sum = isinstance(inner, Apply) and inner.operator in ("+", "-")
            return next(_angle_units(problem, inner), ONE) if is_sum else ONE
        same = (unit for unit in units if unit.dimension == dimension)
        unit = next(same, None) or parse_unit(usual_spellings(dimension)[0])
        if dimension != TEMPERATURE or isinstance(inner, Name):
            return unit
        if temperatures_of(problem).sense(tree).is_change:
            return unit.as_difference()
        return next(
            (other for other in units if other.offset), parse_unit("K") if unit.difference else unit
        )

    def _filling(self, slot: str) -> Filling:
        name = slot if slot in self.values else slot.removesuffix(BARE)
        quantity, value = self.problem.quantities[name], self.values[name]
        unit = quantity.unit if name == slot else ONE
        if choice := self.problem.choices.get(name):
            return self.plain(choice.form.option(value).label)
        if isinstance(value, str):
            if wording := quantity.wordings.get(value):
                return self.plain(wording)
            return self.expression(value, unit) if self.is_open(name) else value
        figures = EXACT_FIGURES if name in self.problem.data else quantity.printed_figures(value)
        return quantity_maths(value, unit, figures, self.language)

    def expression(self, text: str, unit: Unit) -> m.Maths:
        def shortened(node: Node) -> Node:
            if not isinstance(node, Number) or node.text in ("pi", "inf"):
                return node
            is_short = float(significant(node.value, RESULT_FIGURES + 1)) == node.value
            return replace(node, text=plain_number(node.value, "en", RESULT_FIGURES + is_short))

        tree = rewritten(parse_formula(text), shortened)
        maths = Typesetter(self.language, self.symbol).maths(tree)
        is_sum = isinstance(tree, Apply) and tree.operator in ("+", "-")
        return with_unit(
            bracketed(maths) if is_sum and unit.factors else maths, unit, self.language
        )


def _angle_units(problem: Problem, tree: Node) -> Iterator[Unit]:
    """Those of the angles in a formula. An angular speed is no angle, and nor is a sine."""
    if isinstance(tree, Name):
        unit = problem.quantities[tree.name].unit
        if unit.angles and unit.dimension == PURE:
            yield unit
    elif isinstance(tree, Apply) and tree.operator not in TRIGONOMETRIC:
        for argument in tree.arguments:
            yield from _angle_units(problem, argument)
