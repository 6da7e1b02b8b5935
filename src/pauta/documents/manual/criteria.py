"""The criteria that a part applies to some loads, drawn with them on one diagram."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.documents.key.working.terms import in_symbols
from pauta.documents.manual.readings import at_the_answer
from pauta.figures.diagrams.axes import Axes, axis_for, titled
from pauta.figures.placing import Spot
from pauta.figures.shapes import Drawing, LineStyle, Point, label_size
from pauta.notation.formulas.correlations import Criterion
from pauta.notation.formulas.syntax import Apply, Name, Node, names_in, unbracketed, walk
from pauta.notation.numbers import RESULT_FIGURES
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.quantities import default_symbol, number_maths
from pauta.notation.units.grammar import parse_unit
from pauta.templates.kinds import FormulaStep, Step
from pauta.templates.printer import Printer

_SIZE, _RAYS = (80.0, 46.0), 90
_PENS: tuple[LineStyle, ...] = ("bold", "long-dashed", "thin", "centre", "outline")


@dataclass(frozen=True)
class _Applied:
    step: FormulaStep
    printer: Printer
    call: Apply
    criterion: Criterion
    # What the call has for the criterion's two parameters.
    across: Node
    up: Node

    @property
    def load(self) -> Point:
        return self.printer.value_of(self.across), self.printer.value_of(self.up)

    @property
    def strengths(self) -> tuple[object, ...]:
        """All that its limit depends on."""
        others = (each for each in self.call.arguments if each not in (self.across, self.up))
        return self.call.operator, *map(self.printer.value_of, others)

    def limit(self) -> list[Point]:
        """In SI. Along each ray, the limit is as many times further out as the factor says."""
        problem, (x, y) = self.printer.problem, self.load
        angles = np.linspace(0, max(math.pi / 2, math.atan2(y, x)), _RAYS)
        xs, ys = math.hypot(x, y) * np.cos(angles), math.hypot(x, y) * np.sin(angles)
        arguments = problem.correlations[self.call.operator].bind(self.call.arguments)
        arguments |= {self.criterion.across: Name("#x"), self.criterion.up: Name("#y")}
        factor = problem.compiled(Apply(self.call.operator, tuple(arguments.values())))
        with np.errstate(all="ignore"):
            factors = factor({**self.printer.scope, "#x": xs, "#y": ys})
            points = zip((factors * xs).tolist(), (factors * ys).tolist(), strict=True)
        return [point for point in points if math.isfinite(sum(point))]


def criteria_diagrams(printer: Printer, steps: Sequence[Step]) -> dict[str, list[Drawing]]:
    """By the step that each follows. Steps that have their author's own figure need none."""
    by_load: dict[Point, list[_Applied]] = defaultdict(list)
    for step in steps:
        for applied in _applied(printer, step) if isinstance(step, FormulaStep) else ():
            by_load[applied.load].append(applied)
    # Two sections of one shaft have other loads, but the same limits.
    by_limits: dict[frozenset[object], list[_Applied]] = defaultdict(list)
    for (x, y), uses in by_load.items():
        if 0 < y < math.inf and math.isfinite(x) and not all(use.step.figure for use in uses):
            by_limits[frozenset(use.strengths for use in uses)] += uses
    diagrams = defaultdict(list)
    for uses in by_limits.values():
        last = max((use.step for use in uses), key=steps.index)
        diagrams[last.name].append(_diagram(uses))
    return diagrams


def _applied(printer: Printer, step: FormulaStep) -> Iterator[_Applied]:
    for call in (node for node in walk(step.formula.tree) if isinstance(node, Apply)):
        correlation = printer.problem.correlations.get(call.operator)
        if correlation and (criterion := correlation.criterion):
            there, arguments = at_the_answer(printer, step), correlation.bind(call.arguments)
            if not any(map(there.is_open, names_in(call))):
                sides = arguments[criterion.across], arguments[criterion.up]
                yield _Applied(step, there, call, criterion, *sides)


def _diagram(uses: Sequence[_Applied]) -> Drawing:
    first, language = uses[0], uses[0].printer.language
    parameters = first.printer.problem.correlations[first.call.operator].parameters
    unit = parse_unit(
        next(each.unit or "" for each in parameters if each.name == first.criterion.up)
    )
    if isinstance(unbracketed(first.up), Name):
        unit = first.printer.natural_unit(first.up)
    limits = {
        use.criterion.title: [(unit.from_si(x), unit.from_si(y)) for x, y in use.limit()]
        for use in uses
    }
    loads = {(unit.from_si(use.load[0]), unit.from_si(use.load[1])): use.step for use in uses}
    xs, ys = zip((0.0, 0.0), *loads, *itertools.chain(*limits.values()), strict=True)
    across, up = (
        in_symbols(first.printer, side)
        if isinstance(unbracketed(side), Name) and len(loads) == 1
        else default_symbol(name, language)
        for side, name in ((first.across, first.criterion.across), (first.up, first.criterion.up))
    )
    axes = Axes(
        axis_for(titled(across, unit, language), xs),
        axis_for(titled(up, unit, language), ys),
        language,
        _SIZE,
    )
    for at, ((title, points), pen) in enumerate(zip(limits.items(), itertools.cycle(_PENS))):
        axes.curve(points, pen)
        name = (m.Upright(title if isinstance(title, str) else title(language)),)
        left, height = axes.width + 4, axes.height - 2 - 4.6 * at
        axes.canvas.line((left, height), (left + 9, height), pen=pen)
        axes.canvas.label(name, [Spot((left + 10 + label_size(name)[0] / 2, height))])
    for load, step in loads.items():
        axes.curve([(0, 0), load], "dashed")
        x, y = (number_maths(each, RESULT_FIGURES, language) for each in load)
        pair = m.Fenced("(", (*x, m.Sign(";"), m.Gap(0.3), *y), ")")
        whose = (*first.printer.symbol(step.name), m.Upright(":"), m.Gap(0.3))
        axes.mark(*load, (*whose, pair) if len(loads) > 1 else (pair,), guides=False)
    return axes.canvas.finish()
