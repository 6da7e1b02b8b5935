"""The neutral document as HTML that an LMS shows: TeX for MathJax, and no style sheet."""

import functools
import hashlib
import io
import itertools
import re
import string
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from PIL import Image as Bitmaps

from pauta.documents.html import text as html_text
from pauta.documents.html import writer as html_writer
from pauta.documents.html.drawing import FIGURE, PIXELS_PER_MILLIMETRE, spoken, svg
from pauta.documents.html.escaping import escaped
from pauta.documents.latex import text as latex_text
from pauta.documents.model import Block, Space, Together, Working
from pauta.documents.typst.png import drawing_png, picture_png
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
    "doc-aside": "font-style:italic",
    "doc-table": "margin-bottom:1em;overflow-x:auto",
}
_PLAINER_TAGS = {
    "<table>": '<table border="1" cellpadding="4" style="border-collapse:collapse">',
    "<h2": "<h4",
    "</h2>": "</h4>",
    ' tabindex="0"': "",
    "<div></div>": "",
    "<span></span>": "",
    "strong>": "b>",
    "em>": "i>",
    "</b><b>": "",
    "<b></b>": "",
    "&#x27;": "'",
}
_LOOK = re.compile(r'(?: (?:fill|stroke[\w-]*|font-size|font-style)="[^"<>]*")+(?=/?>)')
_SHORTER_TEX = [
    (re.compile(pattern), shorter)
    for pattern, shorter in {
        r"([_^])\{([a-zA-Z0-9])\}": r"\1\2",
        r"\\hspace\{0.40em\}": r"\\;",
        r"(\\left[(|]) ": r"\1",
        r" (\\right[)|])": r"\1",
        r"\^\{\{-\}": "^{-",
        # A unit that is a product.
        r"(?<=[A-Za-z])\}\{\\cdot\}\\text\{": "·",
    }.items()
]
# More pixels than a screen shows, which keeps thin lines and subscripts clear.
_DOTS_PER_INCH = 170
# Drawings are grey, and so few shades make a file a fifth of the size.
_SHADES = 8
_JPEG_QUALITY = 85


class LmsHtml:
    """Writes HTML, and keeps the images that it refers to."""

    def __init__(self, language: Language, image_folder: str, takes_svg: bool = False) -> None:
        self.language: Language = language
        self.image_folder, self._takes_svg = image_folder, takes_svg
        self.images: dict[str, bytes] = {}

    def blocks(self, blocks: Iterable[Block]) -> str:
        """With few tags and styles, since a quiz repeats them in every variant."""
        pieces = []
        for kind, run in itertools.groupby(_flat(blocks), type):
            if kind is Working:
                rows = (_working(block) for block in run if isinstance(block, Working))
                pieces += ["<blockquote>", *rows, "</blockquote>\n"]
            else:
                write = functools.partial(html_writer.blocks, maths=_maths, figure=self._img)
                pieces.append(write(run, language=self.language))
        html = re.sub(r'(<\w+) class="([\w -]*)"', _styled, "".join(pieces))
        return _finished(html)

    def _img(self, content: Drawing | Picture) -> str:
        if self._takes_svg and isinstance(content, Drawing):
            image = _svg_of(content)
        else:
            image = image_of(content)
        self.images[image.file] = image.content
        language = self.language
        name = spoken(content, language) if isinstance(content, Drawing) else FIGURE(language)
        alt = escaped(re.sub(r"[\\$]", " ", name))
        return (
            f'<img src="{self.image_folder}/{image.file}" alt="{alt}" width="{image.width}" '
            'style="max-width:100%;height:auto"/>'
        )


def _flat(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Together):
            yield from _flat(block.blocks)
        elif not isinstance(block, Space):
            yield block


def _working(block: Working) -> str:
    first, *rest = block.rows or ((),)
    return "".join(f"<p>{_maths(row, True)}</p>" for row in ((*block.lead, *first), *rest) if row)


def html_line(line: Line) -> str:
    return _finished(html_text.line(line, maths=_maths))


def _tex(maths: m.Maths, display: bool) -> str:
    """In the commands that MathJax 2, 3 and 4 all know."""
    tex = latex_text.maths(m.mapped(maths, _for_mathjax), display).replace("@{}", "")
    for pattern, shorter in _SHORTER_TEX:
        tex = pattern.sub(shorter, tex)
    return tex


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
    for tag, plainer in _PLAINER_TAGS.items():
        html = html.replace(tag, plainer)
    pieces = _MATHS_OR_TAG.split(html)
    pieces[::2] = [_DELIMITER.sub(r"<span>\g<0></span>", text) for text in pieces[::2]]
    return "".join(pieces).replace(_OPEN, r"\(").replace(_CLOSE, r"\)")


@dataclass(frozen=True)
class Image:
    file: str
    content: bytes
    # In a screen's pixels.
    width: int


@functools.lru_cache(maxsize=256)
def _svg_of(drawing: Drawing) -> Image:
    """A third of the size of a bitmap, and much faster to make."""
    # The tag that shows it has the words for a screen reader.
    text = re.sub(r' class="[^>]*? aria-label="[^"]*"', "", svg(drawing), count=1)
    content = _with_classes(text).encode()
    name = hashlib.sha256(content).hexdigest()[:12]
    return Image(f"figure-{name}.svg", content, round((drawing.width + 2) * PIXELS_PER_MILLIMETRE))


def _with_classes(image: str) -> str:
    """A file of its own can have a style sheet, which says each repeated look once."""
    looks = [look for look, count in Counter(_LOOK.findall(image)).items() if count > 1]
    names = dict(zip(looks, string.ascii_lowercase, strict=False))
    rules = []
    for look, name in names.items():
        pairs = re.findall(r'([\w-]+)="([^"]*)"', look)
        rule = ";".join(f"{key}:{value}{'px' * (key == 'font-size')}" for key, value in pairs)
        rules.append(f".{name}{{{rule}}}")
    image = _LOOK.sub(lambda at: f' class="{names[at[0]]}"' if at[0] in names else at[0], image)
    return image.replace("><", f"><style>{''.join(rules)}</style><", 1) if rules else image


@functools.lru_cache(maxsize=256)
def image_of(figure: Drawing | Picture) -> Image:
    content = io.BytesIO()
    kind = "jpg" if isinstance(figure, Picture) and figure.kind == "jpg" else "png"
    if isinstance(figure, Drawing):
        bitmap = _in_few_shades(Bitmaps.open(io.BytesIO(drawing_png(figure, _DOTS_PER_INCH))))
    else:
        # At its printed size: a photograph may be huge, and an LMS may refuse an SVG or a PDF.
        bitmap = Bitmaps.open(io.BytesIO(picture_png(figure, _DOTS_PER_INCH))).convert("RGB")
    if kind == "jpg":
        bitmap.save(content, "JPEG", quality=_JPEG_QUALITY)
    else:
        bitmap.save(content, "PNG")
    name = hashlib.sha256(content.getvalue()).hexdigest()[:12]
    width = round(bitmap.width * 25.4 / _DOTS_PER_INCH * PIXELS_PER_MILLIMETRE)
    return Image(f"figure-{name}.{kind}", content.getvalue(), width)


def _in_few_shades(bitmap: Bitmaps.Image) -> Bitmaps.Image:
    last = _SHADES - 1
    shaded = bitmap.convert("L").point([round(level * last / 255) for level in range(256)])
    shaded.putpalette([round(255 * shade / last) for shade in range(_SHADES) for _ in "RGB"])
    return shaded
