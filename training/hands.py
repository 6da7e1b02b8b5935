"""Invented writers, who each write one number, and sometimes cross it out."""

import math
import random
from dataclasses import dataclass, field

import numpy as np

from pauta.scans.reading.network import RAISED, UNIT
from training.glyphs import Glyph, Stroke, drawn, smoothed, traced


@dataclass
class Writing:
    """In units of a digit's height, with the top of the line at y = 0."""

    text: str
    # Each with its width and its darkness, as shares of the pen's.
    strokes: list[tuple[Stroke, float, float]] = field(default_factory=list)
    # Which of those are points and minus signs.
    marks: list[int] = field(default_factory=list)
    is_crossed_out: bool = False


def some_writing(chance: random.Random) -> Writing:
    writing = _Hand(chance).write(_some_text(chance))
    if chance.random() < 0.05:
        _cross_out(writing, chance)
    elif chance.random() < 0.04:
        right = max(stroke[:, 0].max() for stroke, _, _ in writing.strokes)
        level = chance.uniform(1.08, 1.35)
        writing.strokes.append((_line((-0.1, level), (right, level), chance, 0.05), 1, 1))
    return writing


def _some_text(chance: random.Random) -> str:
    def digits(count: int) -> str:
        weights = (chance.choice((1, 1, 1, 8)), 1.5, 1, 1, 1, 1, 1, 1.1, 1, 1)
        return "".join(chance.choices("0123456789", weights, k=count))

    text = digits(chance.choices(range(1, 7), (2, 6, 6, 3, 1, 0.4))[0])
    if len(text) > 1 and chance.random() < 0.65:
        at = chance.randrange(chance.random() > 0.04, len(text))
        text = f"{text[:at]}.{text[at:]}"
    kind = chance.random()
    if kind < 0.05:
        base = chance.choice(("", f"{text[:3].rstrip('.')}×"))
        text = f"{base}10{RAISED}{chance.choice(('', '-'))}{digits(chance.randint(1, 2))}"
    elif kind < 0.06:
        text = f"{text[:3].rstrip('.')}E{chance.choice(('', '-'))}{digits(1)}"
    elif kind < 0.07:
        text = f"{digits(chance.randint(1, 2))}/{digits(chance.randint(1, 2))}"
    elif kind < 0.14:
        text = text[:4].rstrip(".") + UNIT
    return chance.choices(("", "-", "+", "="), (66, 32, 1, 1))[0] + text


class _Hand:
    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.width = chance.lognormvariate(-0.04, 0.26)
        self.gap = chance.choice((chance.uniform(-0.1, 0.15), chance.uniform(0.05, 0.55)))
        self.shake, self.unevenness = chance.uniform(0.2, 0.55), chance.uniform(0.03, 0.14)
        self.is_traced, self.joins = chance.random() < 0.45, chance.random() < 0.15
        self.zeros = chance.choice((1, 1, chance.uniform(0.5, 0.95)))
        self.forms = [chance.getrandbits(20) for _ in range(10)]
        self.writing, self.x = Writing(""), 0.0

    def write(self, text: str) -> Writing:
        chance, size, top, last = self.chance, 1.0, 0.0, ""
        self.writing.text = text.lstrip("+=")
        for character in text:
            if character == RAISED:
                size, top = chance.uniform(0.45, 0.75), chance.uniform(-0.55, -0.2)
            elif character == ".":
                self._point()
            elif character == "-":
                self._minus(size, top)
            elif character == UNIT:
                self.x += chance.uniform(0.05, 0.7)
                for _ in range(chance.choice((1, 1, 2, 2, 3))):
                    self._place(drawn(UNIT, chance.getrandbits(20), chance, 0.3), 1, 0)
            else:
                if last.isdigit() and chance.random() < 0.035:
                    self.x += chance.uniform(0.15, 0.5)
                self._character(character, size, top, self.joins and last.isdigit())
            last = character
        # A full stop at the end changes no number.
        if last.isdigit() and chance.random() < 0.03:
            self._point()
        slant, tilt = chance.gauss(0.12, 0.23), chance.gauss(0, 0.04)
        leaning = np.array([(1, tilt), (-slant, 1)])
        self.writing.strokes = [(at @ leaning, *rest) for at, *rest in self.writing.strokes]
        return self.writing

    def _character(self, character: str, size: float, top: float, may_join: bool) -> None:
        chance = self.chance
        form = self.forms[ord(character) % 10] if chance.random() < 0.8 else chance.getrandbits(20)
        if character.isdigit() and self.is_traced != (chance.random() < 0.1):
            glyph = chance.choice(traced()[character])
            # They lean already.
            glyph = [stroke @ np.array([(1, 0), (0.15, 1)]) for stroke in glyph]
        else:
            glyph = drawn(character, form, chance, self.shake)
        own = chance.lognormvariate(0, self.unevenness) * (self.zeros if character == "0" else 1)
        if character in "79" and chance.random() < 0.15:
            own, top = own * chance.uniform(1.1, 1.35), top + 0.15
        top += size * ((1 - own) * chance.random() + chance.gauss(0, 0.6 * self.unevenness))
        before = len(self.writing.strokes)
        self._place(glyph, size * own, top)
        if may_join and (character == "0" or chance.random() < 0.3):
            end, start = self.writing.strokes[before - 1][0][-1], self.writing.strokes[before][0][0]
            self.writing.strokes.append((_line(end, start, chance, 0.04), 0.8, chance.random()))

    def _place(self, glyph: Glyph, size: float, top: float) -> None:
        chance = self.chance
        across = self.width * chance.lognormvariate(0, 0.12) / math.sqrt(max(size, 0.7))
        bend = np.array([(across, chance.gauss(0, 0.1)), (chance.gauss(0, 0.08), 1)]) * size
        waves = np.array([chance.gauss(0, 3) for _ in range(4)]).reshape(2, 2)
        phase, depth = (chance.uniform(0, 7), chance.uniform(0, 7)), chance.uniform(0, 0.08)
        bent = [(stroke + depth * np.sin(stroke @ waves + phase)) @ bend for stroke in glyph]
        every = np.vstack(bent)[:, 0]
        shift = np.array((self.x - every.min(), top))
        self.writing.strokes += [(stroke + shift, 1, 1) for stroke in bent]
        # An upright stroke that touched its neighbour would be part of it.
        room = 0.1 if np.ptp(every) < 0.2 else 0
        self.x += np.ptp(every) + size * (self.gap + room + 0.08 + chance.gauss(0, 0.05))

    def _point(self) -> None:
        chance = self.chance
        room = chance.choice((chance.uniform(0.03, 0.25), chance.uniform(0.15, 0.55)))
        x = self.x + room * chance.uniform(0.2, 0.8) - (self.gap + 0.08) / 2
        if chance.random() < 0.35:
            y, length = chance.uniform(0.7, 1.05), chance.uniform(0.18, 0.65)
            lean = chance.uniform(-0.1, 0.7) * length
            points = [(x, y), (x - lean * chance.uniform(-0.2, 0.5), y + length / 2)]
            stroke = smoothed(np.array([*points, (x - lean, y + length)]))
            weight = 1.0
        else:
            y = chance.choice((chance.gauss(0.93, 0.08), chance.uniform(0.4, 1)))
            reach = chance.choice((0.02, 0.04, 0.07))
            stroke = np.array([(chance.gauss(x, reach), chance.gauss(y, reach)) for _ in range(3)])
            weight = chance.uniform(0.95, 1.7)
        self._mark(stroke, weight)
        self.x += room + (chance.uniform(0, 0.7) if chance.random() < 0.12 else 0)

    def _minus(self, size: float, top: float) -> None:
        chance = self.chance
        length = size * min(max(chance.lognormvariate(-0.85, 0.5), 0.13), 1.4)
        y = top + size * chance.choice((chance.gauss(0.55, 0.12), chance.uniform(0.2, 1.05)))
        end = (self.x + length, y + length * chance.gauss(-0.05, 0.17))
        self._mark(_line((self.x, y), end, chance, 0.015), 1)
        self.x += length + size * chance.choice(
            (-0.01, 0.1, 0.15, 0.25, 0.4, 0.8)
        ) * chance.uniform(0, 2)

    def _mark(self, stroke: Stroke, weight: float) -> None:
        darkness = self.chance.uniform(0.4, 1) if self.chance.random() < 0.25 else 1
        self.writing.marks.append(len(self.writing.strokes))
        self.writing.strokes.append((stroke, weight, darkness))


def _cross_out(writing: Writing, chance: random.Random) -> None:
    every = np.vstack([stroke for stroke, _, _ in writing.strokes])
    (left, top), (right, bottom) = every.min(axis=0), every.max(axis=0)
    if right - left > 2.5 and chance.random() < 0.3:
        right = left + chance.uniform(1.3, right - left - 0.7)
    left, right = left - chance.uniform(-0.05, 0.3), right + chance.uniform(-0.05, 0.3)
    middle, height, way = (top + bottom) / 2, bottom - top, chance.random()
    if way < 0.55:
        levels = [middle + height * chance.gauss(0, 0.09) for _ in range(chance.choice((2, 2, 4)))]
        pairs = zip(levels[::2], levels[1::2], strict=True)
        lines = [_line((left, start), (right, end), chance, 0.04) for start, end in pairs]
    elif way < 0.7:
        lines = [_line((left, bottom), (right, top), chance, 0.05)]
        lines += [_line((left, top), (right, bottom), chance, 0.05)] * chance.randrange(2)
    else:
        turns = max(round((right - left) * chance.uniform(2, 8)), 5)
        points = [
            (left + (right - left) * at / turns, (top, bottom)[at % 2]) for at in range(turns)
        ]
        if way > 0.92:
            points = [((left, right)[at % 2], top + height * at / 5) for at in range(1, 5)]
        lines = [np.array([(chance.gauss(x, 0.07), chance.gauss(y, 0.09)) for x, y in points])]
    weight = chance.uniform(0.8, 1.6)
    writing.strokes += [(line, weight, 1) for line in lines]
    writing.is_crossed_out = True


def _line(start, end, chance: random.Random, shake: float) -> Stroke:
    points = np.linspace(start, end, 3)
    return smoothed(points + [(0, chance.gauss(0, shake)) for _ in points])
