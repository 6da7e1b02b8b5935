"""The usual units of each kind of quantity, for messages and for keys."""

import functools
from fractions import Fraction

from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.tables import CURRENCIES
from pauta.notation.units.unit import ONE, Dimension, Unit

_USUAL = {
    "a length": "mm m in ft",
    "an area": "mm^2 m^2 in^2 ft^2",
    "a volume": "mm^3 m^3 in^3 ft^3",
    "a second moment of area": "mm^4 m^4 in^4",
    "a mass": "kg",
    "a time": "s min h",
    "a force": "N kN lbf kip",
    "a moment or an energy": "N*m N*mm kN*m lbf*in lbf*ft kip*in J kJ",
    "a stress or a pressure": "MPa Pa kPa psi kpsi",
    "a force per length": "N/mm N/m kN/m lbf/in",
    "a power": "W kW",
    "a speed": "m/s mm/s in/s ft/s",
    "an acceleration": "m/s^2",
    "a frequency": "1/s 1/min",
    "a density": "kg/m^3",
    "a temperature": "K",
    "a voltage": "V",
    "a current": "A",
    "a resistance": "ohm",
    "a capacitance": "F",
    "a stress intensity": "MPa*m^0.5 Pa*m^0.5",
    "an energy per mass": "J/kg kJ/kg",
    "a specific heat": "J/(kg*K) kJ/(kg*K)",
}
_BASE_UNITS = {
    "mass": "kg",
    "length": "m",
    "time": "s",
    "temperature": "K",
    "current": "A",
    "substance": "mol",
    "luminosity": "cd",
}


@functools.cache
def _descriptions() -> dict[Dimension, str]:
    return {parse_unit(units.split()[0]).dimension: words for words, units in _USUAL.items()}


def is_usual(dimension: Dimension) -> bool:
    return dimension in _descriptions()


def usual_spellings(dimension: Dimension) -> list[str]:
    """Units that an author could write for this dimension, the commonest first."""
    if dimension in _descriptions():
        return _USUAL[_descriptions()[dimension]].split()
    powers = [
        (_BASE_UNITS.get(base, base if base in CURRENCIES else "1"), power)
        for base, power in dimension.powers
    ]
    return ["*".join(name + _written_power(power) for name, power in powers)]


def si_unit(dimension: Dimension) -> Unit:
    """The coherent SI unit, in which every formula holds with no conversion factor."""
    if not dimension.powers:
        return ONE
    units = (parse_unit(spelling) for spelling in usual_spellings(dimension))
    return next(unit for unit in units if abs(unit.scale - 1) < 1e-9)


def describe(dimension: Dimension) -> str:
    if not dimension.powers:
        return "a pure number"
    unit = usual_spellings(dimension)[0]
    return (
        f"{_descriptions()[dimension]} ({unit})"
        if dimension in _descriptions()
        else f"a quantity in {unit}"
    )


def _written_power(power: Fraction) -> str:
    if power == 1:
        return ""
    return f"^{power}" if power.denominator == 1 else f"^({power})"
