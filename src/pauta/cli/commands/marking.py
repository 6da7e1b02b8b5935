"""The commands that follow a marking run."""

import datetime
from typing import Annotated, Literal

import typer

import pauta
from pauta.cli import options
from pauta.cli.changes import settle
from pauta.cli.terminal import print_json, reporting
from pauta.errors import InputError
from pauta.translation import interface_language, tr, trn

_Student = Annotated[str, typer.Argument(metavar="STUDENT", help="An id, or a sheet's code.")]
_AnyStudent = Annotated[
    str | None, typer.Argument(metavar="[STUDENT]", help="An id, or a sheet's code.")
]
_Box = Annotated[str, typer.Argument(metavar="BOX", help="Such as 1.M_a.")]
_MOST_ACTS = 200


def review(folder: options.Folder, as_json: options.AsJson = False) -> None:
    """List the answers that wait for a person.

    \b
    Example:
      pauta review midterm
    """
    with reporting() as reporter:
        found = pauta.reviews(folder, reporter=reporter)
    if as_json:
        print_json(found.to_json())
        return
    for pending in found.reviews:
        answer = " ".join(pending.answer.split())
        print(f"{pending.student} {pending.box}: {answer}\n    {pending.message}")
    print(trn("{count} answer to review.", "{count} answers to review.", len(found.reviews)))
    if found.reviews:
        print(tr("Settle each with 'pauta correct', 'pauta override' or 'pauta confirm'."))


def confirm(
    folder: options.Folder,
    student: _AnyStudent = None,
    box: Annotated[str | None, typer.Argument(metavar="[BOX]", help="Such as 4.answer.")] = None,
    everyone: Annotated[bool, typer.Option("--all", help="Confirm every suggestion.")] = False,
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Give free text the score that its rubric suggests.

    \b
    Examples:
      pauta confirm midterm 00123 4.answer
      pauta confirm midterm --all
    """
    if everyone == (student is not None):
        fix = tr("Name a student, or add --all. 'pauta review' lists the suggestions.")
        raise InputError(tr("it is not clear whose suggestions to confirm."), fix)
    settle(folder, pauta.confirm(folder, student, box, reason=reason, by=by), as_json)


def override(
    folder: options.Folder,
    student: _Student,
    box: _Box,
    score: Annotated[
        str | None, typer.Argument(metavar="[POINTS]", help="Points, or a share such as 50%.")
    ] = None,
    lift: Annotated[bool, typer.Option("--lift", help="Remove the override instead.")] = False,
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Set one box's mark, with a reason that the student reads.

    Marking again keeps it. For an answer that was typed in wrongly, use 'correct'.

    \b
    Examples:
      pauta override midterm 00123 1.S_e 50% --reason "Right method, chart misread"
      pauta override midterm 00123 1.S_e --lift --reason "Meant for another student"
    """
    if lift == (score is not None):
        raise InputError(
            tr("it is not clear what mark to give."), tr("Give the points, or --lift.")
        )
    settle(folder, pauta.override(folder, student, box, score, reason=reason, by=by), as_json)


def correct(
    folder: options.Folder,
    student: _Student,
    box: _Box,
    answer: Annotated[str, typer.Argument(metavar="ANSWER", help="What the paper says.")],
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Put right an answer that was mistyped, and mark it again.

    \b
    Example:
      pauta correct midterm 00123 1.M_a "525 N m"
    """
    settle(folder, pauta.correct(folder, student, box, answer, reason=reason, by=by), as_json)


def history(
    folder: options.Folder, student: _AnyStudent = None, as_json: options.AsJson = False
) -> None:
    """List the changes to an exam or to one student's marks: what, who and when.

    \b
    Examples:
      pauta history midterm
      pauta history midterm 00123
    """
    found = pauta.history(folder, student)
    if as_json:
        print_json(found.to_json())
        return
    if student is None and len(found.acts) > _MOST_ACTS:
        print(
            tr(
                "The last {most} of {count} acts. --json gives them all.",
                most=_MOST_ACTS,
                count=len(found.acts),
            )
        )
    for act in found.acts if student else found.acts[-_MOST_ACTS:]:
        when = datetime.datetime.fromisoformat(act.at).astimezone()
        kind = act.kind if interface_language() == "en" else act.title
        kind = tr("{change} (undone)", change=kind) if act.undone else kind
        what = ": ".join(filter(None, [kind, act.reason]))
        print(f"{act.number}  {when:%Y-%m-%d %H:%M}  {act.by}  {what}")
        for line in act.details:
            print(f"      {' '.join(line.split())}")
    if not found.acts:
        print(tr("Nothing has been entered yet."))


def undo(
    folder: options.Folder,
    act: Annotated[int, typer.Argument(metavar="N", help="Its number in 'pauta history'.")],
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Undo one change: a table of answers, a correction, an override, a rekey and so on.

    \b
    Example:
      pauta undo midterm 7
    """
    with reporting() as reporter:
        made = pauta.undo(folder, act, reason=reason, by=by, reporter=reporter)
    settle(folder, made, as_json)


def feedback(
    folder: options.Folder,
    students: Annotated[
        list[str] | None, typer.Argument(metavar="[STUDENT...]", help="By default, everyone.")
    ] = None,
    solutions: Annotated[
        bool, typer.Option("--solutions", help="Add the worked solutions.")
    ] = False,
    engine: Annotated[
        Literal["auto", "latex", "typst"],
        typer.Option(help="auto uses LaTeX if it works, else the embedded Typst."),
    ] = "auto",
) -> None:
    """Print each student's answers beside the right ones, with verdicts, reasons and marks.

    \b
    Examples:
      pauta feedback midterm
      pauta feedback midterm 00123 --solutions
    """
    with reporting() as reporter:
        made = pauta.feedback(
            folder, *(students or ()), solutions=solutions, engine=engine, reporter=reporter
        )
    print(
        trn(
            "Feedback for {count} student is in {folder}.",
            "Feedback for {count} students is in {folder}.",
            len(made.files),
            folder=folder / "feedback",
        )
    )
    if made.whole:
        print(tr("{whole} has it all, for printing.", whole=made.whole))
