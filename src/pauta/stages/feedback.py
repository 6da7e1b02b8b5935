"""A PDF of feedback for each student who sat the exam."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from pauta.documents.feedback.document import feedback_document
from pauta.documents.feedback.working import NotedWork, judged_steps
from pauta.documents.model import Document
from pauta.documents.pdf.files import joined
from pauta.documents.pdf.printing import Printed, choose_engine, print_documents
from pauta.errors import InputError
from pauta.files.atomic import write_whole
from pauta.files.held import retrying
from pauta.files.names import safe_name
from pauta.record.store import open_record
from pauta.stages.changes.naming import class_sheet
from pauta.stages.marking.marked import Marked, marked_class, note_export, stale_exports
from pauta.stages.marking.unread import unread_in
from pauta.stages.printing.workers import cores
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.scan import handwriting
from pauta.stages.scripts.excerpts import Excerpt, excerpts_for, own_work, unplaced
from pauta.stages.scripts.owners import SortedPages, sorted_pages
from pauta.translation import for_this_user, in_browser, tr, trn

_AT_ONCE = 15


@dataclass(frozen=True, slots=True)
class Feedback:
    # By student id.
    files: dict[str, Path]
    # All of them in one PDF, when the whole class was printed.
    whole: Path | None


def feedback(
    folder: str | Path,
    *students: str,
    solutions: bool = False,
    engine: str = "auto",
    reporter: Reporter | None = None,
) -> Feedback:
    """Writes `feedback/ID.pdf` for some students; or for everyone, with `feedback.pdf` as well."""
    reporter, folder = reporter or Reporter(), Path(folder)
    with open_record(folder) as record:
        only = {class_sheet(record, student).code for student in students} or None
        is_stale = folder / "feedback" in stale_exports(folder, record)
        ever = record.ids_ever()
    pass_on(unread_in(folder).warnings, reporter)
    marked = marked_class(folder, only, reporter)
    pdfs = feedback_pdfs(folder, marked, solutions, engine, reporter)
    if not pdfs:
        cause = tr("there are no answers to give feedback on.")
        if students:
            cause = tr(
                "there are no answers from {students} to give feedback on.",
                students=", ".join(map(str, students)),
            )
        fix = tr("Enter the answers with 'pauta grade' first.")
        raise InputError(cause, tr("Enter the answers first.") if in_browser() else fix)
    present = [sheet for sheet in marked.sheets if sheet.code in pdfs]
    if absent := len(marked.sheets) - len(present):
        reporter.note(
            trn(
                "{count} absent student gets no feedback.",
                "{count} absent students get no feedback.",
                absent,
            )
        )
    if waiting := sum(bool(mark.pending) for mark in marked.marks):
        reporter.note(
            trn(
                "{count} student has reviews pending, and their feedback says so.",
                "{count} students have reviews pending, and their feedback says so.",
                waiting,
            )
        )
    files = {}
    for sheet in present:
        files[sheet.student.id] = folder / "feedback" / f"{safe_name(sheet.student.id)}.pdf"
        write_whole(files[sheet.student.id], pdfs[sheet.code])
    if only:
        if not is_stale:
            note_export(folder, folder / "feedback", marked)
        return Feedback(files, None)
    for student in ever:
        _remove_if_outdated(folder / "feedback" / f"{safe_name(student)}.pdf", files, reporter)
    titles = [f"{sheet.student.id} {sheet.student.name}" for sheet in present]
    write_whole(folder / "feedback.pdf", joined([*pdfs.values()], titles, equal_sets=False))
    for path in (folder / "feedback", folder / "feedback.pdf"):
        note_export(folder, path, marked)
    return Feedback(files, folder / "feedback.pdf")


def _remove_if_outdated(path: Path, current: Mapping[str, Path], reporter: Reporter) -> None:
    """It was printed when its student had answers, or another's sheet, and must not go out."""
    if path in current.values() or not path.exists():
        return
    if any(path.samefile(kept) for kept in current.values()):  # Where letter case is ignored.
        return
    try:
        retrying(path.unlink)
    except OSError:
        reporter.note(
            tr("{path} is out of date, and could not be removed. Do not hand it out.", path=path)
        )
    else:
        reporter.note(tr("{path} is removed, as those marks are no longer theirs.", path=path))


def feedback_pdfs(
    folder: Path,
    marked: Marked,
    solutions: bool = False,
    engine: str = "auto",
    reporter: Reporter | None = None,
) -> dict[str, bytes]:
    """By sheet code, for each student who is not absent."""
    reporter = reporter or Reporter()
    present = [at for at, mark in enumerate(marked.marks) if not mark.absent]
    if not present:
        return {}

    with open_record(folder) as record:
        pages = sorted_pages(record)
    if loose := sum(len(run.pages) for run in pages.loose):
        reporter.note(
            trn(
                "{count} scanned page belongs to nobody yet, so it is in no feedback.",
                "{count} scanned pages belong to nobody yet, so they are in no feedback.",
                loose,
            )
        )

    def document(at: int) -> Document:
        return feedback_of(folder, marked, at, pages, solutions)

    chosen_engine, announcement = choose_engine(engine, marked.exam.language)
    reporter.note(announcement)

    def print_batch(start: int) -> list[Printed]:
        return print_documents([*map(document, present[start : start + _AT_ONCE])], chosen_engine)

    pdfs: list[bytes] = []
    # Threads, since marks hold compiled formulas, which cannot be sent to another process.
    pool = ThreadPoolExecutor(cores())
    try:
        for batch in pool.map(for_this_user(print_batch), range(0, len(present), _AT_ONCE)):
            pdfs += [printed.pdf for printed in batch]
            reporter.progress(tr("Printing feedback"), len(pdfs), len(present))
    finally:
        pool.shutdown(cancel_futures=True)
    return {marked.sheets[at].code: pdf for at, pdf in zip(present, pdfs, strict=True)}


def feedback_of(
    folder: Path, marked: Marked, at: int, pages: SortedPages, solutions: bool
) -> Document:
    """That of one of the marked sheets, by its index."""
    sheet, mark = marked.sheets[at], marked.marks[at]
    boxes, work = handwriting(folder, sheet.code), _noted_work(folder, marked, at, pages)
    return feedback_document(marked.exam, sheet, mark, solutions, boxes, work)


def _noted_work(folder: Path, marked: Marked, at: int, pages: SortedPages) -> NotedWork:
    """Each picture is shown once, beside the first part that it may hold."""
    sheet = marked.sheets[at]
    notes = {box[1:]: noted for box, noted in marked.notes.on_box.items() if box[0] == sheet.code}
    if not (script := pages.scripts.get(sheet.code)):
        return NotedWork(notes)
    parts: dict[tuple[int, int], list[Excerpt]] = {}
    shown: set[Excerpt] = set()
    for position, variant in enumerate(sheet.variants, start=1):
        problem = marked.exam.problem_at(position, variant.problem)
        for number, part in enumerate(problem.parts, start=1):
            if judged_steps(problem, position, part, notes):
                found = excerpts_for(script, position, number) or unplaced(script)
                parts[position, number] = [excerpt for excerpt in found if excerpt not in shown]
                shown.update(found)
    others = [excerpt for excerpt in unplaced(script) if parts and excerpt not in shown]
    with open_record(folder) as record:
        pictures = {
            part: [own_work(record, excerpt) for excerpt in own] for part, own in parts.items()
        }
        return NotedWork(notes, pictures, [own_work(record, excerpt) for excerpt in others])
