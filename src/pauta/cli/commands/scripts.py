"""The commands for whole scripts and for marking notes."""

from pathlib import Path
from typing import Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.changes import print_how_to_undo, settle
from pauta.cli.terminal import points as in_points
from pauta.cli.terminal import print_json, print_table
from pauta.errors import InputError
from pauta.translation import tr, trn

_StepArgument = typer.Argument(metavar="STEP", help="A step with a box, such as 1.sketch.")
_ScriptsStudent = typer.Argument(metavar="STUDENT", help="A student's id, or a sheet's code.")


def scripts(
    folder: options.Folder,
    student: Annotated[str | None, _ScriptsStudent] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the student's whole script as a PDF.")
    ] = None,
    as_json: options.AsJson = False,
) -> None:
    """List the pages of working that were scanned or photographed, and whose each is.

    \b
    Examples:
      pauta scripts midterm
      pauta scripts midterm 1043 --out 1043.pdf
    """
    result = pauta.scripts(folder, student, out=out)
    if as_json:
        print_json(result.to_json())
        return
    rows = [
        (
            str(page.number),
            page.student or "?",
            tr("page {page} of {file}", page=page.page, file=page.file)
            if page.file
            else tr("photograph {number}", number=page.page),
            ", ".join(map(str, page.problems)),
            " / ".join(dict.fromkeys(page.clues.values())),
        )
        for page in result.pages
    ]
    if rows:
        print_table(
            (tr("number"), tr("student"), tr("origin"), tr("problems"), tr("may belong to")), rows
        )
    else:
        print(tr("No page of working has been scanned or photographed."))
    if waiting := sum(page.student is None for page in result.pages):
        print(
            trn(
                "{count} page belongs to nobody yet. Say whose it is with 'pauta attach'.",
                "{count} pages belong to nobody yet. Say whose they are with 'pauta attach'.",
                waiting,
            )
        )
    if out:
        print(tr("The whole script is in {path}", path=out))


def attach(
    folder: options.Folder,
    pages: Annotated[
        list[int] | None, typer.Argument(metavar="NUMBER...", help="As 'pauta scripts' lists them.")
    ] = None,
    to: Annotated[str | None, typer.Option(metavar="STUDENT", help="Whose they are.")] = None,
    set_aside: Annotated[bool, typer.Option("--set-aside", help="They are nobody's.")] = False,
    every: Annotated[
        Literal["previous", "next", "code"] | None,
        typer.Option(
            "--all",
            help="Give every page that waits to the script before it, to the one after it, "
            "or to the sheet whose code is on it.",
        ),
    ] = None,
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Say whose some pages of working are.

    \b
    Examples:
      pauta attach midterm 14 15 --to 1043
      pauta attach midterm --all previous
    """
    if (to is not None) + set_aside + bool(every) != 1 or bool(pages) == bool(every):
        fix = tr("Give pages' numbers with --to or --set-aside, or else --all alone.")
        raise InputError(tr("it is not clear which pages go to whom."), fix)
    if every:
        made = pauta.attach_all(folder, every, by=by)
    else:
        made = pauta.attach(folder, *pages or (), to=to, by=by)
    if as_json:
        print_json(made.to_json())
    elif made.act is None:
        print(tr("There was nothing to change."))
    else:
        print(trn("{count} page was decided on.", "{count} pages were decided on.", made.pages))
        print_how_to_undo(folder, made.act)


def notes(
    folder: options.Folder,
    step: Annotated[str | None, _StepArgument] = None,
    as_json: options.AsJson = False,
) -> None:
    """List the marking notes, and how many papers have each.

    \b
    Example:
      pauta notes midterm 1.sketch
    """
    result = pauta.notes(folder, step)
    rows = [
        (
            f"{note.position}.{note.step}",
            str(note.number),
            "" if note.points is None else in_points(note.points),
            str(len(note.students)),
            note.comment,
        )
        for note in result.notes
    ]
    if as_json:
        print_json(result.to_json())
    elif rows:
        print_table((tr("step"), tr("number"), tr("points"), tr("papers"), tr("comment")), rows)
    else:
        print(tr("There are no marking notes. Make one with 'pauta note'."))


def note(
    folder: options.Folder,
    step: Annotated[str, _StepArgument],
    which: Annotated[
        str | None, typer.Argument(metavar="NOTE", help="The number of a note to change.")
    ] = None,
    points: Annotated[
        str | None,
        typer.Option(metavar="N", help="What it gives, or with a minus sign takes: 1, -0.5, -25%."),
    ] = None,
    says: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The comment that the student reads.")
    ] = None,
    remove: Annotated[bool, typer.Option("--remove", help="Take it off every paper.")] = False,
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Add a marking note to a step, or change one on every paper that has it.

    \b
    Examples:
      pauta note midterm 1.sketch --points -0.5 --says "A reaction is missing."
      pauta note midterm 1.sketch 2 --points -0.25
    """
    settle(
        folder,
        pauta.note(folder, step, which, points=points, says=says, remove=remove, by=by),
        as_json,
    )


def annotate(
    folder: options.Folder,
    student: Annotated[str, _ScriptsStudent],
    box: Annotated[str, _StepArgument],
    which: Annotated[
        list[str] | None,
        typer.Argument(metavar="NOTE...", help="The notes' numbers. With none, the box has none."),
    ] = None,
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Mark one student's box with marking notes.

    \b
    Example:
      pauta annotate midterm 1043 1.sketch 1 3
    """
    settle(folder, pauta.annotate(folder, student, box, *which or (), by=by), as_json)
