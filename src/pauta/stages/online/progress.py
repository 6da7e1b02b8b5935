"""How far the collecting of each sheet has got. Not yet entered is neither blank nor absent."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pauta.exchange.notes import some_of
from pauta.generator.variants import Sheet
from pauta.grader.marks import StudentMark
from pauta.record.autosaves import (
    Autosave,
    late_autosaves,
    sheets_answered_online,
    sheets_entered_by_box,
)
from pauta.record.invigilation import Opening, read_events, read_opening
from pauta.record.kept_marks import add_kept
from pauta.record.store import open_record
from pauta.stages.marking.marked import Marked, Papers
from pauta.stages.online.answering import own_boxes
from pauta.stages.online.invigilating import Standing, as_it_stands, now, standing

Status = Literal[
    "handed-in", "writing", "saved", "entered", "partly-entered", "not-entered", "absent", "spare"
]
_UNFINISHED = {
    "writing": "student(s) are still writing",
    "partly-entered": "sheet(s) are only partly entered, and the rest would count as blank",
    "not-entered": "student(s) are neither entered nor noted as absent, and would get no grade",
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
class Progress:
    marked: Marked
    opening: Opening
    sheets: Sequence[SheetProgress]

    @property
    def counts(self) -> Counter[Status]:
        return Counter(each.status for each in self.sheets)

    @property
    def pending(self) -> int:
        return sum(each.mark.pending for each in self.sheets)


def progress_of(
    folder: Path, only: Collection[str] | None = None, marks_writers: bool = True
) -> Progress:
    """Of every sheet, or only of those with some codes.

    Unless it `marks_writers`, whoever is still writing has the mark of someone with no answers.
    Marking a whole class again and again would slow down their saves.
    """
    with open_record(folder) as record:
        papers, opening, events = Papers(record, only), read_opening(record), read_events(record)
        online, late = sheets_answered_online(record), late_autosaves(record)
        by_box = sheets_entered_by_box(record)
    at, answers, sheets = now(), papers.answers, []
    writers = {code for code in online if standing(opening, events[code], at).phase == "open"}
    marked = papers.marked(but_for=() if marks_writers else writers)
    for sheet, mark in zip(marked.sheets, marked.marks, strict=True):
        own = standing(opening, events[sheet.code], at)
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
        theirs = tuple(each for each in late if each.box[0] == sheet.code)
        sheets.append(SheetProgress(sheet, mark, status, own, len(places), unentered, theirs))
    # People have now seen these marks, so an upgrade must not move them.
    complete = {progress.sheet.code for progress in sheets if progress.is_complete}
    if to_keep := [kept for kept in marked.to_keep if kept.sheet in complete]:
        with open_record(folder, write=True) as record:
            add_kept(record.db, to_keep)
    return Progress(marked, as_it_stands(opening, at), sheets)


def _status_without_answers(sheet: Sheet, own: Standing) -> Status:
    if own.is_absent:
        return "absent"
    return "not-entered" if sheet.named else "spare"


def half_done(folder: Path, marked: Marked) -> list[Sheet]:
    """The sheets still being written or transcribed, whose missing boxes count as blank so far."""
    with open_record(folder) as record:
        opening, events = read_opening(record), read_events(record)
        online, by_box = sheets_answered_online(record), sheets_entered_by_box(record)

    def is_half_done(sheet: Sheet) -> bool:
        if sheet.code in online:
            return standing(opening, events[sheet.code], now()).phase == "open"
        entered = marked.answers.get(sheet.code, {})
        return sheet.code in by_box and not set(own_boxes(marked.exam, sheet)) <= set(entered)

    return [sheet for sheet in marked.sheets if is_half_done(sheet)]


def unfinished(progress: Progress) -> list[str]:
    """Why the marks are not final yet, for whoever is about to use them."""
    troubles = {
        trouble: [each.sheet for each in progress.sheets if each.status == status]
        for status, trouble in _UNFINISHED.items()
    }
    unnamed = [each.sheet for each in progress.sheets if not each.sheet.named]
    troubles["sheet(s) belong to no student yet"] = unnamed
    warnings = [
        f"{len(sheets)} {trouble}: {some_of(each.student.name or each.code for each in sheets)}."
        for trouble, sheets in troubles.items()
        if sheets
    ]
    if progress.pending:
        warnings.append(f"{progress.pending} answer(s) still wait under Review.")
    return warnings
