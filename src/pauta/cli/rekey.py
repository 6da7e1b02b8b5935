"""The command that changes the key after the exam."""

import functools
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.changes import print_change, settle
from pauta.cli.terminal import print_json, reporting


def rekey(
    folder: options.Folder,
    target: Annotated[
        str,
        typer.Argument(
            metavar="STEP|PROBLEM", help="A step such as 1.M_a. For --set and --from, a problem."
        ),
    ],
    formula: Annotated[
        str | None, typer.Option(metavar="F", help="The step's right formula.")
    ] = None,
    also: Annotated[
        str | None, typer.Option(metavar="F", help="Another formula that is right too.")
    ] = None,
    tolerance: Annotated[
        str | None, typer.Option(metavar="T", help="Such as 3% or '0.1 kN'.")
    ] = None,
    reading: Annotated[
        str | None, typer.Option(metavar="R", help="How closely its chart can be read, as 10%.")
    ] = None,
    void: Annotated[
        Literal["full", "drop"] | None,
        typer.Option(help="Void a step or problem: full marks, or dropped from the total."),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="Data corrected in the room. May be repeated."
        ),
    ] = None,
    only: Annotated[
        bool, typer.Option("--only", help="With --set, stop accepting the printed data.")
    ] = False,
    file: Annotated[
        Path | None, typer.Option("--from", metavar="FILE", help="The corrected problem file.")
    ] = None,
    no_falls: Annotated[
        bool, typer.Option("--no-falls", help="Whoever does better by the old key keeps it.")
    ] = False,
    apply: Annotated[bool, typer.Option("--apply", help="Write it without asking.")] = False,
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Change the key after the exam. It first shows whose marks would change.

    \b
    Examples:
      pauta rekey midterm 1.sigma --formula "32 * M / (pi * d^3)" --no-falls
      pauta rekey midterm 1.S_e --tolerance 3%
      pauta rekey midterm 2 --set d=35 --reason "Announced at 10:20"
      pauta rekey midterm 2.N --void drop --apply
      pauta rekey midterm 3 --from corrected.yaml
    """
    change = functools.partial(
        pauta.rekey,
        folder,
        target,
        formula=formula,
        also=also,
        tolerance=tolerance,
        reading=reading,
        void=void,
        given=options.pairs(settings, "NAME=VALUE"),
        file=file,
        either=not only,
        no_falls=no_falls,
        reason=reason,
        by=by,
    )
    with reporting() as reporter:
        made = change(apply=apply, reporter=reporter)
    if apply:
        settle(folder, made, as_json)
    elif as_json:
        print_json(made.to_json())
    else:
        print_change(made, is_preview=True)
        if sys.stdin.isatty() and typer.confirm("Write this change?"):
            with reporting() as reporter:
                made = change(apply=True, reporter=reporter)
            settle(folder, made, as_json)
        else:
            print("Nothing was written. Add --apply to make this change.")
