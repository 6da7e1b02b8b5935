"""The commands that check problems and print them as a manual."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import number, print_json, print_table, reporting
from pauta.language import Language

if TYPE_CHECKING:
    from pauta.stages.authoring.check import CheckedProblem

FAULT_FOUND, NOT_LOADED = 1, 2
_REASONS_LISTED = 5


def check(
    problems: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PROBLEM...]", help="Ids, files or folders. By default, the whole bank."
        ),
    ] = None,
    variants: Annotated[int, typer.Option(metavar="N", help="How many variants to draw.")] = 500,
    engine: Annotated[
        Literal["typst", "latex", "none"],
        typer.Option(help="What prints the most extreme variants."),
    ] = "typst",
    as_json: options.AsJson = False,
) -> None:
    """Test problems on many variants before an exam. Exits with 1 on a fault, 2 on a bad file.

    \b
    Examples:
      pauta check my-problem.yaml
      pauta check --variants 2000 --engine latex
    """
    with reporting() as reporter:
        checked = pauta.check(
            *(problems or ()), variants=variants, engine=engine, reporter=reporter
        )
    if as_json:
        print_json(checked.to_json())
    else:
        for problem in checked.problems:
            _print_checked(problem)
        failed = [each.problem for each in checked.problems if each.faults]
        print(
            f"Faults in: {', '.join(failed)}."
            if failed
            else f"{len(checked.problems)} problem(s) passed."
        )
    unloaded = [problem for problem in checked.problems if not problem.loaded]
    for problem in unloaded:
        print(f"Error: {problem.faults[0]}", file=sys.stderr)
    if unloaded:
        raise typer.Exit(NOT_LOADED)
    if not checked.passed:
        raise typer.Exit(FAULT_FOUND)


def _print_checked(problem: "CheckedProblem") -> None:
    if not problem.loaded:
        print(f"== {problem.problem}: does not load\nFAULT: {problem.faults[0]}\n")
        return
    at_least = "" if problem.counted_all else "at least "
    print(f"== {problem.problem}: {at_least}{problem.distinct} distinct variant(s)")
    print(f"{problem.rejected:.0%} of draws are rejected" + (":" if problem.reasons else "."))
    for reason, share in list(problem.reasons.items())[:_REASONS_LISTED]:
        print(f"  {share:4.0%}  {reason}")
    rows = [
        (
            name,
            *(number(value, 4) for value in (spread.low, spread.median, spread.high)),
            ", ".join(f"{key} {share:.0%}" for key, share in spread.options),
        )
        for name, spread in problem.spread.items()
    ]
    if rows:
        print_table(("step", "least", "median", "greatest", ""), rows, right=(1, 2, 3))
    for kind, texts in (("Warning", problem.warnings), ("FAULT", problem.faults)):
        for text in texts:
            print(f"{kind}: {text}")
    print()


def manual(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The PDF to write.")],
    sources: Annotated[
        list[str] | None,
        typer.Argument(metavar="[EXAM | PROBLEM...]", help="By default, the whole bank."),
    ] = None,
    language: Annotated[
        Language | None, typer.Option(help="By default, the exam's, or English.")
    ] = None,
    variants: Annotated[
        int, typer.Option(metavar="N", help="How many variants of each problem.")
    ] = 1,
    student: Annotated[
        bool, typer.Option("--student", help="Only statements and final answers.")
    ] = False,
    example: options.ExampleOption = None,
    seed: options.Seed = None,
    engine: Annotated[
        Literal["auto", "latex", "typst"],
        typer.Option(help="auto uses LaTeX if it works, else Typst."),
    ] = "auto",
) -> None:
    """Print a solution manual.

    \b
    Examples:
      pauta manual --out bank.pdf --language es --example original
      pauta manual midterm.yaml --out practice.pdf --variants 3 --student
    """
    with reporting() as reporter:
        written = pauta.manual(
            *(sources or ()),
            out=out,
            language=language,
            variants=variants,
            student=student,
            example=example,
            seed=seed or 1,
            engine=engine,
            reporter=reporter,
        )
    print(f"Wrote {written}")
