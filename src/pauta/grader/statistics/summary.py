"""All that the class's marks show about an exam."""

from collections.abc import Sequence
from dataclasses import dataclass

from pauta.generator.variants import Sheet
from pauta.grader.marks import StudentMark
from pauta.grader.statistics.fairness import Fairness, fairness
from pauta.grader.statistics.keys import KeyFault, key_faults
from pauta.grader.statistics.mistakes import CommonMistake, common_mistakes
from pauta.grader.statistics.ratios import SharedRatio, shared_ratios
from pauta.grader.statistics.sittings import sittings
from pauta.grader.statistics.steps import ProblemStatistics, problem_statistics
from pauta.grader.statistics.totals import Totals, totals
from pauta.templates.exam import Exam


@dataclass(frozen=True)
class ClassStatistics:
    totals: Totals
    problems: tuple[ProblemStatistics, ...]
    mistakes: tuple[CommonMistake, ...]
    fairness: Fairness
    key_faults: tuple[KeyFault, ...]
    shared_ratios: tuple[SharedRatio, ...]


def class_statistics(
    exam: Exam, sheets: Sequence[Sheet], marks: Sequence[StudentMark]
) -> ClassStatistics:
    """Absent students count nowhere, and voided steps only in the totals."""
    sat = sittings(exam, sheets, marks)
    faults = tuple(fault for sitting in sat for fault in key_faults(sitting))
    shared = (ratio for sitting in sat for ratio in shared_ratios(sitting, faults))
    return ClassStatistics(
        totals(exam.scale, marks),
        tuple(map(problem_statistics, sat)),
        common_mistakes(sat, exam.language),
        fairness(sat),
        faults,
        tuple(sorted(shared, key=lambda ratio: -ratio.students)),
    )
