"""Answers as a file holds them, and what each row says about whose they are."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from pauta.errors import Place
from pauta.exchange import headers
from pauta.exchange.answers.times import is_date
from pauta.exchange.columns import BoxColumn
from pauta.files.grid import Grid, Row
from pauta.generator.variants import Student
from pauta.grader.marks import Answer

# The boxes that a header could mean, the answer, and the row and column that it is in.
TypedCell = tuple[Sequence[BoxColumn], Answer, Row, int]


@dataclass(frozen=True, slots=True)
class Who:
    # As (header, text), the best first.
    ids: tuple[tuple[str, str], ...]
    code: str
    name: str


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


@dataclass(frozen=True)
class KnownHeaders:
    """The headers that this exam's users go by, besides the usual ones."""

    # The user's own choice, which leaves no other column of ids.
    id_column: str | None = None
    # The roster's, in plain form: those of its ids, and all of them.
    roster_ids: Collection[str] = ()
    roster: Collection[str] = ()


def known_headers(students: Collection[Student], id_column: str | None) -> KnownHeaders:
    cells = {(title, text == student.id) for student in students for title, text in student.details}
    ids = {headers.plain_header(title) for title, is_id in cells if is_id}
    return KnownHeaders(id_column, ids, {headers.plain_header(title) for title, _ in cells})


@dataclass(frozen=True)
class WhoColumns:
    header: Row
    ids: Sequence[int]
    code: int | None
    names: Sequence[int]

    @property
    def columns(self) -> list[int]:
        return [*self.ids, *([] if self.code is None else [self.code]), *self.names]

    def who(self, row: Row) -> Who:
        ids = ((self.header.text(at), " ".join(row.text(at).split())) for at in self.ids)
        return Who(
            # Microsoft Forms puts a word where it has no email address.
            tuple(pair for pair in ids if pair[1].lower() not in ("", "anonymous", "anónimo")),
            "" if self.code is None else row.text(self.code),
            " ".join(word for at in self.names for word in row.text(at).split()),
        )


def who_columns(header: Row, known: KnownHeaders) -> WhoColumns | None:
    names = headers.name_columns(header)
    codes = headers.columns_named(header, headers.SHEET)
    ids = headers.columns_named(header, list(known.roster_ids)) + headers.id_columns(header)
    ids += headers.columns_named(header, headers.STUDENT)
    for at in headers.columns_named(header, headers.CODE):
        (ids if headers.plain_header(header.text(at)) in known.roster else codes).append(at)
    if known.id_column:
        if (chosen := headers.chosen_column(header, known.id_column)) is None:
            return None
        ids = [chosen]
    code = next((at for at in codes if at not in ids), None)
    found = WhoColumns(header, list(dict.fromkeys(ids)), code, names)
    return found if found.columns else None
