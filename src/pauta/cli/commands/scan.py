"""The command for paper exams."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import print_json, reporting
from pauta.translation import tr, trn

if TYPE_CHECKING:
    from pauta.stages.paper.results import Scan

_BAD_INPUT = 2
_MOST_LISTED = 40


def scan(
    folder: options.Folder,
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="FILE...", help="PDF, TIFF, JPEG or PNG files, or folders of them."),
    ] = None,
    read: Annotated[
        bool,
        typer.Option(
            "--read",
            help="Read the handwritten numbers. The first time, this downloads the reader.",
        ),
    ] = False,
    model: Annotated[
        str | None,
        typer.Option(
            "--model",
            metavar="MODEL",
            envvar="PAUTA_MODEL",
            help="Read them with another PP-OCR recogniser: a file, a folder or hf:OWNER/NAME.",
        ),
    ] = None,
    as_json: options.AsJson = False,
) -> None:
    """Read scanned answer pages, or whole scripts, into the record.

    The pages may be in any order and any way up, and mixed with other pages. Then confirm the
    boxes under Scans in 'pauta serve'. With no FILE, it says what is still missing.

    \b
    Examples:
      pauta scan midterm copier.pdf photos
      pauta scan midterm copier.pdf --read
    """
    with reporting() as reporter:
        result = pauta.scan(folder, *files or (), read=read, model=model, reporter=reporter)
    if as_json:
        print_json(result.to_json())
    else:
        _print(folder, result)
    if result.errors:
        raise typer.Exit(_BAD_INPUT)


def _print(folder: Path, result: "Scan") -> None:
    from pauta.exchange.notes import some_of
    from pauta.stages.paper.queue import scan_queue
    from pauta.stages.paper.results import FAULTS, LEFT_OUT, UNDECIDED

    faults = Counter(page.fault for page in result.pages)
    passed_over = sum(page.fault in LEFT_OUT and not page.script for page in result.pages)
    if result.pages:
        print(trn("{count} answer page was read.", "{count} answer pages were read.", faults[None]))
    if passed_over:
        print(
            trn(
                "{count} blank or other page was left out.",
                "{count} blank or other pages were left out.",
                passed_over,
            )
        )
    for sentence in result.about_working:
        print(sentence)
    for page in result.pages:
        if page.fault and page.fault not in LEFT_OUT:
            where = (
                tr("page {page} of {file}", page=page.page, file=page.file)
                if page.page
                else page.file
            )
            whose = f" ({page.student})" if page.student else ""
            print(f"  {FAULTS[page.fault].tr(page=where)}{whose}.")
    queue = scan_queue(folder)
    ids = {sheet.code: sheet.student.id for sheet in queue.seating.sheets}
    if missing := [ids[code] for code in queue.still_missing]:
        who = some_of(missing, _MOST_LISTED)
        print(
            trn(
                "{count} student lacks an answer page: {who}",
                "{count} students lack an answer page: {who}",
                len(missing),
                who=who,
            )
        )
    if result.machine_read:
        print(
            trn(
                "{count} box was machine-read as right. Audit a sample.",
                "{count} boxes were machine-read as right. Audit a sample.",
                result.machine_read,
            )
        )
    print(
        trn("{count} box waits for a person.", "{count} boxes wait for a person.", result.waiting)
    )
    if queue.lacking_readings:
        print(
            tr(
                'The handwriting reader can read the numbers:  pauta scan "{folder}" --read',
                folder=folder,
            )
        )
    to_assign = result.loose or any(faults[fault] for fault in UNDECIDED)
    if result.waiting or result.machine_read or to_assign:
        print(tr('Next:  pauta serve "{folder}"  and open Scans.', folder=folder))
