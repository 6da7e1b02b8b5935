"""A step in which several options may hold, and the student ticks those that do.

Each option that a formula names becomes a choice of yes or no with no box, which follows the ticks.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from pauta.notation.formulas.syntax import apply
from pauta.templates.answer_forms import OneOf, SeveralOf
from pauta.templates.compiling.context import CompileContext
from pauta.templates.kinds.choice import ChoiceStep, OptionsStep, compile_options, limits_of_options
from pauta.templates.schema.problem import OptionFields
from pauta.templates.yaml.file import KeyPath
from pauta.translation import tr

# Its value is the keys that hold, joined by this.
BETWEEN_KEYS = "; "


@dataclass(frozen=True, eq=False, kw_only=True)
class TickStep(OptionsStep):
    @property
    def form(self) -> SeveralOf:
        return SeveralOf(OneOf(self.name, self.options, shuffled=False))


def keys_in(value: float | str) -> list[str]:
    return str(value).split(BETWEEN_KEYS) if value else []


def tick_step(
    context: CompileContext, written: dict[str, OptionFields], path: KeyPath, common: dict[str, Any]
) -> TickStep:
    for key, fields in written.items():
        if bool(fields.when) == ("correct" in fields.model_fields_set) or ";" in key:
            fix = tr("Give it a 'when', or 'correct: true' or 'correct: false', and a plain key.")
            raise context.file.error(
                (*path, key), tr("it is not clear when '{key}' holds.", key=key), fix
            )
    options = compile_options(context, written, path, lettered=True)
    limits = limits_of_options(context, options, common["place"])
    return TickStep(**common, options=options, limits=limits)


def used_options(context: CompileContext, name: str, written: dict[str, OptionFields]) -> list[str]:
    if not written:
        return []
    named = re.findall(rf"(?<![\w.]){re.escape(name)}\.\w+", "\n".join(context.file.lines))
    return [f"{name}.{key}" for key in written if f"{name}.{key}" in named]


def option_steps(
    context: CompileContext, step: TickStep, written: dict[str, OptionFields], path: KeyPath
) -> Iterator[ChoiceStep]:
    used, answers = used_options(context, step.name, written), ("yes", "no")
    for option in step.options:
        if (name := f"{step.name}.{option.key}") in used:
            fails = context.compiled(apply("not", apply("()", option.when.tree)), path)
            usual = compile_options(context, dict.fromkeys(answers, OptionFields()), path)
            options = (replace(usual[0], when=option.when), replace(usual[1], when=fails))
            yield ChoiceStep(
                name=name,
                place=step.place,
                label=option.label,
                words=answers,
                options=options,
                shuffled=False,
            )
