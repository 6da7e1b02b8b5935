"""A class's work on one problem, as the grader goes through it step by step."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.ranges import Rows, Shape, Taken
from pauta.grader.carrying.routes import Names
from pauta.grader.carrying.row_tables import Indices, Mask
from pauta.grader.carrying.student_values import Holding, Holdings
from pauta.grader.marks import Answer, StepMark
from pauta.templates.problem import Problem

_NOTHING = Answer("")
_UNMARKED = StepMark("review", None, 0.0, None, "", "")
_UNWRITTEN, _SOUND, _SUSPECT = range(3)


@dataclass(frozen=True)
class RouteGroup:
    """Students whose blanks and slips leave the same routes to a step."""

    rows: Rows
    # The written quantities that are correct, and those that are wrong or carried.
    sound: Names
    suspect: Names


class Kept:
    """One step's holdings, found by student."""

    def __init__(self, holdings: Holdings, size: int, shapes: Sequence[Shape]) -> None:
        self.holdings, self.shapes = holdings, shapes
        self.count = np.bincount(holdings.rows, minlength=size)
        self.first = self.count.cumsum() - self.count

    def taken(self, entries: Indices) -> Taken:
        holdings = self.holdings
        shapes = [self.shapes[each] for each in holdings.shape[entries]] if self.shapes else ()
        return Taken(holdings.low[entries], holdings.high[entries], shapes)


class Scripts:
    """Every array and list has a row to each student, and every mapping is by step."""

    def __init__(self, problem: Problem, answers: Sequence[Mapping[str, Answer]]) -> None:
        self.size = size = len(answers)
        self.answers = answers
        by_student = ([each.get(name, _NOTHING) for name in problem.boxes] for each in answers)
        self.boxes = dict(zip(problem.boxes, zip(*by_student, strict=True), strict=True))
        self.texts = {name: [each.text for each in box] for name, box in self.boxes.items()}
        self.marks: dict[str, list[StepMark]] = {name: [_UNMARKED] * size for name in problem.boxes}
        # For a number, what was written. For a choice, also each option that their work could give.
        self.kept: dict[str, Kept] = {}
        # The steps that a person must look at.
        self.in_review = {name: np.zeros(size, dtype=bool) for name in problem.steps}
        self.has_slipped = np.zeros(size, dtype=bool)
        self._standing: dict[str, Indices] = {}

    def keep_options(self, name: str, holdings: Holdings) -> None:
        self.kept[name] = Kept(holdings, self.size, ())

    def keep_quantity(self, name: str, holdings: Holdings, shapes: Sequence[Shape]) -> None:
        """A student's first holding says whether what they wrote is sound."""
        self.kept[name] = kept = Kept(holdings, self.size, shapes)
        standing, is_written = np.full(self.size, _UNWRITTEN), kept.count > 0
        standing[is_written] = np.where(holdings.tainted[kept.first[is_written]], _SUSPECT, _SOUND)
        self._standing[name] = standing
        self.has_slipped |= standing == _SUSPECT

    def groups(self, students: Mask, steps: Iterable[str]) -> Iterator[RouteGroup]:
        """The students, grouped by how they stand in the steps that matter."""
        rows = np.flatnonzero(students)
        names = [name for name in steps if name in self._standing]
        if not len(rows):
            return
        standing = np.zeros((len(names) + 1, len(rows)), dtype=np.int8)
        for at, name in enumerate(names):
            standing[at] = self._standing[name][rows]
        order = np.lexsort(standing)
        changes = np.flatnonzero(np.diff(standing[:, order]).any(axis=0)) + 1
        for members in np.split(order, changes):
            own = list(zip(names, standing[:-1, members[0]].tolist(), strict=True))
            sound = frozenset(name for name, each in own if each == _SOUND)
            suspect = frozenset(name for name, each in own if each == _SUSPECT)
            yield RouteGroup(rows[members], sound, suspect)

    def held(self, row: int, names: Sequence[str], combination: int) -> dict[str, Holding]:
        """One student's combination of holdings, by the number that `trials` gives it."""
        found = {}
        for name in reversed(names):
            kept = self.kept[name]
            combination, turn = divmod(combination, kept.count.item(row))
            at, each = kept.first.item(row) + turn, kept.holdings
            found[name] = Holding(each.low.item(at), each.high.item(at), each.tainted.item(at))
        return {name: found[name] for name in names}
