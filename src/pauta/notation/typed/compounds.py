"""A length, time or mass typed in two or three units, such as 5 ft 6 in or 2 h 30 min."""

import re

from pauta.notation.typed.numbers import Rounded
from pauta.notation.typed.units import fitting_units
from pauta.notation.units.names import named_unit
from pauta.notation.units.unit import Unit

_PART = re.compile(
    r"""(?P<whole>\d{1,6})(?:[.,](?P<decimals>\d\d?)|[ -](?P<top>\d\d?)/(?P<bottom>[1-9]\d?))?
        \ ?(?P<unit>[^\W\d]+\.?|''|['"]|$)(?:,?\ (?:y|and|con)\ |,?\ |\ ?-\ ?)?""",
    re.VERBOSE,
)
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d))? ?(.*)")
# The units that may follow each. The first of those is meant by a last number that has none.
_SMALLER = {
    "yd": "ft in", "ft": "in", "km": "m", "m": "cm mm", "cm": "mm", "lb": "oz", "kg": "g",
    "year": "month day", "day": "h min", "h": "min s", "min": "s",
}  # fmt: skip
# After hours, m is minutes; and after minutes or hours the marks for feet and inches are too.
_TIMES = {"m": "min", "'": "min", '"': "s", "''": "s", "d": "day"}


def read_compound(text: str, box: Unit) -> tuple[Rounded, Unit] | None:
    """Its amount, in the first of its units."""
    is_time = box.dimension == named_unit("s").dimension
    rest = _without_colons(text.removeprefix("-"), box) if is_time else text.removeprefix("-")
    units: list[Unit] = []
    total = half = 0.0
    while rest and (part := _PART.match(rest)):
        smaller = _SMALLER.get(units[-1].factors[0][0], "").split() if units else []
        word = _TIMES.get(part["unit"], part["unit"]) if is_time else part["unit"]
        is_clock = smaller[:1] in (["min"], ["s"]) and len(part["whole"]) == 2
        if not word and (is_clock or (smaller == ["in"] and "'" not in text)):
            word = smaller[0]
        unit = next(iter(fitting_units(word, box)), None) if word else None
        if not unit or (units and unit.factors[0][0] not in smaller):
            return None
        amount = float(f"{part['whole']}.{part['decimals'] or 0}")
        amount += int(part["top"] or 0) / int(part["bottom"] or 1)
        # As in "2 h 120 min", which says one thing twice.
        if units and amount * unit.scale > 0.9999 * units[-1].scale:
            return None
        total += amount * unit.scale
        half = 0.5 * unit.scale / 10 ** len(part["decimals"] or "") / int(part["bottom"] or 1)
        units.append(unit)
        rest = rest[part.end() :]
    if rest or len(units) < 2:
        return None
    sign = -1 if text.startswith("-") else 1
    return Rounded(total, total - half, total + half).times(sign / units[0].scale), units[0]


def as_compound(text: str, box: Unit) -> Rounded | None:
    """In the box's unit, if what looks like decimals is the smaller unit: 5'6, or 2.30 h."""
    spelt = re.sub(r"^(\d+)'(\d\d?)$", r"\1 ft \2 in", text)
    spelt = re.sub(r"^(\d+)[.,'](\d\d) ?(h[a-z]*|min[a-z]*)$", r"\1 \3 \2", spelt)
    compound = read_compound(spelt, box) if spelt != text else None
    return compound[0].converted(compound[1], box) if compound else None


def _without_colons(text: str, box: Unit) -> str:
    """2:30 is read only when it says whether that is hours or minutes, or the box is in hours."""
    if not (clock := _CLOCK.fullmatch(text)):
        return text
    first, second, third, unit = clock.groups()
    if third:
        return f"{first} h {second} min {third} s" if unit in ("", "h") else text
    return f"{first} {unit or box.plain()} {second}" if unit or box.plain() == "h" else text
