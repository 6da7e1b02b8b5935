"""One variant on request: by seed, from an example, or with some givens set."""

from collections.abc import Mapping

from pauta.errors import InputError, PautaError, suggest
from pauta.generator import random_numbers
from pauta.generator.sampling.candidates import Pins, survey
from pauta.generator.sampling.objections import Severity
from pauta.generator.sampling.sampler import SURVEY_SIZE, first_fair
from pauta.generator.solving import shuffled, solve_variants
from pauta.generator.variants import Variant
from pauta.templates.compiling.examples import read_pin
from pauta.templates.graph import depends_on
from pauta.templates.problem import Derived, Example, Problem
from pauta.translation import tr


def one_variant(
    problem: Problem, seed: str, example: str | None, settings: Mapping[str, str]
) -> tuple[Variant, list[str]]:
    """The variant, and notes on anything about it that its user should know."""
    pins, notes = _pins(problem, example, settings)
    ticket = random_numbers.ticket(seed, problem.id)
    (data,) = first_fair(problem, [ticket], pins)
    if data is None:
        candidates = survey(problem, ticket, pins, SURVEY_SIZE)
        # Values that someone asked for are solved even if an exam would never draw them.
        tolerated = (0, Severity.UNFAIR, Severity.UNWANTED) if pins.given else (0,)
        fitting = (candidates.acceptable(tolerating).nonzero()[0] for tolerating in tolerated)
        rows = next((rows for rows in fitting if len(rows)), None)
        if rows is None:
            raise candidates.refusal(tolerated[-1])
        row = int(rows[ticket % len(rows)])
        data = candidates.data(row)
        notes += [
            tr(
                "An exam would not draw this variant, because of: {description}.",
                description=objection.description,
            )
            for objection in candidates.objections
            if settings and objection.to[row]
        ]
    (variant,) = solve_variants(problem, [data], pins.readings)
    return variant if example else shuffled(problem, variant, ticket), notes


def seed_for(seed: int | str | None, example: str | None) -> str:
    """The seed that a user's options mean."""
    if seed is not None and example is not None:
        cause = tr("a variant comes from a seed or from an example.")
        raise InputError(cause, tr("Give only one of them."))
    return str(1 if seed is None else seed)


def _pins(
    problem: Problem, example: str | None, settings: Mapping[str, str]
) -> tuple[Pins, list[str]]:
    if example is not None and example not in problem.examples:
        fix = suggest(example, problem.examples, tr("examples"))
        raise InputError(
            tr("{problem} has no example '{example}'.", problem=problem.id, example=example), fix
        )
    stated = problem.examples[example] if example is not None else Example({}, {}, {})
    given = dict(stated.given)
    for name, text in settings.items():
        if name in problem.steps:
            raise InputError(
                tr("{name} is a step, and only givens can be set.", name=name),
                tr("Set its inputs."),
            )
        try:
            given |= read_pin(name, text, problem.givens, problem.data)
        except PautaError as error:
            raise InputError(
                tr("cannot set {name}: {cause}", name=name, cause=error.cause), error.fix
            ) from None
    changed = {name for name, value in given.items() if stated.given.get(name) != value}
    needs = dict(problem.needs)
    for each in problem.givens:
        if isinstance(each, Derived) and each.name not in given:
            needs[each.name] = list(each.formula.names)
    stale = [name for name in stated.readings if depends_on(needs, name) & changed]
    readings = {name: value for name, value in stated.readings.items() if name not in stale}
    notes = [
        tr("The example's reading of {name} is for other data, so it is not used.", name=name)
        for name in stale
    ]
    return Pins(given, readings), notes
