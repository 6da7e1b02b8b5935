"""Choosing the units and figures to print, so that the printed numbers give the printed result."""

import functools
import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.documents.key.expanding import Leaf
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.syntax import Node, Number, rewritten
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, Array, denoised, significant
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import ONE, PURE, Dimension, Unit
from pauta.notation.units.usual import si_unit, usual_spellings

_MOST_PLANS = 4000
_SHORT_DATUM = 7
_US_UNITS = frozenset(("in", "ft", "lbf", "kip", "psi", "kpsi", "ksi", "Mpsi"))
# A unit for each leaf, then one for the result.
_Plan = tuple[Unit, ...]


@dataclass(frozen=True)
class Keyed:
    """What to print for each leaf, and for the result as a calculator would show it."""

    numbers: Mapping[str, tuple[float, Unit, int]]
    result: tuple[float, Unit, int]


def keyed(
    tree: Node, leaves: Mapping[str, Leaf], result: float, unit: Unit, least: int = RESULT_FIGURES
) -> Keyed | None:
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
    """Ways to choose units, those that convert the fewest values first. Plain SI is the last."""
    declared = (*(unit for unit, _ in shape), result)
    fixed = [stays for _, stays in shape]
    dimensions = list(dict.fromkeys(unit.dimension for unit, _ in shape))
    options = [[None, *_alternatives(dimension, declared)] for dimension in dimensions]
    results = [result, *([] if result_stays else _alternatives(result.dimension, declared))]
    plans: dict[_Plan, float] = {}
    for *choice, last in itertools.islice(itertools.product(*options, results), _MOST_PLANS):
        chosen = dict(zip(dimensions, choice, strict=True))
        units = [
            own if stays else _in_place_of(own, chosen[own.dimension])
            for own, stays in zip(declared, fixed, strict=False)
        ]
        plan = (*units, _in_place_of(result, last))
        converted = sum(new != own for new, own in zip(plan, declared, strict=True))
        plans.setdefault(plan, converted + 1.5 * (plan[-1] != result))
    in_si = tuple(
        own if stays else _in_place_of(own, si_unit(own.dimension))
        for own, stays in zip(declared, [*fixed, result_stays], strict=True)
    )
    ordered = [*sorted(plans, key=plans.__getitem__), in_si]
    scales = np.array([[unit.scale for unit in plan] for plan in ordered])
    return ordered, scales, np.array([[unit.offset for unit in plan] for plan in ordered])


def _alternatives(dimension: Dimension, declared: tuple[Unit, ...]) -> list[Unit]:
    if dimension == PURE:
        return [ONE]

    def is_us(unit: Unit) -> bool:
        return any(name in _US_UNITS for name, _ in unit.factors)

    usual = [parse_unit(spelling) for spelling in usual_spellings(dimension)]
    usual = [unit for unit in usual if is_us(unit) == any(map(is_us, declared))]
    if any(name.endswith(("J", "Wh")) for unit in declared for name, _ in unit.factors):
        usual.sort(key=lambda unit: len(unit.factors))  # Heat is in kJ, not in kN·m.
    return list(
        dict.fromkeys([*(unit for unit in declared if unit.dimension == dimension), *usual])
    )


def _in_place_of(own: Unit, other: Unit | None) -> Unit:
    if other is None or (math.isclose(own.scale, other.scale) and own.offset == other.offset):
        return own
    if own.angles and other == ONE:
        return parse_unit("rad")
    return other.as_difference() if own.difference else other


def _with_enough_figures(
    formula: Formula, leaves: Mapping[str, Leaf], plan: _Plan, result: float, unit: Unit, least: int
) -> Keyed:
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
            value = leaf_unit.from_si(leaf.value)
            most = _SHORT_DATUM if leaf.exact or figures > RESULT_FIGURES else RESULT_FIGURES
            is_short = float(significant(value, most)) == denoised(value)
            numbers[name] = (value, leaf_unit, EXACT_FIGURES if is_short else figures)
            key = float(significant(value, numbers[name][2]))
            keys[name] = np.array(
                leaf_unit.to_si(key) if leaf.under_sine and leaf_unit.angles else key
            )
        if significant(float(formula(keys)), result_figures) == significant(shown, result_figures):
            break
    return Keyed(numbers, (shown, shown_unit, result_figures))
