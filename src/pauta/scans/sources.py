"""Reading the files that copiers and phones write, one page at a time."""

import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageOps

from pauta.errors import InputError, Place
from pauta.scans.pictures import Grey, grey, resized

# In pixels: an A4 page at 200 dpi. More would be slower, and would read no better.
LONG_SIDE = 2340
_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "WEBP")
_AGAIN = "Scan it or copy it again."
# PDFium keeps what it has read until the file is closed.
_PAGES_PER_OPENING = 20
# PDFium must never run on two threads at once.
_PDFIUM = threading.RLock()


class Source:
    """A scanned file. Its pages are counted from 1."""

    def __init__(self, path: Path, name: str) -> None:
        self._path = path
        self._place = Place(name)

    def count(self) -> int:
        raise NotImplementedError

    def page(self, number: int, long_side: int = LONG_SIDE) -> Grey:
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError

    def _damaged(self, number: int) -> InputError:
        return InputError(f"page {number} is damaged.", _AGAIN, self._place)


@contextmanager
def open_source(path: Path, name: str) -> Iterator[Source]:
    """The kind of file is told by its content, since scanners and users misname them."""
    with path.open("rb") as file:
        start = file.read(1024)
    if not start:
        raise InputError("this file is empty.", _AGAIN, Place(name))
    if start[4:8] == b"ftyp":
        fix = (
            "Save the photograph as JPEG. On an iPhone: Settings, Camera, Formats, Most Compatible."
        )
        raise InputError(
            "this is a HEIC picture or a video, which cannot be read.", fix, Place(name)
        )
    source = _Pdf(path, name) if b"%PDF-" in start else _Picture(path, name)
    try:
        yield source
    finally:
        source.close()


class _Pdf(Source):
    def __init__(self, path: Path, name: str) -> None:
        super().__init__(path, name)
        self._document = self._open()
        self._pages_read = 0

    def _open(self) -> pypdfium2.PdfDocument:
        try:
            with _PDFIUM:
                return pypdfium2.PdfDocument(self._path)
        except pypdfium2.PdfiumError as error:
            if "password" in str(error).lower() or "security" in str(error).lower():
                fix = "Open it, print it to a new PDF with no password, and scan that."
                raise InputError("this PDF is protected by a password.", fix, self._place) from None
            raise InputError("this PDF is damaged.", _AGAIN, self._place) from None

    def count(self) -> int:
        with _PDFIUM:
            return len(self._document)

    def page(self, number: int, long_side: int = LONG_SIDE) -> Grey:
        self._pages_read += 1
        with _PDFIUM:
            if self._pages_read % _PAGES_PER_OPENING == 0:
                self.close()
                self._document = self._open()
            try:
                page = self._document[number - 1]
                bitmap = page.render(scale=long_side / max(page.get_size()), grayscale=True)
            except (pypdfium2.PdfiumError, ValueError, ZeroDivisionError):
                raise self._damaged(number) from None
            picture = np.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)
            bitmap.close()
            page.close()
        return grey(picture)

    def close(self) -> None:
        with _PDFIUM:
            self._document.close()


class _Picture(Source):
    def __init__(self, path: Path, name: str) -> None:
        super().__init__(path, name)
        self._image = self._open()

    def _open(self) -> Image.Image:
        try:
            with warnings.catch_warnings(action="ignore"):
                return Image.open(self._path, formats=_FORMATS)
        except Image.DecompressionBombError:
            fix = "Scan at 600 dpi or less."
            raise InputError("this picture is too large.", fix, self._place) from None
        except (OSError, ValueError, SyntaxError):
            cause = "this file is damaged, or is not a PDF, TIFF, JPEG or PNG."
            raise InputError(cause, "Scan it again to one of those.", self._place) from None

    def count(self) -> int:
        # A phone's JPEG may hold further frames, which are previews.
        if self._image.format != "TIFF":
            return 1
        count = 1
        with warnings.catch_warnings(action="ignore"):
            while True:
                try:
                    self._image.seek(count)
                except EOFError:
                    return count
                except Exception:  # The file is cut short here. Reading this page will say so.
                    self._image.close()
                    self._image = self._open()
                    return count + 1
                count += 1

    def page(self, number: int, long_side: int = LONG_SIDE) -> Grey:
        image = self._image
        try:
            with warnings.catch_warnings(action="ignore"):
                image.seek(number - 1)
                share = min(long_side / max(image.size), 1)
                image.draft(
                    "L", (max(int(image.width * share), 1), max(int(image.height * share), 1))
                )
                picture = _in_grey(_with_square_pixels(ImageOps.exif_transpose(image)))
        except Exception:  # Pillow's decoders raise every kind of error at a damaged file.
            raise self._damaged(number) from None
        factor = long_side / max(picture.shape)
        return resized(picture, factor) if factor < 0.95 else picture

    def close(self) -> None:
        self._image.close()


def _with_square_pixels(image: Image.Image) -> Image.Image:
    """A copier in fax mode has finer columns than rows."""
    across, down = (float(each) for each in image.info.get("dpi", (1, 1)))
    if not (down and 1.2 < across / down < 4):
        return image
    return image.resize((image.width, round(image.height * across / down)))


def _in_grey(image: Image.Image) -> Grey:
    if image.mode.startswith("I"):
        levels = np.asarray(image)
        return grey(levels >> 8 if levels.max() > 255 else levels)
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return grey(image.convert("L"))
