"""Finding a roster's header, and its columns of ids and names."""

from collections.abc import Sequence
from dataclasses import dataclass

from pauta.errors import InputError
from pauta.exchange import headers
from pauta.files.grid import Grid, Row


@dataclass(frozen=True)
class RosterColumns:
    grid: Grid
    header: Row
    # Those that could be the ids, the best first.
    ids: list[int]
    names: list[int]

    @property
    def is_canvas(self) -> bool:
        return starts_as_canvas(self.header.texts)

    def name_in(self, row: Row) -> str:
        return " ".join(word for at in self.names for word in row.text(at).split())


def starts_as_canvas(titles: Sequence[str]) -> bool:
    first = [headers.plain_header(title) for title in titles[:3]]
    return first[:2] == ["student", "id"] or first == ["lastname", "firstname", "id"]


def find_columns(
    grids: Sequence[Grid], id_column: str | None, name_columns: Sequence[str]
) -> list[RosterColumns]:
    """Those of each sheet that could be the roster: at least one, and the likeliest first."""
    found = []
    for grid in grids:
        rows = grid.rows[: headers.ROWS_SEARCHED]
        candidates = [_columns(grid, row, id_column, name_columns) for row in rows]
        # A title such as "Code, MEC101" can look like a header, but less so than the real one.
        if usable := [candidate for candidate in candidates if candidate and candidate.ids]:
            found.append(max(usable, key=lambda each: (bool(each.names), len(each.ids))))
    if found:
        return sorted(found, key=lambda each: not each.names)
    top = [row for grid in grids for row in grid.rows[: headers.ROWS_SEARCHED]]
    for title in filter(None, [id_column, *name_columns]):
        if all(headers.chosen_column(row, title) is None for row in top):
            raise headers.no_such_column(grids[0], title)
    first = grids[0].rows[0]
    raise InputError(
        f"no column is headed 'id'. The first row reads: {', '.join(first.texts)[:120]}.",
        "Name the columns with --id-column and --name-column, "
        "or put the headers 'id' and 'name' above the students.",
        grids[0].place(first),
    )


def _columns(
    grid: Grid, row: Row, id_column: str | None, name_columns: Sequence[str]
) -> RosterColumns | None:
    chosen = [headers.chosen_column(row, title) for title in name_columns]
    chosen_id = headers.chosen_column(row, id_column) if id_column else None
    if None in chosen or (id_column and chosen_id is None):
        return None
    # `student` heads the ids only when another column has the names.
    student = headers.columns_named(row, headers.STUDENT)
    names = [at for at in chosen if at is not None] or headers.name_columns(row) or student[:1]
    if chosen_id is not None:
        return RosterColumns(grid, row, [chosen_id], names)
    known = headers.id_columns(row)
    logins = [at for at in known if headers.is_login(row.text(at))]
    numbers = [at for at in known if at not in logins]
    ids = [*numbers, *headers.columns_named(row, headers.CODE), *student, *logins]
    return RosterColumns(grid, row, [at for at in ids if at not in names], names)
