"""A reading, shown on a small copy of the chart that it is taken from."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pauta.documents.key.working.expanding import LookUp, SpeltOut, chart_of
from pauta.figures.diagrams.axes import Axes, Axis, axis_for, titled
from pauta.figures.placing import Spot
from pauta.figures.shapes import Drawing, Point, label_size
from pauta.language import Language, Message
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import Name, names_in, substituted, unbracketed
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.latex import read_maths
from pauta.notation.typesetting.quantities import default_symbol, number_maths
from pauta.templates.definitions.interpolation import Interpolation
from pauta.templates.definitions.uses import is_charted
from pauta.templates.kinds import FormulaStep, Step
from pauta.templates.printer import Printer

_CURVES = Message("curves:")
# An example's reading may come from its source's own chart.
_CURVES_GIVE = Message("the example's reading; these curves give")
_CLOSE_READING, _READ_FIGURES = 0.03, 3
# In millimetres.
_SIZE, _BETWEEN, _WIDEST_PAIR, _NAME_HEIGHT = (58.0, 36.0), 6.0, 170.0, 3.9


@dataclass(frozen=True)
class _SmallChart:
    x: Axis
    y: Axis
    curves: Sequence[tuple[m.Maths, Sequence[Point]]]
    # What the curves' names are values of.
    family: m.Maths
    # Where it is entered, and the value that its curves give there.
    point: Point


def chart_readings(printer: Printer, step: Step) -> list[Drawing]:
    if not isinstance(step, FormulaStep):
        return []
    printer = at_the_answer(printer, step)
    spelt = SpeltOut(printer, reads_charts=bool(step.reading))
    is_the_step = isinstance(unbracketed(spelt.spell(step.formula.tree)), Name)
    found = []
    for look_up in dict.fromkeys(spelt.look_ups):
        if any(map(printer.is_open, names_in(look_up.call))):
            continue
        if not (chart := _own(printer, look_up) or _handed_out(printer, look_up)):
            continue
        # An example may state the reading, which is then the one to show.
        value = printer.value_of(Name(step.name)) if is_the_step else look_up.leaf.value
        reading = look_up.leaf.unit.from_si(value)
        if 0 <= chart.x.share(chart.point[0]) <= 1 and 0 <= chart.y.share(reading) <= 1:
            symbol = printer.symbol(step.name) if is_the_step else ()
            found.append(_drawn(chart, symbol, reading, printer.language))
    return found


def at_the_answer(printer: Printer, step: FormulaStep) -> Printer:
    """With the unknowns that the step fixes or solves for at their values."""
    places = {name: printer.value_of(place.tree) for name, place in step.places.items()}
    if step.solves_for in printer.problem.unknowns and not step.unknowns:
        places[str(step.solves_for)] = printer.value_of(Name(step.name))
    return printer.at(places) if places else printer


def _own(printer: Printer, look_up: LookUp) -> _SmallChart | None:
    use, language = look_up.table_read, printer.language
    if not isinstance(use, Interpolation) or not is_charted(use):
        return None
    along = use.entries[use.along]
    titles = {
        column: titled(default_symbol(column.name, language), column.unit, language)
        for column in (*use.entries, use.result)
    }
    x, y = (axis_for(titles[each], list(map(float, each.cells))) for each in (along, use.result))
    curves = [
        (number_maths(level, EXACT_FIGURES, language) if use.across else (), points)
        for level, points in use.curves.items()
    ]
    entry = along.unit.from_si(printer.value_of(look_up.entries[use.along]))
    family = titles[use.across] if use.across else ()
    return _SmallChart(x, y, curves, family, (entry, use.result.unit.from_si(look_up.leaf.value)))


def _handed_out(printer: Printer, look_up: LookUp) -> _SmallChart | None:
    chart, language = chart_of(printer, look_up.call), printer.language
    if not chart or not chart.entry:
        return None
    arguments = printer.problem.correlations[look_up.call.operator].bind(look_up.call.arguments)
    entry = printer.value_of(substituted(parse_formula(chart.entry), arguments))
    x, y = (Axis(read_maths(each.title, language), each.ticks) for each in (chart.x, chart.y))
    curves = [(read_maths(curve.label, language), curve.points) for curve in chart.curves]
    point = (entry, look_up.leaf.unit.from_si(look_up.leaf.value))
    return _SmallChart(x, y, curves, read_maths(chart.family, language), point)


def _drawn(chart: _SmallChart, symbol: m.Maths, reading: float, language: Language) -> Drawing:
    """The curves on either side of the reading are black and named. The others are grey."""
    axes, (x, y) = Axes(_sparse(chart.x), chart.y, language, _SIZE), chart.point
    gaps = [float(np.interp(x, *np.array(points).T)) - y for _, points in chart.curves]
    below, above = [gap for gap in gaps if gap <= 0], [gap for gap in gaps if gap > 0]
    nearest = (max(below, default=math.nan), min(above, default=math.nan))
    named = []
    for (name, points), gap in zip(chart.curves, gaps, strict=True):
        end = axes.curve(points, "outline" if gap in nearest else "grid")[-1]
        named += [(end[1], end[0], name)] if gap in nearest and name else []
    named.sort(key=lambda each: each[:2])
    middle = sum(height for height, _, _ in named) / max(len(named), 1)
    for at, (height, across, name) in enumerate(named):
        if named[-1][0] - named[0][0] < _NAME_HEIGHT:
            height = middle + (at - (len(named) - 1) / 2) * _NAME_HEIGHT
        axes.canvas.label(name, [Spot((across + label_size(name)[0] / 2 + 0.4, height))])
    if chart.family:
        caption = (m.Upright(_CURVES(language)), m.Gap(0.35), *chart.family)
        axes.canvas.label(caption, [Spot((axes.width / 2, -12.5))])
    if not math.isclose(reading, y, rel_tol=_CLOSE_READING):
        own = number_maths(y, _READ_FIGURES, language)
        remark = (m.Upright(_CURVES_GIVE(language)), m.Gap(0.35), *own)
        axes.canvas.label(remark, [Spot((axes.width / 2, -16.5))])
    value = number_maths(reading, RESULT_FIGURES, language)
    axes.mark(x, reading, (*symbol, m.Sign("="), *value) if symbol else value)
    return axes.canvas.finish()


def _sparse(axis: Axis) -> Axis:
    """With every second tick, if their numbers would touch."""
    longest = max(label_size(number_maths(tick, 6, "en"))[0] for tick in axis.ticks)
    if (longest + 1.5) * (len(axis.ticks) - 1) <= _SIZE[0]:
        return axis
    beyond = 2 * axis.ticks[-1] - axis.ticks[-2]
    return Axis(axis.title, (*axis.ticks, beyond)[::2])


def side_by_side(drawings: Sequence[Drawing]) -> list[Drawing]:
    rows: list[Drawing] = []
    for drawing in drawings:
        if not rows or (left := rows[-1].width + _BETWEEN) + drawing.width > _WIDEST_PAIR:
            rows.append(drawing)
            continue
        row = rows.pop()
        paths = (*row.paths, *(path.moved(left, 0) for path in drawing.paths))
        labels = (*row.labels, *(label.moved(left, 0) for label in drawing.labels))
        rows.append(Drawing(left + drawing.width, max(row.height, drawing.height), paths, labels))
    return rows
