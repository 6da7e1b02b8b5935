"""The routes by which a student may have reached a formula's inputs."""

import functools
import itertools
from collections.abc import Iterable, Iterator

from pauta.generator.ranges import Route
from pauta.notation.formulas.compiled import Formula
from pauta.templates.kinds import Step
from pauta.templates.problem import Problem

Names = frozenset[str]
# Each route is one more chance for a wrong answer to fit by luck, so their number is bounded.
_MOST_BRANCHES = 32
_MOST_MIXES = 32


class RouteFinder:
    """Finds routes to one step's formulas, and remembers them: most students share a few."""

    def __init__(self, problem: Problem, step: str) -> None:
        self.problem, self.step = problem, step
        self.order = list(problem.steps)
        self._branches = functools.cache(self._ways_to)
        self.earlier = frozenset(self.order[: self.order.index(step)])
        self.steps_that_matter = self._steps_that_matter(problem.steps[step])
        self.routes = functools.cache(self._routes)
        self.own_routes = functools.cache(self._own_routes)
        self.inputs = functools.cache(self._inputs)

    def _steps_that_matter(self, step: Step) -> Names:
        """Those that any route to the step, or to one of its mistakes, may take or work out."""
        formulas = [*step.formulas, *(mistake.formula for mistake in step.mistakes)]
        return frozenset(name for each in formulas for name in self._inputs(each, frozenset()))

    def inputs_of(self, formulas: Iterable[Formula], written: Names) -> Names:
        """As `inputs`, by any of the formulas."""
        return frozenset(name for formula in formulas for name in self.inputs(formula, written))

    def _inputs(self, formula: Formula, written: Names) -> Names:
        """Every step that the formula rests on, looking through those that were not written."""
        needed = set(formula.names)
        for name in reversed(self.order):
            if name in needed and name not in written:
                needed.update(used for each in self._branches(name) for used in each.names)
        return frozenset(needed.intersection(self.order))

    def _ways_to(self, name: str) -> list[Formula]:
        if not (step := self.problem.formula_steps.get(name)):
            return []
        later = set(self.order[self.order.index(name) :])
        return [step.formula, *(also for also in step.also if later.isdisjoint(also.names))]

    def _routes(self, formula: Formula, written: Names) -> tuple[Route, ...]:
        """Taking the written steps as they stand, with a route for each `also` on the way."""
        partial = [(frozenset(formula.names), Route(formula, (), ()))]
        for name in reversed(self.order):
            if not any(name in needed for needed, _ in partial):
                continue
            grown = []
            for needed, route in partial:
                if name not in needed:
                    grown.append((needed, route))
                elif name in written or (name in self.earlier and not self._branches(name)):
                    grown.append((needed, Route(formula, (name, *route.taken), route.worked)))
                else:
                    grown += [
                        (
                            needed | set(way.names),
                            Route(formula, route.taken, ((name, way), *route.worked)),
                        )
                        for way in self._branches(name)
                    ]
            partial = grown[:_MOST_BRANCHES]
        return tuple(route for _, route in partial)

    def _own_routes(self, formula: Formula, right: Names, slipped: Names) -> tuple[Route, ...]:
        """With the student's own values, and then with each mix of them put right."""
        mixes = itertools.islice(self._put_right(formula, right, slipped), _MOST_MIXES)
        routes = (self.routes(formula, right | (slipped - righted)) for righted in mixes)
        return tuple(dict.fromkeys(itertools.chain(*routes, self.routes(formula, right))))

    def _put_right(self, formula: Formula, right: Names, slipped: Names) -> Iterator[Names]:
        nearest = sorted(self.inputs(formula, right | slipped) & slipped)
        for count in range(len(nearest) + 1):
            for righted in itertools.combinations(nearest, count):
                # Wholly right: whatever was wrong further back is put right with it.
                yield slipped - set(nearest) | set(righted) if righted else frozenset()
                if count == 1:
                    # Or only miscopied into its box, and otherwise true to their earlier work.
                    yield frozenset(righted)


def with_named_mistakes(problem: Problem, route: Route) -> Iterator[tuple[Route, str, int]]:
    """The route with one named mistake in one unwritten step; that step, and which mistake."""
    known = {*problem.data, *route.taken}
    for at, (name, _) in enumerate(route.worked):
        step = problem.formula_steps[name]
        for index, mistake in enumerate(step.mistakes):
            if known.issuperset(mistake.formula.names):
                worked = (*route.worked[:at], (name, mistake.formula), *route.worked[at + 1 :])
                yield Route(route.formula, route.taken, worked), name, index
        known.add(name)
