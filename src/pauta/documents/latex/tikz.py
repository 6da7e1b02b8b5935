"""Drawings and placed pages in TikZ, for the sources that a person may edit."""

import functools
from collections.abc import Iterable

from pylatex import TikZ, TikZCoordinate, TikZNode, TikZOptions
from pylatex.base_classes import SpecialOptions

from pauta.documents.latex import text
from pauta.documents.latex.text import Latex, command, dumps, raw
from pauta.documents.model import LINK_SIZE, PlacedText, Plate
from pauta.documents.sheet.qr import qr_bars
from pauta.figures.shapes import (
    FILLS,
    GREY_PENS,
    LABEL_POINTS,
    PENS,
    Drawing,
    Fill,
    LineStyle,
    Path,
)
from pauta.record.layout import Area

_ACROSS = {"left": "raggedright", "center": "centering", "right": "raggedleft"}
_DOWN = {"top": "t", "middle": "c", "bottom": "b"}


@functools.lru_cache(maxsize=256)  # Charts repeat, and a key repeats its sheet's figures.
def drawing(figure: Drawing) -> str:
    options = TikZOptions("line join=round", x="1mm", y="1mm", font=font_size(LABEL_POINTS))
    bounds = _rectangles([Area(0, 0, figure.width, figure.height)], "use as bounding box")
    labels = (_node(*label.centre, text.inline_maths(label.maths)) for label in figure.labels)
    return dumps(TikZ(options=options, data=[bounds, *map(_path, figure.paths), *labels]))


@functools.lru_cache(maxsize=4096)  # Most of a figure's lines are the same in many variants.
def _path(path: Path) -> str:
    """As text, since a curve has dozens of points and each of PyLaTeX's is an object."""
    points = (f"({round(float(x), 2)},{round(float(y), 2)})" for x, y in path.points)
    steps = " -- ".join([*points, *["cycle"] * path.closed])
    return raw(f"\\path{_look(path.pen, path.fill)} {steps};")


@functools.cache
def _look(pen: LineStyle, fill: Fill) -> str:
    options = []
    if pen != "none":
        thickness, dashes = PENS[pen]
        options += [f"draw={_grey(GREY_PENS.get(pen, 0))}", f"line width={thickness}mm"]
        if dashes:
            pattern = (f"{'off' if at % 2 else 'on'} {size}mm" for at, size in enumerate(dashes))
            options.append(f"dash pattern={' '.join(pattern)}")
    if fill != "none":
        options.append(f"fill={_grey(FILLS[fill])}")
    return dumps(TikZOptions(options))


def plate(page: Plate) -> Latex:
    parts = [_rectangles([frame], "draw", "line width=0.25mm") for frame in page.frames]
    parts += [_node(placed.area.x, placed.area.y, text_box(placed)) for placed in page.texts]
    parts += [raw("% The corner marks and the QR code."), _rectangles(page.solids, "fill")]
    return command("plate", dumps("", *parts, between="%\n"))


def link(address: str) -> Latex:
    bars = _rectangles(qr_bars(address, Area(0, 0, LINK_SIZE, LINK_SIZE)), "fill")
    return TikZ(options=TikZOptions(x="1mm", y="-1mm"), data=[bars])


def solids(areas: Iterable[Area]) -> Latex:
    """They hang below and to the right of where this stands, and take up no room."""
    options = TikZOptions("overlay", x="1mm", y="-1mm")
    return TikZ(options=options, data=[_rectangles(areas, "fill")])


def _rectangles(areas: Iterable[Area], *options: str) -> str:
    """As text, since a QR code has hundreds."""
    shape = "({0.x:.3f},{0.y:.3f}) rectangle +({0.width:.3f},{0.height:.3f})"
    return raw(f"\\path[{','.join(options)}] " + "\n".join(map(shape.format, areas)) + ";")


@functools.lru_cache(maxsize=4096)
def _node(x: float, y: float, content: str) -> str:
    return dumps(TikZNode(at=TikZCoordinate(round(float(x), 2), round(float(y), 2)), text=content))


def _grey(lightness: float) -> str:
    return f"black!{round(100 * (1 - lightness))}" if lightness else "black"


@functools.lru_cache(maxsize=1024)
def text_box(placed: PlacedText) -> str:
    area = placed.area
    # It ends with a space of no height, so that the box ends under the descenders.
    body = rf"{font_size(placed.points)}\{_ACROSS[placed.across]} {text.line(placed.line)}"
    options = SpecialOptions("t", f"{area.height:.2f}mm", _DOWN[placed.down])
    body = raw(body + r"\par\vspace{0pt}")
    return dumps(command("parbox", f"{area.width:.2f}mm", body, options=options))


def font_size(points: float) -> str:
    return dumps(command("fontsize", f"{points:g}", f"{1.15 * points:.1f}"), command("selectfont"))
