"""Why a reading must wait for a person.

A misread digit seldom gives just the key. A lost point or sign does, whenever that was the
student's slip, so either model, or the marks themselves, can object to one.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.record.scanned import ReadingDoubt
from pauta.scans.pictures import pixels
from pauta.scans.reading.decoding import LikelyTexts
from pauta.scans.reading.lines import LineReading
from pauta.scans.reading.shapes import StackedFraction
from pauta.scans.reading.writing import Handwriting, merged


@dataclass(frozen=True)
class _Limits:
    # What the network may give to one more sign or point. It always allows for a hidden one.
    sign: float
    point: float
    # The same, where a speck or a gap suggests one.
    suggested: float
    # As a share of the digits' height: a gap where a point may have been.
    gap: float


# Black and white erases a light mark, and leaves no trace of it for the network to see.
_IN_GREY, _IF_HARSH = _Limits(0.25, 0.35, 0.1, 0.3), _Limits(0.07, 0.2, 0, 0.18)


def is_crossed_out(lines: Sequence[LineReading], fraction: StackedFraction | None) -> bool:
    # A line through a fraction lies along its bar.
    if fraction:
        digits = merged([*fraction.above, *fraction.below])
        if fraction.bar.stroke_width > 1.25 * digits.stroke_width:
            return True
    # To the network, a narrow patch that was blacked out is a 1.
    is_solid = any(at.stroke_width > pixels(1.8) for line in lines for at in line.marks.blots)
    return is_solid or any(line.is_crossed_out for line in lines)


def doubt_about(
    writing: Handwriting, lines: Sequence[LineReading], texts: Sequence[str]
) -> ReadingDoubt | None:
    """Takes a text for each line. A line that holds only a unit has no marks to check."""
    if writing.runs_out:
        return "runs-out"
    read = list(zip(lines, texts, strict=True))
    numbers = [(line, text) for line, text in read if not text.startswith(" ")]
    if not all(_is_likely(line, text) for line, text in read) or not all(
        _is_all_read(line, text, writing.is_harsh) for line, text in numbers
    ):
        return "unsure"
    limits = _IF_HARSH if writing.is_harsh else _IN_GREY
    for line, text in numbers:
        if _may_lack_sign(line, text, limits) or _may_lack_point(line, text, limits):
            return "point-or-sign"
        if writing.is_on_frame or _may_be_dust(line, text, writing.is_harsh):
            return "point-or-sign"
    return None


def _is_likely(line: LineReading, text: str) -> bool:
    """A whole number needs more, since a point that was lost leaves both models in two minds."""
    return line.texts[text] >= (0.5 if "." in text else 0.6) and line.network_on(text) >= 0.01


def _is_all_read(line: LineReading, text: str, is_harsh: bool) -> bool:
    blots, characters = line.marks.blots, line.marks.characters
    whole = merged(blots)
    is_one_row = max(at.top for at in characters) < min(at.bottom for at in characters)
    # Such as a fraction whose bar touches a digit.
    tall = [blot for blot in blots if blot.height > 0.3 * whole.height]
    is_parted = any(below.top > above.bottom - 2 for above in tall for below in tall)
    is_stack = len(blots) > 1 and whole.height > (1.4 if is_parted else 2.2) * whole.width
    # Strokes in many pieces were partly erased, and so may a sign have been.
    is_broken = is_harsh and len(blots) > 2 * len(text)
    # Digits may touch, so fewer characters than were read are no worry.
    has_more = len(characters) > len(re.sub("[-. ]", "", text))
    is_short = has_more and (is_harsh or line.texts[text] < 0.9)
    return is_one_row and not (is_stack or is_broken or is_short or line.may_be_other_writing(text))


def _may_lack_sign(line: LineReading, text: str, limits: _Limits) -> bool:
    marks = line.marks
    if marks.minus and not text.startswith("-"):
        return True
    is_suggested = text[0].isdigit() and any(map(marks.is_first, marks.strays))
    limit = min(limits.suggested, limits.sign) if is_suggested else limits.sign
    by_recogniser, by_network = (_with_more(texts, text, "-") for texts in line.opinions)
    return by_recogniser > 0.05 or by_network >= limit


def _may_lack_point(line: LineReading, text: str, limits: _Limits) -> bool:
    marks, number = line.marks, text.partition(" ")[0]
    between = [mark for mark in marks.strays if not marks.is_first(mark)]
    # Neither model knows the apostrophe that some write for a point.
    if "." not in number and any(mark.height > 0.2 * marks.height for mark in between):
        return True
    # A gap is expected before a unit, a multiplication sign or a stroke.
    digits = len(re.split(r"\D", number.removeprefix("-"))[0])
    is_suggested = "." not in number and (
        between or len(marks.points) > ("×" in number) or marks.widest_gap(digits) > limits.gap
    )
    by_recogniser, by_network = (_with_more(texts, text, "./×^") for texts in line.opinions)
    return by_recogniser > 0.1 or by_network >= (limits.suggested if is_suggested else limits.point)


def _may_be_dust(line: LineReading, text: str, is_harsh: bool) -> bool:
    """Whether a point or a sign that was read may not have been written."""
    by_recogniser, by_network = (_with_fewer(texts, text) for texts in line.opinions)
    is_unseen = text.startswith("-") and not line.marks.minus
    is_disputed = by_recogniser > (0.1 if is_unseen else 0.9) and (is_harsh or by_network > 0.03)
    is_crowded = by_recogniser > 0.1 and line.marks.places_of_points > max(text.count("."), 1)
    return is_disputed or is_crowded or _with_fewer(line.texts, text) > 0.1


def _with_more(texts: LikelyTexts, text: str, marks: str) -> float:
    own = _count(text, marks)
    return sum(share for other, share in texts.items() if _count(other, marks) > own)


def _with_fewer(texts: LikelyTexts, text: str) -> float:
    own = _count(text, "-./×")
    return sum(share for other, share in texts.items() if _count(other, "-./×") < own)


def _count(text: str, marks: str) -> int:
    return sum(character in marks for character in text.partition(" ")[0])
