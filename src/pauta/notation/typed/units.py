"""The unit that a student typed, read in the light of the unit that the box expects."""

import functools
import re
from collections import defaultdict

from pauta.language import fold
from pauta.notation.units.grammar import parse_unit, unit_readings
from pauta.notation.units.names import SPELLINGS, named_unit, rare_unit
from pauta.notation.units.unit import TEMPERATURE, Unit

# What else a name is commonly used for, where only that fits.
_LOOSE_MEANINGS = {"kg": "kgf", "lb": "lbf", "t": "tf", "C": "degC", "F": "degF", "R": "degR"}
_LENGTHS = {'"': "in", "''": "in", "'": "ft", "m.m": "mm"}
_DEGREES = r"(?:\b(?:deg(?:rees?)?|grados?) |° ?)"
# No real unit has more, and each word multiplies the readings.
_MOST_WORDS = 6
_HIGHEST_POWER = 4
# Each pattern, and the usual way to write it.
_HABITS = (
    (r"(?i)\br\.p\.m\b", "rpm"),
    (r"([CFK]) ?°(?![CFK])", r"°\1"),
    (rf"(?i){_DEGREES}(?:c|celsius|cent[ií]grad[eo]s?)\b|\boC\b", "°C"),
    (rf"(?i){_DEGREES}f(?:ahrenheit)?\b|\boF\b", "°F"),
    (rf"(?i){_DEGREES}k(?:elvin)?\b", "°K"),
    (r"(?<=N) ?x ?(?=[cm]?m\b)", "*"),
    (r"\b([kMG]) (?=Pa\b)", r"\1"),
    (r"(?<=m) ([234])$", r"\1"),
    (r"\] ?\*? ?\[", "*"),
    (r"^/", "1/"),
)
_BY_FOLDED_SPELLING: dict[str, list[str]] = defaultdict(list)
for _spelling in SPELLINGS:
    _BY_FOLDED_SPELLING[fold(_spelling)].append(_spelling)


@functools.lru_cache(maxsize=4096)
def read_typed_unit(text: str, expected: Unit) -> tuple[Unit, ...]:
    """The readings with the expected dimension; failing that a real unit that has not; or none."""
    return fitting_units(text, expected) or _wrong_unit(_as_usual(text, expected), expected)


@functools.lru_cache(maxsize=4096)
def fitting_units(text: str, expected: Unit) -> tuple[Unit, ...]:
    """The readings with the expected dimension."""
    text = _as_usual(text, expected)
    if _is_doubtful(text, expected):
        return ()
    if SPELLINGS.get(text.casefold()) == "deg" and expected.plain() in ("°C", "°F"):
        return (expected,)
    for read_word in (_as_spelt, _in_any_case, _from_pint):
        if fitting := [unit for unit in unit_readings(text, read_word) if _fits(unit, expected)]:
            fewest = min(len(unit.factors) for unit in fitting)
            return tuple(dict.fromkeys(unit for unit in fitting if len(unit.factors) == fewest))
    return ()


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
        case "K":  # A thousand.
            return expected.dimension != TEMPERATURE
        case "m":  # In a circuit, 2.2m is milli-something.
            return "current" in dict(expected.dimension.powers)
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
    return re.search(r"(?: [A-Z]|\(\w+\))$", text) is not None and any(
        fitting_units(text[: cut.start()], expected) for cut in re.finditer(r"(?<=.)[ (]", text)
    )


def _as_spelt(word: str) -> list[Unit]:
    return _runs(word, any_case=False)


def _in_any_case(word: str) -> list[Unit]:
    return _runs(word, any_case=True)


def _from_pint(word: str) -> list[Unit]:
    rare = None if word in SPELLINGS else rare_unit(word)
    if rare and word in ("ton", "tons"):  # pint's is the short ton.
        return [named_unit("t"), rare]
    return [rare] if rare else _as_spelt(word)


def _plainly_written(word: str) -> list[Unit]:
    if word in SPELLINGS:
        return [named_unit(SPELLINGS[word])]
    if len(word) > 1 and (names := _names(word, any_case=True)):
        return names
    return [unit for unit in _as_spelt(word) if len(unit.factors) == 2 and "N" in word]


def _runs(word: str, any_case: bool, most: int = 3) -> list[Unit]:
    """A word as one name, or as names run together like `kNm`. But `mm` is never m·m."""
    units = _names(word, any_case)
    for cut in range(1, min(len(word), 5) if most > 1 else 0):
        for first in _names(word[:cut], any_case):
            rests = _runs(word[cut:], any_case, most - 1)
            units += [first * rest for rest in rests if first.factors[0] not in rest.factors]
    return units


def _names(word: str, any_case: bool) -> list[Unit]:
    spellings = _BY_FOLDED_SPELLING.get(fold(word), []) if any_case else [word]
    names = [SPELLINGS[spelling] for spelling in spellings if spelling in SPELLINGS]
    names += [_LOOSE_MEANINGS[name] for name in names if name in _LOOSE_MEANINGS]
    return [named_unit(name) for name in dict.fromkeys(names)]
