"""Why a reading must wait for a person.

A misread digit seldom gives just the key. A lost point or sign does, whenever that was the
student's slip, so either model, or the marks themselves, can object to one.
"""

import re
from collections.abc import Sequence

from pauta.record.scanned import ReadingDoubt
from pauta.scans.pictures import pixels
from pauta.scans.reading.decoding import LikelyTexts
from pauta.scans.reading.lines import LineReading
from pauta.scans.reading.shapes import StackedFraction
from pauta.scans.reading.writing import Handwriting, merged

# What a reading needs from the two models together, and from each.
_LIKELY, _POSSIBLE = 0.6, 0.01
_CROSSED_OUT = 0.3
# What the recogniser and the network may give to one more sign or point. The network always
# allows for one that is hidden in a digit, and a harsh scan erases more.
_MORE_SIGNS, _MORE_POINTS = (0.02, 0.12, 0.07), (0.05, 0.3, 0.2)
# As a share of the digits' height: a gap in a whole number where a point may have been.
_GAP, _GAP_IF_HARSH = 0.3, 0.18


def is_crossed_out(lines: Sequence[LineReading], fraction: StackedFraction | None) -> bool:
    # A line through a fraction lies along its bar.
    if fraction:
        digits = merged([*fraction.above, *fraction.below])
        if fraction.bar.stroke_width > 1.25 * digits.stroke_width:
            return True
    # To the network, a narrow patch that was blacked out is a 1.
    is_solid = any(at.stroke_width > pixels(1.8) for line in lines for at in line.marks.blots)
    return is_solid or any(line.crossed_out > _CROSSED_OUT for line in lines)


def doubt_about(
    writing: Handwriting, lines: Sequence[LineReading], texts: Sequence[str]
) -> ReadingDoubt | None:
    """Takes a text for each line. A line that holds only a unit has no marks to check."""
    if writing.runs_out:
        return "runs-out"
    read = list(zip(lines, texts, strict=True))
    numbers = [(line, text) for line, text in read if not text.startswith(" ")]
    if not all(_is_likely(*at) for at in read) or not all(_is_all_read(*at) for at in numbers):
        return "unsure"
    lacks_mark = any(
        _has_rival(line, text, writing.is_harsh)
        or not _has_same_marks(line, text, writing.is_harsh)
        for line, text in numbers
    )
    return "point-or-sign" if lacks_mark or writing.is_on_frame else None


def _is_likely(line: LineReading, text: str) -> bool:
    least = min(line.by_recogniser.get(text, 0), line.network_on(text))
    return line.texts[text] >= _LIKELY and least >= _POSSIBLE


def _is_all_read(line: LineReading, text: str) -> bool:
    """Digits may touch, so there may be fewer characters to see than were read, but never more."""
    blots, characters = line.marks.blots, line.marks.characters
    whole = merged(blots)
    is_one_row = max(at.top for at in characters) < min(at.bottom for at in characters)
    # Such as a fraction whose bar touches a digit.
    tall = [blot for blot in blots if blot.height > 0.3 * whole.height]
    is_parted = any(below.top > above.bottom - 2 for above in tall for below in tall)
    is_stack = len(blots) > 1 and whole.height > (1.4 if is_parted else 2.2) * whole.width
    # Strokes in many pieces were partly erased, and so may a sign have been.
    is_broken = len(blots) > 2 * len(text)
    read = re.sub("[-. ]", "", text)
    return len(characters) <= len(read) and is_one_row and not is_stack and not is_broken


def _has_rival(line: LineReading, text: str, is_harsh: bool) -> bool:
    for marks, (recogniser, network, harsh) in (("-", _MORE_SIGNS), ("./×", _MORE_POINTS)):
        if _with_more(line.by_recogniser, text, marks) > recogniser:
            return True
        if _with_more(line.by_network, text, marks) > (harsh if is_harsh else network):
            return True
    # Dust may pass for a point or a sign.
    return _with_fewer(line.texts, text) > 0.1 or _with_fewer(line.by_recogniser, text) > 0.9


def _has_same_marks(line: LineReading, text: str, is_harsh: bool) -> bool:
    """Nothing in the box is, or could have been, a point or a sign that the text lacks."""
    marks, number = line.marks, text.partition(" ")[0]
    start, is_disputed = marks.characters[0].left + 1, _with_fewer(line.by_recogniser, text) > 0.1
    if number.startswith("-"):
        if is_disputed and not marks.minus:
            return False
    elif marks.minus or (text[0].isdigit() and any(at.centre < start for at in marks.strays)):
        return False
    if "." in number:
        return not (is_disputed and marks.places_of_points > number.count("."))
    if len(marks.points) > ("×" in number) or any(at.centre >= start for at in marks.strays):
        return False
    # A gap is expected before a unit, a multiplication sign or a stroke.
    digits = len(re.split(r"[^\d]", number.removeprefix("-"))[0])
    return marks.widest_gap(digits) <= (_GAP_IF_HARSH if is_harsh else _GAP)


def _with_more(texts: LikelyTexts, text: str, marks: str) -> float:
    own = _count(text, marks)
    return sum(share for other, share in texts.items() if _count(other, marks) > own)


def _with_fewer(texts: LikelyTexts, text: str) -> float:
    own = _count(text, "-./×")
    return sum(share for other, share in texts.items() if _count(other, "-./×") < own)


def _count(text: str, marks: str) -> int:
    return sum(character in marks for character in text.partition(" ")[0])
