"""Reading the numbers that a class wrote in one box. Each different text is read once."""

import functools
import math
from collections.abc import Callable, Sequence

import numpy as np

from pauta.grader.answers.written import Readings, Written
from pauta.grader.carrying.row_tables import Indices, pairs
from pauta.grader.carrying.student_values import NO_EXPRESSION
from pauta.grader.examiner import ByText, Examiner
from pauta.notation.typed.answers import TypedQuantity, Unreadable, read_quantity
from pauta.notation.typed.numbers import Rounded
from pauta.notation.units.unit import Unit
from pauta.templates.kinds import FormulaStep


@functools.lru_cache(maxsize=64)
def quantity_reader(unit: Unit, figures: int) -> Callable[[str], TypedQuantity | Unreadable]:
    """It remembers: many boxes share a unit, and the search for copying reads them all again."""
    return functools.lru_cache(maxsize=8192)(lambda text: read_quantity(text, unit, figures))


def read_numbers(examiner: Examiner, step: FormulaStep, by_text: ByText) -> Written:
    typed: list[TypedQuantity] = []
    # By student, the place in `typed`. Those with no number get the last, which is added below.
    which = [-1] * examiner.batch.size
    read = quantity_reader(step.unit, step.figures or examiner.rules.figures)
    for text, rows in by_text.items():
        found = read(text)
        if isinstance(found, Unreadable):
            examiner.give_unreadable(rows, step, found)
            continue
        for row in rows:
            which[row] = len(typed)
        typed.append(found)
    places = np.array(which)
    readings = _spread([each.readings for each in typed], places)
    has_unit = np.array([*(each.has_unit for each in typed), False])[places]
    number = np.array([*(each.numbers[0].value for each in typed), math.nan])[places]
    if not has_unit.any():
        return Written(step, readings, readings, readings, (), has_unit, number)
    bare = _spread([each.numbers for each in typed], places)
    every = _spread([tuple(dict.fromkeys(each.readings + each.numbers)) for each in typed], places)
    return Written(step, readings, bare, every, (), has_unit, number)


def _spread(by_text: Sequence[tuple[Rounded, ...]], places: Indices) -> Readings:
    """Each student's readings, from those of each text."""
    texts = np.repeat(np.arange(len(by_text)), [len(each) for each in by_text])
    ends = [(each.value, each.low, each.high) for readings in by_text for each in readings]
    rows, entries = pairs(places, texts)
    value, low, high = np.array(ends).reshape(-1, 3).T[:, entries, None]
    return Readings(rows, value, low, high, np.full(len(rows), NO_EXPRESSION))
