"""Following routes for many students at once, from each value that they may have held."""

import itertools
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import Reach, Route, Taken, honest_range, reach
from pauta.grader.scripts import Holding, Outcome, Script
from pauta.templates.problem import NumberStep, Step

_MOST_COMBINATIONS = 32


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
    is_sampled = batch.problem.is_free(step.name)
    for route, cases in by_route.items():
        rows = np.array([row for row, _ in cases])
        taken = {
            name: _taken([held[at] for _, held in cases]) for at, name in enumerate(route.taken)
        }
        found = reach(batch, rows, route, taken, is_sampled)
        if isinstance(step, NumberStep):
            found = honest_range(batch, rows, step, route, found)
        ends = np.stack([found.centre, found.low, found.high, found.endless], axis=-1)
        # An expression is summed up by its mean, which is NaN if any sample has no value.
        summaries = (ends.mean(axis=0) if is_sampled else ends).tolist()
        for at, (row, held) in enumerate(cases):
            centre, low, high, endless = summaries[at]
            sampled = Reach(*ends[:, at].T) if is_sampled else None
            outcomes[row].append(Outcome(route, held, centre, low, high, endless, sampled))
    return outcomes


def _taken(holdings: list[Holding]) -> Taken:
    low, high = np.array([(each.low, each.high) for each in holdings]).T
    return Taken(low, high, [each.shape for each in holdings if each.shape])
