"""The unit that a student typed, read in the light of the unit that the box expects."""

import functools
import re
from collections import defaultdict

from pauta.language import fold
from pauta.notation.unit_grammar import unit_readings
from pauta.notation.unit_names import SPELLINGS, everyday_unit, rare_unit
from pauta.notation.units import Unit

# What else a name is commonly used for, where only that fits.
_LOOSE_MEANINGS = {"kg": "kgf", "lb": "lbf", "t": "tf", "C": "degC", "F": "degF", "R": "degR"}
_PRIMES = {'"': "in", "''": "in", "'": "ft"}
# Each pattern, and the usual way to write it.
_HABITS = (
    (r"(?i)\br\.p\.m\b", "rpm"),
    (r"(?i)\b(?:deg(?:rees?)?|grados?) (?:c|celsius|cent[ií]grad[eo]s?)\b|\boC\b", "°C"),
    (r"(?i)\b(?:deg(?:rees?)?|grados?) f(?:ahrenheit)?\b|\boF\b", "°F"),
    (r"(?i)\b(?:deg(?:rees?)?|grados?) k(?:elvin)?\b", "K"),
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
    text = text.strip().removesuffix(".")
    if text == "m.m" and expected.dimension == everyday_unit("mm").dimension:
        text = "mm"
    for habit, usual in _HABITS:
        text = re.sub(habit, usual, text)
    if text in _PRIMES and expected.dimension == everyday_unit("in").dimension:
        text = _PRIMES[text]
    if text.startswith("[") and text.endswith("]"):
        text = text[1:-1].strip()
    for read_word in (_as_spelt, _in_any_case, _from_pint):
        fitting = [
            unit for unit in unit_readings(text, read_word) if unit.dimension == expected.dimension
        ]
        if fitting:
            fewest = min(len(unit.factors) for unit in fitting)
            return tuple(dict.fromkeys(unit for unit in fitting if len(unit.factors) == fewest))
    if text == "m" and "current" in dict(expected.dimension.powers):
        return ()  # In a circuit, 2.2m is milli-something, and no length.
    # Almost any short word splits into unit names, so only a plainly written unit is called wrong.
    return tuple(unit_readings(text, _plainly_written)[:1])


def _as_spelt(word: str) -> list[Unit]:
    return _runs(word, any_case=False)


def _in_any_case(word: str) -> list[Unit]:
    return _runs(word, any_case=True)


def _from_pint(word: str) -> list[Unit]:
    # "mil" is a length to pint, and a thousand to a student writing in Spanish.
    rare = None if word in SPELLINGS or word == "mil" else rare_unit(word)
    return [rare] if rare else _as_spelt(word)


def _plainly_written(word: str) -> list[Unit]:
    if word in SPELLINGS:
        return [everyday_unit(word)]
    if len(word) > 1 and (names := _names(word, any_case=True)):
        return names
    return [unit for unit in _as_spelt(word) if len(unit.factors) == 2 and "N" in word]


def _runs(word: str, any_case: bool, most: int = 3) -> list[Unit]:
    """A word as one name, or as names run together like `kNm`."""
    units = _names(word, any_case)
    for cut in range(1, min(len(word), 5) if most > 1 else 0):
        for first in _names(word[:cut], any_case):
            units += [first * rest for rest in _runs(word[cut:], any_case, most - 1)]
    return units


def _names(word: str, any_case: bool) -> list[Unit]:
    spellings = _BY_FOLDED_SPELLING.get(fold(word), []) if any_case else [word]
    names = [SPELLINGS[spelling] for spelling in spellings if spelling in SPELLINGS]
    names += [_LOOSE_MEANINGS[name] for name in names if name in _LOOSE_MEANINGS]
    return [everyday_unit(name) for name in dict.fromkeys(names)]
