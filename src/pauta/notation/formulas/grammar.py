"""The grammar of an author's formula. Parsing builds a tree and runs nothing."""

import functools
import math
import re
from dataclasses import replace

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from pauta.editions import edition
from pauta.errors import write_this
from pauta.language import Message
from pauta.notation import NotationError
from pauta.notation.formulas.missing import missing_notation
from pauta.notation.formulas.parser_cache import cached_parser
from pauta.notation.formulas.syntax import (
    DEEPEST_FORMULA,
    Apply,
    Name,
    Node,
    Number,
    Quoted,
    apply,
    check_size,
)
from pauta.notation.numbers import read_number
from pauta.notation.units.grammar import parse_unit
from pauta.translation import tr

LONGEST_FORMULA = 2000
CONSTANTS = {"pi": math.pi, "inf": math.inf}
KEYWORDS = ("and", "or", "not")

_GRAMMAR = r"""
?start: either
?either: both | either OR both -> binary
?both: negation | both AND negation -> binary
?negation: comparison | NOT negation -> negated
?comparison: sum (COMPARISON sum)*
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | (PLUS | MINUS) signed -> sign
?power: atom | atom CARET signed -> binary
?atom: NUMBER UNIT? -> number
     | UNIT -> unit
     | QUOTED -> quoted
     | NAME -> name
     | NAME "(" either ("," either)* ")" -> call
     | "(" either ")" -> brackets
OR.2: /or\b/
AND.2: /and\b/
NOT.2: /not\b/
COMPARISON: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
CARET: "^"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
UNIT: /\[[^\[\]]*\]/
QUOTED: /"[^"]*"|'[^']*'/
NAME: /[^\W\d]\w*(\.[^\W\d]\w*)?/
%ignore /\s+/
"""
_SPELLINGS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
    | {"“": '"', "”": '"'}
)
_RAISED = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?![0-9.])")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
# Each habit that breaks a formula: what it looks like, its cure, and what to call it.
_HABITS = (
    (r"(?<=\d),(?=\d)", ".", Message("a number in a formula takes a decimal point")),
    (r"=([<>])", r"\1=", Message("the equals sign comes second")),
    (r"(?<=[\w)\]]) x (?=[\w(])", " * ", Message("a product is written with *")),
    (
        r"^\s*[\w.]*\s*=(?!=)\s*(?=.*[-+*/^( ])",
        "",
        Message("a formula is only the right-hand side"),
    ),
    (r"(?<![<>=!])=(?!=)", "==", Message("a comparison takes two equals signs")),
    (r"\{\{\s*|\s*\}\}", "", Message("names in a formula take no braces")),
    (r"(?<=\d)\s*%", " [%]", Message("a unit goes in square brackets")),
    (
        r"(?<![\w.])([\d.]+)\s+([kcm]?m(?:/s\b(?:\^2)?)?|k?N|[kMG]?Pa|kg|s|deg[CF]?|rad|rpm|k?Hz"
        r"|min(?!\s*\()|[kM][WJ]|k?ohm|kV|mA|bar|[pk]si|lbf|kip|ft|in)\b",
        r"\1 [\2]",
        Message("units go in brackets"),
    ),
    (r"([^\W\d]\w*|\))\s*(?=\[)", r"\1 * ", Message("only a number can stand before a unit")),
    (
        r"((?<![\w.])[\d.]+(?![\d.]|[eE][-+]?\d)|[)\]])\s*(?!and\b|or\b)(?=[^\W\d]|\()"
        r"|(\b(?!(?:and|or|not)\b)\w+|\))\s+(?!and\b|or\b)(?=\w)",
        r"\1\2 * ",
        Message("a product needs its *"),
    ),
)


@v_args(inline=True)
class _ToSyntax(Transformer[Token, Node]):
    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        return apply(str(operator), left, right)

    def negated(self, _keyword: Token, condition: Node) -> Node:
        return apply("not", condition)

    def comparison(self, *chain: Node) -> Node:
        links = [
            apply(str(chain[at]), chain[at - 1], chain[at + 1]) for at in range(1, len(chain), 2)
        ]
        return functools.reduce(lambda left, right: apply("and", left, right), links)

    def sign(self, sign: Token, operand: Node) -> Node:
        if sign == "+":
            return operand
        if isinstance(operand, Number) and operand.unit.offset:  # -5 °C is not -(278.15 K).
            return replace(operand, value=-operand.value, text=f"-{operand.text}")
        return apply("neg", operand)

    def number(self, digits: Token, unit: Token | None = None) -> Node:
        return Number(read_number(digits), str(digits), parse_unit(unit[1:-1] if unit else ""))

    def unit(self, unit: Token) -> Node:
        return Number(1.0, "", parse_unit(unit[1:-1]).as_difference())

    def quoted(self, text: Token) -> Node:
        return Quoted(text[1:-1])

    def name(self, name: Token) -> Node:
        return Number(CONSTANTS[name], str(name)) if name in CONSTANTS else Name(str(name))

    def call(self, function: Token, *arguments: Node) -> Node:
        return Apply(str(function), arguments)

    def brackets(self, inner: Node) -> Node:
        return apply("()", inner)


@functools.cache
def _parser() -> Lark:
    return cached_parser(_GRAMMAR, _ToSyntax())


def parse_formula(text: str) -> Node:
    return _parse_formula(text, edition())


@functools.lru_cache(maxsize=2048)
def _parse_formula(text: str, _edition: int) -> Node:
    """The edition decides what the units in it mean."""
    if len(text) > LONGEST_FORMULA:
        cause = tr(
            "the formula is over {most} characters long.",
            most=LONGEST_FORMULA,
        )
        raise NotationError(cause, tr("Split it into steps."))
    text = _RAISED.sub(lambda power: f"^{power[0].translate(_LOWERED)}", text)
    text = text.translate(_SPELLINGS).replace("**", "^").strip()
    try:
        tree = _parse(text)
    except UnexpectedInput as error:
        raise missing_notation(text) or _explained(text, error) from None
    except NotationError as error:
        raise missing_notation(text) or error from None
    check_size(tree, DEEPEST_FORMULA)
    return tree


def _parse(text: str) -> Node:
    tree: Node = _parser().parse(text)  # type: ignore[assignment]  # Lark returns the transform.
    return tree


def _explained(text: str, error: UnexpectedInput) -> NotationError:
    for opening, closing in ("()", "[]"):
        if text.count(opening) != text.count(closing):
            missing = closing if text.count(opening) > text.count(closing) else opening
            return NotationError(
                tr("the brackets in '{text}' do not match.", text=text),
                tr("Add a '{missing}'.", missing=missing),
            )
    cured, causes = text, []
    for habit, cure, cause in _HABITS:
        cured, count = re.subn(habit, cure, cured)
        causes += [cause.tr()] if count else []
        try:
            _parse(cured)
        except (UnexpectedInput, NotationError):
            continue
        return NotationError(
            tr("'{text}' cannot be read: {cause}.", text=text, cause=causes[0]), write_this(cured)
        )
    at_end = getattr(getattr(error, "token", None), "type", "") == "$END"
    if at_end:
        reason = tr("the formula '{text}' cannot be read: it ends too soon.", text=text)
    else:
        rest = text[error.pos_in_stream :][:20]
        reason = tr(
            "the formula '{text}' cannot be read: it fails at '{rest}'.", text=text, rest=rest
        )
    fix = tr("A formula has names, numbers, + - * / ^, round brackets and units like 2 [mm].")
    return NotationError(reason, fix)
