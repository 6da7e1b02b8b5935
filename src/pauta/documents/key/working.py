"""One step's working: symbol = formula = numbers with units = result."""

import functools
import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from pauta.documents import phrases
from pauta.documents.key.expanding import LookUp, SpeltOut, deciding, symbol_or_label
from pauta.documents.key.interpolating import interpolation_working
from pauta.documents.key.printed_values import keyed, time_factor
from pauta.documents.key.simultaneous import simultaneous_working
from pauta.documents.key.unit_systems import systems_for
from pauta.documents.line_breaks import broken, chain
from pauta.documents.model import Working
from pauta.generator.expressions import expression_text
from pauta.language import Language, Message
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    Number,
    apply,
    names_in,
    rewritten,
    unbracketed,
)
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import SIGNS, Typesetter
from pauta.notation.typesetting.quantities import default_symbol, quantity_maths
from pauta.notation.units.unit import TEMPERATURE, Unit
from pauta.templates.compiling.answers import ends_in_rounding
from pauta.templates.definitions.interpolation import Interpolation
from pauta.templates.definitions.table import TABLE, TableSize
from pauta.templates.definitions.uses import is_charted
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem

_QUAD = m.Gap(1.0)
_ROUNDED = {
    "ceil": Message("rounded up"),
    "floor": Message("rounded down"),
    "round": Message("rounded"),
    "next_size": Message("the next size up"),
}
_AS_STORED = Message("as stored with the exam, which is what counts")
_IN_THE_TABLE, _IN_THE_CHART = Message("In the table {name}"), Message("In the chart {name}")
_TO_A_MULTIPLE = Message("to a multiple of")


def number_working(printer: Printer, step: FormulaStep, is_reading: bool = False) -> list[Working]:
    lead = symbol_or_label(printer, step.name)
    if is_reading:
        note = m.Upright(f"({phrases.READING(printer.language)})")
        return [chain(lead, [(*printer.value(step.name), _QUAD, note)])]
    workings = any_working(printer, step, step.formula)
    stored = printer.values[step.name]
    if isinstance(stored, float):
        worked = step.unit.from_si(float(step.formula(printer.scope)))
        if not math.isclose(
            worked, stored, rel_tol=1e-4, abs_tol=1e-9 * (1 + abs(step.unit.offset))
        ):
            note = m.Upright(f"({_AS_STORED(printer.language)})")
            workings.append(chain(lead, [(*printer.value(step.name), _QUAD, note)]))
    return workings


def any_working(printer: Printer, step: FormulaStep, formula: Formula) -> list[Working]:
    """The working of a step by one of its formulas."""
    if (
        step.system
        and not step.unknowns
        and formula.tree in (step.formula.tree, *(each.tree for each in step.follows))
    ):
        return simultaneous_working(printer, step, formula)
    if step.written and formula is step.formula:
        if step.system or step.solves_for or ends_in_rounding(formula.tree):
            return [*_as_written(printer, step), *_worked(printer, step, formula)]
        return _worked(printer, step, formula, in_full=True)
    named = (printer.problem.quantities[name] for name in (step.name, *names_in(formula.tree)))
    labels = (quantity.label.wording(printer.language) for quantity in named if quantity.label)
    if printer.problem.unknowns or any(label.slots or label.tested for label in labels):
        return _worked(printer, step, formula)
    inputs = tuple((name, printer.values[name]) for name in names_in(formula.tree))
    return list(_worked_from(printer.problem, printer.language, step, formula, inputs))


@functools.lru_cache(maxsize=2048)
def _worked_from(
    problem: Problem,
    language: Language,
    step: FormulaStep,
    formula: Formula,
    inputs: tuple[tuple[str, float | str], ...],
) -> tuple[Working, ...]:
    """Many of a class's steps have the same inputs, and are typeset once."""
    return tuple(_worked(Printer(problem, language, dict(inputs)), step, formula))


def _worked(
    printer: Printer, step: FormulaStep, formula: Formula, in_full: bool = False
) -> list[Working]:
    """`in_full` starts from the step's derivative or integral, as its author wrote it."""
    lead, result = symbol_or_label(printer, step.name), float(formula(printer.scope))
    tree = formula.tree
    if in_full:
        lead += (m.Sign("="), *Typesetter(printer.language, printer.symbol).maths(step.written[0]))
        tree = rewritten(tree, _over_one_line)
    if step.unknowns:
        text = str(printer.values[step.name])
        if formula is not step.formula:
            text = expression_text(
                printer.problem, step, formula.tree, {**printer.scope, **printer.problem.samples}
            )
        return _formula_working(
            printer, lead, tree, result, step.unit, printer.expression(text, step.unit)
        )
    workings = []
    if step.places:
        places = {name: printer.value_of(place.tree) for name, place in step.places.items()}
        printer = printer.at(places)
        for name, place in step.places.items():
            symbol, *members = dict.fromkeys(
                [printer.symbol(name), _symbols(printer, place.tree), printer.value(name)]
            )
            workings.append(chain(symbol, members))
    if step.solves_for and step.solves_for in _all_names(printer, formula.tree):
        return workings + _solving(printer, step, formula.tree, result)
    opened = [name for name in printer.problem.expressions if name in names_in(formula.tree)]
    workings += [chain(symbol_or_label(printer, name), [printer.value(name)]) for name in opened]
    call = unbracketed(formula.tree)
    if isinstance(call, Apply) and call.operator in _ROUNDED:
        return workings + _rounding(printer, step, call, result)
    figures = step.printed_figures(step.unit.from_si(result))
    return workings + _formula_working(
        printer,
        lead,
        tree,
        result,
        step.unit,
        None,
        figures,
        reads_charts=bool(step.reading),
    )


def _as_written(printer: Printer, step: FormulaStep) -> list[Working]:
    if step.system and step.name != step.system[0]:
        return []
    lead = () if step.system or step.solves_for else (*printer.symbol(step.name), m.Sign("="))
    typesetter = Typesetter(printer.language, printer.symbol)
    return [_line((*lead, *typesetter.maths(tree))) for tree in step.written]


def _over_one_line(node: Node) -> Node:
    """A closed form is often a fraction, and its author may have divided it again."""
    if not isinstance(node, Apply) or node.operator != "/":
        return node
    top, bottom = node.arguments
    match unbracketed(top):
        case Apply("/", (first, second)):
            return apply("/", first, apply("*", second, bottom))
        case Apply("*", (factor, Apply("()", (Apply("/", (first, second)),)))):
            return apply("/", apply("*", factor, first), apply("*", second, bottom))
    return node


def _rounding(printer: Printer, step: FormulaStep, call: Apply, result: float) -> list[Working]:
    """The value before it is rounded, and then the size that it goes to."""
    (inner, *sizes), language = map(unbracketed, call.arguments), printer.language
    workings = _formula_working(printer, (), inner, printer.value_of(inner), step.unit)
    note: m.Maths = (m.Upright(_ROUNDED[call.operator](language)),)
    if tables := [size.table.name for size in sizes if isinstance(size, TableSize) and size.table]:
        note += (m.Upright(f", {TABLE(language, name=tables[0])}"),)
    if sizes and call.operator != "next_size":
        note += (
            m.Upright(f" {_TO_A_MULTIPLE(language)}"),
            m.Gap(0.3),
            *_valued(printer, sizes[0], step.unit),
        )
    value = step.unit.from_si(result)
    size = quantity_maths(value, step.unit, step.printed_figures(value), language)
    return [
        *workings,
        chain(printer.symbol(step.name), [(*size, _QUAD, m.Sign("("), *note, m.Sign(")"))]),
    ]


def _all_names(printer: Printer, tree: Node) -> set[str]:
    names = set(names_in(tree))
    inner = (
        printer.problem.expressions[name].tree for name in names & set(printer.problem.expressions)
    )
    return names.union(*(_all_names(printer, each) for each in inner))


def _solving(printer: Printer, step: FormulaStep, difference: Node, root: float) -> list[Working]:
    """The equation, its root, and each side worked at that root as a check."""
    assert isinstance(difference, Apply) and step.solves_for
    left, right = difference.arguments
    value = step.unit.from_si(root)
    answer = quantity_maths(value, step.unit, step.printed_figures(value), printer.language)
    solved = (
        *_symbols(printer, left),
        m.Sign("="),
        *_symbols(printer, right),
        _QUAD,
        m.Sign("⇒"),
        _QUAD,
    )
    workings = [_line((*solved, *symbol_or_label(printer, step.name), m.Sign("="), *answer))]
    there = printer.at({step.solves_for: root})
    for side in (left, right):
        tree = unbracketed(side)
        if step.solves_for not in _all_names(printer, tree) or tree == Name(step.solves_for):
            continue
        lead = symbol_or_label(printer, tree.name) if isinstance(tree, Name) else ()
        body = printer.problem.expressions[tree.name].tree if isinstance(tree, Name) else tree
        workings += _formula_working(
            there, lead, body, there.value_of(tree), _unit_for(there, tree, left, right)
        )
    return workings


def _formula_working(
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
        _reason(printer, reason)
        for reason in spelt.reasons
        if not (spelt.leaves and _of_words(printer, reason))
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
        *(_line((m.Upright(phrases.BECAUSE(printer.language)), _QUAD, *each)) for each in reasons),
    ]


def in_symbols(printer: Printer, tree: Node) -> m.Maths:
    return Typesetter(printer.language, printer.symbol, inline=True).maths(tree)


def condition_working(printer: Printer, conditions: Sequence[Node]) -> list[Working]:
    """Why each of them holds, or does not."""
    tested = (condition for condition in conditions if names_in(condition))
    comparisons = list(dict.fromkeys(one for each in tested for one in deciding(printer, each)))
    sides = {
        unbracketed(side): _compared_in(printer, comparison)
        for comparison in comparisons
        if isinstance(comparison, Apply) and not _of_words(printer, comparison)
        for side in comparison.arguments
    }
    workings = []
    for side, unit in sides.items():
        if isinstance(side, Apply) and names_in(side):
            workings += _formula_working(printer, (), side, printer.value_of(side), unit)
    return workings + [_line(_reason(printer, comparison)) for comparison in comparisons]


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
    keys = (
        keyed(tree, leaves, result, unit, figures) if isinstance(tree, Apply) and leaves else None
    )
    has_numbers = not is_expression or any(leaf.shown != leaf.symbol for leaf in leaves.values())
    if keys and has_numbers:

        def number(name: str) -> m.Maths:
            own, (value, shown, digits) = leaves[name].unit, keys.numbers[name]
            if factor := time_factor(own, shown):
                rate = quantity_maths(factor, shown * own ** Fraction(-1), EXACT_FIGURES, language)
                return (*quantity_maths(value / factor, own, digits, language), m.Sign("×"), *rate)
            return leaves[name].shown or quantity_maths(value, shown, digits, language)

        members.append(Typesetter(language, number, numeric=True).maths(tree))
        if keys.result[1] != unit:
            members.append(quantity_maths(*keys.result, language))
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
            *_symbols(printer, entry, inline=True),
            m.Sign("="),
            *_valued(printer, entry),
        )
    return chain(lead, [(*value, _QUAD, m.Sign("("), *note, m.Sign(")"))])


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
    source = (_IN_THE_CHART if is_chart else _IN_THE_TABLE)(language, name=read.table.name)
    if not isinstance(read, Interpolation):
        note = (
            m.Upright(f"{source}:"),
            m.Gap(0.4),
            *printer.value(names_in(look_up.entries[0])[0]),
        )
        return [chain(lead, [(*results[-1], _QUAD, m.Sign("("), *note, m.Sign(")"))])]
    workings: list[Working] = []
    entered: m.Maths = (m.Upright(f"{source}:"),)
    for at, (column, entry) in enumerate(zip(read.entries, look_up.entries, strict=True)):
        if isinstance(entry := unbracketed(entry), Apply) and names_in(entry):
            workings += _formula_working(printer, (), entry, printer.value_of(entry), column.unit)
        entered += (
            *[m.Sign(";")] * at,
            m.Gap(0.4),
            *default_symbol(column.name, language),
            m.Sign("="),
            *_valued(printer, entry, column.unit),
        )
    entries = [printer.value_of(entry) for entry in look_up.entries]
    if is_chart or math.isnan(leaf.value):
        return [*workings, _line(entered), chain(lead, results)]
    return [
        *workings,
        _line(entered),
        *interpolation_working(read, entries, lead, results, language),
    ]


def _reason(printer: Printer, comparison: Node) -> m.Maths:
    """A true comparison, in symbols and then in numbers."""
    assert isinstance(comparison, Apply)
    if _of_words(printer, comparison):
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
    left, right = comparison.arguments
    sign = m.Sign(SIGNS[comparison.operator])
    unit = _compared_in(printer, comparison)
    symbols = (*_symbols(printer, left), sign, *_symbols(printer, right))
    numbers = (*_valued(printer, left, unit), sign, *_valued(printer, right, unit))
    return (*symbols, m.Upright(":"), _QUAD, *numbers)


def _compared_in(printer: Printer, comparison: Apply) -> Unit:
    left, right = comparison.arguments
    return _unit_for(printer, left if names_in(left) else right, left, right)


def _unit_for(printer: Printer, tree: Node, *beside: Node) -> Unit:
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
    unit = unit or _unit_for(printer, node)
    figures = EXACT_FIGURES if isinstance(node, Number) and node.unit == unit else RESULT_FIGURES
    return quantity_maths(unit.from_si(printer.value_of(node)), unit, figures, printer.language)


def _line(maths: m.Maths) -> Working:
    return Working((), tuple(broken(maths)))
