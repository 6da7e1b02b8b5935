"""A drawing as SVG that needs no style sheet, so it also stands alone as a file."""

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from pauta.documents.html.escaping import escaped
from pauta.documents.html.mathml import PRIME, sign_spaces
from pauta.figures.shapes import (
    FILLS,
    GREY_PENS,
    LABEL_POINTS,
    PENS,
    Drawing,
    Label,
    LineStyle,
    Path,
)
from pauta.language import Language, Message
from pauta.notation.typesetting import maths as m

# Text on a screen is 16 pixels where print has 10 points, and figures grow with it.
PIXELS_PER_MILLIMETRE = 16 / (10 * 25.4 / 72)
FIGURE = Message("Figure")

# One unit is a tenth of a millimetre, since browsers set very small fonts badly.
_UNITS = 10
_EM = LABEL_POINTS * 25.4 / 72 * _UNITS
_MARGIN = 1.0
# Labels were placed for a narrow face, so a wide one is shrunk to the x-height of Times.
_FONT = 'font-family="Times New Roman, Times, Liberation Serif, serif" font-size-adjust="0.46"'


@dataclass(frozen=True)
class _Span:
    """Characters of a label. Lengths are in ems of the label."""

    text: str = ""
    size: float = 1.0
    rise: float = 0.0
    italic: bool = False
    # Space before it.
    gap: float = 0.0


def svg(drawing: Drawing, name: str = "") -> str:
    """`name` is what a screen reader says: by default, the drawing's labels."""
    width, height = drawing.width + 2 * _MARGIN, drawing.height + 2 * _MARGIN
    corner, across, down = (_length(each) for each in (-_MARGIN, width, height))
    shapes = _shapes(drawing)
    labels = "".join(_label(label, drawing.height) for label in drawing.labels)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" class="doc-drawing" role="img" '
        f'aria-label="{escaped(name or spoken(drawing))}" '
        f'width="{width * PIXELS_PER_MILLIMETRE:.0f}" '
        f'height="{height * PIXELS_PER_MILLIMETRE:.0f}" '
        f'viewBox="{corner} {corner} {across} {down}">'
        f'<rect x="{corner}" y="{corner}" width="{across}" height="{down}" fill="#fff"/>'
        f'<g fill="none" stroke-linejoin="round">{shapes}</g>'
        f'<g {_FONT} font-size="{_EM:.1f}" text-anchor="middle" fill="#000">'
        f"{labels}</g></svg>"
    )


def spoken(drawing: Drawing, language: Language = "en") -> str:
    labels = "; ".join(m.plain_maths(label.maths) for label in drawing.labels)
    return f"{FIGURE(language)}: {labels}" if labels else FIGURE(language)


def _length(millimetres: float) -> str:
    return f"{round(millimetres * _UNITS, 1):g}"


def _grey(lightness: float) -> str:
    level = f"{round(255 * lightness):02x}"
    return "#" + (level[0] if level[0] == level[1] else level) * 3


def _shapes(drawing: Drawing) -> str:
    """Neighbours share their pen, and if they can a path, since a quiz holds many drawings."""
    paths: list[Path] = []
    for is_black, run in itertools.groupby(drawing.paths, _is_black):
        own = list(run)
        # Black on black looks the same in any order.
        paths += sorted(own, key=lambda path: (path.pen, path.fill)) if is_black else own
    groups = []
    for pen, same_pen in itertools.groupby(paths, lambda path: path.pen):
        shapes = []
        for fill, alike in itertools.groupby(same_pen, lambda path: path.fill):
            own = [path for path in alike if path.points]
            paint = "" if fill == "none" else f' fill="{_grey(FILLS[fill])}"'
            for some in [own] if fill in ("none", "black") else [[path] for path in own]:
                shapes.append(f'd="{_outlines(some, drawing.height)}"{paint}')
        if len(shapes) == 1 or pen == "none":
            groups += [f"<path {shape}{_stroke(pen)}/>" for shape in shapes]
        else:
            groups += [f"<g{_stroke(pen)}>", *(f"<path {shape}/>" for shape in shapes), "</g>"]
    return "".join(groups)


def _is_black(path: Path) -> bool:
    return path.pen not in GREY_PENS and path.fill in ("none", "black")


def _stroke(pen: LineStyle) -> str:
    if pen == "none":
        return ""
    thickness, dashes = PENS[pen]
    stroke = f' stroke="{_grey(GREY_PENS.get(pen, 0))}" stroke-width="{_length(thickness)}"'
    return stroke + (f' stroke-dasharray="{" ".join(map(_length, dashes))}"' if dashes else "")


def _outlines(paths: Iterable[Path], height: float) -> str:
    """In whole units, each point from the last."""
    commands = []
    for path in paths:
        points = [(round(x * _UNITS), round((height - y) * _UNITS)) for x, y in path.points]
        # Where two fills of one path overlap, they leave a hole unless they turn the same way.
        if path.fill == "black" and _turning(points) < 0:
            points.reverse()
        commands.append(f"M{points[0][0]} {points[0][1]}")
        for dx, dy in _steps(points):
            line = f"{' ' if commands[-1][0] in 'l ' else 'l'}{dx} {dy}"
            commands.append(line if dx and dy else f"h{dx}" if dx else f"v{dy}")
        commands += ["z"] * path.closed
    return "".join(commands).replace(" -", "-")


def _turning(points: list[tuple[int, int]]) -> int:
    return sum(x * v - u * y for (x, y), (u, v) in itertools.pairwise([*points, points[0]]))


def _steps(points: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """From each point to the next, with those along one line as one."""
    steps: list[tuple[int, int]] = []
    for (x, y), (next_x, next_y) in itertools.pairwise(points):
        dx, dy = next_x - x, next_y - y
        last_x, last_y = steps[-1] if steps else (0, 0)
        if steps and last_x * dy == last_y * dx and last_x * dx + last_y * dy >= 0:
            steps[-1] = (last_x + dx, last_y + dy)
        else:
            steps.append((dx, dy))
    return steps


def _label(label: Label, height: float) -> str:
    runs: list[tuple[str, str]] = []
    rise, gap, last = 0.0, 0.0, _Span()
    for span in _spans(label.maths, _Span()):
        gap += span.gap
        if not span.text:
            continue
        # The usual gap, beside a sign or before a unit, is near enough to a space.
        space = "\xa0" if 0.2 < gap < 0.36 and span.size == 1 else ""
        shape = f' dx="{gap * _EM:.0f}"' if gap and not space else ""
        shape += f' dy="{round(rise * _EM) - round(span.rise * _EM)}"' if span.rise != rise else ""
        text = space + escaped(span.text).replace(" ", "\xa0")
        if runs and not shape and (span.size, span.italic) == (last.size, last.italic):
            runs[-1] = (runs[-1][0], runs[-1][1] + text)
            gap = 0.0
            continue
        shape += f' font-size="{span.size * _EM:.0f}"' if span.size != 1 else ""
        runs.append((shape + (' font-style="italic"' if span.italic else ""), text))
        rise, gap, last = span.rise, 0.0, span
    x, y = label.centre
    baseline = (height - y) * _UNITS + 0.3 * _EM
    spans = "".join(f"<tspan{shape}>{text}</tspan>" if shape else text for shape, text in runs)
    return f'<text x="{x * _UNITS:.0f}" y="{baseline:.0f}">{spans}</text>'


def _spans(maths: m.Maths, plain: _Span) -> Iterator[_Span]:
    """Along one line, as SVG text cannot stack a fraction."""
    for before, atom in zip((None, *maths), maths, strict=False):
        match atom:
            case m.Letter(char):
                yield replace(plain, text=char, italic=char[0].isascii() or char.islower())
            case m.Digits(text) | m.Upright(text, False):
                yield replace(plain, text=text)
            case m.Upright(text):
                yield from (replace(plain, text=text), _Span(gap=1 / 6))
            case m.Sign(char):
                left, right = sign_spaces(atom, before) if plain.size == 1 else (0, 0)
                yield from (replace(plain, text=char.replace("⋅", "·"), gap=left), _Span(gap=right))
            case m.Gap(ems):
                yield _Span(gap=ems * plain.size)
            case m.SubSuper(base, below, above):
                primes = tuple(each for each in above if each == PRIME)
                yield from _spans((*base, *primes), plain)
                yield from _spans(below, _script(plain, -0.2))
                yield from _spans(
                    tuple(each for each in above if each != PRIME), _script(plain, 0.4)
                )
            case _:
                yield from _spans(_along_the_line(atom), plain)


def _script(base: _Span, rise: float) -> _Span:
    return _Span(size=0.72 * base.size, rise=base.rise + rise * base.size)


def _along_the_line(atom: m.Atom) -> m.Maths:
    match atom:
        case m.Stacked(top, bottom):
            return (*_grouped(top), m.Sign("/"), *_grouped(bottom))
        case m.Root(body, index):
            return (m.SubSuper((), above=index), m.Sign("√"), *_grouped(body))
        case m.Fenced(opening, body, closing):
            return (m.Sign(opening), *body, m.Sign(closing))
        case m.Styled(style, (m.Letter(char),)):
            return (m.Letter(char + m.COMBINING.get(style, "")),)
        case m.Styled(style, body):
            return (*body, m.Upright(m.COMBINING.get(style, "")))
    return (m.Upright(m.plain_maths((atom,))),)


def _grouped(maths: m.Maths) -> m.Maths:
    return maths if len(maths) == 1 else (m.Fenced("(", maths, ")"),)
