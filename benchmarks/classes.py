"""Simulated classes for the benchmarks of marking: an exam, its sheets, and honest students."""

import math
import random
from collections.abc import Callable, Sequence
from dataclasses import replace

from pauta.banks.loader import open_problem
from pauta.generator.assembling import assemble
from pauta.generator.variants import Sheet, Student, Variant
from pauta.grader.marks import Answer
from pauta.grader.simulation import worked
from pauta.notation.numbers import significant
from pauta.templates.boxes import Boxes, asking
from pauta.templates.exam import Exam, exam_of
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Drawn, Problem

MIDTERM = ("cantilever-bar", "rotating-shaft-life", "cracked-shaft")
# By step, a value in the box's unit, an option's key or an expression.
Work = dict[str, float | str]
Habit = Callable[[Problem, Variant, random.Random], Work]


def an_exam(positions: Sequence[str], boxes: Boxes = None) -> Exam:
    """A position such as `a|b` is one of two problems."""
    options = tuple(
        tuple(asking(open_problem(each), boxes) for each in position.split("|"))
        for position in positions
    )
    return replace(exam_of(options[0], "en"), positions=options)


def sheets_for(exam: Exam, size: int, seed: str) -> list[Sheet]:
    students = [Student(f"s{number}", f"Student {number}") for number in range(size)]
    return assemble(exam, seed, students)[0]


def problems_of(exam: Exam, sheet: Sheet) -> list[tuple[int, Problem, Variant]]:
    return [
        (position, exam.problem_at(position, variant.problem), variant)
        for position, variant in enumerate(sheet.variants, start=1)
    ]


def typed(position: int, problem: Problem, work: Work) -> dict[tuple[int, str], Answer]:
    return {
        (position, name): Answer(value if isinstance(value, str) else f"{significant(value, 3):g}")
        for name, value in work.items()
        if name in problem.boxes and value == value  # No one writes NaN.
    }


def _numbers(problem: Problem) -> list[FormulaStep]:
    steps = problem.steps.values()
    return [step for step in steps if isinstance(step, FormulaStep) and not step.unknowns]


def careful(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    """Rounds each result to three figures, and reads charts within 3 %."""
    return dict(worked(problem, variant, chance))


def slipping(problem: Problem, variant: Variant, chance: random.Random, count: int = 1) -> Work:
    """Is 20 to 35 % off in some steps, which may have no box, and works on from there."""
    slips = {}
    for step in chance.sample(_numbers(problem), min(count, len(_numbers(problem)))):
        factor = 1 + chance.choice((-1, 1)) * chance.uniform(0.20, 0.35)
        slips[step.name] = lambda value, factor=factor: factor * value
    return dict(worked(problem, variant, chance, slips))


def weak(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    return slipping(problem, variant, chance, count=6)


def same_slips(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    """Doubles the same two steps as others do, which the author did not foresee."""
    slips = {step.name: lambda value: 2 * value for step in _numbers(problem)[1:4:2]}
    return dict(worked(problem, variant, None, slips))


def mistaken(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    """Makes most of the author's named mistakes."""
    steps = dict(problem.steps)
    for step in _numbers(problem):
        later = list(steps)[list(steps).index(step.name) :]
        usable = [each for each in step.mistakes if set(later).isdisjoint(each.formula.names)]
        if usable and chance.random() < 0.7:
            steps[step.name] = replace(step, formula=usable[0].formula)
    return dict(worked(replace(problem, steps=steps), variant, chance))


def misreading(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    """Takes another of one given's values for their own."""
    drawn = chance.choice([each for each in problem.givens if isinstance(each, Drawn)])
    row = chance.randrange(drawn.count)
    given = {**variant.given, **{name: each[row] for name, each in drawn.columns.items()}}
    return careful(problem, replace(variant, given=given), chance)


def leaving_blanks(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    work = slipping(problem, variant, chance)
    return {name: value for name, value in work.items() if chance.random() < 0.5}


def guessing(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    """Writes a round number of about the right size."""
    work = careful(problem, variant, chance)
    for step in _numbers(problem):
        if math.isfinite(value := float(work[step.name])) and value:
            power = 10 ** math.floor(math.log10(abs(value)))
            work[step.name] = chance.choice((1, 1.5, 2, 2.5, 5, 10)) * power
    return work


def one_number(problem: Problem, variant: Variant, chance: random.Random) -> Work:
    return dict.fromkeys((step.name for step in _numbers(problem)), chance.choice((0, 1, 100, 123)))


# Each in proportion to how often it is listed.
HONEST: tuple[Habit, ...] = (
    *[careful] * 4,
    *[slipping] * 3,
    *(weak, same_slips, mistaken, misreading, leaving_blanks, guessing, one_number),
)
