"""Why a variant is drawn again."""

import enum
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.errors import Place
from pauta.generator.batch import Batch, margins
from pauta.notation.formulas.compiled import value_in
from pauta.notation.formulas.syntax import Number, walk
from pauta.notation.numbers import NOISE
from pauta.templates.problem import ChoiceStep, NumberStep, Requirement

CLOSEST_CALL = 0.05
Mask = NDArray[np.bool_]


class Severity(enum.IntEnum):
    UNFAIR = 1
    UNWANTED = 2
    UNSOLVABLE = 3


@dataclass(frozen=True)
class Objection:
    description: str
    place: Place
    gravity: Severity
    # The variants that it applies to.
    to: Mask


def objections(batch: Batch) -> list[Objection]:
    problem = batch.problem
    found = []
    for name, quantity in problem.data.items():
        missing = ~np.isfinite(batch.values[name])
        if not quantity.words and missing.any():
            place = Place(problem.source.file)
            found.append(Objection(f"{name} has no value", place, Severity.UNSOLVABLE, missing))
    for name, step in problem.steps.items():
        if name not in batch.corrections:
            found += [_unmet(batch, limit, Severity.UNSOLVABLE) for limit in step.limits]
        if isinstance(step, ChoiceStep):
            found += _to_choice(batch, step)
        elif isinstance(step, NumberStep):
            found += _to_number(batch, step)
    found += [_unmet(batch, limit, Severity.UNSOLVABLE) for limit in problem.limits]
    found += [_unmet(batch, wish, Severity.UNWANTED) for wish in problem.requirements]
    return [objection for objection in found if objection.to.any()]


def _unmet(batch: Batch, requirement: Requirement, gravity: Severity) -> Objection:
    holds = _at_every_sample(batch, requirement.condition(batch.sampled) > 0)
    return Objection(requirement.description, requirement.place, gravity, ~holds)


def _at_every_sample(batch: Batch, holds: Mask) -> Mask:
    return np.broadcast_to(np.atleast_2d(holds).all(axis=0), batch.size)


def _to_choice(batch: Batch, step: ChoiceStep) -> Iterator[Objection]:
    each = margins(step, batch.values, batch.size)
    holding = (each > 0).sum(axis=0)
    yield Objection(
        f"no option of {step.name} holds", step.place, Severity.UNSOLVABLE, holding == 0
    )
    several = f"more than one option of {step.name} holds"
    yield Objection(several, step.place, Severity.UNSOLVABLE, holding > 1)
    close = (holding == 1) & (np.fmax.reduce(each, axis=0) < CLOSEST_CALL - NOISE)
    description = f"the values that decide {step.name} are within 5 % of each other"
    yield Objection(description, step.place, Severity.UNFAIR, close)


def _to_number(batch: Batch, step: NumberStep) -> Iterator[Objection]:
    values = batch.sampled if step.unknowns else batch.scope
    value = step.unit.from_si(value_in(values, step.name))
    # An infinity is meant if the formula says so or inherits one; otherwise it divided by zero.
    meant = any(isinstance(node, Number) and node.text == "inf" for node in walk(step.formula.tree))
    inherited = np.zeros(batch.size, dtype=bool)
    for name in set(step.formula.names) & set(batch.values):
        inherited |= np.isinf(batch.values[name])
    missing = np.isnan(value) | (np.isinf(value) & ~inherited & (not meant))
    description = f"{step.name} has no value (a division by zero, or the root of a negative?)"
    yield Objection(
        description, step.place, Severity.UNSOLVABLE, ~_at_every_sample(batch, ~missing)
    )
    finite = np.where(np.isfinite(value), value, np.nan)
    for mistake in step.mistakes:
        gap = np.abs(step.unit.from_si(mistake.formula(values)) - finite)
        hidden = _at_every_sample(batch, gap <= step.tolerance.around(value) * (1 + NOISE))
        description = f"the mistake '{mistake.name}' gives the right answer to {step.name}"
        yield Objection(description, step.place, Severity.UNFAIR, hidden)
