"""The papers whose working a person may want to see for one step, across the class."""

from collections.abc import Iterator
from dataclasses import dataclass

from pauta.generator.variants import Sheet
from pauta.grader.marking_notes import StepId
from pauta.grader.marks import StepMark
from pauta.stages.online.exam_progress import ExamProgress
from pauta.templates.answer_forms import FreeText, HandMark
from pauta.templates.problem import Problem


@dataclass(frozen=True)
class StepPaper:
    sheet: Sheet
    mark: StepMark
    # Whether a person has given it its mark, or a note.
    is_done: bool
    # It is marked by a person, or lost points, or has been looked at.
    is_wanted: bool


@dataclass(frozen=True)
class Worklist:
    position: int
    problem: Problem
    step: str
    papers: list[StepPaper]

    @property
    def place(self) -> StepId:
        return self.position, self.problem.id, self.step

    @property
    def wanted(self) -> list[StepPaper]:
        return [paper for paper in self.papers if paper.is_wanted]

    @property
    def waiting(self) -> int:
        return sum(paper.mark.verdict == "review" for paper in self.papers)

    @property
    def is_by_hand(self) -> bool:
        return isinstance(self.problem.steps[self.step].form, HandMark | FreeText)


def worklists(progress: ExamProgress) -> Iterator[Worklist]:
    """In printed order. Whoever is absent or still writing is left out, as is a void step."""
    marked = progress.marked
    present = [own for own in progress.sheets if not own.mark.absent and own.status != "writing"]
    for position, problems in enumerate(marked.exam.positions, start=1):
        for problem, step in [(option, box) for option in problems for box in option.boxes]:
            found = Worklist(position, problem, step, [])
            for own in present:
                answered = own.mark.problems[position - 1]
                if (
                    answered.problem != problem.id
                    or (mark := answered.steps[step]).settled_by == "void"
                ):
                    continue
                is_seen = (
                    bool(mark.settled_by) or (own.sheet.code, position, step) in marked.notes.on_box
                )
                is_done = mark.verdict != "review" and (
                    is_seen or (found.is_by_hand and mark.verdict != "blank")
                )
                is_wanted = (
                    found.is_by_hand or is_seen or mark.verdict not in ("correct", "carried")
                )
                found.papers.append(StepPaper(own.sheet, mark, is_done, is_wanted))
            if found.papers:
                yield found
