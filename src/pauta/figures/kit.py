"""The kit: each element by the name a problem file calls it, and drawing a list of them."""

import functools
import pkgutil
from collections.abc import Iterator, Mapping, Sequence

from pauta.figures.canvas import Canvas
from pauta.figures.element import Diagram, Element, UndrawableError, require
from pauta.figures.elements.layout import DrawingSize
from pauta.figures.elements.loads import Distributed, heaviest
from pauta.figures.elements.shafts import Shaft
from pauta.figures.shapes import Drawing
from pauta.language import Language, Message
from pauta.translation import tr

_CLASSES = {
    "shaft": "elements.shafts:Shaft",
    "beam": "elements.shafts:Beam",
    "wall": "elements.supports:Wall",
    "support": "elements.supports:Support",
    "force": "elements.loads:Force",
    "distributed": "elements.loads:Distributed",
    "couple": "elements.loads:Couple",
    "torque": "elements.loads:Torque",
    "section": "elements.shafts:Section",
    "crack": "elements.shafts:Crack",
    "diameter": "elements.shafts:Diameter",
    "fillet": "elements.shafts:Fillet",
    "dimension": "elements.dimensions:DimensionLine",
    "cross_section": "elements.dimensions:CrossSection",
    "four_bar": "elements.linkage:FourBar",
    "member": "elements.structures:Member",
    "truss": "elements.structures:Truss",
    "ground": "elements.supports:Ground",
    "bearing": "elements.mounted:Bearing",
    "disc": "elements.mounted:Disc",
    "pulley": "elements.drives:Pulley",
    "belt": "elements.drives:Belt",
    "gear": "elements.drives:Gear",
    "ring": "elements.drives:Ring",
    "mass": "elements.vibration:Mass",
    "spring": "elements.vibration:Spring",
    "damper": "elements.vibration:Damper",
    "coil_spring": "elements.vibration:CoilSpring",
    "plate": "elements.plain:FlatPlate",
    "bolt": "elements.fasteners:Bolt",
    "bolts": "elements.fasteners:BoltHeads",
    "screw": "elements.fasteners:PowerScrew",
    "weld": "elements.fasteners:Weld",
    "block": "elements.solids:Cuboid",
    "rod": "elements.solids:Rod",
    "wire": "elements.circuits:Wire",
    "resistor": "elements.circuits:Resistor",
    "capacitor": "elements.circuits:Capacitor",
    "inductor": "elements.circuits:Inductor",
    "switch": "elements.circuits:Switch",
    "voltage_source": "elements.circuits:VoltageSource",
    "current_source": "elements.circuits:CurrentSource",
    "earth": "elements.circuits:Earth",
    "mesh_current": "elements.circuits:MeshCurrent",
    "angle": "elements.dimensions:AngleMark",
    "axes": "elements.plain:CoordinateAxes",
    "line": "elements.plain:StraightLine",
    "arc": "elements.plain:Arc",
    "arrow": "elements.plain:Arrow",
    "measure": "elements.dimensions:MeasureLine",
    "note": "elements.plain:Note",
    "size": "elements.layout:DrawingSize",
    "plot": "diagrams.plots:Plot",
    "sn_line": "diagrams.plots:SnLine",
    "stress_blocks": "diagrams.history:StressBlocks",
    "goodman": "diagrams.plots:Goodman",
    "beam_diagrams": "diagrams.beams:BeamDiagrams",
    "stress_element": "diagrams.stress:StressElement",
    "mohr_circle": "diagrams.stress:MohrCircle",
    "failure_locus": "diagrams.failure:FailureLocus",
}
# In millimetres: the room for the object itself, and the most with its labels.
_OBJECT_WIDTH, _SHAFT_HEIGHT = 118.0, 24.0
_MOST_POINTS = 40_000
_OUT_OF_PROPORTION = Message("a size is far out of proportion")
_WIDEST, _FAR_TOO_LARGE = 165.0, 600.0


class _Kit(Mapping[str, type[Element | Diagram]]):
    """A class is imported when a figure names it, since importing all would slow every command."""

    def __getitem__(self, name: str) -> type[Element | Diagram]:
        kind: type[Element | Diagram] = pkgutil.resolve_name(f"pauta.figures.{_CLASSES[name]}")
        return kind

    def __iter__(self) -> Iterator[str]:
        return iter(_CLASSES)

    def __len__(self) -> int:
        return len(_CLASSES)


KIT = _Kit()


def draw(pieces: Sequence[Element | Diagram], language: Language) -> list[Drawing]:
    """The elements make one drawing together, and each diagram makes another."""
    elements = tuple(piece for piece in pieces if isinstance(piece, Element))
    diagrams = [piece for piece in pieces if isinstance(piece, Diagram)]
    try:
        drawings = [_to_scale(elements)] if elements else []
        drawings += filter(None, (diagram.drawing(language) for diagram in diagrams))
    except (ArithmeticError, ValueError):
        raise UndrawableError(_OUT_OF_PROPORTION.tr()) from None
    sizes = (size for drawing in drawings for size in (drawing.width, drawing.height))
    require(all(size < _FAR_TOO_LARGE for size in sizes), _OUT_OF_PROPORTION.tr())
    return drawings


@functools.lru_cache(maxsize=256)  # A key repeats its sheet's figures.
def _to_scale(elements: tuple[Element, ...]) -> Drawing:
    xs, ys = zip(*(point for element in elements for point in element.extent()), strict=True)
    is_slender = any(isinstance(element, Shaft) for element in elements)
    height = _SHAFT_HEIGHT if is_slender else max(element.room for element in elements)
    height = next((size.height for size in elements if isinstance(size, DrawingSize)), height)
    sizes = ((_OBJECT_WIDTH, max(xs) - min(xs)), (height, max(ys) - min(ys)))
    scale = min((room / size for room, size in sizes if size > 0), default=1.0)
    scale = min(scale, max(element.ample_scale() for element in elements) or scale)
    loads = (element.value for element in elements if isinstance(element, Distributed))
    greatest = heaviest(filter(None, loads))
    for shrink in (1.0, 0.85, 0.7, 0.55):
        canvas = Canvas(scale * shrink, heaviest=greatest, left=min(xs) * scale * shrink)
        points = 0
        for element in sorted(elements, key=lambda element: element.layer):
            count = len(canvas.paths)
            element.draw(canvas)
            points += sum(len(path.points) for path in canvas.paths[count:])
            require(
                points <= _MOST_POINTS, tr("it is too intricate"), tr("Draw fewer teeth or coils.")
            )
        drawing = canvas.finish()
        if drawing.width <= _WIDEST:
            break
    return drawing
