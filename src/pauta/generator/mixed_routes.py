"""The range of one formula when each row comes to it by a route of its own.

Students with many blanks and slips have thousands of routes, and share few. So each step is worked
once here, for all the rows whose route has it. With `range_of` alone, grading 400 students who
leave 40 % of every step blank takes half as long again. A test holds the two to the same results.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import Range, Route, Rows, Taken, extremes, worked_value
from pauta.notation.formulas.compiled import Formula
from pauta.notation.numbers import Array


@dataclass(frozen=True)
class _Branch:
    """The rows that come by a step's value in one way: by a formula, or (None) as it stands."""

    name: str
    formula: Formula | None
    members: Rows
    # For each, the step's place among the values that its route pushes.
    slots: Rows


def mixed_range(
    batch: Batch, rows: Rows, routes: Sequence[Route], which: Rows, taken: Mapping[str, Taken]
) -> Range:
    """As `range_of`, for a problem without unknowns. `which` is each row's place in `routes`."""
    ways = _ways(batch.problem.positions, routes, which)
    givens = {name: batch.values[name][rows, None] for name in batch.problem.data}

    def follow(pushes: Array) -> Array:
        trials = pushes.shape[-1]
        values = givens | {way.name: np.empty((len(rows), trials)) for way in ways}
        for way in ways:
            name, at = way.name, way.members
            push = pushes[way.slots] if pushes.ndim == 2 else pushes[way.slots, at]
            if way.formula is None:
                values[name][at] = Taken(taken[name].low[at], taken[name].high[at]).pushed(push)
            else:
                inputs = {each: values[each][at] for each in way.formula.names}
                values[name][at] = worked_value(
                    batch, rows[at], name, way.formula, inputs, push, routes[0].is_rounded
                )
        return np.broadcast_to(routes[0].formula(values), (len(rows), trials))

    return extremes(follow, max(1, *(len(route.taken) + len(route.worked) for route in routes)))


def _ways(positions: Mapping[str, int], routes: Sequence[Route], which: Rows) -> list[_Branch]:
    """What is taken comes first, since a mistake may use a later step; then the solving order."""
    slots: dict[tuple[str, Formula | None], list[int]] = defaultdict(lambda: [-1] * len(routes))
    for at, route in enumerate(routes):
        for slot, way in enumerate([*((name, None) for name in route.taken), *route.worked]):
            slots[way][at] = slot
    ways = []
    for (name, formula), by_route in slots.items():
        by_row = np.array(by_route)[which]
        members = np.flatnonzero(by_row >= 0)
        ways.append(_Branch(name, formula, members, by_row[members]))
    return sorted(ways, key=lambda way: (way.formula is not None, positions[way.name]))
