"""A number in a box, and whether it fits a range."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from pauta.grader.scripts import Fit, Holding, Outcome
from pauta.notation.numbers import NOISE
from pauta.notation.typed_answers import TypedQuantity
from pauta.notation.typed_numbers import Rounded
from pauta.templates.problem import NumberStep


@dataclass(frozen=True, slots=True)
class WrittenNumber:
    step: NumberStep
    typed: TypedQuantity

    @property
    def has_unit(self) -> bool:
        return self.typed.has_unit

    @property
    def has_wrong_dimension(self) -> bool:
        return not self.typed.readings

    @property
    def number(self) -> float | None:
        return self.typed.numbers[0].value

    def fits(self, outcomes: Iterable[Outcome], times: float = 1.0) -> list[Fit]:
        readings = (
            self.typed.readings
            if times == 1
            else [each.times(times) for each in self.typed.readings]
        )
        to_si, found = self.step.unit.to_si, []
        for outcome in outcomes:
            for reading in readings:
                if math.isinf(reading.value):
                    found += [Fit(reading.value, reading.value, outcome)] * (
                        reading.value == outcome.endless
                    )
                elif within(self.step, reading, outcome.low, outcome.high):
                    low, high = could_have_had(reading, outcome.low, outcome.high)
                    found.append(Fit(to_si(low), to_si(high), outcome))
        return found

    def without_unit(self) -> "WrittenNumber":
        return WrittenNumber(self.step, replace(self.typed, readings=self.typed.numbers))

    def as_written(self, explained: bool) -> list[Holding]:
        to_si, holdings = self.step.unit.to_si, []
        # If only the unit is a slip of the pen, they went on from the bare number.
        for each in dict.fromkeys(self.typed.readings + self.typed.numbers):
            hollow = not explained and (to_si(each.value) == 0 or math.isinf(each.value))
            holdings.append(Holding(to_si(each.low), to_si(each.high), True, hollow))
        return holdings


def within(step: NumberStep, reading: Rounded, low: float, high: float) -> bool:
    """Within the step's tolerance of the range, or a correct rounding of something in it."""
    noise = NOISE * max(abs(low), abs(high), abs(step.unit.offset))
    share, amount = step.tolerance.share, step.tolerance.amount + noise
    if low - share * abs(low) - amount <= reading.value <= high + share * abs(high) + amount:
        return True
    return reading.low <= high + noise and low - noise <= reading.high


def could_have_had(reading: Rounded, low: float, high: float) -> tuple[float, float]:
    """The written value, and whatever in the range rounds to it."""
    least, greatest = max(reading.low, low), min(reading.high, high)
    if least > greatest:  # It fits only by the tolerance, so the range says nothing more.
        return reading.low, reading.high
    return min(least, reading.value), max(greatest, reading.value)
