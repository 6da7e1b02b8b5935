"""What a person should look at in a student's answers. No flag changes a mark."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import described
from pauta.generator.variants import Sheet
from pauta.grader.copying.cases import Copying, copying_message, find_copying
from pauta.grader.copying.columns import columns_of
from pauta.grader.copying.swaps import find_swaps
from pauta.language import Message
from pauta.record.ledger import Entry
from pauta.record.seating import Seating
from pauta.stages.marking.marked import Marked
from pauta.stages.progress import Reporter
from pauta.stages.results import Flag
from pauta.translation import tr, trn

_SWAPPED = Message(
    "These answers fit the sheet of {who}. If the two were handed each other's sheets, swap them."
)
_SHEET_TAKEN = Message("The answers of {who} fit this sheet. If they sat it, swap the two.")
_REPLACED = Message("Entered more than once, and the last answer counts: {boxes}.")
_OVERRIDE_KEPT = Message(
    "The answer in {box} has changed since its mark was overridden, and the override still counts."
)
_MARK_KEPT = Message(
    "This version of Pauta would mark {boxes} differently. The marks already given count until you "
    "remark the exam."
)
_KEY_KEPT = Message(
    "This version of Pauta would work out {steps} differently. The key stored with the exam is the "
    "one that counts."
)


@dataclass(frozen=True, slots=True)
class CopiedFlag(Flag):
    """A flag of kind `copied`, with the two students' answers side by side."""

    evidence: Copying


@dataclass(frozen=True, slots=True)
class SwappedFlag(Flag):
    """A flag of kind `swapped`, with the sheet that the student seems to have sat."""

    other: Sheet


def class_flags(marked: Marked, entries: Sequence[Entry] = ()) -> dict[str, tuple[Flag, ...]]:
    """By sheet code. `entries` are the ledger's, for finding boxes that were answered again."""
    flags: dict[str, tuple[Flag, ...]] = defaultdict(tuple)
    for code, flag in (
        *_copied(marked),
        *_entered_twice(marked, entries),
        *_overtaken_overrides(marked),
        *_stored_keys_kept(marked),
        *_marks_kept(marked),
    ):
        flags[code] += (flag,)
    return dict(flags)


def suggested_swaps(marked: Marked) -> list[tuple[Sheet, Sheet]]:
    """Each pair once."""
    swaps = find_swaps(columns_of(marked.exam, marked.sheets, marked.marks), marked.marks)
    return [(marked.sheets[row], marked.sheets[at]) for row, at in swaps.items() if row < at]


def _copied(marked: Marked) -> Iterator[tuple[str, Flag]]:
    """Two who sat each other's sheets look as if each had copied the other."""
    exam, sheets = marked.exam, marked.sheets
    columns = columns_of(exam, sheets, marked.marks)
    swaps = {sheets[row].code: sheets[at] for row, at in find_swaps(columns, marked.marks).items()}
    for sheet, mark in zip(sheets, marked.marks, strict=True):
        if other := swaps.get(sheet.code):
            wording = _SHEET_TAKEN if mark.absent else _SWAPPED
            message = wording(exam.language, who=described(other.student))
            yield sheet.code, SwappedFlag("swapped", message, other)
    for code, cases in find_copying(exam, sheets, marked.marks, columns).items():
        for case in cases:
            if code not in swaps:
                yield code, CopiedFlag("copied", copying_message(case, exam.language), case)


def _stored_keys_kept(marked: Marked) -> Iterator[tuple[str, Flag]]:
    for sheet, mark in zip(marked.sheets, marked.marks, strict=True):
        problems = enumerate(mark.problems, start=1)
        if steps := [f"{at}.{name}" for at, problem in problems for name in problem.outdated]:
            message = _KEY_KEPT(marked.exam.language, steps=", ".join(steps))
            yield sheet.code, Flag("key-kept", message)


def _marks_kept(marked: Marked) -> Iterator[tuple[str, Flag]]:
    for code, boxes in marked.disputed.items():
        if boxes:
            yield code, Flag("mark-kept", _MARK_KEPT(marked.exam.language, boxes=", ".join(boxes)))


def _entered_twice(marked: Marked, entries: Sequence[Entry]) -> Iterator[tuple[str, Flag]]:
    boxes: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in entries:
        counting = marked.answers.get(entry.sheet, {}).get((entry.position, entry.step))
        if counting and entry.answer.text not in ("", counting.text):
            boxes[entry.sheet][f"{entry.position}.{entry.step}"] = None
    for code, names in boxes.items():
        yield code, Flag("replaced", _REPLACED(marked.exam.language, boxes=", ".join(names)))


def _overtaken_overrides(marked: Marked) -> Iterator[tuple[str, Flag]]:
    for (code, position, step), override in marked.overrides.items():
        answer = marked.answers.get(code, {}).get((position, step))
        is_set = override.score is not None and not override.is_confirmation
        if answer and answer.text != override.answer and is_set:
            message = _OVERRIDE_KEPT(marked.exam.language, box=f"{position}.{step}")
            yield code, Flag("overridden", message)


_UNNAMED = Message("This sheet has no student's id yet.")
_TWO_SHEETS = Message("{student} has the sheets {codes}, and none counts until that is settled.")


def unclaimed_sheets(marked: Marked, seating: Seating, reporter: Reporter) -> dict[str, Flag]:
    """Their flags, by code."""
    language = marked.exam.language
    flags: dict[str, Flag] = {}
    for dispute in seating.disputes:
        blanks = {"student": described(dispute.student), "codes": ", ".join(dispute.codes)}
        flag = Flag("two-sheets", _TWO_SHEETS(language, **blanks))
        flags |= dict.fromkeys(dispute.codes, flag)
        fix = tr(
            "If the unnamed sheet is not theirs, correct its id or type - there. If it is, type - "
            "over the other sheet's answers, or undo them."
        )
        reporter.note(f"{_TWO_SHEETS.tr(**blanks)} {fix}")
    if codes := [
        sheet.code for sheet in marked.sheets if not sheet.named and sheet.code not in flags
    ]:
        flags |= dict.fromkeys(codes, Flag("unnamed", _UNNAMED(language)))
        reporter.note(
            trn(
                "{count} sheet is marked but has no student's id: {codes}. Type the id beside its "
                "code in your table of answers, and grade again.",
                "{count} sheets are marked but have no student's id: {codes}. Type each id beside "
                "its code in your table of answers, and grade again.",
                len(codes),
                codes=some_of(codes),
            )
        )
    return flags
