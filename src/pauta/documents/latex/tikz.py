"""Drawings and placed pages in TikZ, for the sources that a person may edit."""

import functools
from collections.abc import Iterable

from pylatex import TikZ, TikZCoordinate, TikZNode, TikZOptions, TikZPath, TikZUserPath
from pylatex.base_classes import SpecialOptions

from pauta.documents.latex import text
from pauta.documents.latex.text import Latex, command, dumps, raw
from pauta.documents.model import LINK_SIZE, PlacedText, Plate
from pauta.documents.sheet.qr import qr_bars
from pauta.figures.shapes import FILLS, GREY_PENS, LABEL_POINTS, PENS, Drawing, Path
from pauta.record.layout import Area

_ACROSS = {"left": "raggedright", "center": "centering", "right": "raggedleft"}
_DOWN = {"top": "t", "middle": "c", "bottom": "b"}
_LINE, _CYCLE, _RECTANGLE = map(TikZUserPath, ("--", "-- cycle", "rectangle"))


@functools.lru_cache(maxsize=256)  # Charts repeat, and a key repeats its sheet's figures.
def drawing(figure: Drawing) -> str:
    options = TikZOptions("line join=round", x="1mm", y="1mm", font=font_size(LABEL_POINTS))
    bounds = _rectangles([Area(0, 0, figure.width, figure.height)], "use as bounding box")
    picture = TikZ(options=options, data=[bounds, *map(_path, figure.paths)])
    for label in figure.labels:
        picture.append(TikZNode(at=_point(*label.centre), text=text.inline_maths(label.maths)))
    return dumps(picture)


@functools.lru_cache(maxsize=4096)  # Most of a figure's lines are the same in many variants.
def _path(path: Path) -> str:
    options = []
    if path.pen != "none":
        thickness, dashes = PENS[path.pen]
        options += [f"draw={_grey(GREY_PENS.get(path.pen, 0))}", f"line width={thickness}mm"]
        if dashes:
            pattern = (f"{'off' if at % 2 else 'on'} {size}mm" for at, size in enumerate(dashes))
            options.append(f"dash pattern={' '.join(pattern)}")
    if path.fill != "none":
        options.append(f"fill={_grey(FILLS[path.fill])}")
    steps = [step for point in path.points for step in (_LINE, _point(*point))][1:]
    return dumps(TikZPath(steps + [_CYCLE] * path.closed, TikZOptions(options)))


def plate(page: Plate) -> Latex:
    parts = [_rectangles([frame], "draw", "line width=0.25mm") for frame in page.frames]
    for placed in page.texts:
        parts.append(TikZNode(at=_point(placed.area.x, placed.area.y), text=text_box(placed)))
    parts += [raw("% The corner marks and the QR code."), _rectangles(page.solids, "fill")]
    return command("plate", dumps("", *parts, between="%\n"))


def link(address: str) -> Latex:
    bars = _rectangles(qr_bars(address, Area(0, 0, LINK_SIZE, LINK_SIZE)), "fill")
    return TikZ(options=TikZOptions(x="1mm", y="-1mm"), data=[bars])


def _rectangles(areas: Iterable[Area], *options: str) -> Latex:
    steps = []
    for area in areas:
        size = TikZCoordinate(round(area.width, 3), round(area.height, 3), relative=True)
        steps += [_point(area.x, area.y, decimals=3), _RECTANGLE, size]
    return TikZPath(steps, TikZOptions(options))


def _point(x: float, y: float, decimals: int = 2) -> Latex:
    return TikZCoordinate(round(float(x), decimals), round(float(y), decimals))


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
