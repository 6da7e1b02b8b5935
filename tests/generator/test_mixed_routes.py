import random

import numpy as np
import pytest

from pauta.banks.loader import open_problem
from pauta.generator import random_numbers
from pauta.generator.batch import batch_of
from pauta.generator.mixed_routes import mixed_range
from pauta.generator.ranges import Taken, cached_range, range_of
from pauta.generator.routes import RouteFinder
from pauta.generator.sampling.sampler import Sampler


@pytest.mark.parametrize("problem_id", ["cantilever-bar", "rotating-shaft-life", "cracked-shaft"])
def test_routes_worked_together_give_what_each_gives_alone(problem_id):
    problem, chance, size = open_problem(problem_id), random.Random(problem_id), 8
    variants = Sampler(problem, "1").variants([random_numbers.ticket(at) for at in range(size)])
    batch, rows = batch_of(problem, variants), np.arange(size)
    taken = {
        name: Taken(value, value if name in problem.choices else 1.02 * value)
        for name, value in batch.values.items()
    }
    for name, step in problem.numbers.items():
        finder = RouteFinder(problem, name)
        written = [frozenset(n for n in problem.numbers if chance.random() < 0.4) for _ in rows]
        routes = [chance.choice(finder.routes(step.formula, names)) for names in written]

        together = mixed_range(batch, rows, routes, rows, taken)

        for row, route in enumerate(routes):
            alone = range_of(batch, rows, route, taken)
            cached = cached_range(batch, rows, route, taken)
            for end in ("centre", "low", "high", "infinity"):
                expected = pytest.approx(getattr(alone, end)[row], rel=1e-12, nan_ok=True)
                assert getattr(together, end)[row] == expected, (name, end)
                assert getattr(cached, end)[row] == expected, (name, end)
