"""How fast variants are made. Run: python -m benchmarks.speed.generating [STUDENTS]

The whole `pauta generate --engine none` command is timed: starting, drawing fair variants, solving
them with their accepted ranges, and writing the record. The baseline only solves: it takes a sample
of the same variants through the same steps with sympy's `subs` and `evalf`. It reads the
formulas' text with sympy's parser and their units with pint, so it also checks our own.
The aim is 50 times faster.
"""

import ast
import functools
import math
import re
import sys
import tempfile
import time
from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path

import numpy as np
import pint
import sympy
from ruamel.yaml import YAML

from benchmarks.commands import generating
from pauta.generator.variants import Sheet, Variant
from pauta.notation.formulas.compiled import word_code
from pauta.notation.formulas.correlations import Chart
from pauta.notation.formulas.syntax import Name, Number, Quoted
from pauta.record.store import open_record
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem

_SAMPLE = 40
_UNITS = pint.UnitRegistry()
_SYMPYS_OWN = {
    "if_": lambda test, first, second: sympy.Piecewise((first, test), (second, True)),
    "min": sympy.Min,
    "max": sympy.Max,
    "log10": lambda value: sympy.log(value, 10),
    "inf": sympy.oo,
    "pi": sympy.pi,
}
_WORDS: dict[str, int] = {}


def _code(word: str) -> int:
    return _WORDS.setdefault(word, len(_WORDS))


@functools.cache
def _size(unit: str) -> float:
    """In SI. Pauta counts cycles and turns, where pint takes each as 2π."""
    unit = re.sub(r"cycles?|turns?", "count", unit).replace("rpm", "(1/min)")
    return _UNITS.Quantity(1.0, unit).to_base_units().magnitude


class _ForSympy(ast.NodeTransformer):
    """sympy's parser takes calls for `and`, `or`, `not` and `a < b < c`, and no words or dots."""

    def visit(self, node):
        def call(name, *arguments):
            return ast.Call(ast.Name(name), list(arguments), [])

        match node := self.generic_visit(node):
            case ast.BoolOp(operator, values):
                return call(type(operator).__name__, *values)
            case ast.UnaryOp(ast.Not(), operand):
                return call("Not", operand)
            case ast.Compare(left, operators, others):
                names = {
                    "Lt": "Lt",
                    "LtE": "Le",
                    "Gt": "Gt",
                    "GtE": "Ge",
                    "Eq": "Eq",
                    "NotEq": "Ne",
                }
                links = zip(operators, [left, *others], others, strict=False)
                return call(
                    "And", *(call(names[type(link[0]).__name__], *link[1:]) for link in links)
                )
            case ast.Attribute(ast.Name(table), column):
                return ast.Name(f"{table}__{column}")
            case ast.Constant(str(word)):
                return ast.Constant(_code(word))
        return node


def _parsed(text: str, names: dict):
    """sympy's parser runs Python, so this is only for the bank's own text."""
    text = re.sub(
        r"(?:(?<![\w.])([\d.]+(?:e[-+]?\d+)?)\s*)?\[(.*?)\]",
        lambda found: f"({found[1] or 1} * {_size(found[2])!r})",
        " ".join(text.split()),
    )
    tree = ast.parse(re.sub(r"\bif\(", "if_(", text).replace("^", "**"), mode="eval")
    return sympy.parse_expr(ast.unparse(_ForSympy().visit(tree)), _SYMPYS_OWN | names)


def _as_text(node) -> str:
    match node:
        case Name(name):
            return name
        case Quoted(text):
            return f'"{text}"'
        case Number(text=text, unit=unit):
            return f"({text} [{unit.plain()}])" if unit.factors else text
    parts = list(map(_as_text, node.arguments))
    if len(parts) == 2 and (not node.operator.isidentifier() or node.operator in ("and", "or")):
        return f"({parts[0]} {node.operator} {parts[1]})"
    return {"()": "", "neg": "-"}.get(node.operator, node.operator) + f"({', '.join(parts)})"


def _correlations_of(problem: Problem) -> dict:
    """Each as a function for sympy's parser. A chart has no text, so Pauta reads it."""

    def call(correlation, *arguments):
        defaults = [
            sympy.Integer(_code(omitted.default))
            for omitted in correlation.parameters[len(arguments) :]
        ]
        bound = dict(
            zip(
                (parameter.name for parameter in correlation.parameters),
                [*arguments, *defaults],
                strict=True,
            )
        )
        if isinstance(correlation.definition, Chart):
            return _chart_function(correlation)(*bound.values())
        return _parsed(_as_text(correlation.definition), functions | bound)

    functions = {
        name: functools.partial(call, correlation)
        for name, correlation in problem.correlations.items()
    }
    return functions


def _chart_function(correlation):
    def read(_, *arguments):
        if not all(argument.is_Number for argument in arguments):
            return None
        entries = (
            word_code(list(_WORDS)[int(argument)]) if parameter.options else float(argument)
            for parameter, argument in zip(correlation.parameters, arguments, strict=True)
        )
        return sympy.Float(float(correlation.definition.read(*map(np.array, entries))))

    return type(correlation.name, (sympy.Function,), {"eval": classmethod(read)})


class SympySolver:
    """A problem of the bank that has no unknowns, from its file."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        file = files("pauta.banks.machine_design") / "problems" / f"{problem.id}.yaml"
        parts = YAML(typ="safe").load(file.read_text(encoding="utf-8"))["parts"]
        steps = {name: step for part in parts for name, step in part["steps"].items()}
        names = _correlations_of(problem)
        names |= {name.replace(".", "__"): sympy.Symbol(name) for name in (*problem.data, *steps)}
        self.units = {name: step.get("unit", "") for name, step in steps.items()}
        self.formulas = {
            name: _parsed(str(step["formula"]), names)
            for name, step in steps.items()
            if "formula" in step
        }
        self.choices = {
            name: {
                key: _parsed(str(option.get("when", option.get("correct", False))), names)
                for key, option in step["choose"].items()
            }
            for name, step in steps.items()
            if "choose" in step
        }

    def solve(self, variant: Variant) -> dict[str, float | str]:
        """Each step's value in its unit, or its option."""
        values = {
            name: _code(value)
            if isinstance(value, str)
            else value * _size(self.problem.data[name].unit_text)
            for name, value in variant.given.items()
        }

        def worked(formula):
            """Given only the values that it uses, which is sympy's best case."""
            formula = sympy.sympify(formula)
            return formula.subs({symbol: values[symbol.name] for symbol in formula.free_symbols})

        results = {}
        for name in self.problem.steps:
            if name in self.choices:
                (results[name],) = [key for key, test in self.choices[name].items() if worked(test)]
                values[name] = _code(results[name])
            elif name in self.formulas:
                values[name] = float(worked(self.formulas[name]).evalf())
                results[name] = values[name] / _size(self.units[name])
        return results


def sympy_seconds(exam: Exam, sheets: Sequence[Sheet]) -> float:
    """For each student. It must get the key's values, or the comparison would mean nothing."""
    solvers = [SympySolver(problem) for (problem,) in exam.positions]
    work = [pair for sheet in sheets for pair in zip(solvers, sheet.variants, strict=True)]
    start = time.process_time()
    solutions = [solver.solve(variant) for solver, variant in work]
    seconds = time.process_time() - start
    for (_, variant), results in zip(work, solutions, strict=True):
        for name, theirs in results.items():
            ours = variant.steps[name].value
            assert theirs == ours or math.isclose(theirs, ours, rel_tol=1e-9), (
                variant.problem,
                name,
            )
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
