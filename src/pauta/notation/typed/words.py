"""A typed expression cut into words, each with everything that it could mean."""

import itertools
import math
import re
from collections.abc import Mapping, Sequence

from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Name, Number
from pauta.notation.typed.grammar import DERIVED, EULER, Token, Unparsable
from pauta.notation.typed.numbers import plain_spellings
from pauta.notation.typesetting.maths import COMBINING
from pauta.notation.typesetting.symbols import GREEK
from pauta.notation.units.grammar import normalised

# One meaning may take several tokens: `Fa` is the name F_a, or F times a.
Meanings = list[tuple[Token, ...]]
Vocabulary = Mapping[str, Meanings]

_TEN_TO_THE = r"10 ?\^ ?(?P<ten>\([-+]?\d{1,3}\)|[-+]?\d{1,3}(?![.,]?\d))(?! ?\^)"
_POWER_ALONE = re.compile(_TEN_TO_THE)
_NUMBER = re.compile(
    r"(?P<digits>\d+(?:(?!\.10 ?\^)[.,']\d+| \d{3}(?![\d.,]))*|(?<![\w)])[.,]\d+)"
    rf"(?:[eE](?P<e>[-+]?\d{{1,3}})(?!\d)| ?[*xX. ] ?{_TEN_TO_THE})?"
)
_BEFORE_AN_EXPONENT = re.compile(r"\^[-+ ]*$")
_SIGNS = {sign: sign for sign in "+-*/^()"} | {".": "*", "[": "(", "{": "(", "]": ")", "}": ")"}
_OTHER_SPELLINGS = {"atan": ["arctg"], "csc": ["cosec"], "cot": ["cotg", "ctg"]}
_ACCENTED = re.compile(r"([^_]+?)_?(d?dot|bar|hat|tilde)(?:_(.+))?")
_DECIMAL_COMMA = re.compile(r"(?:\d|(?<![\w)])),\d")


def vocabularies_for(text: str, names: Sequence[str]) -> list[Vocabulary]:
    """Each way to write each name, constant and function, the longest first.

    `max` may be m·a·x, so a text with such a function is read without it, and then with it.
    """
    found = _spelt_names(names)
    for spelling, meanings in list(found.items()):
        if re.fullmatch(r"\w\d*", spelling):
            found.setdefault(spelling.swapcase(), meanings)
    for spelling in ("pi", "Pi", "PI", "π", "Π"):
        found.setdefault(spelling, [(Number(math.pi, "pi"),)])
    if "e" not in names:
        found["e"] = [*found.get("e", ()), (EULER,)]
    # A problem's own names win over any function's.
    plain = _spelt_functions(reserved=True) | found
    others: dict[str, Meanings] = {
        cased: [(name,)]
        for name in (*DERIVED, "atan")
        for word in (name, *_OTHER_SPELLINGS.get(name, ()))
        for cased in (word, word.capitalize())
    }
    others |= _spelt_functions(reserved=False)
    # Beside decimal commas, only a semicolon surely separates arguments.
    marks = ";" if _DECIMAL_COMMA.search(text) else ";,"
    separators: dict[str, Meanings] = {mark: [(",",)] for mark in marks}
    vocabularies = [plain, others | separators | plain][: 1 + any(word in text for word in others)]
    return [
        {word: words[word] for word in sorted(words, key=len, reverse=True) if word}
        for words in vocabularies
    ]


def _spelt_functions(reserved: bool) -> dict[str, Meanings]:
    return {
        cased: [(function.name,)]
        for function in FUNCTIONS.values()
        if function.reserved == reserved
        for word in function.spellings
        for cased in (word, word.upper(), word.capitalize())
        if cased == word or len(word) > 2 or word == function.name  # Tg is T times g.
    }


def _spelt_names(names: Sequence[str]) -> dict[str, Meanings]:
    found: dict[str, Meanings] = {}
    for name in names:
        for spelling in _loose_spellings(name):
            found.setdefault(spelling, []).append((Name(name),))
    for first, second in itertools.permutations(names, 2):
        if first + second in found:
            found[first + second].append((Name(first), Name(second)))
    return found | {name: [(Name(name),)] for name in names}


def _loose_spellings(name: str) -> set[str]:
    """`Sut` and `S_ut` for `steel.Sut`; `α` for `alpha`; `ṁ` for `m_dot`."""
    column = name.rpartition(".")[2]
    head, _, tail = column.partition("_")
    letter = GREEK.get(head, head)
    spellings = [column, head + tail, letter + tail, f"{letter}_{tail}"]
    spellings.append(f"{column[0]}_{column[1:]}")
    if accented := _ACCENTED.fullmatch(column):
        base, accent, index = accented.groups("")
        marked = GREEK.get(base, base) + COMBINING[accent]
        spellings += marked + index, f"{marked}_{index}", f"{base}_{accent}_{index}"
    return {normalised(spelling.rstrip("_")) for spelling in spellings}


def with_roots_bracketed(text: str) -> str:
    """x^1/2 as x^(1/2), since nobody raises to the first power and then divides."""
    return re.sub(r"\^ ?(-?1/[234])(?![.,]?\d)", r"^(\1)", text)


def words_in(text: str, vocabulary: Vocabulary) -> list[Meanings]:
    words: list[Meanings] = []
    at = 0
    while at < len(text):
        if text[at] == " ":
            at += 1
        elif power := _POWER_ALONE.match(text, at):
            words.append([(_number("1", power["ten"]),)])
            at = power.end()
        elif number := _NUMBER.match(text, at):
            words.append(_number_meanings(number, words[-1][0][-1] if words else ""))
            at = number.end()
        elif text[at] in _SIGNS:
            words.append([(_SIGNS[text[at]],)])
            at += 1
        else:
            word = _known_word(text, at, vocabulary)
            words.append(vocabulary[word])
            at += len(word)
    return words


def _number_meanings(number: re.Match[str], before: Token) -> Meanings:
    spellings = plain_spellings(number["digits"], is_mantissa=bool(number["e"]))
    if not spellings:
        raise Unparsable(number[0])
    power = number["e"] or number["ten"]
    whole: Meanings = [(_number(digits, power),) for digits in spellings]
    if not number["ten"]:
        return whole
    apart: Meanings = [(_number(digits), "*", _number("1", power)) for digits in spellings]
    # The 3 of h^3*10^6 is an exponent. F/2*10^3 may divide by 2 or by 2000.
    if _BEFORE_AN_EXPONENT.search(number.string, 0, number.start()):
        return apart
    return whole + apart if before in ("/", *FUNCTIONS) else whole


def _number(digits: str, power: str | None = None) -> Number:
    text = f"{digits}e{power.strip('()')}" if power else digits
    return Number(float(text), text)


def _known_word(text: str, at: int, vocabulary: Vocabulary) -> str:
    word = next((word for word in vocabulary if text.startswith(word, at)), "")
    # Digits belong to names: F3 is not F times 3.
    is_name = bool(word) and not isinstance(vocabulary[word][0][0], str)
    if word and not (is_name and text[at + len(word) :][:1].isdigit()):
        return word
    raise Unparsable(next(part[0] for part in re.finditer(r"\w+|\S", text) if part.end() > at))
