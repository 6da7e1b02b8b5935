"""A step whose answer is one of some options."""

import re
import string
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from pauta.errors import Place
from pauta.language import LANGUAGES, Message, fold
from pauta.notation.formulas.compiled import Formula, Values
from pauta.notation.numbers import Array
from pauta.notation.typesetting.prose import plain_line
from pauta.templates.answer_forms import (
    OneOf,
    Option,
    plain_spelling,
)
from pauta.templates.compiling.context import CompileContext
from pauta.templates.compiling.valid_ranges import limits_of
from pauta.templates.kinds.base import StepBase
from pauta.templates.quantity import Requirement
from pauta.templates.schema.fields import ANY_LANGUAGE
from pauta.templates.schema.problem import OptionFields, StepFields
from pauta.templates.text import Text, Wording
from pauta.templates.yaml.file import KeyPath
from pauta.translation import tr

# Longer labels do not fit beside a tick box, so they are listed with letters.
_LONGEST_UNLETTERED = 24
_USUAL_LABELS = {
    "yes": Message("Yes"),
    "no": Message("No"),
    "true": Message("True"),
    "false": Message("False"),
}
_SHORT_ANSWERS = {"yes": ("y", "s", "true", "verdadero"), "no": ("n", "false", "falso")}


@dataclass(frozen=True, eq=False, kw_only=True)
class OptionsStep(StepBase):
    """What choices and ticks share."""

    options: tuple[Option, ...]

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(option.when for option in self.options)

    def margins(self, values: Values, size: int) -> Array:
        """By how much each option's condition holds, a row to an option."""
        return np.array([np.broadcast_to(option.when(values), size) for option in self.options])


@dataclass(frozen=True, eq=False, kw_only=True)
class ChoiceStep(OptionsStep):
    shuffled: bool

    @property
    def form(self) -> OneOf:
        return OneOf(self.name, self.options, self.shuffled)

    def value(self, values: Values, size: int) -> Array:
        holding = self.margins(values, size) > 0
        chosen = self.encoded(self.words)[holding.argmax(axis=0)]
        return np.where(holding.sum(axis=0) == 1, chosen, np.nan)


def choice_step(
    context: CompileContext, fields: StepFields, path: KeyPath, common: dict[str, Any]
) -> ChoiceStep:
    if 2 <= len(fields.choose or {}) <= 12:
        _check_rules(context, fields.choose or {}, path)
    options = compile_options(context, fields.choose or {}, path, fields.shuffle)
    return ChoiceStep(
        **common,
        words=tuple(option.key for option in options),
        options=options,
        shuffled=fields.shuffle,
        limits=limits_of_options(context, options, common["place"]),
    )


def limits_of_options(
    context: CompileContext, options: Iterable[Option], place: Place
) -> tuple[Requirement, ...]:
    known = context.scope.correlations
    return tuple(limit for option in options for limit in limits_of(option.when, known, place))


def compile_options(
    context: CompileContext,
    written: Mapping[str, OptionFields],
    path: KeyPath,
    shuffle: bool = False,
    lettered: bool = False,
) -> tuple[Option, ...]:
    if not 2 <= len(written) <= 12:
        raise context.file.error(
            path, tr("a choice has from 2 to 12 options."), tr("Add or remove some.")
        )
    labels = {key: _label(context, key, fields, (*path, key)) for key, fields in written.items()}
    plain = {key: _in_every_language(label) for key, label in labels.items()}
    lettered |= any(len(text) > _LONGEST_UNLETTERED for texts in plain.values() for text in texts)
    letters = _letters(list(written)) if lettered else {}
    if shuffle and letters and all(key == letter for key, letter in letters.items()):
        fix = tr("Give the options keys that are words.")
        raise context.file.error(path, tr("once shuffled, a letter could mean two options."), fix)
    options: list[Option] = []
    for key, fields in written.items():
        answers = [key, *plain[key], *_usual_labels(key).values()]
        answers += _SHORT_ANSWERS[key] if set(written) == set(_SHORT_ANSWERS) else ()
        spellings = frozenset(map(plain_spelling, answers))
        if clash := spellings & {fold(each) for other, each in letters.items() if each != other}:
            cause = tr(
                "the answer '{clash}' could mean '{key}' or the option with that letter.",
                clash=min(clash),
                key=key,
            )
            raise context.file.error((*path, key), cause, tr("Change its key or its label."))
        for other in options:
            if shared := spellings & other.spellings:
                cause = tr(
                    "the answer '{shared}' could mean '{key}' or '{other}'.",
                    shared=min(shared),
                    key=other.key,
                    other=key,
                )
                fix = tr("Change a key or a label. Capitals and accents do not tell options apart.")
                raise context.file.error((*path, key), cause, fix)
        condition = fields.when or ("1 > 0" if fields.correct else "0 > 1")
        when = context.condition(condition, (*path, key, "when"))
        context.require_fixed(when, (*path, key, "when"))
        options.append(Option(key, when, labels[key], spellings, letters.get(key)))
    return tuple(options)


def _in_every_language(label: Text) -> list[str]:
    return [
        plain_line(Text({ANY_LANGUAGE: wording}).line(language))
        for wording in label.wordings.values()
        for language in LANGUAGES
    ]


def _usual_labels(key: str) -> dict[str, str]:
    return _USUAL_LABELS[key].translations() if key in _USUAL_LABELS else {}


def _letters(keys: list[str]) -> dict[str, str]:
    if all(len(key) == 1 for key in keys):
        return {key: key for key in keys}
    return dict(zip(keys, string.ascii_uppercase, strict=False))


def _label(context: CompileContext, key: str, fields: OptionFields, path: KeyPath) -> Text:
    if fields.label:
        return context.text(fields.label, (*path, "label"), shows="nothing")
    usual = _usual_labels(key) or {ANY_LANGUAGE: re.sub(r"([^\w ]|_)", r"\\\1", key)}
    return Text({code: Wording(label) for code, label in usual.items()})


def _check_rules(
    context: CompileContext, written: Mapping[str, OptionFields], path: KeyPath
) -> None:
    correct = [key for key, fields in written.items() if fields.correct]
    conditional = [key for key, fields in written.items() if fields.when]
    fix = tr("Give the options a 'when' each, or give just one of them 'correct: true'.")
    if not correct and not conditional:
        raise context.file.error(path, tr("no option can be the right one."), fix)
    if len(correct) > 1 or (correct and conditional):
        raise context.file.error(
            (*path, correct[-1]), tr("more than one option could be right."), fix
        )
