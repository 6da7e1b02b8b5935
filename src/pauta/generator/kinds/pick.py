"""Objecting to the variants in which a row cannot be picked, or not for certain."""

from collections.abc import Iterator

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import range_from_key
from pauta.generator.routes import RouteFinder
from pauta.generator.sampling.objections import Objection, Severity
from pauta.language import Message
from pauta.notation.formulas.syntax import COMPARISONS, Apply, walk
from pauta.notation.numbers import NOISE, Mask
from pauta.templates.kinds import PickStep

# What rounding inside the condition itself may do to one of its sides.
_ROUNDING = 0.004


def objections(batch: Batch, step: PickStep) -> Iterator[Objection]:
    description = Message("no row of {table} meets the condition of {step}").about(
        step=step.name, table=step.table.name
    )
    yield Objection(description, step.place, Severity.UNSOLVABLE, np.isnan(batch.values[step.name]))


def near_another_row(batch: Batch, step: PickStep) -> Mask:
    """Whether honest rounding, on the way or inside the condition, could pick another row."""
    route = RouteFinder(batch.problem, step.name).routes(step.position, frozenset())[0]
    found = range_from_key(batch, route)
    is_near: Mask = np.floor(found.low) != np.floor(found.high)
    comparisons = [
        batch.problem.compiled(node)
        for node in walk(step.where.tree)
        if isinstance(node, Apply) and node.operator in COMPARISONS
    ]
    for at, row in enumerate(step.rows[: int(np.nan_to_num(found.centre).max()) + 1]):
        values = {**batch.scope, **row}
        matters = (at <= found.centre) & (np.abs(step.where(values)) < _ROUNDING)
        for gap in (np.abs(comparison(values)) for comparison in comparisons if matters.any()):
            # Sides that are equal by their very data need no rounding.
            is_near |= matters & (gap > 2 * NOISE) & (gap < _ROUNDING)
    return is_near
