"""Answers as a file holds them, before anyone has looked up whose they are."""

from collections.abc import Sequence
from dataclasses import dataclass

from pauta.errors import Place
from pauta.exchange.answers.student_columns import Who
from pauta.exchange.answers.times import is_date
from pauta.exchange.columns import BoxColumn
from pauta.files.grid import Grid, Row
from pauta.grader.marks import Answer

# The boxes that a header could mean, the answer, and the row and column that it is in.
TypedCell = tuple[Sequence[BoxColumn], Answer, Row, int]


@dataclass(frozen=True, slots=True)
class Submission:
    """A row of a wide table, or one student's consecutive rows of a long one."""

    who: Who
    grid: Grid
    row: Row
    typed: list[TypedCell]
    code_column: int | None = None

    @property
    def place(self) -> Place:
        return self.grid.place(self.row)


class Answers(dict[str, Answer]):
    """By their text. A large class repeats a few thousand, so each is examined once."""

    def __missing__(self, text: str) -> Answer:
        answer = self[text] = Answer(text, "mangled" if is_date(text) else None)
        return answer
