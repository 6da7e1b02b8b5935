"""What a target is made of, and the samples that several start from."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pauta.errors import InputError, PautaError

ROOT = Path(__file__).parent.parent.parent
BANK = ROOT / "src" / "pauta" / "banks" / "machine_design"
_FOLDERS = (BANK / "problems", ROOT / "examples", ROOT / "tests" / "outside")
PROBLEMS = [
    text
    for folder in _FOLDERS
    for path in sorted(folder.glob("*.yaml"))
    if "\nparts:" in (text := path.read_text(encoding="utf-8"))
]

NUMBER, WORD, SIGN, LINE = r"()\d+(?:[.,]\d+)?", r"()[^\W\d]\w*", r"()[^\w\s]", r"(?m)^( *).*\n"
# A field's value, for that of a field of the same name.
FIELD = r"(?m)(\w+: )(?:[^\n,{}]+(?=[,}])|.+$)"
CELL = r"()[^,;\t\n]+"
ODD_NUMBERS = ["0", "1", "2", "-1", "0.5", "1e99", "1e-99", "1e999", "1.500", "1,500", "007", "²"]


@dataclass(frozen=True)
class Target:
    # Each takes an input, and says whether the parser accepted it.
    checks: Sequence[Callable[..., object]]
    seeds: Sequence[str | bytes]
    # To splice into the seeds.
    words: Sequence[str]
    # Patterns. Two matches of one can stand for each other if their first groups are equal.
    pieces: Sequence[str]
    # In bytes.
    longest: int
    takes_bytes: bool = False

    @cached_property
    def seed_bytes(self):
        return [seed if isinstance(seed, bytes) else seed.encode() for seed in self.seeds]

    def given(self, content):
        return content if self.takes_bytes else content.decode(errors="ignore")

    def with_a_piece_changed(self, content, dice):
        text, pattern = content.decode(errors="ignore"), dice.choice(self.pieces)
        if not (found := list(re.finditer(pattern, text))):
            return (text + dice.choice(self.words)).encode()
        old = dice.choice(found)
        own = [piece[0] for piece in found if piece[1] == old[1]]
        stock = self._stock[pattern, old[1]] or own
        other = dice.choice(dice.choice([own, stock, stock, self.words if not old[1] else stock]))
        new = dice.choice([other, other, other, other, old[0] + other, ""])
        return (text[: old.start()] + new + text[old.end() :]).encode()

    @cached_property
    def _stock(self):
        stock = defaultdict(dict)
        texts = [text for text in (*self.seeds, *self.words) if isinstance(text, str)]
        for pattern in self.pieces:
            for piece in (piece for text in texts for piece in re.finditer(pattern, text)):
                stock[pattern, piece[1]][piece[0]] = None
        return defaultdict(list, {kind: list(pieces) for kind, pieces in stock.items()})


def from_problems(pattern):
    return sorted({found for text in PROBLEMS for found in re.findall(pattern, text)})


def no_files(name):
    raise InputError(f"there is no file '{name}'.")


@contextmanager
def no_refusal():
    """For work on an input that has been accepted."""
    try:
        yield
    except PautaError as error:
        raise AssertionError(str(error)) from error
