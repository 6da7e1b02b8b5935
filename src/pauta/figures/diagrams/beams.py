"""The free body of a straight beam, with its shear and moment diagrams."""

import functools
import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from pauta.figures.canvas import AROUND, Canvas, beside, callouts
from pauta.figures.diagrams.axes import titled
from pauta.figures.diagrams.plots import stated
from pauta.figures.element import Amount, Diagram, Length, all_finite
from pauta.figures.elements.loads import (
    Intensity,
    amounts,
    curved_arrow,
    heaviest,
    profile,
    spread_load,
)
from pauta.figures.geometry import Frame
from pauta.figures.placing import Spot
from pauta.figures.shapes import Drawing, Point, label_size
from pauta.language import Language
from pauta.notation.numbers import RESULT_FIGURES, significant
from pauta.notation.typesetting.maths import Letter, Maths
from pauta.notation.typesetting.quantities import number_maths
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import Unit

# In millimetres of paper.
_WIDTH, _HEIGHT, _GAP, _ARROW, _HALF = 115.0, 19.0, 11.0, 11.0, 0.9
_PIECES = 16


@dataclass(frozen=True)
class Load:
    """A force that is positive upwards, or a couple that is positive anticlockwise."""

    at: Length
    value: Amount


@dataclass(frozen=True)
class SpreadLoad:
    """A force per length, positive upwards."""

    from_: Length
    to: Length
    value: Intensity

    @functools.cached_property
    def _integrals(self) -> dict[int, list[float]]:
        load = profile(amounts(self.value)[:: 1 if self.to >= self.from_ else -1])
        return {times: load.integ(times).coef.astype(float).tolist() for times in (1, 2)}

    def _integral(self, times: int, x: float) -> float:
        """Of the load, once or twice, from its start to as much of it as lies before `x`."""
        span = abs(self.to - self.from_)
        if not span:
            return 0.0
        share = min(max(x - min(self.from_, self.to), 0.0), span) / span
        terms = enumerate(self._integrals[times])
        return span**times * sum(factor * share**power for power, factor in terms)

    def shear(self, x: float) -> float:
        return self._integral(1, x)

    def moment(self, x: float) -> float:
        return self._integral(2, x) + self.shear(x) * max(x - max(self.from_, self.to), 0.0)


@dataclass(frozen=True)
class BeamDiagrams(Diagram):
    """The free body, the shear and the moment of a beam. List every load, the reactions among
    them. Up, anticlockwise and sagging are positive. A `spread` load with a list for its `value`
    varies, as in `distributed`."""

    length: Length
    forces: tuple[Load, ...] = ()
    couples: tuple[Load, ...] = ()
    spread: tuple[SpreadLoad, ...] = ()

    def shear(self, x: float) -> float:
        total = sum(force.value.value for force in self.forces if force.at < x)
        return total + sum(load.shear(x) for load in self.spread)

    def moment(self, x: float) -> float:
        total = sum(force.value.value * (x - force.at) for force in self.forces if force.at < x)
        total -= sum(couple.value.value for couple in self.couples if couple.at < x)
        return total + sum(load.moment(x) for load in self.spread)

    def drawing(self, language: Language) -> Drawing | None:
        loads: list[Load | SpreadLoad] = [*self.forces, *self.couples, *self.spread]
        if self.length <= 0 or not all_finite(*(a for load in loads for a in amounts(load.value))):
            return None
        canvas = Canvas(_WIDTH / self.length)
        if any(isinstance(load.value, tuple) for load in self.spread):
            canvas.heaviest = heaviest(load.value for load in self.spread)
        self._free_body(canvas, language)
        force_unit = self.forces[0].value.unit if self.forces else parse_unit("N")
        top = -_ARROW - _GAP - 2
        for letter, unit in (("V", force_unit), ("M", self._moment_unit(force_unit))):
            along = self.shear if letter == "V" else self.moment
            stretches = [
                [(x * canvas.scale, unit.from_si(along(x))) for x in xs] for xs in self._stations()
            ]
            _graph(canvas, stretches, top, titled((Letter(letter),), unit, language), language)
            top -= _HEIGHT + _GAP
        return canvas.finish()

    def _moment_unit(self, force: Unit) -> Unit:
        if self.couples:
            return self.couples[0].value.unit
        return parse_unit("lbf*in" if force.plain() in ("lbf", "kip") else "N*m")

    def _stations(self) -> list[list[float]]:
        """Points along each stretch between loads, just inside its ends."""
        ends = {0.0, self.length, *(each.at for each in self.forces + self.couples)}
        ends |= {end for each in self.spread for end in (each.from_, each.to)}
        inside, pieces = 1e-9 * self.length, _PIECES if self.spread else 1
        stretches = [
            [start + inside + (end - start - 2 * inside) * at / pieces for at in range(pieces + 1)]
            for start, end in itertools.pairwise(sorted(ends))
            if end - start > 1e-6 * self.length
        ]
        # A peak is labelled with its value, so it must be one of the points.
        for along in (self._intensity, self.shear):
            stretches = [sorted([*xs, *_zeros(along, xs)]) for xs in stretches]
        return stretches

    def _intensity(self, x: float) -> float:
        step = 1e-10 * self.length
        return sum(load.shear(x + step) - load.shear(x - step) for load in self.spread)

    def _free_body(self, canvas: Canvas, language: Language) -> None:
        canvas.polygon([(0, _HALF), (_WIDTH, _HALF), (_WIDTH, -_HALF), (0, -_HALF)], fill="light")

        def size(amount: Amount) -> Maths:
            # Its arrow shows the sense, so a symbol whose value is negative would be misstated.
            symbol = (
                amount.symbol if (-amount.value if amount.is_negated else amount.value) >= 0 else ()
            )
            return stated(replace(amount, value=abs(amount.value), symbol=symbol), language)

        for each in self.forces:
            side = -1 if each.value.value > 0 else 1
            # Above the beam, it must stand out of a load that varies.
            reach = _ARROW + 5 * (side > 0 and canvas.heaviest > 0)
            tail = (each.at * canvas.scale, side * reach)
            canvas.force(tail, (tail[0], side * _HALF))
            label = size(each.value)
            directions = [(0, side), (1, 0), (-1, 0), (1, side), (-1, side)]
            canvas.label(label, beside(label, tail, directions))
        for each in self.couples:
            x, label = each.at * canvas.scale, size(each.value)
            curved_arrow(canvas, (x, 0.0), (5, 5), anticlockwise=each.value.value > 0)
            spots = beside(label, (x + 4, 4), [(1, 1)]) + callouts(label, (x, 5), 5, (1, -1))
            canvas.label(label, spots)
        for load in self.spread:
            ends = (load.from_ * canvas.scale, load.to * canvas.scale)
            values = amounts(load.value)
            first, last = (size(end) if end.value else () for end in (values[0], values[-1]))
            peak = max(values, key=lambda amount: abs(amount.value))
            if len({amount.value for amount in values}) == 1:
                first = last = ()
            is_shown = abs(peak.value) in (abs(values[0].value), abs(values[-1].value))
            labels = (first, () if is_shown and (first or last) else size(peak), last)
            spread_load(canvas, Frame((0.0, _HALF)), ends, -profile(load.value), labels)


def _zeros(along: Callable[[float], float], xs: Sequence[float]) -> Iterator[float]:
    for low, high in itertools.pairwise(xs):
        if (first := along(low)) * along(high) < 0:
            for _ in range(30):
                middle = (low + high) / 2
                low, high = (middle, high) if along(middle) * first > 0 else (low, middle)
            yield low


def _graph(
    canvas: Canvas,
    stretches: Sequence[Sequence[Point]],
    top: float,
    title: Maths,
    language: Language,
) -> None:
    values = [value for stretch in stretches for _, value in stretch]
    highest, lowest = max(*values, 0.0), min(*values, 0.0)
    scale = _HEIGHT / (highest - lowest or 1.0)
    zero = top - highest * scale
    outline = [(x, zero + value * scale) for stretch in stretches for x, value in stretch]
    canvas.polygon([(0, zero), *outline, (_WIDTH, zero)], fill="light")
    canvas.label(title, [Spot((-3 - label_size(title)[0] / 2, zero))])
    for x, value in _worth_labelling(stretches, scale):
        label = number_maths(float(significant(value, 7)), RESULT_FIGURES, language)
        side = 1 if value > 0 else -1
        directions = [(0, side), (-1, side), (1, side), *AROUND]
        canvas.label(label, beside(label, (x, zero + value * scale), directions))


def _worth_labelling(stretches: Sequence[Sequence[Point]], scale: float) -> list[Point]:
    """Each stretch's ends and peaks, or its middle if it is level; but no zero, and none twice."""
    points: list[Point] = []
    for stretch in stretches:
        first, last = stretch[0], stretch[-1]
        peak = max(stretch, key=lambda point: abs(point[1]))
        is_level = all(abs(first[1] - each[1]) * scale < 1e-3 for each in stretch)
        middle = ((first[0] + last[0]) / 2, first[1])
        turns = [
            point
            for before, point, after in zip(stretch, stretch[1:], stretch[2:], strict=False)
            if (point[1] - before[1]) * (point[1] - after[1]) > 0
        ]
        for x, value in [middle] if is_level else [first, peak, *turns, last]:
            is_new = all(
                abs(x - other) > 0.1 or abs(value - its) * scale > 0.01 for other, its in points
            )
            if is_new and abs(value) * scale > 0.01:
                points.append((x, value))
    return points
