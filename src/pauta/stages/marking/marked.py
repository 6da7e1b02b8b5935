"""The class as its record marks it now, which every later stage starts from."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.files.names import readable
from pauta.generator.variants import Sheet
from pauta.grader.amendments import amended
from pauta.grader.keys import under_keys
from pauta.grader.marks import BoxId, Override, SheetAnswers, StudentMark
from pauta.grader.totals import mark_exam
from pauta.record import past_marks
from pauta.record.store import Record, open_record
from pauta.stages.paper.answers import scanned_boxes, with_paper
from pauta.stages.progress import Reporter
from pauta.templates.exam import Exam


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


class Papers:
    """All that marking needs. It is read first, so that the record is free while marking runs."""

    def __init__(
        self,
        record: Record,
        only: Collection[str] | None = None,
        answers: Mapping[str, SheetAnswers] | None = None,
    ) -> None:
        """`answers` are the record's, from a caller who has them already."""
        self.exam, self.keys, self.as_of = record.exam(), record.keys(), record.ledger.latest
        self.overrides = record.ledger.overrides()
        self.dealt = [
            each for each in record.sheets_before_rekeys() if only is None or each.code in only
        ]
        self.answers = _answers(record, only) if answers is None else answers
        self.scanned = scanned_boxes(record, only)

    def marked(self, reporter: Reporter | None = None) -> Marked:
        exam, sheets = self.exam, under_keys(self.dealt, self.keys)
        paper = with_paper(exam, self.dealt, self.keys, self.answers, self.scanned)

        def progress(done: int) -> None:
            (reporter or Reporter()).progress("Marking", done, len(sheets))

        pairs = list(zip(sheets, mark_exam(exam, sheets, paper.answers, progress), strict=True))
        pairs = amended(exam, self.dealt, pairs, paper.answers, self.keys, self.overrides)
        sheets = [sheet for sheet, _ in pairs]
        marks = [paper.labelled(sheet, mark, exam.language) for sheet, mark in pairs]
        return Marked(exam, sheets, marks, paper.answers, self.overrides, self.as_of)


def _answers(record: Record, only: Collection[str] | None) -> Mapping[str, SheetAnswers]:
    answers: dict[str, SheetAnswers] = {}
    for code in [None] if only is None else only:
        answers |= record.ledger.answers(code)
    return answers


def marked_class(
    folder: Path, only: Collection[str] | None = None, reporter: Reporter | None = None
) -> Marked:
    """Every sheet, or only those with some codes. Nothing is written."""
    with open_record(folder) as record:
        papers = Papers(record, only)
    return papers.marked(reporter)


def keep_marks(record: Record, marked: Marked) -> None:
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
