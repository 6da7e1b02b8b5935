"""The command that serves an exam to a browser."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import pauta


class _Links(pauta.Reporter):
    def note(self, text: str) -> None:
        print(text, flush=True)


def serve(
    folder: Annotated[
        Path | None,
        typer.Argument(metavar="[DIR]", help="A course's or an exam's folder, or a new one."),
    ] = None,
    host: Annotated[
        str, typer.Option(metavar="H", help="0.0.0.0 lets other computers connect.")
    ] = "127.0.0.1",
    port: Annotated[
        int | None, typer.Option(metavar="N", help="By default, the first free one from 8000.")
    ] = None,
    practice: Annotated[
        Path | None,
        typer.Option(metavar="EXAM", help="Serve endless marked variants of an exam file instead."),
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the link.")] = False,
) -> None:
    """Let students hand in, and do the instructor's work, in a browser.

    \b
    Examples:
      pauta serve my-course
      pauta serve midterm --host 0.0.0.0
      pauta serve --practice homework.yaml
    """
    pauta.serve(
        folder,
        host=host,
        port=port,
        practice=practice,
        browser=not no_browser and sys.stdout.isatty(),
        reporter=_Links(),
    )
