"""Finding the table in a roster's file: its header, and the rows under it."""

import itertools
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from pauta.exchange import headers
from pauta.exchange.rosters import cells
from pauta.exchange.rosters.titles import NAME_PARTS, Meaning, meaning_of
from pauta.files.grid import Grid, Row, column_letters

_NAMES = {"full name", *NAME_PARTS}
_IDS = {"number", "login", "email"}
# What a column holds is judged from this many rows.
_SAMPLE = 400


@dataclass(frozen=True)
class RosterTable:
    grid: Grid
    # Its line is the last above the students. With no header in the file, it has column letters.
    header: Row
    is_headed: bool = True

    @cached_property
    def rows(self) -> list[Row]:
        """A long list may repeat its header on each page."""
        top = [row.texts for row in self.grid.rows[: headers.ROWS_SEARCHED] if self._heads(row)]
        below = (row for row in self.grid.rows if row.line > self.header.line)
        return [row for row in below if row.texts not in top]

    def _heads(self, row: Row) -> bool:
        return self.is_headed and self.header.line - 1 <= row.line <= self.header.line

    @cached_property
    def width(self) -> int:
        return max(len(row.texts) for row in (self.header, *self.rows[:_SAMPLE]))

    @cached_property
    def _sample(self) -> list[Row]:
        """Without captions and totals, if it is plain which rows are students."""
        rows = [row for row in self.rows[:_SAMPLE] if not _is_total(row)]
        full = [row for row in rows if _filled(row) > 1 and _has_an_id(row)]
        return full if 3 * len(full) >= len(rows) else rows

    def texts(self, column: int) -> list[str]:
        return [row.text(column) for row in self._sample]

    def meaning(self, column: int) -> Meaning:
        return meaning_of(self.header.text(column)) if self.is_headed else "unknown"

    def meant_as(self, *meanings: Meaning) -> list[int]:
        return [at for at in range(self.width) if self.meaning(at) in meanings]

    def title(self, column: int) -> str:
        """By which the user can choose it: its header, or else its letter."""
        title = self.header.text(column)
        is_its_own = headers.chosen_column(self.header, title) == column
        return title if is_its_own else column_letters(column)

    def column(self, title: str) -> int | None:
        if (headed := headers.chosen_column(self.header, title)) is not None:
            return headed
        lettered = (at for at in range(self.width) if column_letters(at) == title.strip())
        return next(lettered, None)

    @property
    def likelihood(self) -> tuple[bool, ...]:
        """Of holding the students, against the other sheets of its workbook."""
        has_ids, has_names = _what_it_heads(self.header) if self.is_headed else (False, False)
        return has_ids and has_names, has_ids, has_names, self.is_headed


def table_in(grid: Grid, chosen: Sequence[str] = ()) -> RosterTable:
    """`chosen` are the headers that the user named."""
    # Columns that were confirmed in a table must not lead to another row as its header.
    if chosen and None not in map((shown := table_in(grid, ())).column, chosen):
        return shown
    top = grid.rows[: headers.ROWS_SEARCHED]
    usual = statistics.median_high(map(_filled, grid.rows[:_SAMPLE]))

    def likelihood(row: Row) -> tuple[int, ...]:
        # A title such as "Code, MEC101" can look like a header, but less so than the real one.
        has_ids, has_names = _what_it_heads(row)
        is_wide = 2 * _filled(row) > usual
        is_header = (has_ids or has_names) and (is_wide or bool(headers.id_columns(row)))
        known = sum(meaning_of(text) in _IDS | _NAMES for text in row.texts)
        is_sure = has_ids and has_names and is_header
        is_plain = not _has_an_id(row)
        # The column B is not a student's section B.
        titles = [title for title in chosen if is_header or len(title.strip()) > 1]
        named = sum(headers.chosen_column(row, title) is not None for title in titles)
        return named, is_sure, is_header, is_plain and has_ids, is_wide, is_plain, known

    best = max([*top, *_joined_headers(top)], key=likelihood)
    if any(likelihood(best)[:3]):
        return RosterTable(grid, best)
    first = next((at for at, row in enumerate(top) if _is_a_student(row, usual)), None)
    if first is None:
        return RosterTable(grid, top[0])
    if first and _filled(above := top[first - 1]) >= max(_filled(top[first]) - 1, 2):
        return RosterTable(grid, above)
    letters = [column_letters(at) for at in range(max(len(row.texts) for row in top))]
    return RosterTable(grid, Row(top[first].line - 1, letters), is_headed=False)


def _what_it_heads(row: Row) -> tuple[bool, bool]:
    """Whether ids, and whether names. Among a student's data, only an exact header counts."""
    is_data = any(map(cells.is_number, row.texts[:3])) or any(map(cells.is_email, row.texts))
    loose = set() if is_data else {meaning_of(text) for text in row.texts}
    return (
        bool(loose & _IDS or headers.id_columns(row) or headers.columns_named(row, headers.CODE)),
        bool(loose & _NAMES or headers.name_columns(row)),
    )


def _joined_headers(top: Sequence[Row]) -> Iterator[Row]:
    """Merged cells give two rows, such as "Apellidos" over "Paterno" and "Materno"."""
    for upper, lower in itertools.pairwise(top):
        parts = sum(meaning_of(text) in NAME_PARTS for text in lower.texts)
        if parts > 1 and _filled(upper) > 1 and not (_has_an_id(lower) or _what_it_heads(lower)[0]):
            width = max(len(upper.texts), len(lower.texts))
            yield replace(lower, texts=[lower.text(at) or upper.text(at) for at in range(width)])


def _is_a_student(row: Row, usual: int) -> bool:
    has_digits = any(text[:1].isdigit() for text in row.texts)
    return 2 * _filled(row) > usual and (_has_an_id(row) or has_digits)


def _is_total(row: Row) -> bool:
    return headers.plain_header(next(filter(None, row.texts))).partition(" ")[0] == "total"


def _has_an_id(row: Row) -> bool:
    return any(cells.is_number(text) or cells.is_email(text) for text in row.texts)


def _filled(row: Row) -> int:
    return sum(map(bool, row.texts))
