"""Drawings and placed pages in TikZ."""

from pauta.documents.latex import text
from pauta.documents.model import PlacedText, Plate
from pauta.figures.shapes import FILLS, LABEL_POINTS, PENS, Drawing, Path
from pauta.record.layout import Area

_ACROSS = {"left": r"\raggedright", "center": r"\centering", "right": r"\raggedleft"}
_DOWN = {"top": "t", "middle": "c", "bottom": "b"}


def drawing(figure: Drawing) -> str:
    lines = [
        rf"\begin{{tikzpicture}}[x=1mm, y=1mm, line join=round, font={_size(LABEL_POINTS)}]",
        rf"\useasboundingbox (0,0) rectangle ({figure.width:.2f},{figure.height:.2f});",
        *map(_path, figure.paths),
        *(
            rf"\node at ({label.centre[0]:.2f},{label.centre[1]:.2f}) {{${text.maths(label.maths)}$}};"
            for label in figure.labels
        ),
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)


def _path(path: Path) -> str:
    options = []
    if path.pen != "none":
        thickness, dashes = PENS[path.pen]
        options.append(f"draw, line width={thickness}mm")
        if dashes:
            pattern = (
                f"{'off' if at % 2 else 'on'} {length}mm" for at, length in enumerate(dashes)
            )
            options.append(f"dash pattern={' '.join(pattern)}")
    if path.fill != "none":
        options.append(f"fill=black!{round(100 * (1 - FILLS[path.fill]))}")
    points = [f"({x:.2f},{y:.2f})" for x, y in path.points] + (["cycle"] if path.closed else [])
    return rf"\path[{', '.join(options)}] {' -- '.join(points)};"


def plate(page: Plate) -> str:
    solids = "\n".join(map(_rectangle, page.solids))
    lines = [
        r"\plate{%",
        *(rf"\draw[line width=0.25mm] {_rectangle(frame)};" for frame in page.frames),
        *map(_placed, page.texts),
        "% The corner marks and the QR code.",
        rf"\fill {solids};",
        "}",
    ]
    return "\n".join(lines)


def _rectangle(area: Area) -> str:
    return f"({area.x:.3f},{area.y:.3f}) rectangle +({area.width:.3f},{area.height:.3f})"


def _placed(placed: PlacedText) -> str:
    area = placed.area
    body = f"{_size(placed.points)}{_ACROSS[placed.across]} {text.line(placed.line)}"
    box = rf"\parbox[t][{area.height:.2f}mm][{_DOWN[placed.down]}]{{{area.width:.2f}mm}}{{{body}}}"
    return rf"\node at ({area.x:.2f},{area.y:.2f}) {{{box}}};"


def _size(points: float) -> str:
    return rf"\fontsize{{{points:g}}}{{{1.15 * points:.1f}}}\selectfont"
