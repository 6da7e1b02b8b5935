"""Solving each kind of step, and objecting to the variants that it cannot be asked in."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import assert_never

from pauta.generator.batch import Batch
from pauta.generator.kinds import choice, expression, formula, number, pick, tick
from pauta.generator.sampling.objections import Objection
from pauta.generator.variants import Result
from pauta.notation.numbers import Mask
from pauta.templates.kinds import (
    ChoiceStep,
    ExpressionStep,
    HandStep,
    NumberStep,
    PickStep,
    RubricStep,
    Step,
    TickStep,
)
from pauta.templates.problem import Problem


@dataclass(frozen=True)
class Solver:
    results: Callable[[Batch], list[Result]]
    objections: Callable[[Batch], Iterable[Objection]]
    # For an answer that moves in jumps, the variants where honest rounding could make it jump.
    near_a_jump: Callable[[Batch], Mask] | None = None


def solver_of(problem: Problem, step: Step) -> Solver:
    match step:
        case NumberStep():
            return Solver(
                partial(number.results, step=step),
                partial(formula.objections, step=step),
                partial(number.near_an_edge if step.grid else number.spans_a_jump, step=step)
                if step.grid or number.may_jump(problem, step)
                else None,
            )
        case ExpressionStep():
            return Solver(
                partial(expression.results, step=step), partial(formula.objections, step=step)
            )
        case PickStep():
            return Solver(
                partial(choice.results, step=step),
                partial(pick.objections, step=step),
                partial(pick.near_another_row, step=step),
            )
        case ChoiceStep():
            return Solver(partial(choice.results, step=step), partial(choice.objections, step=step))
        case TickStep():
            return Solver(partial(tick.results, step=step), partial(tick.objections, step=step))
        case RubricStep() | HandStep():
            return Solver(lambda batch: [Result("")] * batch.size, lambda _: ())
        case _:
            assert_never(step)
