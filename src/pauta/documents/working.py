"""One step's working: symbol = formula = numbers with units = result."""

import math

from pauta.documents import phrases
from pauta.documents.calculator import keyed
from pauta.documents.line_breaks import broken, chain
from pauta.documents.model import Working
from pauta.documents.spelling_out import LookUp, SpeltOut, deciding, natural_unit, value_of
from pauta.notation import maths as m
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES
from pauta.notation.quantities import quantity_maths
from pauta.notation.syntax import Apply, Name, Node, Number, names_in, unbracketed
from pauta.notation.typeset import SIGNS, Typesetter
from pauta.notation.units import Unit
from pauta.templates.printing import Printer
from pauta.templates.problem import ChoiceStep, NumberStep

_QUAD = m.Gap(1.0)


def number_working(printer: Printer, step: NumberStep, is_reading: bool = False) -> list[Working]:
    lead = printer.symbol(step.name)
    if is_reading:
        note = m.Upright(f"({phrases.READING(printer.language)})")
        return [chain(lead, [(*printer.value(step.name), _QUAD, note)])]
    result = step.unit.to_si(float(printer.values[step.name]))
    return formula_working(printer, lead, step.formula.tree, result, step.unit)


def formula_working(
    printer: Printer, lead: m.Maths, formula: Node, result: float, unit: Unit
) -> list[Working]:
    """`result` is in SI. With no `lead`, the formula itself leads."""
    spelt = SpeltOut(printer)
    tree = unbracketed(spelt.spell(formula))
    if spelt.look_ups and isinstance(tree, Name):
        return [_look_up(printer, lead, spelt.look_ups[0])]
    members = _members(printer, spelt, tree, result, unit)
    if not lead:
        lead, *members = members
    # Comparisons of words repeat a choice that the key has already made.
    reasons = [_reason(printer, each) for each in spelt.reasons if not _of_words(printer, each)]
    return [
        *(_look_up(printer, each.leaf.symbol, each) for each in spelt.look_ups),
        chain(lead, members),
        *(_line((m.Upright(phrases.BECAUSE(printer.language)), _QUAD, *each)) for each in reasons),
    ]


def choice_working(printer: Printer, step: ChoiceStep) -> list[Working]:
    condition = step.option(printer.values[step.name]).when.tree
    comparisons = deciding(printer, condition) if names_in(condition) else []
    sides = [
        unbracketed(side)
        for comparison in comparisons
        if isinstance(comparison, Apply) and not _of_words(printer, comparison)
        for side in comparison.arguments
    ]
    workings = []
    for side in dict.fromkeys(sides):
        if isinstance(side, Apply) and names_in(side):
            unit = natural_unit(printer.problem, side)
            workings += formula_working(printer, (), side, value_of(printer, side), unit)
    return workings + [_line(_reason(printer, comparison)) for comparison in comparisons]


def _members(
    printer: Printer, spelt: SpeltOut, tree: Node, result: float, unit: Unit
) -> list[m.Maths]:
    language = printer.language
    final = quantity_maths(unit.from_si(result), unit, RESULT_FIGURES, language)
    members = [Typesetter(language, lambda name: spelt.leaves[name].symbol).maths(tree)]
    if isinstance(tree, Apply) and spelt.leaves:
        numbers = {
            name: (leaf.unit.from_si(leaf.value), leaf.unit, RESULT_FIGURES)
            for name, leaf in spelt.leaves.items()
        }
        keys = keyed(tree, spelt.leaves, result, unit) if math.isfinite(result) else None
        numbers = dict(keys.numbers) if keys else numbers
        typesetter = Typesetter(
            language, lambda name: quantity_maths(*numbers[name], language), numeric=True
        )
        members.append(typesetter.maths(tree))
        if keys and keys.result[1] != unit:
            members.append(quantity_maths(*keys.result, language))
    return list(dict.fromkeys([*members, final]))


def _look_up(printer: Printer, lead: m.Maths, look_up: LookUp) -> Working:
    leaf = look_up.leaf
    value = quantity_maths(
        leaf.unit.from_si(leaf.value), leaf.unit, RESULT_FIGURES, printer.language
    )
    note: m.Maths = (m.Upright(f"{look_up.chart.title(printer.language)}:"),)
    for at, entry in enumerate(look_up.entries):
        note += (m.Sign(";"),) if at else ()
        note += (
            m.Gap(0.4),
            *_symbols(printer, entry, inline=True),
            m.Sign("="),
            *_valued(printer, entry),
        )
    return chain(lead, [(*value, _QUAD, m.Sign("("), *note, m.Sign(")"))])


def _reason(printer: Printer, comparison: Node) -> m.Maths:
    """A true comparison, in symbols and then in numbers."""
    assert isinstance(comparison, Apply)
    if _of_words(printer, comparison):
        return printer.equation(names_in(comparison)[0])
    left, right = comparison.arguments
    sign = m.Sign(SIGNS[comparison.operator])
    unit = natural_unit(printer.problem, left if names_in(left) else right)
    symbols = (*_symbols(printer, left), sign, *_symbols(printer, right))
    numbers = (*_valued(printer, left, unit), sign, *_valued(printer, right, unit))
    return (*symbols, m.Upright(":"), _QUAD, *numbers)


def _of_words(printer: Printer, comparison: Node) -> bool:
    assert isinstance(comparison, Apply)
    sides = (unbracketed(side) for side in comparison.arguments)
    quantities = printer.problem.quantities
    return any(isinstance(side, Name) and quantities[side.name].words for side in sides)


def _symbols(printer: Printer, node: Node, inline: bool = False) -> m.Maths:
    spelt = SpeltOut(printer)
    tree = spelt.spell(node)
    return Typesetter(
        printer.language, lambda name: spelt.leaves[name].symbol, inline=inline
    ).maths(tree)


def _valued(printer: Printer, node: Node, unit: Unit | None = None) -> m.Maths:
    unit = unit or natural_unit(printer.problem, node)
    figures = EXACT_FIGURES if isinstance(node, Number) and node.unit == unit else RESULT_FIGURES
    return quantity_maths(unit.from_si(value_of(printer, node)), unit, figures, printer.language)


def _line(maths: m.Maths) -> Working:
    return Working((), tuple(broken(maths)))
