"""The command that reports on a marked class."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import points, print_json, reporting
from pauta.translation import tr, trn

if TYPE_CHECKING:
    from pauta.stages.report_results import Report

_Engine = Annotated[
    Literal["auto", "latex", "typst", "none"],
    typer.Option(help="auto uses LaTeX if it works, else the embedded Typst. none makes no PDF."),
]


def report(
    folder: options.Folder,
    engine: _Engine = "auto",
    section: options.SectionOption = "",
    as_json: options.AsJson = False,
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
        made = pauta.report(folder, engine=engine, section=section, reporter=reporter)
    if as_json:
        print_json(made.to_json())
    else:
        _print_summary(made)


def _print_summary(made: "Report") -> None:
    totals = made.totals
    print(
        trn(
            "{count} student present, {absent} absent.",
            "{count} students present, {absent} absent.",
            totals.present,
            absent=totals.absent,
        )
    )
    if totals.points:
        mean, most = points(totals.points.mean), points(totals.max)
        if totals.pending:
            print(
                trn(
                    "Mean: {mean} of {most} points so far, with {count} answer to review.",
                    "Mean: {mean} of {most} points so far, with {count} answers to review.",
                    totals.pending,
                    mean=mean,
                    most=most,
                )
            )
        else:
            print(tr("Mean: {mean} of {most} points.", mean=mean, most=most))
    for fault in made.key_faults:
        print(tr("Likely fault in the key. {message}", message=fault.message))
        print("  " + tr("Consider: {command}", command=fault.command))
    for shared in made.shared_ratios:
        print(tr("A shared mistake. {message}", message=shared.message))
    for harder in made.harder:
        print(tr("Harder than the others. {message}", message=harder.message))
    if flagged := {case.student for case in made.copying}:
        print(
            trn(
                "{count} student flagged for possible copying.",
                "{count} students flagged for possible copying.",
                len(flagged),
            )
        )
    for path in filter(None, (made.pdf, made.html)):
        print(f"  {path}")
