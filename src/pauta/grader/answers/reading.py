"""Reading a class's answers to one box. Each different text is read once."""

import functools
import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from pauta.generator.ranges import Rows
from pauta.grader import messages
from pauta.grader.answers.expressions import (
    ExpressionReading,
    WrittenExpression,
    read_written_expression,
)
from pauta.grader.answers.written import Readings, Written
from pauta.grader.carrying.row_tables import Indices, pairs
from pauta.grader.carrying.student_values import NO_SHAPE
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.by_people import mark_by_hand, mark_free_text
from pauta.grader.marks import Answer
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.typed.answers import TypedQuantity, Unreadable, is_blank, read_quantity
from pauta.notation.typed.numbers import Rounded
from pauta.notation.units.unit import Unit
from pauta.templates.problem import HandStep, NumberStep, RubricStep, Step

# The rows of the students who typed each text.
ByText = Mapping[str, list[int]]


def settle_plain_cases(examiner: Examiner, step: Step) -> ByText:
    """Marks every answer that rests on no other, and gives back the rest."""
    scripts, language = examiner.scripts, examiner.language
    by_text, is_by_hand = defaultdict(list), isinstance(step, HandStep)
    for row, answer in enumerate(scripts.boxes[step.name]):
        if answer.doubt:
            message = messages.DOUBTS[answer.doubt](language, part=answer.text)
            examiner.give([row], step, "review", message)
        elif is_by_hand and not answer.text and _is_attempted(scripts.answers[row]):
            examiner.give([row], step, "review", messages.AWAITS_MARK(language))
        else:
            by_text[answer.text].append(row)
    for text in [text for text in by_text if is_blank(text) and text.strip() not in step.words]:
        examiner.give(by_text.pop(text), step, "blank", messages.BLANK(language))
    for text, rows in by_text.items():
        if isinstance(step, HandStep):
            mark_by_hand(examiner, rows, step, text)
        elif isinstance(step, RubricStep):
            mark_free_text(examiner, rows, step, text)
    return by_text


def _is_attempted(answers: Mapping[str, Answer]) -> bool:
    return not all(is_blank(answer.text) for answer in answers.values())


def read_quantities(examiner: Examiner, step: NumberStep, by_text: ByText) -> Written:
    """What cannot be read goes to a person."""
    return (_expressions if step.unknowns else _numbers)(examiner, step, by_text)


def _unreadable(examiner: Examiner, step: Step, rows: list[int], found: Unreadable) -> None:
    examiner.give(rows, step, "review", messages.UNREADABLE(examiner.language, part=found.part))


@functools.lru_cache(maxsize=64)
def quantity_reader(unit: Unit, figures: int) -> Callable[[str], TypedQuantity | Unreadable]:
    """It remembers: many boxes share a unit, and the search for copying reads them all again."""
    return functools.lru_cache(maxsize=8192)(lambda text: read_quantity(text, unit, figures))


def _numbers(examiner: Examiner, step: NumberStep, by_text: ByText) -> Written:
    typed: list[TypedQuantity] = []
    # By student, the place in `typed`. Those with no number get the last, which is added below.
    which = [-1] * examiner.batch.size
    read = quantity_reader(step.unit, examiner.rules.figures)
    for text, rows in by_text.items():
        found = read(text)
        if isinstance(found, Unreadable):
            _unreadable(examiner, step, rows, found)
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
    return Readings(rows, value, low, high, np.full(len(rows), NO_SHAPE))


def _expressions(examiner: Examiner, step: NumberStep, by_text: ByText) -> Written:
    batch = examiner.batch
    typed: dict[int, WrittenExpression] = {}
    for text, rows in by_text.items():
        for row in rows:
            found = read_written_expression(batch, row, step, text, examiner.rules.figures)
            if isinstance(found, Unreadable):
                _unreadable(examiner, step, [row], found)
            else:
                typed[row] = found
    has_unit, number = np.zeros(batch.size, dtype=bool), np.full(batch.size, math.nan)
    for row, each in typed.items():
        has_unit[row], number[row] = each.has_unit, math.nan if each.number is None else each.number
    every = (one.shape for each in typed.values() for one in each.readings + each.bare)
    shapes = {shape: at for at, shape in enumerate(dict.fromkeys(every))}

    def table(by_row: Mapping[int, tuple[ExpressionReading, ...]]) -> Readings:
        entries = [(row, each) for row in sorted(by_row) for each in by_row[row]]
        ends = [(at.value, at.low, at.high) for _, each in entries for at in each.sampled]
        value, low, high = np.array(ends).T.reshape(3, -1, SAMPLES)
        rows: Rows = np.array([row for row, _ in entries], dtype=np.intp)
        places = np.array([shapes[each.shape] for _, each in entries], dtype=np.intp)
        return Readings(rows, value, low, high, places)

    return Written(
        step,
        table({row: each.readings for row, each in typed.items()}),
        table({row: each.bare for row, each in typed.items()}),
        table({row: each.as_written() for row, each in typed.items()}),
        list(shapes),
        has_unit,
        number,
    )
