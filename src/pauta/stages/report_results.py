"""What `report` gives back: the figures behind its pages."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.documents.report.findings import (
    harder_line,
    key_fault_line,
    rekey_command,
    shared_ratio_line,
)
from pauta.documents.report.parts import Subject
from pauta.grader.statistics.fairness import GroupCondition, HarderGroup
from pauta.grader.statistics.keys import KeyFault
from pauta.grader.statistics.ratios import SharedRatio
from pauta.grader.statistics.steps import ProblemStatistics
from pauta.grader.statistics.summary import ClassStatistics
from pauta.grader.statistics.totals import Totals
from pauta.notation.typesetting.prose import plain_line
from pauta.stages.notes.listing import ListedNote
from pauta.stages.results import Json


@dataclass(frozen=True, slots=True)
class ReportedMistake:
    position: int
    problem: str
    step: str
    diagnosis: str
    students: int
    message: str


@dataclass(frozen=True, slots=True)
class ReportedHarder:
    position: int
    problem: str
    # None when it is the problem itself, of those in a `one_of`.
    condition: GroupCondition | None
    students: int
    gap: float
    chance: float
    message: str


@dataclass(frozen=True, slots=True)
class ReportedKeyFault:
    position: int
    problem: str
    step: str
    students: int
    answered: int
    ratio: float | None
    formula: str | None
    command: str
    message: str


@dataclass(frozen=True, slots=True)
class ReportedRatio:
    position: int
    problem: str
    step: str
    students: int
    answered: int
    ratio: float
    varies: bool
    factor: str | None
    power: int | None
    message: str


@dataclass(frozen=True, slots=True)
class ReportedCopying:
    student: str
    message: str


@dataclass(frozen=True)
class Report:
    # None with the engine "none".
    pdf: Path | None
    html: Path
    totals: Totals
    problems: tuple[ProblemStatistics, ...]
    mistakes: tuple[ReportedMistake, ...]
    harder: tuple[ReportedHarder, ...]
    key_faults: tuple[ReportedKeyFault, ...]
    copying: tuple[ReportedCopying, ...]
    shared_ratios: tuple[ReportedRatio, ...] = ()
    # The marking notes that some paper has.
    notes: tuple[ListedNote, ...] = ()

    def to_json(self) -> Json:
        return {name: _as_json(value) for name, value in asdict(self).items()}


def _as_json(value: object) -> object:
    if isinstance(value, Mapping):
        return {name: _as_json(item) for name, item in value.items()}
    if isinstance(value, tuple):
        return [_as_json(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def reported_mistakes(statistics: ClassStatistics) -> tuple[ReportedMistake, ...]:
    return tuple(
        ReportedMistake(
            mistake.position,
            mistake.problem,
            mistake.step,
            mistake.diagnosis,
            mistake.students,
            plain_line(mistake.wording),
        )
        for mistake in statistics.mistakes
    )


def reported_harder(subject: Subject, harder: HarderGroup) -> ReportedHarder:
    return ReportedHarder(
        harder.position,
        harder.group.problem,
        harder.group.condition,
        harder.students,
        harder.gap,
        harder.chance,
        plain_line(harder_line(subject, harder)),
    )


def reported_ratio(subject: Subject, shared: SharedRatio) -> ReportedRatio:
    return ReportedRatio(**asdict(shared), message=plain_line(shared_ratio_line(subject, shared)))


def reported_key_fault(
    subject: Subject, statistics: ClassStatistics, fault: KeyFault, folder: Path
) -> ReportedKeyFault:
    return ReportedKeyFault(
        fault.position,
        fault.problem,
        fault.step,
        fault.students,
        fault.answered,
        fault.ratio,
        fault.formula,
        rekey_command(subject.exam, fault, str(folder)),
        plain_line(key_fault_line(subject, statistics, fault)),
    )
