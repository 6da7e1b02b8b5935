"""A typed expression, read as every formula that it could mean. Nothing in it is run."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pauta.notation.symbols import GREEK
from pauta.notation.syntax import Name, Node, Number, apply
from pauta.notation.typed_answers import LONGEST_ANSWER, Unreadable, last_side
from pauta.notation.typed_numbers import plain_spellings
from pauta.notation.typed_units import read_typed_unit
from pauta.notation.unit_grammar import normalised
from pauta.notation.units import Unit

_FUNCTIONS = {name: name for name in ("sqrt", "exp", "ln", "log10", "sin", "cos", "tan", "abs")}
_FUNCTIONS |= {"raiz": "sqrt", "raíz": "sqrt", "√": "sqrt", "sen": "sin", "tg": "tan"}
_FUNCTIONS |= {
    prefix + name: f"a{name}" for prefix in ("a", "arc") for name in ("sin", "cos", "tan")
}
_FUNCTIONS |= {
    spelling: meant
    for name, meant in _FUNCTIONS.items()
    for spelling in (name.upper(), name.capitalize())
    if len(name) > 2 or name == "ln"
}
_NUMBER = re.compile(r"(\d+(?:[.,']\d+| \d{3}(?![\d.,]))*|[.,]\d+)(?:[eE]([-+]?\d{1,3})(?!\d))?")
_TIMES_TEN = re.compile(
    r"(?<=\d) ?[*xX. ] ?10 ?\^ ?(?:\(([-+]?\d{1,3})\)|([-+]?\d{1,3})(?![.,]?\d))"
)
_MOST_READINGS = 16
_DEEPEST = 25
# A token is a sign, a function's name, or the things that a number or a name could be.
_Token = str | tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class TypedExpression:
    tree: Node
    # The unit written after it, if any.
    unit: Unit | None


class _Unparsable(Exception):
    pass


def read_expression(
    text: str, names: Sequence[str], unit: Unit
) -> list[TypedExpression] | Unreadable:
    """`names` may be used in it, and `unit` is its box's."""
    side = last_side(_without_latex(normalised(text))) if len(text) <= LONGEST_ANSWER else None
    if side is None:
        return Unreadable(text.strip()[:40])
    spellings = _spellings(names)
    side = _in_usual_signs(side, is_x_a_name="x" in spellings)
    readings, stuck_at = [], side
    for body, written in _with_and_without_unit(side, unit):
        try:
            tokens = list(
                _tokens(_TIMES_TEN.sub(lambda ten: f"e{ten[1] or ten[2]}", body), spellings)
            )
            readings += [TypedExpression(tree, written) for tree in _trees(tokens)]
        except _Unparsable as error:
            stuck_at = str(error) or stuck_at
    return list(dict.fromkeys(readings))[:_MOST_READINGS] or Unreadable(stuck_at)


def _in_usual_signs(text: str, is_x_a_name: bool) -> str:
    # Nobody raises to the first power and then divides.
    text = re.sub(r"\^ ?(-?1/[234])(?![.,]?\d)", r"^(\1)", text.removesuffix("."))
    text = re.sub(r"\|([^|]+)\|", r" abs(\1)", re.sub(r"(?i)\bpi\(\)", "π", text)).strip()
    return text if is_x_a_name else text.replace(" x ", "*")


def _with_and_without_unit(text: str, unit: Unit) -> Iterator[tuple[str, Unit | None]]:
    """A final V may be a name or the volt, so both are tried."""
    for cut in re.finditer(r" |(?<=[\d)])(?=[^\W\d])|(?=\[)", text):
        for written in read_typed_unit(text[cut.end() :], unit):
            if cut.start() and written.factors and written.dimension == unit.dimension:
                yield text[: cut.start()], written
    yield text, None


def _spellings(names: Sequence[str]) -> dict[str, tuple[Node, ...]]:
    """Each way to write each name, longest first: `steel.Sut`, `Sut`, `S_ut`; `alpha`, `α`."""
    found: dict[str, list[Node]] = {}
    for name in names:
        column = name.rpartition(".")[2]
        head, _, tail = column.partition("_")
        loose = {
            column,
            head + tail,
            GREEK.get(head, head) + tail,
            f"{GREEK.get(head, head)}_{tail}",
        }
        loose.add(f"{column[0]}_{column[1:]}")
        for spelling in {normalised(each.rstrip("_")) for each in loose} - set(names):
            found.setdefault(spelling, []).append(Name(name))
        found[name] = [Name(name)]
    for spelling, meanings in list(found.items()):
        if spelling.swapcase() not in found and re.fullmatch(r"\w\d*", spelling):
            found[spelling.swapcase()] = meanings
    pi: Node = Number(math.pi, "pi")
    euler: Node = apply("exp", Number(1.0, "1"))
    for spelling in ("pi", "Pi", "PI", "π", "Π"):
        found.setdefault(spelling, [pi])
    if "e" not in names:
        found["e"] = [*found.get("e", ()), euler]
    return {each: tuple(found[each]) for each in sorted(found, key=len, reverse=True)}


def _tokens(text: str, spellings: Mapping[str, tuple[Node, ...]]) -> Iterator[_Token]:
    words = sorted([*_FUNCTIONS, *spellings], key=len, reverse=True)
    text = text.translate(str.maketrans("[]{}", "()()"))
    at = 0
    while at < len(text):
        if number := _NUMBER.match(text, at):
            texts = [
                f"{each}e{number[2]}" if number[2] else each for each in plain_spellings(number[1])
            ]
            yield tuple(Number(float(each), each) for each in texts)
            at = number.end()
        elif text[at] in " +-*/^().":
            if text[at] != " ":
                yield "*" if text[at] == "." else text[at]
            at += 1
        else:
            word = next((word for word in words if text.startswith(word, at)), "")
            # Digits belong to names: F3 is not F times 3.
            if not word or (word != "√" and text[at + len(word) : at + len(word) + 1].isdigit()):
                raise _Unparsable(_word_around(text, at))
            yield spellings.get(word) or _FUNCTIONS[word]
            at += len(word)


def _word_around(text: str, at: int) -> str:
    words = (word for word in re.finditer(r"\w+|\S", text) if word.end() > at)
    return next(words)[0]


def _trees(tokens: list[_Token]) -> Iterator[Node]:
    choices = [[token] if isinstance(token, str) else token for token in tokens]
    for chosen in itertools.islice(itertools.product(*choices), _MOST_READINGS):
        # `P/ab` is read both as P/(ab) and as (P/a)b.
        for tight in (True, False):
            parser = _Parser(list(reversed(chosen)), tight)
            tree = parser.sum()
            if parser.tokens:
                raise _Unparsable
            yield tree


@dataclass
class _Parser:
    tokens: list[str | Node]
    tight: bool
    depth: int = 0
    after_number: bool = False

    def take(self, *signs: str) -> str:
        next_one = self.tokens[-1] if self.tokens else None
        return str(self.tokens.pop()) if next_one in signs else ""

    def starts_a_factor(self) -> bool:
        token = self.tokens[-1] if self.tokens else ")"
        if isinstance(token, Number):
            return token.text == "pi" or not self.after_number  # 12 15 is two answers.
        return token not in ("+", "-", "*", "/", "^", ")")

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

    def run(self) -> Node:
        tree = self.signed()
        while self.tight and self.starts_a_factor():
            tree = apply("*", tree, self.signed())
        return tree

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise _Unparsable
        if sign := self.take("+", "-"):
            tree = self.signed() if sign == "+" else apply("neg", self.signed())
        else:
            tree = self.atom()
            tree = apply("^", tree, self.signed()) if self.take("^") else tree
        self.depth -= 1
        return tree

    def atom(self) -> Node:
        token = self.tokens.pop() if self.tokens else ""
        self.after_number = isinstance(token, Number)
        if not isinstance(token, str):
            return token
        if token == "(":
            tree = self.sum()
            if self.take(")"):
                return tree
        elif token in _FUNCTIONS:
            return apply(token, self.atom() if self.tokens[-1:] == ["("] else self.run())
        raise _Unparsable


def _without_latex(text: str) -> str:
    text = re.sub(r"\\(?:left|right|[,;! ])|\$", " ", text.replace("{,}", ","))
    text = re.sub(r"\\(?:text|mathrm)\s*\{([^{}]*)\}", r" \1", text)
    text = re.sub(r"_\{(\w+)\}", r"_\1", re.sub(r"\\(?:cdot|times)", "*", text))
    while (start := re.search(r"\\[dt]?frac\s*(?=\{)", text)) and (
        top := _group_end(text, start.end())
    ):
        bottom = _group_end(text, top)
        if not bottom:
            break
        text = (
            f"{text[: start.start()]}({text[start.end() : top]}/{text[top:bottom]}){text[bottom:]}"
        )
    text = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", text)
    return " ".join(text.replace("\\", " ").split())


def _group_end(text: str, start: int) -> int:
    depth = 0
    for at in range(start, len(text)):
        depth += (text[at] == "{") - (text[at] == "}")
        if text[at] == "}" and not depth:
            return at + 1
    return 0
