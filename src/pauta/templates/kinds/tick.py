"""A step in which several options may hold, and the student ticks those that do."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from pauta.notation.formulas.compiled import Formula, Values
from pauta.notation.numbers import Array
from pauta.templates.answer_forms import OneOf, Option, SeveralOf
from pauta.templates.compiling.context import CompileContext
from pauta.templates.compiling.valid_ranges import limits_of
from pauta.templates.kinds.base import StepBase
from pauta.templates.kinds.choice import compile_options
from pauta.templates.schema.problem import OptionFields
from pauta.templates.yaml.file import KeyPath

# Its value is the keys that hold, joined by this.
BETWEEN_KEYS = "; "


@dataclass(frozen=True, eq=False, kw_only=True)
class TickStep(StepBase):
    options: tuple[Option, ...]

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(option.when for option in self.options)

    @property
    def form(self) -> SeveralOf:
        return SeveralOf(OneOf(self.name, self.options, shuffled=False))

    def margins(self, values: Values, size: int) -> Array:
        """By how much each option's condition holds, a row to an option."""
        return np.array([np.broadcast_to(option.when(values), size) for option in self.options])


def keys_in(value: float | str) -> list[str]:
    return str(value).split(BETWEEN_KEYS) if value else []


def tick_step(
    context: CompileContext, written: dict[str, OptionFields], path: KeyPath, common: dict[str, Any]
) -> TickStep:
    for key, fields in written.items():
        if bool(fields.when) == ("correct" in fields.model_fields_set) or ";" in key:
            fix = "Give it a 'when', or 'correct: true' or 'correct: false', and a plain key."
            raise context.file.error((*path, key), f"it is not clear when '{key}' holds.", fix)
    options, correlations = (
        compile_options(context, written, path, lettered=True),
        context.scope.correlations,
    )
    limits = (limits_of(option.when, correlations, common["place"]) for option in options)
    return TickStep(**common, options=options, limits=tuple(one for some in limits for one in some))
