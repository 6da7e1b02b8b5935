"""Reading the numbers that a class wrote in one box. Each different text is read once."""

import functools
import math
from collections.abc import Callable, Sequence

import numpy as np

from pauta.grader.answers.written import Guess, Readings, Written
from pauta.grader.carrying.row_tables import Indices, pairs
from pauta.grader.carrying.student_values import NO_EXPRESSION
from pauta.grader.examiner import ByText, Examiner
from pauta.notation.numbers import plain_number
from pauta.notation.typed.answers import TypedQuantity, Unreadable, guessed_readings, read_quantity
from pauta.notation.typed.numbers import Rounded
from pauta.notation.units.unit import Unit
from pauta.templates.kinds import FormulaStep

_SHOWN_FIGURES = 6


@functools.lru_cache(maxsize=64)
def quantity_reader(unit: Unit, figures: int) -> Callable[[str], TypedQuantity | Unreadable]:
    """It remembers: many boxes share a unit, and the search for copying reads them all again."""
    return functools.lru_cache(maxsize=8192)(lambda text: read_quantity(text, unit, figures))


def read_numbers(examiner: Examiner, step: FormulaStep, by_text: ByText) -> Written:
    typed: list[TypedQuantity] = []
    # By student, the place in `typed`. Those with no number get the last, which is added below.
    which = [-1] * examiner.batch.size
    read = quantity_reader(step.unit, step.figures or examiner.rules.figures)
    texts = examiner.work.texts[step.name]
    for text, rows in examiner.as_meant(step, by_text):
        found = read(text)
        if isinstance(found, Unreadable):
            as_typed = read(texts[rows[0]])
            examiner.give_unreadable(
                rows, step, as_typed if isinstance(as_typed, Unreadable) else found
            )
            continue
        for row in rows:
            which[row] = len(typed)
        typed.append(found)

    def guesses(row: int) -> list[Guess]:
        return _guesses(examiner, step, row, typed[which[row]], read(texts[row]))

    places = np.array(which)
    readings = _spread([each.readings for each in typed], places)
    has_unit = np.array([*(each.has_unit for each in typed), False])[places]
    number = np.array([*(each.numbers[0].value for each in typed), math.nan])[places]
    if not has_unit.any():
        return Written(step, readings, readings, readings, (), has_unit, number, guesses)
    bare = _spread([each.numbers for each in typed], places)
    every = _spread([tuple(dict.fromkeys(each.readings + each.numbers)) for each in typed], places)
    return Written(step, readings, bare, every, (), has_unit, number, guesses)


def _guesses(
    examiner: Examiner,
    step: FormulaStep,
    row: int,
    plain: TypedQuantity,
    every: TypedQuantity | Unreadable,
) -> list[Guess]:
    """`every` is the text read with no regard to its writer's separators."""
    every = every if isinstance(every, TypedQuantity) else plain
    key = float(examiner.reference(row, step))
    readings = dict.fromkeys(every.readings + guessed_readings(every, step.unit, key))
    others = [reading for reading in readings if reading not in plain.readings]
    if not others:
        return []
    language, unit = examiner.language, step.unit.plain(examiner.language)

    def shown(reading: Rounded, unit: str) -> str:
        return f"{plain_number(reading.value, language, _SHOWN_FIGURES)} {unit}".strip()

    first = (
        shown(plain.numbers[0], plain.unit_text)
        if plain.unit_text
        else shown(plain.readings[0], unit)
    )
    return [Guess(row, [reading], first, shown(reading, unit)) for reading in others]


def _spread(by_text: Sequence[tuple[Rounded, ...]], places: Indices) -> Readings:
    """Each student's readings, from those of each text."""
    texts = np.repeat(np.arange(len(by_text)), [len(each) for each in by_text])
    ends = [(each.value, each.low, each.high) for readings in by_text for each in readings]
    rows, entries = pairs(places, texts)
    value, low, high = np.array(ends).reshape(-1, 3).T[:, entries, None]
    return Readings(rows, value, low, high, np.full(len(rows), NO_EXPRESSION))
