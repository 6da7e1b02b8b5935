"""A round range about one value, and the values that are better left as they are."""

import math
import re
from typing import NamedTuple

from pauta.notation.numbers import denoised
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import PURE, TEMPERATURE
from pauta.templates.warnings.stated_amounts import FixedValue

_STEPS = 10
_FREEZING, _BOILING, _ROOM = 273.15, 373.15, 20.0
_PROPERTY_UNITS = (
    "kg/m^3", "N/m^3", "J/(kg*K)", "J/(mol*K)", "1/K", "W/(m*K)", "W/(m^2*K^4)", "Pa*s", "m^2/s",
    "ohm*m", "kg/mol", "F/m", "H/m",
)  # fmt: skip
# A unit, and the least and the greatest value: gravity, the atmosphere and elastic moduli.
_CONSTANT_VALUES = (("m/s^2", 9.78, 10.0), ("Pa", 101_000.0, 101_400.0), ("Pa", 1e10, math.inf))
_CONSTANT_NAMES = {
    "Pa": re.compile(r"[EG](_\w+)?|(S|f|sigma)_?(y|u|ut|uc|c|Y)|[pP]_?atm"),
    "": re.compile(r"nu|poisson|gamma|kappa|Pr"),
}


class RoundRange(NamedTuple):
    first: float
    last: float
    spacing: float

    @property
    def values(self) -> tuple[float, ...]:
        count = round((self.last - self.first) / self.spacing) + 1
        return tuple(denoised(self.first + at * self.spacing) for at in range(count))


def is_constant(given: FixedValue) -> bool:
    """Whether it looks like a constant of nature, or a property of a material."""
    unit = given.quantity.unit

    def is_in(text: str) -> bool:
        return unit.dimension == parse_unit(text).dimension and not unit.angles

    in_si = unit.to_si(given.value)
    return (
        any(map(is_in, _PROPERTY_UNITS))
        or any(is_in(text) and low <= in_si <= high for text, low, high in _CONSTANT_VALUES)
        or any(
            is_in(text) and names.fullmatch(given.quantity.name)
            for text, names in _CONSTANT_NAMES.items()
        )
    )


def range_about(given: FixedValue, share: float) -> RoundRange | None:
    """It reaches about that share of the value either way. None if it holds no other value."""
    value, unit = given.value, given.quantity.unit
    reach = share * _room(given)
    if not 1e-100 < reach < 1e100:
        return None
    power = math.floor(math.log10(2 * reach / _STEPS))
    spacings = [denoised(size * 10.0**at) for at in (power, power - 1) for size in (5, 2, 1)]
    spacings = [size for size in spacings if 8 * reach > 4 * size * _STEPS >= reach * 1.6]
    if not unit.factors and value.is_integer():  # It may be a count.
        spacings = [max(size, 1.0) for size in spacings]
    spacing = next((size for size in spacings if denoised(value / size).is_integer()), spacings[0])
    first = math.ceil(denoised((value - reach) / spacing))
    last = math.floor(denoised((value + reach) / spacing))
    found = RoundRange(denoised(first * spacing), denoised(last * spacing), spacing)
    return found if last > first else None


def _room(given: FixedValue) -> float:
    """How far it is from a value at which it would mean something else."""
    value, unit = given.value, given.quantity.unit
    in_si = unit.to_si(value)
    if unit.dimension == TEMPERATURE and not unit.difference and in_si > _FREEZING / 2 and value:
        # Water is neither frozen nor boiled by it.
        to_edge = min(abs(denoised(in_si / edge) - 1) * edge for edge in (_FREEZING, _BOILING))
        return min(max(abs(in_si - _FREEZING), _ROOM), 3 * to_edge) / unit.scale
    if unit.dimension != PURE or (not unit.factors and abs(value) >= 2):
        return abs(value)
    # An angle stays in its quadrant, and a ratio on its side of 1.
    edge = math.pi / 2 if unit.angles else 1.0
    nearest = edge * max(round(abs(in_si) / edge), 1) if unit.angles else edge
    away = abs(denoised(abs(in_si) / nearest) - 1) * nearest / unit.scale
    return min(abs(value), 2 * away)
