"""The kinds of step, a module to each. `Step` is a closed union, so mypy finds a missing case."""

from pauta.templates.kinds.by_hand import HandStep
from pauta.templates.kinds.choice import ChoiceStep
from pauta.templates.kinds.expression import ExpressionStep
from pauta.templates.kinds.formula import FormulaStep
from pauta.templates.kinds.number import NumberStep
from pauta.templates.kinds.pick import PickStep
from pauta.templates.kinds.rubric import RubricStep
from pauta.templates.kinds.tick import TickStep

Step = NumberStep | ExpressionStep | PickStep | ChoiceStep | TickStep | RubricStep | HandStep

__all__ = [
    "ChoiceStep", "ExpressionStep", "FormulaStep", "HandStep", "NumberStep", "PickStep",
    "RubricStep", "Step", "TickStep",
]  # fmt: skip
