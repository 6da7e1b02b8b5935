"""Design charts, on a grid fine enough to read values from, and histograms."""

import functools
import itertools
from collections.abc import Sequence

from pauta.figures.canvas import Canvas, callouts
from pauta.figures.diagrams.axes import Axes, Axis, axis_for
from pauta.figures.element import Caption, Length
from pauta.figures.elements.shafts import Diameter, Groove, Segment, Shaft
from pauta.figures.placing import Spot
from pauta.figures.shapes import Drawing, label_size
from pauta.language import Language
from pauta.notation.formulas.correlations import ChartHandout, Notch
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.latex import read_maths

_CHART_SIZE = (152.0, 84.0)
_HISTOGRAM_SIZE = (115.0, 42.0)
# An axis that reaches this far has only whole numbers on it.
_LEAST_HEIGHT = 4


@functools.cache
def chart_drawing(chart: ChartHandout, language: Language) -> Drawing:
    x, y = (Axis(read_maths(each.title, language), each.ticks) for each in (chart.x, chart.y))
    axes = Axes(x, y, language, _CHART_SIZE)
    # Where the curves start inside the frame, the strip before them is kept clear for their names.
    start = min(axes.point(*curve.points[0])[0] for curve in chart.curves)
    at_start = start > 7
    axes.grid((chart.x.divisions, chart.y.divisions), left=start if at_start else 0)
    for at, curve in enumerate(chart.curves):
        points = axes.curve(curve.points, "long-dashed" if at % 2 else "outline")
        label = read_maths(curve.label, language)
        (x_end, y_end), side = (points[0], -1) if at_start else (points[-1], 1)
        centre = x_end + side * (label_size(label)[0] / 2 + 0.3)
        axes.canvas.label(
            label, [Spot((centre, y_end + shift)) for shift in (0, 0.7, -0.7, 1.4, -1.4)]
        )
    if chart.notch:
        _inset(axes, _notch_sketch(chart.notch, language))
    return axes.canvas.finish()


def _notch_sketch(notch: Notch, language: Language) -> Drawing:
    """Its lengths are millimetres on paper."""
    large, small, radius, middle, end = map(Length, (17, 11, 2.2, 20, 40))
    shaft = (
        Shaft((Segment(middle, large, radius), Segment(end, small)))
        if notch == "shoulder"
        else Shaft((Segment(end, large),), grooves=(Groove(middle, small, radius),))
    )
    D, d, r = (Caption(read_maths(name, language)) for name in "Ddr")
    canvas = Canvas(1.0)
    shaft.draw(canvas)
    Diameter(Length(8), D).draw(canvas)
    Diameter(Length(34) if notch == "shoulder" else middle, d).draw(canvas)
    # On the curve of the notch, an eighth of a turn from its root.
    across = radius * (1 - 0.5**0.5 if notch == "shoulder" else 0.5**0.5)
    point = (middle + across, small / 2 + radius * (1 - 0.5**0.5))
    canvas.label(r, callouts(r, point, large / 2, (1,)), pointing=True)
    return canvas.finish()


def _inset(axes: Axes, sketch: Drawing) -> None:
    """In the top right corner, which falling curves leave empty."""
    right, top = axes.width, axes.height
    left, bottom = right - sketch.width, top - sketch.height
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    axes.canvas.polygon(corners, "thin", "white")
    axes.canvas.paths += (path.moved(left, bottom) for path in sketch.paths)
    axes.canvas.labels += (label.moved(left, bottom) for label in sketch.labels)


def histogram(
    edges: Sequence[float], counts: Sequence[int], titles: tuple[str, str], language: Language
) -> Drawing:
    """There is one more edge than there are counts. `titles` go across, then up."""
    across, up = ((m.Upright(title),) for title in titles)
    heights = axis_for(up, [0, max(*counts, _LEAST_HEIGHT)])
    axes = Axes(Axis(across, tuple(edges)), heights, language, _HISTOGRAM_SIZE)
    for (low, high), count in zip(itertools.pairwise(edges), counts, strict=True):
        if count:
            corners = [(low, 0), (low, count), (high, count), (high, 0)]
            axes.canvas.polygon([axes.point(*corner) for corner in corners], fill="light")
            x, y = axes.point((low + high) / 2, count)
            axes.canvas.label((m.Digits(str(count)),), [Spot((x, y + 2.3))])
    return axes.canvas.finish()
