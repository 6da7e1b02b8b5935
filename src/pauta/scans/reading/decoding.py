"""From the model's likelihoods to the likeliest texts that have the form of a number."""

import itertools
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

# For each narrow slice of a line, from the left, the likelihood of each character. "" is none.
Slices = Sequence[Mapping[str, float]]
# Texts with their likelihoods, which add up to less than 1 if the writing may be something else.
LikelyTexts = dict[str, float]

# What the model may call each character of a number: very probably, and possibly.
_LOOK_ALIKES = {
    "": (" ", ""),
    "0": ("0OoD〇○。", "QCcaU°"),
    "1": ("1lI|\\丨", "/AiΛ∧λ()!"),
    "2": ("2Zz", "Le"),
    "3": ("3з", "}"),
    "4": ("4Ч", "uyhHYAL"),
    "5": ("5Ss", "√Jr"),
    "6": ("6b", "G"),
    "7": ("7子", "+tTF?>"),
    "8": ("8", "B&"),
    "9": ("9qg", "Ppy"),
    ".": (".·．•,，、'’", "。:;`"),
    # Not "=" or "~", which may stand before a positive number.
    "-": ("-−–—一_", ""),
    "×": ("×xX*", ""),
    "/": ("/", ""),
    "E": ("E", "e"),
    "^": ("^", ""),
}
_POSSIBLY = 0.3
_MEANINGS: dict[str, list[tuple[str, float]]] = defaultdict(list)
for _meant, _alikes in _LOOK_ALIKES.items():
    for _characters, _weight in zip(_alikes, (1.0, _POSSIBLY), strict=True):
        for _character in _characters:
            _MEANINGS[_character].append((_meant, _weight))

_BEAM = 24
# The likelihood that is granted to whatever the form does not allow.
_OTHERWISE = 0.05
_DECIMAL = r"(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)"


@dataclass(frozen=True)
class Grammar:
    whole: re.Pattern[str]
    # What any beginning of such a text matches.
    start: re.Pattern[str]


NUMBER = Grammar(
    re.compile(
        rf"-?(?:{_DECIMAL}(?:E-?\d\d?)?|[1-9]\d*\.|0\.|[1-9]\d*/[1-9]\d*"
        rf"|(?:{_DECIMAL}×)?10\^-?[1-9]\d?)"
    ),
    re.compile(r"-?\d*(?:\.\d*)?(?:E-?\d*|/\d*|×1?|(?:×10|(?<=10))(?:\^-?\d*)?)?"),
)
# What stands before a raised exponent. A dot may do for the multiplication sign.
TIMES_TEN = Grammar(
    re.compile(rf"-?(?:{_DECIMAL}[×.])?10"), re.compile(r"-?\d*(?:\.\d*)?(?:[×.]1?0?)?")
)
EXPONENT = Grammar(re.compile(r"-?[1-9]\d?"), re.compile(r"-?\d?\d?"))
DIGITS = Grammar(re.compile(r"[1-9]\d*"), re.compile(r"\d*"))
NOTHING = Grammar(re.compile(""), re.compile(""))


def likeliest_text(slices: Slices) -> str:
    """With no grammar."""
    best = (max(row, key=row.__getitem__, default="") for row in slices)
    text = "".join(character for character, _ in itertools.groupby(best)).replace("，", ",")
    # The model also knows Chinese, and takes a scribble for it.
    return "".join(character for character in text if character < "\u2e80").strip()


def decoded(slices: Slices, grammar: Grammar, units: Sequence[str] = ()) -> LikelyTexts:
    """A beam search. A text may end in one of `units`, which comes back after a space."""
    spelt = {"".join(map(_in_unit, unit)): unit for unit in reversed(units)}
    # By the number so far, the unit so far, and the last slice's character.
    beam = {("", "", ""): 1.0}
    for row in slices:
        in_number, in_unit = _for_number(row), _for_unit(row) if spelt else {}
        longer: dict[tuple[str, str, str], float] = defaultdict(float)
        for (number, unit, last), so_far in beam.items():
            for character, share in (in_unit if unit else in_number).items():
                # A character is a run of slices that agree.
                if character in ("", last):
                    longer[number, unit, character] += so_far * share
                elif not unit and grammar.start.fullmatch(number + character):
                    longer[number + character, "", character] += so_far * share
            for character, share in in_unit.items():
                is_new = character and not (unit and character == last)
                if is_new and any(whole.startswith(unit + character) for whole in spelt):
                    longer[number, unit + character, character] += so_far * share
        beam = dict(sorted(longer.items(), key=lambda entry: -entry[1])[:_BEAM])
    found: LikelyTexts = defaultdict(float)
    for (number, unit, _), share in beam.items():
        if unit and unit not in spelt:
            continue
        if grammar is NUMBER and re.fullmatch(r"-?0\d+", number):
            # Its point was surely lost, but that is for a person to see.
            number, share = number.replace("0", "0.", 1), share * _OTHERWISE**2
        if grammar.whole.fullmatch(number):
            found[f"{number.rstrip('.')} {spelt.get(unit, '')}".rstrip()] += share
    total = sum(found.values())
    total += _OTHERWISE * max(1 - total, 0)
    return {text: share / total for text, share in found.items()}


def _for_number(row: Mapping[str, float]) -> dict[str, float]:
    shares = defaultdict(float, {"": row.get("", 0) + 1e-4})
    for character, share in row.items():
        for meant, weight in _MEANINGS.get(character, ()):
            shares[meant] += weight * share
    return shares


def _for_unit(row: Mapping[str, float]) -> dict[str, float]:
    shares = defaultdict(float, {"": 1e-4})
    for character, share in row.items():
        shares[_in_unit(character)] += share
    return shares


_IN_UNITS = str.maketrans("²³⁴⁻μuº˚", "234-µµ°°", " .·*^()")


def _in_unit(character: str) -> str:
    """Handwriting hardly shows capitals, but milli is not mega."""
    return (character if character == "M" else character.lower()).translate(_IN_UNITS)


def could_be_digits(text: str) -> bool:
    return set(text) <= set("".join(_LOOK_ALIKES[digit][0] for digit in "0123456789."))
