"""Trying one problem out: listing the bank, solving a variant, marking some answers."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from pauta.banks.shelf import open_problem, open_problems
from pauta.errors import InputError, suggest
from pauta.generator.single import one_variant, seed_for
from pauta.generator.variants import Variant
from pauta.grader.examples import unmet_expectations
from pauta.grader.marks import Answer, tidy
from pauta.grader.problems import mark_problem
from pauta.language import Language, known_language
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.results import BankEntry, MarkedProblem, Solution, marked_problem, solution_of
from pauta.templates.boxes import asking
from pauta.templates.cautions import cautions
from pauta.templates.exam import Marking
from pauta.templates.printing import Printer
from pauta.templates.problem import Problem


def list_problems(*folders: str | Path, language: Language = "en") -> tuple[BankEntry, ...]:
    """The problems in some folders, or else those that ship with Pauta."""
    entries = []
    for problem in open_problems([str(folder) for folder in folders]):
        title = Printer(problem, known_language(language), {}).plain(problem.title)
        counts = len(problem.steps), len(problem.boxes)
        entries.append(BankEntry(problem.id, title, *counts, tidy(problem.points)))
    return tuple(entries)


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
    return solution_of(*_variant(problem, seed, example, given, boxes, reporter))


def mark(
    problem: str | Path,
    answers: Mapping[str, float | str],
    *,
    seed: int | str | None = None,
    example: str | None = None,
    given: Mapping[str, float | str] | None = None,
    boxes: str | Sequence[str] | None = None,
    language: Language = "en",
    reporter: Reporter | None = None,
) -> MarkedProblem:
    """Marks answers, by step, against the variant that `solve` gives for the same options."""
    opened, variant = _variant(problem, seed, example, given, boxes, reporter)
    for name in answers:
        if name in opened.steps and name not in opened.boxes:
            fix = f"Add --boxes all to ask every step. The boxes are: {', '.join(opened.boxes)}."
            raise InputError(f"{name} is not asked, so it has no box to answer in.", fix)
        if name not in opened.steps:
            raise InputError(
                f"{opened.id} has no step '{name}'.", suggest(name, opened.steps, "steps")
            )
    written = {name: Answer(str(text)) for name, text in answers.items()}
    (marked,) = mark_problem(opened, [variant], [written], Marking(), known_language(language))
    return marked_problem(marked)


def _variant(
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
