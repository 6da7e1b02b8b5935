"""The files that scans come in, and how large they may be."""

import json
import struct
import subprocess
import sys
import zlib

import numpy as np
import pikepdf
import pytest
from PIL import Image

import pauta
from pauta.scans import sources
from pauta.scans.identifying import identify
from pauta.scans.sources import open_source

CAPPED = """
import json, pathlib, sys
from pauta.errors import InputError
from pauta.scans.sources import open_source
if sys.platform == "linux":
    import resource
    pages = int(open("/proc/self/statm", encoding="ascii").read().split()[0])
    resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + 100_000_000,) * 2)
outcomes = {}
for path in pathlib.Path(sys.argv[1]).iterdir():
    try:
        with open_source(path, path.name) as source:
            outcomes[path.name] = "read %d by %d" % source.page(1).shape
    except InputError as error:
        outcomes[path.name] = error.cause
print(json.dumps(outcomes))
"""


def _transparent(image):
    black = Image.new("L", image.size)
    return Image.merge("LA", (black, image.point(lambda level: 255 - level)))


def _turned_by_exif():
    exif = Image.Exif()
    exif[274] = 6
    return exif


@pytest.mark.parametrize(
    ("name", "changed", "options"),
    [
        ("clear.png", _transparent, {}),
        ("deep.tif", lambda image: Image.fromarray(np.asarray(image).astype("uint16") * 257), {}),
        ("ink.jpg", lambda image: image.convert("CMYK"), {}),
        ("phone.jpg", lambda image: image.rotate(90, expand=True), {"exif": _turned_by_exif()}),
        ("fax.tif", lambda image: image.resize((200, 50)), {"dpi": (200, 100)}),
        ("misnamed.pdf", lambda image: image.convert("P"), {"format": "PNG"}),
    ],
)
def test_pictures_read_alike_however_they_were_saved(tmp_path, name, changed, options):
    levels = np.full((100, 200), 255, np.uint8)
    levels[:50, :100] = 60
    changed(Image.fromarray(levels)).save(tmp_path / name, **options)
    with open_source(tmp_path / name, name) as source:
        assert source.count() == 1
        assert np.abs(source.page(1).astype(int) - levels).mean() < 4


@pytest.mark.parametrize("size", [(1, 1), (2340, 1), (3, 2340), (16, 16)])
def test_a_sliver_of_a_picture_is_no_answer_page(size):
    noise = np.random.default_rng(1).integers(0, 256, size, np.uint8)
    assert identify(noise, "tag", {})[0].fault in ("blank", "not-an-answer-page")


def claiming(path, side, **options):
    """Saves a small picture whose header says that it is `side` pixels square."""
    Image.new("L", (16, 16)).save(path, **options)
    content = bytearray(path.read_bytes())
    if path.suffix == ".png":
        content[16:24] = struct.pack(">II", side, side)
        content[29:33] = struct.pack(">I", zlib.crc32(content[12:29]))
    else:
        content = content.replace(b"\x08\0\x10\0\x10", struct.pack(">BHH", 8, side, side))
    path.write_bytes(content)


def pdf_of(path, side=16, pages=1, points=600):
    with pikepdf.new() as pdf:
        image = pdf.make_stream(zlib.compress(b"\0" * 256), Filter=pikepdf.Name.FlateDecode)
        image.Subtype, image.ColorSpace = pikepdf.Name.Image, pikepdf.Name.DeviceGray
        image.Width, image.Height, image.BitsPerComponent = side, side, 8
        for _ in range(pages):
            page = pdf.add_blank_page()
            page.MediaBox = [0, 0, points, points]
            page.Contents = pdf.make_stream(b"600 0 0 600 0 0 cm /Scan Do")
            page.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Scan=image))
        pdf.save(path)


def test_too_many_pixels_are_refused_within_a_cap_on_memory(tmp_path):
    claiming(tmp_path / "large.png", 9_000)
    claiming(tmp_path / "vast.png", 60_000)
    claiming(tmp_path / "fax.png", 6_000, dpi=(300, 100))
    claiming(tmp_path / "progressive.jpg", 10_400, progressive=True)
    pdf_of(tmp_path / "large.pdf", side=30_000)
    expected = {each.name: "page 1 has over 75 million pixels." for each in tmp_path.iterdir()}
    claiming(tmp_path / "phone.jpg", 10_400)
    pdf_of(tmp_path / "poster.pdf", points=10**6)
    expected |= dict.fromkeys(("phone.jpg", "poster.pdf"), "read 2340 by 2340")
    printed = subprocess.check_output([sys.executable, "-c", CAPPED, tmp_path], timeout=120)
    assert json.loads(printed) == expected


def test_too_many_pages_or_bytes_are_refused_before_any_is_read(folder, tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "MOST_PAGES", 2)
    monkeypatch.setattr(sources, "LARGEST_FILE", 10_000)
    dot, files = Image.new("L", (1, 1)), [tmp_path / each for each in ("a.pdf", "b.tif", "c.png")]
    pdf_of(files[0], pages=3)
    dot.save(files[1], save_all=True, append_images=[dot] * 2)
    files[2].write_bytes(b"\0" * 10_001)
    pdf, tiff, png, long_name = pauta.scan(folder, *files, "x" * 5000).errors
    assert pdf.cause == tiff.cause == "this file has over 2 pages."
    assert "GB" in png.cause and long_name.place.file == "x" * 5000
    assert not pauta.history(folder).acts
