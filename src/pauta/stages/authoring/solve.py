"""Solving one variant of a problem."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from pauta.banks.loader import open_problem
from pauta.generator.single import one_variant, seed_for
from pauta.generator.variants import Variant
from pauta.grader.examples import unmet_expectations
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.results import Solution, solution_of
from pauta.templates.boxes import asking
from pauta.templates.problem import Problem
from pauta.templates.warnings.cautions import cautions


def solve(
    problem: str | Path,
    *,
    seed: int | str | None = None,
    example: str | None = None,
    given: Mapping[str, float | str] | None = None,
    boxes: str | Sequence[str] | None = None,
    reporter: Reporter | None = None,
) -> Solution:
    """One variant of a problem, named by its id or its path, with every step's value and range.

    The variant is drawn from `seed` (1 by default) or is one of the problem's examples. `given`
    sets some of its data. `boxes` is "all" or a list of steps.
    """
    return solution_of(*requested_variant(problem, seed, example, given, boxes, reporter))


def requested_variant(
    problem: str | Path,
    seed: int | str | None,
    example: str | None,
    given: Mapping[str, float | str] | None,
    boxes: str | Sequence[str] | None,
    reporter: Reporter | None,
) -> tuple[Problem, Variant]:
    drawn_from = seed_for(seed, example)
    opened = open_problem(str(problem))
    if isinstance(boxes, str):
        opened = asking(opened, "all" if boxes == "all" else boxes.replace(",", " ").split())
    else:
        opened = asking(opened, boxes)
    settings = {name: str(value) for name, value in (given or {}).items()}
    variant, notes = one_variant(opened, drawn_from, example, settings)
    if example is not None and not settings:
        notes += map(str, unmet_expectations(opened, opened.examples[example], variant))
    pass_on([*cautions(opened), *notes], reporter)
    return opened, variant
