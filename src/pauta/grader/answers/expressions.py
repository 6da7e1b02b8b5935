"""An expression in a box, worked out at samples of its unknowns."""

import functools
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import StudentExpression
from pauta.notation import NotationError
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.dimensions import Scope
from pauta.notation.formulas.syntax import Apply, Name, Node, Number, names_in, walk
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.numbers import Array
from pauta.notation.typed.answers import Unreadable
from pauta.notation.typed.expressions import TypedExpression, read_expression
from pauta.notation.typed.numbers import Rounded, exactly, rounded
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

# No physical quantity is this large, but 9^9^9 is.
_ABSURD = 1e100
# A formula with a name for each number that may be rounded, and what each stands for.
_Rounding = tuple[Formula, dict[str, Rounded]]


@dataclass(frozen=True, slots=True)
class ExpressionReading:
    expression: StudentExpression
    # At each sample, in the step's unit, with the play that its rounded coefficients give it.
    sampled: tuple[Rounded, ...]


@dataclass(frozen=True, slots=True)
class WrittenExpression:
    readings: tuple[ExpressionReading, ...]
    # As if no unit had been written.
    bare: tuple[ExpressionReading, ...]
    has_unit: bool
    # The number as typed, if that is all that it is.
    number: float | None

    def as_written(self) -> tuple[ExpressionReading, ...]:
        """With and without its unit, each reading once."""
        return tuple({each.sampled: each for each in self.readings + self.bare}.values())

    @property
    def mean(self) -> float:
        return sum(each.value for each in self.readings[0].sampled) / SAMPLES


def read_written_expression(
    batch: Batch,
    row: int,
    step: FormulaStep,
    text: str,
    figures: int = 2,
    rounds_fractions: bool = False,
) -> WrittenExpression | Unreadable:
    problem = batch.problem
    typed = _parsed(problem, step, text)
    if isinstance(typed, Unreadable):
        return typed

    def readings(expressions: Iterable[TypedExpression]) -> tuple[ExpressionReading, ...]:
        every = (
            reading
            for one in expressions
            for reading in _readings(
                batch, row, step, one, _with_coefficients(one.tree, figures, rounds_fractions)
            )
        )
        return tuple({each.sampled: each for each in every}.values())

    found = readings(typed)
    if not found:
        return Unreadable(text.strip())
    has_unit = any(each.unit for each in typed)
    bare = readings(replace(each, unit=None) for each in typed) if has_unit else found
    number = typed[0].tree.value if isinstance(typed[0].tree, Number) else None
    # An answer in symbols alone needs no unit.
    is_symbolic = any(_is_homogeneous(problem, step, each.tree) for each in typed)
    return WrittenExpression(found, bare, has_unit or is_symbolic, number)


@functools.lru_cache(maxsize=4096)
def _parsed(problem: Problem, step: FormulaStep, text: str) -> list[TypedExpression] | Unreadable:
    names = [*problem.unknowns, *(name for name, each in problem.data.items() if not each.words)]
    return read_expression(text, names, step.unit)


def _readings(
    batch: Batch, row: int, step: FormulaStep, typed: TypedExpression, rounding: _Rounding
) -> Iterator[ExpressionReading]:
    problem = batch.problem
    formula, coefficients = rounding
    givens = {name: batch.values[name][row] for name in formula.names if name in problem.data}
    samples = batch.samples(row)
    # The names are numbers in their declared units; or quantities, if the dimensions agree.
    for as_quantities in (False, True)[: 1 + _is_homogeneous(problem, step, typed.tree)]:

        def expression(
            unknowns: Mapping[str, Array],
            numbers: Mapping[str, Array] | None = None,
            as_quantities: bool = as_quantities,
        ) -> Array:
            values = {**givens, **unknowns}
            if not as_quantities:
                values = {
                    name: problem.quantities[name].unit.from_si(each)
                    for name, each in values.items()
                }
            written = {name: np.array(each.value) for name, each in coefficients.items()}
            result = formula({**values, **written, **(numbers or {})})
            return result if as_quantities else (typed.unit or step.unit).to_si(result)

        with np.errstate(all="ignore"):
            centre = step.unit.from_si(np.broadcast_to(expression(samples), SAMPLES))
            low, high = centre.copy(), centre.copy()
            for name, each in coefficients.items():
                ends = expression(samples, {name: np.array([[each.low], [each.high]])})
                moves = np.nan_to_num(step.unit.from_si(ends) - centre)
                low, high = low + moves.min(axis=0, initial=0), high + moves.max(axis=0, initial=0)
        if (np.abs(centre) < _ABSURD).sum() > SAMPLES / 2:
            yield ExpressionReading(
                expression, tuple(map(Rounded, centre.tolist(), low.tolist(), high.tolist()))
            )


def _is_homogeneous(problem: Problem, step: FormulaStep, tree: Node) -> bool:
    try:
        dimension = Scope(problem.kinds, {}).measure(tree).dimension
    except NotationError:
        return False
    return dimension == step.unit.dimension and bool(names_in(tree))


@functools.lru_cache(maxsize=4096)
def _with_coefficients(tree: Node, figures: int, rounds_fractions: bool) -> _Rounding:
    texts = [node.text for node in walk(tree) if isinstance(node, Number) and node.text != "pi"]
    has_decimals = any("." in text for text in texts)
    # The whole numbers of 10x/48 were derived, and not rounded.
    is_fraction = (
        not rounds_fractions
        and not has_decimals
        and any(
            isinstance(node, Apply) and node.operator == "/" and _has_small_whole(node.arguments[1])
            for node in walk(tree)
        )
    )
    coefficients: dict[str, Rounded] = {}

    def named(node: Node, in_exponent: bool) -> Node:
        if isinstance(node, Apply):
            is_power = node.operator == "^"
            parts = (
                named(each, in_exponent or (is_power and at == 1))
                for at, each in enumerate(node.arguments)
            )
            return Apply(node.operator, tuple(parts))
        if not isinstance(node, Number) or node.text == "pi" or math.isinf(node.value):
            return node
        digits, _, power = node.text.partition("e")
        is_one_figure = len(digits.replace(".", "").lstrip("0")) <= 1
        # These are exact: the 0.5 of a root, the 3 and the 2 of 3P/(2A), the 10^6 of 1.74/h*10^6.
        if (
            (in_exponent and (is_one_figure or "." not in digits))
            or (len(node.text) == 1 and len(texts) > 1)
            or (digits == "1" and has_decimals)
            or (is_fraction and node.text.isdecimal())
        ):
            return node
        name = f"#{len(coefficients)}"
        coefficients[name] = rounded(digits, int(power or 0), figures) or exactly(math.inf)
        return Name(name)

    return compile_formula(named(tree, False), {}), coefficients


def _has_small_whole(node: Node) -> bool:
    """As a factor. One as large as the 280000 of F/280000 comes from the data."""
    if isinstance(node, Apply):
        return node.operator in ("*", "neg") and any(map(_has_small_whole, node.arguments))
    return isinstance(node, Number) and node.text.isdecimal() and node.value < 1000
