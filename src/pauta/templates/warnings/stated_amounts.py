"""Finding the numbers that a text states, and which fixed givens each may be."""

import contextlib
import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from pauta.notation import NotationError
from pauta.notation.units.grammar import parse_unit
from pauta.templates.problem import Drawn, Problem
from pauta.templates.quantity import Quantity
from pauta.templates.values import read_amount

_STATED = re.compile(
    r"\{\{.*?\}\}|\{%.*?%\}"
    r"|(?<![\w.,{^_])(?P<number>[-−]?\d+(?:[.,]\d+|\{,\}\d+|[ \xa0]\d{3}(?!\d))*"
    r"(?:[eE][-+]?\d{1,2})?)(?![\d}])"
    r"(?=(?P<tail>(?:[ \xa0~]|\\[,; ])*"
    r"(?:\\(?:text|mathrm)\{(?P<set>[^{}]*)\}(?P<power>\^\d)?|(?P<unit>[^\s,;:)$?|]*[^\s,;:)$?|.]))))?"
)


class FixedValue(NamedTuple):
    quantity: Quantity
    # In its declared unit.
    value: float


class Mention(NamedTuple):
    start: int
    end: int
    # The givens that it may be, with its unit; and those that only its digits match.
    names: list[str]
    alike: list[str]
    # The text says whose value it is, as in "F = 25 kN".
    is_named: bool
    # As it is written, or "" if it has none.
    unit: str


def mentions_in(text: str, fixed: Mapping[str, FixedValue]) -> Iterator[Mention]:
    for found in _STATED.finditer(text):
        if not found["number"]:
            continue
        unit = found["unit"] or f"{found['set'] or ''}{found['power'] or ''}".strip()
        unit = unit if _is_unit(unit) else ""
        numbers = _readings(found["number"])
        names = [
            name
            for name, given in fixed.items()
            if bool(unit) == bool(given.quantity.unit.factors) and _is_value(numbers, unit, given)
        ]
        alike = [
            name for name, given in fixed.items() if not unit and _is_value(numbers, "", given)
        ]
        before = re.search(
            r"(\S+?)\$?\s*=\s*\$?$", text[max(found.start() - 30, 0) : found.start()]
        )
        named = [name for name in names if before and _letters(name) == _letters(before[1])]
        end = found.end("tail" if unit else "number")
        yield Mention(found.start(), end, named or names, alike, bool(named), unit)


def _letters(name: str) -> str:
    return re.sub(r"\\text|\\mathrm|[\W_]", "", name)


def _readings(number: str) -> set[str]:
    """A point or a comma may mark decimals or thousands."""
    digits = re.sub(r"[ \xa0{}]", "", number)
    whole = re.sub(r"[.,](?=\d{3}(?!\d))", "", digits)
    return {digits.replace(",", "."), whole.replace(",", ".")}


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).factors)
    except NotationError:
        return False


def _is_value(numbers: set[str], unit: str, given: FixedValue) -> bool:
    for number in numbers:
        with contextlib.suppress(NotationError):
            if math.isclose(read_amount(f"{number} {unit}", given.quantity.unit), given.value):
                return True
    return False


def fixed_values(problem: Problem) -> dict[str, FixedValue]:
    """The givens that are one number for everyone."""
    return {
        given.name: FixedValue(problem.data[given.name], value)
        for given in problem.givens
        if isinstance(given, Drawn) and given.count == 1 and not given.table
        if isinstance(value := given.columns[given.name][0], float)
    }
