"""How a value moves with the zero of the temperature scale, through each operation."""

import math
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply


@dataclass(frozen=True)
class Trace:
    size: float
    # How far it moves when the zero moves by one; NaN if that is not in proportion.
    level: float = 0.0
    # The power of absolute temperatures in it: 4 in T^4, and 0 in T_2 / T_1.
    power: float = 0.0
    # It is a difference whose terms do not plainly cancel, as in T * r - T.
    is_difference: bool = False


def arbitrary_size(text: str) -> float:
    return 1.1 + zlib.crc32(text.encode()) / 2**32


def negated(trace: Trace) -> Trace:
    return replace(trace, size=-trace.size, level=-trace.level)


def sum_of(first: Trace, last: Trace, subtracts: bool) -> Trace:
    last = negated(last) if subtracts else last
    size, level = first.size + last.size, first.level + last.level
    moving = [term for term in (first, last) if term.power]
    if not moving:
        return Trace(size, is_difference=subtracts and 1 in (abs(first.size), abs(last.size)))
    if abs(level) < 1e-9 * abs(first.level):
        return Trace(size)
    whole = [term for term in moving if not term.is_difference]
    is_opposed = subtracts != (first.level < 0)
    is_difference = not whole or (len(whole) == 2 and is_opposed)
    return Trace(size, level, moving[0].power, is_difference)


def product_of(first: Trace, last: Trace) -> Trace:
    size, power = first.size * last.size, first.power + last.power
    is_difference = first.is_difference or last.is_difference
    if abs(power) < 1e-9:
        return Trace(size, is_difference=is_difference)
    level = first.level * last.size + last.level * first.size
    return Trace(size, math.nan if first.power and last.power else level, power, is_difference)


def raised(base: Trace, exponent: float) -> Trace:
    if exponent == 1:
        return base
    try:
        size = math.pow(base.size if exponent % 1 == 0 else abs(base.size), exponent)
    except (OverflowError, ValueError):
        size = math.nan
    return Trace(size, math.nan, base.power * exponent) if base.power else Trace(size)


def function_of(node: Apply, traces: Sequence[Trace]) -> Trace:
    size = arbitrary_size(repr(node))
    first = max(traces, key=lambda trace: abs(trace.power))
    if (function := FUNCTIONS.get(node.operator)) and function.power != 1:
        return raised(first, function.power) if function.power else Trace(size)
    is_shared = all(math.isclose(trace.level, first.level) for trace in traces)
    # Among a temperature and a change, it could be either.
    is_difference = any(trace.is_difference or trace.power != first.power for trace in traces)
    return Trace(size, first.level if is_shared else math.nan, first.power, is_difference)
