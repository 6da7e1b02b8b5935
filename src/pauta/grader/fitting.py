"""Whether a written number fits a range."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pauta.grader.trials import Outcome
from pauta.notation.numbers import NOISE
from pauta.notation.typed_numbers import Rounded
from pauta.templates.problem import NumberStep


@dataclass(frozen=True, slots=True)
class Fit:
    """A reading that fits, widened to what the student could have had that rounds to it."""

    low: float
    high: float
    outcome: Outcome | None


def fits(step: NumberStep, readings: Sequence[Rounded], outcomes: Iterable[Outcome]) -> list[Fit]:
    found = []
    for outcome in outcomes:
        for reading in readings:
            if math.isinf(reading.value):
                if reading.value == outcome.endless:
                    found.append(Fit(reading.value, reading.value, outcome))
            elif _within(step, reading, outcome.low, outcome.high):
                found.append(_narrowed(reading, outcome.low, outcome.high, outcome))
    return found


def fits_value(step: NumberStep, readings: Sequence[Rounded], value: float) -> list[Fit]:
    """The readings that are as good as one exact value."""
    if math.isinf(value):
        return [Fit(value, value, None) for reading in readings if reading.value == value]
    low, high = value - step.reading * abs(value), value + step.reading * abs(value)
    return [_narrowed(each, low, high, None) for each in readings if _within(step, each, low, high)]


def _within(step: NumberStep, reading: Rounded, low: float, high: float) -> bool:
    """Within the step's tolerance of the range, or a correct rounding of something in it."""
    noise = NOISE * max(abs(low), abs(high), abs(step.unit.offset))
    share, amount = step.tolerance.share, step.tolerance.amount + noise
    if low - share * abs(low) - amount <= reading.value <= high + share * abs(high) + amount:
        return True
    return reading.low <= high + noise and low - noise <= reading.high


def _narrowed(reading: Rounded, low: float, high: float, outcome: Outcome | None) -> Fit:
    least, greatest = max(reading.low, low), min(reading.high, high)
    if least > greatest:  # It fits only by the tolerance, so the range says nothing more.
        return Fit(reading.low, reading.high, outcome)
    return Fit(min(least, reading.value), max(greatest, reading.value), outcome)
