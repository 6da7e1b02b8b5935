"""Refusing a picture that would take too much memory to print, from its header alone."""

import base64
import re
import struct
from collections.abc import Iterator

from pauta.notation import NotationError

_LARGEST_FILE, _MOST_PIXELS = 30_000_000, 60_000_000
_PNG = re.compile(rb"\x89PNG\r\n\x1a\n....IHDR(.{8})", re.DOTALL)
_JPEG_FRAME = re.compile(
    rb"\xff[\xc0-\xc2]\x00[\x0b\x11\x14]\x08(.{4})[\x01\x03\x04]\x01", re.DOTALL
)
_INSIDE_SVG = re.compile(rb"base64,\s*((?:[A-Za-z0-9+/]{4}){8,2000})")


def check_picture_size(name: str, content: bytes) -> None:
    if len(content) > _LARGEST_FILE or any(each > _MOST_PIXELS for each in _pixels(content)):
        fix = "Save it smaller: 2000 pixels across is plenty for print."
        raise NotationError(f"'{name}' is over 30 MB or 60 million pixels.", fix)


def _pixels(content: bytes) -> Iterator[int]:
    for part in (content, *map(base64.b64decode, _INSIDE_SVG.findall(content))):
        if png := _PNG.match(part):
            width, height = struct.unpack(">II", png[1])
            yield width * height
        for frame in _JPEG_FRAME.findall(part) if part.startswith(b"\xff\xd8") else ():
            height, width = struct.unpack(">HH", frame)
            yield width * height
