"""Finding a slip that has been charged in an earlier box: one named mistake, or one swap."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pauta.grader import messages
from pauta.grader.answers.written import Written
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis
from pauta.templates.kinds import FormulaStep


@dataclass(frozen=True)
class WrongAnswers:
    """One box's answers that fit nothing, and what would have been accepted from those students."""

    written: Written
    outcomes: Outcomes

    def accepted_in(self, other: FormulaStep) -> Outcomes:
        own, each = self.written.step.unit, self.outcomes
        centre, low, high = (
            other.unit.from_si(own.to_si(end)) for end in (each.centre, each.low, each.high)
        )
        return replace(each, centre=centre, low=low, high=high)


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
        if step.unknowns or other.unknowns or step.unit.dimension != other.unit.dimension:
            continue
        is_swapped = here.written.who_fits(there.accepted_in(step))
        if is_swapped.any():
            is_swapped &= there.written.who_fits(here.accepted_in(other))
        for row in np.flatnonzero(is_swapped).tolist():
            if row not in found and marks[row].verdict == "wrong":
                found[row] = other.name, Diagnosis("swapped", "")
                said = messages.DIAGNOSES["swapped"](examiner.language, steps=step.name)
                message = f"{said} {examiner.expected(row, other)}"
                credit = (marks[row].score or 0.0) / (marks[row].max or 1.0)
                examiner.give([row], other, "wrong", message, "swapped", credit)
    return found
