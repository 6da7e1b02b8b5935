"""Reading the expressions that a class wrote in one box."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from functools import partial

import numpy as np

from pauta.generator.ranges import Rows
from pauta.grader import messages
from pauta.grader.answers.expressions import (
    ExpressionReading,
    WrittenExpression,
    read_written_expression,
)
from pauta.grader.answers.written import Guess, Readings, Written
from pauta.grader.examiner import ByText, Examiner
from pauta.language import Message
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.numbers import localised
from pauta.notation.typed.answers import LONGEST_ANSWER, Unreadable
from pauta.notation.typed.separators import is_ambiguous, respelt, spelt_out
from pauta.templates.kinds import FormulaStep

# sin2x is the sine of 2x, unless it is sin²x that lost its raised 2.
_FLAT_SQUARE = re.compile(r"(sin|sen|cos|tan|tg|sec)2")
_ROUNDED = Message("the same with its whole numbers rounded")


def read_expressions(examiner: Examiner, step: FormulaStep, by_text: ByText) -> Written:
    batch, figures = examiner.batch, step.figures or examiner.rules.figures
    typed: dict[int, WrittenExpression] = {}
    for text, rows in examiner.as_meant(step, _without_keys(examiner, step, by_text)):
        for row in rows:
            found = read_written_expression(batch, row, step, text, figures)
            if isinstance(found, Unreadable):
                examiner.give_unreadable([row], step, found)
            else:
                typed[row] = found
    has_unit, number = np.zeros(batch.size, dtype=bool), np.full(batch.size, math.nan)
    for row, each in typed.items():
        has_unit[row], number[row] = each.has_unit, math.nan if each.number is None else each.number
    every = (one.expression for each in typed.values() for one in each.readings + each.bare)
    expressions = {expression: at for at, expression in enumerate(dict.fromkeys(every))}

    def table(by_row: Mapping[int, tuple[ExpressionReading, ...]]) -> Readings:
        entries = [(row, each) for row in sorted(by_row) for each in by_row[row]]
        ends = [(at.value, at.low, at.high) for _, each in entries for at in each.sampled]
        value, low, high = np.array(ends).T.reshape(3, -1, SAMPLES)
        rows: Rows = np.array([row for row, _ in entries], dtype=np.intp)
        places = np.array([expressions[each.expression] for _, each in entries], dtype=np.intp)
        return Readings(rows, value, low, high, places)

    return Written(
        step,
        table({row: each.readings for row, each in typed.items()}),
        table({row: each.bare for row, each in typed.items()}),
        table({row: each.as_written() for row, each in typed.items()}),
        list(expressions),
        has_unit,
        number,
        partial(_guesses, examiner, step, figures),
    )


def _without_keys(examiner: Examiner, step: FormulaStep, by_text: ByText) -> ByText:
    """Marks the key's own text, which may have a condition, or be too long or doubtful to read."""
    others = defaultdict(list)
    for text, rows in by_text.items():
        may_fail = "," in text or len(text) > LONGEST_ANSWER or is_ambiguous(text)
        for row in rows:
            if may_fail and _is_the_key(examiner, step, row, text):
                examiner.give([row], step, "correct", messages.CORRECT(examiner.language))
            else:
                others[text].append(row)
    return others


def _is_the_key(examiner: Examiner, step: FormulaStep, row: int, text: str) -> bool:
    key, language = str(examiner.reference(row, step)), examiner.language
    units = {step.unit.plain(language), *([] if examiner.rules.units_required else [""])}
    spellings = (body + unit for body in (key, localised(key, language)) for unit in units)
    return text.replace(" ", "") in {spelling.replace(" ", "") for spelling in spellings}


def _guesses(examiner: Examiner, step: FormulaStep, figures: int, row: int) -> list[Guess]:
    text = plain = examiner.work.texts[step.name][row]
    # Each other text that may be meant, and how to say so.
    others = {}
    if is_ambiguous(text) and (mark := examiner.habits[row].decimal_mark(text, step.is_tight)):
        other = "," if mark == "." else "."
        others[respelt(text, other)] = spelt_out(text, other)
        text, plain = respelt(text, mark), spelt_out(text, mark)
    if (squared := _FLAT_SQUARE.sub(r"\1^2 ", text)) != text:
        others[squared] = squared
    tries = [(other, False, meant) for other, meant in others.items()]
    tries += [(text, True, _ROUNDED(examiner.language))] if "/" in text or "frac" in text else []
    return [
        Guess(row, reading.sampled, plain, meant)
        for other, rounds_fractions, meant in tries
        if not isinstance(
            found := read_written_expression(
                examiner.batch, row, step, other, figures, rounds_fractions
            ),
            Unreadable,
        )
        for reading in found.readings
    ]
