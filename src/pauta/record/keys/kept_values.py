"""What a rekey does not touch keeps its stored value, even if a correlation has changed since."""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from pauta.generator.solving import solve_variants
from pauta.generator.variants import Variant
from pauta.grader.keys import Key, in_order
from pauta.notation.formulas.correlations import nodes_written_out
from pauta.notation.formulas.syntax import Apply
from pauta.templates.graph import depends_on
from pauta.templates.problem import Problem

# Values are stored to twelve figures.
_SAME = 1e-9
# Names, each with its number or its word.
_Values = tuple[tuple[str, Any], ...]


@dataclass(frozen=True)
class KeepingKey(Key):
    # The steps whose stored values may come from another formula than this key's.
    edited: frozenset[str]

    def variants(self, dealt: Sequence[Variant]) -> list[Variant]:
        solved = super().variants(dealt)
        return [self._keeping(old, new) for old, new in zip(dealt, solved, strict=True)]

    def _keeping(self, stored: Variant, solved: Variant) -> Variant:
        """An untouched step that comes out differently is pinned, and the rest solved from it."""
        problem, old = self.problem, stored.values
        changed = {name for name, value in solved.given.items() if not is_same(old[name], value)}
        latest, results = solved, {}
        pinned: dict[str, float | str] = {}
        for name in problem.steps:
            results[name] = latest.steps[name]
            differs = name not in old or not is_same(old[name], results[name].value)
            has_new_inputs = not changed.isdisjoint(problem.needs[name])
            if has_new_inputs or name in self.edited or name not in old:
                # An expression's text is rounded, so it may hide a change.
                if differs or (has_new_inputs and problem.is_free(name)):
                    changed.add(name)
            elif differs and problem.is_free(name):
                results[name] = stored.steps[name]
            elif differs:
                # Solving one variant is slow, so all that is sure to be kept is pinned at once.
                kept = [name, *self._out_of_reach(changed)]
                pinned |= {step: old[step] for step in kept if step in old}
                latest = _solved(problem, tuple(solved.given.items()), tuple(pinned.items()))
                results[name] = latest.steps[name]
        return in_order(replace(solved, steps=results), solved)

    def _out_of_reach(self, changed: set[str]) -> list[str]:
        """The numbers and choices that follow from nothing changed or edited."""
        sources = changed | self.edited
        return [
            name
            for name in self.problem.valued
            if sources.isdisjoint({name, *depends_on(self.problem.needs, name)})
        ]


@functools.lru_cache(maxsize=4096)
def _solved(problem: Problem, given: _Values, pinned: _Values) -> Variant:
    return solve_variants(problem, [dict(given)], dict(pinned))[0]


def is_same(old: float | str, new: float | str) -> bool:
    if isinstance(old, str) or isinstance(new, str):
        return old == new
    return math.isclose(old, new, rel_tol=_SAME)


def redefined_steps(printed: Problem, corrected: Problem) -> set[str]:
    return {
        name
        for name in corrected.steps
        if name not in printed.steps or _definition(printed, name) != _definition(corrected, name)
    }


def _definition(problem: Problem, name: str) -> object:
    """All that decides a step's value, but for the values of its inputs."""
    step = problem.steps[name]
    units = [problem.quantities[used].unit for used in (name, *step.inputs)]
    spans = [unknown.span for unknown in problem.unknowns.values()]
    trees, rest = step.definition
    # The author's functions and tables may have been corrected too.
    called = [
        problem.correlations[node.operator].definition
        for tree in trees
        for node in nodes_written_out(tree, problem.correlations)
        if isinstance(node, Apply) and node.operator in problem.correlations
    ]
    return trees, rest, called, units, spans if name in problem.formula_steps else None
