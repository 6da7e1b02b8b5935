"""The neutral document as Typst source."""

import functools
from collections.abc import Iterable
from importlib import resources

from pauta.documents import model as d
from pauta.documents import phrases
from pauta.documents.pictures import FIGURE_ROOM, LOGO_ROOM, prepared
from pauta.documents.typst.text import line, maths, string
from pauta.figures.shapes import FILLS, GREY_PENS, LABEL_POINTS, PENS, Drawing, Path, Picture
from pauta.notation.markup import Paragraph
from pauta.record.layout import Area

# A label is centred in a box this many millimetres square, which is too large to wrap it.
_LABEL_ROOM = 200


def source(document: d.Document) -> str:
    language = document.language
    width, height = d.PAPER_SIZES[document.paper]
    left, right = map(string, document.running)
    footer = f"{phrases.PAGE(language)} #counter(page).display()"
    if document.counts_pages:
        footer += f" {phrases.OF(language)} #counter(page).final().first()"
    settings = f"""
#set document(title: {string(document.title)}, date: none)
#set text(lang: "{language}")
#set page(
  width: {width}mm, height: {height}mm,
  margin: (x: {d.SIDE_MARGIN}mm, top: {d.TOP_MARGIN}mm, bottom: {d.BOTTOM_MARGIN}mm),
  header-ascent: 4mm, footer-descent: 6mm,
  header: block(width: 100%, stroke: (bottom: 0.3pt), inset: (bottom: 0.8mm),
    text(9pt, grid(columns: (1fr, auto), {left}, {right}))),
  footer: context align(center, text(9pt)[{footer}]),
)
"""
    settings += (
        f"#counter(page).update({document.first_page})\n"
        if document.first_page
        else "#set page(header: none, footer: none)\n"
    )
    return _preamble() + settings + _blocks(document.blocks)


@functools.cache
def _preamble() -> str:
    return resources.files(__package__).joinpath("preamble.typ").read_text(encoding="utf-8")


def _blocks(blocks: Iterable[d.Block]) -> str:
    return "".join(f"#{_block(block)}\n" for block in blocks if not isinstance(block, d.Origin))


def _block(block: d.Block) -> str:
    match block:
        case d.Masthead(course, title, details, logo):
            beside = f"{_image(logo, LOGO_ROOM)}, {LOGO_ROOM[0]}mm" if logo else "none, 0mm"
            return f"masthead({string(course)}, {string(title)}, {string(details)}, {beside})"
        case d.Fields(fields):
            cells = (
                f"({string(label)}, {string(value)}, {share})" for label, value, share in fields
            )
            return f"fields({', '.join(cells)})"
        case d.Heading(title, aside):
            return f"title-line({line(title)}, {string(aside)})"
        case Paragraph(inlines, marker, depth):
            return f"para({depth}, {string(marker)}, {line(inlines)})"
        case d.Remark(inlines, aside):
            return f"remark({line(inlines)}, {string(aside)})"
        case d.Working(lead, rows):
            start = maths(lead, display=True)
            leads = [start, *[f"#hide(${start}$)"] * len(rows)]
            return "\n#".join(
                f"working(${first}/**/{maths(row, display=True)}$.body)"
                for first, row in zip(leads, rows, strict=False)
            )
        case d.Figure(Picture() as picture):
            return f"centred({_image(picture, FIGURE_ROOM)})"
        case d.Figure(Drawing() as figure):
            return f"centred({_drawing(figure)})"
        case d.Table(header, rows, columns):
            widths = "".join(f"{share}fr, " for share, _ in columns)
            sides = "".join(f"{side}, " for _, side in columns)
            cells = (line(cell) for row in rows for cell in row)
            titles = ", ".join(map(line, header))
            return f"listing(({widths}), ({sides}), ({titles},), {', '.join(cells)})"
        case d.Space(millimetres, stretches):
            return "v(1fr)" if stretches else f"block(height: {millimetres}mm, spacing: 0pt)"
        case d.Together(blocks):
            return f"block(breakable: false, width: 100%)[\n{_blocks(blocks)}]"
        case d.Exhibit():
            image = f'image("{block.file}", width: {block.width:.1f}mm)'
            return f"grid(columns: 2, gutter: 4mm, align: horizon, {image}, {line(block.line)})"
        case d.Plate():
            return _plate(block)
    return "pagebreak(weak: true)"


def _image(picture: Picture, room: tuple[float, float]) -> str:
    ready = prepared(picture)
    return f'image("{ready.file}", width: {ready.width_in(room):.1f}mm)'


def _drawing(figure: Drawing) -> str:
    parts = [_path(path, figure.height) for path in figure.paths]
    for label in figure.labels:
        x, y = label.centre[0] - _LABEL_ROOM / 2, figure.height - label.centre[1] - _LABEL_ROOM / 2
        room = f"{x:.2f}, {y:.2f}, {_LABEL_ROOM}, {_LABEL_ROOM}"
        parts.append(f"put({room}, center + horizon, {LABEL_POINTS}, ${maths(label.maths)}$)")
    size = f"width: {figure.width:.2f}mm, height: {figure.height:.2f}mm"
    return f"box({size}, {{\n{_statements(parts)}}})"


def _path(path: Path, height: float) -> str:
    stroke = "none"
    if path.pen != "none":
        thickness, dashes = PENS[path.pen]
        dash = f"({', '.join(f'{length}mm' for length in dashes)})" if dashes else "none"
        paint = f"luma({GREY_PENS.get(path.pen, 0):.0%})"
        stroke = f'(paint: {paint}, thickness: {thickness}mm, dash: {dash}, join: "round")'
    fill = "none" if path.fill == "none" else f"luma({FILLS[path.fill]:.0%})"
    points = ", ".join(f"({x:.2f}, {height - y:.2f})" for x, y in path.points)
    return f"trace({stroke}, {fill}, {str(path.closed).lower()}, {points})"


def _plate(plate: d.Plate) -> str:
    parts = [
        f"bars(0.25mm, none, {', '.join(f'({_area(each)})' for each in plate.frames)})",
        f"bars(none, black, {', '.join(f'({_area(each)})' for each in plate.solids)})",
    ]
    for text in plate.texts:
        side = f"{text.across} + {text.down.replace('middle', 'horizon')}"
        parts.append(f"put({_area(text.area)}, {side}, {text.points}, {line(text.line)})")
    return f"page(foreground: {{\n{_statements(parts)}}})[]"


def _area(area: Area) -> str:
    return f"{area.x:.3f}, {area.y:.3f}, {area.width:.3f}, {area.height:.3f}"


def _statements(parts: list[str]) -> str:
    return "".join(f"  {part}\n" for part in parts)
