"""Printing a class's sheets and keys into the exam's folder. Only what is missing is printed."""

from collections.abc import Sequence
from pathlib import Path

from pauta.documents.addressing import addressee, printed_id
from pauta.documents.booklet import booklet_document
from pauta.documents.pdfs import joined, page_count
from pauta.documents.pictures import write_pictures
from pauta.documents.press import Engine, likely_pages, print_documents
from pauta.documents.sign_in import sign_in_document
from pauta.errors import InputError, Place
from pauta.files.atomic import write_whole
from pauta.files.text import read_bytes
from pauta.generator.variants import Sheet
from pauta.record.store import open_record
from pauta.stages.print_job import KINDS, PrintJob, files_of
from pauta.stages.reporting import Reporter, pass_on
from pauta.stages.workers import cores, shared_out
from pauta.templates.exam import Exam

# Students to a batch. Either engine spends about one student's time on starting each.
_MOST_AT_ONCE = 25
# A helper takes as long to start as so many students take to print.
_WORTH_A_HELPER: dict[Engine, int] = {"typst": 20, "latex": 6}
# Each takes about 250 MB.
_MOST_WORKERS = 8
_MOST_LISTED = 10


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
        engines = record.engines()
    due = [
        sheet
        for sheet in sheets
        if sheet.code not in engines
        or (insist and engines[sheet.code] != engine)
        or not all(path.exists() for kind in KINDS for path in files_of(folder, kind, sheet))
    ]
    if exam.layout == "booklet":
        _print_booklet(folder, exam, engine)
    fresh = frozenset(sheet.code for sheet in due if sheet.code not in engines)
    _print_all(PrintJob(folder, engine, fresh, exam=exam), due, reporter)
    for kind in KINDS:
        _join(folder, kind, sheets)
    if _is_stale(folder / "sign-in.pdf", [folder / "sheets.pdf"]):
        # Nobody edits it, so it has no source and the faster engine prints it.
        (sign_in,) = print_documents([sign_in_document(exam, sheets)], "typst")
        write_whole(folder / "sign-in.pdf", sign_in.pdf)


def print_keys(
    folder: Path, exam: Exam, sheets: list[Sheet], engine: Engine, reporter: Reporter
) -> None:
    """Replaces them and their sources."""
    codes = frozenset(sheet.code for sheet in sheets)
    _print_all(PrintJob(folder, engine, codes, keys_only=True, exam=exam), sheets, reporter)
    _join(folder, "keys", sheets)


def _join(folder: Path, kind: str, sheets: Sequence[Sheet]) -> None:
    titles = [f"{printed_id(sheet)} {addressee(sheet).name}".strip() for sheet in sheets]
    paths = [files_of(folder, kind, sheet)[0] for sheet in sheets]
    if _is_stale(whole := folder / f"{kind}.pdf", paths):
        write_whole(whole, joined(map(_read_pdf, paths), titles, kind == "sheets"))


def _print_booklet(folder: Path, exam: Exam, engine: Engine) -> None:
    pdf, tex = folder / "booklet.pdf", folder / "tex" / "booklet.tex"
    if pdf.exists() and tex.exists():
        return
    document = booklet_document(exam)
    (printed,) = print_documents([document], engine, likely_pages(document, engine))
    write_pictures([document], tex.parent)
    write_whole(pdf, printed.pdf)
    if not tex.exists():
        write_whole(tex, printed.tex.encode())


def _print_all(job: PrintJob, due: list[Sheet], reporter: Reporter) -> None:
    if not due:
        return
    workers = max(min(cores(), _MOST_WORKERS, len(due) // _WORTH_A_HELPER[job.engine]), 1)
    # The same number of batches for each worker, so that all finish together.
    count = workers * -(-len(due) // (workers * _MOST_AT_ONCE))
    batches = [due[at * len(due) // count : (at + 1) * len(due) // count] for at in range(count)]
    done, beyond_latex = 0, []
    task = "Printing keys" if job.keys_only else "Printing sheets and keys"
    reporter.progress(task, done, len(due))
    for batch, outcome in zip(batches, shared_out(job, batches, workers - 1), strict=True):
        with open_record(job.folder, write=True) as record:
            record.add_printings(outcome.printings)
        pass_on(outcome.notes, reporter)
        beyond_latex += outcome.beyond_latex
        done += len(batch)
        reporter.progress(task, done, len(due))
    if beyond_latex:
        more = ", ..." if len(beyond_latex) > _MOST_LISTED else ""
        reporter.note(
            f"{len(beyond_latex)} sheet(s) have characters that pdflatex lacks. The embedded "
            "engine printed them, and their .tex files leave those out: "
            f"{', '.join(beyond_latex[:_MOST_LISTED])}{more}"
        )


def _is_stale(made: Path, sources: Sequence[Path]) -> bool:
    return not made.exists() or any(
        each.stat().st_mtime >= made.stat().st_mtime for each in sources
    )


def _read_pdf(path: Path) -> bytes:
    if not page_count(pdf := read_bytes(path)):
        raise InputError(
            "this PDF is damaged.", "Delete it and run the command again.", Place(str(path))
        )
    return pdf
