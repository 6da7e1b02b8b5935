"""Finding a slip that has been charged in an earlier box: one named mistake, or one swap."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from pauta.grader import messages
from pauta.grader.answers.written import Written
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis
from pauta.notation.numbers import Mask


@dataclass(frozen=True)
class WrongAnswers:
    """One box's answers that fit nothing, and what would have been accepted from those students."""

    written: Written
    outcomes: Outcomes
    # By row, the named mistake that it is put down to.
    mistakes: dict[int, Diagnosis] = field(default_factory=dict)

    def belongs_to(self, other: "WrongAnswers") -> Mask:
        """Whose answer would do for the other box: as a quantity, or as a bare number."""
        own, unit, each = self.written.step.unit, other.written.step.unit, other.outcomes
        fits = self.written.who_fits(each) & ~self.written.has_unit
        if own.dimension == unit.dimension:
            ends = (own.from_si(unit.to_si(end)) for end in (each.centre, each.low, each.high))
            centre, low, high = ends
            fits |= self.written.who_fits(replace(each, centre=centre, low=low, high=high))
        return fits


def same_slips(
    examiner: Examiner,
    here: WrongAnswers,
    earlier: Sequence[WrongAnswers],
) -> dict[int, tuple[str, Diagnosis]]:
    """By row, the box that was charged, and the slip."""
    step, mistakes, found = here.written.step, here.mistakes, {}
    named = [row for row in np.flatnonzero(here.written.is_filled).tolist() if row in mistakes]
    swaps = _swaps(here, earlier)
    for there in reversed(earlier):
        other = there.written.step
        marks = examiner.work.marks[other.name]
        for row in named:
            if marks[row].verdict == "wrong" and (
                shared := _shared_mistake(examiner, there, row, mistakes[row])
            ):
                found[row] = other.name, shared
        for row in swaps.get(other.name, ()):
            if row not in found and marks[row].verdict == "wrong":
                found[row] = other.name, Diagnosis("swapped", "")
                said = messages.DIAGNOSES["swapped"](examiner.language, steps=step.name)
                message = f"{said} {examiner.expected(row, other)}"
                credit = (marks[row].score or 0.0) / (marks[row].max or 1.0)
                examiner.give([row], other, "wrong", message, "swapped", credit)
    return found


def _swaps(here: WrongAnswers, earlier: Sequence[WrongAnswers]) -> dict[str, list[int]]:
    """By earlier box, those whose answers there and here would each do for the other."""
    alike, found = defaultdict(list), defaultdict(list)
    for there in earlier:
        if not (here.written.step.unknowns or there.written.step.unknowns):
            alike[there.written.rule].append(there)
    for boxes in alike.values():
        own, others = _stacked([here] * len(boxes)), _stacked(boxes)
        if (is_swapped := own.belongs_to(others)).any():
            is_swapped &= others.belongs_to(own)
        for at, row in np.argwhere(is_swapped.reshape(len(boxes), -1)).tolist():
            found[boxes[at].written.step.name].append(row)
    return found


def _stacked(boxes: Sequence[WrongAnswers]) -> WrongAnswers:
    if len(boxes) == 1:
        return boxes[0]
    outcomes = Outcomes.stacked([box.outcomes for box in boxes], len(boxes[0].written.number))
    return WrongAnswers(Written.stacked([box.written for box in boxes]), outcomes)


def _shared_mistake(
    examiner: Examiner, there: WrongAnswers, row: int, here: Diagnosis
) -> Diagnosis | None:
    """If several mistakes give the earlier answer, the one that gives both is the one made."""
    step, charged = there.written.step, there.mistakes.get(row)
    mark = examiner.work.marks[step.name][row]
    fitting = {each.name: each for each in (here, *here.rivals)}
    if charged is None or mark.diagnosis != charged.name:
        return fitting.get(mark.diagnosis or "")
    for each in (charged, *charged.rivals):
        if each.name in fitting:
            # A third box cannot then put it down to yet another.
            there.mistakes[row] = replace(each, rivals=())
            if each is not charged:
                message = mark.message.replace(charged.message, each.message, 1)
                examiner.give([row], step, "wrong", message, each.name, each.credit)
            return fitting[each.name]
    return None
