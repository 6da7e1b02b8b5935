"""Telling a temperature from a change of temperature, which differ by 273.15 in °C.

A formula is followed through with an arbitrary size for each name, to see how its value would move
if the zero of the scale did: a temperature moves with the zero, and a change stays. Where that
does not settle it, as for a value in kelvin or for `T * (r - 1)`, names do, and it is not sure.
"""

import itertools
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.scale_traces import (
    Trace,
    arbitrary_size,
    function_of,
    negated,
    product_of,
    raised,
    sum_of,
)
from pauta.notation.formulas.syntax import (
    COMPARISONS,
    Apply,
    Name,
    Node,
    Number,
    apply,
    rewritten,
    unbracketed,
    walk,
)
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import TEMPERATURE, Unit

_CHANGE_NAME = re.compile(
    r"rise|drop|dif|change|delta|increase|decrease|swing|excess|superheat|subcool|lmtd|dtml"
    r"|aumento|ca[ií]da|salto|cambio|incremento|descenso|variaci|^d_?t(?![a-z])",
    re.IGNORECASE,
)
_TEMPERATURE_NAME = re.compile(r"T(?![a-z]{4})|t(?![a-z])|[Tt]emp|.*_temp")
# A gas constant or an entropy has the unit of a heat capacity, but goes with a temperature.
_GAS_CONSTANT_NAME = re.compile(r"(delta_?|d|Δ)?[RSs](?![a-z]{2})|R(gas|air)|k_?B")
_FROM_ABSOLUTE_ZERO = ("J/K", "J/(kg*K)", "J/(mol*K)")
# In kelvin. Few changes are larger than the first, and few temperatures lower than the second.
_WARM, _COLD = 200, 150
# A number of kelvins up to this, written in a formula, is a change.
_SMALL = 50
_MOST_IN_DOUBT = 6


@dataclass(frozen=True)
class Sense:
    """What a value in degrees is."""

    is_change: bool
    is_sure: bool = True


def named_as_change(name: str) -> bool:
    return bool(_CHANGE_NAME.search(name.rpartition(".")[2]))


def named_as_temperature(name: str) -> bool:
    return bool(_TEMPERATURE_NAME.match(name.rpartition(".")[2])) and not named_as_change(name)


@dataclass
class Temperatures:
    """What is known of a problem's names. It takes any tree, even one that will not load."""

    units: dict[str, Unit] = field(default_factory=dict)
    senses: dict[str, Sense] = field(default_factory=dict)
    # Shows what stands behind the calls of an author's functions and tables.
    opened: Callable[[Node], Node] = lambda tree: tree
    _traces: dict[str, Trace] = field(default_factory=dict)

    def declare(self, name: str, unit: Unit, values: Sequence[float] = ()) -> None:
        """A name with no formula. Its `values` are in its unit."""
        self.units[name] = unit
        if unit.dimension == TEMPERATURE:
            self.senses[name] = _declared_sense(name, unit, values)
        else:
            self._traces[name] = _coefficient(name, unit, arbitrary_size(name))

    def define(self, name: str, unit: Unit, tree: Node) -> Sense | None:
        """A name with a formula. In degrees, its name settles what the formula does not."""
        self.declare(name, unit)
        if unit.dimension != TEMPERATURE:
            trace = self._trace(self.opened(tree), {})
            if _degrees_in(unit) < 0 or not trace.power:
                trace = _coefficient(name, unit, trace.size)
            self._traces[name] = trace
            return None
        sense = self.sense(tree)
        if not sense.is_sure and (named_as_change(name) or named_as_temperature(name)):
            sense = Sense(named_as_change(name), named_as_change(name) == sense.is_change)
        if unit.is_absolute_scale:
            self.senses[name] = sense
        elif unit.offset:
            self.senses[name] = Sense(sense.is_change)
        return sense

    def sense(self, tree: Node) -> Sense:
        """Of a formula in degrees. Each value in kelvin that may be either is tried as both."""
        tree = self.opened(tree)
        leaves = {part: sense for part in walk(tree) if (sense := self._leaf_sense(part))}
        doubtful = [leaf for leaf, sense in leaves.items() if not sense.is_sure][:_MOST_IN_DOUBT]
        ways = itertools.product(
            *((leaves[leaf].is_change, not leaves[leaf].is_change) for leaf in doubtful)
        )
        trials = [dict(zip(doubtful, way, strict=True)) for way in ways]
        sound = [trial for trial in trials if self._is_sound(tree, trial)] or trials[:1]
        first, *others = (_sense_of(self._trace(tree, trial)) for trial in sound)
        is_unfounded = not leaves and not self.is_per_degree(tree)
        if first.is_change and (is_unfounded or any(map(_puts_on_kelvins, walk(tree)))):
            return Sense(is_change=True, is_sure=False)
        return Sense(first.is_change, first.is_sure and all(other == first for other in others))

    def adds_temperatures(self, tree: Node) -> bool:
        senses = filter(None, map(self._leaf_sense, walk(tree := self.opened(tree))))
        return all(sense.is_sure for sense in senses) and self._miscounts(tree, {})

    def is_per_degree(self, tree: Node) -> bool:
        """A coefficient per °C or °F can only go with a change."""
        return any(
            len(unit.factors) > 1 or power != 1
            for unit in filter(None, map(self._unit, walk(tree)))
            for name, power in unit.factors
            if name.endswith(("degC", "degF"))
        )

    def in_degrees(self, tree: Node) -> bool:
        tree = self.opened(tree)
        return self._degrees(tree) == 1 and any(map(self._leaf_sense, walk(tree)))

    def as_meant(self, tree: Node) -> Node:
        """`5 [degC]` is a change when set against one, and `T / [degC]` is T's number in °C."""
        numbers = [part for part in walk(tree) if isinstance(part, Number)]
        if not any(number.unit.dimension == TEMPERATURE for number in numbers):
            return tree
        shifts_by_hand = any(
            round(number.value) in (273, 460) for number in numbers if number.value < 500
        )

        def meant(node: Node) -> Node:
            if not isinstance(node, Apply):
                return node
            first, last = node.arguments[0], node.arguments[-1]
            if node.operator == "/" and (zero := _zero_of(last)) and not shifts_by_hand:
                is_one = isinstance(unbracketed(first), Name) and self.in_degrees(first)
                if is_one and not self.sense(first).is_change:
                    return apply("/", apply("()", apply("-", first, zero)), last)
                if isinstance(first, Apply) and first.operator == "*":  # 0.2 * T / [degC]
                    factor, plain = first.arguments[0], apply("/", first.arguments[1], last)
                    if not self._degrees(factor) and (number := meant(plain)) != plain:
                        return apply("*", factor, number)
            sides = alike_sides(node)
            others = [side for side in sides if not _is_on_a_scale(side) and not suits_any(side)]
            if others and all(self._is_surely_change(side) for side in others):
                return Apply(node.operator, tuple(map(_as_change, node.arguments)))
            return node

        return rewritten(tree, meant)

    def _is_surely_change(self, tree: Node) -> bool:
        return self._degrees(self.opened(tree)) == 1 and self.sense(tree) == Sense(is_change=True)

    def _unit(self, node: Node) -> Unit | None:
        if isinstance(node, Name):
            return self.units.get(node.name)
        return node.unit if isinstance(node, Number) else None

    def _leaf_sense(self, node: Node) -> Sense | None:
        if isinstance(node, Number) and node.unit.dimension == TEMPERATURE:
            is_small = node.unit.is_absolute_scale and node.unit.to_si(node.value) <= _SMALL
            return (
                Sense(is_change=True) if is_small else _declared_sense("", node.unit, [node.value])
            )
        return self.senses.get(node.name) if isinstance(node, Name) else None

    def _degrees(self, node: Node) -> float:
        """The power of temperature in its dimension."""
        if not isinstance(node, Apply):
            return _degrees_in(unit) if (unit := self._unit(node)) else 0
        powers = [self._degrees(part) for part in alike_sides(node) or node.arguments]
        match node.operator:
            case "*" | "/":
                return powers[0] + (powers[-1] if node.operator == "*" else -powers[-1])
            case "^":
                return powers[0] and powers[0] * self._trace(node.arguments[-1], {}).size
            case "+" | "-" | "neg" | "()" | "if":
                return max(powers, key=abs)
        function = FUNCTIONS.get(node.operator)
        return max(powers, key=abs, default=0) * function.power if function else 0

    def _is_sound(self, tree: Node, changes: Mapping[Node, bool]) -> bool:
        """Not if it sets a temperature against a change."""
        for node in walk(tree):
            sides = filter(self.in_degrees, alike_sides(node) if isinstance(node, Apply) else ())
            if len({bool(self._trace(side, changes).power) for side in sides}) > 1:
                return False
        return not self._miscounts(tree, changes)

    def _miscounts(self, tree: Node, changes: Mapping[Node, bool]) -> bool:
        """Whether it comes to a sum of two temperatures, or to a change less a temperature."""
        node = unbracketed(tree)
        if not isinstance(node, Apply):
            return False
        if node.operator not in ("+", "-"):
            return any(self._miscounts(side, changes) for side in alike_sides(node))
        level = self._trace(node, changes).level
        return level.is_integer() and level not in (0, 1)

    def _trace(self, node: Node, changes: Mapping[Node, bool]) -> Trace:
        if not isinstance(node, Apply):
            size = (
                node.unit.to_si(node.value)
                if isinstance(node, Number)
                else arbitrary_size(str(node))
            )
            if sense := self._leaf_sense(node):
                return Trace(size) if changes.get(node, sense.is_change) else Trace(size, 1.0, 1)
            if isinstance(node, Number):
                return _coefficient("", node.unit, size)
            return (
                self._traces.get(node.name, Trace(size)) if isinstance(node, Name) else Trace(size)
            )
        sides = [side for side in alike_sides(node) if not suits_any(side)]
        traces = [self._trace(part, changes) for part in sides or node.arguments]
        if sides:
            return function_of(node, traces)
        match node.operator, traces:
            case "()", [inner]:
                return inner
            case "neg", [inner]:
                return negated(inner)
            case "+" | "-", [first, last]:
                return sum_of(first, last, subtracts=node.operator == "-")
            case "*", [first, last]:
                return product_of(first, last)
            case "/", [first, last]:
                return product_of(first, raised(last, -1))
            case "^", [first, last]:
                return raised(first, last.size)
            case "ln", _ if isinstance(ratio := unbracketed(node.arguments[0]), Apply):
                # ln(T_2 / T_1) is about (T_2 - T_1) / T_1, so a change over it is a temperature.
                if (
                    ratio.operator == "/"
                    and not traces[0].power
                    and self._trace(ratio.arguments[0], changes).power == 1
                ):
                    return Trace(arbitrary_size(repr(node)), math.nan, -1)
        return Trace(arbitrary_size(repr(node)))


def alike_sides(node: Apply) -> Sequence[Node]:
    """The values that it compares, chooses among, or takes in one dimension."""
    if node.operator == "if":
        return node.arguments[1:]
    function = FUNCTIONS.get(node.operator)
    is_alike = node.operator in COMPARISONS or (function and function.takes == "alike")
    return node.arguments if is_alike else ()


def suits_any(node: Node) -> bool:
    """A bare 0 or infinity."""
    node = unbracketed(node)
    return isinstance(node, Number) and not node.unit.factors and node.value in (0, math.inf)


def _puts_on_kelvins(node: Node) -> bool:
    """As a fit does, in `(...) * [K]`."""
    if not isinstance(node, Apply) or node.operator != "*":
        return False
    units = (part.unit for part in node.arguments if isinstance(part, Number) and not part.text)
    return any(unit.plain() in ("K", "degR", "°R") for unit in units)


def _is_on_a_scale(node: Node) -> bool:
    return isinstance(node := unbracketed(node), Number) and bool(node.unit.offset)


def _as_change(node: Node) -> Node:
    inner = unbracketed(node)
    if isinstance(inner, Number) and inner.unit.offset:
        return replace(inner, unit=inner.unit.as_difference())
    return node


def _zero_of(node: Node) -> Number | None:
    """0 °C, for the unit `[degC]` alone."""
    if isinstance(node, Number) and not node.text and len(node.unit.factors) == 1:
        name, power = node.unit.factors[0]
        if power == 1 and name in ("degC", "degF"):
            return Number(0.0, "0", parse_unit(name))
    return None


def _degrees_in(unit: Unit) -> float:
    return float(dict(unit.dimension.powers).get("temperature", Fraction(0)))


def _declared_sense(name: str, unit: Unit, values: Sequence[float]) -> Sense:
    if not unit.is_absolute_scale:
        return Sense(is_change=not unit.offset)
    kelvins = [unit.to_si(value) for value in values]
    is_warm, is_cold = min(kelvins, default=0) >= _WARM, max(kelvins, default=_COLD) < _COLD
    if named_as_temperature(name):
        return Sense(is_change=False, is_sure=is_warm)
    if named_as_change(name):
        return Sense(is_change=True, is_sure=is_cold)
    return Sense(is_change=not is_warm, is_sure=False)


def _coefficient(name: str, unit: Unit, size: float) -> Trace:
    """Most go with changes, like a conductivity. Those of radiation and gases do not."""
    degrees = _degrees_in(unit)
    is_radiant = abs(degrees) == 4 or (
        degrees == 1 and unit.dimension == parse_unit("m*K").dimension
    )
    is_of_a_gas = (
        degrees == -1
        and _GAS_CONSTANT_NAME.match(name.rpartition(".")[2])
        and any(unit.dimension == parse_unit(text).dimension for text in _FROM_ABSOLUTE_ZERO)
    )
    return Trace(size, math.nan, degrees) if is_radiant or is_of_a_gas else Trace(size)


def _sense_of(trace: Trace) -> Sense:
    if not trace.power:
        return Sense(is_change=True)
    if math.isclose(trace.level, 1):
        return Sense(is_change=False)
    is_plain = math.isclose(trace.power, 1, rel_tol=0.01) and not trace.is_difference
    return Sense(trace.is_difference, is_sure=is_plain)
