"""Grading: taking answers into the record, and marking everything that it holds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from pauta.errors import MachineError
from pauta.exchange.workbooks import answers as answers_workbook
from pauta.exchange.workbooks import marks
from pauta.language import Message, Plural
from pauta.record.ledger import Entry
from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change
from pauta.stages.marking.answer_intake import take_answers
from pauta.stages.marking.flags import SwappedFlag, class_flags, unclaimed_sheets
from pauta.stages.marking.marked import ClassToMark, Marked, note_export
from pauta.stages.marking.misfit import misfit_notes
from pauta.stages.marking.unread import rival_copies
from pauta.stages.online.exam_progress import half_done
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.results import Flag, Grades, graded_students
from pauta.translation import in_browser, tr

_UNFINISHED = Message(
    "This sheet is still being entered, and its missing boxes count as blank so far."
)

# The flags that are not left for someone to come across, by kind.
_NOTES = {
    "copied": Plural(
        "{count} student has answers like a classmate's: see marks.xlsx.",
        "{count} students have answers like a classmate's: see marks.xlsx.",
    ),
    "mark-kept": Plural(
        "{count} student has marks that this version of Pauta would give differently, and keeps "
        "the earlier ones.",
        "{count} students have marks that this version of Pauta would give differently, and keep "
        "the earlier ones.",
    ),
    "key-kept": Plural(
        "{count} student has a key that this version of Pauta would work out differently. The "
        "stored key counts, and marks.xlsx names the steps.",
        "{count} students have a key that this version of Pauta would work out differently. The "
        "stored key counts, and marks.xlsx names the steps.",
    ),
}


def grade(
    folder: str | Path,
    *answers: str | Path,
    id_column: str | None = None,
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Grades:
    """Adds tables of answers to the record, marks the class and writes `marks.xlsx`.

    With no table named, it takes whatever is new in the folder's own `answers.xlsx`. `id_column`
    is the header of the tables' ids, and `by` is who the history says entered them.
    """
    reporter, folder = reporter or Reporter(), Path(folder)
    with open_record(folder, write=True) as record:
        paths = list(map(Path, answers))
        entered, notes, unvouched = take_answers(record, folder, paths, id_column, by)
        notes += rival_copies(record, folder, but_for=paths)
        grading = _Grading(record, ClassToMark(record, answers=entered), unvouched)
    pass_on(notes, reporter)
    if not entered and not in_browser():
        own = folder / answers_workbook.FILE_NAME
        reporter.note(
            tr(
                "There are no answers yet. Type them into {own}, or name a table that has them.",
                own=own,
            )
            if own.exists()
            else tr(
                "There are no answers yet. Name a table that has them, with the columns student, "
                "problem, step and answer."
            )
        )
    try:
        return grading.graded(folder, reporter)
    except MachineError as error:
        fix = f"{error.fix} {tr('The answers are safe in the record.')}"
        raise MachineError(error.cause, fix, error.place) from None


def with_fresh_workbook(folder: Path, made: Change, reporter: Reporter) -> Change:
    """Writes `marks.xlsx` again after a change. That marks the whole class, so it is apart."""
    path = folder / marks.FILE_NAME
    if path not in made.stale and (made.act is None or not path.exists()):
        return made
    with open_record(folder) as record:
        grading = _Grading(record, ClassToMark(record))
    try:
        grading.graded(folder, reporter)
    except MachineError as error:
        reporter.note(
            tr(
                "The change is kept, but {place} is not up to date: {cause}",
                place=error.place,
                cause=error.cause,
            )
        )
        return made
    return replace(made, stale=tuple(other for other in made.stale if other != path))


class _Grading:
    """What grading needs from the record."""

    def __init__(
        self, record: Record, to_mark: ClassToMark, unvouched: Sequence[Entry] = ()
    ) -> None:
        self._unvouched = unvouched
        self._to_mark, self._seating = to_mark, record.seating()
        self._entries = record.ledger.entries_of_sheets_with_repeats(to_mark.answers)

    def graded(self, folder: Path, reporter: Reporter) -> Grades:
        marked = self._to_mark.marked(reporter)
        pass_on(misfit_notes(marked, self._unvouched), reporter)
        flags = self._flags(folder, marked, reporter)
        messages = [[flag.message for flag in own] for own in flags]
        workbook = marks.write_marks(folder, marked.exam, marked.marks, messages)
        note_export(folder, workbook, marked)
        return Grades(graded_students(marked.marks, flags), workbook)

    def _flags(self, folder: Path, marked: Marked, reporter: Reporter) -> list[tuple[Flag, ...]]:
        flags = class_flags(marked, self._entries)
        for code, flag in unclaimed_sheets(marked, self._seating, reporter).items():
            flags[code] = (flag, *flags.get(code, ()))
        for sheet in half_done(folder, marked):
            flag = Flag("unfinished", _UNFINISHED(marked.exam.language))
            flags[sheet.code] = (flag, *flags.get(sheet.code, ()))
        pass_on(_flag_notes(marked, flags), reporter)
        return [flags.get(sheet.code, ()) for sheet in marked.sheets]


def _flag_notes(marked: Marked, flags: Mapping[str, Sequence[Flag]]) -> Iterator[str]:
    told = set()
    for sheet in marked.sheets:
        for flag in flags.get(sheet.code, ()):
            if isinstance(flag, SwappedFlag) and flag.other.code not in told:
                told.add(sheet.code)
                yield _swap_note(sheet.student.id, flag.other.student.id)
    for kind, note in _NOTES.items():
        if count := sum(any(flag.kind == kind for flag in own) for own in flags.values()):
            yield note.tr(count)
            if kind == "mark-kept" and not in_browser():
                yield tr("'pauta remark' shows the differences, and can apply them.")


def _swap_note(one: str, other: str) -> str:
    found = tr("{one} and {other} seem to have sat each other's sheets.", one=one, other=other)
    if in_browser():
        return f"{found} {tr('They can be swapped under Review.')}"
    return f"{found} {tr('If so: pauta student DIR {one} --swap {other}', one=one, other=other)}"
