"""A histogram, with each bar's count above it."""

import itertools
from collections.abc import Sequence

from pauta.figures.axes import Axes, Axis, axis_for
from pauta.figures.placing import Spot
from pauta.figures.shapes import Drawing
from pauta.language import Language
from pauta.notation.typesetting import maths as m

_SIZE = (115.0, 42.0)
# An axis that reaches this far has only whole numbers on it.
_LEAST_HEIGHT = 4


def histogram(
    edges: Sequence[float], counts: Sequence[int], titles: tuple[str, str], language: Language
) -> Drawing:
    """There is one more edge than there are counts. `titles` go across, then up."""
    across, up = ((m.Upright(title),) for title in titles)
    heights = axis_for(up, [0, max(*counts, _LEAST_HEIGHT)])
    axes = Axes(Axis(across, tuple(edges)), heights, language, _SIZE)
    for (low, high), count in zip(itertools.pairwise(edges), counts, strict=True):
        if count:
            corners = [(low, 0), (low, count), (high, count), (high, 0)]
            axes.canvas.polygon([axes.point(*corner) for corner in corners], fill="light")
            x, y = axes.point((low + high) / 2, count)
            axes.canvas.label((m.Digits(str(count)),), [Spot((x, y + 2.3))])
    return axes.canvas.finish()
