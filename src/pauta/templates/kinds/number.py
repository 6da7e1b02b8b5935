"""A step whose answer is a number."""

import numpy as np

from pauta.notation.formulas.compiled import Values
from pauta.notation.numbers import Array
from pauta.templates.kinds.formula import FormulaStep


class NumberStep(FormulaStep):
    def value(self, values: Values, size: int) -> Array:
        return np.broadcast_to(self.formula(values), size)
