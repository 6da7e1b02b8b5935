"""Candidate variants: data drawn and worked out in bulk, each with the objections to it."""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from pauta.errors import AuthorError, Place
from pauta.generator import random_numbers
from pauta.generator.batch import Batch, work_out
from pauta.generator.kinds import solver_of
from pauta.generator.ranges import Rows
from pauta.generator.sampling.mistakes import hidden_mistakes
from pauta.generator.sampling.objections import Objection, Severity, at_every_sample
from pauta.language import Message
from pauta.notation.numbers import RESULT_FIGURES, Array, Mask, denoised, last_figure
from pauta.templates.kinds.base import Mistake, StepBase
from pauta.templates.problem import Derived, Drawn, Problem
from pauta.templates.quantity import Requirement
from pauta.templates.text import TextValues
from pauta.translation import tr

# A derived given with this few figures is printed whole.
_SHORT_ENOUGH = 6
# The share of the variants that must be left, once those that hide a mistake are drawn again; and
# the number of draws that this is judged on.
_FEWEST_LEFT, _SAMPLE = 0.2, 4000
# A step, with a mistake that some variants would hide. With None: a size, a row or a break in its
# formula, which some variants lie so near that rounding could cross it.
_Flaw = tuple[StepBase, Mistake | None]


@dataclass(frozen=True)
class Pins:
    """Values that are stated instead of drawn or worked out."""

    given: TextValues = field(default_factory=dict)
    readings: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Candidates:
    batch: Batch
    objections: list[Objection]
    _pins: Pins
    _picks: Mapping[str, Rows]
    _derived: Mapping[str, Array]

    def acceptable(self, tolerating: int = 0) -> Mask:
        """Those with no objection graver than `tolerating`."""
        fit = np.ones(self.batch.size, dtype=bool)
        for objection in self.objections:
            if objection.severity > tolerating:
                fit &= ~objection.to
        return fit

    def data(self, row: int) -> TextValues:
        problem = self.batch.problem
        values: dict[str, float | str] = {}
        for given in problem.givens:
            if isinstance(given, Derived):
                values[given.name] = denoised(self._derived[given.name][row])
            else:
                picked = self._picks[given.name][row]
                values |= {name: column[picked] for name, column in given.columns.items()}
        return {name: self._pins.given.get(name, values[name]) for name in problem.data}

    def refusal(self, tolerating: int = 0) -> AuthorError:
        """The error for when none is acceptable."""
        counted = [each for each in self.objections if each.severity > tolerating]
        worst, *others = sorted(counted, key=lambda objection: -int(objection.to.sum()))
        problem, size = self.batch.problem, self.batch.size
        cause = tr(
            "no variant of {problem} fits, out of {size} tried. The condition that rejects the "
            "most ({share}) is: {description}.",
            problem=problem.id,
            size=size,
            share=f"{worst.to.mean():.0%}",
            description=worst.description,
        )
        fix = tr("Loosen it, or change the ranges of the givens.")
        if worst.severity != Severity.UNWANTED:
            fix = tr("Check the formulas, or change the values of the givens.")
        if others and not worst.to.all():
            fix += " " + tr(
                "Next ({share}) comes: {description}.",
                share=f"{others[0].to.mean():.0%}",
                description=others[0].description,
            )
        return AuthorError(cause, fix, worst.place)


def drawn(problem: Problem, keys: random_numbers.RandomKeys, pins: Pins) -> Candidates:
    return _with_flaws(_at_random(problem, keys, pins), pins)


def _at_random(problem: Problem, keys: random_numbers.RandomKeys, pins: Pins) -> Candidates:
    picks = {
        each.name: random_numbers.pick(keys, each.name, each.count)
        for each in _drawn_givens(problem)
    }
    return _worked(problem, len(keys), picks, pins)


def survey(problem: Problem, ticket: int, pins: Pins, most: int) -> Candidates:
    """Every combination of the givens if there are at most `most`, or else that many at random."""
    return _with_flaws(_surveyed(problem, ticket, pins, most), pins)


def _surveyed(problem: Problem, ticket: int, pins: Pins, most: int) -> Candidates:
    counts = {
        each.name: 1 if pins.given.keys() >= each.columns.keys() else each.count
        for each in _drawn_givens(problem)
    }
    size = math.prod(counts.values())
    if size > most:
        return _at_random(
            problem, random_numbers.attempts(np.array([ticket], np.uint64), 0, most), pins
        )
    picks, rest = {}, np.arange(size)
    for name, count in counts.items():
        rest, picks[name] = np.divmod(rest, count)
    return _worked(problem, size, picks, pins)


def _drawn_givens(problem: Problem) -> list[Drawn]:
    return [given for given in problem.givens if isinstance(given, Drawn)]


def _worked(problem: Problem, size: int, picks: Mapping[str, Rows], pins: Pins) -> Candidates:
    def repeated(name: str, value: float | str) -> Array:
        return np.broadcast_to(problem.quantities[name].encoded([value]), size)

    values = {name: repeated(name, value) for name, value in pins.given.items()}
    derived = {}
    for given in problem.givens:
        if isinstance(given, Drawn):
            for name, column in given.columns.items():
                values.setdefault(name, problem.data[name].encoded(column)[picks[given.name]])
        else:
            unit = problem.data[given.name].unit
            exact = unit.from_si(np.broadcast_to(given.formula(values), size))
            derived[given.name] = _printable(exact, given.multiple)
            values.setdefault(given.name, unit.to_si(derived[given.name]))
    readings = {name: repeated(name, value) for name, value in pins.readings.items()}
    batch = work_out(problem, size, values, readings)
    return Candidates(batch, objections(batch), pins, picks, derived)


def _with_flaws(candidates: Candidates, pins: Pins) -> Candidates:
    """With an objection to each variant that would mark poorly, unless its data are stated."""
    batch, rows = candidates.batch, np.flatnonzero(candidates.acceptable())
    if pins.given or not len(rows) or not (flaws := _flaws_to_avoid(batch.problem)):
        return candidates
    for (step, mistake), has_it in _flawed(batch.of(rows), flaws).items():
        to = np.zeros(batch.size, dtype=bool)
        to[rows] = has_it
        description = Message("honest rounding could change {step}").about(step=step.name)
        if mistake:
            description = Message("the mistake '{mistake}' in {step} would lose no mark").about(
                step=step.name, mistake=mistake.name
            )
        if to.any():
            candidates.objections.append(Objection(description, step.place, Severity.UNFAIR, to))
    return candidates


def _flawed(batch: Batch, flaws: Sequence[_Flaw]) -> dict[_Flaw, Mask]:
    problem = batch.problem
    found: dict[_Flaw, Mask] = {
        (step, None): is_near(batch)
        for step in problem.steps.values()
        if (step, None) in flaws and (is_near := solver_of(problem, step).near_a_jump)
    }
    mistakes = [(problem.formula_steps[step.name], mistake) for step, mistake in flaws if mistake]
    for named, is_hidden in hidden_mistakes(batch, mistakes, problem.boxes).items():
        found[named] = is_hidden
    return found


@functools.lru_cache(maxsize=64)
def _flaws_to_avoid(problem: Problem) -> list[_Flaw]:
    """As many as leave enough variants. It depends on the problem alone, not on any class."""
    steps = problem.steps.values()
    flaws: list[_Flaw] = [(step, None) for step in steps if solver_of(problem, step).near_a_jump]
    flaws += [
        (step, mistake) for step in problem.formula_steps.values() for mistake in step.mistakes
    ]
    if not flaws:
        return []
    size = _SAMPLE // (10 if problem.is_slow else 1)
    sample = _surveyed(problem, random_numbers.ticket("mistakes"), Pins(), size)
    rows = np.flatnonzero(sample.acceptable())
    if not len(rows):
        return []
    flawed = _flawed(sample.batch.of(rows), flaws)
    left, avoided = np.ones(len(rows), dtype=bool), []
    for flaw in sorted(flawed, key=lambda flaw: (flaw[1] is not None, int(flawed[flaw].sum()))):
        if (left & ~flawed[flaw]).mean() >= _FEWEST_LEFT:
            left &= ~flawed[flaw]
            avoided.append(flaw)
    return avoided


def _printable(exact: Array, multiple: float | None) -> Array:
    if multiple is not None:
        return _to_multiple(exact, np.array(multiple))
    short = _to_multiple(exact, last_figure(exact, _SHORT_ENOUGH))
    is_short = np.isclose(short, exact, rtol=1e-12, atol=0)
    return np.where(is_short, short, _to_multiple(exact, last_figure(exact, RESULT_FIGURES)))


def _to_multiple(values: Array, multiple: Array) -> Array:
    multiple = np.where(multiple > 0, multiple, 1.0)
    return np.asarray(np.sign(values) * np.floor(np.abs(values) / multiple + 0.5 + 1e-9) * multiple)


def objections(batch: Batch) -> list[Objection]:
    problem = batch.problem
    found = []
    for name, quantity in problem.data.items():
        missing = ~np.isfinite(batch.values[name])
        if not quantity.words and missing.any():
            place = Place(problem.source.file)
            found.append(
                Objection(
                    Message("{name} has no value").about(name=name),
                    place,
                    Severity.UNSOLVABLE,
                    missing,
                )
            )
    for name, step in problem.steps.items():
        if name not in batch.corrections:
            found += [_unmet(batch, limit, Severity.UNSOLVABLE) for limit in step.limits]
        found += () if step.is_column else solver_of(problem, step).objections(batch)
    found += [_unmet(batch, limit, Severity.UNSOLVABLE) for limit in problem.limits]
    found += [_unmet(batch, wish, Severity.UNWANTED) for wish in problem.requirements]
    return [objection for objection in found if objection.to.any()]


def _unmet(batch: Batch, requirement: Requirement, severity: Severity) -> Objection:
    holds = at_every_sample(batch, requirement.condition(batch.sampled) > 0)
    return Objection(requirement.wording, requirement.place, severity, ~holds)
