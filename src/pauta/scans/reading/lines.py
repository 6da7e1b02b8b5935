"""One line of writing as the two models read it, and their joint opinion."""

import functools
import re
from dataclasses import dataclass

from pauta.scans.reading.decoding import LikelyTexts
from pauta.scans.reading.network import UNIT
from pauta.scans.reading.shapes import NumberLine

# What a student may have meant, though it may also be a badly made digit, point or sign.
_SYMBOL = re.compile(r"[%°π√<>≤≥±~≈()?:]|(?<=\d)[-+](?=\d)")


@dataclass(frozen=True)
class LineReading:
    marks: NumberLine
    # What the recogniser saw, with no grammar.
    seen: str
    by_recogniser: LikelyTexts
    by_network: LikelyTexts
    is_crossed_out: bool

    @property
    def opinions(self) -> tuple[LikelyTexts, LikelyTexts]:
        return self.by_recogniser, self.by_network

    @property
    def is_no_number(self) -> bool:
        return sum(self.by_recogniser.values()) < 0.1

    @functools.cached_property
    def texts(self) -> LikelyTexts:
        """The likeliest first. Only the recogniser can tell one unit from another."""
        named = [*self.by_recogniser, *(text for text in self.by_network if UNIT not in text)]
        joint = {
            text: _joint(self.by_recogniser.get(text, 0), self.network_on(text)) for text in named
        }
        no_number = (max(1 - sum(texts.values()), 0) for texts in self.opinions)
        total = sum(joint.values()) + _joint(*no_number)
        return {text: joint[text] / total for text in sorted(joint, key=lambda at: -joint[at])}

    def may_be_other_writing(self, text: str) -> bool:
        """Such as ~15 or 12-3. The network reads anything as a number, even a word."""
        unit = text.partition(" ")[2]
        symbols = {*_SYMBOL.findall(self.seen.removesuffix(unit))} - {*unit}
        return bool(symbols - {*text[1:]}) or self.is_no_number

    def network_on(self, text: str) -> float:
        """It knows few letters, and takes the others for more digits, or for nothing."""
        number, has_unit, _ = text.partition(" ")
        if not has_unit:
            return self.by_network.get(text, 0)
        if not number:
            return 1.0
        return sum(
            share
            for other, share in self.by_network.items()
            if other.startswith(number) and "." not in other.removeprefix(number)
        )


def _joint(by_recogniser: float, by_network: float) -> float:
    """The recogniser is often sure and wrong, so it weighs less and can rule out less."""
    return float((by_recogniser + 3e-3) ** 0.6 * (by_network + 1e-4) ** 0.9)
