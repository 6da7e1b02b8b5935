"""What a whole class wrote in each box, as arrays to compare students by."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter

import numpy as np

from pauta.generator.batch import Batch, batch_of
from pauta.generator.ranges import Rows
from pauta.generator.variants import Sheet, Variant
from pauta.grader.answers.expressions import read_written_expression
from pauta.grader.kinds.number import quantity_reader
from pauta.grader.marks import StepMark, StudentMark
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.numbers import Array, Mask
from pauta.notation.typed.answers import TypedQuantity, Unreadable
from pauta.templates.exam import Exam, Marking
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem


@dataclass(frozen=True, eq=False)
class ClassAnswers:
    """One box. Each array has a row to every student, and NaN where there is no number.

    An expression stands for its mean over the samples of its unknowns.
    """

    position: int
    problem: Problem
    step: FormulaStep
    written: Array
    key: Array
    # The key's range.
    low: Array
    high: Array
    # Neither the student's own data nor their own earlier answers explain the number.
    is_wrong: Mask

    @cached_property
    def by_written(self) -> Rows:
        """The students, from the least number written to the greatest."""
        return np.argsort(self.written)


def columns_of(
    exam: Exam, sheets: Sequence[Sheet], marks: Sequence[StudentMark]
) -> list[ClassAnswers]:
    columns: list[ClassAnswers] = []
    for position, problems in enumerate(exam.positions, start=1):
        for problem in problems:
            columns += _problem_columns(position, problem, sheets, marks)
    return columns


def _problem_columns(
    position: int, problem: Problem, sheets: Sequence[Sheet], marks: Sequence[StudentMark]
) -> Iterator[ClassAnswers]:
    at = position - 1
    rows = [row for row, sheet in enumerate(sheets) if sheet.variants[at].problem == problem.id]
    if not rows:
        return
    variants = [sheets[row].variants[at] for row in rows]
    steps = [step for name in problem.boxes if (step := problem.formula_steps.get(name))]
    batch = batch_of(problem, variants) if problem.expressions else None
    # A student at a time: a large class is slow to go through again for each step.
    marked = (marks[row].problems[at].steps for row in rows)
    by_step = zip(*([each[step.name] for step in steps] for each in marked), strict=True)
    for step, boxes, keys in zip(steps, by_step, _keys(variants, steps), strict=True):
        numbers = np.full((4, len(sheets)), np.nan)
        if batch and step.unknowns:
            numbers[:, rows] = _expressions(batch, step, boxes)
        else:
            numbers[:, rows] = [_numbers(step, boxes, keys[0]), *keys]
        # Zero and infinity are the same for everyone, and tell nothing.
        numbers[~np.isfinite(numbers) | (numbers == 0)] = np.nan
        written, key, low, high = numbers
        is_wrong = np.zeros(len(sheets), dtype=bool)
        is_wrong[rows] = [box.verdict in ("wrong", "review") for box in boxes]
        # The right number can still lose its points, by an override or for want of a unit.
        is_wrong &= ~np.isnan(written) & ~(np.abs(written - key) <= step.tolerance.around(key))
        yield ClassAnswers(position, problem, step, written, key, low, high, is_wrong)


def _keys(variants: Sequence[Variant], steps: Sequence[FormulaStep]) -> Array:
    """By step: the value, the low and the high of each variant. An expression has none."""
    names = [step.name for step in steps if not step.unknowns]
    results = [variant.steps[name] for variant in variants for name in names]
    each_end = itertools.chain.from_iterable(map(attrgetter("value", "low", "high"), results))
    ends = np.fromiter(each_end, dtype=float, count=3 * len(results))
    keys = np.full((len(steps), 3, len(variants)), np.nan)
    is_number = np.array([not step.unknowns for step in steps], dtype=bool)
    keys[is_number] = ends.reshape(len(variants), len(names), 3).transpose(1, 2, 0)
    return keys


def _numbers(step: FormulaStep, boxes: Sequence[StepMark], key: Array) -> Array:
    read, texts = quantity_reader(step.unit, Marking().figures), [box.answer for box in boxes]
    places = {text: at for at, text in enumerate(set(texts))}
    which = [places[text] for text in texts]
    first, last = np.array([_readings(read(text)) for text in places])[which].T
    with np.errstate(all="ignore"):
        is_first_nearer = np.abs(np.log(np.abs(first / key))) <= np.abs(np.log(np.abs(last / key)))
    return np.asarray(np.where(is_first_nearer, first, last), dtype=float)


def _readings(typed: TypedQuantity | Unreadable) -> tuple[float, float]:
    """Twice the same, unless the text has two readings, as `1.500` has."""
    if isinstance(typed, Unreadable):
        return math.nan, math.nan
    readings = typed.readings or typed.numbers
    return readings[0].value, readings[-1].value


def _expressions(batch: Batch, step: FormulaStep, boxes: Sequence[StepMark]) -> Array:
    sampled = np.broadcast_to(step.formula(batch.sampled), (SAMPLES, batch.size))
    key = step.unit.from_si(sampled).mean(axis=0)
    written = np.full(batch.size, np.nan)
    for row, box in enumerate(boxes):
        if box.verdict != "blank":
            found = read_written_expression(batch, row, step, box.answer)
            written[row] = math.nan if isinstance(found, Unreadable) else found.mean
    play = step.tolerance.around(key) + step.reading * np.abs(
        np.nan_to_num(key, posinf=0, neginf=0)
    )
    return np.array([written, key, key - play, key + play])
