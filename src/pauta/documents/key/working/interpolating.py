"""An interpolation's working, with the numbers of the rows that it goes between."""

import bisect
from collections.abc import Sequence

import numpy as np

from pauta.documents.line_breaks import chain
from pauta.documents.model import Working
from pauta.language import Language
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, denoised, significant
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter, bracketed
from pauta.notation.typesetting.quantities import default_symbol, number_maths, quantity_maths
from pauta.templates.definitions.interpolation import Interpolation, snapped

_STRAIGHT_LINE = "y_1 + (x - x_1) / (x_2 - x_1) * (y_2 - y_1)"
_Point = tuple[float, float]


def interpolation_working(
    use: Interpolation,
    entries: Sequence[float],
    lead: m.Maths,
    results: Sequence[m.Maths],
    language: Language,
) -> list[Working]:
    """In the table's units. `entries` are in SI, and `results` end the last line."""
    x = use.entries[use.along].unit.from_si(entries[use.along])
    if not use.across:
        return [chain(lead, [*_between(use.curves[0.0], x, language), *results])]
    level, workings, points = use.across.unit.from_si(entries[1 - use.along]), [], []
    for near, _ in _neighbours([(each, 0.0) for each in use.curves], level):
        value = float(np.interp(x, *np.array(use.curves[near]).T))
        points.append((near, float(significant(value, RESULT_FIGURES + 2))))
        where = quantity_maths(near, use.across.unit, EXACT_FIGURES, language)
        symbol = (*default_symbol(use.result.name, language), *bracketed(where))
        found = quantity_maths(points[-1][1], use.result.unit, EXACT_FIGURES, language)
        workings.append(chain(symbol, [*_between(use.curves[near], x, language), found]))
    return [*workings, chain(lead, [*_between(points, level, language), *results])]


def _neighbours(points: Sequence[_Point], x: float) -> Sequence[_Point]:
    """The one that it is on, or the two around it."""
    places = [place for place, _ in points]
    x = float(snapped(np.array(denoised(x)), np.array(places)))
    after = min(bisect.bisect_left(places, x), len(places) - 1)
    return (
        points[after : after + 1] if places[after] == x else points[max(after - 1, 0) : after + 1]
    )


def _between(points: Sequence[_Point], x: float, language: Language) -> list[m.Maths]:
    """Nothing, on a row. `x` has enough figures for the printed numbers to give the result."""
    if len(around := _neighbours(points, x)) < 2:
        return []
    (x_1, y_1), (x_2, y_2) = around

    def result(at: float) -> object:
        return significant(y_1 + (at - x_1) / (x_2 - x_1) * (y_2 - y_1), RESULT_FIGURES + 1)

    roundings = (float(significant(x, count)) for count in range(RESULT_FIGURES, EXACT_FIGURES))
    shown = next((rounded for rounded in roundings if result(rounded) == result(x)), x)
    numbers = {"x": shown, "x_1": x_1, "x_2": x_2, "y_1": y_1, "y_2": y_2}
    typesetter = Typesetter(
        language, lambda name: number_maths(numbers[name], EXACT_FIGURES, language), numeric=True
    )
    return [typesetter.maths(parse_formula(_STRAIGHT_LINE))]
