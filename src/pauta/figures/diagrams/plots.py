"""Plots for keys: any formula, the S-N line, and the Goodman diagram."""

import math
from dataclasses import dataclass
from typing import Literal

from pauta.figures.canvas import AROUND, beside
from pauta.figures.diagrams.axes import Axes, axis_for, titled
from pauta.figures.element import Amount, Diagram, Series, all_finite
from pauta.figures.geometry import between
from pauta.figures.shapes import Drawing, LineStyle
from pauta.language import Language, Message
from pauta.notation.numbers import RESULT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.quantities import default_symbol, quantity_maths
from pauta.notation.units.grammar import parse_unit

_YIELD = Message("yield")


def stated(amount: Amount, language: Language) -> m.Maths:
    value = quantity_maths(amount.unit.from_si(amount.value), amount.unit, RESULT_FIGURES, language)
    return (*amount.symbol, m.Sign("="), *value) if amount.symbol else value


@dataclass(frozen=True)
class Mark:
    x: Amount
    y: Amount


@dataclass(frozen=True)
class Plot(Diagram):
    """A graph of `y`, as the name under `for` runs `from` one value `to` another. That name goes on
    the horizontal axis, unless you give `x`. `y` may be a step, which is worked again at each
    point, so you need not repeat its formula. `marks` are points to mark on it."""

    x: Series
    y: Series
    log: Literal["none", "x", "y", "both"] = "none"
    marks: tuple[Mark, ...] = ()

    def drawing(self, language: Language) -> Drawing | None:
        x_unit, y_unit = self.x.unit, self.y.unit
        log_x, log_y = self.log in ("x", "both"), self.log in ("y", "both")

        def is_plottable(x: float, y: float) -> bool:
            return math.isfinite(x + y) and (x > 0 or not log_x) and (y > 0 or not log_y)

        pairs = zip(
            map(x_unit.from_si, self.x.values), map(y_unit.from_si, self.y.values), strict=True
        )
        points = [point for point in pairs if is_plottable(*point)]
        marked = {
            each: (x_unit.from_si(each.x.value), y_unit.from_si(each.y.value))
            for each in self.marks
        }
        marked = {each: point for each, point in marked.items() if is_plottable(*point)}
        if len(points) < 2:
            return None
        xs, ys = zip(*points, *marked.values(), strict=True)
        x = axis_for(titled(self.x.symbol, x_unit, language), xs, log_x)
        axes = Axes(x, axis_for(titled(self.y.symbol, y_unit, language), ys, log_y), language)
        axes.curve(points, "bold")
        for mark, point in marked.items():
            axes.mark(*point, _pair(mark.x, mark.y, language))
        return axes.canvas.finish()


@dataclass(frozen=True)
class SnLine(Diagram):
    """An S-N diagram, with the point of a `stress` and its `life`. The strength falls from `S_3` at
    a thousand cycles to `S_6` at a million, and is level after that."""

    S_3: Amount
    S_6: Amount
    stress: Amount
    life: Amount

    def drawing(self, language: Language) -> Drawing | None:
        if not all(0 < each.value < math.inf for each in (self.S_3, self.S_6, self.stress)):
            return None
        unit = self.S_3.unit
        top, knee, stress = (unit.from_si(each.value) for each in (self.S_3, self.S_6, self.stress))
        cycles = titled(default_symbol("N", language), parse_unit("cycles"), language)
        strength = titled(default_symbol("S", language), unit, language)
        y = axis_for(strength, [0.85 * min(knee, stress), 1.1 * max(top, stress)], logarithmic=True)
        axes = Axes(axis_for(cycles, [1e3, 1e7], logarithmic=True), y, language)
        axes.curve([(1e3, top), (1e6, knee), (1e7, knee)], "bold")
        axes.mark(1e3, top, stated(self.S_3, language), guides=False)
        axes.mark(1e6, knee, stated(self.S_6, language), guides=False)
        if 1e3 <= self.life.value <= 1e7:
            axes.mark(self.life.value, stress, _pair(self.life, self.stress, language))
        return axes.canvas.finish()


@dataclass(frozen=True)
class Goodman(Diagram):
    """The Goodman line and the load point; with `Sy`, the yield line too."""

    Se: Amount
    Sut: Amount
    mean: Amount
    alternating: Amount
    Sy: Amount | None = None

    def drawing(self, language: Language) -> Drawing | None:
        if not all_finite(self.Se, self.Sut, self.mean, self.alternating, self.Sy or self.Sut):
            return None
        unit = self.Se.unit
        limit, ultimate, mean, amplitude = (
            unit.from_si(each.value) for each in (self.Se, self.Sut, self.mean, self.alternating)
        )
        lines: list[tuple[str, float, float, LineStyle]] = [("Goodman", ultimate, limit, "bold")]
        if self.Sy:
            strength = unit.from_si(self.Sy.value)
            lines.append((_YIELD(language), strength, strength, "outline"))
        heights = [0, amplitude, *(height for _, _, height, _ in lines)]
        widths = [0, mean, *(foot for _, foot, _, _ in lines)]
        x = axis_for(titled(default_symbol("sigma_m", language), unit, language), widths)
        y = axis_for(titled(default_symbol("sigma_a", language), unit, language), heights)
        axes = Axes(x, y, language, size=(105.0, 58.0))
        for name, foot, height, pen in lines:
            start, end = axes.curve([(0, height), (foot, 0)], pen)
            label = (m.Upright(name),)
            shares = (0.85, 0.75, 0.1, 0.3) if pen == "bold" else (0.12, 0.25, 0.05)
            spots = [
                spot
                for share in shares
                for spot in beside(label, between(start, end, share), [(1, 1)])[:1]
            ]
            axes.canvas.label(label, spots + beside(label, end, AROUND))
        axes.curve([(0, 0), (mean, amplitude)], "dashed")
        axes.mark(mean, amplitude, _pair(self.mean, self.alternating, language), guides=False)
        return axes.canvas.finish()


def _pair(first: Amount, second: Amount, language: Language) -> m.Maths:
    return (*stated(first, language), m.Sign(";"), m.Gap(0.4), *stated(second, language))
