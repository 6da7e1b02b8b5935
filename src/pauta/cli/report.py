"""The command that reports on a marked class."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import points, print_json, reporting

if TYPE_CHECKING:
    from pauta.stages.report_results import Report

_Engine = Annotated[
    Literal["auto", "latex", "typst", "none"],
    typer.Option(help="auto uses LaTeX if it works, else the embedded Typst. none makes no PDF."),
]


def report(
    folder: options.Folder, engine: _Engine = "auto", as_json: options.AsJson = False
) -> None:
    """Report on how the exam went, in report.pdf and report.html.

    It has the histogram, each step's difficulty and discrimination, the commonest mistakes, any
    variant that proved harder, likely faults in the key and possible copying. Run 'grade' first.

    \b
    Examples:
      pauta report midterm
      pauta report midterm --engine none --json
    """
    with reporting() as reporter:
        made = pauta.report(folder, engine=engine, reporter=reporter)
    if as_json:
        print_json(made.to_json())
    else:
        _print_summary(made)


def _print_summary(made: "Report") -> None:
    totals = made.totals
    print(f"{totals.present} student(s) present, {totals.absent} absent.")
    if totals.points:
        so_far = f" so far, with {totals.pending} answer(s) to review" if totals.pending else ""
        print(f"Mean: {points(totals.points.mean)} of {points(totals.max)} points{so_far}.")
    for fault in made.key_faults:
        print(f"Likely fault in the key. {fault.message}\n  Consider: {fault.command}")
    for shared in made.shared_ratios:
        print(f"A shared mistake. {shared.message}")
    for harder in made.harder:
        print(f"Harder than the others. {harder.message}")
    if flagged := {each.student for each in made.copying}:
        print(f"{len(flagged)} student(s) flagged for possible copying.")
    for path in filter(None, (made.pdf, made.html)):
        print(f"  {path}")
