"""Finding a slip that has been charged in an earlier box: one named mistake, or one swap."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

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
    mistakes: Mapping[int, Diagnosis],
) -> dict[int, tuple[str, Diagnosis]]:
    """By row, the box that was charged, and the slip."""
    step, found = here.written.step, {}
    named = [row for row in np.flatnonzero(here.written.is_filled).tolist() if row in mistakes]
    for there in reversed(earlier):
        other = there.written.step
        marks = examiner.work.marks[other.name]
        for row in named:
            if marks[row].verdict == "wrong" and marks[row].diagnosis == mistakes[row].name:
                found[row] = other.name, mistakes[row]
        if step.unknowns or other.unknowns:
            continue
        if (is_swapped := here.belongs_to(there)).any():
            is_swapped &= there.belongs_to(here)
        for row in np.flatnonzero(is_swapped).tolist():
            if row not in found and marks[row].verdict == "wrong":
                found[row] = other.name, Diagnosis("swapped", "")
                said = messages.DIAGNOSES["swapped"](examiner.language, steps=step.name)
                message = f"{said} {examiner.expected(row, other)}"
                credit = (marks[row].score or 0.0) / (marks[row].max or 1.0)
                examiner.give([row], other, "wrong", message, "swapped", credit)
    return found
