"""What a box takes as its answer.

This is all that sheets, scans, pages, workbooks and quizzes know of a step's kind.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.language import fold
from pauta.notation.formulas.compiled import Formula
from pauta.templates.text import Text

# From the surest to the least. In Spanish "y" is "and", and so is "e" before an i. The last splits
# letters that are run together, as in "AC".
_SPANISH_AND = r"\by\b|\be\b(?= h?i\w)"
_BETWEEN_OPTIONS = (
    r"[;\n]",
    r"[,+&/]",
    r"\band\b",
    _SPANISH_AND,
    r"\s+",
    r"(?<=[a-l])(?=[a-l]+$)",
)


@dataclass(frozen=True, eq=False)
class Option:
    key: str
    when: Formula
    label: Text
    # Every answer but its letter that means this option, without case or accents.
    spellings: frozenset[str]
    # Its letter before any shuffling, if the options are long enough to need letters.
    letter: str | None


@dataclass(frozen=True, eq=False)
class Idea:
    name: str
    # Its share of the step's points.
    share: float
    phrases: tuple[str, ...]
    label: Text | None


@dataclass(frozen=True)
class TypedLine:
    """A number; or an expression, if it has unknowns."""

    unknowns: tuple[str, ...] = ()
    # How precise to be, if that is not as usual: a share and an amount, or significant figures.
    within: tuple[float, float] | None = None
    figures: int = 0


@dataclass(frozen=True)
class OneOf:
    name: str
    options: tuple[Option, ...]
    shuffled: bool

    def option(self, key: object) -> Option:
        return next(option for option in self.options if option.key == str(key))

    def lettered(self, order: Sequence[str] = ()) -> list[tuple[str | None, Option]]:
        """The options as one sheet prints them, given the order of their keys on it."""
        printed = [self.option(key) for key in order] or self.options
        return [(place.letter, each) for place, each in zip(self.options, printed, strict=True)]

    def read(self, answer: str, order: Sequence[str]) -> Option | None:
        spelling = plain_spelling(answer)
        # "critical = B" and "b) The second one" each name their option, but "A or B" does not.
        named = re.fullmatch(r"([\w ]*\w) *[=:] ?(.+)", spelling)
        lettered = re.fullmatch(r"(?!\d\.\d)(\w)[).] ?(.+)", spelling)
        readings: list[Sequence[str]] = [[spelling]]
        if named:
            # In "A = B", the first half is an option too, and the two must agree.
            is_option = named[1] != fold(self.name) and self.named_by([named[1]], order)
            readings.append(named.groups() if is_option else [named[2]])
        if lettered:
            readings.append(lettered.groups())
        return next(filter(None, (self.named_by(parts, order) for parts in readings)), None)

    def named_by(self, parts: Sequence[str], order: Sequence[str]) -> Option | None:
        """The option that every one of these parts of an answer names."""
        for letter, option in self.lettered(order):
            if all(part in option.spellings or (letter and part == fold(letter)) for part in parts):
                return option
        return None


class OneRow(OneOf):
    """A row of a table. There may be hundreds, so its name is written and not ticked."""

    def read(self, answer: str, order: Sequence[str]) -> Option | None:
        for text in (answer, re.sub(r"^[\w ]+[=:]", "", answer)):
            spelling = row_spelling(text)
            if found := next((row for row in self.options if spelling in row.spellings), None):
                # "M10 = M12" names two.
                other = row_spelling(answer.removesuffix(text).strip(" =:"))
                return None if any(other in row.spellings for row in self.options) else found
        return None


@dataclass(frozen=True)
class SeveralOf:
    """Any number of the listed options, which always have letters."""

    listed: OneOf

    def read(self, answer: str) -> list[str] | None:
        """The keys that it names, in the options' order. None if any part of it names none."""
        named = re.sub(rf"^{re.escape(fold(self.listed.name))} *[=:]", "", fold(answer))
        keys = self._keys(named.strip(" .[]{}"), _BETWEEN_OPTIONS)
        return (
            None if keys is None else [each.key for each in self.listed.options if each.key in keys]
        )

    def _keys(self, text: str, separators: Sequence[str]) -> list[str] | None:
        # A label may itself hold a comma or an "and", so the longest parts are tried first.
        if option := self.listed.named_by([plain_spelling(text)], ()):
            return [option.key]
        if not separators:
            return None
        if separators[0] == _SPANISH_AND and self.listed.named_by(["y"], ()):
            # Among the axes, "x y z" may be two of them or all three.
            return None if " y " in text.strip() else self._keys(text, separators[1:])
        parts = [part for part in re.split(separators[0], text) if part.strip(" )")]
        found = [self._keys(part, separators[1:]) for part in parts]
        if None in found or not parts:
            return None
        keys = [key for each in found for key in each or ()]
        return keys if len(set(keys)) == len(keys) else None


@dataclass(frozen=True)
class FreeText:
    """The student's own words. A person ticks the ideas that they hold."""

    ideas: tuple[Idea, ...]
    model_answer: Text


@dataclass(frozen=True)
class HandMark:
    """The student answers on paper, and the box takes the mark that a person gives."""


AnswerForm = TypedLine | OneOf | SeveralOf | FreeText | HandMark


def options_of(form: AnswerForm) -> OneOf | None:
    return form.listed if isinstance(form, SeveralOf) else form if isinstance(form, OneOf) else None


def plain_spelling(text: str) -> str:
    folded = re.sub(r"^\.(?=\d)", "0.", fold(text))
    return folded.strip(" .()[]\"'«»“”¡!") or folded


def ticks_of(form: AnswerForm) -> OneOf | None:
    """Its options, if each has a box to tick."""
    return None if isinstance(form, OneRow) else options_of(form)


def row_spelling(text: str) -> str:
    """M12, m 12 and M-12 are one name, and so are M8x1.50 and M8 × 1,5. M1.2 is another."""
    text = plain_spelling(re.sub("[‐-―−]", "-", re.sub("[×*]", "x", text)))
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"(?<=\d)\.0+(?!\d)|(\.\d*[1-9])0+(?!\d)", r"\1", text)
    text = re.sub(r"(?<=.)[\s_()-]+", " ", text)
    return re.sub(r"(?<!\d) | (?!\d)", "", text)
