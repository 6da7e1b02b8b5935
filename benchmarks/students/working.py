"""One simulated student's work on one variant."""

import ast
import math
import random
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from benchmarks.students.formulas import Value, evaluated, lowest_root
from benchmarks.students.problem_file import ProblemFile

_EYE = 0.03
_CONSTANTS = {"pi": math.pi, "inf": math.inf}


@dataclass(frozen=True)
class Student:
    """With only a problem and its data, one who works exactly, by the main formulas."""

    file: ProblemFile
    # In their declared units.
    given: Mapping[str, Value]
    rounds: bool = False
    # By step: which of its methods they take, and the factor by which they misread its chart.
    methods: Mapping[str, int] = field(default_factory=dict)
    misreadings: Mapping[str, float] = field(default_factory=dict)
    # By step: what they do to its value, or which of its named mistakes they make.
    slips: Mapping[str, Callable[[float], float]] = field(default_factory=dict)
    mistakes: Mapping[str, str] = field(default_factory=dict)
    _results: dict[str, Value] = field(default_factory=dict, init=False)

    def work(self) -> dict[str, Value]:
        """Each number in its unit, and each choice. What has no result is left out."""
        names = (name for name in self.file.steps if name not in self.file.expressions)
        return {name: result for name in names if (result := self.result(name)) == result}

    def result(self, name: str) -> Value:
        if name not in self._results:
            options = self.file.steps[name].options
            holding = (key for key, when in options.items() if self._holds(when))
            self._results[name] = next(holding, math.nan) if options else self._number(name)
        return self._results[name]

    def _holds(self, condition: ast.expr) -> bool:
        return evaluated(condition, lambda name: self._in_si(name, {})) == 1

    def _number(self, name: str) -> float:
        factor, offset = self.file.scales[name]
        value = (self._worked(name, {}) - offset) / factor * self.misreadings.get(name, 1)
        value = self.slips[name](value) if name in self.slips else value
        return float(f"{value:.3g}") if self.rounds else value

    def _worked(self, name: str, unknowns: Mapping[str, float]) -> float:
        step = self.file.steps[name]
        if name in self.mistakes:
            # On their sound values, so that two steps can each take the other's.
            sound = replace(self, mistakes={})
            return sound._by(name, step.mistakes[self.mistakes[name]], unknowns)
        return self._by(name, step.methods[self.methods.get(name, 0)], unknowns)

    def _by(self, name: str, formula: ast.expr, unknowns: Mapping[str, float]) -> float:
        step = self.file.steps[name]

        def value(node: ast.expr, at: Mapping[str, float]) -> float:
            def value_of(used: str) -> Value:
                # The step's own name stands for the main formula's value.
                is_own = used == name and used not in at
                return self._by(name, step.methods[0], at) if is_own else self._in_si(used, at)

            return evaluated(node, value_of)

        at = {**unknowns, **{unknown: value(node, unknowns) for unknown, node in step.at.items()}}
        if not isinstance(formula, ast.Compare):
            return value(formula, at)
        gap, unknown = ast.BinOp(formula.left, ast.Sub(), formula.comparators[0]), step.solves_for
        factor, offset = self.file.scales[unknown]
        ends = (float(self.file.unknowns[unknown][end]) * factor + offset for end in ("from", "to"))
        return lowest_root(lambda x: value(gap, at | {unknown: x}), *ends)

    def _in_si(self, name: str, unknowns: Mapping[str, float]) -> Value:
        if name in unknowns:
            return unknowns[name]
        if name in self.file.expressions:
            return self._worked(name, unknowns)
        if name not in self.file.scales:
            return _CONSTANTS[name]
        value = self.given[name] if name in self.given else self.result(name)
        factor, offset = self.file.scales[name]
        return value if isinstance(value, str) else value * factor + offset


def an_honest_student(exact: Student, chance: random.Random) -> Student:
    """One who rounds to three figures, reads charts within 3 %, and takes any listed method."""
    steps, methods = exact.file.steps, {}

    def rests_on(name: str, other: str, method: int) -> bool:
        inputs = (steps[name].inputs(method) - {name}) & steps.keys()
        return any(used == other or rests_on(used, other, methods.get(used, 0)) for used in inputs)

    several = [name for name, step in steps.items() if len(step.methods) > 1]
    for name in chance.sample(several, len(several)):
        method = chance.randrange(len(steps[name].methods))
        # Two reactions cannot each be found from the other.
        methods[name] = method if method and not rests_on(name, name, method) else 0
    misreadings = {
        name: 1 + chance.uniform(-1, 1) * min(_EYE, step.reading)
        for name, step in steps.items()
        if step.reading
    }
    return replace(exact, rounds=True, methods=methods, misreadings=misreadings)
