"""Tidying a formula with sympy, which is slow to import: import this where it is needed.

Its trees are built node by node, since `sympify` would run Python.
"""

import functools
import re
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.str import StrPrinter

from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.grammar import KEYWORDS
from pauta.notation.formulas.syntax import COMPARISONS
from pauta.notation.numbers import denoised

Expression = Any  # sympy has no type annotations.
PI = sympy.pi

_LONGEST_EXPANDED = 12
# Each sum in a product may double the terms.
_MOST_SUMS_EXPANDED = 7
_CONSTANTS = {"Exp1": "exp(1)", "Infinity": "inf", "NegativeInfinity": "-inf"}
_CONSTANTS |= {"BooleanTrue": "1 > 0", "BooleanFalse": "0 > 1"}


@functools.lru_cache(maxsize=4096)  # sympy is slow to learn the sign of each new number.
def number(value: float) -> Expression:
    value = denoised(value)
    is_small_whole = abs(value) <= 12 and value == int(value)
    return sympy.Integer(int(value)) if is_small_whole else sympy.Float(value)


def symbol(name: str, is_positive: bool) -> Expression:
    return sympy.Symbol(name, real=True, positive=is_positive or None)


def applied(operator: str, arguments: list[Expression]) -> Expression:
    if operator in COMPARISONS:
        return sympy.Rel(*arguments, operator, evaluate=False)
    if operator in (*KEYWORDS, "if"):  # sympy's own Piecewise and And would rewrite themselves.
        return sympy.Function(operator)(*arguments)
    arguments = [argument.doit() for argument in arguments]  # Settles the conditions it can.
    first, last = arguments[0], arguments[-1]
    match operator:
        case "()":
            return first
        case "neg":
            return -first
        case "+" | "-":
            return first + (last if operator == "+" else -last)
        case "*" | "/":
            return first * (last if operator == "*" else last**-1)
        case "^":
            return _bounded(first**last)
    if name := FUNCTIONS[operator].sympy:
        call = getattr(sympy, name)(*arguments)
        # sympy may answer with a function that formulas lack, such as `re` or `Piecewise`.
        if all(_our_name(part) for part in call.atoms(sympy.Function)):
            return call
    return sympy.Function(operator)(*arguments)


def _our_name(call: Expression) -> str | None:
    name: str = call.func.__name__
    if name == "cot" or isinstance(call, AppliedUndef):
        return name
    return next((function.name for function in FUNCTIONS.values() if function.sympy == name), None)


def _bounded(power: Expression) -> Expression:
    """Powers of powers of a whole number would otherwise grow to billions of digits."""
    large = (part for part in power.atoms(sympy.Rational) if max(abs(part.p), part.q) > 10**15)
    return power.xreplace({part: sympy.Float(part, 17) for part in large})


def tidy_text(formula: Expression, figures: int) -> str:
    """In our own formula language, multiplied out if that makes it no longer."""
    if sum(part.is_Add for part in sympy.preorder_traversal(formula)) <= _MOST_SUMS_EXPANDED:
        expanded = sympy.expand(formula, multinomial=False)
        if sympy.count_ops(expanded) <= min(sympy.count_ops(formula), _LONGEST_EXPANDED):
            formula = expanded
    formula = formula.replace(
        lambda part: part.is_Pow and part.is_number and not part.has(PI), sympy.N
    )
    formula = formula.xreplace({part: number(float(part)) for part in formula.atoms(sympy.Float)})
    return str(_Printer(figures).doprint(formula)).replace("**", "^")


class _Printer(StrPrinter):  # type: ignore[misc]  # sympy has no type annotations.
    def __init__(self, figures: int) -> None:
        super().__init__()
        self.figures = figures

    def _print(self, part: Expression, **settings: object) -> str:
        if isinstance(part, sympy.Float):
            return re.sub(r"e\+?(-?)0?", r"e\1", f"{float(part):.{self.figures}g}")
        return (isinstance(part, sympy.Basic) and _CONSTANTS.get(type(part).__name__)) or str(
            super()._print(part, **settings)
        )

    def _print_Relational(self, test: Expression) -> str:
        return f"{self._print(test.lhs)} {test.rel_op} {self._print(test.rhs)}"

    def _print_Function(self, call: Expression) -> str:
        name, arguments = _our_name(call), [self._print(part) for part in call.args]
        if name == "cot":
            return f"(1/tan({arguments[0]}))"
        if name in ("and", "or"):
            return f"({arguments[0]} {name} {arguments[1]})"
        return f"{name or call.func}({', '.join(arguments)})"

    _print_LatticeOp = _print_Function
