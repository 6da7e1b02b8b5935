"""Derivatives, integrals and linear systems in closed form, by sympy: import this where needed.

Each function gives None when sympy finds nothing in the effort allowed, or nothing that our
formulas can say.
"""

import functools
import sys
from collections.abc import Callable, Collection, Sequence
from typing import TypeVar

import sympy

from pauta.notation.formulas.algebra import Expression, applied
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, Name, Node, Number, apply, names_in, unbracketed
from pauta.notation.units.unit import ONE

# Python calls, not seconds, so that a slow computer finds what a fast one does. About two seconds.
_EFFORT = 2_500_000
_ARITHMETIC = ("+", "-", "*", "/", "^", "neg")
_Found = TypeVar("_Found")


class _GivenUp(BaseException):
    """Not an Exception, which sympy would catch in order to try something else."""


def _within_effort(work: Callable[[], _Found]) -> _Found | None:
    left, before = _EFFORT, sys.getprofile()

    def count(*_: object) -> None:
        nonlocal left
        left -= 1
        if left < 0:
            raise _GivenUp

    sys.setprofile(count)
    try:
        return work()
    except (_GivenUp, Exception):  # sympy fails in many ways, and numbers can then be used.
        return None
    finally:
        sys.setprofile(before)


class _Translator:
    """To sympy and back. A part that is free of the variables goes there as one symbol."""

    def __init__(self, variables: Collection[str]) -> None:
        self.variables = set(variables)
        self.symbols: dict[Node, Expression] = {}

    def symbol(self, node: Node) -> Expression:
        # sympy sorts factors by name: in the author's order, and the variables last.
        letter = "x" if isinstance(node, Name) and node.name in self.variables else "s"
        name = f"{letter}{len(self.symbols):03}"
        return self.symbols.setdefault(node, sympy.Symbol(name, real=True))

    def to_sympy(self, node: Node) -> Expression:
        node = unbracketed(node)
        if isinstance(node, Number) and node.unit == ONE and node.text != "inf":
            return sympy.pi if node.text == "pi" else sympy.Rational(repr(node.value))
        if isinstance(node, Number) and (node.text == "inf" or node.unit.to_si(node.value) == 0):
            return sympy.oo if node.value else sympy.Integer(0)
        if not isinstance(node, Apply):
            return self.symbol(node)
        if node.operator in ("log10", "log2"):
            return sympy.log(self.to_sympy(node.arguments[0])) / sympy.log(int(node.operator[3:]))
        if node.operator in _ARITHMETIC or (
            node.operator in FUNCTIONS and FUNCTIONS[node.operator].sympy
        ):
            return applied(node.operator, [self.to_sympy(part) for part in node.arguments])
        if self.variables.isdisjoint(names_in(node)):
            return self.symbol(node)
        raise _GivenUp

    def to_tree(self, part: Expression) -> Node:
        if part.is_Symbol:
            return next(node for node, symbol in self.symbols.items() if symbol == part)
        if part.could_extract_minus_sign() and not part.is_Add:
            return apply("neg", self.to_tree(-part))
        if part.is_Integer or part is sympy.pi:
            return Number(float(part), str(part))
        if part.is_Add:
            first, *terms = sorted(
                part.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign()
            )
            tree = self.to_tree(first)
            for term in terms:
                is_taken = term.could_extract_minus_sign()
                tree = apply(
                    "-" if is_taken else "+", tree, self.to_tree(-term if is_taken else term)
                )
            return tree
        if isinstance(part, sympy.exp) or part is sympy.E:
            return apply("exp", self.to_tree(part.args[0] if part.args else sympy.Integer(1)))
        # A falling exponential stays above the line.
        others, exponential = part.as_independent(sympy.exp, as_Add=False)
        top, bottom = sympy.fraction(others, exact=False)
        if bottom != 1:
            return apply("/", self.to_tree(top * exponential), self.to_tree(bottom))
        if part.is_Mul:
            factors = map(self.to_tree, part.as_ordered_factors())
            return functools.reduce(functools.partial(apply, "*"), factors)
        if part.is_Pow:
            base = self.to_tree(part.base)
            return (
                apply("sqrt", base)
                if part.exp == sympy.S.Half
                else apply("^", base, self.to_tree(part.exp))
            )
        name = next(
            name for name, function in FUNCTIONS.items() if function.sympy == part.func.__name__
        )
        return Apply(name, tuple(map(self.to_tree, part.args)))


def _tidy(formula: Expression) -> Expression:
    return min((sympy.factor(formula), sympy.expand(formula), formula), key=sympy.count_ops)


@functools.lru_cache(maxsize=256)
def derivative_of(body: Node, variable: str) -> Node | None:
    body = unbracketed(body)
    if isinstance(body, Apply) and body.operator == "if":
        condition, *branches = body.arguments
        first, second = (derivative_of(branch, variable) for branch in branches)
        return apply("if", condition, first, second) if first and second else None
    names = _Translator([variable])
    return _within_effort(
        lambda: names.to_tree(_tidy(sympy.diff(names.to_sympy(body), names.symbol(Name(variable)))))
    )


@functools.lru_cache(maxsize=256)
def integral_of(body: Node, variable: str, low: Node, high: Node) -> Node | None:
    names = _Translator([variable])

    def work() -> Node:
        function, x = names.to_sympy(body), names.symbol(Name(variable))
        primitive = sympy.integrate(function, x, conds="none", heurisch=False, meijerg=False)
        start, end = (primitive.subs(x, names.to_sympy(limit)) for limit in (low, high))
        # ln b − ln a is ln(b/a), which has a value for lengths, and for two negatives.
        return names.to_tree(_tidy(sympy.logcombine(end - start, force=True)))

    return _within_effort(work)


def linear_solution_of(differences: Sequence[Node], variables: Sequence[str]) -> list[Node] | None:
    names = _Translator(variables)

    def work() -> list[Node]:
        equations = [names.to_sympy(difference) for difference in differences]
        symbols = [names.symbol(Name(variable)) for variable in variables]
        (solution,) = sympy.linsolve(equations, symbols)
        if solution.has(*symbols):
            raise _GivenUp
        return [names.to_tree(_tidy(value)) for value in solution]

    return _within_effort(work)
