"""The scanned boxes as they stand: which wait for a person, and how the audit is going."""

import hashlib
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer, BoxId
from pauta.record.scanned import NAME_BOX, KeptBox, KeptPage, MachineReading, Scanned
from pauta.record.seating import Seating
from pauta.record.store import open_record
from pauta.stages.paper.answers import UNREAD, with_paper
from pauta.stages.paper.filing import FROM_SCAN, layouts_of
from pauta.stages.paper.results import missing_leaves
from pauta.templates.answer_forms import HandMark, TypedLine
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.problem import Problem

# Where a box's answer comes from: nowhere yet, the recogniser, a tick or an empty box, or a person.
State = Literal["waiting", "machine-read", "plain", "entered"]
_LEAST_AUDITED, _SHARE_AUDITED = 30, 0.02
# The likelihood of a reading that needs only a glance.
_NEARLY_CERTAIN = 0.95


@dataclass(frozen=True)
class PaperBox:
    sheet: Sheet
    position: int
    problem: Problem
    step: Step
    state: State
    answer: Answer
    # As it is on the page that counts, and then on any repeats. There is none if that is missing.
    copies: Sequence[KeptBox]
    # Of the page that counts, if the reader has seen it.
    reading: MachineReading | None

    @property
    def box(self) -> BoxId:
        return self.sheet.code, self.position, self.step.name

    @property
    def proposal(self) -> str:
        """What its field starts with."""
        if self.state != "waiting" or not self.copies:
            return self.answer.text
        return self.copies[0].reading or self.copies[0].option

    @property
    def needs_only_a_glance(self) -> bool:
        """It waits because its reading costs a mark, and not because that is in doubt."""
        is_plain = [copy.look for copy in self.copies] == ["written"]
        is_sure = (
            self.reading and not self.reading.doubt and self.reading.likelihood >= _NEARLY_CERTAIN
        )
        return self.state == "waiting" and is_plain and bool(is_sure)


@dataclass(frozen=True)
class Audit:
    # What is still to be checked of the random sample.
    due: Sequence[PaperBox]
    checked: int
    errors: int

    @property
    def worst_rate(self) -> float:
        """The upper end of Wilson's 95 % interval for the share of misreadings."""
        count, z = self.checked, 1.96
        spread = z * math.sqrt(self.errors * (count - self.errors) / max(count, 1) + z**2 / 4)
        return (self.errors + z**2 / 2 + spread) / (count + z**2)


@dataclass(frozen=True)
class ScanQueue:
    exam: Exam
    seating: Seating
    pages: Sequence[KeptPage]
    # Every box of each used sheet that has a scanned page, in the class's order and the exam's.
    boxes: Sequence[PaperBox]
    # By sheet code: its box for a handwritten name, and the answer pages that it has and lacks.
    names: Mapping[str, KeptBox]
    leaves: Mapping[str, int]
    missing: Mapping[str, Sequence[int]]
    # Those of `missing` whose answers came another way: typed, imported or given online.
    answered_otherwise: frozenset[str]
    audit: Audit

    @property
    def still_missing(self) -> dict[str, Sequence[int]]:
        return {
            code: at for code, at in self.missing.items() if code not in self.answered_otherwise
        }

    @property
    def lacking_readings(self) -> int:
        """How many of the boxes that wait the reader could propose a reading for."""
        return sum(
            box.state == "waiting"
            and isinstance(box.step.form, TypedLine)
            and box.copies[0].lacks_reading
            for box in self.boxes
            if box.copies
        )


def scan_queue(folder: Path) -> ScanQueue:
    with open_record(folder) as record:
        exam, keys, seating, seed = record.exam(), record.keys(), record.seating(), record.seed
        scanned, layouts = Scanned(record), layouts_of(record, seating.sheets)
        pages, kept, audits = scanned.pages(), scanned.boxes(), scanned.audits()
        entered, readings = record.ledger.answers(), scanned.readings()
        overridden = record.ledger.overrides()
        in_class = {sheet.code for sheet in record.sheets_before_rekeys()}
        files = {entry.box: entry.file for entry in record.ledger.entries()}
    paper = with_paper(exam, seating.sheets, keys, entered, kept)
    copies: dict[BoxId, list[KeptBox]] = defaultdict(list)
    for each in sorted(kept, key=lambda each: each.is_repeat):
        copies[each.box].append(each)
    used = in_class | {each.box[0] for each in kept if each.look != "empty"}
    on_paper = {page.sheet for page in pages if not page.fault and page.sheet in used}
    boxes = []
    for sheet in (
        each for each in seating.sheets if each.code in on_paper and not each.student.withdrawn
    ):
        for position, name in sheet.boxes(exam):
            problem = exam.problem_at(position, sheet.variants[position - 1].problem)
            box, answer = (sheet.code, position, name), paper.answers[sheet.code][position, name]
            state = _state(answer, box in paper.machine_read, files.get(box))
            step, seen = problem.steps[name], copies[box]
            if isinstance(step.form, HandMark) and box in overridden:
                state = "entered"
            reading = readings.get(seen[0].number) if seen else None
            boxes.append(PaperBox(sheet, position, problem, step, state, answer, seen, reading))
    names = {
        each.box[0]: each
        for each in kept
        if each.box[1:] == NAME_BOX and each.box[0] in on_paper and not each.is_repeat
    }
    leaves = {code: len(layout) for code, layout in layouts.items()}
    missing = missing_leaves(seating.sheets, layouts, pages)
    awaited = {box.sheet.code for box in boxes if box.state == "waiting" and not box.copies}
    answered = frozenset(
        code
        for code in missing
        if code not in awaited and any(answer.text for answer in entered.get(code, {}).values())
    )
    audit = _audit(boxes, audits, seed)
    return ScanQueue(exam, seating, pages, boxes, names, leaves, missing, answered, audit)


def _state(answer: Answer, is_machine_read: bool, file: str | None) -> State:
    if answer == UNREAD:
        return "waiting"
    return "machine-read" if is_machine_read else "plain" if file == FROM_SCAN else "entered"


def _audit(boxes: Sequence[PaperBox], audits: Mapping[int, bool], seed: str) -> Audit:
    """The sample is drawn by the exam's seed, so it is the same at each visit."""
    accepted = [each for each in boxes if each.state == "machine-read"]
    accepted.sort(key=lambda each: hashlib.sha256(f"{seed} {each.box}".encode()).digest())
    size = max(_LEAST_AUDITED, round(_SHARE_AUDITED * (len(accepted) + len(audits))))
    errors = sum(not agreed for agreed in audits.values())
    # Each misreading that turns up is a reason to look at more.
    wanted = size * (1 + errors) - len(audits)
    return Audit(accepted[: max(wanted, 0)], len(audits), errors)
