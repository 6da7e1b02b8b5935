"""The class as its record marks it now, which every later stage starts from."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pauta.exchange.rosters.sections import known_section, sections_of
from pauta.files.names import readable
from pauta.generator.variants import Sheet
from pauta.grader.amendments import MarkedSheet, mark_sheets
from pauta.grader.marking_notes import ClassNotes
from pauta.grader.marks import BoxId, Override, SheetAnswers, StudentMark
from pauta.record.keys.rekeys import standing_rekeys
from pauta.record.marks import kept_marks, past_marks
from pauta.record.marks.kept_marks import KeptMarks, SheetInputs
from pauta.record.store import Record, open_record
from pauta.stages.marking.keeping import (
    FreshMarking,
    differing_boxes,
    encoded_marks,
    with_kept_marks,
)
from pauta.stages.notes.standing import with_notes
from pauta.stages.paper.answers import PaperAnswers, with_readings
from pauta.stages.progress import Reporter
from pauta.templates.exam import Exam
from pauta.translation import tr


@dataclass(frozen=True)
class Marked:
    exam: Exam
    # Each with the variants that it was marked against.
    sheets: Sequence[Sheet]
    # In the same order.
    marks: Sequence[StudentMark]
    # By sheet code.
    answers: Mapping[str, SheetAnswers]
    overrides: Mapping[BoxId, Override]
    # The latest act that it takes into account.
    as_of: int
    # By code, the sheets that keep marks or reasons which this version would not give, each with
    # the boxes whose verdict or score would be another.
    disputed: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # Those that the record does not have yet.
    to_keep: Sequence[KeptMarks] = ()
    notes: ClassNotes = field(default_factory=ClassNotes)


class ClassToMark:
    """All that marking needs. It is read first, so that the record is free while marking runs."""

    def __init__(
        self,
        record: Record,
        only: Collection[str] | None = None,
        answers: Mapping[str, SheetAnswers] | None = None,
    ) -> None:
        """`answers` are the record's, from a caller who has them already."""
        sheets = record.sheets_before_rekeys()
        self._dealt = [sheet for sheet in sheets if only is None or sheet.code in only]
        self._under, self._rekeys = record.key_history(), standing_rekeys(record.db)
        self._notes, self._overrides = with_notes(record, self._dealt)
        self._inputs = kept_marks.read_inputs(record.db, only, answers, self._overrides)
        self._kept = kept_marks.read_kept(record.db, only)
        self._remark, self._as_of = kept_marks.latest_remark(record.db), record.ledger.latest
        self.answers = {code: own.answers for code, own in self._inputs.items() if own.answers}

    def marked(self, reporter: Reporter | None = None, but_for: Collection[str] = ()) -> Marked:
        """The sheets whose codes are in `but_for` are marked as if they had no answers."""
        inputs = {code: own for code, own in self._inputs.items() if code not in but_for}
        exam, paper, fresh = self._mark(self._rekeys, self._dealt, inputs, reporter)
        rows = {
            code: KeptMarks(code, self._remark, inputs[code].encoded(), encoded_marks(marked))
            for code, marked in fresh.items()
            if code in inputs
        }
        counting, disputed = dict(fresh), {}
        for code, kept, then in self._earlier_marks(rows, inputs, fresh):
            marked = with_kept_marks(exam, kept.problems(), then, (inputs[code], fresh[code]))
            if (marks := encoded_marks(marked)) != rows[code].marks:
                counting[code], rows[code] = marked, rows[code]._replace(marks=marks)
                disputed[code] = differing_boxes(marked.mark, fresh[code].mark)
        paper = paper.as_marked({code: (inputs[code], counting[code]) for code in disputed})
        return Marked(
            exam,
            [marked.sheet for marked in counting.values()],
            [
                paper.labelled(marked.sheet, marked.mark, exam.language)
                for marked in counting.values()
            ],
            paper.answers,
            self._overrides,
            self._as_of,
            disputed,
            [row for code, row in rows.items() if [row] != self._kept.get(code, [])[:1]],
            self._notes,
        )

    def _earlier_marks(
        self,
        rows: Mapping[str, KeptMarks],
        inputs: Mapping[str, SheetInputs],
        fresh: Mapping[str, MarkedSheet],
    ) -> Iterator[tuple[str, KeptMarks, FreshMarking]]:
        """The kept marks that this version would not give, and how it marks their inputs."""
        by_rekeys: dict[tuple[int, ...], dict[str, SheetInputs]] = defaultdict(dict)
        for code, row in rows.items():
            earlier = self._kept.get(code, [row])
            if same := next((kept for kept in earlier if kept.inputs == row.inputs), None):
                if same.marks != row.marks:
                    yield code, same, (inputs[code], fresh[code])
            else:
                old_inputs = earlier[0].sheet_inputs()
                by_rekeys[old_inputs.rekeys][code] = old_inputs
        for rekeys, old in by_rekeys.items():
            dealt = [sheet for sheet in self._dealt if sheet.code in old]
            for code, marked in self._mark(rekeys, dealt, old)[2].items():
                if encoded_marks(marked) != self._kept[code][0].marks:
                    yield code, self._kept[code][0], (old[code], marked)

    def _mark(
        self,
        rekeys: Collection[int],
        dealt: Sequence[Sheet],
        inputs: Mapping[str, SheetInputs],
        reporter: Reporter | None = None,
    ) -> tuple[Exam, PaperAnswers, dict[str, MarkedSheet]]:
        """By this version's rules alone."""

        def progress(done: int) -> None:
            (reporter or Reporter()).progress(tr("Marking"), done, len(dealt))

        exam, keys = self._under(rekeys)
        answers = {code: own.answers for code, own in inputs.items() if own.answers}
        readings = {code: own.readings for code, own in inputs.items() if own.readings is not None}
        overrides = {code: own.overrides for code, own in inputs.items()}
        paper = with_readings(exam, dealt, keys, answers, readings)
        sheets = mark_sheets(exam, dealt, paper.answers, keys, overrides, progress)
        return exam, paper, {marked.sheet.code: marked for marked in sheets}


def marked_class(
    folder: Path, only: Collection[str] | None = None, reporter: Reporter | None = None
) -> Marked:
    """Every sheet, or only those with some codes. Nothing is written."""
    with open_record(folder) as record:
        to_mark = ClassToMark(record, only)
    return to_mark.marked(reporter)


def section_of(folder: Path, section: str, with_unnamed: bool = False) -> set[str] | None:
    """The codes of one section's sheets. With no section it is None, which stands for them all.

    An unnamed sheet may have been sat in any section.
    """
    if not section:
        return None
    with open_record(folder) as record:
        sheets = record.seating().sheets
    section = known_section(section, (sheet.student for sheet in sheets))
    return {
        sheet.code
        for sheet in sheets
        if section in sections_of(sheet.student) or (with_unnamed and not sheet.named)
    }


def keep_marks(record: Record, marked: Marked) -> None:
    kept_marks.add_kept(record.db, marked.to_keep)
    codes = (sheet.code for sheet in marked.sheets)
    past_marks.keep_marks(record.db, marked.as_of, zip(codes, marked.marks, strict=True))


def note_export(folder: Path, path: Path, marked: Marked, of_key: bool = False) -> None:
    """So that the file is called stale when a mark changes; or, with `of_key`, the key."""
    path, home = path.resolve(), folder.resolve()
    # The exam's folder may be moved, or synced to another computer.
    name = path.relative_to(home).as_posix() if path.is_relative_to(home) else str(path)
    with open_record(folder, write=True) as record:
        keep_marks(record, marked)
        past_marks.keep_export(record.db, readable(name), marked.as_of, of_key)


def stale_exports(folder: Path, record: Record) -> tuple[Path, ...]:
    return tuple(folder / name for name in past_marks.stale_exports(record.db))
