"""The working of a name that is solved for together with others."""

from pauta.documents.key.working.terms import QUAD
from pauta.documents.line_breaks import displayed
from pauta.documents.model import Working
from pauta.language import Message
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.correlations import with_equations
from pauta.notation.formulas.syntax import (
    Apply,
    Node,
    conjoined,
    names_in,
    walk,
)
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.quantities import quantity_maths
from pauta.templates.compiling.calculus import has_calculus
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer

_WHERE = Message("where")
_THAT_IS = Message("that is,")
_WITH_VALUES = Message("With the values:")
_GAP = m.Gap(0.5)


def simultaneous_working(printer: Printer, step: FormulaStep, formula: Formula) -> list[Working]:
    """The equations stand above the first of their names, in symbols and then with numbers."""
    language, lines = printer.language, list[m.Maths]()
    written = dict(zip(conjoined(step.formula.tree), step.written, strict=True))

    def known(name: str) -> m.Maths:
        return printer.value(name) if name in formula.names else printer.symbol(name)

    def with_values(equation: Node) -> m.Maths:
        if _is_worked_by_numbers(equation):
            return _in_symbols(printer, written[equation])
        return Typesetter(language, known, numeric=True).maths(
            with_equations(equation, printer.problem.correlations)
        )

    if formula is not step.formula:
        lines += map(with_values, conjoined(formula.tree))
    elif step.name == step.system[0]:
        lines += (_in_symbols(printer, tree) for tree in step.written)
        lines += (
            (m.Upright(_WHERE(language)), _GAP, *_in_symbols(printer, tree, name))
            for name, tree in _steps_gone_through(printer, step).items()
        )
        lines += (
            (m.Upright(_THAT_IS(language)), _GAP, *_in_symbols(printer, equation))
            for equation, tree in written.items()
            if has_calculus(tree) and not _is_worked_by_numbers(equation)
        )
        if formula.names and not all(map(_is_worked_by_numbers, written)):
            lines += [(m.Upright(_WITH_VALUES(language)),), *map(with_values, written)]
    value = step.unit.from_si(float(formula(printer.scope)))
    answer = quantity_maths(value, step.unit, step.printed_figures(value), language)
    lines.append((m.Sign("⇒"), QUAD, *printer.symbol(step.name), m.Sign("="), *answer))
    return list(map(displayed, lines))


def _steps_gone_through(printer: Printer, step: FormulaStep) -> dict[str, Node]:
    """The formulas that the equations use, and that the key has not yet come to."""
    steps, order, found = printer.problem.formula_steps, list(printer.problem.steps), {}
    later = set(order[order.index(step.name) :]).intersection(steps) - set(step.system)
    trees = list(step.written)
    for tree in trees:
        for name in names_in(tree):
            if name in later and name not in found:
                found[name] = (*steps[name].written, steps[name].formula.tree)[0]
                trees.append(found[name])
    return found


def _in_symbols(printer: Printer, tree: Node, name: str = "") -> m.Maths:
    lead = (*printer.symbol(name), m.Sign("=")) if name else ()
    return (
        *lead,
        *Typesetter(printer.language, printer.symbol).maths(
            with_equations(tree, printer.problem.correlations)
        ),
    )


def _is_worked_by_numbers(equation: Node) -> bool:
    """Whether it has a derivative or an integral with no closed form."""
    calls = (node.operator for node in walk(equation) if isinstance(node, Apply))
    return any(operator.startswith(("diff#", "integrate#")) for operator in calls)
