"""Printing a class's sheets and keys into the exam's folder. Only what is missing is printed."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from pauta.documents.key import key_document
from pauta.documents.model import Document
from pauta.documents.pdfs import joined, page_count
from pauta.documents.pictures import write_pictures
from pauta.documents.press import Engine, Printed, print_documents
from pauta.documents.sheet import sheet_document
from pauta.errors import InputError, Place
from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.files.text import read_bytes
from pauta.generator.variants import Sheet
from pauta.record.layout import Printing
from pauta.record.store import open_record
from pauta.stages.reporting import Reporter
from pauta.templates.exam import Exam

_KINDS = ("sheets", "keys")
_TASK = "Printing sheets and keys"
_MOST_AT_ONCE = 15


def print_class(
    folder: Path,
    exam: Exam,
    sheets: Sequence[Sheet],
    engine: Engine,
    insist: bool,
    reporter: Reporter,
) -> None:
    """With `insist`, what the other engine printed is printed again."""
    with open_record(folder) as record:
        engines, tag = record.engines(), record.tag
    job = _Job(folder, exam, engine, tag)
    due = [
        sheet
        for sheet in sheets
        if sheet.code not in engines
        or (insist and engines[sheet.code] != engine)
        or not all(path.exists() for kind in _KINDS for path in job.paths(kind, sheet))
    ]
    _print_all(job, due, {sheet.code for sheet in due if sheet.code not in engines}, reporter)
    titles = [f"{sheet.student.id} {sheet.student.name}" for sheet in sheets]
    for kind in _KINDS:
        paths = [job.paths(kind, sheet)[0] for sheet in sheets]
        whole = folder / f"{kind}.pdf"
        if not whole.exists() or any(
            path.stat().st_mtime >= whole.stat().st_mtime for path in paths
        ):
            write_whole(
                whole, joined([_read_pdf(path) for path in paths], titles, kind == "sheets")
            )


def _print_all(job: "_Job", due: list[Sheet], fresh: set[str], reporter: Reporter) -> None:
    if not due:
        return
    workers = os.cpu_count() or 1
    size = min(max(-(-(len(due) - 1) // workers), 1), _MOST_AT_ONCE)
    batches = [due[start : start + size] for start in range(1, len(due), size)]
    done = 0

    def keep(printings: dict[str, Printing], notes: list[str]) -> None:
        nonlocal done
        with open_record(job.folder, write=True) as record:
            record.add_printings(printings)
        for note in notes:
            reporter.note(note)
        done += len(printings)
        reporter.progress(_TASK, done, len(due))

    reporter.progress(_TASK, 0, len(due))
    # The first goes alone: it finds any fault quickly, and tells how many pages a sheet has.
    first, notes = job.print(due[:1], fresh, guess=1)
    keep(first, notes)
    pages = first[due[0].code].pages
    # Threads are enough, as both engines do their work outside the interpreter.
    pool = ThreadPoolExecutor(workers)
    try:
        for printings, notes in pool.map(lambda batch: job.print(batch, fresh, pages), batches):
            keep(printings, notes)
    finally:
        pool.shutdown(cancel_futures=True)


@dataclass(frozen=True)
class _Job:
    folder: Path
    exam: Exam
    engine: Engine
    tag: str

    def paths(self, kind: str, sheet: Sheet) -> tuple[Path, Path]:
        name = safe_name(sheet.student.id)
        return self.folder / kind / f"{name}.pdf", self.folder / "tex" / kind / f"{name}.tex"

    def print(
        self, sheets: Sequence[Sheet], fresh: set[str], guess: int
    ) -> tuple[dict[str, Printing], list[str]]:
        documents, layouts = zip(
            *(sheet_document(self.exam, each, self.tag) for each in sheets), strict=True
        )
        keys = [key_document(self.exam, sheet) for sheet in sheets]
        printed = self._write("sheets", sheets, documents, fresh, guess)
        self._write("keys", sheets, keys, fresh, guess)
        printings, notes = {}, []
        for sheet, layout, each in zip(sheets, layouts, printed, strict=True):
            printings[sheet.code] = Printing(self.engine, each.pages, layout)
            if each.beyond_latex:
                notes.append(
                    f"The sheet of {sheet.student.id} ({sheet.student.name}) has characters that "
                    "pdflatex lacks. The embedded engine printed it; its .tex leaves them out."
                )
        return printings, notes

    def _write(
        self,
        kind: str,
        sheets: Sequence[Sheet],
        documents: Sequence[Document],
        fresh: set[str],
        guess: int,
    ) -> list[Printed]:
        printed = print_documents(documents, self.engine, guess)
        write_pictures(documents, self.folder / "tex" / kind)
        for sheet, each in zip(sheets, printed, strict=True):
            pdf, tex = self.paths(kind, sheet)
            write_whole(pdf, each.pdf)
            # A source that is already there may have been edited by hand.
            if sheet.code in fresh or not tex.exists():
                write_whole(tex, each.tex.encode())
        return printed


def _read_pdf(path: Path) -> bytes:
    if not page_count(pdf := read_bytes(path)):
        raise InputError(
            "this PDF is damaged.", "Delete it and run the command again.", Place(str(path))
        )
    return pdf
