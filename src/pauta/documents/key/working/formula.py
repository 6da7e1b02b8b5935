"""The working of one formula or condition, with what it looks up on the way."""

import functools
import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from pauta.documents import phrases
from pauta.documents.key.working.conditions import membership, ranges
from pauta.documents.key.working.expanding import LookUp, SpeltOut, deciding
from pauta.documents.key.working.interpolating import interpolation_working
from pauta.documents.key.working.printed_values import printed_values, time_factor
from pauta.documents.key.working.terms import (
    QUAD,
    compared_in,
    compares_words,
    noted,
    spelt_in_symbols,
    true_comparison,
    unit_for,
    valued,
)
from pauta.documents.line_breaks import chain, displayed
from pauta.documents.model import Working
from pauta.language import Language, Message
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    Number,
    names_in,
    unbracketed,
)
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.quantities import default_symbol, quantity_maths
from pauta.notation.units.unit import Unit
from pauta.templates.definitions.interpolation import Interpolation
from pauta.templates.definitions.uses import is_charted
from pauta.templates.printer import Printer

_IN_THE_TABLE, _IN_THE_CHART = Message("In the table {name}"), Message("In the chart {name}")


def formula_working(
    printer: Printer,
    lead: m.Maths,
    formula: Node,
    result: float,
    unit: Unit,
    final: m.Maths | None = None,
    figures: int = RESULT_FIGURES,
    reads_charts: bool = False,
) -> list[Working]:
    """`result` is in SI; an expression prints `final`. With no `lead`, the formula leads."""
    spelt = SpeltOut(printer, reads_charts)
    tree = unbracketed(spelt.spell(formula))
    if spelt.look_ups and isinstance(tree, Name):
        if spelt.look_ups[0].table_read:
            answer = quantity_maths(unit.from_si(result), unit, figures, printer.language)
            return _in_a_table(printer, lead, spelt.look_ups[0], answer)
        (look_up, *_) = spelt.look_ups
        return [_look_up(printer, lead, replace(look_up, leaf=replace(look_up.leaf, unit=unit)))]
    members = _members(printer, spelt, tree, result, unit, final, figures)
    if not lead:
        lead, *members = members
    # A comparison of words repeats an earlier choice, so it is given only for a bare constant.
    reasons = [
        reason for reason in spelt.reasons if not (spelt.leaves and compares_words(printer, reason))
    ]
    return [
        *(
            working
            for each in spelt.look_ups
            for working in (
                _in_a_table(printer, (), each)
                if each.table_read
                else [_look_up(printer, each.leaf.symbol, each)]
            )
        ),
        chain(lead, members),
        *(displayed(_because(printer, *run)) for run in ranges(reasons)),
    ]


def _because(printer: Printer, reason: Node, *further: Node) -> m.Maths:
    said = true_comparison(printer, reason, *further)
    if compares_words(printer, reason):  # A label may be a question, which cannot follow "since".
        return (m.Sign("("), *said, m.Sign(")"))
    return (m.Upright(phrases.BECAUSE(printer.language)), QUAD, *said)


def condition_working(printer: Printer, conditions: Sequence[Node]) -> list[Working]:
    """Why each of them holds, or does not."""
    tested = (condition for condition in conditions if names_in(condition))
    comparisons = list(dict.fromkeys(one for each in tested for one in deciding(printer, each)))
    sides: dict[Node, Unit] = {}
    for comparison in comparisons:
        if found := membership(comparison, printer.language):
            sides[found.subject] = unit_for(printer, found.subject, *found.objects)
        elif isinstance(comparison, Apply) and not compares_words(printer, comparison):
            unit = compared_in(printer, comparison)
            sides |= dict.fromkeys(map(unbracketed, comparison.arguments), unit)
    workings = []
    for side, unit in sides.items():
        if isinstance(side, Apply) and names_in(side):
            workings += formula_working(printer, (), side, printer.value_of(side), unit)
    return workings + [displayed(true_comparison(printer, *run)) for run in ranges(comparisons)]


def _members(
    printer: Printer,
    spelt: SpeltOut,
    tree: Node,
    result: float,
    unit: Unit,
    final: m.Maths | None,
    figures: int,
) -> list[m.Maths]:
    language, leaves, is_expression = printer.language, spelt.leaves, final is not None
    if final is None:
        final = quantity_maths(unit.from_si(result), unit, figures, language)
    if isinstance(tree, Number):
        return [final]
    members = [_in_symbols(tree, tuple((name, leaves[name].symbol) for name in leaves), language)]
    printed = (
        printed_values(tree, leaves, result, unit, figures)
        if isinstance(tree, Apply) and leaves
        else None
    )
    has_numbers = not is_expression or any(leaf.shown != leaf.symbol for leaf in leaves.values())
    if printed and has_numbers:

        def number(name: str) -> m.Maths:
            own, (value, shown, digits) = leaves[name].unit, printed.numbers[name]
            if factor := time_factor(own, shown):
                rate = quantity_maths(factor, shown * own ** Fraction(-1), EXACT_FIGURES, language)
                return (*quantity_maths(value / factor, own, digits, language), m.Sign("×"), *rate)
            return leaves[name].shown or quantity_maths(value, shown, digits, language)

        members.append(Typesetter(language, number, numeric=True).maths(tree))
        if printed.result[1] != unit:
            members.append(quantity_maths(*printed.result, language))
    if is_expression and final[: len(members[-1])] == members[-1]:
        members.pop()
    return [each for each in dict.fromkeys([*members, final]) if each]


@functools.lru_cache(maxsize=1024)
def _in_symbols(
    tree: Node, symbols: tuple[tuple[str, m.Maths], ...], language: Language
) -> m.Maths:
    return Typesetter(language, dict(symbols).__getitem__).maths(tree)


def _look_up(printer: Printer, lead: m.Maths, look_up: LookUp) -> Working:
    leaf = look_up.leaf
    value = quantity_maths(
        leaf.unit.from_si(leaf.value), leaf.unit, RESULT_FIGURES, printer.language
    )
    note: m.Maths = (m.Upright(look_up.title(printer.language) + ":" * bool(look_up.entries)),)
    for at, entry in enumerate(look_up.entries):
        note += (m.Sign(";"),) if at else ()
        note += (
            m.Gap(0.4),
            *spelt_in_symbols(printer, entry, inline=True),
            m.Sign("="),
            *valued(printer, entry),
        )
    return noted(lead, value, note)


def _in_a_table(
    printer: Printer, lead: m.Maths, look_up: LookUp, answer: m.Maths = ()
) -> list[Working]:
    """What the table is entered by, and then the rows that give the value."""
    read, leaf, language = look_up.table_read, look_up.leaf, printer.language
    assert read
    lead, unit = lead or leaf.symbol, leaf.unit
    value = quantity_maths(unit.from_si(leaf.value), unit, RESULT_FIGURES, language)
    is_same_unit = answer[1:] == value[1:]
    results = [answer] if answer and is_same_unit else [value, *filter(None, [answer])]
    is_chart = isinstance(read, Interpolation) and is_charted(read)
    source = (_IN_THE_CHART if is_chart else _IN_THE_TABLE)(
        language, name=read.table.called(language)
    )
    if not isinstance(read, Interpolation):
        note = (
            m.Upright(f"{source}:"),
            m.Gap(0.4),
            *printer.value(names_in(look_up.entries[0])[0]),
        )
        return [noted(lead, results[-1], note)]
    workings: list[Working] = []
    entered: m.Maths = (m.Upright(f"{source}:"),)
    for at, (column, entry) in enumerate(zip(read.entries, look_up.entries, strict=True)):
        if isinstance(entry := unbracketed(entry), Apply) and names_in(entry):
            workings += formula_working(printer, (), entry, printer.value_of(entry), column.unit)
        entered += (
            *[m.Sign(";")] * at,
            m.Gap(0.4),
            *default_symbol(column.name, language),
            m.Sign("="),
            *valued(printer, entry, column.unit),
        )
    entries = [printer.value_of(entry) for entry in look_up.entries]
    if is_chart or math.isnan(leaf.value):
        return [*workings, displayed(entered), chain(lead, results)]
    return [
        *workings,
        displayed(entered),
        *interpolation_working(read, entries, lead, results, language),
    ]
