"""A step whose answer is an expression in unknowns."""

from pauta.templates.kinds.formula import FormulaStep


class ExpressionStep(FormulaStep):
    """It has no value of its own: a formula that uses it works it out at its own unknowns."""
