"""Reading the expressions that a class wrote in one box."""

import math
from collections.abc import Mapping

import numpy as np

from pauta.generator.ranges import Rows
from pauta.grader.answers.expressions import (
    ExpressionReading,
    WrittenExpression,
    read_written_expression,
)
from pauta.grader.answers.written import Readings, Written
from pauta.grader.examiner import ByText, Examiner
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.typed.answers import Unreadable
from pauta.templates.kinds import FormulaStep


def read_expressions(examiner: Examiner, step: FormulaStep, by_text: ByText) -> Written:
    batch = examiner.batch
    typed: dict[int, WrittenExpression] = {}
    for text, rows in by_text.items():
        for row in rows:
            found = read_written_expression(
                batch, row, step, text, step.figures or examiner.rules.figures
            )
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
    )
