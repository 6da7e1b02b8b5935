"""Units as values: a size in SI, a dimension, and the named units they are made of."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeVar

from pauta.language import Language, Message
from pauta.notation.numbers import Array

Value = TypeVar("Value", float, Array)
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {"deg": "°", "degC": "°C", "degF": "°F", "delta_degC": "°C", "delta_degF": "°F"}
_SIGNS |= {"degR": "°R"}
# Before a slash, and after one.
_PRINTED_NAMES = {
    "cycles": (Message("cycles"), Message("cycle")),
    "cycle": (Message("cycle"), Message("cycle")),
    "turns": (Message("turns"), Message("turn")),
    "day": (Message("days"), Message("day")),
    "week": (Message("weeks"), Message("week")),
    "month": (Message("months"), Message("month")),
    "year": (Message("years"), Message("year")),
}


@dataclass(frozen=True)
class Dimension:
    """Powers of length, mass, time and so on, sorted by name."""

    powers: tuple[tuple[str, Fraction], ...] = ()

    def __mul__(self, other: "Dimension") -> "Dimension":
        total = dict(self.powers)
        for base, power in other.powers:
            total[base] = total.get(base, Fraction(0)) + power
        return Dimension(tuple(sorted(item for item in total.items() if item[1])))

    def __pow__(self, exponent: Fraction) -> "Dimension":
        return Dimension(tuple((base, power * exponent) for base, power in self.powers if exponent))


PURE = Dimension()
TEMPERATURE = Dimension((("temperature", Fraction(1)),))


@dataclass(frozen=True)
class Unit:
    factors: tuple[tuple[str, Fraction], ...] = ()
    dimension: Dimension = PURE
    scale: float = 1.0
    # Where the zero of a Celsius or Fahrenheit temperature lies, in kelvin.
    offset: float = 0.0
    # It measures a difference of temperatures, so no zero is ever shifted.
    difference: bool = False
    # Angles and turns are both plain numbers, but an answer in one converts to the other by 2π.
    angles: Fraction = Fraction(0)
    turns: Fraction = Fraction(0)

    def __hash__(self) -> int:
        """Units key many caches, and fractions are slow to hash."""
        return hash((self.scale, self.offset, len(self.factors)))

    def __mul__(self, other: "Unit") -> "Unit":
        if not self.factors or not other.factors:
            return self if self.factors else other
        return Unit(
            self.factors + other.factors,
            self.dimension * other.dimension,
            self.scale * other.scale,
            angles=self.angles + other.angles,
            turns=self.turns + other.turns,
        )

    def __pow__(self, exponent: Fraction) -> "Unit":
        if exponent == 1:
            return self
        return Unit(
            tuple((name, power * exponent) for name, power in self.factors),
            self.dimension**exponent,
            float(self.scale ** float(exponent)),
            angles=self.angles * exponent,
            turns=self.turns * exponent,
        )

    def to_si(self, value: Value) -> Value:
        return value * self.scale + self.offset

    def from_si(self, value: Value) -> Value:
        return (value - self.offset) / self.scale

    def as_difference(self) -> "Unit":
        return replace(self, offset=0.0, difference=self.dimension == TEMPERATURE)

    def convert(self, value: Value, target: "Unit") -> Value:
        """`value`, written in this unit, in `target`, which has the same dimension."""
        if self.offset and not target.offset and not target.is_absolute_scale:
            return self.as_difference().convert(value, target)
        full_turns = Fraction(0)
        if target.angles and not self.angles:
            full_turns = self.turns
        elif self.angles and not target.angles:
            full_turns = -target.turns
        return target.from_si(self.to_si(value) * math.pow(math.tau, full_turns))

    @property
    def is_absolute_scale(self) -> bool:
        return not self.difference and re.fullmatch(r"\w{0,2}K|°R", self.plain()) is not None

    def printed_factors(self, language: Language) -> list[tuple[str, Fraction]]:
        return [
            (
                _PRINTED_NAMES[name][power < 0](language)
                if name in _PRINTED_NAMES
                else _SIGNS.get(name, name),
                power,
            )
            for name, power in self.factors
        ]

    def plain(self, language: Language = "en") -> str:
        """As plain text, such as N·m or J/(kg·K), which reads back as an answer's unit."""
        factors = self.printed_factors(language)
        above = "·".join(_plain_power(name, power) for name, power in factors if power > 0)
        below = [_plain_power(name, -power) for name, power in factors if power < 0]
        if not below:
            return above.replace("·√", "√")
        divisor = below[0] if len(below) == 1 else f"({'·'.join(below)})"
        return f"{above or 1}/{divisor}"


ONE = Unit()


def _plain_power(name: str, power: Fraction) -> str:
    if power == 1:
        return name
    if power == Fraction(1, 2):
        return f"√{name}"
    if power.denominator == 1:
        return name + str(power).translate(_SUPERSCRIPTS)
    return f"{name}^({power})"
