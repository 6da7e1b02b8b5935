"""Why a variant is drawn again."""

import numpy as np

from pauta.errors import Place
from pauta.generator.batch import Batch
from pauta.generator.kinds import solver_of
from pauta.generator.objections import Objection, Severity, at_every_sample
from pauta.templates.quantity import Requirement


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
        found += solver_of(step).objections(batch)
    found += [_unmet(batch, limit, Severity.UNSOLVABLE) for limit in problem.limits]
    found += [_unmet(batch, wish, Severity.UNWANTED) for wish in problem.requirements]
    return [objection for objection in found if objection.to.any()]


def _unmet(batch: Batch, requirement: Requirement, severity: Severity) -> Objection:
    holds = at_every_sample(batch, requirement.condition(batch.sampled) > 0)
    return Objection(requirement.description, requirement.place, severity, ~holds)
