"""An expression step's answer as text: its formula with every known value worked in."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import sympy
from sympy.printing.str import StrPrinter

from pauta.notation.formulas.compiled import Values
from pauta.notation.formulas.grammar import KEYWORDS
from pauta.notation.formulas.symbolic import Expression, applied, equation_of
from pauta.notation.formulas.syntax import COMPARISONS, Apply, Name, Node, Number, names_in
from pauta.notation.numbers import denoised
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

_FIGURES = 6
_LONGEST_EXPANDED = 12
# Each sum in a product may double the terms.
_MOST_SUMS_EXPANDED = 7
_CONDITIONS = (*COMPARISONS, *KEYWORDS)
_NAMES = {"log": "ln", "Abs": "abs"}


def expression_text(
    problem: Problem,
    step: FormulaStep,
    tree: Node,
    values: Values,
    written: Mapping[str, Node] | None = None,
    figures: int = _FIGURES,
) -> str:
    """One of a step's formulas in the declared units, for one variant's sampled `values`.

    `written` has formulas, in SI, to take for earlier expression steps instead of their own.
    """
    # A formula in unknowns alone keeps its π. Among numbers, π is one more number.
    keeps_pi = set(names_in(tree)) <= set(problem.unknowns)
    in_si = _Closer(problem, values, written or {}, keeps_pi).closed(tree)
    closed = (in_si - _number(step.unit.offset)) / _number(step.unit.scale)
    if sum(part.is_Add for part in sympy.preorder_traversal(closed)) <= _MOST_SUMS_EXPANDED:
        expanded = sympy.expand(closed, multinomial=False)
        if sympy.count_ops(expanded) <= min(sympy.count_ops(closed), _LONGEST_EXPANDED):
            closed = expanded
    closed = closed.replace(
        lambda part: part.is_Pow and part.is_number and not part.has(sympy.pi), sympy.N
    )
    closed = closed.xreplace({each: _number(float(each)) for each in closed.atoms(sympy.Float)})
    return str(_Printer(figures).doprint(closed)).replace("**", "^")


@dataclass(frozen=True)
class _Closer:
    problem: Problem
    values: Values
    written: Mapping[str, Node]
    keeps_pi: bool

    def closed(self, node: Node) -> Expression:
        problem = self.problem
        if isinstance(node, Number) and node.text == "pi" and self.keeps_pi:
            return sympy.pi
        is_condition = isinstance(node, Apply) and node.operator in _CONDITIONS
        if not any(map(problem.is_free, names_in(node))) and not is_condition:
            return _number(float(np.ravel(problem.compiled(node)(self.values))[0]))
        if isinstance(node, Name):
            if unknown := problem.unknowns.get(node.name):
                is_positive = bool(unknown.unit.from_si(unknown.span.low) >= 0)
                symbol = sympy.Symbol(node.name, real=True, positive=is_positive or None)
                return symbol * _number(unknown.unit.scale) + _number(unknown.unit.offset)
            return self.closed(self.written.get(node.name) or problem.expressions[node.name].tree)
        assert isinstance(node, Apply)
        if equation := equation_of(node, problem.correlations):
            return self.closed(equation)
        if node.operator == "if":
            holds = problem.compiled(node.arguments[0])(self.values) > 0
            if holds.all() or not holds.any():
                return self.closed(node.arguments[1 if holds.all() else 2])
        closed = applied(node.operator, [self.closed(each) for each in node.arguments])
        if is_condition or node.operator == "if":
            return closed
        return _bounded(closed.doit()) if node.operator == "^" else closed.doit()


def _bounded(closed: Expression) -> Expression:
    """Powers of powers of a whole number would otherwise grow to billions of digits."""
    large = (each for each in closed.atoms(sympy.Rational) if max(abs(each.p), each.q) > 10**15)
    return closed.xreplace({each: sympy.Float(each, 17) for each in large})


@functools.lru_cache(maxsize=4096)  # sympy is slow to learn the sign of each new number.
def _number(value: float) -> Expression:
    value = denoised(value)
    is_small_whole = abs(value) <= 12 and value == int(value)
    return sympy.Integer(int(value)) if is_small_whole else sympy.Float(value)


class _Printer(StrPrinter):  # type: ignore[misc]  # sympy has no type annotations.
    """Prints in our own formula language."""

    def __init__(self, figures: int) -> None:
        super().__init__()
        self.figures = figures

    def _print_Float(self, number: Expression) -> str:
        return (
            f"{float(number):.{self.figures}g}".replace("e+0", "e")
            .replace("e-0", "e-")
            .replace("e+", "e")
        )

    def _print_Exp1(self, _: Expression) -> str:
        return "exp(1)"

    def _print_Infinity(self, _: Expression) -> str:
        return "inf"

    def _print_NegativeInfinity(self, _: Expression) -> str:
        return "-inf"

    def _print_BooleanTrue(self, _: Expression) -> str:
        return "1 > 0"

    def _print_BooleanFalse(self, _: Expression) -> str:
        return "0 > 1"

    def _print_Relational(self, test: Expression) -> str:
        return f"{self._print(test.lhs)} {test.rel_op} {self._print(test.rhs)}"

    def _print_Function(self, call: Expression) -> str:
        name, arguments = call.func.__name__, [self._print(each) for each in call.args]
        if name == "cot":
            return f"(1/tan({arguments[0]}))"
        if name in ("and", "or"):
            return f"({arguments[0]} {name} {arguments[1]})"
        return f"{_NAMES.get(name, name)}({', '.join(arguments)})"
