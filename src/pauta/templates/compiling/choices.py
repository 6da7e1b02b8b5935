"""Compiling a choice's options, and reading the answer to one."""

import re
import string
from collections.abc import Mapping, Sequence

from pauta.language import LANGUAGES, Message, fold
from pauta.notation.typesetting.prose import plain_line
from pauta.templates.compiling.context import CompileContext
from pauta.templates.problem import ChoiceStep, Option
from pauta.templates.schema.fields import ANY_LANGUAGE
from pauta.templates.schema.problem import OptionFields, StepFields
from pauta.templates.text import Text, Wording
from pauta.templates.yaml.file import KeyPath

# Longer labels do not fit beside a tick box, so they are listed with letters.
_LONGEST_UNLETTERED = 24
_USUAL_LABELS = {
    "yes": Message("Yes"),
    "no": Message("No"),
    "true": Message("True"),
    "false": Message("False"),
}
_SHORT_ANSWERS = {"yes": ("y", "s", "true", "verdadero"), "no": ("n", "false", "falso")}


def compile_options(context: CompileContext, step: StepFields, path: KeyPath) -> tuple[Option, ...]:
    written = step.choose or {}
    _check_rules(context, written, path)
    labels = {key: _label(context, key, fields, (*path, key)) for key, fields in written.items()}
    plain = {key: _in_every_language(label) for key, label in labels.items()}
    lettered = any(len(text) > _LONGEST_UNLETTERED for texts in plain.values() for text in texts)
    letters = _letters(list(written)) if lettered else {}
    if step.shuffle and letters and all(key == letter for key, letter in letters.items()):
        fix = "Give the options keys that are words."
        raise context.file.error(path, "once shuffled, a letter could mean two options.", fix)
    options: list[Option] = []
    for key, fields in written.items():
        answers = [key, *plain[key], *_usual_labels(key).values()]
        answers += _SHORT_ANSWERS[key] if set(written) == set(_SHORT_ANSWERS) else ()
        spellings = frozenset(map(_spelling, answers))
        if clash := spellings & {fold(each) for other, each in letters.items() if each != other}:
            cause = f"the answer '{min(clash)}' could mean '{key}' or the option with that letter."
            raise context.file.error((*path, key), cause, "Change its key or its label.")
        for other in options:
            if shared := spellings & other.spellings:
                cause = f"the answer '{min(shared)}' could mean '{other.key}' or '{key}'."
                fix = "Change a key or a label. Capitals and accents do not tell options apart."
                raise context.file.error((*path, key), cause, fix)
        condition = fields.when or ("1 > 0" if fields.correct else "0 > 1")
        when = context.condition(condition, (*path, key, "when"))
        context.require_fixed(when, (*path, key, "when"))
        options.append(Option(key, when, labels[key], spellings, letters.get(key)))
    return tuple(options)


def read_choice(step: ChoiceStep, answer: str, order: Sequence[str]) -> Option | None:
    spelling = _spelling(answer)
    # "critical = B" and "b) The second one" each name their option, but "A or B" does not.
    named = re.fullmatch(r"([\w ]*\w) *[=:] ?(.+)", spelling)
    lettered = re.fullmatch(r"(?!\d\.\d)(\w)[).] ?(.+)", spelling)
    readings: list[Sequence[str]] = [[spelling]]
    if named:
        # In "A = B", the first half is an option too, and the two must agree.
        is_option = named[1] != fold(step.name) and _option(step, [named[1]], order)
        readings.append(named.groups() if is_option else [named[2]])
    if lettered:
        readings.append(lettered.groups())
    return next(filter(None, (_option(step, parts, order) for parts in readings)), None)


def _option(step: ChoiceStep, parts: Sequence[str], order: Sequence[str]) -> Option | None:
    """The option that every one of these parts of an answer names."""
    for letter, option in step.lettered(order):
        if all(part in option.spellings or (letter and part == fold(letter)) for part in parts):
            return option
    return None


def _in_every_language(label: Text) -> list[str]:
    return [
        plain_line(Text({ANY_LANGUAGE: wording}).line(language))
        for wording in label.wordings.values()
        for language in LANGUAGES
    ]


def _usual_labels(key: str) -> dict[str, str]:
    return _USUAL_LABELS[key].translations() if key in _USUAL_LABELS else {}


def _spelling(text: str) -> str:
    folded = re.sub(r"^\.(?=\d)", "0.", fold(text))
    return folded.strip(" .()[]\"'«»“”¡!") or folded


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
    if not 2 <= len(written) <= 12:
        raise context.file.error(path, "a choice has from 2 to 12 options.", "Add or remove some.")
    correct = [key for key, fields in written.items() if fields.correct]
    conditional = [key for key, fields in written.items() if fields.when]
    fix = "Give the options a 'when' each, or give just one of them 'correct: true'."
    if not correct and not conditional:
        raise context.file.error(path, "no option can be the right one.", fix)
    if len(correct) > 1 or (correct and conditional):
        raise context.file.error((*path, correct[-1]), "more than one option could be right.", fix)
