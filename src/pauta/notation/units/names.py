"""The names of units. pint supplies each one's size; which spellings exist is decided here.

pint alone would take `Nm` for a yarn count, and put 2π into every turn.
"""

import functools
from dataclasses import replace
from fractions import Fraction
from typing import Any

from pauta.notation.units.unit import Dimension, Unit

_PREFIXES = {
    "m": "n µ m c d k",
    "g": "µ m k",
    "s": "n µ m",
    "N": "µ m da k M G",
    "Pa": "m h k M G",
    "J": "µ m k M G",
    "W": "µ m k M G",
    "Wh": "k M G",
    "Hz": "k M G",
    "V": "µ m k M",
    "A": "n µ m k",
    "VA": "k M",
    "Ω": "µ m k M G",
    "F": "p n µ m",
    "H": "n µ m",
    "C": "f p n µ m",
    "S": "µ m",
    "T": "µ m",
    "Wb": "m",
    "L": "m",
    "mol": "m k",
    "bar": "m",
    "cal": "k",
    "rad": "µ m",
}
_UNPREFIXED = (
    "K degC degF degR delta_degC delta_degF deg % min h day year in ft yd mi lb lbf kip slug "
    "psi ksi kpsi Mpsi kgf tf t atm mmHg hp Btu gal mph ppm cP"
)
_FOR_PINT = {
    "h": "hour",
    "%": "percent",
    "CV": "metric_horsepower",
    "µε": "ppm",
    "gpm": "gallon/minute",
}
# A level is a plain number, never converted to the ratio that it stands for.
_FOR_PINT |= {"dB": ""}
# A turn or a cycle is a plain count: each of these is that many per unit of time.
_COUNTS = {"rev": "", "turns": "", "cycle": "", "cycles": "", "rpm": "1/minute", "rps": "1/second"}
_OTHER_SPELLINGS = {
    "m": "meter meters metre metres metro metros mts",
    "mm": "millimeter millimeters millimetre millimetres milímetro milímetros",
    "cm": "centimeter centimeters centimetre centimetres centímetro centímetros",
    "km": "kilometer kilometers kilometre kilometres kilómetro kilómetros",
    "µm": "micron microns micra micras",
    "in": "inch inches pulg plg pulgada pulgadas",
    "ft": "foot feet pie pies",
    "g": "gr gram grams gramo gramos",
    "kg": "kgs kilo kilos kilogram kilograms kilogramo kilogramos",
    "t": "tonne tonnes tonelada toneladas",
    "lb": "lbs lbm pound pounds libra libras",
    "s": "sec secs seg second seconds segundo segundos",
    "min": "mins minute minutes minuto minutos",
    "h": "hr hrs hour hours hora horas",
    "day": "days día días",
    "year": "years yr año años",
    "N": "newton newtons Nw",
    "kN": "kilonewton kilonewtons",
    "kgf": "kp kilopondio kilopondios",
    "kip": "kips klbf",
    "Pa": "pascal pascals pascales",
    "kPa": "kilopascal kilopascals kilopascales",
    "MPa": "megapascal megapascals megapascales",
    "bar": "bars bares",
    "J": "joule joules julio julios",
    "W": "watt watts vatio vatios",
    "kW": "kilowatt kilowatts kilovatio kilovatios",
    "Hz": "hertz hercio hercios",
    "V": "volt volts voltio voltios",
    "A": "amp amps ampere amperes amperio amperios",
    "Ω": "ohm ohms ohmio ohmios",
    "kΩ": "kohm kohms",
    "MΩ": "Mohm Mohms",
    "L": "l lt lts liter liters litre litres litro litros",
    "mL": "ml",
    "K": "kelvin °K",
    "degC": "°C celsius",
    "degF": "°F fahrenheit",
    "degR": "°R rankine",
    "delta_degC": "Δ°C",
    "delta_degF": "Δ°F",
    "deg": "° degree degrees grado grados",
    "rad": "rads radian radians radián radianes",
    "%": "percent",
    "µε": "microstrain",
    "rev": "revs revolution revolutions revolución revoluciones",
    "turns": "turn vuelta vueltas giro giros",
    "cycle": "ciclo",
    "cycles": "ciclos cyc",
}


def _spellings() -> dict[str, str]:
    names = [*_PREFIXES, *_UNPREFIXED.split(), *_FOR_PINT, *_COUNTS]
    names += [prefix + name for name, prefixes in _PREFIXES.items() for prefix in prefixes.split()]
    spellings = {name: name for name in names}
    spellings |= {name.replace("µ", "u"): name for name in names if "µ" in name}
    for name, others in _OTHER_SPELLINGS.items():
        spellings |= dict.fromkeys(others.split(), name)
    return spellings


# Each spelling of an everyday unit, and the name it is printed under.
SPELLINGS = _spellings()


@functools.cache
def everyday_unit(spelling: str) -> Unit:
    name = SPELLINGS[spelling]
    if name in _COUNTS:
        return replace(_from_pint(name, _COUNTS[name]), turns=Fraction(1))
    unit = _from_pint(name, _FOR_PINT.get(name, name))
    return replace(unit, turns=Fraction(1)) if name.endswith("Hz") else unit


@functools.lru_cache(maxsize=1024)
def rare_unit(name: str) -> Unit | None:
    """Any other unit that pint defines, such as `knot`. Short names are too easily misprints."""
    if (
        len(name) < 3
        or not name.replace("_", "").isalpha()
        or not _registry().parse_unit_name(name)
    ):
        return None
    try:
        unit = _from_pint(name, name)
    except (TypeError, AttributeError):  # A prefix on a unit that cannot take one.
        return None
    return unit if unit.dimension.powers and not unit.offset else None


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str, definition: str) -> Unit:
    registry = _registry()
    scale, base = registry.get_base_units(definition, check_nonmult=False)
    offset = registry.Quantity(0.0, definition).to_base_units().magnitude
    powers = sorted(
        (quantity.strip("[]"), Fraction(power).limit_denominator(12))
        for quantity, power in base.dimensionality.items()
    )
    return Unit(
        factors=((name, Fraction(1)),),
        dimension=Dimension(tuple(powers)),
        scale=float(scale),
        offset=float(offset),
        angles=Fraction("radian" in str(base)),
    )
