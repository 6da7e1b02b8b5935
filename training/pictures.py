"""Invented writing as the reader would get it: inked, blurred, scanned and cut out."""

import random

import cv2
import numpy as np

from pauta.scans.pictures import SCALE, Grey
from pauta.scans.reading.network import strip_of
from training.hands import Writing

# Pixels to a millimetre before the scan.
_FINE = 2 * SCALE
_GRAIN = np.random.default_rng(0).standard_normal((700, 1500), np.float32)
_CLOUDS = cv2.GaussianBlur(_GRAIN, (0, 0), 6) * 21
_MOTTLE = cv2.GaussianBlur(_GRAIN[::-1], (0, 0), 1.8) * 6.4


def picture_of(writing: Writing, chance: random.Random) -> Grey | None:
    """None if the scan left too little of it."""
    clean = _inked(writing, chance)
    if clean is None:
        return None
    ink = _scanned(_soiled(clean, chance), chance)
    darkest = np.partition(ink, -25, axis=None)[-25]
    if darkest < 30:
        return None
    ink = (ink * (255 / darkest)).clip(0, 255).astype(np.uint8)
    near = cv2.dilate(clean[: 2 * len(ink) : 2, : 2 * ink.shape[1] : 2], np.ones((5, 5))) > 0
    left, top, width, height = cv2.boundingRect((near & (ink > 92)).astype(np.uint8))
    if height < 8 or (ink[near] > 60).sum() < 0.4 * (clean > 0.2).sum() / 4:
        return None
    # Dust is sometimes taken for part of the writing.
    above, below = (round(chance.expovariate(8) * height) * (chance.random() < 0.1) for _ in "ab")
    place = (slice(max(top - above, 0), top + height + below), slice(left, left + width))
    return strip_of(ink, place, chance.uniform(0.95, 1.35))


def _inked(writing: Writing, chance: random.Random) -> np.ndarray | None:
    """Mostly None if a point or a sign falls on a digit, which people take care to avoid."""
    size = _FINE * chance.uniform(3, 6.5)
    pen = size * min(chance.lognormvariate(-2.5, 0.35), 0.17)
    every = np.vstack([stroke for stroke, _, _ in writing.strokes])
    corner = every.min(axis=0) - (1, 0.35)
    room = np.add(every.max(axis=0), (0.45, 0.35)) - corner
    width, height = (room * size / 2).astype(int) * 2
    ink = np.zeros((min(height, 400), min(width, 1000)), np.uint8)
    for at in sorted(range(len(writing.strokes)), key=writing.marks.__contains__):
        stroke, weight, darkness = writing.strokes[at]
        places = (stroke - corner) * size
        if at in writing.marks and _is_hidden(places, ink, pen) and chance.random() < 0.9:
            return None
        level, thickness = 255 * darkness * chance.uniform(0.85, 1), max(round(pen * weight), 2)
        cv2.polylines(ink, [(places * 16).astype(np.int32)], False, (level,), thickness, shift=4)
    pressure = 1 + chance.uniform(0, 0.22) * _patch(_CLOUDS, ink, chance)
    return ink * pressure.clip(0.3, 1.3) / 255


def _is_hidden(places: np.ndarray, ink: np.ndarray, pen: float) -> bool:
    reach = round(0.5 * pen) + 2
    return all(
        ink[max(y - reach, 0) : y + reach + 1, max(x - reach, 0) : x + reach + 1].any()
        for x, y in places[[0, -1]].astype(int)
    )


def _soiled(ink: np.ndarray, chance: random.Random) -> np.ndarray:
    """With the paper's own marks, and as sharp as a scanner or as blurred as a poor photograph."""
    ink, (height, width) = ink.copy(), ink.shape
    if chance.random() < 0.08:
        row = chance.choice((chance.uniform(0.05, 0.2), chance.uniform(0.72, 0.95))) * height
        ends = [(round(chance.uniform(*at) * width), round(row)) for at in ((-1, 0.4), (0.6, 2))]
        rule = cv2.line(np.zeros_like(ink), *ends, (chance.uniform(0.1, 0.6),), 2)
        ink = np.maximum(ink, rule)
    is_blurred = chance.random() < 0.55
    blur = chance.uniform(0.015, 0.043) * height if is_blurred else chance.uniform(0.5, 1.2)
    ink = cv2.GaussianBlur(ink, (0, 0), blur)
    if is_blurred and chance.random() < 0.3:
        ink = 2 * ink - cv2.GaussianBlur(ink, (0, 0), 1.5 * blur)
    ink = (ink / ink.max()).clip(0, 1)
    if is_blurred:
        ink += chance.uniform(0, 0.05) * _patch(_MOTTLE, ink, chance) + chance.uniform(-0.1, 0.08)
        ink += chance.uniform(0, 0.04) * _patch(_CLOUDS, ink, chance)
    ink = ink.clip(0, 1) ** chance.uniform(0.7, 1.3) * chance.uniform(130, 250)
    for _ in range(chance.choices((0, 1, 4), (88, 10, 2))[0]):
        speck = (chance.randrange(width), chance.randrange(height))
        cv2.circle(ink, speck, chance.choice((1, 1, 2)), (chance.uniform(60, 200),), -1)
    return ink


def _scanned(ink: np.ndarray, chance: random.Random) -> np.ndarray:
    size = (ink.shape[1] // 2, len(ink) // 2)
    dots = chance.uniform(0.5, 0.85)
    ink = cv2.resize(cv2.blur(ink, (3, 3)), None, fx=dots, fy=dots)
    ink += chance.uniform(1, 5) * _patch(_GRAIN, ink, chance)
    if chance.random() < 0.4:
        ink = (ink > chance.uniform(0.25, 0.6) * ink.max()) * np.float32(255)
    ink = cv2.resize(ink, size)
    return ink.clip(0, 255) // 16 * 17


def _patch(noise: np.ndarray, like: np.ndarray, chance: random.Random) -> np.ndarray:
    top, left = (chance.randrange(noise.shape[at] - like.shape[at]) for at in (0, 1))
    return noise[top : top + like.shape[0], left : left + like.shape[1]]
