"""The neutral document as Typst source."""

import functools
from collections.abc import Iterable
from importlib import resources

from pauta.documents import model as d
from pauta.documents import phrases
from pauta.documents.pictures import FIGURE_ROOM, LOGO_ROOM, prepared
from pauta.documents.qr import qr_bars
from pauta.documents.typst import drawing
from pauta.documents.typst.text import line, maths, quoted, string
from pauta.figures.shapes import Drawing, Picture
from pauta.notation.markup import Paragraph
from pauta.notation.widths import width
from pauta.record.layout import Area

_NARROWEST_TEXT = min(size[0] for size in d.PAPER_SIZES.values()) - 2 * d.SIDE_MARGIN


def source(document: d.Document) -> str:
    """Typst keeps what it has laid out, and uses it again wherever source and settings are alike.

    Under `eval`, everything has the same place in the source. And what is the student's own stays
    out of the settings. So the parts that a class has in common are typeset only once.
    """
    markup = preamble() + _settings(document) + _blocks(document.blocks)
    return f'#eval(mode: "markup", {quoted(markup)})'


def _settings(document: d.Document) -> str:
    language = document.language
    across, down = d.PAPER_SIZES[document.paper]
    left, right = map(string, document.running)
    footer = f"{phrases.PAGE(language)} #counter(page).display()"
    if document.counts_pages:
        footer += f" {phrases.OF(language)} #counter(page).final().first()"
    settings = f"""
#set text(lang: "{language}")
#set page(
  width: {across}mm, height: {down}mm,
  margin: (x: {d.SIDE_MARGIN}mm, top: {d.TOP_MARGIN}mm, bottom: {d.BOTTOM_MARGIN}mm),
  header-ascent: 4mm, footer-descent: 6mm,
  header: running-heads,
  footer: context align(center, text(9pt)[{footer}]),
)
"""
    settings += (
        f"#counter(page).update({document.first_page})\n"
        if document.first_page
        else "#set page(header: none, footer: none)\n"
    )
    title = f"set document(title: {string(document.title)}, date: none)"
    return f"{settings}#{{ {title}; metadata(({left}, {right})) }}\n"


@functools.cache
def preamble() -> str:
    return resources.files(__package__).joinpath("preamble.typ").read_text(encoding="utf-8")


def _blocks(blocks: Iterable[d.Block]) -> str:
    return "".join(f"#{_block(block)}\n" for block in blocks if not isinstance(block, d.Origin))


def _block(block: d.Block) -> str:
    match block:
        case d.Masthead(course, title, details, logo, link):
            side = LOGO_ROOM[0] if logo or link else 0
            words = ", ".join(map(string, (course, title, details)))
            image = _image(logo, LOGO_ROOM) if logo else "none"
            return f"masthead({words}, {image}, {_link(link) if link else 'none'}, {side}mm)"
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
        case d.Working():
            return _working(block)
        case d.Figure(Picture() as picture):
            return f"centred({_image(picture, FIGURE_ROOM)})"
        case d.Figure(Drawing() as figure):
            drawn = drawing.drawing(figure)
            return f"centred({f'fit({drawn})' if figure.width > _NARROWEST_TEXT else drawn})"
        case d.Table():
            return _table(block)
        case d.Space(millimetres, stretches):
            return "v(1fr)" if stretches else f"block(height: {millimetres}mm, spacing: 0pt)"
        case d.Together(blocks):
            return f"block(breakable: false, width: 100%)[\n{_blocks(blocks)}]"
        case d.Exhibit():
            image = f'image("{block.file}", width: {block.width:.1f}mm)'
            return f"grid(columns: 2, gutter: 4mm, align: horizon, {image}, {line(block.line)})"
        case d.Plate():
            return drawing.plate(block)
    return "pagebreak(weak: true)"


def _working(working: d.Working) -> str:
    start, room = maths(working.lead, display=True), d.LINE_WIDTH - width(working.lead)
    lines = []
    for at, row in enumerate(working.rows):
        lead = f"#hide(${start}$)" if at and working.lead else start
        body = f"{lead}/**/{maths(row, display=True)}"
        # Measuring is slow, so only a row that could not be broken to fit is measured.
        if width(row) > room:
            lines.append(f"pad(left: 2 * indent, fit($ {body} $))")
        else:
            lines.append(f"($ #step-in;{body} $)")
    return "\n#".join(lines)


def _table(table: d.Table) -> str:
    widths = "".join(f"{share}fr, " for share, _ in table.columns)
    sides = "".join(f"{side}, " for _, side in table.columns)
    titles = "".join(f"{line(title)}, " for title in table.header)
    cells = ", ".join(line(cell) for row in table.rows for cell in row)
    return f"listing(({widths}), ({sides}), ({titles}), {str(table.to_write_in).lower()}, {cells})"


def _link(address: str) -> str:
    return drawing.solids(qr_bars(address, Area(0, 0, d.LINK_SIZE, d.LINK_SIZE)), d.LINK_SIZE)


def _image(picture: Picture, room: tuple[float, float]) -> str:
    ready = prepared(picture)
    return f'image("{ready.file}", width: {ready.width_in(room):.1f}mm)'
