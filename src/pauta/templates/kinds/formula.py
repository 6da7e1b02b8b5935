"""What numbers and expressions share: a formula, and how near to it an answer must be."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.syntax import Node
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, Array, significant
from pauta.templates.answer_forms import (
    TypedLine,
)
from pauta.templates.kinds.base import StepBase

_USUAL_SHARE = 0.01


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
    # The fewest significant figures that an answer is read to. With 0, the exam says.
    figures: int = 0
    # Under `sign: any`, its formula with the other sign.
    negated: Formula | None = None
    # Only the very value is right. If its formula rounds, `grid` rounds the step's own name so.
    is_exact: bool = False
    grid: Formula | None = None
    # For a design answer, the condition that any right value meets.
    accept: Formula | None = None
    # In the step's unit, or 0.
    period: float = 0.0
    # Ways to it from a student's own values that its formula goes round: the other equations of
    # its system, or an integral of their own expression. They give nothing new from right values.
    follows: tuple[Formula, ...] = ()
    # Its equations or its calculus as written, for the key, where its formula is no longer that.
    written: tuple[Node, ...] = ()
    # The names that are solved for together with it, itself among them.
    system: tuple[str, ...] = ()
    # The difference between the sides of each of those equations.
    residuals: tuple[Formula, ...] = ()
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
    def trees(self) -> tuple[Node, ...]:
        others = (*self.formulas, *self.places.values(), *filter(None, [self.accept]))
        return *self.written, *(formula.tree for formula in others)

    @property
    def definition(self) -> tuple[list[Node], object]:
        trees = [formula.tree for formula in (self.formula, *self.places.values())]
        return trees, (list(self.places), self.solves_for)

    @property
    def is_tight(self) -> bool:
        """Its tolerance binds: no rounding, here or on the way, widens it."""
        is_chosen = self.grid or self.accept
        return not self.unknowns and not is_chosen and self.tolerance.share < _USUAL_SHARE

    @property
    def is_unrounded(self) -> bool:
        """Whether a value stands for itself alone: 8 coils are not 7.95."""
        return self.is_exact or self.accept is not None

    @property
    def form(self) -> TypedLine:
        within = (
            (self.tolerance.share, self.tolerance.amount)
            if self.is_tight and not self.is_exact
            else None
        )
        return TypedLine(self.unknowns, within, self.figures)

    def can_be(self, value: object) -> bool:
        return isinstance(value, str if self.unknowns else float)

    def printed_figures(self, value: float) -> int:
        """Enough that the value, as printed, is itself accepted."""
        figures = max(RESULT_FIGURES, self.figures)
        if (self.is_tight or self.is_exact) and math.isfinite(value):
            allowed = self.tolerance.share * abs(value) + self.tolerance.amount
            while (
                figures < EXACT_FIGURES
                and abs(float(significant(value, figures)) - value) > allowed / 2
            ):
                figures += 1
        return figures
