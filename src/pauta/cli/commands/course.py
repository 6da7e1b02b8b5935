"""The command that gives a course's grades."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import points, print_json, print_table, reporting
from pauta.errors import InputError
from pauta.translation import tr

if TYPE_CHECKING:
    from pauta.stages.course.grades import CourseGrades


def course(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The course's folder.")],
    section: options.SectionOption = "",
    export: Annotated[
        str | None,
        typer.Option(metavar="FORMAT", help="A gradebook for the totals, or table for a workbook."),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="FILE", help="Where the export goes.")] = Path(),
    column: Annotated[str | None, typer.Option(metavar="NAME", help="The item's name.")] = None,
    out_of: Annotated[float | None, typer.Option(metavar="N", help="The item's maximum.")] = None,
    worksheet: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A Moodle assignment's worksheet.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Export totals that are not final.")
    ] = False,
    as_json: options.AsJson = False,
) -> None:
    """Show each student's grades in a course, and the weighted total.

    \b
    Examples:
      pauta course design-2027
      pauta course design-2027 --export moodle-grades --out totals.csv
    """
    if export is None:
        if column or out_of or worksheet or force or out != Path():
            raise InputError(tr("those options are for an export."), tr("Add --export FORMAT."))
        grades = pauta.course(folder, section=section)
        print_json(grades.to_json()) if as_json else _print_grades(grades)
        return
    with reporting() as reporter:
        made = pauta.export_course(
            folder,
            export,
            out,
            section=section,
            column=column,
            out_of=out_of,
            worksheet=worksheet,
            force=force,
            reporter=reporter,
        )
    print_json({"path": str(made.path), "count": made.count}) if as_json else print(made.path)


def _print_grades(grades: "CourseGrades") -> None:
    from pauta.stages.course.course import STATES

    titles = [f"{exam.title} ({100 * exam.share:.3g} %)" for exam in grades.exams]
    rows = (
        [
            own.student.id,
            own.student.name,
            *(
                STATES[one.state].tr() if one.grade is None else points(one.grade)
                for one in own.exams.values()
            ),
            points(own.total),
            "" if own.is_final else tr("so far"),
        ]
        for own in grades.students
    )
    header = [tr("id"), tr("name"), *titles, tr("Total"), ""]
    print_table(header, rows, right=range(2, len(header) - 1))
    for note in grades.notes:
        print(note)
