"""The `pauta` program."""

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from pauta.cli.commands import (
    authoring,
    course,
    exams,
    export,
    marking,
    problems,
    publishing,
    rekey,
    report,
    scan,
    scripts,
    serve,
)
from pauta.cli.help import run_translated
from pauta.errors import PautaError, system_reason
from pauta.translation import interface_language, tr

BAD_INPUT = 2
# On Windows, typer would take a formula such as F*L for a pattern, and put files' names for it.
_TAKE_FORMULAS = {"rekey", "correct"}

app = typer.Typer(
    help="A different exam for each student, worked keys, and marks step by step.",
    epilog="Start with:  pauta demo",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"]},
)


def _print_version(is_asked: bool) -> None:
    if is_asked:
        import importlib.metadata

        print(f"pauta {importlib.metadata.version('pauta')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Show the version and exit."
        ),
    ] = False,
) -> None:
    """Those that come before any command."""


app.command("demo")(exams.demo)
app.command("new")(authoring.new)
app.command("list")(problems.list_problems)
app.command("solve")(problems.solve)
app.command("mark")(problems.mark)
app.command("preview")(authoring.preview)
app.command("check")(publishing.check)
app.command("manual")(publishing.manual)
app.command("generate")(exams.generate)
app.command("show")(exams.show)
app.command("scan")(scan.scan)
app.command("scripts")(scripts.scripts)
app.command("attach")(scripts.attach)
app.command("grade")(exams.grade)
app.command("review")(marking.review)
app.command("confirm")(marking.confirm)
# A negative answer, such as -12.5, is not an option.
app.command("correct", context_settings={"ignore_unknown_options": True})(marking.correct)
app.command("override")(marking.override)
app.command("notes")(scripts.notes)
app.command("note")(scripts.note)
app.command("annotate")(scripts.annotate)
app.command("rekey")(rekey.rekey)
app.command("remark")(rekey.remark)
app.command("student")(exams.student)
app.command("merge")(exams.merge)
app.command("history")(marking.history)
app.command("undo")(marking.undo)
app.command("feedback")(marking.feedback)
app.command("report")(report.report)
app.command("export")(export.export)
app.command("course")(course.course)
app.command("serve")(serve.serve)
app.command("schema")(authoring.schema)


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows console with a legacy code page has no √, which must not stop a run.
            stream.reconfigure(errors="replace")
    # At its exit Python would spend a second in searching all that was made for garbage.
    atexit.register(gc.freeze)
    if arguments is None and sys.argv[1:2] != ["serve"]:
        # The process is ours, and a class is a great many small records with few cycles.
        gc.set_threshold(200_000, 20, 20)
    if arguments is None:
        # Pydantic would search every installed package for plugins.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
        # Typer would otherwise prepare every command's options.
        named = [command for command in app.registered_commands if [command.name] == sys.argv[1:2]]
        app.registered_commands = named or app.registered_commands
    expands = _TAKE_FORMULAS.isdisjoint(sys.argv[1:2])
    try:
        if interface_language() == "en":
            app(arguments, prog_name="pauta", windows_expand_args=expands)
        else:
            run_translated(app, arguments, prog_name="pauta", windows_expand_args=expands)
    except PautaError as error:
        print(tr("Error: {error}", error=error), file=sys.stderr)
        sys.exit(BAD_INPUT)
    except OSError as error:
        cause = f"{error.filename or tr('a file')}: {system_reason(error)}."
        print(tr("Error: {error}", error=cause), file=sys.stderr)
        sys.exit(BAD_INPUT)
