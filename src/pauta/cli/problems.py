"""The commands for trying out one problem."""

from typing import TYPE_CHECKING, Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import number, points, print_json, print_table, reporting

if TYPE_CHECKING:
    from pauta.stages.results import Solution


def list_problems(
    folders: Annotated[
        list[str] | None, typer.Argument(metavar="[FOLDER...]", help="Your own banks.")
    ] = None,
    language: options.InLanguage = "en",
) -> None:
    """List the problems that ship with Pauta, or those in a folder.

    \b
    Example:
      pauta list --language es
    """
    rows = (
        (each.id, str(each.steps), str(each.boxes), points(each.points), each.title)
        for each in pauta.list_problems(*(folders or ()), language=language)
    )
    print_table(("id", "steps", "boxes", "points", "title"), rows, right=(1, 2, 3))


def solve(
    problem: options.ProblemArgument,
    seed: options.Seed = None,
    example: options.ExampleOption = None,
    settings: options.Settings = None,
    boxes: options.BoxesOption = None,
    as_json: options.AsJson = False,
) -> None:
    """Solve one variant: its data, and each step's value and range.

    \b
    Examples:
      pauta solve cantilever-bar --example original
      pauta solve cracked-shaft --seed 7 --set d=35 --json
    """
    given = options.pairs(settings, "--set NAME=VALUE")
    with reporting() as reporter:
        solution = pauta.solve(
            problem, seed=seed, example=example, given=given, boxes=boxes, reporter=reporter
        )
    if as_json:
        print_json(solution.to_json())
    else:
        print_solution(solution)


def print_solution(solution: "Solution") -> None:
    data = (
        f"{name} = {number(each.value, 12)} {each.unit}".strip()
        for name, each in solution.given.items()
    )
    print(f"{solution.problem}: {', '.join(data)}\n")
    rows = (
        (
            name,
            number(", ".join(step.value) if isinstance(step.value, tuple) else step.value),
            step.unit,
            number(step.low),
            number(step.high),
            points(step.points) if step.points else "",
        )
        for name, step in solution.steps.items()
    )
    print_table(("step", "value", "unit", "low", "high", "points"), rows, right=(1, 3, 4, 5))


def mark(
    problem: options.ProblemArgument,
    answers: Annotated[
        list[str] | None, typer.Argument(metavar="STEP=ANSWER...", help="As a student wrote them.")
    ] = None,
    seed: options.Seed = None,
    example: options.ExampleOption = None,
    settings: options.Settings = None,
    boxes: options.BoxesOption = None,
    language: options.InLanguage = "en",
    as_json: options.AsJson = False,
) -> None:
    """Mark answers to one variant, step by step.

    \b
    Example:
      pauta mark cantilever-bar --example original "M_a=1,05 kN m" K_f=1.58 sigma_a=264
    """
    written, given = (
        options.pairs(answers, "STEP=ANSWER"),
        options.pairs(settings, "--set NAME=VALUE"),
    )
    with reporting() as reporter:
        marked = pauta.mark(
            problem,
            written,
            seed=seed,
            example=example,
            given=given,
            boxes=boxes,
            language=language,
            reporter=reporter,
        )
    if as_json:
        print_json(marked.to_json())
        return
    rows = (
        (name, step.answer, step.verdict, f"{points(step.score)}/{points(step.max)}", step.message)
        for name, step in marked.steps.items()
    )
    print_table(("step", "answer", "verdict", "points", "reason"), rows, right=(3,))
    pending = sum(step.verdict == "review" for step in marked.steps.values())
    waiting = f", with {pending} to review" if pending else ""
    print(f"\nTotal: {points(marked.score)} of {points(marked.max)}{waiting}")
