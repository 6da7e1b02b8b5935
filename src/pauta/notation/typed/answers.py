"""A typed numeric answer, read as every quantity that it could mean. Reading never judges."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from pauta.language import fold
from pauta.notation.typed.compounds import as_compound, read_compound
from pauta.notation.typed.constants import constant_values
from pauta.notation.typed.latex import without_latex
from pauta.notation.typed.numbers import Rounded, exactly, read_typed_number, rounded
from pauta.notation.typed.remarks import ROUGHLY, is_counted_noun, without_remark
from pauta.notation.typed.units import (
    fitting_units,
    guessed_units,
    is_electrical,
    is_exactly_spelt,
    read_typed_unit,
    with_bare_prefix,
)
from pauta.notation.units.grammar import normalised
from pauta.notation.units.names import has_old_meaning, named_unit
from pauta.notation.units.tables import CURRENCIES
from pauta.notation.units.unit import PURE, Unit

LONGEST_ANSWER = 200
_BLANK = re.compile(r"[-_\s]*")
# Most answers are a bare number with one reading, and need none of the care that follows.
_SIMPLE = re.compile(
    r"(-?)(0\d*[.,]\d+|\d+(?:[.,](?:\d{4,}|\d\d?))?)(?:[eE]([-+]?\d\d?))?", re.ASCII
)
_HEDGE = re.compile(
    rf"^(?:[~Øø⌀]|ca\.|(?:about|unos|unas)\b|{ROUGHLY}\.?)\s*|\s+{ROUGHLY}\.?$", re.IGNORECASE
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
_CURRENCY = "|".join(map(re.escape, ["US$", "R$", *"€£¥", *CURRENCIES]))
_MONEY_FIRST = re.compile(rf"([-+]?) ?({_CURRENCY}) ?([-+]?[\d.,' ]*\d)(.*)")
# A prefix in place of the decimal mark, as on a resistor: 4k7.
_RESISTOR_CODE = re.compile(r"(\d{1,3})([pnuµmkKMR])(\d{1,2})(?= ?[^\W\d]*$)")
_RATIO = re.compile(r"([\d.,']+)(?: ?: ?| (?:a|to) (?=1$))([\d.,']+)")
_POWER = re.compile(r"([-+]?[\d.,]+) ?\*? ?(?:[eE]? ?\^|exp) ?\(?([-+]?\d\d?)\)?")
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
    # What follows the number, to show back to its writer.
    unit_text: str = ""
    # Doubtful readings in the box's unit, which never decide a mark.
    guesses: tuple[Rounded, ...] = ()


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
    text = _ZERO.sub("0", _WRAPPED.sub(r"\1", _HEDGE.sub("", without_remark(text))))
    if infinite := _INFINITE.fullmatch(fold(text)):
        if infinite["unit"] and not read_typed_unit(infinite["unit"], unit):
            return Unreadable(text)
        endless = (exactly(-math.inf if infinite["sign"] == "-" else math.inf),)
        return TypedQuantity(endless, endless, has_unit=True)
    if compound := read_compound(text, unit):
        amount, first = compound
        return TypedQuantity((amount.converted(first, unit),), (amount,), True, first.plain())
    if not unit.factors and (ratio := _ratio(text, least_figures)):
        return ratio
    numbers, rest = read_typed_number(_number_first(text, unit), least_figures)
    if _TRAILING_MINUS.search(text):
        return Unreadable(text)
    quantity = _with_unit(numbers, rest, unit) if numbers else Unreadable(text)
    if isinstance(quantity, Unreadable):
        return _constant(text, unit) or quantity
    if compound_guess := as_compound(text, unit):
        return replace(quantity, guesses=(*quantity.guesses, compound_guess))
    return _in_radians(quantity, text, unit)


def _number_first(text: str, unit: Unit) -> str:
    """`$1,250` as `1,250 $`, and `4k7` as `4.7 k`."""
    if money := _MONEY_FIRST.fullmatch(text):
        sign, currency, number, rest = money.groups()
        is_repeated = rest.strip() in CURRENCIES or rest.strip() in ("pesos", "dollars")
        if prefix := re.fullmatch(" ?([kM])", rest):
            return f"{sign}{number} {prefix[1]}{currency}"
        return f"{sign}{number} {rest if is_repeated else currency + rest}"
    if is_electrical(unit) and (code := _RESISTOR_CODE.match(text)):
        return f"{code[1]}.{code[3]} {code[2]}{text[code.end() :].strip()}"
    return text


def _ratio(text: str, least_figures: int) -> TypedQuantity | None:
    """Some write a reduction of ten as 10:1, and some as 1:10."""
    if not (ratio := _RATIO.fullmatch(text)):
        return None
    (tops, _), (bottoms, _) = (read_typed_number(part, least_figures) for part in ratio.groups())
    pairs = [(top, bottom) for top in tops for bottom in bottoms if top.value and bottom.value]
    readings = tuple(_quotient(top, bottom) for top, bottom in pairs)
    inverses = tuple(_quotient(bottom, top) for top, bottom in pairs)
    return TypedQuantity(readings, readings, False, guesses=inverses) if pairs else None


def _quotient(top: Rounded, bottom: Rounded) -> Rounded:
    if top.value == 1:
        return Rounded(1 / bottom.value, 1 / bottom.high, 1 / bottom.low)
    return top.times(1 / bottom.value) if bottom.value == 1 else exactly(top.value / bottom.value)


def _constant(text: str, unit: Unit) -> TypedQuantity | None:
    """The longest expression that leaves a unit, or nothing, after it."""
    cuts = [cut.start() for cut in re.finditer(r" |(?<=[\d)])(?=[^\W\d]|[°%])|$", text)]
    for cut in reversed(cuts):
        if not (values := constant_values(text[:cut])):
            continue
        # 1/2π may be either, and 2.5^-3 or 2.5e^-3 may be a slip for 2.5·10^-3.
        if power := _POWER.fullmatch(text[:cut]):
            values += constant_values(f"{power[1]}*10^({power[2]})")
        quantities = [_with_unit([exactly(value)], text[cut:].strip(), unit) for value in values]
        first, *others = quantities
        if isinstance(first, Unreadable):
            return None
        guesses = [
            at for other in others if isinstance(other, TypedQuantity) for at in other.readings
        ]
        return _in_radians(replace(first, guesses=(*first.guesses, *guesses)), text, unit)
    return None


def _in_radians(quantity: TypedQuantity, text: str, unit: Unit) -> TypedQuantity:
    """With no unit, π/6 and atan(2) are in radians whatever the box is in."""
    if (
        quantity.has_unit
        or unit.plain() != "°"
        or not re.search("(?i)π|pi|a(rc)?(sin|sen|cos|tan)", text)
    ):
        return quantity
    readings = _converted(quantity.numbers, [named_unit("rad")], unit)
    return replace(quantity, readings=readings, guesses=quantity.readings)


def _with_unit(numbers: Sequence[Rounded], rest: str, unit: Unit) -> TypedQuantity | Unreadable:
    is_count = unit.dimension == PURE and unit.scale == 1 and not unit.angles
    is_money = any(base in CURRENCIES for base, _ in unit.dimension.powers)
    # Only a count or money is said in words: beside a length, a mil may be a thousandth of an inch.
    if (unit.dimension == PURE or is_money) and (magnitude := _MAGNITUDE.fullmatch(fold(rest))):
        numbers = [number.times(1e3 if magnitude[1] else 1e6) for number in numbers]
        rest = rest[len(rest) - len(magnitude[2]) :]
    bare, rest = tuple(numbers), rest.removeprefix("*")
    if _NO_UNIT.fullmatch(rest):
        return TypedQuantity(bare, bare, has_unit=False)
    if has_old_meaning(unit):
        is_same = rest == normalised(unit.plain())
        return TypedQuantity(bare, bare, True, rest) if is_same else Unreadable(rest)
    fitting = [written for written in fitting_units(rest, unit) if written.factors]
    if not fitting and (prefixed := with_bare_prefix(rest, unit)):
        # In a box of MPa, 210k may be 210 kPa or 210 000 MPa.
        size = with_bare_prefix(rest, replace(unit, factors=())) or prefixed
        guesses = _converted(bare, [size], unit)
        return TypedQuantity(_converted(bare, [prefixed], unit), bare, False, rest, guesses)
    written_units = read_typed_unit(rest, unit)
    is_noun = is_count and is_counted_noun(rest, bare[0].value == 1)
    is_price = is_count and any(
        base in CURRENCIES for written in written_units for base, _ in written.dimension.powers
    )
    if is_price or (is_noun and not written_units):
        return TypedQuantity(bare, bare, has_unit=False)
    guesses = _converted(bare, guessed_units(rest, unit), unit)
    # What only looks like another unit, as `mt` does, may be its writer's name for the box's.
    if not fitting and (is_noun or not is_exactly_spelt(rest) or rest.startswith("%/")):
        guesses += bare
    if not any(written.factors for written in written_units):
        return Unreadable(rest)
    # A box in kelvin may hold a change of temperature.
    if unit.is_absolute_scale:
        changes = [written.as_difference() for written in fitting if written.offset]
        guesses += _converted(bare, changes, unit)
    if rest == "m" and not fitting and (is_count or unit.plain().startswith("m")):
        guesses += tuple(number.times(1e-3 if is_count else 1) for number in bare)
    if is_count and any(written.plain() == "dB" for written in written_units if written != unit):
        guesses += tuple(
            _as_ratio(number, per_decade) for number in bare for per_decade in (20, 10)
        )
    return TypedQuantity(_converted(bare, fitting, unit), bare, True, rest, guesses)


def _converted(numbers: Sequence[Rounded], units: Iterable[Unit], box: Unit) -> tuple[Rounded, ...]:
    return tuple(number.converted(written, box) for written in units for number in numbers)


def _as_ratio(level: Rounded, per_decade: int) -> Rounded:
    ends = level.value, level.low, level.high
    return Rounded(*(10 ** min(end / per_decade, 100) for end in ends))


def guessed_readings(typed: TypedQuantity, unit: Unit, key: float) -> tuple[Rounded, ...]:
    """Its doubtful readings, with those of a bare number, which the fast path leaves out."""
    guesses = list(typed.guesses)
    for number in () if typed.has_unit or typed.unit_text else typed.numbers:
        if unit.plain() in ("%", "‰", "ppm", "µε"):
            guesses.append(number.times(1 / unit.scale))
        elif not unit.factors and 0 < key < 1 < number.value <= 100:
            guesses.append(number.times(0.01))
        elif unit.plain() == "dB" and number.low > 0:
            ends = [math.log10(end) for end in (number.value, number.low, number.high)]
            guesses += [Rounded(*ends).times(per_decade) for per_decade in (20, 10)]
    return tuple(guesses)


def _agree(first: TypedQuantity, second: TypedQuantity) -> bool:
    return any(
        math.isclose(one.value, other.value, rel_tol=0.05)
        for one in first.readings + first.numbers
        for other in second.readings + second.numbers
    )
