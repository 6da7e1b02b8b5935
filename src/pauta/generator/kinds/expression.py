"""Solving an expression, as text."""

from pauta.generator.batch import Batch
from pauta.generator.expressions import expression_text
from pauta.generator.variants import Result
from pauta.templates.graph import depends_on
from pauta.templates.kinds import FormulaStep


def results(batch: Batch, step: FormulaStep) -> list[Result]:
    """Simplifying is slow, and many variants share an expression."""
    problem = batch.problem
    needs = {name: formula.names for name, formula in problem.expressions.items()}
    ranges = [name for unknown in problem.unknowns.values() for name in unknown.span.names]
    inputs = [batch.values[name] for name in ranges]
    inputs += [batch.values[name] for name in depends_on(needs, step.name) if name in batch.values]
    known: dict[tuple[float, ...], Result] = {}
    keys = [tuple(each[row] for each in inputs) for row in range(batch.size)]
    for row, key in enumerate(keys):
        if key not in known:
            known[key] = Result(
                expression_text(problem, step, step.formula.tree, batch.sampled_row(row))
            )
    return [known[key] for key in keys]
