"""From one worked exercise to a class's worth: its numbers become an example, within ranges."""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import Any, NamedTuple

import numpy as np

from pauta.errors import InputError
from pauta.generator import random_numbers
from pauta.generator.sampling.candidates import Candidates, Pins, survey
from pauta.generator.sampling.objections import Severity
from pauta.generator.single import one_variant
from pauta.notation.formulas.syntax import Number, walk
from pauta.notation.numbers import Array, Mask, denoised, significant
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import PURE, TEMPERATURE
from pauta.stages.editor.own_files import OwnFile
from pauta.stages.editor.range_notes import notes_on_amounts, notes_on_fixed, notes_on_varied
from pauta.stages.editor.round_ranges import RoundRange, is_constant, range_about
from pauta.stages.editor.stated_numbers import in_doubt, other_amounts, showing_givens
from pauta.templates.problem import Derived, Drawn, Problem
from pauta.templates.warnings.cautions import never_printed
from pauta.templates.warnings.stated_amounts import FixedValue, fixed_values
from pauta.templates.yaml.editing import with_data
from pauta.templates.yaml.file import YamlFile
from pauta.translation import tr

# How far a range reaches either way, from the first try to the last.
_SHARES = (0.3, 0.2, 0.1, 0.05, 0.02, 0.0)
# How many times larger or smaller than the exercise's an answer may be.
_FACTOR = 3.0
# The share of the draws that must be sensible. Conditions keep out the rest.
_ENOUGH = 0.7
_DRAWS, _NEGLIGIBLE = 4000, 1e-9
_LENGTH = parse_unit("m").dimension


@dataclass(frozen=True)
class ProposedRanges:
    text: str
    notes: list[str]


class _Limit(NamedTuple):
    """`name` stays above, or below, another given or a value in SI."""

    name: str
    sign: str
    other: str | float

    def holds(self, values: Mapping[str, Array]) -> Mask:
        other = values[self.other] if isinstance(self.other, str) else self.other
        return values[self.name] > other if self.sign == ">" else values[self.name] < other

    def written(self, problem: Problem) -> str:
        if isinstance(self.other, str):
            return f"{self.name} {self.sign} {self.other}"
        quantity = problem.quantities[self.name]
        unit = f" [{quantity.unit_text}]" if quantity.unit_text else ""
        return f"{self.name} {self.sign} {_plain(quantity.unit.from_si(self.other))}{unit}"


def propose_ranges(file: OwnFile, text: str) -> ProposedRanges:
    problem = file.compiled(text)
    data: Any = YamlFile(file.name, text).data
    fixed = fixed_values(problem)
    if not fixed:
        cause = tr("no given is a fixed number.")
        raise InputError(cause, tr("Type the exercise's own numbers as its givens first."))
    doubtful = in_doubt(data, fixed) | _in_formulas(problem, fixed)
    constants = [name for name in fixed if is_constant(fixed[name])]
    free = [name for name in fixed if name not in {*doubtful, *constants}]
    shown = file.compiled(with_data(text, showing_givens(data, fixed, free)))
    hidden = never_printed(_drawing(shown, dict.fromkeys(free, RoundRange(0, 1, 1))))
    free = [name for name in free if name not in hidden]
    free, sums = _without_sums(fixed, free)
    tied = data | {"given": data["given"] | _rewritten(data, fixed, sums)}
    summed = file.compiled(with_data(text, tied))
    used = _used(summed)
    ranges, conditions = _sensible(summed, fixed, [name for name in free if name in used])
    left = [name for name in free if name not in ranges]
    notes = list(notes_on_fixed(constants, sorted(doubtful - {*constants}), hidden, left))
    if not ranges:
        return ProposedRanges(text, [tr("No given could be varied."), *notes])
    ways: dict[str, dict[str, str]] = sums | {
        name: dict(zip(("from", "to", "by"), map(_plain, span), strict=True))
        for name, span in ranges.items()
    }
    # Those that stay fixed are shown too, so that the text follows a later edit of their value.
    varied = showing_givens(data, fixed, fixed.keys() - doubtful)
    varied["given"] = data["given"] | _rewritten(data, fixed, ways)
    if conditions:
        varied = _requiring(varied, conditions)
    varied["examples"] = _examples(problem, data, {name: fixed[name] for name in ways})
    text = with_data(text, varied)
    one_variant(file.compiled(text), "1", None, {})
    notes += notes_on_amounts(other_amounts(varied, fixed))
    return ProposedRanges(text, [*notes_on_varied(problem, ranges, sums, conditions), *notes])


def _in_formulas(problem: Problem, fixed: Mapping[str, FixedValue]) -> set[str]:
    """The givens whose value a formula has as a number, which would not follow them."""
    formulas = [formula for step in problem.steps.values() for formula in step.formulas]
    amounts = [
        node
        for formula in formulas
        for node in walk(formula.tree)
        if isinstance(node, Number) and node.unit.factors
    ]
    return {
        name
        for name, (quantity, value) in fixed.items()
        for amount in amounts
        if amount.unit.dimension == quantity.unit.dimension
        and math.isclose(amount.unit.to_si(amount.value), quantity.unit.to_si(value))
    }


def _used(problem: Problem) -> set[str]:
    used = set(problem.data_used)
    for given in reversed(problem.givens):
        if isinstance(given, Derived) and given.name in used:
            used.update(given.formula.names)
    return used


def _without_sums(
    fixed: Mapping[str, FixedValue], free: list[str]
) -> tuple[list[str], dict[str, dict[str, str]]]:
    """A length that is the sum of two others, or twice one, has to go on being so."""
    lengths = {
        name: given.quantity.unit.to_si(given.value)
        for name, given in fixed.items()
        if given.quantity.unit.dimension == _LENGTH and given.value > 0
    }
    sums: dict[str, dict[str, str]] = {}
    for whole in sorted(lengths, key=lambda name: -lengths[name]):
        pairs = [*itertools.combinations(lengths, 2), *zip(lengths, lengths, strict=True)]
        for one, other in pairs:
            if not math.isclose(lengths[one] + lengths[other], lengths[whole]):
                continue
            if whole not in free:
                free = [name for name in free if name not in (one, other)]
            elif whole not in sums:
                sums[whole] = {"formula": f"2 * {one}" if one == other else f"{one} + {other}"}
    return [name for name in free if name not in sums], sums


def _sensible(
    problem: Problem, fixed: Mapping[str, FixedValue], free: list[str]
) -> tuple[dict[str, RoundRange], list[str]]:
    """Narrows whichever range does the most harm, until most draws are like the exercise."""
    original = _surveyed(problem)
    if not (fits := original.acceptable(Severity.UNFAIR)).any():
        raise original.refusal(Severity.UNFAIR)
    limits = list(_limits(problem, original.batch.of(np.flatnonzero(fits)).values))

    def attempt(tries: Mapping[str, int]) -> tuple[dict[str, RoundRange], Candidates, Mask]:
        found = {name: range_about(fixed[name], _SHARES[at]) for name, at in tries.items()}
        ranges = {name: number for name, number in found.items() if number}
        drawn = _surveyed(_drawing(problem, ranges))
        holding = (limit.holds(drawn.batch.values) for limit in limits)
        return ranges, drawn, np.logical_and.reduce([drawn.acceptable(Severity.UNFAIR), *holding])

    enough = _ENOUGH * fits.mean()
    ranges, drawn, good = attempt(tries := dict.fromkeys(free, 0))
    while ranges and good.mean() < enough:
        harm = {name: _harm(drawn.batch.values[name], good) for name in ranges}
        tries[max(harm, key=lambda name: harm[name])] += 1
        ranges, drawn, good = attempt(tries)
    # While nearly every draw was bad, a harmless range may have been blamed.
    for name in free:
        while (
            tries[name] and (wider := attempt(tries | {name: tries[name] - 1}))[2].mean() >= enough
        ):
            tries[name] -= 1
            ranges, drawn, good = wider
    values, allowed = drawn.batch.values, drawn.acceptable(Severity.UNFAIR)
    conditions = []
    for limit in limits:
        if not (holds := limit.holds(values))[allowed].all():
            conditions.append(limit.written(problem))
            allowed = allowed & holds
    return ranges, conditions


def _surveyed(problem: Problem) -> Candidates:
    size = _DRAWS // (20 if problem.is_slow else 1)
    return survey(problem, random_numbers.ticket("ranges"), Pins(), size)


def _drawing(problem: Problem, ranges: Mapping[str, RoundRange]) -> Problem:
    drawn = {name: Drawn(name, {name: span.values}) for name, span in ranges.items()}
    return replace(problem, givens=tuple(drawn.get(given.name, given) for given in problem.givens))


def _harm(values: Array, good: Mask) -> float:
    """How much the share of good draws differs between its low, middle and high values."""
    thirds = np.array_split(good[np.argsort(values, kind="stable")], 3)
    return float(np.ptp([third.mean() for third in thirds if len(third)]))


def _limits(problem: Problem, values: Mapping[str, Array]) -> Iterator[_Limit]:
    ordered = [
        quantity
        for quantity in problem.data.values()
        if quantity.unit.dimension in (_LENGTH, TEMPERATURE) and not quantity.words
    ]
    for one, other in itertools.permutations(ordered, 2):
        kinds = {(side.unit.dimension, side.unit.difference) for side in (one, other)}
        limit = _Limit(one.name, ">", other.name)
        if len(kinds) == 1 and limit.holds(values).all():
            yield limit
    # What a choice asks about is meant to come out either way.
    asked_about = {name for choice in problem.choices for name in problem.needs[choice]}
    for name, step in problem.numbers.items():
        low, high = float(values[name].min()), float(values[name].max())
        smallest, largest = sorted((abs(low), abs(high)))
        if not (low * high > 0 and smallest > _NEGLIGIBLE * step.unit.scale and largest < math.inf):
            continue
        inner, outer = (smallest / _FACTOR, largest * _FACTOR)
        inner, outer = (inner, outer) if name in problem.boxes else (0.0, math.inf)
        if step.unit.dimension == PURE and not step.unit.angles and name not in asked_about:
            inner = max(inner, 1.0) if low > 1 else inner
            outer = min(outer, 1.0) if 0 < high < 1 else outer
        lower, upper = (inner, outer) if low > 0 else (-outer, -inner)
        for sign, bound, rounding in ((">", lower, ROUND_FLOOR), ("<", upper, ROUND_CEILING)):
            if math.isfinite(bound):
                rounded = float(significant(denoised(step.unit.from_si(bound)), 2, rounding))
                yield _Limit(name, sign, step.unit.to_si(rounded))


def _rewritten(
    data: Any, fixed: Mapping[str, FixedValue], ways: Mapping[str, Mapping[str, str]]
) -> dict[str, Any]:
    """Each of these givens with its new way to get a value, and its unit, label and symbol."""
    written = {}
    for name, way in ways.items():
        fields = data["given"][name] if isinstance(data["given"][name], dict) else {}
        unit = fixed[name].quantity.unit_text
        names = {key: value for key, value in fields.items() if key in ("symbol", "label")}
        written[name] = {**way, **({"unit": unit} if unit else {}), **names}
    return written


def _requiring(data: dict[str, Any], conditions: list[str]) -> dict[str, Any]:
    if earlier := data.get("require"):
        listed = earlier if isinstance(earlier, list) else [earlier]
        return data | {"require": [*listed, *conditions]}
    fields = [(key, value) for key, value in data.items() if key != "require"]
    fields.insert([key for key, _ in fields].index("given") + 1, ("require", conditions))
    return dict(fields)


def _examples(problem: Problem, data: Any, varied: Mapping[str, FixedValue]) -> dict[str, Any]:
    """Those that it has keep their numbers too."""
    stated = {name: _plain(given.value) for name, given in varied.items()}
    examples = {}
    for name, example in (data.get("examples") or {}).items():
        own = example.get("given") or {}
        examples[name] = example | {
            "given": own | {k: v for k, v in stated.items() if k not in own}
        }
    givens = [example["given"] for example in examples.values()]
    if any(all(given[name] == text for name, text in stated.items()) for given in givens):
        return examples
    name = next(name for name in _example_names() if name not in examples)
    examples[name] = {"given": stated}
    # Where other givens are drawn, there is no one result to expect.
    if all(given.count == 1 for given in problem.givens if isinstance(given, Drawn)):
        results = one_variant(problem, "1", None, {})[0].values
        examples[name]["expect"] = {
            step: value if isinstance(value := results[step], str) else f"{value:.4g}"
            for step in problem.boxes
            if step in problem.valued
        }
    return examples


def _example_names() -> Iterator[str]:
    yield "original"
    yield from (f"original-{count}" for count in itertools.count(2))


def _plain(value: float) -> str:
    return f"{denoised(value) + 0.0:.12g}"
