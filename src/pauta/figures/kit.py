"""The kit: each element by the name a problem file calls it, and drawing a list of them."""

from collections.abc import Sequence

from pauta.figures.canvas import Canvas
from pauta.figures.dimensions import Dimension
from pauta.figures.element import Element
from pauta.figures.shafts import Crack, Diameter, Fillet, Rotation, Section, Shaft
from pauta.figures.shapes import Drawing
from pauta.figures.supports import Force, Support, Wall

KIT: dict[str, type[Element]] = {
    "shaft": Shaft,
    "wall": Wall,
    "support": Support,
    "force": Force,
    "rotation": Rotation,
    "section": Section,
    "crack": Crack,
    "diameter": Diameter,
    "fillet": Fillet,
    "dimension": Dimension,
}
# The room that the object itself takes, and the most that it may with its labels, in millimetres.
_OBJECT_WIDTH, _OBJECT_HEIGHT = 118.0, 30.0
_WIDEST = 165.0


def draw(elements: Sequence[Element]) -> Drawing:
    xs, ys = zip(*(point for element in elements for point in element.extent()), strict=True)
    sizes = ((_OBJECT_WIDTH, max(xs) - min(xs)), (_OBJECT_HEIGHT, max(ys) - min(ys)))
    scale = min((room / size for room, size in sizes if size > 0), default=1.0)
    for shrink in (1.0, 0.85, 0.7, 0.55):
        canvas = Canvas(scale * shrink)
        for element in sorted(elements, key=lambda element: element.layer):
            element.draw(canvas)
        drawing = canvas.finish()
        if drawing.width <= _WIDEST:
            break
    return drawing
