"""What copiers and phones do to a page."""

import io
import random
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import cv2
import numpy as np
import pikepdf
from PIL import Image

from pauta.scans.pictures import Grey, grey, resized


@dataclass(frozen=True)
class Treatment:
    dpi: int = 200
    tones: Literal["colour", "grey", "black and white"] = "grey"
    # In degrees. 180 is upside down.
    turned: float = 0.0
    # As a share of full size.
    shrunk: float = 1.0
    # At an angle, on a desk, a little curled and in uneven light.
    photographed: bool = False


def degraded(page: Grey, scale: float, treatment: Treatment, chance: random.Random) -> Image.Image:
    """`scale` is the page's pixels to a millimetre."""
    noise = np.random.default_rng(chance.getrandbits(32))
    picture = resized(page, treatment.dpi / 25.4 / scale)
    quarters = round(treatment.turned / 90)
    picture = _laid(picture, treatment.turned - 90 * quarters, treatment.shrunk, chance)
    if treatment.photographed:
        picture = _photographed(picture, chance)
    blur = treatment.dpi / 200 * (0.9 if treatment.photographed else 0.55)
    levels = cv2.GaussianBlur(picture, (0, 0), blur).astype(np.float32) * 0.92 + 10
    levels += noise.standard_normal(levels.shape, np.float32) * chance.uniform(2, 5)
    picture = grey(levels.clip(0, 255))
    for _ in range(chance.randrange(60)):
        speck = (chance.randrange(picture.shape[1]), chance.randrange(picture.shape[0]))
        cv2.circle(picture, speck, round(treatment.dpi / 200), (chance.randrange(40, 160),), -1)
    picture = np.ascontiguousarray(np.rot90(picture, quarters))
    if treatment.tones == "black and white":
        return Image.fromarray(picture > chance.uniform(150, 185))
    image = Image.fromarray(picture)
    if treatment.tones == "grey":
        return image
    # Bluish ink on yellowish paper.
    green, blue = (
        image.point(lambda level: 0.98 * level),
        image.point(lambda level: 45 + 0.74 * level),
    )
    return Image.merge("RGB", (image, green, blue))


def copier_pdf(pages: Iterable[tuple[Image.Image, int]]) -> bytes:
    """Each picture with its dpi, as JPEG or, in black and white, as a fax."""
    whole, content = pikepdf.new(), io.BytesIO()
    parts = []
    for image, dpi in pages:
        one = io.BytesIO()
        image.save(one, "PDF", resolution=dpi)
        parts.append(pikepdf.open(one))
        whole.pages.extend(parts[-1].pages)
    whole.save(content, deterministic_id=True)
    return content.getvalue()


def _laid(picture: Grey, degrees: float, shrunk: float, chance: random.Random) -> Grey:
    height, width = picture.shape
    transform = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, shrunk)
    transform[:, 2] += [chance.uniform(-0.008, 0.008) * width for _ in range(2)]
    return grey(cv2.warpAffine(picture, transform, (width, height), borderValue=(255,)))


def _photographed(picture: Grey, chance: random.Random) -> Grey:
    height, width = picture.shape
    columns, rows = np.meshgrid(np.arange(width, dtype="f"), np.arange(height, dtype="f"))
    curl = chance.uniform(-0.004, 0.004) * height * np.sin(np.pi * columns / width)
    curled = cv2.remap(picture, columns, rows + curl, cv2.INTER_LINEAR, None, cv2.BORDER_REPLICATE)
    page = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    inward = np.array([(chance.uniform(0.02, 0.17), chance.uniform(0.02, 0.13)) for _ in page])
    seen = page + inward * (1 - 2 * page)
    transform = cv2.getPerspectiveTransform(
        *((corners * (width, height)).astype("f") for corners in (page, seen))
    )
    desk = (chance.randrange(40, 150),)
    on_desk = cv2.warpPerspective(curled, transform, (width, height), borderValue=desk)
    slope = chance.uniform(-0.15, 0.15) * (columns / width - 0.5)
    edge = (rows - chance.uniform(0.3, 0.9) * height + 0.3 * columns) / (0.02 * height)
    shadow = chance.uniform(0, 0.15) * (1 + np.tanh(edge))
    return grey(on_desk * (0.9 + slope - shadow))
