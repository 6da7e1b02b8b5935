"""Choosing the units and figures to print, so that the printed numbers give the printed result."""

import functools
import itertools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.documents.key.working.expanding import Leaf
from pauta.documents.key.working.unit_systems import names_of, systems_for
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.syntax import Node, Number, rewritten
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, Array, denoised, significant
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import ONE, PURE, TEMPERATURE, Dimension, Unit
from pauta.notation.units.usual import si_unit

_MOST_PLANS = 600
_SHORT_DATUM = 7
_SHORT_LENGTHS = {"µm", "mm", "cm", "in"}
_LENGTHS = _SHORT_LENGTHS | {"m", "km", "ft", "L", "gal"}
_FORCES = {"N", "kN", "MN", "lbf", "kip", "kgf", "tf", "MPa"}
_TIMES = {"min": {"min", "rpm", "gpm", "cfm"}, "h": {"h", "mph"}, "day": {"day"}, "year": {"year"}}
_POWER = re.compile("([mkMG]?)(W|VA|var)")
# A unit for each leaf, then one for the result.
_Plan = tuple[Unit, ...]


@dataclass(frozen=True)
class PrintedValues:
    """What to print for each leaf, and for the result as a calculator would show it."""

    numbers: Mapping[str, tuple[float, Unit, int]]
    result: tuple[float, Unit, int]


def printed_values(
    tree: Node, leaves: Mapping[str, Leaf], result: float, unit: Unit, least: int = RESULT_FIGURES
) -> PrintedValues | None:
    """`result` is in SI, and will be printed in `unit`. None if no choice of units gives it."""
    formula = _calculator(tree)
    shape = tuple((leaf.unit, leaf.keeps_its_unit) for leaf in leaves.values())
    is_expression = any(leaf.shown for leaf in leaves.values())
    plans, scales, offsets = _plans(shape, unit, is_expression)
    si = np.array([*(leaf.value for leaf in leaves.values()), result])
    shown = (si - offsets) / scales
    keys = {
        name: np.full(len(plans), leaf.value)
        if leaf.under_sine and leaf.unit.angles
        else shown[:, at]
        for at, (name, leaf) in enumerate(leaves.items())
    }
    works = _agree(formula(keys), shown[:, -1])
    if not works.any():
        return None
    return _with_enough_figures(formula, leaves, plans[int(works.argmax())], result, unit, least)


def _agree(worked: Array, wanted: Array) -> NDArray[np.bool_]:
    with np.errstate(invalid="ignore"):
        is_near = np.isfinite(wanted) & (np.abs(worked - wanted) <= 1e-7 * np.abs(wanted))
    return np.asarray(is_near | (worked == wanted))


@functools.lru_cache(maxsize=4096)
def _calculator(tree: Node) -> Formula:
    """The formula on bare numbers, as a calculator sees it: a unit alone is not keyed in."""

    def bare(node: Node) -> Node:
        return Number(1.0, "1") if isinstance(node, Number) and not node.text else node

    return compile_formula(rewritten(tree, bare), {})


@functools.lru_cache(maxsize=1024)
def _plans(
    shape: tuple[tuple[Unit, bool], ...], result: Unit, result_stays: bool
) -> tuple[list[_Plan], Array, Array]:
    """Ways to choose units, the most natural first. Plain SI is the last."""
    declared = (*(unit for unit, _ in shape), result)
    fixed = (*(stays for _, stays in shape), result_stays)
    systems = systems_for(declared)
    images = [{unit: system.converted(unit) for unit in declared} for system in systems]
    dimensions = list(dict.fromkeys(unit.dimension for unit, _ in shape))
    # The values of one dimension stay, or all take one of their own units, or the system's.
    choices = [[None, *_rivals(dimension, declared)] for dimension in dimensions]
    costs: dict[_Plan, float] = {}
    for image in images:
        options = [
            [*choice, image]
            if any(
                _in_place_of(own, image[own]) != own
                for own in declared
                if own.dimension == dimension
            )
            else choice
            for dimension, choice in zip(dimensions, choices, strict=True)
        ]
        results = [None, *_rivals(result.dimension, declared), image]
        every = itertools.islice(itertools.product(*options, results), _MOST_PLANS)
        for *choice, last in (*every, [image] * (len(dimensions) + 1)):
            chosen = dict(zip(dimensions, choice, strict=True))
            wanted = [*(chosen[own.dimension] for own, _ in shape), last]
            plan = tuple(
                own if stays else _in_place_of(own, new[own] if isinstance(new, dict) else new)
                for own, stays, new in zip(declared, fixed, wanted, strict=True)
            )
            if plan not in costs:
                costs[plan] = _awkwardness(plan, declared, images)
    in_si = tuple(
        own if stays else _in_place_of(own, si_unit(own.dimension))
        for own, stays in zip(declared, fixed, strict=True)
    )
    ordered = [*sorted(costs, key=costs.__getitem__), in_si]
    scales = np.array([[unit.scale for unit in plan] for plan in ordered])
    return ordered, scales, np.array([[unit.offset for unit in plan] for plan in ordered])


@functools.lru_cache(maxsize=256)
def _rivals(dimension: Dimension, declared: _Plan) -> list[Unit]:
    """A time may also take the unit of a rate: minutes beside rpm, and days beside h/day."""
    units = [unit for unit in declared if unit.dimension == dimension]
    if dimension == parse_unit("s").dimension:
        units += [parse_unit(time) for time, names in _TIMES.items() if names & names_of(declared)]
    units = list(dict.fromkeys(units))
    return units if len(units) > 1 and dimension != PURE else []


def _awkwardness(plan: _Plan, declared: _Plan, images: list[dict[Unit, Unit]]) -> float:
    """Each conversion counts, and more so if it leaves the line in no one system of units."""
    pairs = list(zip(plan, declared, strict=True))
    converted = [(new, own) for new, own in pairs if new != own]
    cost = len(converted) + 0.5 * (plan[-1] != declared[-1])
    if all(new in _rivals(new.dimension, declared) for new, _ in converted):
        # kN × mm gives N·m to anyone, but cP × m/s / mm gives Pa only by luck.
        unforced = [unit for unit in plan[:-1] if not names_of([unit]) & _FORCES]
        return cost + 4 * (len(names_of(unforced) & _LENGTHS) > 1)
    is_coherent = any(
        all(math.isclose(new.scale, image[own].scale) for new, own in pairs) for image in images
    )
    cost += 3 * (len(names_of(plan) & _LENGTHS) > 1) + 1.25 * (not is_coherent)
    cost += 0.1 * bool(names_of(new for new, _ in converted) & _SHORT_LENGTHS)
    return cost + 3 * sum(_is_odd(new, own) for new, own in converted if new not in declared)


def _is_odd(new: Unit, own: Unit) -> bool:
    """Nobody converts to mm/s, MPa√mm or K/kW, from GPa to kPa, or writes 6 h/day as 0.25."""
    names = names_of([new])
    has_root = any(power.denominator > 1 for _, power in new.factors)
    if names & _SHORT_LENGTHS and (has_root or names - _SHORT_LENGTHS - _FORCES):
        return True
    is_per_kilo = any(name in ("kW", "kJ", "kN") and power < 0 for name, power in new.factors)
    is_far = names == {"kPa"} and own.scale >= 1e9
    return is_per_kilo or is_far or (not names and len(own.factors) > 1)


def _in_place_of(own: Unit, other: Unit | None) -> Unit:
    if other is None:
        return own
    # Turns and radians are both pure numbers, but 750 rpm is not 12.5 rad/s.
    if own.dimension != PURE and ((own.turns and other.angles) or (own.angles and other.turns)):
        return own
    # Nor is 27 kVA 27 000 W: it takes the other's prefix, and stays its own kind of power.
    if (kind := _POWER.fullmatch(own.plain())) and (size := _POWER.fullmatch(other.plain())):
        return parse_unit(size[1] + kind[2])
    if own.dimension == TEMPERATURE and not own.offset and not own.is_absolute_scale:
        other = other.as_difference()
    elif own.is_absolute_scale and other.offset:
        return own  # It may be a change.
    elif other.difference:
        other = parse_unit("K" if other.scale == 1 else "degR")
    is_same = math.isclose(own.scale, other.scale) and own.offset == other.offset
    lengths = [names_of([unit]) & _LENGTHS for unit in (own, other)]
    # Among millimetres, kN/m is written N/mm.
    if is_same and (lengths[0] == lengths[1] or not all(lengths)):
        return own
    return parse_unit("rad") if own.angles and other == ONE else other


def time_factor(own: Unit, shown: Unit) -> float | None:
    """60 from hours to minutes. It is written beside the hours, which stay as they were given."""
    if own.dimension != parse_unit("s").dimension or not 1 <= shown.scale < own.scale:
        return None
    return denoised(own.scale / shown.scale)


def _with_enough_figures(
    formula: Formula, leaves: Mapping[str, Leaf], plan: _Plan, result: float, unit: Unit, least: int
) -> PrintedValues:
    shown_unit = plan[-1]
    printed = significant(unit.from_si(result), least)
    shown = shown_unit.from_si(result)

    def converts(figures: int) -> bool:
        back = unit.from_si(shown_unit.to_si(float(significant(shown, figures))))
        return significant(back, least) == printed

    result_figures = next(filter(converts, range(least, EXACT_FIGURES)), EXACT_FIGURES)
    for figures in range(RESULT_FIGURES, EXACT_FIGURES + 1):
        numbers, keys = {}, {}
        for (name, leaf), leaf_unit in zip(leaves.items(), plan, strict=False):
            factor = time_factor(leaf.unit, leaf_unit)
            value = (leaf.unit if factor else leaf_unit).from_si(leaf.value)
            most = _SHORT_DATUM if leaf.exact or figures > RESULT_FIGURES else RESULT_FIGURES
            is_short = float(significant(value, most)) == denoised(value)
            numbers[name] = (
                value * (factor or 1),
                leaf_unit,
                EXACT_FIGURES if is_short else figures,
            )
            key = float(significant(value, numbers[name][2])) * (factor or 1)
            keys[name] = np.array(
                leaf_unit.to_si(key) if leaf.under_sine and leaf_unit.angles else key
            )
        if significant(float(formula(keys)), result_figures) == significant(shown, result_figures):
            break
    return PrintedValues(numbers, (shown, shown_unit, result_figures))
