"""Following routes for many students at once, from each value that they may have held."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import Route, honest_range, reach
from pauta.grader.scripts import Holding, Script
from pauta.templates.problem import NumberStep, Step

_MOST_COMBINATIONS = 32


@dataclass(frozen=True, slots=True)
class Outcome:
    """Where one route leads for one student: a range in the step's unit, or a choice's margin."""

    route: Route
    held: tuple[Holding, ...]
    centre: float
    low: float
    high: float
    endless: float

    @property
    def blamed(self) -> list[str]:
        """The wrong or carried steps that it goes on from."""
        return [
            name for name, each in zip(self.route.taken, self.held, strict=True) if each.tainted
        ]

    @property
    def failed(self) -> bool:
        return math.isnan(self.centre)


def follow(
    batch: Batch, step: Step, attempts: Iterable[tuple[Script, Route]], tainted: bool | None
) -> dict[int, list[Outcome]]:
    """Outcomes by row: those that use a tainted value, those that use none, or (None) both."""
    by_route: dict[Route, list[tuple[int, tuple[Holding, ...]]]] = defaultdict(list)
    for script, route in attempts:
        combinations = itertools.product(*(script.holdings.get(name, ()) for name in route.taken))
        for held in itertools.islice(combinations, _MOST_COMBINATIONS):
            if tainted is None or tainted == any(each.tainted for each in held):
                by_route[route].append((script.row, held))
    outcomes: dict[int, list[Outcome]] = defaultdict(list)
    for route, cases in by_route.items():
        rows = np.array([row for row, _ in cases])
        taken = {
            name: (
                np.array([held[at].low for _, held in cases]),
                np.array([held[at].high for _, held in cases]),
            )
            for at, name in enumerate(route.taken)
        }
        found = reach(batch, rows, route, taken)
        if isinstance(step, NumberStep):
            found = honest_range(batch, rows, step, route, found)
        ends = np.column_stack([found.centre, found.low, found.high, found.endless]).tolist()
        for (row, held), values in zip(cases, ends, strict=True):
            outcomes[row].append(Outcome(route, held, *values))
    return outcomes
