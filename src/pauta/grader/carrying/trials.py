"""Following routes for many students at once, from each value that they may have gone on from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.mixed_routes import mixed_range
from pauta.generator.ranges import Range, Route, Rows, cached_range, honest_range, range_of
from pauta.generator.routes import RouteFinder, thorough_finder
from pauta.grader.carrying.class_work import ClassWork, RouteGroup
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.carrying.row_tables import Indices, RowTable, counted_out
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.numbers import Mask
from pauta.templates.kinds.base import StepBase

# Trials worked at a time, which bounds the memory that a large class takes.
_AT_ONCE = 1000
# Short routes take little, so more of them go together.
_SHORT_ROUTE, _SHORT_AT_ONCE = 6, 4000
# A longer route is worked alone, so that it goes on from the route to the step before. With more
# than a few to a student, working them together is faster.
_LONG_ROUTE, _FEW_LONG_ROUTES = 32, 16
# Some students, and the routes to try for them, the likeliest first.
Plan = tuple[Rows, Iterable[Route]]


@dataclass(frozen=True, eq=False)
class _Trials(RowTable):
    """Each is a student, a route, and a combination of their values for the steps it takes."""

    route: Indices
    combination: Indices
    slip_count: Indices
    uses_unexplained_zero: Mask
    # With a column to each step that any route takes, the place among that step's values.
    values_used: Indices


class Search:
    """Follows routes to one step, and notes the students for whom some were left untried."""

    def __init__(
        self, batch: Batch, work: ClassWork, step: StepBase, is_thorough: bool = False
    ) -> None:
        self.batch, self.work, self.step = batch, work, step
        self.finder = (
            thorough_finder(batch, step.name)
            if is_thorough
            else RouteFinder(batch.problem, step.name)
        )
        self.is_cut_short = np.zeros(work.size, dtype=bool)

    def groups(self, students: Mask) -> Iterator[RouteGroup]:
        """A quantity is tried against an assumed value later, as an unwritten slip."""
        return self.work.groups(
            students, self.finder.steps_that_matter, with_assumed=not self.finder.is_quantity
        )

    def outcomes(
        self, students: Mask, formulas: Sequence[Formula], rests_on_a_slip: bool | None
    ) -> Outcomes:
        """Those that rest on a slip, those that do not, or (None) both."""
        plans = []
        for group in self.groups(students):
            slipped = frozenset[str]() if rests_on_a_slip is False else group.slipped
            written = group.right | slipped
            usable = (
                each
                for each in formulas
                if self.finder.adds_something(self.step.name, each, written, is_last=True)
            )
            calls = [(formula, group.right, slipped) for formula in usable]
            plans.append(
                (group.rows, [route for call in calls for route in self.finder.own_routes(*call)])
            )
            self.is_cut_short[group.rows] |= not self.finder.cut_short.isdisjoint(calls)
        return self.follow(plans, rests_on_a_slip)

    def follow(self, plans: Iterable[Plan], rests_on_a_slip: bool | None = None) -> Outcomes:
        batch, work, step = self.batch, self.work, self.step
        routes, rows, which = _listed(plans, work)
        taken = {name for route in routes for name in route.taken}
        names = [name for name in batch.problem.steps if name in taken]
        takes = {name: np.array([name in route.taken for route in routes])[which] for name in names}
        trials = _combinations(self, rows, which, takes)
        if rests_on_a_slip is not None:
            trials = trials[(trials.slip_count > 0) == rests_on_a_slip]
        ends = np.empty((4, len(trials), SAMPLES if batch.problem.is_free(step.name) else 1))
        for places in _batches(routes, trials, mixed=not batch.problem.unknowns):
            found = _range(batch, work, step, routes, trials[places], names)
            for at, each in enumerate((found.centre, found.low, found.high, found.infinity)):
                ends[at, places] = np.atleast_2d(each).T
        centre, low, high, infinity = ends
        details = trials.combination, trials.slip_count, trials.uses_unexplained_zero
        own_routes = np.array(routes, dtype=object)[trials.route]
        return Outcomes(trials.rows, centre, low, high, infinity[:, 0], own_routes, *details)


def _listed(plans: Iterable[Plan], work: ClassWork) -> tuple[list[Route], Rows, Indices]:
    """The different routes; and, in order of row, each student with the place of each of theirs."""
    places: dict[Route, int] = {}
    rows, which = [np.zeros(0, dtype=np.intp)], [np.zeros(0, dtype=np.intp)]
    for students, routes in plans:
        usable = (route for route in routes if all(name in work.values for name in route.taken))
        own = np.array([places.setdefault(route, len(places)) for route in usable], dtype=np.intp)
        rows.append(np.repeat(students, len(own)))
        which.append(np.tile(own, len(students)))
    order = np.argsort(np.concatenate(rows), kind="stable")
    return list(places), np.concatenate(rows)[order], np.concatenate(which)[order]


def _combinations(search: Search, rows: Rows, which: Indices, takes: Mapping[str, Mask]) -> _Trials:
    """They are numbered as on a counter, the last step's value changing fastest."""
    work, limit = search.work, search.finder.limit
    counts = {name: np.where(takes[name], work.values[name].count[rows], 1) for name in takes}
    total = np.ones(len(rows), dtype=np.intp)
    for count in counts.values():
        total = np.minimum(total * count, limit + 1)
    search.is_cut_short[rows[total > limit]] = True
    owners, combination = counted_out(np.minimum(total, limit))
    rows, left = rows[owners], combination
    slip_count = np.zeros_like(rows)
    uses_unexplained_zero, uses_mirror_image = np.zeros((2, len(rows)), dtype=bool)
    values_used = np.zeros((len(rows), len(takes)), dtype=np.intp)
    for column, name in reversed(list(enumerate(takes))):
        values, is_taken = work.values[name], takes[name][owners]
        left, turn = np.divmod(left, counts[name][owners])
        values_used[is_taken, column] = places = (values.first[rows] + turn)[is_taken]
        slip_count[is_taken] += values.student_values.rests_on_a_slip[places]
        uses_unexplained_zero[is_taken] |= values.student_values.is_unexplained_zero[places]
        uses_mirror_image[is_taken] |= values.is_mirror_image[places]
    found = _Trials(
        rows, which[owners], combination, slip_count, uses_unexplained_zero, values_used
    )
    return found if search.finder.is_quantity else found[~uses_mirror_image]


def _batches(routes: Sequence[Route], trials: _Trials, mixed: bool) -> Iterator[Indices]:
    """Trials that can be worked together: those of one route; or, if `mixed`, of one formula."""
    which, together = trials.route, defaultdict(list)
    is_alone = np.array([len(route.worked) > _LONG_ROUTE for route in routes], dtype=bool)
    is_alone &= is_alone.sum() <= _FEW_LONG_ROUTES * len(np.unique(trials.rows))
    for at, route in enumerate(routes):
        together[route.formula if mixed and not is_alone[at] else route].append(at)
    lengths = np.array([len(route.taken) + len(route.worked) for route in routes])
    for alike in together.values():
        places = np.flatnonzero(np.isin(which, alike))
        # A batch costs as much as its longest route.
        places = places[np.argsort(lengths[which[places]], kind="stable")]
        is_short = mixed & (lengths[which[places]] <= _SHORT_ROUTE)
        yield from _in_parts(places[is_short], _SHORT_AT_ONCE)
        yield from _in_parts(places[~is_short], _AT_ONCE if mixed else _AT_ONCE // 4)


def _in_parts(places: Indices, size: int) -> Iterator[Indices]:
    return (places[start : start + size] for start in range(0, len(places), size))


def _range(
    batch: Batch,
    work: ClassWork,
    step: StepBase,
    routes: Sequence[Route],
    trials: _Trials,
    names: Sequence[str],
) -> Range:
    places, which = np.unique(trials.route, return_inverse=True)
    own = [routes[at] for at in places.tolist()]
    wanted = {name for route in own for name in route.taken}
    taken = {
        name: work.values[name].taken(trials.values_used[:, column])
        if own[0].is_rounded
        else work.values[name].taken_as_written(
            trials.values_used[:, column], batch.problem.formula_steps.get(name)
        )
        for column, name in enumerate(names)
        if name in wanted
    }
    route, problem = own[0], batch.problem
    if len(own) > 1:
        found = mixed_range(batch, trials.rows, own, which, taken)
    elif len(route.worked) > _LONG_ROUTE and not any(map(problem.is_free, (step.name, *taken))):
        found = cached_range(batch, trials.rows, route, taken)
    else:
        found = range_of(batch, trials.rows, route, taken, problem.is_free(step.name))
    quantity = problem.formula_steps.get(step.name)
    if quantity and route.formula is not quantity.accept:
        return honest_range(batch, trials.rows, quantity, route, found)
    return found
