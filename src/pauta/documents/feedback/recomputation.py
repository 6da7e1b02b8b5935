"""A carried step, worked again from the student's own numbers."""

import math
from dataclasses import replace

import numpy as np

from pauta.documents.key.answers import Solved
from pauta.documents.key.working.formula import condition_working
from pauta.documents.key.working.picking import pick_working
from pauta.documents.key.working.step import any_working
from pauta.documents.model import Block, Remark
from pauta.grader.marks import Basis, ProblemMark
from pauta.language import Message
from pauta.notation.formulas.compiled import word_code
from pauta.notation.typed.answers import TypedQuantity, read_quantity
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, Run
from pauta.notation.typesetting.quantities import quantity_maths
from pauta.templates.kinds import ChoiceStep, PickStep, Step
from pauta.templates.printer import Printer

_WITH = Message("With your ")
_GIVES = Message(", the same working gives ")
_NEAR_ENOUGH = Message("Your answer is as near to this as rounding and chart readings allow.")
_YOURS = Message("your answer")


def recomputation(solved: Solved, mark: ProblemMark, step: Step, basis: Basis) -> list[Block]:
    problem, route = solved.problem, basis.route
    names = [*route.taken, *(name for name, _ in route.worked), step.name]
    if any(problem.is_free(name) for name in names):
        return [Paragraph(_in_words(solved, mark, step, basis), depth=1)]
    own = {name: _held(problem.steps[name], mark, *basis.held[name]) for name in route.taken}
    printer = replace(solved.printer, values={**solved.variant.values, **own})
    moved = {name for name in own if _differs(solved, mark, name, own[name])}
    blocks: list[Block] = []
    for name, formula in (*route.worked, (step.name, route.formula)):
        if isinstance(choice := problem.choices.get(name), PickStep):
            # Nothing, if it is their row only within the rounding of the numbers to be shown.
            if np.floor(formula(printer.scope)) == basis.result:
                blocks += pick_working(printer, choice, int(basis.result))
            continue
        if choice:
            chosen = next(option.key for option in choice.options if option.when is formula)
            blocks += _choice(replace(printer, values={**printer.values, name: chosen}), choice)
            continue
        each = problem.formula_steps[name]
        if name == step.name or not moved.isdisjoint(formula.names):
            blocks += any_working(printer, each, formula)
            moved.add(name)
        value = each.unit.from_si(float(formula(printer.scope)))
        printer = replace(printer, values={**printer.values, name: value})
    if step.name in problem.numbers:
        result = step.unit.to_si(basis.result)
        if not math.isclose(float(_held(step, mark, result, result)), basis.result, rel_tol=0.01):
            blocks.append(Remark((Run(_NEAR_ENOUGH(solved.language)),)))
    return blocks


def _choice(printer: Printer, step: ChoiceStep) -> list[Block]:
    """Nothing, if the choice holds only within the rounding of the numbers that would be shown."""
    when = step.form.option(printer.values[step.name]).when
    holds = float(when(printer.scope)) > 0
    return [*condition_working(printer, [when.tree])] if holds else []


def _held(step: Step, mark: ProblemMark, low: float, high: float) -> float | str:
    """The value as the student wrote it, in the reading that the marking took."""
    if step.words:
        return next(word for word in step.words if word_code(word) == low)
    middle = step.unit.from_si(low if low == high else (low + high) / 2)
    typed = read_quantity(mark.steps[step.name].answer, step.unit)
    readings = typed.readings + typed.numbers if isinstance(typed, TypedQuantity) else ()
    values = (reading.value for reading in readings)
    return min(values, key=lambda each: 0 if each == middle else abs(each - middle), default=middle)


def _differs(solved: Solved, mark: ProblemMark, name: str, value: float | str) -> bool:
    if isinstance(value, str):
        return value != solved.variant.steps[name].value
    return mark.steps[name].verdict != "correct" or mark.steps[name].settled_by is not None


def _in_words(solved: Solved, mark: ProblemMark, step: Step, basis: Basis) -> Line:
    """An expression is quoted as it was typed."""
    printer, language = solved.printer, solved.language
    line: Line = ()
    for name in (name for name in basis.route.taken if name in mark.steps):
        lead = Run("; " if line else _WITH(language))
        line += (lead, InlineMaths(printer.symbol(name)), Run(f" = {mark.steps[name].answer}"))
    if step.name not in solved.problem.numbers:
        return (*line, Run(f"{_GIVES(language)}{_YOURS(language)}.")) if line else ()
    result = quantity_maths(basis.result, step.unit, step.printed_figures(basis.result), language)
    return (*line, Run(_GIVES(language)), InlineMaths(result), Run(".")) if line else ()
