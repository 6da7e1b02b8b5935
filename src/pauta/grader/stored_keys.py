"""Keeping the solution that was stored with an exam, when a correlation has changed since."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.routes import RouteFinder
from pauta.generator.variants import Variant
from pauta.grader.answers.expressions import read_written_expression
from pauta.grader.carrying.class_work import RouteGroup
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.numbers import Array, Mask
from pauta.notation.typed.answers import Unreadable
from pauta.templates.kinds import FormulaStep

# An expression is stored as text, with coefficients and powers of six figures.
_AS_STORED = 1e-3


def expression_key(
    batch: Batch, variants: Sequence[Variant], step: FormulaStep
) -> tuple[Array, Mask]:
    """By row and sample, its value in the step's unit; and the rows where it is outdated."""
    sampled = np.broadcast_to(step.formula(batch.sampled), (SAMPLES, batch.size))
    worked = step.unit.from_si(sampled).T
    texts = [str(variant.steps[step.name].value) for variant in variants]
    rows = {text: row for row, text in enumerate(texts)}
    readings = {text: _readings(batch, row, step, text) for text, row in rows.items()}
    key, is_outdated = worked.copy(), np.zeros(batch.size, dtype=bool)
    for row, text in enumerate(texts):
        gaps = np.abs(readings[text] - worked[row]).max(axis=1)
        if len(gaps) and gaps.min() > _AS_STORED * np.abs(worked[row]).max():
            key[row], is_outdated[row] = readings[text][gaps.argmin()], True
    return key, is_outdated


def _readings(batch: Batch, row: int, step: FormulaStep, text: str) -> Array:
    """There are none if the text is more than a student could type."""
    found = read_written_expression(batch, row, step, text)
    readings = () if isinstance(found, Unreadable) else found.bare
    return np.array([[at.value for at in each.sampled] for each in readings]).reshape(-1, SAMPLES)


def outdated_steps(batch: Batch, variants: Sequence[Variant]) -> dict[int, tuple[str, ...]]:
    """By row, the steps whose stored value would now be another."""
    found: dict[int, tuple[str, ...]] = defaultdict(tuple)
    for name in batch.problem.steps:
        is_outdated = batch.outdated.get(name, ())
        if name in batch.problem.expressions:
            _, is_outdated = expression_key(batch, variants, batch.problem.formula_steps[name])
        for row in np.flatnonzero(is_outdated).tolist():
            found[row] += (name,)
    return dict(found)


def beyond_stored(
    finder: RouteFinder, formulas: Sequence[Formula], group: RouteGroup, outdated: Sequence[str]
) -> list[str]:
    """The outdated steps on the way to an answer, whose stored value may not be the student's.

    The record holds what each gave from the right inputs by its main formula. What it gave from a
    student's own slip, or by another method, is lost.
    """
    known = group.right | group.slipped
    worked = {finder.step} | (finder.inputs_of(formulas, known) - known)
    return [
        each.name
        for each in (finder.problem.steps[name] for name in outdated if name in worked)
        if finder.inputs_of(each.formulas, known) & group.slipped or each.also
    ]
