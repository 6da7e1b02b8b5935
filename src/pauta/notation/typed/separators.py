"""Whether `1.500` is one and a half or fifteen hundred, by how its writer writes other numbers."""

import re
from collections.abc import Iterable
from functools import cached_property

from pauta.language import LANGUAGES, Language

_AMBIGUOUS = re.compile(
    r"(?<![\w.,'’])(?<!\d )([1-9]\d{0,2})([.,'’])(\d{3})(?!\d|[.,'’]\d| \d{3}| ?[eE][-+\d])"
)
# Nobody groups thousands in an exponent, or before a power of ten.
_EXPONENT = re.compile(r"(?:\^|\*\*)[-−({ ]*$")
_TIMES_TEN = re.compile(r" ?[-*xX×·⋅( ] ?10 ?\)?[\^*⁰¹²³⁴-⁹⁻]")
_NUMBER = re.compile(r"(?<![\w.,])\d*(?:[.,]\d+)+")
_BARE = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?%?")
# One mark is a student's habit when it is this many times commoner than the other.
_CLEAR_MAJORITY = 3


def is_ambiguous(text: str) -> bool:
    return _AMBIGUOUS.search(text) is not None


def respelt(text: str, decimal_mark: str | None) -> str:
    """With one reading left to each number: 1500, or 01.500, whose zero rules out thousands."""

    def spelling(number: re.Match[str]) -> str:
        whole, mark, rest = number.groups()
        is_decimal = (
            decimal_mark == ("." if mark == "." else ",")
            or _EXPONENT.search(text, 0, number.start())
            or _TIMES_TEN.match(text, number.end())
        )
        return f"0{number[0]}" if is_decimal else whole + rest

    return _AMBIGUOUS.sub(spelling, text) if decimal_mark else text


def spelt_out(text: str, decimal_mark: str) -> str:
    """For a person to read: 1500, or 1.5."""
    return re.sub(r"(?<![\d.,])0([1-9]\d*[.,'’]\d+?)0*(?!\d)", r"\1", respelt(text, decimal_mark))


class Habit:
    """How one student marks decimals. The texts are looked at only if a number needs it."""

    def __init__(self, texts: Iterable[str], language: Language) -> None:
        self._texts, self._usual = texts, LANGUAGES[language].decimal_mark

    @cached_property
    def _shown(self) -> list[tuple[str, str]]:
        """The decimal mark of each number that leaves no doubt of it, with the text it is in."""
        return [
            (mark, text)
            for text in self._texts
            for number in _NUMBER.findall(text)
            if (mark := _mark_shown(number))
        ]

    def decimal_mark(self, text: str, is_precise: bool) -> str | None:
        """The one to read an ambiguous text by, or None if neither reading is doubtful.

        A box that `is_precise` asks for many figures, so three decimals are no surprise in it.
        """
        written = "." if (found := _AMBIGUOUS.search(text)) and found[2] == "." else ","
        other = "," if written == "." else "."
        alike = sum(mark == written for mark, _ in self._shown)
        unlike = len(self._shown) - alike
        if _CLEAR_MAJORITY * alike > unlike or (not self._shown and written == self._usual):
            return written
        if is_precise and not self._shown and written == ",":
            return None
        # Moodle and a spreadsheet's number cells give a bare number a point, whoever typed it.
        if written == "." and _BARE.fullmatch(text):
            is_untouched = any(mark == "," and _BARE.fullmatch(at) for mark, at in self._shown)
            return other if is_untouched else None
        return other


def _mark_shown(number: str) -> str | None:
    if _AMBIGUOUS.fullmatch(number):
        return None
    last = number[max(number.rfind("."), number.rfind(","))]
    if number.count(last) == 1:
        return last
    is_grouped = re.fullmatch(r"\d{1,3}([.,]\d{3})+", number)
    return {".": ",", ",": "."}[last] if is_grouped else None
