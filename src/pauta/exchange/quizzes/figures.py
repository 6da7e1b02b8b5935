"""Figures as image files, small enough to send a whole class's."""

import functools
import hashlib
import io
import tempfile
from dataclasses import dataclass
from pathlib import Path

import typst
from PIL import Image as Bitmaps

from pauta.documents.html.drawing import PIXELS_PER_MILLIMETRE
from pauta.documents.pdf.pictures import FIGURE_ROOM, prepared
from pauta.documents.typst.png import drawing_png
from pauta.figures.shapes import Drawing, Picture

# More pixels than a screen shows, which keeps thin lines and subscripts clear.
_DOTS_PER_INCH = 170
# Drawings are grey, and so few shades make a file a fifth of the size.
_SHADES = 8
_JPEG_QUALITY = 85


@dataclass(frozen=True)
class Image:
    file: str
    content: bytes
    # In a screen's pixels.
    width: int


@functools.lru_cache(maxsize=256)
def image_of(figure: Drawing | Picture) -> Image:
    content = io.BytesIO()
    kind = "jpg" if isinstance(figure, Picture) and figure.kind == "jpg" else "png"
    if isinstance(figure, Drawing):
        bitmap = _in_few_shades(Bitmaps.open(io.BytesIO(drawing_png(figure, _DOTS_PER_INCH))))
    else:
        bitmap = Bitmaps.open(io.BytesIO(_picture_png(figure))).convert("RGB")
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


def _picture_png(picture: Picture) -> bytes:
    """At its printed size: a photograph may be huge, and an LMS may refuse an SVG or a PDF."""
    ready = prepared(picture)
    source = (
        "#set page(width: auto, height: auto, margin: 0pt)\n"
        f'#image("{ready.file}", width: {ready.width_in(FIGURE_ROOM):.1f}mm)'
    )
    with tempfile.TemporaryDirectory(prefix="pauta-") as folder:
        (Path(folder) / ready.file).write_bytes(ready.pdf)
        compiler = typst.Compiler(root=folder, ignore_system_fonts=True)
        png = compiler.compile(source.encode(), format="png", ppi=_DOTS_PER_INCH)
    assert isinstance(png, bytes)
    return png
