"""What numbers and expressions share: a formula, and how near to it an answer must be."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from pauta.notation.formulas.compiled import Formula
from pauta.notation.numbers import Array
from pauta.templates.answer_forms import (
    TypedLine,
)
from pauta.templates.kinds.base import StepBase


@dataclass(frozen=True)
class Tolerance:
    share: float = 0.0
    # In the step's unit.
    amount: float = 0.0

    def around(self, values: Array) -> Array:
        return self.share * np.abs(np.where(np.isfinite(values), values, 0.0)) + self.amount


@dataclass(frozen=True, eq=False, kw_only=True)
class FormulaStep(StepBase):
    formula: Formula
    tolerance: Tolerance
    reading: float
    # Those that an expression is in. A number has none.
    unknowns: tuple[str, ...] = ()
    # The values that it fixes unknowns at.
    places: Mapping[str, Formula] = field(default_factory=dict)
    # Under `solve`, the formula's tree is the difference between the equation's sides.
    solves_for: str | None = None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.formula, *self.also

    @property
    def form(self) -> TypedLine:
        return TypedLine(self.unknowns)
