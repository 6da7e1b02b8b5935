"""The commands that mark the whole class again, and first show what would change."""

import functools
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.changes import print_change, settle
from pauta.cli.terminal import print_json, reporting
from pauta.translation import tr

if TYPE_CHECKING:
    from pauta.stages.changes.change import Change

_Apply = Annotated[bool, typer.Option("--apply", help="Write it without asking.")]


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
    right: Annotated[
        list[str] | None,
        typer.Option(metavar="OPTION", help="A choice's right option. Repeat it for ticks."),
    ] = None,
    when: Annotated[
        list[str] | None,
        typer.Option(metavar="OPTION=CONDITION", help="When an option is right. May be repeated."),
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
    apply: _Apply = False,
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Change the key after the exam. It first shows whose marks would change.

    \b
    Examples:
      pauta rekey midterm 1.sigma --formula "32 * M / (pi * d^3)" --no-falls
      pauta rekey midterm 1.S_e --tolerance 3%
      pauta rekey midterm 3.governs --right fatigue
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
        right=right or None,
        when=options.pairs(when, "OPTION=CONDITION"),
        void=void,
        given=options.pairs(settings, "NAME=VALUE"),
        file=file,
        either=not only,
        no_falls=no_falls,
        reason=reason,
        by=by,
    )
    _offer(
        folder,
        change,
        apply,
        as_json,
        tr("With --no-falls, they would keep the marks that they have."),
    )


def remark(
    folder: options.Folder,
    apply: _Apply = False,
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """After an upgrade, mark again by this version's rules. It first shows what would change.

    \b
    Examples:
      pauta remark midterm
      pauta remark midterm --apply --reason "Units are now read better"
    """
    change = functools.partial(pauta.remark, folder, reason=reason, by=by)
    _offer(folder, change, apply, as_json, tr("An override would keep a mark as it is."))


def _offer(
    folder: Path, change: Callable[..., "Change"], apply: bool, as_json: bool, if_falling: str
) -> None:
    with reporting() as reporter:
        made = change(apply=apply, reporter=reporter)
    if apply:
        settle(folder, made, as_json)
    elif as_json:
        print_json(made.to_json())
    else:
        print_change(made, is_preview=True, if_falling=if_falling)
        if sys.stdin.isatty() and typer.confirm(tr("Write this change?")):
            _offer(folder, change, True, as_json, if_falling)
        else:
            print(tr("Nothing was written. Add --apply to make this change."))
