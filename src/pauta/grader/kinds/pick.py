"""Marking a picked row. It carries as a choice does, but one search finds every row."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pauta.grader.carrying.nonsense import follows_from_work
from pauta.grader.carrying.student_values import StudentValues
from pauta.grader.kinds.choice import ChoiceMarker, Possible
from pauta.notation.numbers import Mask
from pauta.templates.kinds import PickStep


class PickMarker(ChoiceMarker):
    step: PickStep

    def _follow_designs(self, designers: Mask) -> None:
        found = self.search.outcomes(designers, self.step.formulas, rests_on_a_slip=False).least()
        for row, position in zip(found.rows.tolist(), found.centre[:, 0].tolist(), strict=True):
            if position < len(self.step.words):
                self.references[row] = self.step.words[int(position)]

    def _work_out(self, students: Mask) -> None:
        names = self.step.words
        found = self.search.outcomes(students, self.step.formulas, rests_on_a_slip=None)
        found = found[~found.uses_unexplained_zero]
        found = found[np.argsort(found.slip_count, kind="stable")]
        ends = zip(found.low[:, 0].tolist(), found.high[:, 0].tolist(), strict=True)
        for way, (low, high) in zip(found.each(self.work), ends, strict=True):
            ways, failures = self.ways[way.row], self.failures[way.row]
            for at in {int(end) for end in (low, way.centre, high) if end < len(names)}:
                known = ways.setdefault(names[at], replace(way, centre=at))
                is_settled = not known.slipped_steps or (way.row, names[at]) in self.worked
                if not is_settled and follows_from_work(self.examiner.batch, way):
                    ways[names[at]] = replace(way, centre=at)
                    self.worked.add((way.row, names[at]))
            # Their work leaves the table; or a row lies within their rounding, and may be theirs.
            is_outside = math.isnan(way.centre) or way.centre >= len(names)
            for name in names if is_outside else names[int(low) + 1 : int(high)]:
                failures.setdefault(name, way)

    def _student_values(self, possible: Sequence[Possible]) -> StudentValues:
        """Unlike a tick, a row is work: it has numbers for later steps to go on from."""
        values = super()._student_values(possible)
        return replace(values, is_work=values.is_work | values.rests_on_a_slip)
