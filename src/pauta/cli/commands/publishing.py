"""The commands that check problems and print them as a manual."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import number, print_json, print_table, reporting
from pauta.language import Language
from pauta.translation import tr, trn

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
        failed = [problem.problem for problem in checked.problems if problem.faults]
        if failed:
            print(tr("Faults in: {problems}.", problems=", ".join(failed)))
        else:
            print(trn("{count} problem passed.", "{count} problems passed.", len(checked.problems)))
    unloaded = [problem for problem in checked.problems if not problem.loaded]
    for problem in unloaded:
        print(tr("Error: {message}", message=problem.faults[0]), file=sys.stderr)
    if unloaded:
        raise typer.Exit(NOT_LOADED)
    if not checked.passed:
        raise typer.Exit(FAULT_FOUND)


def _print_checked(problem: "CheckedProblem") -> None:
    if not problem.loaded:
        print("==", tr("{problem}: does not load", problem=problem.problem))
        print(tr("FAULT: {text}", text=problem.faults[0]), end="\n\n")
        return
    count, name = problem.distinct, problem.problem
    if problem.counted_all:
        print(
            "==",
            trn(
                "{problem}: {count} distinct variant",
                "{problem}: {count} distinct variants",
                count,
                problem=name,
            ),
        )
    else:
        print(
            "==",
            trn(
                "{problem}: at least {count} distinct variant",
                "{problem}: at least {count} distinct variants",
                count,
                problem=name,
            ),
        )
    rejected = tr("{share} of draws are rejected", share=f"{problem.rejected:.0%}")
    print(rejected + (":" if problem.reasons else "."))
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
        header = (tr("step"), tr("least"), tr("median"), tr("greatest"), "")
        print_table(header, rows, right=(1, 2, 3))
    for text in problem.warnings:
        print(tr("Warning: {text}", text=text))
    for text in problem.faults:
        print(tr("FAULT: {text}", text=text))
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
    solutions: Annotated[
        bool, typer.Option("--solutions", help="With --student: the working too, but no marking.")
    ] = False,
    title: Annotated[str | None, typer.Option(metavar="TEXT", help="For the title page.")] = None,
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
            solutions=solutions,
            title=title,
            example=example,
            seed=seed or 1,
            engine=engine,
            reporter=reporter,
        )
    print(tr("Wrote {path}", path=written))
