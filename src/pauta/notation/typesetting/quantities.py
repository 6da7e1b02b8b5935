"""Typesetting one thing: a number, a unit, a quantity, or the symbol that a name suggests."""

import functools
import math
import re
import string
from decimal import ROUND_HALF_UP
from fractions import Fraction

from pauta.language import LANGUAGES, Language
from pauta.notation.numbers import digits_and_power
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.symbols import GREEK
from pauta.notation.units.unit import Unit

MINUS = m.Sign("−", tight=True)
_DOT = m.Sign("⋅", tight=True)
# Engineers write these two in their curly forms.
_LETTERS = GREEK | {"epsilon": "ε", "phi": "φ"}
_WHOLE_SYMBOLS = ("Re", "Nu", "Pr", "Gr", "Ra", "Bi", "Fo", "Ma", "Vol", "Len", "Eff", "Dia", "Rad")
_ACCENTS = ("dot", "ddot", "bar", "hat", "tilde", "vec")
_RAISED = {"prime": "′", "prima": "′", "pprime": "′′", "dprime": "′′", "star": "∗"}


def number_maths(
    value: float, figures: int, language: Language, rounding: str = ROUND_HALF_UP
) -> m.Maths:
    return _number_maths(float(value), figures, language, rounding)


@functools.lru_cache(maxsize=4096)
def _number_maths(value: float, figures: int, language: Language, rounding: str) -> m.Maths:
    sign = (MINUS,) if value < 0 else ()
    if math.isinf(value):
        return (*sign, m.Sign("∞"))
    digits, power = digits_and_power(value, figures, language, rounding)
    return (*sign, m.Digits(digits.lstrip("-")), *times_ten_to(power))


def times_ten_to(power: int) -> m.Maths:
    if not power:
        return ()
    exponent = (MINUS, m.Digits(str(-power))) if power < 0 else (m.Digits(str(power)),)
    return m.Sign("×"), m.SubSuper((m.Digits("10"),), above=exponent)


@functools.lru_cache(maxsize=1024)
def unit_maths(unit: Unit, language: Language) -> m.Maths:
    factors = unit.printed_factors(language)
    above = _unit_product([(name, power) for name, power in factors if power > 0])
    below = [(name, -power) for name, power in factors if power < 0]
    if not below:
        return above
    if not above:
        return _unit_product(factors)
    divisor = _unit_product(below)
    return (*above, m.Sign("/"), *(divisor if len(below) == 1 else (m.Fenced("(", divisor, ")"),)))


def _unit_product(factors: list[tuple[str, Fraction]]) -> m.Maths:
    maths: m.Maths = ()
    for name, power in factors:
        word = (m.Upright(name),)
        if power == Fraction(1, 2):
            maths += (m.Root(word),)
            continue
        exponent = (*((MINUS,) if power < 0 else ()), m.Digits(str(abs(power))))
        maths += (_DOT,) if maths else ()
        maths += word if power == 1 else (m.SubSuper(word, above=exponent),)
    return maths


def with_unit(number: m.Maths, unit: Unit, language: Language) -> m.Maths:
    printed = unit_maths(unit, language)
    if not printed or printed == (m.Upright("°"),):
        return number + printed
    return (*number, m.Gap(0.25), *printed)


def quantity_maths(value: float, unit: Unit, figures: int, language: Language) -> m.Maths:
    """`value` is in `unit`."""
    number = number_maths(value, figures, language)
    return number if math.isinf(value) else with_unit(number, unit, language)


def default_symbol(name: str, language: Language, inf_is_a_word: bool = False) -> m.Maths:
    """`sigma_a` is σ with subscript a, `Sut` is S with ut, `delta_K` is ΔK, and `m_dot` is ṁ."""
    head, *subscripts = [part for part in name.split("_") if part] or ["x"]
    prefix: m.Maths = ()
    if head.lower() == "delta" and subscripts and _is_quantity(subscripts[0]):
        prefix, head = (m.Letter("Δ"),), subscripts.pop(0)
    elif re.fullmatch("d[A-Z]", head):
        prefix, head = (m.Letter("Δ"),), head[1:]
    marked = re.fullmatch(r"(.+?)(d?dot|bar|hat|prime)", head)
    if marked and isinstance(_letter(marked[1]), m.Letter):
        head, subscripts = marked[1], [marked[2], *subscripts]
    joined = re.fullmatch(r"([A-Z])([a-z]{1,2}\d*|min|max|inf)|(c)([pv])|(\D+)(\d+)", head)
    if joined and head not in _LETTERS and head not in _WHOLE_SYMBOLS:
        head, subscript = (group for group in joined.groups() if group)
        subscripts.insert(0, subscript)
    base: m.Maths = (_letter(head),)
    is_symbol = isinstance(base[0], m.Letter) or head in _WHOLE_SYMBOLS
    below: m.Maths = ()
    above: m.Maths = ()
    for word in subscripts:
        if is_symbol and word in _ACCENTS:
            base = (m.Styled(word, base),)
        elif is_symbol and word in _RAISED:
            above += tuple(m.Sign(char) for char in _RAISED[word])
        else:
            is_infinity = word in ("inf", "infty", "infinity") and not inf_is_a_word
            below += (m.Sign(","),) if below else ()
            below += (m.Sign("∞"),) if is_infinity else _subscript(word, language)
    return prefix + ((m.SubSuper(base, below, above),) if below or above else base)


def is_a_word(symbol: m.Maths) -> bool:
    """Whether a default symbol only spells out a name, as `payback` does and `NPV` does not."""
    head = symbol[0].base[0] if isinstance(symbol[0], m.SubSuper) else symbol[0]
    if not isinstance(head, m.Upright) or head.text in _WHOLE_SYMBOLS:
        return False
    return len(head.text) > 2 and not head.text.isupper()


def _is_quantity(word: str) -> bool:
    """Whether `delta_` before it means a change: delta_T does, the deflection delta_B does not."""
    return word in _LETTERS or word in tuple("TKLPpVvUHhSsEQtxyz")


def _letter(word: str) -> m.Atom:
    char = _LETTERS.get(word, word)
    is_letter = char in GREEK.values() or (len(char) == 1 and char.isascii() and char.isalpha())
    return m.Letter(char) if is_letter else m.Upright(word)


def _subscript(word: str, language: Language) -> m.Maths:
    if word in _LETTERS:
        return (_letter(word),)
    if re.search(r"[^\W\dA-Z]{3}", word):
        names = LANGUAGES[language].function_names
        return (m.Upright(names.get(word, word) if word in ("min", "max") else word),)
    return tuple(m.Digits(char) if char in string.digits else _letter(char) for char in word)
