"""Merging another copy of an exam into this one."""

from collections.abc import Iterator
from pathlib import Path

from pauta.errors import AuthorError, InputError, Place
from pauta.exchange.notes import some_of
from pauta.exchange.workbooks import answers
from pauta.files.names import readable
from pauta.record.keys.rekeys import standing_rekeys
from pauta.record.ledger import MERGE
from pauta.record.merging.contents import CopyContents
from pauta.record.merging.events import add_merged_rows
from pauta.record.merging.importing import Importer
from pauta.record.storage.database import FILE_NAME, other_copy
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.key_checks import check_new_key, solutions_in
from pauta.stages.marking.unread import unread_in
from pauta.stages.merging.conflicts import Conflicts
from pauta.stages.merging.refusals import check_can_merge
from pauta.stages.printing.reprinting import printing_changes, watch_keys, with_fresh_keys
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.students.corrections import clash_in
from pauta.translation import tr, trn


def merge(
    folder: str | Path,
    other: str | Path,
    *,
    name: str = "",
    reason: str = "",
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Change:
    """Adds what was done in another copy of the exam: its folder, or its record under any name.

    Where the two disagree about an answer or a mark, the box goes to review. The other copy is only
    read, and one `undo` takes the whole merge back. `name` is what the history calls the copy.
    """
    folder, other, notes = Path(folder), Path(other), list[str]()
    path = other / FILE_NAME if other.is_dir() else other
    with other_copy(path) as db:
        theirs = CopyContents(db)
    name = name or readable(f"{other.resolve().name}/{FILE_NAME}" if other.is_dir() else path.name)
    # Otherwise this folder's own workbook would seem to have lost or changed those answers.
    theirs.rename_file(answers.FILE_NAME, f"{answers.FILE_NAME} ({name})")

    def make(record: Record) -> int | None:
        ours, place = CopyContents(record.db, with_pictures=False), Place(str(path))
        check_can_merge(ours, theirs, place)
        rekeys, keys, before = standing_rekeys(record.db), record.keys(), solutions_in(record)
        importer = Importer(record.db, ours, theirs)
        importer.run()
        if importer.left.total():
            cause = tr("some of what this copy holds has no place in the other, and would be lost.")
            raise InputError(cause, tr("Merge them with the latest version of Pauta."), place)
        if not importer.has_news:
            return None
        record.forget_variants()
        act = record.ledger.begin(MERGE, ": ".join(filter(None, [name, reason.strip()])), by)
        record.ledger.add_merged(act, importer.brought)
        add_merged_rows(record.db, act, importer.rows_brought)
        record.ledger.settle(act)
        conflicts = Conflicts(record, act, ours, theirs)
        conflicts.settle()
        if why := clash_in(record):
            cause = tr("the two copies cannot be merged: {why}", why=why)
            raise InputError(cause, tr("Undo that change in one of them, and merge again."), place)
        if standing_rekeys(record.db) != rekeys:
            try:
                notes.extend(check_new_key(record, before))
            except (AuthorError, InputError) as error:
                cause = tr("the two copies cannot be merged: {why}", why=error.cause)
                fix = tr("Undo that change in one of them, and merge again.")
                raise InputError(cause, fix, place) from None
            watch_keys(folder, record)
        record.store_solutions(keys)
        importer.add_kept_marks()
        notes.extend(_told(record, importer, conflicts))
        if _opening(ours) != _opening(theirs) and theirs.rows["openings"]:
            notes.append(tr("Whether the exam is open to students stays as it was in this copy."))
        return act

    with printing_changes(folder, reporter):
        made = change(folder, make, backing_up=True, reporter=reporter)
    pass_on([*notes, *_ungraded_beside(path, folder)], reporter)
    return with_fresh_keys(folder, made, reporter)


def _opening(copy: CopyContents) -> object:
    return [copy.essence(copy.tables["openings"], row) for row in copy.rows["openings"][-1:]]


def _ungraded_beside(path: Path, folder: Path) -> list[str]:
    """Answers that were typed in the other folder, and never reached its record."""
    if path.name != FILE_NAME or path.parent.samefile(folder) or not unread_in(path.parent).change:
        return []
    text = tr(
        "{path} has answers that were never graded there, so the merge did not bring them. "
        "Grade that table here.",
        path=path.with_name(answers.FILE_NAME),
    )
    return [text]


def _told(record: Record, importer: Importer, conflicts: Conflicts) -> Iterator[str]:
    ids = {sheet.code: sheet.student.id for sheet in record.seating().sheets}
    yield trn(
        "{count} change came from the other copy.",
        "{count} changes came from the other copy.",
        len(importer.brought),
    )
    if count := importer.added["sheets"]:
        yield trn(
            "{count} sheet was made in the other copy, and is now here too.",
            "{count} sheets were made in the other copy, and are now here too.",
            count,
        )
    if boxes := [f"{ids[code]} {position}.{step}" for code, position, step in conflicts.boxes]:
        yield trn(
            "The copies disagree about {count} box, which goes to review: {boxes}.",
            "The copies disagree about {count} boxes, which go to review: {boxes}.",
            len(boxes),
            boxes=some_of(boxes),
        )
    for code, (one, other) in conflicts.sheets.items():
        yield tr(
            "One copy gave sheet {code} to {one}, and the other to {other}. Say whose it is.",
            code=code,
            one=one,
            other=other,
        )
    if count := conflicts.repeated_pages:
        yield trn(
            "{count} page was scanned in both copies, and waits as a repeat.",
            "{count} pages were scanned in both copies, and wait as repeats.",
            count,
        )
    if conflicts.overwritten:
        identities = CopyContents(record.db, with_pictures=False).identities
        acts = [str(act) for act, name in identities.items() if name in conflicts.overwritten]
        yield tr(
            "These changes from the other copy take the place of different ones made here, so "
            "look at them in the history: {acts}.",
            acts=some_of(acts),
        )
