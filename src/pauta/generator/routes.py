"""The routes by which a student may have reached a formula's inputs."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, replace

from pauta.generator.batch import Batch
from pauta.generator.ranges import Route
from pauta.notation.formulas.compiled import Formula
from pauta.templates.kinds import FormulaStep
from pauta.templates.kinds.base import Mistake
from pauta.templates.problem import Problem

Names = frozenset[str]
# The most methods, and the most mixes of values put right, that a search tries. The quick one
# settles nearly every answer, and the thorough one is for those that it was too short for.
QUICK, THOROUGH = 32, 256


@dataclass(slots=True)
class _PartialRoute:
    """A route as far back as it has been traced. Its lists run backwards."""

    # The names that its formulas use.
    needed: set[str]
    taken: list[str]
    worked: list[tuple[str, Formula]]

    def by(self, name: str, way: Formula) -> "_PartialRoute":
        return _PartialRoute({*self.needed, *way.names}, [*self.taken], [*self.worked, (name, way)])


class RouteFinder:
    """Finds routes to one step's formulas, and remembers them: most students share a few."""

    def __init__(
        self, problem: Problem, step: str, limit: int = QUICK, skipped: Container[Formula] = ()
    ) -> None:
        self.problem, self.step, self.limit, self._skipped = problem, step, limit, skipped
        self.is_tight = step in problem.numbers and problem.numbers[step].is_tight
        self.is_quantity = step in problem.formula_steps
        # A choice that followed either sign would have no wrong option.
        self._ways = _ways_to_steps(problem, with_negated=self.is_quantity)
        self.routes = functools.cache(self._routes)
        self.own_routes = functools.cache(self._own_routes)
        self.inputs = functools.cache(self._inputs)
        # The arguments of the calls that the limit cut short.
        self.cut_short: set[tuple[object, ...]] = set()

    @functools.cached_property
    def steps_that_matter(self) -> Names:
        """Those that any route to the step, or to one of its mistakes, may take or work out."""
        step = self.problem.steps[self.step]
        formulas = [*step.formulas, *(mistake.formula for mistake in step.mistakes)]
        if own := self.problem.formula_steps.get(step.name):
            formulas += [*own.follows, *filter(None, [own.accept])]
        return self.inputs_of(formulas, frozenset())

    def inputs_of(self, formulas: Iterable[Formula], written: Names) -> Names:
        """As `inputs`, by any of the formulas."""
        return frozenset[str]().union(*(self.inputs(formula, written) for formula in formulas))

    def _inputs(self, formula: Formula, written: Names) -> Names:
        """Every step that the formula rests on, looking through those that were not written."""
        needed = set(formula.names)
        for name in reversed(self._ways):
            if name in needed and name not in written:
                for way in self._ways[name]:
                    needed.update(way.names)
        return frozenset(needed.intersection(self._ways))

    def adds_something(
        self, name: str, way: Formula, written: Names, is_last: bool = False
    ) -> bool:
        """Some give what the main formula does, unless they go on from what was written."""
        step = self.problem.formula_steps.get(name)
        if step and way in step.follows:
            return not written.isdisjoint(set(way.names) - set(step.formula.names))
        return (
            is_last or way not in self._skipped or not written.isdisjoint(self.inputs(way, written))
        )

    def _routes(self, formula: Formula, written: Names) -> tuple[Route, ...]:
        """Taking the written steps as they stand, with a route for each `also` on the way."""
        positions = self.problem.positions
        partial = [_PartialRoute(set(formula.names), [], [])]
        wanted = set(formula.names)
        for name, ways in reversed(self._ways.items()):
            if name not in wanted:
                continue
            if name in written or (not ways and positions[name] < positions[self.step]):
                for route in partial:
                    route.taken += [name] * (name in route.needed)
                continue
            if len(ways) == 1:  # Nearly always. No route need be copied.
                wanted.update(names := ways[0].names)
                for route in partial:
                    if name in route.needed:
                        route.worked.append((name, ways[0]))
                        route.needed.update(names)
                continue
            ways = [way for way in ways if self.adds_something(name, way, written)]
            wanted.update(*(way.names for way in ways))
            grown = []
            for route in partial:
                grown += [route.by(name, way) for way in ways] if name in route.needed else [route]
            if len(grown) > self.limit:
                self.cut_short.add((formula, written))
            partial = grown[: self.limit]
        return tuple(
            Route(formula, tuple(route.taken[::-1]), tuple(route.worked[::-1]), not self.is_tight)
            for route in partial
        )

    def _own_routes(self, formula: Formula, right: Names, slipped: Names) -> tuple[Route, ...]:
        """With the student's own values, and then with each mix of them put right."""
        # Before a tight step, a right answer may be a rounding of what the student went on from.
        # A design is their own choice, so it cannot be worked out afresh.
        fixed, numbers = right, self.problem.numbers
        if self.is_tight:
            fixed = frozenset(name for name in right if name in numbers and numbers[name].accept)
        either = (right | slipped) - fixed
        mixes = list(itertools.islice(self._put_right(formula, fixed, either), self.limit + 1))
        every = [*(fixed | (either - righted) for righted in mixes[: self.limit]), right, fixed]
        routes = [self.routes(formula, written) for written in every]
        if len(mixes) > self.limit or any((formula, each) in self.cut_short for each in every):
            self.cut_short.add((formula, right, slipped))
        return tuple(dict.fromkeys(itertools.chain(*routes)))

    def _put_right(self, formula: Formula, right: Names, slipped: Names) -> Iterator[Names]:
        nearest = sorted(self.inputs(formula, right | slipped) & slipped)
        for count in range(len(nearest) + 1):
            for righted in itertools.combinations(nearest, count):
                # Wholly right: whatever was wrong further back is put right with it.
                yield slipped - set(nearest) | set(righted) if righted else frozenset()
                if count == 1:
                    # Or only miscopied into its box, and otherwise true to their earlier work.
                    yield frozenset(righted)


@functools.lru_cache(maxsize=64)
def _ways_to_steps(problem: Problem, with_negated: bool) -> dict[str, list[Formula]]:
    """In solving order, the formulas that each step may be worked out by, the main one first."""
    ways: dict[str, list[Formula]] = {name: [] for name in problem.steps}
    later = set(problem.steps)
    for name in problem.steps:
        if step := problem.formula_steps.get(name):
            others = (also for also in step.also if later.isdisjoint(also.names))
            negated = [step.negated] if step.negated and with_negated else []
            ways[name] = [step.formula, *others, *negated, *step.follows]
        later.remove(name)
    return ways


def with_named_mistakes(problem: Problem, route: Route) -> Iterator[tuple[Route, Mistake, str]]:
    """The route with a named mistake in an unwritten step; the mistake; and that step.

    Where several steps have a mistake of one name, it is also made in all of them at once.
    """
    known = {*problem.data, *problem.unknowns, *route.taken}
    by_name: dict[str, dict[str, Mistake]] = defaultdict(dict)
    for name, _ in route.worked:
        for mistake in problem.steps[name].mistakes:
            if known.issuperset(mistake.formula.names):
                by_name[mistake.name][name] = mistake
        known.add(name)
    for made in by_name.values():
        for steps in [*([name] for name in made), *([list(made)] if len(made) > 1 else [])]:
            worked = (
                (name, made[name].formula if name in steps else way) for name, way in route.worked
            )
            yield replace(route, worked=tuple(worked)), made[steps[0]], steps[0]


def thorough_finder(batch: Batch, step: str) -> RouteFinder:
    return RouteFinder(batch.problem, step, THOROUGH, batch.restatements)


def every_method(batch: Batch, step: FormulaStep, written: Names = frozenset()) -> list[Route]:
    """The routes to a step by each of its formulas, the main one first."""
    finder = thorough_finder(batch, step.name)
    formulas = [*step.formulas, *filter(None, [step.negated])]
    return [route for formula in formulas for route in finder.routes(formula, written)]
