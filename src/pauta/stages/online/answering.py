"""A student's own answers, saved from a page as they are typed and then handed in."""

import functools
import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from pauta.generator.variants import Sheet
from pauta.grader.kinds.rubric import is_markers
from pauta.notation.typed.answers import LONGEST_ANSWER
from pauta.record.ledger import Entry
from pauta.record.online.autosaves import ONLINE, Autosave, counting_entry, enter, keep_autosave
from pauta.record.online.invigilation import SheetEvent, add_event
from pauta.record.store import Record
from pauta.stages.online.invigilating import standing_of
from pauta.stages.online.serving import ServedExam
from pauta.templates.answer_forms import FreeText, HandMark
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.problem import Problem

LONGEST_TEXT = 5000
# A problem's position, and a step's name.
BoxPlace = tuple[int, str]


@dataclass(frozen=True, slots=True)
class Saved:
    outcome: Literal["saved", "conflict", "late"]
    # What the box holds now.
    text: str


def longest_for(step: Step) -> int:
    return LONGEST_TEXT if isinstance(step.form, FreeText) else LONGEST_ANSWER


def tidied(text: str) -> str:
    """As a page's box would give it back: no outer spaces, control codes or halves of an emoji."""
    whole = text.encode(errors="replace").decode().replace("\r\n", "\n")
    return "".join(char if char >= " " or char == "\n" else " " for char in whole).strip()


def own_boxes(exam: Exam, sheet: Sheet) -> dict[BoxPlace, Step]:
    """Those that the student fills in. What goes into a box marked by hand is its mark."""
    found: dict[BoxPlace, Step] = {}
    for position, variant in enumerate(sheet.variants, start=1):
        found |= _own_boxes_at(position, exam.problem_at(position, variant.problem))
    return found


@functools.lru_cache(maxsize=256)
def _own_boxes_at(position: int, problem: Problem) -> dict[BoxPlace, Step]:
    steps = {(position, name): problem.steps[name] for name in problem.boxes}
    return {place: step for place, step in steps.items() if not isinstance(step.form, HandMark)}


def as_students_words(step: Step, text: str) -> str:
    """In a free-text box, `mark: 3` is how a marker gives 3 points. From a student it is quoted."""
    return f"“{text}”" if isinstance(step.form, FreeText) and is_markers(text) else text


def save_answer(
    record: Record, sheet: Sheet, place: BoxPlace, step: Step, text: str, was: str, at: datetime
) -> Saved:
    """`was` is the text that the page means to replace, and `at` is when the new one arrived."""
    box = (sheet.code, *place)
    held = _visible(counting_entry(record, box), step)
    if text == held:
        return Saved("saved", held)
    phase = standing_of(record, sheet.code, at).phase
    if phase != "open":
        if phase != "waiting":
            keep_autosave(record, Autosave(box, text, sheet.student.id, at, late=phase))
        return Saved("late", held)
    if was != held:
        return Saved("conflict", held)
    enter(record, Autosave(box, text, sheet.student.id, at), ONLINE)
    return Saved("saved", text)


def own_answers(record: Record, served: ServedExam, sheet: Sheet) -> dict[BoxPlace, str]:
    entries = {(entry.position, entry.step): entry for entry in record.ledger.entries(sheet.code)}
    boxes = own_boxes(served.exam, sheet).items()
    return {place: _visible(entries.get(place), step) for place, step in boxes}


def _visible(entry: Entry | None, step: Step) -> str:
    """What a marker typed into a free-text box may be its mark, so it is not shown."""
    if entry is None or entry.answer.doubt:
        return ""
    return "" if isinstance(step.form, FreeText) and entry.file != ONLINE else entry.answer.text


def fingerprint(answers: Mapping[BoxPlace, str]) -> str:
    return hashlib.sha256(json.dumps(list(answers.items())).encode()).hexdigest()


def hand_in(record: Record, served: ServedExam, sheet: Sheet, seen: str, at: datetime) -> bool:
    """False if the answers are no longer those whose fingerprint the student was shown."""
    if standing_of(record, sheet.code, at).phase != "open":
        return True
    answers, by = own_answers(record, served, sheet), sheet.student.id
    if fingerprint(answers) != seen:
        return False
    # A box that is handed in empty is blank, which is not the same as not yet entered.
    for place in _never_entered(record, sheet, answers):
        enter(record, Autosave((sheet.code, *place), "", by, at), ONLINE)
    digest = hashlib.sha256(f"{sheet.access} {at.isoformat()} {seen}".encode()).hexdigest().upper()
    receipt = "-".join(digest[start : start + 4] for start in (0, 4, 8))
    add_event(record, sheet.code, SheetEvent("hand-in", receipt, by, at))
    return True


def _never_entered(record: Record, sheet: Sheet, places: Iterable[BoxPlace]) -> list[BoxPlace]:
    entered = record.ledger.answers(sheet.code).get(sheet.code, {})
    return [place for place in places if place not in entered]
