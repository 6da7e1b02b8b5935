"""Parts of a working: a term in symbols or as a value, a comparison, and a note."""

from collections.abc import Sequence

from pauta.documents.key.working.conditions import Membership, membership
from pauta.documents.key.working.expanding import SpeltOut, symbol_or_label
from pauta.documents.key.working.unit_systems import systems_for
from pauta.documents.line_breaks import chain
from pauta.documents.model import Working
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    Number,
    Quoted,
    names_in,
    rewritten,
    unbracketed,
)
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import SIGNS, Typesetter
from pauta.notation.typesetting.quantities import quantity_maths
from pauta.notation.units.unit import TEMPERATURE, Unit
from pauta.templates.definitions.table import TABLE, TableSize
from pauta.templates.printer import Printer

QUAD = m.Gap(1.0)


def in_symbols(printer: Printer, tree: Node) -> m.Maths:
    def with_table_named(node: Node) -> Node:
        last = node.arguments[-1] if isinstance(node, Apply) else None
        if not isinstance(node, Apply) or not isinstance(last, TableSize) or not last.table:
            return node
        name = TABLE(printer.language, name=last.table.called(printer.language))
        return Apply(node.operator, (node.arguments[0], Quoted(name)))

    typesetter = Typesetter(printer.language, printer.symbol, inline=True)
    return typesetter.maths(rewritten(tree, with_table_named))


def true_comparison(printer: Printer, comparison: Node, *further: Node) -> m.Maths:
    """In symbols and then in numbers. The `further` ones continue it, as in 2 ≤ n ≤ 4."""
    assert isinstance(comparison, Apply)
    if compares_words(printer, comparison):
        name = names_in(comparison)[0]
        title = symbol_or_label(printer, name)
        if title == printer.symbol(name):
            return printer.equation(name)
        is_question = m.plain_maths(title).endswith(("?", ":"))
        return (
            *title,
            *(() if is_question else (m.Upright(":"),)),
            m.Gap(0.4),
            *printer.value(name),
        )
    if found := membership(comparison, printer.language):
        return _true_membership(printer, found)
    links = [link for link in (comparison, *further) if isinstance(link, Apply)]
    sides = [comparison.arguments[0], *(link.arguments[1] for link in links)]
    signs = [m.Sign(SIGNS[link.operator]) for link in links]
    unit = compared_in(printer, comparison)
    symbols = [spelt_in_symbols(printer, side) for side in sides]
    numbers = [valued(printer, side, unit) for side in sides]
    match [unbracketed(side) for side in sides]:
        case [Name(), Number() as limit] if limit.unit == unit or not limit.value:
            # "n = 0.86 < 1" says all that "n < 1: 0.86 < 1" does.
            rest = () if comparison.operator == "==" else (*signs, *symbols[1])
            return (*symbols[0], m.Sign("="), *numbers[0], *rest)
    return (*_chained(symbols, signs), m.Upright(":"), QUAD, *_chained(numbers, signs))


def _chained(sides: Sequence[m.Maths], signs: Sequence[m.Sign]) -> m.Maths:
    links = zip(signs, sides[1:], strict=True)
    return (*sides[0], *(atom for sign, side in links for atom in (sign, *side)))


def _true_membership(printer: Printer, found: Membership) -> m.Maths:
    unit = unit_for(printer, found.subject, *found.objects)

    def with_value(node: Node) -> m.Maths:
        symbols = spelt_in_symbols(printer, node)
        return (*symbols, m.Sign("="), *valued(printer, node, unit)) if names_in(node) else symbols

    return (*with_value(found.subject), *found.predicate(printer.language, with_value))


def compared_in(printer: Printer, comparison: Apply) -> Unit:
    left, right = comparison.arguments
    return unit_for(printer, left if names_in(left) else right, left, right)


def unit_for(printer: Printer, tree: Node, *beside: Node) -> Unit:
    """For a formula that no step gives a unit: that of a value beside it, or else of its system."""
    unit, quantities = printer.natural_unit(tree), printer.problem.quantities
    own = [quantities[name].unit for name in names_in(tree)]
    if not isinstance(unbracketed(tree), Apply) or unit.dimension == TEMPERATURE:
        return unit
    values = (side for side in map(unbracketed, beside) if not isinstance(side, Apply))
    for other in map(printer.natural_unit, values):
        if other.factors and other.dimension == unit.dimension:
            return other
    if unit in own or not unit.factors:
        return unit
    return next(filter(None, (system.of(unit.dimension) for system in systems_for(own))), unit)


def compares_words(printer: Printer, comparison: Node) -> bool:
    assert isinstance(comparison, Apply)
    sides = (unbracketed(side) for side in comparison.arguments)
    quantities = printer.problem.quantities
    return any(isinstance(side, Name) and quantities[side.name].words for side in sides)


def spelt_in_symbols(printer: Printer, node: Node, inline: bool = False) -> m.Maths:
    spelt = SpeltOut(printer)
    tree = spelt.spell(node)
    return Typesetter(
        printer.language, lambda name: spelt.leaves[name].symbol, inline=inline
    ).maths(tree)


def valued(printer: Printer, node: Node, unit: Unit | None = None) -> m.Maths:
    unit = unit or unit_for(printer, node)
    figures = EXACT_FIGURES if isinstance(node, Number) and node.unit == unit else RESULT_FIGURES
    return quantity_maths(unit.from_si(printer.value_of(node)), unit, figures, printer.language)


def noted(lead: m.Maths, value: m.Maths, note: m.Maths) -> Working:
    return chain(lead, [(*value, QUAD, m.Sign("("), *note, m.Sign(")"))])
