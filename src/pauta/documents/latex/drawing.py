"""Drawings and placed pages in TikZ."""

import functools

from pauta.documents.latex import text
from pauta.documents.model import LINK_SIZE, PlacedText, Plate
from pauta.documents.sheet.qr import qr_bars
from pauta.figures.shapes import FILLS, GREY_PENS, LABEL_POINTS, PENS, Drawing, Path, Point
from pauta.record.layout import Area

_ACROSS = {"left": r"\raggedright", "center": r"\centering", "right": r"\raggedleft"}
_DOWN = {"top": "t", "middle": "c", "bottom": "b"}


@functools.lru_cache(maxsize=256)  # Charts repeat, and a key repeats its sheet's figures.
def drawing(figure: Drawing) -> str:
    lines = [
        rf"\begin{{tikzpicture}}[x=1mm, y=1mm, line join=round, font={font_size(LABEL_POINTS)}]",
        rf"\useasboundingbox (0,0) rectangle ({figure.width:.2f},{figure.height:.2f});",
        *map(_path, figure.paths),
        *(
            rf"\node at {_point(each.centre)} {{${text.maths(each.maths)}$}};"
            for each in figure.labels
        ),
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)


def _path(path: Path) -> str:
    options = []
    if path.pen != "none":
        thickness, dashes = PENS[path.pen]
        darkness = round(100 * (1 - GREY_PENS.get(path.pen, 0)))
        options.append(
            f"draw{f'=black!{darkness}' if darkness < 100 else ''}, line width={thickness}mm"
        )
        if dashes:
            pattern = (
                f"{'off' if at % 2 else 'on'} {length}mm" for at, length in enumerate(dashes)
            )
            options.append(f"dash pattern={' '.join(pattern)}")
    if path.fill != "none":
        options.append(f"fill=black!{round(100 * (1 - FILLS[path.fill]))}")
    points = [*map(_point, path.points)] + (["cycle"] if path.closed else [])
    return rf"\path[{', '.join(options)}] {' -- '.join(points)};"


def _point(point: Point) -> str:
    return f"({point[0]:.2f},{point[1]:.2f})"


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


def link(address: str) -> str:
    bars = "\n".join(map(_rectangle, qr_bars(address, Area(0, 0, LINK_SIZE, LINK_SIZE))))
    return f"\\tikz[x=1mm, y=-1mm]\\fill {bars};"


def _rectangle(area: Area) -> str:
    return f"({area.x:.3f},{area.y:.3f}) rectangle +({area.width:.3f},{area.height:.3f})"


def _placed(placed: PlacedText) -> str:
    return rf"\node at ({placed.area.x:.2f},{placed.area.y:.2f}) {{{text_box(placed)}}};"


def text_box(placed: PlacedText) -> str:
    area = placed.area
    body = f"{font_size(placed.points)}{_ACROSS[placed.across]} {text.line(placed.line)}"
    body += r"\par\vspace{0pt}"  # So that the box ends under the descenders, not at the baseline.
    return rf"\parbox[t][{area.height:.2f}mm][{_DOWN[placed.down]}]{{{area.width:.2f}mm}}{{{body}}}"


def font_size(points: float) -> str:
    return rf"\fontsize{{{points:g}}}{{{1.15 * points:.1f}}}\selectfont"
