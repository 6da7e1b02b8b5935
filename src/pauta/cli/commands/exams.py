"""The commands for a whole class."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.changes import settle
from pauta.cli.commands.problems import print_solution
from pauta.cli.terminal import number, points, print_json, print_table, reporting
from pauta.language import Message
from pauta.translation import tr, trn

if TYPE_CHECKING:
    from pauta.stages.results import GradedStudent, Grades

_MOST_LISTED = 60
_PRINTED = {
    "sheets.pdf": Message("every student's sheet, ready for the copier"),
    "booklet.pdf": Message("the problems, the same for everyone"),
    "large-print.pdf": Message("the sheets in large print, which are not in sheets.pdf"),
    "large-print-booklet.pdf": Message("the booklet in large print"),
    "answer-pages.pdf": Message("only the answer pages, to print on one side"),
    "sign-in.pdf": Message("names and sheet codes, for the exam room"),
    "keys.pdf": Message("every student's worked key"),
    "short-keys.pdf": Message("each student's data, answers, ranges and points, on one page"),
    "answers.xlsx": Message("the table to type answers into"),
}
_FILES = _PRINTED | {
    "simulated-answers.csv": Message("what the invented students wrote"),
    "simulated-scans.pdf": Message("the answer pages of those who sat on paper"),
    "marks.xlsx": Message("totals, a coloured grid of steps, and the reasons"),
}
_IdColumn = Annotated[
    str | None, typer.Option("--id-column", metavar="HEADER", help="The column of students' ids.")
]


def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to write it.")] = Path(
        "pauta-demo"
    ),
    language: options.InLanguage = "en",
    engine: options.EngineOption = "auto",
) -> None:
    """Do the whole job on 30 invented students.

    \b
    Examples:
      pauta demo
      pauta demo ejemplo --language es
    """
    with reporting() as reporter:
        grades = pauta.demo(folder, language=language, engine=engine, reporter=reporter)
    _print_grades(grades)
    print()
    print(tr("The students are invented and their answers simulated. Open these:"))
    _print_files(
        folder,
        "sheets.pdf",
        "keys.pdf",
        "simulated-answers.csv",
        "simulated-scans.pdf",
        "marks.xlsx",
    )


def generate(
    exam: Annotated[
        Path,
        typer.Argument(metavar="EXAM", help="The exam file, or an id from 'pauta list --exams'."),
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The class: a table with id and name, or an LMS's list."),
    ] = None,
    copies: Annotated[
        int, typer.Option(metavar="N", help="How many unnamed sheets there should be, in all.")
    ] = 0,
    id_column: _IdColumn = None,
    name_column: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADER", help="The column of names. Repeat it to join several."),
    ] = None,
    engine: options.EngineOption = "auto",
    as_recorded: Annotated[
        bool,
        typer.Option(
            "--as-recorded", help="Use the exam as DIR recorded it, even if its files have changed."
        ),
    ] = False,
    replace: Annotated[
        bool,
        typer.Option(
            "--replace", help="Print an exam that has no answers again, from its changed files."
        ),
    ] = False,
) -> None:
    """Make each student's sheet and key.

    Run it again to add students: nobody else's variant changes, and no answer is lost.

    \b
    Examples:
      pauta generate midterm.yaml --roster class.csv --copies 5 --out midterm
      pauta generate midterm.yaml --copies 60 --out midterm
      pauta generate midterm.yaml --out midterm --replace
    """
    with reporting() as reporter:
        made = pauta.generate(
            exam,
            roster,
            out,
            copies=copies,
            id_column=id_column,
            name_column=name_column or (),
            engine=engine,
            as_recorded=as_recorded,
            replace=replace,
            reporter=reporter,
        )
    print(
        trn(
            "{folder} holds {count} sheet, {added} of them new.",
            "{folder} holds {count} sheets, {added} of them new.",
            made.students,
            folder=made.folder,
            added=made.added,
        )
    )
    if made.engine != "none":
        _print_files(made.folder, *_PRINTED)


def student(
    folder: options.Folder,
    who: Annotated[str, typer.Argument(metavar="ID", help="Their id, or their sheet's code.")],
    new_id: Annotated[
        str | None, typer.Option("--id", metavar="NEW", help="Their right id.")
    ] = None,
    name: Annotated[
        str | None, typer.Option("--name", metavar="NAME", help="Their right name.")
    ] = None,
    withdraw: Annotated[
        bool, typer.Option("--withdraw", help="Leave them out of lists, marks and exports.")
    ] = False,
    swap: Annotated[
        str | None, typer.Option(metavar="OTHER", help="They and OTHER sat each other's sheets.")
    ] = None,
    with_answers: Annotated[
        bool,
        typer.Option(
            "--with-answers", help="With --swap: the answers were entered by each paper's code."
        ),
    ] = False,
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Correct a student's id or name, withdraw them, or swap two sheets.

    \b
    Examples:
      pauta student midterm 1042 --id 1024
      pauta student midterm 1024 --name "Ana Pérez"
      pauta student midterm 1031 --withdraw
      pauta student midterm 1024 --swap 1025
    """
    with reporting() as reporter:
        made = pauta.student(
            folder,
            who,
            id=new_id,
            name=name,
            withdraw=withdraw,
            swap=swap,
            with_answers=with_answers,
            reason=reason,
            by=by,
            reporter=reporter,
        )
    if made.act and not as_json:
        (act,) = (past for past in pauta.history(folder).acts if past.number == made.act)
        print("\n".join(act.details or [act.reason]))
    settle(folder, made, as_json)


def merge(
    folder: options.Folder,
    other: Annotated[
        Path, typer.Argument(metavar="OTHER", help="The other copy's folder, or its exam.sqlite.")
    ],
    reason: options.Reason = "",
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Add what was done in another copy of the exam. Conflicts go to review.

    \b
    Example:
      pauta merge midterm from-luis/exam.sqlite
    """
    with reporting() as reporter:
        made = pauta.merge(folder, other, reason=reason, by=by, reporter=reporter)
    settle(folder, made, as_json)


def show(folder: options.Folder, as_json: options.AsJson = False) -> None:
    """Show every student's variant and its solution.

    \b
    Example:
      pauta show midterm --json
    """
    sheets = pauta.show(folder)
    if as_json:
        print_json(sheets.to_json())
        return
    for student in sheets.students:
        print(f"== {student.id} {student.name} ({tr('sheet {code}', code=student.code)})\n")
        for solution in student.problems:
            print_solution(solution)
            print()


def grade(
    folder: options.Folder,
    answers: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[ANSWERS...]", help="CSV or xlsx tables. By default, DIR/answers.xlsx."
        ),
    ] = None,
    id_column: _IdColumn = None,
    by: options.By = None,
    as_json: options.AsJson = False,
) -> None:
    """Mark the class, and write marks.xlsx.

    A table has a row for each student, like answers.xlsx, or the columns student, problem, step
    and answer. Responses to Google or Microsoft Forms and Moodle's Responses report are read as
    they download. Every answer is kept in the record.

    \b
    Examples:
      pauta grade midterm
      pauta grade midterm group-a.csv group-b.xlsx --json
    """
    with reporting() as reporter:
        grades = pauta.grade(
            folder, *(answers or ()), id_column=id_column, by=by, reporter=reporter
        )
    if as_json:
        print_json(grades.to_json())
    else:
        _print_grades(grades)
        _print_files(folder, "marks.xlsx")


def _print_grades(grades: "Grades") -> None:
    from pauta.stages.changes.descriptions import verdict_shown

    students = grades.students
    if len(students) <= _MOST_LISTED:
        print_table(
            (tr("id"), tr("name"), tr("points"), tr("grade"), ""), map(_row, students), right=(2, 3)
        )
        print()
    present = [student for student in students if not student.absent]
    verdicts = Counter(
        step.verdict
        for student in present
        for problem in student.problems
        for step in problem.steps.values()
    )
    print(
        trn(
            "{count} student marked, {absent} absent.",
            "{count} students marked, {absent} absent.",
            len(present),
            absent=len(students) - len(present),
        )
    )
    if present:
        mean = sum(student.score for student in present) / len(present)
        blanks = {"mean": points(mean), "max": points(present[0].max)}
        if verdicts["review"]:
            print(tr("Mean so far: {mean} of {max} points.", **blanks))
        else:
            print(tr("Mean: {mean} of {max} points.", **blanks))
        counts = (f"{count} {verdict_shown(verdict)}" for verdict, count in verdicts.most_common())
        print(tr("Boxes: {counts}.", counts=", ".join(counts)))
    if verdicts["review"]:
        print(
            tr(
                "To settle a review, see why in marks.xlsx. Then type the answer again and grade "
                "once more, or use 'pauta override'."
            )
        )


def _row(student: "GradedStudent") -> tuple[str, ...]:
    if student.absent:
        return student.id, student.name, "", "", tr("absent")
    notes = [tr("{count} to review", count=student.pending)] if student.pending else []
    notes += [flag.message for flag in student.flags]
    return (
        student.id,
        student.name,
        points(student.score),
        number(student.grade, 12),
        " ".join(notes),
    )


def _print_files(folder: Path, *names: str) -> None:
    written = [name for name in names if (folder / name).exists()]
    width = max((len(str(folder / name)) for name in written), default=0)
    for name in written:
        print(f"  {folder / name!s:{width}}  {_FILES[name].tr()}")
