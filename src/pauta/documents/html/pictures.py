"""Authors' images, in a form that a browser shows."""

import base64
import functools
from dataclasses import dataclass

from pauta.documents.html.drawing import PIXELS_PER_MILLIMETRE
from pauta.documents.html.escaping import escaped
from pauta.documents.pdf.pictures import FIGURE_ROOM, prepared
from pauta.documents.typst.png import picture_png
from pauta.figures.shapes import Picture

_MEDIA_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}
_DOTS_PER_INCH = 250


@dataclass(frozen=True)
class WebImage:
    content: bytes
    # png, jpg or svg.
    kind: str

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES[self.kind]


@functools.lru_cache(maxsize=64)
def web_image(picture: Picture) -> WebImage:
    """The picture itself, or a PDF's first page as a PNG."""
    if picture.kind in _MEDIA_TYPES:
        return WebImage(picture.content, picture.kind)
    return WebImage(picture_png(picture, _DOTS_PER_INCH), "png")


def img(picture: Picture, name: str, room: tuple[float, float] = FIGURE_ROOM) -> str:
    """Even an SVG goes in an `img`, where a browser runs none of its scripts."""
    image = web_image(picture)
    address = f"data:{image.media_type};base64,{base64.b64encode(image.content).decode()}"
    width = prepared(picture).width_in(room) * PIXELS_PER_MILLIMETRE
    return f'<img class="doc-picture" alt="{escaped(name)}" width="{width:.0f}" src="{address}"/>'
