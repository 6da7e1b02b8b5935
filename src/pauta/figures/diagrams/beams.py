"""The free body of a straight beam, with its shear and moment diagrams."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pauta.figures.canvas import AROUND, Canvas, beside, callouts
from pauta.figures.diagrams.axes import titled
from pauta.figures.diagrams.plots import stated
from pauta.figures.element import Amount, Diagram, Length, all_finite
from pauta.figures.elements.supports import curved_arrow, spread_load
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
    value: Amount


@dataclass(frozen=True)
class BeamDiagrams(Diagram):
    """Every load is listed, the reactions among them. Sagging moments are positive."""

    length: Length
    forces: tuple[Load, ...] = ()
    couples: tuple[Load, ...] = ()
    spread: tuple[SpreadLoad, ...] = ()

    def shear(self, x: float) -> float:
        total = sum(force.value.value for force in self.forces if force.at < x)
        return total + sum(each.value.value * _covered(each, x) for each in self.spread)

    def moment(self, x: float) -> float:
        total = sum(force.value.value * (x - force.at) for force in self.forces if force.at < x)
        total -= sum(couple.value.value for couple in self.couples if couple.at < x)
        for each in self.spread:
            total += each.value.value * _covered(each, x) * (x - each.from_ - _covered(each, x) / 2)
        return total

    def drawing(self, language: Language) -> Drawing | None:
        loads: list[Load | SpreadLoad] = [*self.forces, *self.couples, *self.spread]
        if self.length <= 0 or not all_finite(*(load.value for load in loads)):
            return None
        canvas = Canvas(_WIDTH / self.length)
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
        return [
            [start + inside + (end - start - 2 * inside) * at / pieces for at in range(pieces + 1)]
            for start, end in itertools.pairwise(sorted(ends))
            if end - start > 1e-6 * self.length
        ]

    def _free_body(self, canvas: Canvas, language: Language) -> None:
        canvas.polygon([(0, _HALF), (_WIDTH, _HALF), (_WIDTH, -_HALF), (0, -_HALF)], fill="light")

        def size(amount: Amount) -> Maths:
            return stated(replace(amount, value=abs(amount.value)), language)

        for each in self.forces:
            side = -1 if each.value.value > 0 else 1
            tail = (each.at * canvas.scale, side * _ARROW)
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
            spread_load(canvas, *ends, _HALF, size(load.value), pushes=load.value.value < 0)


def _covered(load: SpreadLoad, x: float) -> float:
    return min(max(x - load.from_, 0.0), load.to - load.from_)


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
    """Each stretch's ends and peak, or its middle if it is level; but no zero, and none twice."""
    points: list[Point] = []
    for stretch in stretches:
        first, last = stretch[0], stretch[-1]
        peak = max(stretch, key=lambda point: abs(point[1]))
        is_level = all(abs(first[1] - each[1]) * scale < 1e-3 for each in (peak, last))
        middle = ((first[0] + last[0]) / 2, first[1])
        for x, value in [middle] if is_level else [first, peak, last]:
            is_new = all(
                abs(x - other) > 0.1 or abs(value - its) * scale > 0.01 for other, its in points
            )
            if is_new and abs(value) * scale > 0.01:
                points.append((x, value))
    return points
