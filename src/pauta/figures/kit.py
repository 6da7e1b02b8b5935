"""The kit: each element by the name a problem file calls it, and drawing a list of them."""

import functools
from collections.abc import Sequence

from pauta.figures.canvas import Canvas
from pauta.figures.diagrams.beams import BeamDiagrams
from pauta.figures.diagrams.plots import Goodman, Plot, SnLine
from pauta.figures.element import Diagram, Element
from pauta.figures.elements.linkage import FourBar
from pauta.figures.elements.plain import (
    Arc,
    Arrow,
    CrossSection,
    DimensionLine,
    MeasureLine,
    Note,
    StraightLine,
)
from pauta.figures.elements.shafts import Beam, Crack, Diameter, Fillet, Section, Shaft
from pauta.figures.elements.supports import Couple, Distributed, Force, Support, Torque, Wall
from pauta.figures.shapes import Drawing
from pauta.language import Language

KIT: dict[str, type[Element | Diagram]] = {
    "shaft": Shaft,
    "beam": Beam,
    "wall": Wall,
    "support": Support,
    "force": Force,
    "distributed": Distributed,
    "couple": Couple,
    "torque": Torque,
    "section": Section,
    "crack": Crack,
    "diameter": Diameter,
    "fillet": Fillet,
    "dimension": DimensionLine,
    "cross_section": CrossSection,
    "four_bar": FourBar,
    "line": StraightLine,
    "arc": Arc,
    "arrow": Arrow,
    "measure": MeasureLine,
    "note": Note,
    "plot": Plot,
    "sn_line": SnLine,
    "goodman": Goodman,
    "beam_diagrams": BeamDiagrams,
}
# In millimetres: the room for the object itself, and the most with its labels.
_OBJECT_WIDTH, _OBJECT_HEIGHT, _SHAFT_HEIGHT = 118.0, 48.0, 24.0
_WIDEST, _FAR_TOO_LARGE = 165.0, 600.0


class UndrawableError(Exception):
    """The sizes are so far out of proportion that no page could hold the drawing."""


def draw(pieces: Sequence[Element | Diagram], language: Language) -> list[Drawing]:
    """The elements make one drawing together, and each diagram makes another."""
    elements = tuple(piece for piece in pieces if isinstance(piece, Element))
    diagrams = [piece for piece in pieces if isinstance(piece, Diagram)]
    try:
        drawings = [_to_scale(elements)] if elements else []
        drawings += filter(None, (diagram.drawing(language) for diagram in diagrams))
    except (ArithmeticError, ValueError):
        raise UndrawableError from None
    if not all(each.width < _FAR_TOO_LARGE and each.height < _FAR_TOO_LARGE for each in drawings):
        raise UndrawableError
    return drawings


@functools.lru_cache(maxsize=256)  # A key repeats its sheet's figures.
def _to_scale(elements: tuple[Element, ...]) -> Drawing:
    xs, ys = zip(*(point for element in elements for point in element.extent()), strict=True)
    is_slender = any(isinstance(element, Shaft) for element in elements)
    height = _SHAFT_HEIGHT if is_slender else _OBJECT_HEIGHT
    sizes = ((_OBJECT_WIDTH, max(xs) - min(xs)), (height, max(ys) - min(ys)))
    scale = min((room / size for room, size in sizes if size > 0), default=1.0)
    for shrink in (1.0, 0.85, 0.7, 0.55):
        canvas = Canvas(scale * shrink)
        for element in sorted(elements, key=lambda element: element.layer):
            element.draw(canvas)
        drawing = canvas.finish()
        if drawing.width <= _WIDEST:
            break
    return drawing
