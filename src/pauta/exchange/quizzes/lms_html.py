"""The neutral document as HTML that an LMS shows: TeX for MathJax, and no style sheet."""

import re
from collections.abc import Iterable

from pauta.documents.html import text as html_text
from pauta.documents.html import writer as html_writer
from pauta.documents.html.drawing import FIGURE, spoken
from pauta.documents.html.escaping import escaped
from pauta.documents.latex import text as latex_text
from pauta.documents.model import Block
from pauta.exchange.quizzes.figures import image_of
from pauta.figures.shapes import Drawing, Picture
from pauta.language import Language
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import Line

# They bracket our own mathematics for a moment. No escaped text has them.
_OPEN, _CLOSE = "\x01", "\x02"
_MATHS_OR_TAG = re.compile(f"({_OPEN}[^{_CLOSE}]*{_CLOSE}|<[^>]*>)")
# Where MathJax would start to read a user's text as TeX. A tag in between stops it.
_DELIMITER = re.compile(r"\\(?=[()\[\]$\\]|begin|ref|eqref|\Z)|\$(?=\$)")
# Versions of MathJax disagree on what these mean inside \text, so they go outside it.
_SPECIAL = re.compile(r"([\\{}$%#&_^~])")
_STYLES = {
    "doc-depth-1": "margin-left:1.5em",
    "doc-depth-2": "margin-left:3em",
    "doc-depth-3": "margin-left:4.5em",
    "doc-depth-4": "margin-left:6em",
    "doc-working": "margin:0 0 1em 3em;line-height:2.6;overflow-x:auto",
    "doc-remark": "margin-left:3em;font-size:smaller",
    "doc-aside": "font-style:italic",
    "doc-table": "margin-bottom:1em;overflow-x:auto",
}
_PLAINER_TAGS = {
    "<table>": '<table border="1" cellpadding="4" style="border-collapse:collapse">',
    "<h2": "<h4",
    "</h2>": "</h4>",
    ' tabindex="0"': "",
    "<div></div>\n": "",
    "<span></span>": "",
}


class LmsHtml:
    """Writes HTML, and keeps the images that it refers to."""

    def __init__(self, language: Language, image_folder: str) -> None:
        self.language: Language = language
        self.image_folder = image_folder
        self.images: dict[str, bytes] = {}

    def blocks(self, blocks: Iterable[Block]) -> str:
        html = html_writer.blocks(blocks, language=self.language, maths=_maths, figure=self._img)
        html = re.sub(r'(<\w+) class="([\w -]*)"', _styled, html)
        for tag, plainer in _PLAINER_TAGS.items():
            html = html.replace(tag, plainer)
        return _finished(html)

    def _img(self, content: Drawing | Picture) -> str:
        image = image_of(content)
        self.images[image.file] = image.content
        language = self.language
        name = spoken(content, language) if isinstance(content, Drawing) else FIGURE(language)
        alt = escaped(re.sub(r"[\\$]", " ", name))
        return (
            f'<img src="{self.image_folder}/{image.file}" alt="{alt}" width="{image.width}" '
            'style="max-width:100%;height:auto"/>'
        )


def html_line(line: Line) -> str:
    return _finished(html_text.line(line, maths=_maths))


def _tex(maths: m.Maths, display: bool) -> str:
    """In the commands that MathJax 2, 3 and 4 all know."""
    return latex_text.maths(m.mapped(maths, _for_mathjax), display).replace("@{}", "")


def _for_mathjax(atom: m.Atom) -> m.Maths:
    if not isinstance(atom, m.Upright):
        return (atom,)
    pieces = _SPECIAL.split(atom.text)
    words = "".join(
        rf"\unicode{{x{ord(piece):X}}}" if at % 2 else rf"\text{{{piece}}}"
        for at, piece in enumerate(pieces)
        if piece
    )
    if atom.function:
        words = rf"\operatorname{{{words}}}"
    # The LaTeX writer passes on a sign that it does not know as it stands.
    return (m.Sign(words, tight=len(pieces) != 1 and not atom.function),) if words else ()


def _maths(maths: m.Maths, display: bool) -> str:
    # A line of working starts with its equals sign, which is spaced only after something.
    start = "{}" if maths[:1] in ((m.Sign("="),), (m.Sign("≈"),)) else ""
    return f"{_OPEN}{start}{escaped(_tex(maths, display))}{_CLOSE}"


def _styled(tag: re.Match[str]) -> str:
    style = ";".join(_STYLES[name] for name in tag[2].split() if name in _STYLES)
    return f'{tag[1]} style="{style}"' if style else tag[1]


def _finished(html: str) -> str:
    pieces = _MATHS_OR_TAG.split(html)
    pieces[::2] = [_DELIMITER.sub(r"<span>\g<0></span>", text) for text in pieces[::2]]
    return "".join(pieces).replace(_OPEN, r"\(").replace(_CLOSE, r"\)")
