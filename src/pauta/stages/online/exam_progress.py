"""How far the collecting of each sheet has got. Not yet entered is neither blank nor absent."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pauta.exchange.notes import some_of
from pauta.generator.variants import Sheet
from pauta.grader.marks import StudentMark
from pauta.language import Plural
from pauta.record.marks.kept_marks import add_kept
from pauta.record.online.autosaves import (
    Autosave,
    late_autosaves,
    sheets_answered_online,
    sheets_entered_by_box,
)
from pauta.record.online.invigilation import WHOLE_CLASS, Opening, read_openings
from pauta.record.store import open_record
from pauta.stages.marking.marked import ClassToMark, Marked
from pauta.stages.online.answering import own_boxes
from pauta.stages.online.invigilating import Standing, as_it_stands, now, standings
from pauta.translation import trn

Status = Literal[
    "handed-in", "writing", "saved", "entered", "partly-entered", "not-entered", "absent", "spare"
]
_UNFINISHED = {
    "writing": Plural(
        "{count} student is still writing: {who}.", "{count} students are still writing: {who}."
    ),
    "partly-entered": Plural(
        "{count} sheet is only partly entered, and the rest would count as blank: {who}.",
        "{count} sheets are only partly entered, and the rest would count as blank: {who}.",
    ),
    "not-entered": Plural(
        "{count} student is neither entered nor noted as absent, and would get no grade: {who}.",
        "{count} students are neither entered nor noted as absent, and would get no grade: {who}.",
    ),
    "unnamed": Plural(
        "{count} sheet belongs to no student yet: {who}.",
        "{count} sheets belong to no student yet: {who}.",
    ),
}


@dataclass(frozen=True)
class SheetProgress:
    sheet: Sheet
    mark: StudentMark
    status: Status
    standing: Standing
    # Of the boxes that a student fills in: how many there are, and those with no entry at all.
    boxes: int
    unentered: tuple[tuple[int, str], ...]
    # What arrived from their page when it no longer counted.
    late: tuple[Autosave, ...]

    @property
    def is_complete(self) -> bool:
        """Whether its grade can be relied on, once no review is pending."""
        return self.status in ("handed-in", "saved", "entered")


@dataclass(frozen=True)
class ExamProgress:
    marked: Marked
    # As they stand: the whole class's, and those of any sections that have their own.
    openings: Mapping[str, Opening]
    sheets: Sequence[SheetProgress]

    @property
    def opening(self) -> Opening:
        return self.openings[WHOLE_CLASS]

    @property
    def is_open(self) -> bool:
        return any(opening.stage == "open" for opening in self.openings.values())

    @property
    def counts(self) -> Counter[Status]:
        return Counter(own.status for own in self.sheets)

    @property
    def unseen(self) -> int:
        """How many papers may still be to come. After an exam sat online alone, none are."""
        is_online = all(own.status != "entered" for own in self.sheets) and not self.unclaimed
        has_closed = any(own.standing.ends_at for own in self.sheets)
        return 0 if is_online and has_closed else self.counts["not-entered"]

    @property
    def unclaimed(self) -> int:
        """How many sheets have answers and no student."""
        return sum(not (own.sheet.named or own.mark.absent) for own in self.sheets)

    @property
    def pending(self) -> int:
        return sum(own.mark.pending for own in self.sheets)


def progress_of(
    folder: Path, only: Collection[str] | None = None, marks_writers: bool = True
) -> ExamProgress:
    """Of every sheet, or only of those with some codes.

    Unless it `marks_writers`, whoever is still writing has the mark of someone with no answers.
    Marking a whole class again and again would slow down their saves.
    """
    at = now()
    with open_record(folder) as record:
        to_mark, openings, stands = (
            ClassToMark(record, only),
            read_openings(record),
            standings(record, at),
        )
        online, late = sheets_answered_online(record), late_autosaves(record)
        by_box = sheets_entered_by_box(record)
    answers, sheets = to_mark.answers, []
    writers = {code for code in online if stands[code].phase == "open"}
    marked = to_mark.marked(but_for=() if marks_writers else writers)
    for sheet, mark in zip(marked.sheets, marked.marks, strict=True):
        own = stands[sheet.code]
        places = own_boxes(marked.exam, sheet)
        entered = answers.get(sheet.code, {})
        # A table or a scan enters a whole sheet, so its gaps are blanks.
        is_whole = entered and sheet.code not in online and sheet.code not in by_box
        unentered = () if is_whole else tuple(place for place in places if place not in entered)
        if mark.absent and not entered:
            status = _status_without_answers(sheet, own)
        elif sheet.code in online:
            status = "handed-in" if own.hand_in else "writing" if own.phase == "open" else "saved"
        else:
            status = "partly-entered" if unentered else "entered"
        theirs = tuple(save for save in late if save.box[0] == sheet.code)
        sheets.append(SheetProgress(sheet, mark, status, own, len(places), unentered, theirs))
    # People have now seen these marks, so an upgrade must not move them.
    complete = {progress.sheet.code for progress in sheets if progress.is_complete}
    if to_keep := [kept for kept in marked.to_keep if kept.sheet in complete]:
        with open_record(folder, write=True) as record:
            add_kept(record.db, to_keep)
    return ExamProgress(
        marked, {name: as_it_stands(one, at) for name, one in openings.items()}, sheets
    )


def _status_without_answers(sheet: Sheet, own: Standing) -> Status:
    if own.is_absent:
        return "absent"
    return "not-entered" if sheet.named else "spare"


def half_done(folder: Path, marked: Marked) -> list[Sheet]:
    """The sheets still being written or transcribed, whose missing boxes count as blank so far."""
    with open_record(folder) as record:
        stands = standings(record, now())
        online, by_box = sheets_answered_online(record), sheets_entered_by_box(record)

    def is_half_done(sheet: Sheet) -> bool:
        if sheet.code in online:
            return stands[sheet.code].phase == "open"
        entered = marked.answers.get(sheet.code, {})
        return sheet.code in by_box and not set(own_boxes(marked.exam, sheet)) <= set(entered)

    return [sheet for sheet in marked.sheets if is_half_done(sheet)]


def unfinished(progress: ExamProgress) -> list[str]:
    """Why the marks are not final yet, for whoever is about to use them."""
    sheets: dict[str, list[Sheet]] = defaultdict(list)
    for own in progress.sheets:
        sheets[own.status].append(own.sheet)
        sheets["unnamed"] += [] if own.sheet.named else [own.sheet]
    warnings = [
        wording.tr(
            len(sheets[trouble]),
            who=some_of(sheet.student.name or sheet.code for sheet in sheets[trouble]),
        )
        for trouble, wording in _UNFINISHED.items()
        if sheets[trouble]
    ]
    if count := progress.pending:
        warnings.append(
            trn(
                "{count} answer still waits under Review.",
                "{count} answers still wait under Review.",
                count,
            )
        )
    return warnings
