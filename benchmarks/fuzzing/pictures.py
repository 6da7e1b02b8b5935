"""Students' photographs, and the codes by which a scanned page is known."""

import io
import random

import numpy as np
import segno
from PIL import Image

from benchmarks.fuzzing.target import Target
from pauta.documents.sheet.page_codes import page_code, part_code, part_named
from pauta.generator.codes import ALPHABET, is_code, new_code
from pauta.scans.identifying import identify, read_codes
from pauta.scans.photographs import read_photograph, shown

# Drawing a code and finding it costs as much as many photographs that are refused.
DRAWN_ONE_IN = 10


def photograph(content):
    kept = read_photograph(content)
    with Image.open(io.BytesIO(kept)) as image:
        assert image.format == "WEBP" and max(image.size) <= 1800
        assert not image.getexif() and b"Secret" not in kept
    return shown(kept, len(content) % 4, 0.999, 1.0)


def part(content):
    text = content[:5].decode(errors="ignore")
    found = part_named(text, 99)
    assert found is None or part_code(*found) == text
    # The check digit catches any one wrong digit, and the check character any one wrong character.
    dice = random.Random(content)
    position, number = dice.randint(1, 99), dice.randint(0, 26)
    assert part_named(code := part_code(position, number), 99) == (position, number)
    assert not part_named(_spoilt(code, "0123456789", dice), 99)
    assert is_code(code := new_code(content.hex(), "", ()))
    assert not is_code(_spoilt(code, ALPHABET, dice))
    return found


def _spoilt(code, alphabet, dice):
    at = dice.randrange(len(code))
    return code[:at] + dice.choice(alphabet.replace(code[at], "")) + code[at + 1 :]


def page(content):
    is_ours = content.startswith(b"PAUTA")
    if not is_ours and random.Random(content).randrange(DRAWN_ONE_IN):
        return False
    text = content[:60].decode(errors="ignore")
    dark = np.array(segno.make_qr(text or " ").matrix, dtype=np.uint8)
    picture = np.kron(255 - 255 * np.pad(dark, 6), np.ones((4, 4), dtype=np.uint8))
    codes = read_codes(picture)
    assert all(text.startswith(f"PAUTA:{code.tag}:{code.sheet}:") for code in codes if code.tag)
    assert identify(picture, "AB12", {})
    return codes


def _picture(kind, mode, **options):
    image = Image.linear_gradient("L").resize((104, 120)).convert(mode)
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Secret"
    image.save(saved := io.BytesIO(), kind, exif=exif, **options)
    return saved.getvalue()


_SEEDS = [
    *(_picture("JPEG", mode, quality=10) for mode in ("L", "RGB", "CMYK")),
    _picture("JPEG", "RGB", quality=10, progressive=True),
    *(_picture("PNG", mode) for mode in ("1", "P", "LA", "RGBA", "I;16")),
    _picture("PNG", "P", transparency=0),
    _picture("WEBP", "RGBA", quality=10),
    _picture("WEBP", "RGB", lossless=True),
    *(page_code("AB12", "B2345K").replace(":P", end) for end in (":P", ":1", ":0")),
    "PAUTA:BOOKLET",
    part_code(3, 2),
]
_WORDS = ["ftyp", "%PDF-", "IHDR", "tRNS", "acTL", "ANIM", "Exif\0\0", "٣", ":9999", "²"]
TARGET = Target([photograph, part, page], _SEEDS, _WORDS, (), longest=4000, takes_bytes=True)
