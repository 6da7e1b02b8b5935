"""How much room mathematics takes, in ems. Estimates, made here so that both engines agree."""

import functools
import unicodedata

from pauta.notation import maths as m
from pauta.notation.symbols import BINARY_SIGNS, RELATION_SIGNS

_SCRIPT = 0.75
_TEXTS = (m.Digits, m.Upright)


@functools.lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_character_width(char) for char in text)


@functools.cache
def _character_width(char: str) -> float:
    if char in " .,:;'ijlIft()[]|\u202f":
        return 0.32
    if unicodedata.east_asian_width(char) in ("W", "F"):
        return 1.0
    if char in "mwMW":
        return 0.9
    return 0.76 if char.isupper() else 0.51


def width(maths: m.Maths) -> float:
    total = 0.0
    for atom in maths:
        # The commonest atoms are told apart here, as `match` is slow.
        if isinstance(atom, m.Sign):
            total += _sign_width(atom.char, atom.tight)
        elif isinstance(atom, _TEXTS):
            total += text_width(atom.text)
        elif isinstance(atom, m.Gap):
            total += atom.ems
        elif isinstance(atom, m.Letter):
            total += _character_width(atom.char) + 0.06
        else:
            total += _compound_width(atom)
    return total


def _sign_width(char: str, tight: bool) -> float:
    if char in RELATION_SIGNS or char in BINARY_SIGNS:
        return (0.3 if char == "⋅" else 0.78) + (0 if tight else 0.52)
    return 0.45 if char.isascii() else 0.8


def _compound_width(atom: m.Atom) -> float:
    match atom:
        case m.Stacked(top, bottom):
            return max(width(top), width(bottom)) + 0.25
        case m.Root(body, _):
            return width(body) + 1.0
        case m.Scripts(base, below, above):
            return width(base) + _SCRIPT * max(width(below), width(above)) + 0.05
        case m.Fenced(_, body, _):
            return width(body) + (1.6 if is_tall(body) else 0.9)
        case m.Styled(_, body):
            return width(body)
        case m.Matrix(rows, _):
            return sum(max(map(width, column)) + 1 for column in zip(*rows, strict=True))
    return 0.0


def is_short(maths: m.Maths) -> bool:
    """Whether it should be kept on one line, like S = 460 MPa."""
    return width(maths) < 9


def is_tall(maths: m.Maths) -> bool:
    """Whether it stands higher than a line of text."""
    return any(
        isinstance(atom, m.Stacked | m.Matrix)
        or (isinstance(atom, m.Root | m.Fenced) and is_tall(atom.body))
        or (isinstance(atom, m.Scripts) and is_tall(atom.base))
        for atom in maths
    )
