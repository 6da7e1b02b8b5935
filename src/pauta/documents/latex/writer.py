"""The neutral document as a LaTeX source that a person can read and edit."""

import functools
import zlib
from dataclasses import dataclass
from importlib import resources

import pylatex

from pauta.documents import model as d
from pauta.documents import phrases
from pauta.documents.latex import drawing, text
from pauta.documents.pictures import FIGURE_ROOM, LOGO_ROOM, prepared
from pauta.figures.shapes import Picture
from pauta.language import Language
from pauta.notation.markup import Paragraph
from pauta.templates.exam import Paper

# Starts a comment that names the problem which the lines under it come from.
ORIGIN = "% Problem: "
_BABEL = {
    "en": "",
    "es": r"\IfFileExists{spanish.ldf}{\usepackage[spanish,es-minimal,es-nolayout]{babel}}{}",
}
_BODY = "%BODY%"


@dataclass(frozen=True)
class Source:
    """In its methods, `pages` is the count of pages to print until LaTeX has counted them."""

    document: d.Document

    @functools.cached_property
    def content(self) -> str:
        return "\n\n".join(map(_block, self.document.blocks))

    @property
    def lacks_characters(self) -> bool:
        return f"{text.MISSING}{{" in self.body(1)

    def body(self, pages: int) -> str:
        return f"{_page_style(self.document, pages)}\n\n{self.content}\n"

    def whole(self, pages: int) -> str:
        counting = r"\countpages" if self.document.counts_pages else ""
        return wrapped(self.document, self.body(pages) + counting)


def wrapped(document: d.Document, content: str) -> str:
    return _frame(document.paper, document.language).replace(_BODY, content) + "\n"


@functools.cache
def _frame(paper: Paper, language: Language) -> str:
    margins = {"hmargin": d.SIDE_MARGIN, "top": d.TOP_MARGIN, "bottom": d.BOTTOM_MARGIN}
    margins |= {"headheight": 5, "headsep": 4, "footskip": 9}
    frame = pylatex.Document(
        document_options=["10pt", f"{paper}paper"],
        page_numbers=False,  # PyLaTeX would load lastpage, which a small TeX lacks.
        geometry_options={name: f"{length:g}mm" for name, length in margins.items()},
    )
    for package in (
        "amsmath",
        "amssymb",
        "graphicx",
        "longtable",
        "array",
        "tikz",
        "eso-pic",
        "fancyhdr",
    ):
        frame.packages.append(pylatex.Package(pylatex.NoEscape(package)))
    preamble = resources.files(__package__).joinpath("preamble.tex").read_text(encoding="utf-8")
    frame.preamble.append(pylatex.NoEscape(f"{_BABEL[language]}\n{preamble}"))
    frame.append(pylatex.NoEscape(_BODY))
    return str(frame.dumps())


def _page_style(document: d.Document, pages: int) -> str:
    language = document.language
    footer = rf"{phrases.PAGE(language)} \thepage"
    if document.counts_pages:
        footer += rf"\ {phrases.OF(language)} \pagecount{{{pages}}}"
    left, right = map(text.literal, document.running)
    lines = [
        rf"\pagestyle{{{'empty' if document.first_page == 0 else 'fancy'}}}",
        rf"\fancyhead[L]{{\small\fit[0.5\linewidth]{{{left}}}}}",
        rf"\fancyhead[R]{{\small {right}}}",
        rf"\fancyfoot[C]{{\small {footer}}}",
    ]
    if document.first_page is not None:
        lines.append(rf"\setcounter{{page}}{{{document.first_page or 1}}}")
    return "\n".join(lines)


def _block(block: d.Block) -> str:
    match block:
        case d.Masthead():
            return _masthead(block)
        case d.Fields(fields):
            cells = (
                rf"\field{{{share}}}{{{text.literal(label)}}}{{{text.literal(value)}}}"
                for label, value, share in fields
            )
            return "%\n".join(cells) + "\n" + r"\par\vspace{1mm}"
        case d.Heading(line, aside):
            return rf"\heading{{{text.line(line)}}}{{{text.literal(aside)}}}"
        case Paragraph(line, marker, depth):
            return rf"\para{{{depth}}}{{{text.literal(marker)}}}{{{text.line(line)}}}"
        case d.Remark(line, aside):
            return rf"\remark{{{text.line(line)}}}{{{text.literal(aside)}}}"
        case d.Working(lead, rows):
            start = text.maths(lead, display=True)
            leads = [start, *[rf"\hphantom{{{start}}}" if lead else ""] * len(rows)]
            return "\n".join(
                rf"\working{{{first} {text.maths(row, display=True)}}}"
                for first, row in zip(leads, rows, strict=False)
            )
        case d.Figure(content, shared):
            figure = (
                _image(content, FIGURE_ROOM)
                if isinstance(content, Picture)
                else drawing.drawing(content)
            )
            if shared:
                figure = f"\\shared{{{zlib.crc32(figure.encode())}}}{{%\n{figure}}}"
            return f"\\vspace{{1mm}}\\centerline{{\\fit{{%\n{figure}}}}}\\vspace{{1mm}}"
        case d.Table():
            return _table(block)
        case d.Space(millimetres, stretches):
            return r"\vfill" if stretches else rf"\vspace*{{{millimetres:g}mm}}"
        case d.Together(blocks):
            return "\n".join([r"\begin{together}", *map(_block, blocks), r"\end{together}"])
        case d.NewPage():
            return r"\newpage"
        case d.Origin(problem):
            return ORIGIN + " ".join(problem.replace("^", " ").split())
        case d.Exhibit():
            width, words = f"{block.width:.1f}mm", text.line(block.line)
            return (
                rf"\parbox{{{width}}}{{\image{{{width}}}{{{block.file}}}}}\hfill"
                rf"\parbox{{\dimexpr\linewidth-{width}-4mm}}{{\raggedright {words}}}"
            )
        case d.Plate():
            return drawing.plate(block)


def _masthead(masthead: d.Masthead) -> str:
    lines = [
        rf"{{\large {text.literal(masthead.course)}\par}}\vspace{{1mm}}" if masthead.course else "",
        rf"{{\Large\bfseries {text.literal(masthead.title)}\par}}\vspace{{1.5mm}}",
        text.literal(masthead.details),
    ]
    words = "\n".join(filter(None, lines))
    if masthead.logo is None and not masthead.link:
        return f"\\parbox{{\\linewidth}}{{\\centering\n{words}}}\n\\vspace{{2mm}}"
    side = f"{LOGO_ROOM[0]:g}mm"
    logo = _image(masthead.logo, LOGO_ROOM) if masthead.logo else r"\strut"
    link = drawing.link(masthead.link) if masthead.link else ""
    return (
        f"\\parbox{{{side}}}{{{logo}}}%\n"
        f"\\parbox{{\\dimexpr\\linewidth-{side}-{side}}}{{\\centering\n{words}}}%\n"
        f"\\parbox{{{side}}}{{\\raggedleft {link}}}\n\\vspace{{2mm}}"
    )


def _image(picture: Picture, room: tuple[float, float]) -> str:
    ready = prepared(picture)
    return rf"\image{{{ready.width_in(room):.1f}mm}}{{{ready.file}}}"


def _table(table: d.Table) -> str:
    columns = "".join(
        rf">{{\ragged{'right' if side == 'left' else 'left'}\arraybackslash}}"
        rf"p{{\dimexpr{share}\linewidth-2\tabcolsep}}"
        for share, side in table.columns
    )
    header, *rows = (
        "{}" + " & ".join(map(text.line, row)) + r" \\" for row in (table.header, *table.rows)
    )
    kind = "longtable" if table.breaks else "tabular"
    stretch = 2.6 if table.to_write_in else 1.3
    if table.to_write_in:
        rows = [rf"{row} \hline" for row in rows]
    if table.header:
        end = [] if table.to_write_in else [r"\hline"]
        rows = [rf"{header} \hline" + (r"\endhead" if table.breaks else ""), *rows, *end]
    lines = [
        r"{\small\setlength{\tabcolsep}{1mm}\setlength{\LTpre}{0pt}%",
        rf"\renewcommand{{\arraystretch}}{{{stretch}}}\begin{{{kind}}}{{{columns}}}",
        *rows,
        rf"\end{{{kind}}}}}",
    ]
    return "\n".join(lines)
