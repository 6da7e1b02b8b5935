"""Final answers: one step's, its accepted range, and a table of them all."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import assert_never

from pauta.documents import phrases
from pauta.documents.key.working.picking import row_name
from pauta.documents.line_breaks import wrapped
from pauta.documents.model import TABLE_WIDTH, ColumnLayout, Table
from pauta.documents.statements import (
    option_lines,
    options_line,
    part_letter,
    step_title,
    unknowns_units,
)
from pauta.generator.variants import Variant
from pauta.language import Language
from pauta.notation.numbers import (
    EXACT_FIGURES,
    plain_number,
    plain_points,
    significant,
)
from pauta.notation.typesetting.prose import InlineMaths, Line, Run
from pauta.notation.typesetting.quantities import number_maths, quantity_maths, with_unit
from pauta.notation.typesetting.widths import width
from pauta.templates.answer_forms import FreeText, HandMark, OneOf, SeveralOf, TypedLine
from pauta.templates.kinds import FormulaStep, PickStep, Step
from pauta.templates.kinds.tick import keys_in
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem

_WITH_RANGES: tuple[ColumnLayout, ...] = (
    (0.06, "left"),
    (0.39, "left"),
    (0.21, "left"),
    (0.25, "left"),
    (0.09, "right"),
)
_WITH_EXPRESSIONS: tuple[ColumnLayout, ...] = (
    (0.06, "left"),
    (0.26, "left"),
    (0.34, "left"),
    (0.25, "left"),
    (0.09, "right"),
)
# In ems.
_LONG_EXPRESSION = 11
_MOST_RANGES = 11


@dataclass(frozen=True)
class Solved:
    """A variant as a key or a manual prints it, under a number such as 2 or 2.1."""

    number: str
    problem: Problem
    variant: Variant
    language: Language

    @functools.cached_property
    def printer(self) -> Printer:
        return Printer(self.problem, self.language, self.variant.values, self.variant.orders)


def final_answer(solved: Solved, step: Step) -> Line:
    printer = solved.printer
    if isinstance(step, PickStep):
        return (Run(row_name(printer, step, step.words.index(str(printer.values[step.name])))),)
    match form := step.form:
        case TypedLine():
            return (InlineMaths(printer.value(step.name)), *unknowns_units(printer, step))
        case OneOf():
            return option_lines(printer, form)[str(printer.values[step.name])]
        case SeveralOf():
            return options_line(printer, form.listed, keys_in(printer.values[step.name]))
        case FreeText():
            return (Run(phrases.FREE_TEXT(solved.language), italic=True),)
        case HandMark():
            return (Run(phrases.BY_HAND(solved.language), italic=True),)
        case _:
            assert_never(form)


def accepted_range(solved: Solved, step: Step) -> Line:
    """Rounded inwards, so that both printed ends are accepted."""
    result, language = solved.variant.steps[step.name], solved.language
    low, high = result.low, result.high
    if (worked := solved.problem.formula_steps.get(step.name)) and worked.unknowns:
        share = worked.tolerance.share + worked.reading
        amount = f"{plain_number(worked.tolerance.amount, language)} {step.unit.plain(language)}"
        return (Run(f"± {plain_number(100 * share, language)} %" if share else f"± {amount}"),)
    if low is None or high is None or (low == high and not result.others):
        return ()
    line: Line = ()
    for ends in [(low, high), *result.others[:_MOST_RANGES]]:
        line += (Run(phrases.OR(language) if line else ""), *_interval(*ends, step, language))
    return (*line[1:], Run("…")) if len(result.others) > _MOST_RANGES else line[1:]


def _interval(low: float, high: float, step: Step, language: Language) -> Line:
    figures = step.printed_figures(low)
    if low == high:
        return (InlineMaths(quantity_maths(low, step.unit, figures, language)),)
    while figures < EXACT_FIGURES and (
        significant(low, figures, ROUND_CEILING) >= significant(high, figures, ROUND_FLOOR)
    ):
        figures += 1
    upper = with_unit(number_maths(high, figures, language, ROUND_FLOOR), step.unit, language)
    lower = number_maths(low, figures, language, ROUND_CEILING)
    return InlineMaths(lower), Run(phrases.TO(language)), InlineMaths(upper)


def answers_table(solutions: Sequence[Solved]) -> Table:
    language, columns = solutions[0].language, _WITH_RANGES
    if any(
        width(each.printer.value(name)) > _LONG_EXPRESSION
        for each in solutions
        for name in each.problem.expressions
        if name in each.problem.boxes
    ):
        columns = _WITH_EXPRESSIONS
    rows = []
    for solved in solutions:
        problem = solved.problem
        for index, part in enumerate(problem.parts):
            where = solved.number + (part_letter(index) if len(problem.parts) > 1 else "")
            for step in (problem.steps[name] for name in part.steps if name in problem.boxes):
                points = (Run(plain_points(problem.boxes[step.name], language)),)
                title = step_title(solved.printer, step)
                answer = wrapped(final_answer(solved, step), columns[2][0] * TABLE_WIDTH - 1)
                accepted = accepted_range(solved, step)
                # Whole numbers and standard sizes have no range, yet the key's is not the only one.
                if not accepted and isinstance(step, FormulaStep) and step.accept:
                    accepted = (Run(phrases.ANY_DESIGN(language), italic=True),)
                rows.append(((Run(where),), title, answer, accepted, points))
    titles = (phrases.STEP, phrases.ANSWER, phrases.RANGE, phrases.POINTS)
    header = ((), *((Run(title(language), bold=True),) for title in titles))
    return Table(header, tuple(rows), columns)
