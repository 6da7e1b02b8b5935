"""Listing the boxes that wait for a person."""

from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.grader.marks import BoxId
from pauta.stages.marking.marked import Marked, marked_class
from pauta.stages.progress import Reporter
from pauta.stages.results import Json


@dataclass(frozen=True, slots=True)
class Review:
    student: str
    name: str
    box: str
    answer: str
    message: str
    suggested: float | None
    max: float


@dataclass(frozen=True, slots=True)
class Reviews:
    reviews: tuple[Review, ...]

    def to_json(self) -> Json:
        return {"reviews": [asdict(review) for review in self.reviews]}


def reviews(folder: str | Path, *, reporter: Reporter | None = None) -> Reviews:
    """Every box that waits for a person."""
    return Reviews(tuple(pending_reviews(marked_class(Path(folder), reporter=reporter)).values()))


def pending_reviews(marked: Marked) -> dict[BoxId, Review]:
    found = {}
    for sheet, mark in zip(marked.sheets, marked.marks, strict=True):
        for position, problem in enumerate(mark.problems, start=1):
            for name, step in problem.steps.items():
                if step.verdict == "review":
                    found[sheet.code, position, name] = Review(
                        sheet.student.id,
                        sheet.student.name,
                        f"{position}.{name}",
                        step.answer,
                        step.message,
                        step.suggested,
                        step.max,
                    )
    return found
