"""Each written answer, as a multiple of what the key's formula gives from that student's work."""

import math
from collections.abc import Iterator

import numpy as np

from pauta.generator.batch import Batch, batch_of
from pauta.grader.answers.expressions import read_written_expression
from pauta.grader.statistics.sittings import Sitting
from pauta.notation.formulas.compiled import Values
from pauta.notation.numbers import Array
from pauta.notation.typed.answers import Unreadable, read_quantity
from pauta.templates.kinds import ChoiceStep, FormulaStep

# An expression whose ratio to the key varies more than this has another shape.
_SAME_SHAPE = 0.02


def ratios(sitting: Sitting) -> dict[str, Array]:
    """By step, a ratio for each attempt, or NaN.

    Going on from the student's own values keeps an earlier slip, or an earlier fault in the key,
    out of a step's ratio.
    """
    problem = sitting.problem
    batch = batch_of(problem, [attempt.variant for attempt in sitting.attempts])
    values, found = dict(batch.scope), {}
    with np.errstate(all="ignore"):
        for name in problem.steps:
            if choice := problem.choices.get(name):
                values[name] = _chosen(sitting, choice, values)
            elif name in problem.expressions:
                found[name] = _expression_ratios(sitting, problem.formula_steps[name], batch)
            elif step := problem.numbers.get(name):
                expected = np.broadcast_to(step.formula(values), batch.size)
                written = _numbers(sitting, step, expected)
                found[name] = written / expected
                values[name] = np.where(np.isnan(written), expected, written)
    return found


def _answers(sitting: Sitting, name: str) -> Iterator[tuple[int, str]]:
    for row, attempt in enumerate(sitting.attempts):
        if (mark := attempt.steps.get(name)) and mark.verdict not in ("blank", "review"):
            yield row, mark.answer


def _chosen(sitting: Sitting, step: ChoiceStep, values: Values) -> Array:
    holding = np.nan_to_num(step.margins(values, len(sitting.attempts)), nan=-1.0)
    keys = [step.words[at] for at in holding.argmax(axis=0)]
    for row, text in _answers(sitting, step.name):
        if option := step.form.read(text, sitting.attempts[row].variant.steps[step.name].order):
            keys[row] = option.key
    return step.encoded(keys)


def _numbers(sitting: Sitting, step: FormulaStep, expected: Array) -> Array:
    """In SI. Of two readings, the nearer in orders of magnitude."""
    written = np.full(len(expected), math.nan)
    for row, text in _answers(sitting, step.name):
        typed = read_quantity(text, step.unit)
        if not isinstance(typed, Unreadable) and typed.readings:
            readings = np.array([step.unit.to_si(reading.value) for reading in typed.readings])
            written[row] = readings[np.abs(np.log(np.abs(readings / expected[row]))).argmin()]
    return written


def _expression_ratios(sitting: Sitting, step: FormulaStep, batch: Batch) -> Array:
    found = np.full(batch.size, math.nan)
    for row, text in _answers(sitting, step.name):
        if sitting.attempts[row].steps[step.name].verdict != "wrong":
            continue
        written = read_written_expression(batch, row, step, text)
        if isinstance(written, Unreadable):
            continue
        key = step.formula(batch.sampled_row(row))
        for expression in (reading.expression for reading in written.as_written()):
            low, middle, high = np.quantile(
                expression(batch.problem.samples) / key, (0.1, 0.5, 0.9)
            )
            if high - low <= _SAME_SHAPE * abs(middle):
                found[row] = middle
                break
    return found
