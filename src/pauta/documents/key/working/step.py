"""One step's working: symbol = formula = numbers with units = result."""

import functools
import math

from pauta.documents import phrases
from pauta.documents.key.working.expanding import symbol_or_label
from pauta.documents.key.working.formula import formula_working
from pauta.documents.key.working.simultaneous import simultaneous_working
from pauta.documents.key.working.terms import (
    QUAD,
    noted,
    spelt_in_symbols,
    unit_for,
    valued,
)
from pauta.documents.line_breaks import chain, displayed
from pauta.documents.model import Working
from pauta.generator.expressions import expression_text
from pauta.language import Language, Message
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    apply,
    names_in,
    rewritten,
    unbracketed,
)
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.quantities import quantity_maths
from pauta.templates.compiling.answers import ends_in_rounding
from pauta.templates.definitions.table import TABLE, TableSize
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem

_ROUNDED = {
    "ceil": Message("rounded up"),
    "floor": Message("rounded down"),
    "round": Message("rounded"),
    "next_size": Message("the next size up"),
}
_AS_STORED = Message("as stored with the exam, which is what counts")
_TO_A_MULTIPLE = Message("to a multiple of")


def number_working(printer: Printer, step: FormulaStep, is_reading: bool = False) -> list[Working]:
    lead = symbol_or_label(printer, step.name)
    if is_reading:
        note = m.Upright(f"({phrases.READING(printer.language)})")
        return [chain(lead, [(*printer.value(step.name), QUAD, note)])]
    workings = any_working(printer, step, step.formula)
    stored = printer.values[step.name]
    if isinstance(stored, float):
        worked = step.unit.from_si(float(step.formula(printer.scope)))
        if not math.isclose(
            worked, stored, rel_tol=1e-4, abs_tol=1e-9 * (1 + abs(step.unit.offset))
        ):
            note = m.Upright(f"({_AS_STORED(printer.language)})")
            workings.append(chain(lead, [(*printer.value(step.name), QUAD, note)]))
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
        return formula_working(
            printer, lead, tree, result, step.unit, printer.expression(text, step.unit)
        )
    workings = []
    if step.places:
        places = {name: printer.value_of(place.tree) for name, place in step.places.items()}
        printer = printer.at(places)
        for name, place in step.places.items():
            symbol, *members = dict.fromkeys(
                [printer.symbol(name), spelt_in_symbols(printer, place.tree), printer.value(name)]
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
    return workings + formula_working(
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
    return [displayed((*lead, *typesetter.maths(tree))) for tree in step.written]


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
    workings = formula_working(printer, (), inner, printer.value_of(inner), step.unit)
    note: m.Maths = (m.Upright(_ROUNDED[call.operator](language)),)
    if tables := [size.table for size in sizes if isinstance(size, TableSize) and size.table]:
        note += (m.Upright(f", {TABLE(language, name=tables[0].called(language))}"),)
    if sizes and call.operator != "next_size":
        note += (
            m.Upright(f" {_TO_A_MULTIPLE(language)}"),
            m.Gap(0.3),
            *valued(printer, sizes[0], step.unit),
        )
    value = step.unit.from_si(result)
    size = quantity_maths(value, step.unit, step.printed_figures(value), language)
    return [
        *workings,
        noted(printer.symbol(step.name), size, note),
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
        *spelt_in_symbols(printer, left),
        m.Sign("="),
        *spelt_in_symbols(printer, right),
        QUAD,
        m.Sign("⇒"),
        QUAD,
    )
    workings = [displayed((*solved, *symbol_or_label(printer, step.name), m.Sign("="), *answer))]
    there = printer.at({step.solves_for: root})
    unit = None
    for side in (left, right):
        tree = unbracketed(side)
        if step.solves_for not in _all_names(printer, tree) or tree == Name(step.solves_for):
            continue
        lead = symbol_or_label(printer, tree.name) if isinstance(tree, Name) else ()
        body = printer.problem.expressions[tree.name].tree if isinstance(tree, Name) else tree
        # In one unit, the sides can be seen to be equal.
        unit = unit or unit_for(there, tree, left, right)
        workings += formula_working(there, lead, body, there.value_of(tree), unit)
    return workings
