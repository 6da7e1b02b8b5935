"""An exam's boxes as the columns of a table, and the box that a header names."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.notation import NotationError
from pauta.notation.typed.units import read_typed_unit
from pauta.notation.units.grammar import normalised
from pauta.notation.units.unit import Unit
from pauta.templates.exam import Exam
from pauta.templates.kinds import Step
from pauta.templates.problem import Problem
from pauta.templates.quantity import Quantity
from pauta.translation import tr


@dataclass(frozen=True)
class BoxColumn:
    position: int
    problem: Problem
    step: Step
    header: str

    @property
    def points(self) -> float:
        return self.problem.boxes[self.step.name]


def exam_columns(exam: Exam) -> list[BoxColumn]:
    return [
        BoxColumn(position, problem, step, header_of(exam, position, problem, step))
        for position, problems in enumerate(exam.positions, start=1)
        for problem in problems
        for step in (problem.steps[name] for name in problem.boxes)
    ]


def header_of(exam: Exam, position: int, problem: Problem, quantity: Quantity) -> str:
    """Like `1.M_a [N·m]`; under `one_of`, like `3.cracked-shaft.a_c [mm]`."""
    is_one_of = len(exam.positions[position - 1]) > 1
    prefix = f"{position}.{problem.id}" if is_one_of else str(position)
    unit = f" [{quantity.unit.plain(exam.language)}]" if quantity.unit.factors else ""
    return f"{prefix}.{quantity.name}{unit}"


class ColumnFinder:
    def __init__(self, exam: Exam) -> None:
        self.columns = exam_columns(exam)
        self._by_name: dict[str, list[BoxColumn]] = defaultdict(list)
        for column in self.columns:
            position, problem = column.position, column.problem.id
            prefixes = (
                "",
                f"{position}.",
                f"p{position}.",
                f"{problem}.",
                f"{position}.{problem}.",
            )
            for prefix in prefixes:
                self._by_name[_name(prefix + column.step.name)].append(column)

    def named(self, name: str) -> list[BoxColumn]:
        """What `1.M_a`, `cantilever-bar.M_a` or `M_a` could be. Case counts only in a tie."""
        if exact := self._by_name.get(_name(name)):
            return exact
        folded = _name(name).casefold()
        alike = [columns for known, columns in self._by_name.items() if known.casefold() == folded]
        return alike[0] if len(alike) == 1 else []

    def is_a_name(self, text: str) -> bool:
        return _name(text) in self._by_name

    def headed(self, header: str) -> list[BoxColumn]:
        """As `named`, for a header that may end in a unit. That must be the box's own."""
        name, unit = split_header(header)
        columns = self.named(name)
        if unit and unit != "-":
            check_unit(columns, unit)
        return columns


def check_unit(columns: Sequence[BoxColumn], unit: str) -> None:
    """Bare numbers under another unit would all be misread."""
    for column in columns:
        own = column.step.unit
        if not any(abs(reading.convert(1, own) - 1) < 1e-9 for reading in _readings(column, unit)):
            fix = tr(
                "Head it '{header}', and write any other unit in its cells.", header=column.header
            )
            raise NotationError(tr("the box is not in {unit}.", unit=unit), fix)


def could_be_in(column: BoxColumn, text: str) -> bool:
    """Whether the text is a unit of the box's kind."""
    return bool(_readings(column, text))


def _readings(column: BoxColumn, text: str) -> list[Unit]:
    own = column.step.unit
    readings = read_typed_unit(normalised(text), own)
    return [reading for reading in readings if reading.dimension == own.dimension]


def split_header(header: str) -> tuple[str, str]:
    """The name, and any unit in brackets after it. A line below them is only a reminder."""
    first, _, rest = header.partition("\n")
    header = header if rest.startswith(("[", "(")) else first.strip()
    if header.endswith(("]", ")")) and (bracket := re.search(r"[\[(]", header)):
        return header[: bracket.start()].rstrip(), header[bracket.end() : -1]
    return header, ""


def _name(text: str) -> str:
    return re.sub(r"[\s.:/]+", ".", unicodedata.normalize("NFKC", text).strip())
