"""The grammar of a typed expression, in which a product needs no sign."""

import math
from collections.abc import Sequence

from pauta.notation.formulas.syntax import TRIGONOMETRIC, Node, Number, apply

# A sign, a function's name, or a number or a name.
Token = str | Node
EULER = apply("exp", Number(1.0, "1"))
FUNCTIONS = (*TRIGONOMETRIC, "asin", "acos", "atan", "sqrt", "exp", "ln", "log10", "abs")
_DEEPEST = 25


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
        return token not in ("", "+", "-", "*", "/", "^", ")")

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

    def run(self, until: Sequence[str] = ()) -> Node:
        tree = self.signed()
        while self.tight and self.starts_a_factor() and self.peek() not in until:
            tree = apply("*", tree, self.signed())
        return tree

    def argument(self) -> Node:
        """One without brackets ends at the next function, as in `sin 2a cos b`."""
        return self.atom() if self.peek() == "(" else self.run(until=FUNCTIONS)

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
        return apply("^", base, self.run(until=FUNCTIONS) if may_run_on else self.signed())

    def atom(self) -> Node:
        token = self.tokens.pop() if self.tokens else ""
        self.after_number = isinstance(token, Number)
        if not isinstance(token, str):
            return token
        if token in FUNCTIONS:
            return self.call(token)
        if token == "(":
            tree = self.sum()
            if self.take(")"):
                return tree
        raise Unparsable

    def call(self, function: str) -> Node:
        argument = self.argument()
        # cos 30 is surely in degrees, and would be worked in radians.
        angle = argument.value if isinstance(argument, Number) else 0
        if function in TRIGONOMETRIC and angle > math.tau:
            raise Unparsable
        return apply(function, argument)
