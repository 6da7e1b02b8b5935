"""The grammar of a typed expression, in which a product needs no sign."""

import math
from collections.abc import Callable, Container, Sequence

from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Node, Number, apply

# A sign, a function's name, or a number or a name.
Token = str | Node
EULER = apply("exp", Number(1.0, "1"))
_DEEPEST = 25
_ONE = Number(1.0, "1")


# Functions that a student may type though a formula has no need of them.
DERIVED: dict[str, Callable[[Node], Node]] = {
    "sec": lambda angle: apply("/", _ONE, apply("cos", angle)),
    "csc": lambda angle: apply("/", _ONE, apply("sin", angle)),
    "cot": lambda angle: apply("/", apply("cos", angle), apply("sin", angle)),
}


class Unparsable(Exception):
    """Its text is the word at fault, if there is one."""


def trees_of(tokens: Sequence[Token]) -> list[Node]:
    """`P/ab` is read both as P/(ab) and as (P/a)b."""
    return [_Parser(tokens, tight).whole() for tight in (True, False)]


class _Parser:
    def __init__(self, tokens: Sequence[Token], tight: bool) -> None:
        self.tokens = list(reversed(tokens))
        # Whether factors with no sign between them are multiplied first.
        self.tight = tight
        self.functions = {*FUNCTIONS, *DERIVED}
        self.depth = 0
        self.after_number = False

    def whole(self) -> Node:
        tree = self.sum()
        if self.tokens:
            raise Unparsable
        return tree

    def peek(self) -> Token:
        return self.tokens[-1] if self.tokens else ""

    def take(self, *signs: str) -> str:
        return str(self.tokens.pop()) if self.peek() in signs else ""

    def starts_a_factor(self) -> bool:
        token = self.peek()
        if isinstance(token, Number):
            return token.text == "pi" or not self.after_number  # 12 15 is two answers.
        return token not in ("", "+", "-", "*", "/", "^", ")", ",")

    def sum(self) -> Node:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = apply(sign, tree, self.product())
        return tree

    def product(self) -> Node:
        tree = self.run()
        while sign := self.take("*", "/") or ("*" if self.starts_a_factor() else ""):
            tree = apply(sign, tree, self.run())
        return tree

    def run(self, until: Container[Token] = ()) -> Node:
        tree = self.signed()
        while self.tight and self.starts_a_factor() and self.peek() not in until:
            tree = apply("*", tree, self.signed())
        return tree

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise Unparsable
        if sign := self.take("+", "-"):
            tree = self.signed() if sign == "+" else apply("neg", self.signed())
        else:
            tree = self.power()
        self.depth -= 1
        return tree

    def power(self) -> Node:
        base = self.atom()
        if not self.take("^"):
            return base
        # In e^-kt the exponent may run on. In L^2q it does not.
        may_run_on = base == EULER and self.peek() != "("
        return apply("^", base, self.run(until=self.functions) if may_run_on else self.signed())

    def atom(self) -> Node:
        token = self.tokens.pop() if self.tokens else ""
        self.after_number = isinstance(token, Number)
        if not isinstance(token, str):
            return token
        if token in self.functions:
            return self.raised_call(token)
        if token == "(" and len(trees := self.listed()) == 1:
            return trees[0]
        raise Unparsable

    def raised_call(self, name: str) -> Node:
        """sin^2 x is the square of the sine, but sin^-1 x is the arcsine."""
        if not self.take("^"):
            return self.call(name)
        power = self.signed()
        if power == apply("neg", _ONE) and f"a{name}" in FUNCTIONS:
            return self.call(f"a{name}")
        if not isinstance(power, Number):
            raise Unparsable
        self.after_number = False
        return apply("^", self.call(name), power)

    def call(self, name: str) -> Node:
        # An argument without brackets ends at the next function, as in `sin 2a cos b`.
        arguments = self.listed() if self.take("(") else [self.run(until=self.functions)]
        function = FUNCTIONS.get(name)
        if not (function.accepts(len(arguments)) if function else len(arguments) == 1):
            raise Unparsable
        # cos 30 is surely in degrees, and would be worked in radians.
        angle = arguments[0].value if isinstance(arguments[0], Number) else 0
        if (not function or function.takes == "angle") and angle > math.tau:
            raise Unparsable
        return apply(name, *arguments) if function else DERIVED[name](arguments[0])

    def listed(self) -> list[Node]:
        """What stands between commas, up to a closing bracket."""
        trees = [self.sum()]
        while self.take(","):
            trees.append(self.sum())
        if not self.take(")"):
            raise Unparsable
        return trees
