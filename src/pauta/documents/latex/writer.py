"""The neutral document as a LaTeX source that a person can read and edit."""

import functools
import zlib
from dataclasses import dataclass
from importlib import resources

import pylatex

from pauta.documents import model as d
from pauta.documents import phrases
from pauta.documents.latex import book, pdf_operators, tikz
from pauta.documents.latex.text import Latex, command, dumps, environment, line, literal, maths, raw
from pauta.documents.pdf.pictures import FIGURE_ROOM, LOGO_ROOM, prepared
from pauta.documents.sheet import page_codes
from pauta.figures.shapes import Picture
from pauta.language import LANGUAGES
from pauta.notation.typesetting.maths import Sign
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, Run
from pauta.notation.typesetting.widths import is_short

# Starts a comment that names the problem which the lines under it come from.
ORIGIN = "% Problem: "
_PACKAGES = ("amsmath", "amssymb", "graphicx", "longtable", "array", "tikz", "eso-pic", "fancyhdr")
_PREAMBLE = resources.files(__package__).joinpath("preamble.tex").read_text(encoding="utf-8")
_HEADS = {"headheight": 5, "headsep": 4, "footskip": 9}
_PAR, _SMALL, _CENTRED = (dumps(command(name)) for name in ("par", "headsize", "centering"))


@dataclass(frozen=True)
class LatexSource:
    """In its methods, `pages` is the count of pages to print until LaTeX has counted them."""

    document: d.Document

    @functools.cached_property
    def content(self) -> str:
        return dumps(*(_block(block, False) for block in self.document.blocks), between="\n\n")

    @property
    def lacks_characters(self) -> bool:
        return r"\missing{" in self.content + "".join(map(literal, self.document.running))

    def whole(self, pages: int) -> str:
        """The file that a person may edit."""
        counting = [command("countpages")] * self.document.counts_pages
        start = [self._page_style(pages), *self._page_code(False)]
        return with_preamble(self.document, [*start, self.content, *counting])

    def for_a_batch(self, pages: int) -> str:
        """The same pages, without the preamble, and with PDF operators in place of TikZ."""
        blocks = (_block(block, True) for block in self.document.blocks)
        start = (command("begingroup"), self._page_style(pages), *self._page_code(True))
        return dumps(*start, *blocks, command("clearpage"), command("endgroup"), between="\n\n")

    def _page_code(self, in_batch: bool) -> list[Latex]:
        code, paper = self.document.page_code, d.PAPER_SIZES[self.document.paper]
        if not code:
            return []
        solids = (pdf_operators if in_batch else tikz).solids(page_codes.page_solids(code, paper))
        number = page_codes.number_area(paper)
        sizes = (number.x, number.y, page_codes.NUMBER_CELL, page_codes.NUMBER_BITS)
        return [command("pagecode", raw(dumps(solids)), *(f"{size:g}" for size in sizes))]

    def _page_style(self, pages: int) -> str:
        document, language = self.document, self.document.language
        footer = rf"{phrases.PAGE(language)} \thepage"
        if document.counts_pages:
            footer += rf"\ {phrases.OF(language)} \pagecount{{{pages}}}"
        left, right = map(literal, document.running)
        style = [
            command("pagestyle", "empty" if document.is_for_a_book else "fancy"),
            pylatex.Head("L", data=[_SMALL, command("fit", left, options=raw(r"0.5\linewidth"))]),
            pylatex.Head("R", data=[_SMALL, right]),
            pylatex.Foot("C", data=[_SMALL, raw(footer)]),
            command("setcounter", "page", 1),
        ]
        style += [command("zoom", f"{document.zoom:g}")] if document.zoom != 1 else []
        return dumps(*style, between="\n")


def with_preamble(document: d.Document, body: list[Latex]) -> str:
    own = document.margins
    margins = {"hmargin": own.side, "top": own.top, "bottom": own.bottom, **_HEADS}
    source = pylatex.Document(
        document_options=["10pt", f"{document.paper}paper"],
        page_numbers=False,  # PyLaTeX would load lastpage, which a small TeX lacks.
        geometry_options={name: f"{length:g}mm" for name, length in margins.items()},
    )
    source.packages |= [pylatex.Package(raw(name)) for name in _PACKAGES]
    if (name := LANGUAGES[document.language].english_name) != "english":
        options = "spanish,es-minimal,es-nolayout" if name == "spanish" else name
        babel = pylatex.Package("babel", options=raw(options))
        source.preamble.append(command("IfFileExists", f"{name}.ldf", babel, ""))
    source.preamble.append(raw(_PREAMBLE + (book.PREAMBLE if document.is_for_a_book else "")))
    source.append(dumps(*body, between="\n\n"))
    return dumps(source) + "\n"


@functools.lru_cache(maxsize=2048)  # A class's documents have most of their blocks in common.
def _block(block: d.Block, in_batch: bool) -> str:
    return dumps(*_objects(block, in_batch), between="%\n")


def _objects(block: d.Block, in_batch: bool) -> list[Latex]:
    drawer = pdf_operators if in_batch else tikz
    match block:
        case d.Masthead():
            return [dumps(dumps(*_masthead(block), between="%\n"), _space(2), between="\n")]
        case d.FieldRow(fields):
            cells = (command("field", share, *map(literal, texts)) for *texts, share in fields)
            return [*cells, _PAR, _space(1)]
        case d.Heading(words, aside):
            section = pylatex.Section([line(words), literal(aside)], label=False)
            section.latex_name = "heading"
            return [section]
        case Paragraph(words, marker, depth):
            return [command("para", raw(str(depth)), literal(marker), line(words))]
        case d.Remark(words, aside):
            return [command("remark", line(words), literal(aside))]
        case d.Working(lead, rows):
            start = maths(lead, display=True)
            leads = [start, *[command("hphantom", start) if lead else raw("")] * len(rows)]
            return [
                command("working", dumps(first, maths(row, display=True), between=" "))
                for first, row in zip(leads, rows, strict=False)
            ]
        case d.Figure(content, shared, scale):
            figure = _image(content) if isinstance(content, Picture) else drawer.drawing(content)
            if shared:
                figure = command("shared", zlib.crc32(figure.encode()), figure)
            if scale != 1:
                figure = command("scalebox", f"{scale:g}", figure)
            return [_space(1), command("centerline", command("fit", figure)), _space(1)]
        case d.Table(is_centred=True, breaks=False):
            table = _in_small_type(block)
            return [_PAR, _space(1), command("centerline", table), _space(2)]
        case d.Table():
            return [_in_small_type(block)]
        case d.Space(millimetres, stretches):
            return [command("vfill") if stretches else _space(millimetres, stays=True)]
        case d.Together(blocks, code):
            whole = environment("together", [_block(part, in_batch) for part in blocks], "\n")
            return [_margin_code(code, in_batch), whole] if code else [whole]
        case d.SideBySide(columns):
            cells = (
                command("beside", raw(f"{share:g}"), _one_under_another(inner, in_batch))
                for share, inner in columns
            )
            return [_PAR, dumps(*cells, between="\\hfill%\n"), _PAR]
        case d.OnePage(blocks, scale):
            inside = _one_under_another(blocks, in_batch)
            return [command("onepage", f"{scale:g}", f"{1 / scale:.4f}", inside)]
        case d.NewLeaf(heading, allows_second_page, code):
            top = _block(d.Together((heading,), code), in_batch)
            return [command("newleaf", 2 if allows_second_page else 1, top)]
        case d.BlankPage():
            return [command("blankpage")]
        case d.NewPage():
            return [pylatex.NewPage()]
        case d.Origin(problem):
            return [raw(ORIGIN + " ".join(problem.replace("^", " ").split()))]
        case d.Exhibit(line=words):
            width = f"{block.width:.1f}mm"
            image = _parbox(width, command("image", width, raw(block.file)))
            beside = _parbox(
                rf"\dimexpr\linewidth-{width}-4mm", command("raggedright"), line(words)
            )
            return [image, pylatex.HFill(), beside]
        case d.WorkPicture():
            return _own_work(block)
        case d.Plate():
            return [drawer.plate(block)]
    return [book.book_block(block, lambda inner: _block(inner, in_batch))]


def _one_under_another(blocks: tuple[d.Block, ...], in_batch: bool) -> str:
    return raw(dumps(*(_block(block, in_batch) for block in blocks), raw(""), between="\n\n"))


def _in_small_type(table: d.Table) -> str:
    size = [command("sized", f"{9 * table.scale:g}")] if table.scale != 1 else []
    return dumps(pylatex.SmallText([*size, _table(table)]))


@functools.cache
def _margin_code(code: str, in_batch: bool) -> str:
    solids = (pdf_operators if in_batch else tikz).solids(page_codes.part_solids(code))
    return dumps(command("partcode", f"{page_codes.PART_CODE_OFFSET:g}mm", raw(dumps(solids))))


def _own_work(work: d.WorkPicture) -> list[Latex]:
    def from_the_top(width: str, *content: Latex) -> Latex:
        return command("parbox", raw(width), dumps(_space(0), *content, between="%\n"), options="t")

    width = f"{work.width:.1f}mm"
    image = command("fit", command("fbox", command("image", width, raw(work.file))))
    lines = (part for each in work.lines for part in (line(each), _PAR, _space(2)))
    beside = from_the_top(rf"\dimexpr\linewidth-{width}-4mm", command("raggedright"), *lines)
    return [from_the_top(width, image), pylatex.HFill(), beside]


def _masthead(masthead: d.Masthead) -> list[Latex]:
    course = [pylatex.MediumText([literal(masthead.course), _PAR]), _space(1)]
    title = [pylatex.LargeText([command("bfseries"), literal(masthead.title), _PAR]), _space(1.5)]
    words = [_CENTRED, *(course if masthead.course else []), *title, literal(masthead.details)]
    if masthead.logo is None and not masthead.link:
        return [_parbox(r"\linewidth", *words)]
    side = f"{LOGO_ROOM[0]:g}mm"
    return [
        _parbox(side, _image(masthead.logo, LOGO_ROOM) if masthead.logo else command("strut")),
        _parbox(rf"\dimexpr\linewidth-{side}-{side}", *words),
        _parbox(side, command("raggedleft"), tikz.link(masthead.link) if masthead.link else ""),
    ]


def _table(table: d.Table) -> Latex:
    columns = "".join(
        rf">{{\ragged{'right' if side == 'left' else 'left'}\arraybackslash}}"
        rf"p{{\dimexpr{share}\linewidth-2\tabcolsep}}"
        for share, side in table.columns
    )
    kind = pylatex.LongTable if table.breaks else pylatex.Tabular
    height = 2.6 if table.to_write_in else 1.1 if table.is_tight else 1.3
    tabular = kind(columns, width=len(table.columns), row_height=height, col_space="1mm")
    rows = [table.header, *table.rows] if table.header else table.rows
    for at, (first, *others) in enumerate(rows):
        # The braces keep a star at the start of a row from joining the \\ before it.
        tabular.add_row([raw("{}" + _cell(first)), *map(_cell, others)], strict=False)
        if table.to_write_in or (table.header and at == 0):
            tabular.add_hline()
        if table.header and at == 0 and table.breaks:
            tabular.end_table_header()
    if table.header and not table.to_write_in:
        tabular.add_hline()
    return tabular


def _cell(inlines: Line) -> str:
    """TeX breaks a formula only at its signs, so a long one with none is shrunk to its column."""
    first, *rest = inlines or (Run(""),)
    if (
        not isinstance(first, InlineMaths)
        or is_short(first.maths)
        or any(isinstance(atom, Sign) and atom.char in "+-−=" for atom in first.maths[1:])
    ):
        return line(inlines)
    return raw(dumps(command("fit", raw(line((first,))))) + line(tuple(rest)))


def _image(picture: Picture, room: tuple[float, float] = FIGURE_ROOM) -> str:
    ready = prepared(picture)
    return dumps(command("image", f"{ready.width_in(room):.1f}mm", raw(ready.file)))


def _parbox(width: str, *content: Latex) -> Latex:
    return command("parbox", raw(width), dumps(*content, between="%\n"))


def _space(millimetres: float, stays: bool = False) -> Latex:
    """One that `stays` is kept at the top of a page."""
    return pylatex.VerticalSpace(raw(f"{millimetres:g}mm"), star=stays)
