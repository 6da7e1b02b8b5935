"""Reading a written box: its likeliest texts, and why the first may not be safe to act on."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pauta.language import LANGUAGES, Language
from pauta.notation.typed.units import fitting_units
from pauta.notation.units.unit import Unit
from pauta.record.scanned import MachineReading
from pauta.scans.reading import decoding, shapes
from pauta.scans.reading.decoding import Grammar, LikelyTexts, decoded, likeliest_text
from pauta.scans.reading.doubts import doubt_about, is_crossed_out
from pauta.scans.reading.lines import LineReading
from pauta.scans.reading.network import UNIT, impression_of
from pauta.scans.reading.recogniser import Framing, Recogniser
from pauta.scans.reading.shapes import NumberLine, StackedFraction
from pauta.scans.reading.writing import Blot, Handwriting, handwriting_in, merged

_AS_WRITTEN, _TIDIED = Framing(0.2, 1.0), Framing(0.3, 1.25)
_OFFERED = 4
# How many places are tried as the end of a crossing-out.
_MOST_CUTS = 12


@dataclass(frozen=True)
class _Attempt:
    """A number, as the lines that it is written in: one, or those of a power or a fraction."""

    lines: Sequence[LineReading]
    # How their texts are joined.
    form: str = "{}"
    fraction: StackedFraction | None = None

    def ranked(self) -> list[tuple[str, float, tuple[str, ...]]]:
        """Each text with its likelihood and its lines' texts, the likeliest first."""
        texts = [
            (
                re.sub(r"\.10\^", "×10^", self.form.format(*chosen)),
                math.prod(line.texts[text] for line, text in zip(self.lines, chosen, strict=True)),
                chosen,
            )
            for chosen in itertools.product(*(list(line.texts)[:5] for line in self.lines))
        ]
        return sorted(texts, key=lambda entry: -entry[1])


def read_box(
    recogniser: Recogniser, picture: bytes, unit: Unit, language: Language
) -> MachineReading:
    """Takes a box's picture and its unit, which the student may have written too."""
    writing = handwriting_in(picture)
    if writing is None:
        return MachineReading("", 0.0, "unsure")
    whole = _read(recogniser, writing, unit, language)
    if whole.doubt != "crossed-out" or not (blots := _correction_in(writing)):
        return whole
    rest = _read(recogniser, replace(writing, blots=blots, traces=()), unit, language)
    # What seems crossed out may only be digits that touch, so the whole is offered next.
    first, *others = dict.fromkeys(filter(None, (rest.text, whole.text, *rest.others))) or [""]
    return MachineReading(first, rest.likelihood, "crossed-out", tuple(others[:_OFFERED]))


def _correction_in(writing: Handwriting) -> Sequence[Blot]:
    """What follows, if the box starts with something that is crossed out."""
    blots = writing.blots
    tallest = max(blot.height for blot in blots)
    cuts = (at for at in range(1, len(blots)) if blots[at].left >= merged(blots[:at]).right)
    for rest in (blots[at:] for at in itertools.islice(cuts, _MOST_CUTS)):
        is_writing = any(blot.height > 0.5 * tallest for blot in rest)
        if is_writing and not impression_of(writing, rest).is_crossed_out:
            return rest
    return []


def _read(
    recogniser: Recogniser, writing: Handwriting, unit: Unit, language: Language
) -> MachineReading:
    attempt = _Reader(recogniser, writing, unit, language).attempt()
    seen, mark = attempt.lines[0].seen, LANGUAGES[language].decimal_mark
    is_crossed = is_crossed_out(attempt.lines, attempt.fraction)
    if not (found := attempt.ranked()):
        return MachineReading(seen, 0.0, "crossed-out" if is_crossed else "unsure")
    (best, likelihood, parts), ranked = found[0], [text for text, _, _ in found]
    doubt = "crossed-out" if is_crossed else doubt_about(writing, attempt.lines, parts)
    # The model seldom has second thoughts about a 1 that it took for a 7.
    ones = [f"{best[:at]}1{best[at + 1 :]}" for at, digit in enumerate(best) if digit == "7"]
    # A point and a comma are too alike by hand to tell apart, so both are the exam's decimal mark.
    texts = [text.replace(".", mark) for text in (*ranked[:3], *ones, *ranked[3:])]
    other_mark = "," if mark == "." else "."
    if re.match(r"-?[1-9]\d?\d?\.\d{3}(?!\d)", best) and other_mark in seen:
        texts, doubt = [best.replace(".", other_mark), *texts], doubt or "separator"
    elif seen and attempt.lines[0].may_be_other_writing(parts[0]):
        texts.insert(0 if attempt.lines[0].is_no_number and len(seen) > 1 else 1, seen)
    first, *others = dict.fromkeys(texts)
    return MachineReading(first, likelihood, doubt, tuple(others[:_OFFERED]))


@dataclass(frozen=True)
class _Reader:
    recogniser: Recogniser
    writing: Handwriting
    unit: Unit
    language: Language

    def attempt(self) -> _Attempt:
        blots = self.writing.blots
        if fraction := shapes.stacked_fraction(blots):
            lines = [self._line(part, decoding.DIGITS) for part in (fraction.above, fraction.below)]
            return _Attempt(lines, "-{}/{}" if fraction.is_negative else "{}/{}", fraction)
        for run in itertools.islice(shapes.raised_runs(blots), 3):
            base = self._line(blots[: run.start], decoding.TIMES_TEN)
            if sum(sum(texts.values()) for texts in base.opinions) > 0.3:
                lines = [base, self._line(blots[run], decoding.EXPONENT)]
                if after := blots[run.stop :]:
                    lines.append(self._line(after, decoding.NOTHING, takes_unit=True))
                return _Attempt(lines, "{}^" + "{}" * (len(lines) - 1))
        return _Attempt([self._line(blots, decoding.NUMBER, takes_unit=True)])

    def _line(
        self, blots: Sequence[Blot], grammar: Grammar, takes_unit: bool = False
    ) -> LineReading:
        """The recogniser sees the writing as it is, and with its point and sign made plain."""
        marks, look = shapes.number_line(blots, self.writing.traces), self.recogniser.slices
        looks = [
            look(self.writing.crop(blots), _AS_WRITTEN),
            look(shapes.tidied(self.writing, marks), _TIDIED),
        ]
        seen = likeliest_text(looks[0])
        units = self._units(seen) if takes_unit else []
        impression = impression_of(self.writing, blots)
        return LineReading(
            marks,
            seen,
            _mean([_with_ones(decoded(slices, grammar, units), marks) for slices in looks]),
            _mean([decoded(slices, grammar, [UNIT] * takes_unit) for slices in impression.looks]),
            impression.is_crossed_out,
        )

    def _units(self, seen: str) -> list[str]:
        """The box's own, and any other of its kind that seems to be written."""
        own = self.unit.plain(self.language)
        written = re.sub(r"^[-\d.,\s]*", "", seen)
        is_unit = bool(written) and not decoding.could_be_digits(written)
        fits = own and is_unit and fitting_units(written, self.unit)
        return [unit for unit in (own, written if fits else "") if unit]


def _mean(looks: Sequence[LikelyTexts]) -> LikelyTexts:
    mean: LikelyTexts = defaultdict(float)
    for texts in looks:
        for text, share in texts.items():
            mean[text] += share / len(looks)
    # Something is written there, so it must be read.
    return {text: share for text, share in mean.items() if text}


def _with_ones(texts: LikelyTexts, marks: NumberLine) -> LikelyTexts:
    """A 7 that has the shape of a European 1 is much more likely that."""
    are_ones = [shapes.is_european_one(character) for character in marks.characters]
    mended: LikelyTexts = defaultdict(float)
    for text, share in texts.items():
        places = [found.start() for found in re.finditer(r"[\w×]", text)]
        ways = [{character: 1.0} for character in text]
        if len(places) == len(are_ones):
            for at in itertools.compress(places, are_ones):
                ways[at] = {"1": 0.8, "7": 0.2} if text[at] == "7" else ways[at]
        for chosen in itertools.product(*(way.items() for way in ways)):
            other = "".join(character for character, _ in chosen)
            mended[other] += share * math.prod(part for _, part in chosen)
    return mended
