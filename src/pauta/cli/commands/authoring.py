"""The commands for writing problems and exams."""

import json
from pathlib import Path
from typing import Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import reporting
from pauta.files.atomic import write_whole
from pauta.translation import tr


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write.")],
    source: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="PROBLEM|EXAM",
            help="A problem to copy, or an earlier exam: its file or its generated folder.",
        ),
    ] = None,
    language: options.InLanguage = "en",
) -> None:
    """Start a course: an exam, a roster and a problem to edit.

    A copy of an earlier exam has its problems, no seed and no students. No file is overwritten.

    \b
    Examples:
      pauta new statics
      pauta new fatiga --from cantilever-bar --language es
      pauta new midterm-2028 --from midterm-2027
    """
    with reporting() as reporter:
        written = pauta.new(folder, source=source, language=language, reporter=reporter)
    print(tr("Wrote:"))
    for path in written:
        print(f"  {path}")
    print()
    print(tr("To print the exam, go into {folder} and run:", folder=folder))
    print("  pauta generate exam.yaml --roster roster.csv --out printed")


def preview(
    problem: options.ProblemArgument,
    seed: options.Seed = None,
    example: options.ExampleOption = None,
    language: options.InLanguage = "en",
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")] = Path(
        "pauta-preview"
    ),
    once: Annotated[bool, typer.Option("--once", help="Print it once, and stop.")] = False,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
) -> None:
    """Show a problem's sheet and key, again at each save.

    The page opens in your browser, and follows the problem's file until you press Ctrl+C.

    \b
    Examples:
      pauta preview problem.yaml
      pauta preview cantilever-bar --example original --once --no-browser
    """
    with reporting() as reporter:
        page = pauta.preview(
            problem,
            seed=seed,
            example=example,
            language=language,
            out=out,
            watch=not once,
            browser=not no_browser,
            reporter=reporter,
        )
    print(tr("The preview is in {page}.", page=page))


def schema(
    kind: Annotated[str, typer.Argument(metavar="problem|exam", help="The kind of file.")],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write it here instead of printing it.")
    ] = None,
) -> None:
    """Print the JSON Schema with which editors check a file.

    \b
    Example:
      pauta schema problem --out schemas/problem.schema.json
    """
    text = json.dumps(pauta.schema(kind), indent=2)
    if out is None:
        print(text)
    else:
        write_whole(out, f"{text}\n".encode())
