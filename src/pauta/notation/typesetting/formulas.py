"""Typesetting a formula in the order that its author wrote it, with symbols or with numbers."""

import functools
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from pauta.language import LANGUAGES, Language, Message
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, Name, Node, Number, Quoted, unbracketed
from pauta.notation.numbers import grouped, localised
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.latex import function_name, read_maths
from pauta.notation.typesetting.quantities import MINUS, times_ten_to, unit_maths, with_unit

SIGNS = {"+": "+", "-": "−", "<": "<", ">": ">", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
WORDS = {"and": Message("and"), "or": Message("or"), "not": Message("not")}
_OTHERWISE = Message("otherwise")
_STRENGTHS = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "neg": 6, "*": 7, "/": 7, "^": 9}
_STRENGTHS |= dict.fromkeys(("<", ">", "<=", ">=", "==", "!="), 4)
_SUM, _PRODUCT, _POWER, _TIGHTEST = 5, 7, 9, 10
_SPACE = m.Gap(0.6)


def continues(first: Node, second: Node) -> bool:
    """Whether two comparisons read as one range, as `a <= x` and `x < b` do."""
    while isinstance(first, Apply) and first.operator == "and":
        first = first.arguments[1]
    return (
        isinstance(first, Apply)
        and isinstance(second, Apply)
        and first.operator[0] == second.operator[0]
        and first.operator[0] in "<>"
        and first.arguments[1] == second.arguments[0]
    )


@dataclass(frozen=True)
class Typesetter:
    language: Language
    # What stands for each name: its symbol, or its value.
    name: Callable[[str], m.Maths]
    # With values for names, every product needs its sign.
    numeric: bool = False
    # Fractions on one line, as in an exponent.
    inline: bool = False

    def maths(self, node: Node) -> m.Maths:
        match node := unbracketed(node):
            case Name(name):
                return _without_brackets(self.name(name))
            case Quoted(text):
                return (m.Upright(text),)
            case Number():
                return self._number(node)
        return self._applied(node)

    def _applied(self, node: Apply) -> m.Maths:
        operator, first, last = node.operator, node.arguments[0], node.arguments[-1]
        strength = _STRENGTHS.get(operator, _TIGHTEST)
        if operator in SIGNS:
            right = self._after_sign(last, strength + 1) if strength == _SUM else self.maths(last)
            return (*self._operand(first, strength), m.Sign(SIGNS[operator]), *right)
        if operator == "and" and continues(first, last):
            assert isinstance(last, Apply)
            return (
                *self.maths(first),
                m.Sign(SIGNS[last.operator]),
                *self.maths(last.arguments[1]),
            )
        if operator in WORDS:
            word = (m.Upright(WORDS[operator](self.language)), _SPACE)
            left = () if operator == "not" else (*self._operand(first, strength), _SPACE)
            return left + word + self._operand(last, strength)
        match operator:
            case "neg":
                return (MINUS, *self._after_sign(first, _PRODUCT))
            case "*":
                return self._product(first, last)
            case "/" if self.inline:
                is_call = isinstance(last, Apply) and last.operator.isalnum()
                divisor = self.maths(last) if is_call else self._base(last)
                is_quantity = self.numeric and isinstance(first, Name)
                dividend = self._base(first) if is_quantity else self._operand(first, _PRODUCT)
                return (*dividend, m.Sign("/"), *divisor)
            case "/":
                return (m.Stacked(self.maths(first), self.maths(last)),)
            case "^":
                return _raised(self._base(first), replace(self, inline=True).maths(last), first)
            case "if":
                test, when_true, when_false = map(self.maths, node.arguments)
                otherwise = (m.Upright(_OTHERWISE(self.language)),)
                cases = m.Matrix(((when_true, test), (when_false, otherwise)), "ll")
                return (m.Fenced("{", (cases,), ""),)
        return self._call(node)

    def _call(self, node: Apply) -> m.Maths:
        function, arguments = FUNCTIONS.get(node.operator), list(map(self.maths, node.arguments))
        printed = (function and function.printed) or node.operator
        if node.operator == "next_size" and self.inline and len(arguments) > 6:
            # A table's sizes would run off the line.
            arguments[3:-1] = [(m.Sign("…"),)]
        elif node.operator == "integrate":
            printed, arguments[0] = (
                r"\int_{#3}^{#4} #1\,\mathrm{d}#2",
                self._operand(node.arguments[0], _PRODUCT),
            )
        elif node.operator == "diff" and isinstance(unbracketed(node.arguments[0]), Name):
            printed = r"\frac{\mathrm{d}#1}{\mathrm{d}#2}"
        elif node.operator == "diff":
            printed = r"\frac{\mathrm{d}}{\mathrm{d}#2}\left(#1\right)"
        if "#" in printed:
            return m.mapped(
                _pattern(printed, self.language),
                lambda atom: arguments[atom.index - 1] if isinstance(atom, m.Slot) else (atom,),
            )
        # A prime only tells an author's function or table from another of its name.
        name = function_name(printed.rstrip("′"), self.language)
        return (name, *bracketed(self.listed(arguments)))

    def listed(self, values: Iterable[m.Maths]) -> m.Maths:
        separator = (m.Sign(LANGUAGES[self.language].separator), m.THIN)
        return functools.reduce(lambda left, right: left + separator + right, values)

    def _number(self, number: Number) -> m.Maths:
        if not number.text:
            return unit_maths(number.unit, self.language) or (m.Digits("1"),)
        if number.text in ("pi", "inf"):
            return (m.Letter("π") if number.text == "pi" else m.Sign("∞"),)
        digits, _, power = number.text.lower().lstrip("-").partition("e")
        maths: m.Maths = (MINUS,) if number.value < 0 else ()
        maths += (
            m.Digits(localised(grouped(digits), self.language)),
            *times_ten_to(int(power or 0)),
        )
        return with_unit(maths, number.unit, self.language)

    def _product(self, first: Node, last: Node) -> m.Maths:
        left, right = self._operand(first, _PRODUCT - 1), self._after_sign(last, _PRODUCT)
        if self.inline and _ends_in_a_divisor(first):  # a/b c would read as a/(b c).
            left = bracketed(left)
        # A unit put back on a pure number.
        if isinstance(last, Number) and not last.text and last.unit.factors:
            return (*left, m.Gap(0.25), *right)
        leading = (
            right[0].base[0] if isinstance(right[0], m.SubSuper) and right[0].base else right[0]
        )
        is_word = isinstance(leading, m.Upright) and not leading.function
        needs_sign = (
            isinstance(leading, m.Digits)
            or is_word
            or isinstance(left[-1], m.Upright)
            or (isinstance(left[-1], m.Digits) and isinstance(leading, m.Stacked))
        )
        return (*left, m.Sign("×") if self.numeric or needs_sign else m.THIN, *right)

    def _operand(self, node: Node, strength: int) -> m.Maths:
        """Bracketed if it binds more loosely than its place needs."""
        inner = unbracketed(node)
        if isinstance(inner, Name):
            maths = self.name(inner.name)
            is_product = self.numeric and strength > _SUM and m.Sign("×") in maths
            return bracketed(maths) if is_product else maths
        own = _STRENGTHS.get(inner.operator, _TIGHTEST) if isinstance(inner, Apply) else _TIGHTEST
        return bracketed(self.maths(inner)) if own < strength else self.maths(inner)

    def _after_sign(self, node: Node, strength: int) -> m.Maths:
        maths = self._operand(node, strength)
        return bracketed(maths) if maths[0] == MINUS else maths

    def _base(self, node: Node) -> m.Maths:
        """What is raised to a power, or follows a slash, must read as one thing."""
        maths = self._operand(node, _POWER + 1)
        inner = unbracketed(node)
        is_symbol = isinstance(inner, Name) and not self.numeric
        is_unit = isinstance(inner, Number) and not inner.text
        whole = len(maths) == 1 and not (is_unit and isinstance(maths[0], m.SubSuper))
        return maths if whole or is_symbol else bracketed(maths)


def _ends_in_a_divisor(node: Node) -> bool:
    while isinstance(node, Apply) and node.operator in ("()", "*", "neg"):
        node = node.arguments[-1]
    return isinstance(node, Apply) and node.operator == "/"


@functools.cache
def _pattern(latex: str, language: Language) -> m.Maths:
    return read_maths(re.sub(r"#(\d)", "\ue000\\1\ue001", latex), language)


def bracketed(maths: m.Maths) -> m.Maths:
    return (m.Fenced("(", maths, ")"),)


def _without_brackets(maths: m.Maths) -> m.Maths:
    """A bracketed symbol such as (r/mm) needs none when it stands alone."""
    match maths:
        case (m.Fenced("(", body, ")"),):
            return body
    return maths


def _raised(base: m.Maths, exponent: m.Maths, node: Node) -> m.Maths:
    *rest, last = base
    if isinstance(last, m.SubSuper) and not last.above and isinstance(unbracketed(node), Name):
        return (*rest, replace(last, above=exponent))
    if isinstance(last, m.SubSuper | m.Root):
        return (m.SubSuper(bracketed(base), above=exponent),)
    return (*rest, m.SubSuper((last,), above=exponent))
