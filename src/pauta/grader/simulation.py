"""Simulated students, for the demonstration and for measuring how fair the marking is."""

import math
import random
from collections.abc import Callable, Mapping

import numpy as np

from pauta.generator.expressions import expression_text
from pauta.generator.variants import Sheet, Variant
from pauta.language import Language
from pauta.notation.formulas.compiled import Lazy, compile_formula
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import Name, Node, Number, apply, substituted
from pauta.notation.numbers import RESULT_FIGURES, Array, plain_number, significant
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.usual import usual_spellings
from pauta.templates.exam import Exam
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem
from pauta.templates.text import TextValues

HABITS = ("faultless", "rounding", "one slip", "blanks", "other units")
_EYE = 0.03


def worked(
    problem: Problem,
    variant: Variant,
    chance: random.Random | None = None,
    slips: Mapping[str, Callable[[float], float]] | None = None,
) -> TextValues:
    """Each step as a student works it, going on from their own values.

    With `chance`, they round each result to three figures and read charts within 3 %.
    """
    values: dict[str, Array | Lazy] = {
        name: problem.data[name].encoded([value]) for name, value in variant.given.items()
    }
    values |= problem.unknown_values()
    results: dict[str, float | str] = {}
    written: dict[str, Node] = {}
    for name in problem.steps:
        if choice := problem.choices.get(name):
            results[name] = choice.words[np.nan_to_num(choice.margins(values, 1), nan=-1).argmax()]
        elif not (step := problem.formula_steps.get(name)):
            continue
        elif step.unknowns:
            text = expression_text(
                problem,
                step,
                step.formula.tree,
                {**values, **problem.samples},
                written,
                3 if chance else 6,
            )
            results[name] = text = _slipped(text, slips[name]) if slips and name in slips else text
            written[name] = _in_si(problem, step, text)
            values[name] = compile_formula(written[name], {})
            continue
        else:
            value = step.unit.from_si(step.formula(values).item())
            if chance and step.reading:
                value *= 1 + chance.uniform(-1, 1) * min(_EYE, step.reading)
            if slips and name in slips:
                value = slips[name](value)
            results[name] = (
                float(significant(value, 3))
                if chance and not (step.is_tight or step.is_unrounded)
                else value
            )
        values[name] = problem.steps[name].encoded([results[name]])
    return results


def _slipped(text: str, slip: Callable[[float], float]) -> str:
    """A slip that gives the same for any value replaces the expression. Any other scales it."""
    return f"{slip(1):.3g}" if slip(1) == slip(2) else f"{slip(1):.6f}*({text})"


def _in_si(problem: Problem, step: FormulaStep, text: str) -> Node:
    """An expression in declared units, as a formula that later steps can go on from."""
    numbers: dict[str, Node] = {
        name: apply("/", Name(name), Number(1.0, "", each.unit))
        for name, each in problem.unknowns.items()
    }
    return apply("*", substituted(parse_formula(text), numbers), Number(1.0, "", step.unit))


def simulated_answers(exam: Exam, sheet: Sheet, habit: str) -> dict[tuple[int, str], str]:
    """What a student with one of the `HABITS` writes, by position and step."""
    chance = random.Random(sheet.student.id)
    slipped_at = chance.randrange(len(sheet.variants)) + 1 if habit == "one slip" else 0
    answers = {}
    for position, variant in enumerate(sheet.variants, start=1):
        problem = exam.problem_at(position, variant.problem)
        numbers = [name for name in problem.boxes if name in problem.formula_steps]
        slips = (
            {chance.choice(numbers[:4]): lambda value: 1.4 * value}
            if position == slipped_at and numbers
            else {}
        )
        results = worked(problem, variant, None if habit == "faultless" else chance, slips)
        for name in (box for box in problem.boxes if box in results):
            if habit != "blanks" or chance.random() < 0.6:
                written = _written(
                    problem, name, results[name], habit == "other units", exam.language
                )
                answers[position, name] = written
    return answers


def _written(
    problem: Problem, name: str, value: float | str, converts: bool, language: Language
) -> str:
    if isinstance(value, str) or math.isinf(value):
        return str(value)
    unit = problem.steps[name].unit
    others = [parse_unit(spelling) for spelling in usual_spellings(unit.dimension)]
    other = next((each for each in others if each.scale != unit.scale), None)
    if not converts or not unit.dimension.powers or other is None:
        return plain_number(value, language, RESULT_FIGURES)
    return f"{plain_number(unit.convert(value, other), language)} {other.plain(language)}"
