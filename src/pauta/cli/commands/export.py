"""The command that writes files for an LMS."""

from pathlib import Path
from typing import Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import reporting
from pauta.language import Plural
from pauta.stages.export_formats import format_named
from pauta.translation import tr

_HOLDS = {
    "grade": Plural("{path} holds {count} grade.", "{path} holds {count} grades."),
    "feedback file": Plural(
        "{path} holds {count} feedback file.", "{path} holds {count} feedback files."
    ),
    "sheet": Plural("{path} holds {count} sheet.", "{path} holds {count} sheets."),
    "question": Plural("{path} holds {count} question.", "{path} holds {count} questions."),
}


def export(
    folder: options.Folder,
    format: Annotated[str, typer.Argument(metavar="FORMAT", help="One of those listed above.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")],
    column: Annotated[
        str | None, typer.Option(metavar="NAME", help="The gradebook's item for these grades.")
    ] = None,
    out_of: Annotated[
        float | None, typer.Option(metavar="N", help="Rescale the grades to that item's maximum.")
    ] = None,
    worksheet: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The grading worksheet downloaded from Moodle."),
    ] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", help="Put at most N of each problem in a quiz.")
    ] = None,
    force: Annotated[
        bool,
        typer.Option(
            "--force",
            help="Export despite pending reviews, ungraded answers or sheets with no student.",
        ),
    ] = False,
    section: options.SectionOption = "",
    upload_limit: Annotated[
        float | None,
        typer.Option(metavar="MB", help="Split Moodle's questions into files of this size, not 2."),
    ] = None,
) -> None:
    """Write grades or questions for Moodle, Canvas, Blackboard or Brightspace.

    \b
    Formats:
      moodle-grades, canvas-grades, blackboard-grades, brightspace-grades
                         a gradebook to import
      moodle-worksheet   a Moodle assignment's grading worksheet, filled in
      moodle-feedback    a zip of feedback PDFs for that assignment
      moodle-xml         a question bank for Moodle
      canvas-qti         a quiz for Canvas
      table              every student's data and answers, for marking by hand

    \b
    Examples:
      pauta export midterm canvas-grades --column "Exam 1" --out grades.csv
      pauta export midterm moodle-xml --out questions.xml
    """
    with reporting() as reporter:
        exported = pauta.export(
            folder,
            format,
            out,
            column=column,
            out_of=out_of,
            worksheet=worksheet,
            variants=variants,
            force=force,
            section=section,
            upload_limit=upload_limit,
            reporter=reporter,
        )
    if exported.further:
        print(*(exported.path, *exported.further), sep="\n")
        print(tr("These files hold {count} questions in all.", count=exported.count))
    else:
        print(_HOLDS[format_named(format).holds].tr(exported.count, path=exported.path))
