"""The objections to a number or an expression."""

from collections.abc import Iterator

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.sampling.objections import Objection, Severity, at_every_sample
from pauta.language import Message
from pauta.notation.formulas.compiled import value_in
from pauta.notation.formulas.syntax import Number, walk
from pauta.notation.numbers import NOISE
from pauta.templates.kinds import FormulaStep


def objections(batch: Batch, step: FormulaStep) -> Iterator[Objection]:
    values = batch.sampled if step.unknowns else batch.scope
    value = step.unit.from_si(value_in(values, step.name))
    # An infinity is meant if the formula says so or inherits one; otherwise it divided by zero.
    meant = any(isinstance(node, Number) and node.text == "inf" for node in walk(step.formula.tree))
    inherited = np.zeros(batch.size, dtype=bool)
    for name in set(step.formula.names) & set(batch.values):
        inherited |= np.isinf(batch.values[name])
    # Only the first step with no value is blamed.
    follows_another = np.zeros(batch.size, dtype=bool)
    for name in set(step.inputs) & set(batch.values):
        follows_another |= np.isnan(batch.values[name])
    missing = (np.isnan(value) & ~follows_another) | (np.isinf(value) & ~inherited & (not meant))
    description = Message(
        "{step} has no value (a division by zero, or the root of a negative?)"
    ).about(step=step.name)
    yield Objection(description, step.place, Severity.UNSOLVABLE, ~at_every_sample(batch, ~missing))
    finite = np.where(np.isfinite(value), value, np.nan)
    for mistake in step.mistakes:
        gap = np.abs(step.unit.from_si(mistake.formula(values)) - finite)
        hidden = at_every_sample(batch, gap <= step.tolerance.around(value) * (1 + NOISE))
        description = Message("the mistake '{mistake}' gives the right answer to {step}").about(
            step=step.name, mistake=mistake.name
        )
        yield Objection(description, step.place, Severity.UNFAIR, hidden)
