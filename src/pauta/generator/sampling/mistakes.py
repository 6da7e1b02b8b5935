"""Whether a student who makes a named mistake, and works on correctly, loses a mark for it."""

import functools
from collections.abc import Iterable

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import accepted_by
from pauta.generator.routes import every_method
from pauta.generator.sampling.objections import at_every_sample
from pauta.notation.formulas.compiled import Lazy, Values, value_in
from pauta.notation.numbers import Array, Mask
from pauta.templates.kinds import FormulaStep
from pauta.templates.kinds.base import Mistake

# A mistaken student also rounds and reads charts, which may bring them back into the range. So the
# mistake must miss it by this share of the value, and this share of the range's half-width.
_ROUNDING, _READING = 0.008, 0.35
# An expression's coefficients may be rounded to two figures.
_COEFFICIENTS = 0.05

Named = tuple[FormulaStep, Mistake]


def hidden_mistakes(
    batch: Batch, mistakes: Iterable[Named], boxes: Iterable[str]
) -> dict[Named, Mask]:
    """For each, the variants in which every one of these boxes would still be accepted."""
    asked = frozenset(boxes)

    @functools.cache
    def accepted(step: FormulaStep) -> list[tuple[Array, Array, Array]]:
        found = []
        for route in every_method(batch, step, asked - {step.name, *batch.problem.expressions}):
            each = accepted_by(batch, step, route)
            spare = _READING * (each.high - each.low) / 2
            spare += (not step.is_tight and not step.is_exact) * _ROUNDING * np.abs(each.centre)
            found.append((each.low - spare, each.high + spare, each.infinity))
        return found

    hidden = {}
    with np.errstate(all="ignore"):
        for named in mistakes:
            hidden[named] = np.ones(batch.size, dtype=bool)
            for name, value in _first_boxes(batch, named, asked).items():
                number = batch.problem.numbers.get(name)
                if number and number.accept:
                    hidden[named] &= number.accept({**batch.scope, name: value}) > 0
                elif number:
                    value = number.unit.from_si(value)
                    if number.period:
                        gap = number.unit.from_si(batch.values[name]) - value
                        value = value + number.period * np.round(gap / number.period)
                    fits = [
                        ((low <= value) & (value <= high)) | (np.isinf(value) & (value == infinity))
                        for low, high, infinity in accepted(number)
                    ]
                    hidden[named] &= np.any(fits, axis=0)
                else:
                    right = value_in(batch.sampled, name)
                    share = 0.0 if name in batch.problem.choices else _COEFFICIENTS
                    hidden[named] &= at_every_sample(batch, np.isclose(value, right, share, 0))
    return hidden


def _first_boxes(batch: Batch, named: Named, asked: frozenset[str]) -> dict[str, Array]:
    """What goes in each box that the mistake reaches first. Later boxes follow from those."""
    problem, (owner, mistake) = batch.problem, named
    changed: dict[str, Array | Lazy] = {}
    found = {}
    for name, step in problem.steps.items():
        # A closed form no longer names the expression that was integrated.
        follows = step.follows if isinstance(step, FormulaStep) and not step.system else ()
        through = next((way for way in follows if not changed.keys().isdisjoint(way.names)), None)
        if step is not owner and not through and changed.keys().isdisjoint(step.inputs):
            continue
        scope: Values = {
            **(batch.sampled if name in problem.expressions else batch.scope),
            **changed,
        }
        if name in problem.expressions:
            formula = mistake.formula if step is owner else through or problem.expressions[name]
            if name in asked:
                found[name] = formula(scope)
            else:
                changed[name] = formula
            continue
        way = mistake.formula if step is owner else through
        value = way(scope) if way else step.value(scope, batch.size)
        if value is not None:
            (found if name in asked else changed)[name] = np.broadcast_to(value, batch.size)
    return found
