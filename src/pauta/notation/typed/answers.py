"""A typed numeric answer, read as every quantity that it could mean. Reading never judges."""

import math
import re
from dataclasses import dataclass

from pauta.language import fold
from pauta.notation.typed.latex import without_latex
from pauta.notation.typed.numbers import Rounded, exactly, read_typed_number, rounded
from pauta.notation.typed.units import read_typed_unit
from pauta.notation.units.grammar import normalised
from pauta.notation.units.unit import Unit

LONGEST_ANSWER = 200
_BLANK = re.compile(r"[-_\s]*")
# Most answers are a bare number with one reading, and need none of the care that follows.
_SIMPLE = re.compile(r"(-?)(0[.,]\d+|\d+(?:[.,](?:\d{4,}|\d\d?))?)(?:[eE]([-+]?\d\d?))?", re.ASCII)
_ROUGHLY = r"(?:approx|aprox)(?:imately|imadamente)?\.?"
_HEDGE = re.compile(
    rf"^(?:[~Øø⌀]|ca\.|(?:about|unos|unas)\b|{_ROUGHLY})\s*|\s+{_ROUGHLY}$", re.IGNORECASE
)
_EQUALS = re.compile(r"\s*(?:~=|=>|->|[=≈≃≅→⇒]+|(?<=[^\W\d]):)\s*")
_SECOND_ANSWER = re.compile(r";|, |\d.*\s(?:or|and|o|u|ó|y|but|pero)\s", re.IGNORECASE)
_BEFORE_A_LABEL = re.compile(r"(.*?)[ ,/|&-]*[ ,][^\W\d][\w']*")
_FACTOR_AND_NAME = re.compile(r"\d(?:[.,]\d+)? [^\W\d][\w']*")
_NOT_EQUAL = re.compile(r"[<>!≤≥≠]")
# Brackets around a negative number, a spreadsheet's mark for text, and a list's last semicolon.
_WRAPPED = re.compile(r"^\((-[^()]+)\)|^'(?=-)|;$")
_ZERO = re.compile(r"^[cz]ero\b", re.IGNORECASE)
_NO_UNIT = re.compile(r"[(\[]?(?:-|\.|adim(?:ensional|\.)?|dimensionless|veces|times)?[)\]]?")
# Some programs write a negative number so. Apart from the digits, a dash means "no unit".
_TRAILING_MINUS = re.compile(r"\d-$")
_MAGNITUDE = re.compile(r"(?:(mil|thousand)|millon(?:es)?|millions?)\b(?: de| of)? ?(.*)")
_INFINITE = re.compile(
    r"(?P<sign>[-+]?) ?(?:(?:la )?vida (?:es )?|life (?:is )?)?"
    r"(?:∞|oo|\\?infty|infinit[eyoa]s?|inf|ilimitad[oa]s?|unlimited)"
    r"(?: life| vida)?\.?\s*(?P<unit>.*)"
)


@dataclass(frozen=True, slots=True)
class TypedQuantity:
    # The readings in the box's unit. There are none if the unit has another dimension.
    readings: tuple[Rounded, ...]
    # The readings of the number alone, as if no unit had been written.
    numbers: tuple[Rounded, ...]
    has_unit: bool


@dataclass(frozen=True, slots=True)
class Unreadable:
    part: str


def is_blank(text: str) -> bool:
    if text[:1].isdigit():
        return False
    return not text or _BLANK.fullmatch(normalised(text)) is not None


def read_quantity(text: str, unit: Unit, least_figures: int = 2) -> TypedQuantity | Unreadable:
    """Read an answer typed into a box that is in `unit`."""
    if len(text) > LONGEST_ANSWER:
        return Unreadable(text[:40] + "…")
    simple = _SIMPLE.fullmatch(text)
    if simple and (
        number := rounded(simple[2].replace(",", "."), int(simple[3] or 0), least_figures)
    ):
        numbers = (number.times(-1) if simple[1] else number,)
        return TypedQuantity(numbers, numbers, has_unit=False)
    plain = without_latex(normalised(text))
    if (last := last_side(plain)) is None:
        return Unreadable(text.strip())
    quantity = _single_quantity(last, unit, least_figures)
    if isinstance(quantity, Unreadable):
        return quantity if quantity.part else Unreadable(text.strip())
    for at, part in enumerate(_EQUALS.split(plain)[:-1]):
        if _is_another_answer(part, quantity, unit, is_labelled=at > 0):
            return Unreadable(text.strip())
    return quantity


def _is_another_answer(part: str, last: TypedQuantity, unit: Unit, is_labelled: bool) -> bool:
    """Whether what precedes an equals sign is no label, no working and not the same value."""
    other = _single_quantity(part, unit, least_figures=1)
    if isinstance(other, TypedQuantity):  # As in "0.525 kN·m = 525 N·m".
        return not _agree(other, last)
    if before := _BEFORE_A_LABEL.fullmatch(part):  # As in "a = 12 b = 15".
        other = _single_quantity(before[1], unit, least_figures=1)
    if not isinstance(other, TypedQuantity) or _is_working(part, other, last):
        return False
    return is_labelled or other.has_unit


def _is_working(part: str, factor: TypedQuantity, last: TypedQuantity) -> bool:
    """As in "Se = 0.5 Sut = 315 MPa", whose 0.5 is too small to be a second stress."""
    if not _FACTOR_AND_NAME.fullmatch(part) or not last.has_unit:
        return False
    return any(abs(reading.value) > 10 * factor.numbers[0].value > 0 for reading in last.readings)


def last_side(text: str) -> str | None:
    """What follows the last equals sign. None if what precedes it is another answer."""
    *earlier, last = _EQUALS.split(text)
    if any(_SECOND_ANSWER.search(part) or _NOT_EQUAL.search(part) for part in earlier):
        return None
    return _HEDGE.sub("", last)


def _single_quantity(text: str, unit: Unit, least_figures: int) -> TypedQuantity | Unreadable:
    text = _ZERO.sub("0", _WRAPPED.sub(r"\1", _HEDGE.sub("", text)))
    if infinite := _INFINITE.fullmatch(fold(text)):
        if infinite["unit"] and not read_typed_unit(infinite["unit"], unit):
            return Unreadable(text)
        endless = (exactly(-math.inf if infinite["sign"] == "-" else math.inf),)
        return TypedQuantity(endless, endless, has_unit=True)
    numbers, rest = read_typed_number(text, least_figures)
    if not numbers or _TRAILING_MINUS.search(text):
        return Unreadable(text)
    # Only a count is said in words: beside a length, a mil may be a thousandth of an inch.
    if rest and not unit.dimension.powers and (magnitude := _MAGNITUDE.fullmatch(fold(rest))):
        numbers = [number.times(1e3 if magnitude[1] else 1e6) for number in numbers]
        rest = magnitude[2]
    if _NO_UNIT.fullmatch(rest):
        return TypedQuantity(tuple(numbers), tuple(numbers), has_unit=False)
    written_units = read_typed_unit(rest.removeprefix("*"), unit)
    if not any(written.factors for written in written_units):
        return Unreadable(rest)
    readings = tuple(
        number.converted(meaning, unit)
        for written in written_units
        if written.dimension == unit.dimension
        for number in numbers
        for meaning in _meanings(written, unit, number.value)
    )
    return TypedQuantity(readings, tuple(numbers), has_unit=True)


def _meanings(written: Unit, box: Unit, number: float) -> tuple[Unit, ...]:
    """A box in kelvin may hold a difference. 25 °C can be one; 298 °C there is a misnamed 298 K."""
    if written.offset and box.is_absolute_scale and abs(number * written.scale) < 150:
        return written, written.as_difference()
    return (written,)


def _agree(first: TypedQuantity, second: TypedQuantity) -> bool:
    return any(
        math.isclose(one.value, other.value, rel_tol=0.05)
        for one in first.readings + first.numbers
        for other in second.readings + second.numbers
    )
