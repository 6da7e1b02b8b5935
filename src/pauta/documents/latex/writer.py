"""The neutral document as a LaTeX source that a person can read and edit."""

import functools
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from importlib import resources
from typing import NamedTuple

import pylatex

from pauta.documents import model as d
from pauta.documents import phrases
from pauta.documents.latex import drawing, quick_drawing, text
from pauta.documents.pdf.pictures import FIGURE_ROOM, LOGO_ROOM, prepared
from pauta.figures.shapes import Drawing, Picture
from pauta.language import LANGUAGES, Language
from pauta.notation.typesetting.prose import Paragraph
from pauta.templates.exam import Paper

# Starts a comment that names the problem which the lines under it come from.
ORIGIN = "% Problem: "
_BODY = "%BODY%"


class _Pens(NamedTuple):
    drawing: Callable[[Drawing], str]
    plate: Callable[[d.Plate], str]


_EDITABLE = _Pens(drawing.drawing, drawing.plate)
_QUICK = _Pens(quick_drawing.drawing, quick_drawing.plate)


@dataclass(frozen=True)
class LatexSource:
    """In its methods, `pages` is the count of pages to print until LaTeX has counted them."""

    document: d.Document

    @functools.cached_property
    def content(self) -> str:
        return "\n\n".join(_block(block, _EDITABLE) for block in self.document.blocks)

    @property
    def lacks_characters(self) -> bool:
        return any(f"{text.MISSING}{{" in each for each in (self.content, self._style(1)))

    def whole(self, pages: int) -> str:
        """The file that a person may edit."""
        counting = r"\countpages" if self.document.counts_pages else ""
        return wrapped(self.document, f"{self._style(pages)}\n\n{self.content}\n{counting}")

    def for_a_batch(self, pages: int) -> str:
        """The same pages, without the preamble, and with their lines drawn the quick way."""
        blocks = (_block(block, _QUICK) for block in self.document.blocks)
        return "\n\n".join([self._style(pages), *blocks]) + "\n"

    def _style(self, pages: int) -> str:
        return _page_style(self.document, pages)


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
    name = LANGUAGES[language].english_name
    options = "spanish,es-minimal,es-nolayout" if name == "spanish" else name
    babel = rf"\IfFileExists{{{name}.ldf}}{{\usepackage[{options}]{{babel}}}}{{}}"
    frame.preamble.append(pylatex.NoEscape(f"{'' if language == 'en' else babel}\n{preamble}"))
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


def _block(block: d.Block, pens: _Pens) -> str:
    match block:
        case d.Masthead():
            return _masthead(block)
        case d.FieldRow(fields):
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
                else pens.drawing(content)
            )
            if shared:
                figure = f"\\shared{{{zlib.crc32(figure.encode())}}}{{%\n{figure}}}"
            return f"\\vspace{{1mm}}\\centerline{{\\fit{{%\n{figure}}}}}\\vspace{{1mm}}"
        case d.Table():
            return _table(block)
        case d.Space(millimetres, stretches):
            return r"\vfill" if stretches else rf"\vspace*{{{millimetres:g}mm}}"
        case d.Together(blocks):
            inner = (_block(each, pens) for each in blocks)
            return "\n".join([r"\begin{together}", *inner, r"\end{together}"])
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
            return pens.plate(block)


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
