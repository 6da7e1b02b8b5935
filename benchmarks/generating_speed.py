"""How fast variants are made. Run: python -m benchmarks.generating_speed [STUDENTS]

The whole `pauta generate --engine none` command is timed: starting, drawing fair variants, solving
them with their accepted ranges, and writing the record. The baseline only solves: it takes a sample
of the same variants through the same steps with sympy's `subs` and `evalf`.
"""

import math
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import sympy

from benchmarks.commands import generating
from pauta.generator.variants import Sheet, Variant
from pauta.notation.formulas.correlations import Chart
from pauta.record.store import open_record
from pauta.templates.exam import Exam
from pauta.templates.kinds import ChoiceStep, FormulaStep
from pauta.templates.problem import Problem

_SAMPLE = 40
_SYMPYS_OWN = {
    "if": lambda test, when_true, when_false: sympy.Piecewise(
        (when_true, test), (when_false, True)
    ),
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
    "min": sympy.Min,
    "max": sympy.Max,
    "log10": lambda value: sympy.log(value, 10),
}


def as_sympy_would_have_it(expression, problem: Problem):
    """Simplified, as sympy's users write formulas, and with each chart as a function."""
    if not expression.args:
        return expression
    arguments = [as_sympy_would_have_it(each, problem) for each in expression.args]
    name = type(expression).__name__
    if name in problem.correlations:
        return _chart_function(name, problem.correlations[name].definition)(*arguments)
    return _SYMPYS_OWN.get(name, expression.func)(*arguments)


def _chart_function(name: str, chart: Chart):
    def read(_, *arguments):
        if all(each.is_Number for each in arguments):
            return sympy.Float(float(chart.read(*(np.array(float(each)) for each in arguments))))
        return None

    return type(name, (sympy.Function,), {"eval": classmethod(read)})


class SympySolver:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.formulas = {
            name: [as_sympy_would_have_it(each.expression, problem) for each in step.formulas]
            for name, step in problem.steps.items()
        }

    def solve(self, variant: Variant) -> dict[str, float]:
        """In SI. Each formula is given only the values that it uses, which is sympy's best case."""
        values = {
            name: float(quantity.encoded([variant.given[name]])[0])
            for name, quantity in self.problem.data.items()
        }

        def worked(formula):
            return formula.subs({each: values[each.name] for each in formula.free_symbols})

        for name, step in self.problem.steps.items():
            if isinstance(step, ChoiceStep):
                holds = [bool(worked(each)) for each in self.formulas[name]]
                values[name] = float(step.encoded([step.words[holds.index(True)]])[0])
            elif isinstance(step, FormulaStep):
                values[name] = float(worked(self.formulas[name][0]).evalf())
        return values


def sympy_seconds(exam: Exam, sheets: Sequence[Sheet]) -> float:
    """For each student. It must get the key's values, or the comparison would mean nothing."""
    solvers = [SympySolver(problem) for (problem,) in exam.positions]
    work = [pair for sheet in sheets for pair in zip(solvers, sheet.variants, strict=True)]
    start = time.process_time()
    solutions = [solver.solve(variant) for solver, variant in work]
    seconds = time.process_time() - start
    for (solver, variant), values in zip(work, solutions, strict=True):
        for name, step in solver.problem.steps.items():
            (ours,) = step.encoded([variant.steps[name].value])
            assert math.isclose(values[name], ours, rel_tol=1e-9), (variant.problem, name)
    return seconds / len(sheets)


def main(students: int = 10_000) -> None:
    few = max(students // 10, 1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        costs = {size: generating(folder, size, "none", str(size)) for size in (few, students)}
        with open_record(folder / str(few)) as record:
            baseline = sympy_seconds(record.exam(), record.current_sheets()[:_SAMPLE])
    print(
        "| students | seconds | processor seconds | ms a student | sympy, ms | times faster "
        "| peak MB |\n|---:|---:|---:|---:|---:|---:|---:|"
    )
    for size, cost in costs.items():
        each = cost.seconds / size
        print(
            f"| {size:,} | {cost.seconds:.1f} | {cost.processor_seconds:.1f} | {1e3 * each:.2f} "
            f"| {1e3 * baseline:.1f} | {baseline / each:.0f} | {cost.megabytes:.0f} |"
        )
    growth = costs[students].seconds / costs[few].seconds
    print(f"\n{students / few:.0f} times the students took {growth:.1f} times as long.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
