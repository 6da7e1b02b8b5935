"""The answers that wait for a person, step by step, with equal ones together."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import InputError
from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer, BoxId, StepMark
from pauta.language import Message
from pauta.stages.online.exam_progress import ExamProgress, progress_of
from pauta.templates.problem import Problem
from pauta.translation import tr

USUAL_REASON = Message("reviewed by hand.")


@dataclass(frozen=True)
class AnswerGroup:
    """Answers to one step that one decision settles."""

    position: int
    problem: Problem
    step: str
    sheets: Sequence[Sheet]
    # The first sheet's. The others' say the same.
    mark: StepMark

    @property
    def boxes(self) -> list[BoxId]:
        return [(sheet.code, self.position, self.step) for sheet in self.sheets]

    @property
    def fingerprint(self) -> str:
        """Tells whether it is still the group that a page showed."""
        return hashlib.sha256(repr((self.boxes, _words(self.mark))).encode()).hexdigest()[:24]


def answer_groups(progress: ExamProgress) -> list[AnswerGroup]:
    """In printed order, and the largest first. Whoever is still writing is left out."""
    marked = progress.marked
    alike: dict[tuple[int, str, str, object], list[tuple[Sheet, StepMark]]] = defaultdict(list)
    for own in (sheet for sheet in progress.sheets if sheet.status != "writing"):
        answers = marked.answers.get(own.sheet.code, {})
        for position, problem in enumerate(own.mark.problems, start=1):
            for name, mark in problem.steps.items():
                if mark.verdict == "review":
                    likeness = _likeness(own.sheet, answers.get((position, name)), mark)
                    alike[position, problem.problem, name, likeness].append((own.sheet, mark))
    groups = [
        AnswerGroup(
            at, marked.exam.problem_at(at, problem), name, [sheet for sheet, _ in same], same[0][1]
        )
        for (at, problem, name, _), same in alike.items()
    ]
    return sorted(groups, key=_order)


def _likeness(sheet: Sheet, answer: Answer | None, mark: StepMark) -> object:
    """Work that is on paper, such as a diagram or unread handwriting, is like nobody else's."""
    if answer is None or answer.doubt or not answer.text:
        return sheet.code
    return _words(mark), mark.suggested


def _words(mark: StepMark) -> str:
    """Capitals are kept, since they tell mPa from MPa. In free text they mean nothing."""
    words = " ".join(mark.answer.split())
    return words if mark.suggested is None else words.casefold()


def _order(group: AnswerGroup) -> tuple[int, str, int, int]:
    place = list(group.problem.boxes).index(group.step)
    return group.position, group.problem.id, place, -len(group.sheets)


def group_as_shown(folder: Path, sheets: Sequence[str], fingerprint: str) -> AnswerGroup:
    for group in answer_groups(progress_of(folder, sheets)):
        if group.fingerprint == fingerprint:
            return group
    cause = tr("someone else has settled or changed this since the page was loaded.")
    raise InputError(cause, tr("Nothing was changed. Reload the page."))
