"""The number at the start of a typed answer: each way to read it, and what follows it."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from pauta.notation.units.unit import Unit

_DIGITS = r"(?:\d+(?:(?!\.10\^)[.,']\d+| \d{3}(?!\d))*(?:[.,](?=$|[\s*x]|[eE][-+\d]))?|[.,]\d+)"
_TEN_TO_THE = r"10\s*(?:\^\s*[({]?\s*(?P<ten>[-+]?\s*\d{1,4})\s*[)}]?(?![.,]?\d))"
_SIGN = re.compile(r"^[-+]?\s*")
# Its first mark could be taken for a decimal apostrophe.
_FEET_AND_INCHES = re.compile(r"""\d+'[\d.,]+ ?(?:"|'')""")
# As textbooks write a power of ten: 29(10^3), or 29(10)^3.
_BRACKETED_TEN = re.compile(r"(?<=\d) ?\*? ?\(10(?:(\^\(?[-+]?\d+\)?)\)|\)(?=\^))")
_POWER_ALONE = re.compile(_TEN_TO_THE)
_DECIMAL = re.compile(
    rf"(?P<digits>{_DIGITS})"
    rf"(?:\s*(?:EE|EXP|[eE])\s*(?P<e>[-+]?\d{{1,4}})(?!\d)|\s*[*xX. ]\s*{_TEN_TO_THE})?"
)
_TIMES_PI = re.compile(
    r"(\d{1,3}(?:[.,]\d+)?)? ?\*? ?(?:π|pi\b)(?: ?/ ?([1-9]\d{0,2})(?![.,]?\d))?"
)
_FRACTION = re.compile(
    r"(?:(\d{1,9})(?: (?!\d{3})|-(?=\d\d?/)))?(\d{1,9})\s*/\s*(\d{1,9})(?![.,'^]?\d|\^)"
)
_SEXAGESIMAL = re.compile(
    r"""(\d{1,4})\s*°\s*([0-5]?\d(?:[.,]\d+)?)\s*'(?:\s*([0-5]?\d(?:[.,]\d+)?)\s*(?:"|'')?)?$"""
)


@dataclass(frozen=True, slots=True)
class Rounded:
    """A written value, and the least and the greatest value that round to it."""

    value: float
    low: float
    high: float

    def times(self, factor: float) -> "Rounded":
        low, high = sorted((self.low * factor, self.high * factor))
        return Rounded(self.value * factor, low, high)

    def converted(self, source: Unit, target: Unit) -> "Rounded":
        low, high = self.low, self.high
        # The zeros of 300 K hold no place on another scale: it is 27 °C to the degree.
        if source.offset != target.offset and (target.offset or target.is_absolute_scale):
            low, high = max(low, self.value - 0.5), min(high, self.value + 0.5)
        return Rounded(*(source.convert(end, target) for end in (self.value, low, high)))


def exactly(value: float) -> Rounded:
    return Rounded(value, value, value)


def read_typed_number(text: str, least_figures: int) -> tuple[list[Rounded], str]:
    """The readings of the number that starts normalised text (maybe none), and the rest."""
    readings, rest = _unsigned(_BRACKETED_TEN.sub(r"*10\1", _SIGN.sub("", text)), least_figures)
    if text.startswith("-"):
        readings = [reading.times(-1) for reading in readings]
    return readings, rest.strip()


def _unsigned(text: str, least_figures: int) -> tuple[list[Rounded], str]:
    if _FEET_AND_INCHES.match(text):
        return [], text
    if angle := _SEXAGESIMAL.match(text):
        parts = [float(part.replace(",", ".")) for part in angle.groups() if part]
        degrees = sum(part / 60**place for place, part in enumerate(parts))
        half = 0.5 / 60 ** (len(parts) - 1)
        return [Rounded(degrees, degrees - half, degrees + half)], "°"
    if turn := _TIMES_PI.match(text):
        times, over = (float((part or "1").replace(",", ".")) for part in turn.groups())
        return [exactly(times * math.pi / over)], text[turn.end() :]
    if fraction := _FRACTION.match(text):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        is_proper = bottom and (top < bottom or "-" not in fraction[0])
        return ([exactly(whole + top / bottom)] if is_proper else []), text[fraction.end() :]
    if power := _POWER_ALONE.match(text):
        spellings, exponent, end = ["1"], power["ten"], power.end()
    elif number := _DECIMAL.match(text):
        spellings = plain_spellings(number["digits"], is_mantissa=bool(number["e"]))
        exponent, end = number["e"] or number["ten"] or "0", number.end()
    else:
        return [], text
    readings = [
        rounded(digits, int(exponent.replace(" ", "")), least_figures) for digits in spellings
    ]
    return [reading for reading in readings if reading], text[end:]


def plain_spellings(digits: str, is_mantissa: bool) -> list[str]:
    """Each number that digits with separators can be: `1.500` is 1.500 or 1500.

    Before an `e`, as a spreadsheet or a calculator writes it, it is only 1.500.
    """
    digits = digits.rstrip(".,")
    marks = re.findall(r"\D", digits)
    spellings = []
    decimal_mark = next((mark for mark in reversed(marks) if mark != " "), None)
    if decimal_mark and marks.count(decimal_mark) == 1:
        whole, decimals = digits.split(decimal_mark)
        in_threes = re.fullmatch(r"\d+|\d{3}( \d{3})+", decimals)
        if in_threes and (ungrouped := _ungrouped(whole or "0")):
            spellings.append(f"{ungrouped}.{decimals.replace(' ', '')}")
    if ungrouped := _ungrouped(digits):
        spellings.append(ungrouped)
    return spellings[:1] if is_mantissa else spellings


def _ungrouped(digits: str) -> str | None:
    if re.fullmatch(r"\d+|[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*", digits):
        return re.sub(r"\D", "", digits)
    return None


def rounded(digits: str, exponent: int, least_figures: int) -> Rounded | None:
    """What plain digits stand for, or None if they are beyond any physical quantity."""
    number = Decimal(f"{digits}e{exponent}")
    if not number:
        return exactly(0.0)
    if abs(number.adjusted()) > 100:
        return None
    written = digits.replace(".", "").lstrip("0")
    # The zeros that end a whole number may be only placeholders.
    figures = max(len(written if "." in digits else written.rstrip("0")), least_figures)
    half = 0.5 * math.pow(10, number.adjusted() - figures + 1)
    # Just below a power of ten the figures are ten times finer: 100 stands for 99.5 to 105.
    below = half / 10 if written.rstrip("0") == "1" else half
    value = float(number)
    return Rounded(value, value - below, value + half)
