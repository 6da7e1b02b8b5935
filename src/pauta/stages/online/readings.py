"""How a typed answer was read, to show its writer. No variant is given, so nothing can hint."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.language import Language, Message
from pauta.notation.formulas.syntax import Apply
from pauta.notation.numbers import EXACT_FIGURES, plain_number
from pauta.notation.typed.answers import (
    TypedQuantity,
    Unreadable,
    is_blank,
    last_side,
    read_quantity,
)
from pauta.notation.typed.expressions import TypedExpression, read_expression
from pauta.notation.typed.numbers import Rounded
from pauta.notation.typesetting.formulas import Typesetter, bracketed
from pauta.notation.typesetting.maths import Maths, Sign
from pauta.notation.typesetting.prose import InlineMaths, Line, Run
from pauta.notation.typesetting.quantities import with_unit
from pauta.notation.units.grammar import normalised
from pauta.templates.answer_forms import OneRow, TypedLine
from pauta.templates.exam import Marking
from pauta.templates.kinds import Step
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem

_OR = Message(" or ")
_UNREADABLE = Message("'{part}' is not understood. If you leave it, a person will read it.")
_AMBIGUOUS = Message(" (it can be read in more than one way)")
_NO_CONVERSION = Message(", which does not convert to this box's unit")
_NO_UNIT = Message(", with no unit")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_CONVERTED_FIGURES, _MOST_SHOWN = 6, 4


@dataclass(frozen=True)
class ReadingPreview:
    line: Line = ()
    # Whether its writer should look again at how it is written.
    is_doubtful: bool = False
    is_unreadable: bool = False


def reading_of(
    problem: Problem, name: str, text: str, rules: Marking, language: Language
) -> ReadingPreview:
    step = problem.steps[name]
    if isinstance(step.form, OneRow) and not is_blank(text):
        row = step.form.read(text, ())
        return (
            ReadingPreview((Run(row.key),)) if row else _unreadable(Unreadable(text[:60]), language)
        )
    if not isinstance(step.form, TypedLine) or is_blank(text):
        return ReadingPreview()
    if step.form.unknowns:
        return _expression(Printer(problem, language, {}), step, text)
    typed = read_quantity(text, step.unit, rules.figures)
    if isinstance(typed, Unreadable):
        return _unreadable(typed, language)
    if rules.units_required:
        # The box's unit is then a part of the answer, so nothing is converted to it.
        as_typed = _numbers(typed.numbers, typed.unit_text, language)
        return _one_of(as_typed, language, "" if typed.has_unit else _NO_UNIT(language))
    return _quantity(step, text, typed, language)


def _quantity(step: Step, text: str, typed: TypedQuantity, language: Language) -> ReadingPreview:
    unit, written = step.unit.plain(language), typed.unit_text
    if not typed.readings:
        as_typed = _one_of(
            _numbers(typed.numbers, written, language), language, _NO_CONVERSION(language)
        )
        return ReadingPreview(as_typed.line, is_doubtful=True)
    values = [reading.value for reading in typed.readings]
    if len(values) == len(typed.numbers) and all(
        math.isclose(value, number.value)
        for value, number in zip(values, typed.numbers, strict=True)
    ):
        return _one_of(_numbers(typed.readings, unit, language), language)
    converted = _one_of(_numbers(typed.readings, unit, language, _CONVERTED_FIGURES), language)
    side = last_side(normalised(text)) or text
    return ReadingPreview((Run(f"{side} = "), *converted.line), converted.is_doubtful)


def _numbers(
    numbers: Sequence[Rounded], unit: str, language: Language, figures: int = EXACT_FIGURES
) -> list[Line]:
    lines: list[Line] = []
    for number in numbers:
        if math.isinf(number.value):
            lines.append((Run("∞" if number.value > 0 else "−∞"),))
            continue
        digits, _, power = plain_number(number.value, language, figures).partition("e")
        tens = f" × 10{power.translate(_RAISED)}" if power else ""
        space = "" if unit in ("", "°") else " "
        lines.append((Run(f"{digits.replace('-', '−')}{tens}{space}{unit}"),))
    return lines


def _expression(printer: Printer, step: Step, text: str) -> ReadingPreview:
    problem, language = printer.problem, printer.language
    names = [*problem.unknowns, *(name for name, given in problem.data.items() if not given.words)]
    typed = read_expression(text, names, step.unit)
    if isinstance(typed, Unreadable):
        return _unreadable(typed, language)
    # Two trees that differ only in how a product is grouped are typeset alike.
    return _one_of([(InlineMaths(_typeset(printer, reading)),) for reading in typed], language)


def _typeset(printer: Printer, typed: TypedExpression) -> Maths:
    maths = Typesetter(printer.language, printer.symbol).maths(typed.tree)
    if typed.unit is None:
        return maths
    is_sum = isinstance(typed.tree, Apply) and (Sign("+") in maths or Sign("−") in maths)
    return with_unit(bracketed(maths) if is_sum else maths, typed.unit, printer.language)


def _one_of(lines: Sequence[Line], language: Language, remark: str = "") -> ReadingPreview:
    distinct = list(dict.fromkeys(lines))[:_MOST_SHOWN]
    joined = [inline for line in distinct for inline in (Run(_OR(language)), *line)][1:]
    remark += _AMBIGUOUS(language) if len(distinct) > 1 else ""
    return ReadingPreview((*joined, *([Run(remark)] if remark else [])), len(distinct) > 1)


def _unreadable(typed: Unreadable, language: Language) -> ReadingPreview:
    return ReadingPreview(
        (Run(_UNREADABLE(language, part=typed.part)),), is_doubtful=True, is_unreadable=True
    )
