"""The unit that a student typed, read in the light of the unit that the box expects."""

import functools
import re
from collections import defaultdict
from dataclasses import replace
from typing import Literal

from pauta.language import fold
from pauta.notation.units import tables
from pauta.notation.units.grammar import WordReader, parse_unit, unit_readings
from pauta.notation.units.names import (
    PREFIXED_NAMES,
    SPELLINGS,
    known_unit,
    name_of,
    named_unit,
    rare_unit,
)
from pauta.notation.units.unit import TEMPERATURE, Unit

# What else a name is commonly used for, where only that fits.
_LOOSE_MEANINGS = {
    "kg": ["kgf"], "lb": ["lbf"], "t": ["tf"], "oz": ["ozf"], "g": ["gf", "gn"], "T": ["t", "tf"],
    "C": ["degC"], "F": ["degF"], "degR": ["Ω"], "$": [*tables.DOLLAR_SIGNS], "JPY": ["CNY"],
    "UF": ["µF"],
} | {code: ["$"] for code in tables.DOLLAR_SIGNS if code != "$"}  # fmt: skip
# The same, where it takes a person to say so. Metres may be a head of water.
_DOUBTFUL_MEANINGS = {
    "m": ["min", "mca", "month"], "mm": ["mmHg", "mmca"], "mca": ["m"], "TR": ["rev"],
    "lb": ["psi"], "kN": ["knot"], "cycles": ["Hz"], "rev": ["rpm"],
}  # fmt: skip
_LENGTHS = {'"': "in", "''": "in", "'": "ft", "m.m": "mm"}
_DEGREES = r"(?:\b(?:deg(?:rees?)?|grados?) |° ?)"
# No real unit has more, and each word multiplies the readings.
_MOST_WORDS = 7
_HIGHEST_POWER = 4
# Each pattern, and the usual way to write it.
_HABITS = (
    (r"(?i)\br\.p\.m\b", "rpm"),
    (r"(?i)\b([cph])\.([vsp])\b(?:\.(i)\b)?", r"\1\2\3"),
    (r"([CFK]) ?°(?![CFK])", r"°\1"),
    (rf"(?i){_DEGREES}(?:c|celsius|cent[ií]grad[eo]s?)\b|\boC\b", "°C"),
    (rf"(?i){_DEGREES}f(?:ahrenheit)?\b|\boF\b", "°F"),
    (rf"(?i){_DEGREES}k(?:elvin)?\b", "°K"),
    (r"(?<=N) ?x ?(?=[cm]?m\b)", "*"),
    (r"\b([kMG]) (?=Pa\b)|\b([kM]) (?=Ω|[oO]hm)", r"\1\2"),
    (r"(?<=m) ([234])$", r"\1"),
    (r"\] ?\*? ?\[", "*"),
    (r"(?<=[Ntf])/m\.?l$|(?: por |/)metro lineal$", "/m"),
    (r"(?i)\bk(?=[-*/ ](?:ft|in)\b)|(?:(?<=ft-)|(?<=in-))k$", "kip"),
    (r"^/", "1/"),
    (r"^([ckm]m)s$", r"\1"),
)
_Capitals = Literal["as written", "forgiving", "any"]
# Units of one dimension that measure different things. Any other measures the usual thing.
_OTHER_QUANTITIES = {"VA": "VA", "VAh": "VA", "var": "var", "varh": "var"}
_OTHER_QUANTITIES |= {name: name for name in (*tables.LEVELS, "Bq", "Sv")}
_GAUGE = {"psig", "barg"}
_BY_FOLDED_SPELLING: dict[str, list[str]] = defaultdict(list)
for _spelling in SPELLINGS:
    _BY_FOLDED_SPELLING[fold(_spelling)].append(_spelling)


@functools.lru_cache(maxsize=4096)
def read_typed_unit(text: str, expected: Unit) -> tuple[Unit, ...]:
    """The readings that fit the box; failing that a real unit that does not; or none."""
    return fitting_units(text, expected) or _wrong_unit(_as_usual(text, expected), expected)


@functools.lru_cache(maxsize=4096)
def fitting_units(text: str, expected: Unit) -> tuple[Unit, ...]:
    """The plain readings that measure what the box does."""
    text = _as_usual(text, expected)
    if _is_doubtful(text, expected):
        return ()
    if SPELLINGS.get(text.casefold()) == "deg" and expected.plain() in ("°C", "°F"):
        return (expected,)
    readers: list[WordReader] = [_as_spelt, _forgiving_case, _from_pint]
    if text in SPELLINGS:  # mN is a force, though it could be m·N.
        readers = [_as_written]
    elif is_exactly_spelt(text):  # Its capitals already make a real unit.
        readers = [_as_spelt]
    for read_word in readers:
        if fitting := _fitting(text, read_word, expected):
            return tuple(unit for unit in fitting if _is_same_quantity(unit, expected))
    return ()


@functools.lru_cache(maxsize=4096)
def guessed_units(text: str, expected: Unit) -> tuple[Unit, ...]:
    """What else it may stand for: the same in other capitals, or a unit of another quantity."""
    text = _as_usual(text, expected)
    every = _fitting(text, _as_spelt, expected) + _fitting(text, _in_any_case, expected)
    plain = fitting_units(text, expected)
    return tuple(unit for unit in dict.fromkeys(every) if unit not in plain)


def is_exactly_spelt(text: str) -> bool:
    """Whether it is made of everyday units, in their own capitals."""
    return bool(unit_readings(text, _everyday))


def is_electrical(unit: Unit) -> bool:
    return "current" in dict(unit.dimension.powers)


def with_bare_prefix(prefix: str, expected: Unit) -> Unit | None:
    """The box's unit with this prefix in place of its own, as `4.7k` means in a box of Ω or MΩ."""
    prefixes = "µkMG"
    if is_electrical(expected):
        prefix, prefixes = {"u": "µ", "K": "k", "meg": "M"}.get(prefix, prefix), "pnµmkMG"
    if prefix not in tuple(prefixes) or expected.dimension == TEMPERATURE:
        return None
    size = named_unit(f"{prefix}m").scale
    (first, power), *_ = expected.factors or [("", 1)]
    own, _ = PREFIXED_NAMES.get(first, ("", first))
    if power != 1 or first in ("%", "‰", "deg", *tables.LEVELS):
        return None
    if own:
        size /= named_unit(f"{own}m").scale
    elif first in ("kip", "ksi", "kpsi", "klf", "ksf", "kgf", "µε", "ppm"):
        size /= 1e-6 if first in ("µε", "ppm") else 1e3
    return replace(expected, scale=expected.scale * size)


def _fitting(text: str, read_word: WordReader, expected: Unit) -> list[Unit]:
    # In Spanish, a "newton por metro" may be either.
    texts = dict.fromkeys([text, re.sub(r" (?:por|times) ", "*", text, count=1)])
    readings = (unit for spelling in texts for unit in unit_readings(spelling, read_word))
    fitting = [unit for unit in readings if _fits(unit, expected)]
    fewest = min((len(unit.factors) for unit in fitting), default=0)
    return list(dict.fromkeys(unit for unit in fitting if len(unit.factors) == fewest))


def _base_names(unit: Unit) -> set[str]:
    return {PREFIXED_NAMES.get(name, ("", name))[1] for name, _ in unit.factors}


def _is_same_quantity(unit: Unit, expected: Unit) -> bool:
    names, wanted = _base_names(unit), _base_names(expected)
    if {"V", "A"} <= names or {"V", "A"} <= wanted:
        return True
    return set(map(_OTHER_QUANTITIES.get, names)) - {None} == set(
        map(_OTHER_QUANTITIES.get, wanted)
    ) - {None}


def _as_usual(text: str, expected: Unit) -> str:
    text = text.strip().removesuffix(".")
    for habit, usual in _HABITS:
        text = re.sub(habit, usual, text)
    if expected.dimension == named_unit("m").dimension:
        text = _LENGTHS.get(text, text)
    return text[1:-1].strip() if text.startswith("[") and text.endswith("]") else text


def _fits(unit: Unit, expected: Unit) -> bool:
    # The degree sign beside a temperature is never an angle.
    is_misread = unit.dimension == TEMPERATURE and unit.angles != expected.angles
    return unit.dimension == expected.dimension and not is_misread


def _is_doubtful(text: str, expected: Unit) -> bool:
    """Whether text that spells a unit is as likely to be something else."""
    match text.strip("()"):
        case "T" | "C":  # Tension or compression.
            is_a_load = expected.dimension in (
                parse_unit("N").dimension,
                parse_unit("Pa").dimension,
            )
            return is_a_load and expected.plain() != "tf"
        case "mil":  # A thousandth of an inch, or a thousand in Spanish.
            return expected.plain() not in ("in", "mil")
        case "kilos" | "Nm3" | "Nm^(3)" if expected.dimension != named_unit("kg").dimension:
            # Also kgf/cm², and a normal cubic metre.
            return expected.dimension in (parse_unit("Pa").dimension, parse_unit("L").dimension)
        case "K":  # A thousand.
            return expected.dimension != TEMPERATURE
        case "psig" | "barg" | "psia" | "bara" as name:  # An atmosphere may lie between.
            return (name in _GAUGE) != bool(_GAUGE & _base_names(expected))
    return len(re.findall(r"[^\W\d]+", text)) > _MOST_WORDS


def _wrong_unit(text: str, expected: Unit) -> tuple[Unit, ...]:
    """Almost any short text splits into unit names, so only a plainly written unit is wrong."""
    if _is_doubtful(text, expected) or _ends_in_a_remark(text, expected):
        return ()
    for unit in unit_readings(text, _plainly_written)[:1]:
        powers = dict(unit.factors)
        # 1m50 and 2mm-3mm hold a second number, not a power.
        has_second_number = len(powers) < len(unit.factors) or any(
            abs(power) > _HIGHEST_POWER for power in powers.values()
        )
        is_vague_degree = "deg" in powers and expected.dimension == TEMPERATURE
        if not has_second_number and not is_vague_degree:
            return (unit,)
    return ()


def _ends_in_a_remark(text: str, expected: Unit) -> bool:
    """As `kN (T)` and `MPa in A` do, after the right unit."""
    return re.search(r"(?: [A-Zag]| min| in [a-z]|\(\w+\))$", text) is not None and any(
        fitting_units(text[: cut.start()], expected) for cut in re.finditer(r"(?<=.)[ (]", text)
    )


def _as_written(word: str) -> list[Unit]:
    return _names(word, "as written")


def _as_spelt(word: str) -> list[Unit]:
    rare = [] if word in SPELLINGS else [unit for unit in [known_unit(word)] if unit]
    return rare + _runs(word, "as written")


def _forgiving_case(word: str) -> list[Unit]:
    return _runs(word, "forgiving") or _as_spelt(word)


def _in_any_case(word: str) -> list[Unit]:
    return _runs(word, "any") or _as_spelt(word)


def _from_pint(word: str) -> list[Unit]:
    if fold(word) in ("ton", "tons"):  # Metric, short, or of refrigeration.
        names = "t", "short_ton", "tf", "ton_force", "TR"
        return [parse_unit(name) for name in names]
    rare = None if name_of(word) else rare_unit(word)
    return [rare] if rare else _forgiving_case(word)


def _everyday(word: str) -> list[Unit]:
    if word in SPELLINGS:
        return [named_unit(SPELLINGS[word])]
    return [
        unit
        for unit in _runs(word, "as written")
        if len(unit.factors) == 2 and re.fullmatch("k?N[cm]?m", word)
    ]


def _plainly_written(word: str) -> list[Unit]:
    """Leaves out rare prefixes, with which `am` and `as` would be units."""
    name = name_of(word) if len(word) > 4 else None
    is_known = len(word) > 1 and word not in SPELLINGS
    forgiven = _names(word, "forgiving") if is_known else []
    return forgiven or _everyday(word) or ([named_unit(name)] if name else [])


def _runs(word: str, case: _Capitals, most: int = 3) -> list[Unit]:
    """A word as one name, or as names run together like `kNm`. But `mm` is never m·m."""
    units = _names(word, case)
    for cut in range(1, min(len(word), 5) if most > 1 else 0):
        for first in _names(word[:cut], case):
            rests = _runs(word[cut:], case, most - 1)
            units += [first * rest for rest in rests if first.factors[0] not in rest.factors]
    return units


def _names(word: str, case: _Capitals) -> list[Unit]:
    spellings = [word] if case == "as written" else _BY_FOLDED_SPELLING.get(fold(word), [])
    # An m stays milli, and an M mega, where both exist. Only mpa is seldom meant so.
    if case == "forgiving" and word[0] in "mM" and word not in ("mpa", "mhz"):
        spellings = [spelling for spelling in spellings if spelling[0] == word[0]] or spellings
    names = [SPELLINGS[spelling] for spelling in spellings if spelling in SPELLINGS]
    names += [other for name in names for other in _LOOSE_MEANINGS.get(name, ())]
    if case == "any":
        names += [other for name in names for other in _DOUBTFUL_MEANINGS.get(name, ())]
    units = [named_unit(name) for name in dict.fromkeys(names)]
    if "pcf" in names:  # A density too, as a pound is a mass too.
        units.append(replace(parse_unit("lb/ft^3"), factors=named_unit("pcf").factors))
    return units
