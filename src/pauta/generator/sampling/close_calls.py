"""How nearly a condition went the other way, on a scale that suits what it compares."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from pauta.generator.batch import Batch
from pauta.language import Message
from pauta.notation.formulas.compiled import joined
from pauta.notation.formulas.grammar import KEYWORDS
from pauta.notation.formulas.syntax import Apply, Name, Node, Number, unbracketed, walk
from pauta.notation.numbers import Array
from pauta.templates.printer import temperatures_of

CLOSEST_CALL = 0.05
# Temperatures are close within so many kelvins, or this share of their value in °C.
_DEGREES, _SHARE_OF_CELSIUS = 1.5, 0.02
_ICE_POINT = 273.15
_VALUES = Message("the values that decide {step} are within 5 % of each other")
_TEMPERATURES = Message(
    "the temperatures that decide {step} are within 1.5 °C, or 2 %, of each other"
)
_TERMS = Message("the terms whose sign decides {step} cancel to within 5 %")


@dataclass
class Closeness:
    batch: Batch
    # Whether `a - b > 0` is as close as `a > b`. Otherwise only zero is close to zero.
    weighs_terms: bool
    # A description of each rule that was used.
    rules: dict[Message, None] = field(default_factory=dict)
    _cancelling: dict[Node, Array] = field(default_factory=dict)

    def margin(self, condition: Node) -> Array:
        """Positive where it holds, and under `CLOSEST_CALL` in size where that is a close call."""
        node = unbracketed(condition)
        assert isinstance(node, Apply)
        if node.operator in KEYWORDS:
            return joined(node.operator, *map(self.margin, node.arguments))
        plain = self._value(node)
        if node.operator in ("==", "!="):
            return plain
        sides = [side for side in map(unbracketed, node.arguments) if not _is_zero(side)]
        if len(sides) == 1 and self.weighs_terms:
            gap = self._from_zero(sides[0])
        elif len(sides) == 2 and any(map(self._is_temperature, sides)):
            first, last = map(self._value, sides)
            gap = self._in_degrees(first - last, np.maximum(first, last))
        else:
            self.rules[_VALUES] = None
            return plain
        is_tie = np.abs(plain) < 1e-6
        return np.where(is_tie | ~np.isfinite(gap), plain, np.sign(plain) * np.maximum(gap, 1e-6))

    def _value(self, node: Node) -> Array:
        return self.batch.problem.compiled(node)(self.batch.values)

    def _is_temperature(self, node: Node) -> bool:
        known = temperatures_of(self.batch.problem)
        return known.in_degrees(node) and not known.sense(node).is_change

    def _in_degrees(self, gap: Array, kelvins: Array) -> Array:
        self.rules[_TEMPERATURES] = None
        near = np.maximum(_DEGREES, _SHARE_OF_CELSIUS * np.abs(kelvins - _ICE_POINT))
        return np.abs(gap) / np.minimum(near / CLOSEST_CALL, kelvins)

    def _from_zero(self, node: Node) -> Array:
        if node not in self._cancelling:
            self._cancelling[node] = self._left_over(unbracketed(node))
        return self._cancelling[node]

    def _left_over(self, node: Node) -> Array:
        """The share of its terms that does not cancel, followed back through steps and factors."""
        step = self.batch.problem.numbers.get(node.name) if isinstance(node, Name) else None
        if step and not step.solves_for and not step.places:
            return self._from_zero(step.formula.tree)
        if not isinstance(node, Apply) or node.operator not in ("+", "-", "*", "/", "neg"):
            return np.array(1.0)
        if node.operator not in ("+", "-"):
            return np.fmin(self._from_zero(node.arguments[0]), self._from_zero(node.arguments[-1]))
        terms, total = list(_terms(node)), self._value(node)
        sizes = [np.abs(self._value(term)) for term in filter(self._is_temperature, terms)]
        if sizes:
            return self._in_degrees(total, sizes[0])
        self.rules[_TERMS] = None
        whole = sum(np.abs(self._value(term)) for term in terms)
        return np.asarray(2 * np.abs(total) / (whole + np.abs(total)))


def compares_with_zero(condition: Node) -> bool:
    return any(map(_is_zero, walk(condition)))


def _is_zero(node: Node) -> bool:
    return isinstance(node, Number) and node.value == 0 and not node.unit.offset


def _terms(node: Node) -> Iterator[Node]:
    if isinstance(node := unbracketed(node), Apply) and node.operator in ("+", "-"):
        for part in node.arguments:
            yield from _terms(part)
    else:
        yield node
