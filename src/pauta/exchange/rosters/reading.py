"""Reading a roster."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange import headers
from pauta.exchange.notes import some_of
from pauta.exchange.rosters import cells, columns
from pauta.exchange.rosters.finding import described
from pauta.exchange.rosters.rows import (
    RowJudge,
    heads_other_people,
    lists_teachers_too,
    starts_as_canvas,
)
from pauta.exchange.rosters.sections import CHOSEN
from pauta.exchange.rosters.tables import RosterTable, table_in
from pauta.files.grid import Row
from pauta.files.limits import too_large
from pauta.files.tables import read_grids
from pauta.files.text import guessed_encoding, read_bytes
from pauta.generator.variants import Student, id_key
from pauta.translation import all_of, in_browser, quoted, tr, trn

MOST_STUDENTS = 100_000
# Each is kept in the record, under its header.
_MOST_CELLS = 5_000_000


@dataclass(frozen=True)
class RosterChoice:
    """What the user has said of a roster. A column is named by its header or its letter."""

    id_column: str | None = None
    name_column: Sequence[str] = ()
    section_column: str | None = None
    # The address, id or name of each one who is not in the class.
    left_out: Sequence[str] = ()

    @property
    def titles(self) -> list[str]:
        return list(filter(None, [self.id_column, *self.name_column, self.section_column]))


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...]
    # What a person should confirm. Outside a browser, they are among the notes too.
    doubts: tuple[str, ...] = ()


def read_roster(
    path: Path, id_column: str | None = None, name_columns: Sequence[str] = ()
) -> Roster:
    """The columns are found by their headers and their cells, unless they are named."""
    return RosterFile(path, RosterChoice(id_column, name_columns)).roster()


class RosterFile:
    """A file's table and the columns to read, which can be shown even if it makes no roster."""

    def __init__(self, path: Path, choice: RosterChoice) -> None:
        self.choice, self._content = choice, read_bytes(path)
        grids = [grid for grid in read_grids(self._content, str(path)) if grid.rows]
        tables = [table_in(grid, choice.titles) for grid in grids]
        tables.sort(key=lambda table: (self._has_chosen(table), table.likelihood), reverse=True)
        self.table, *self._others = table, *_ = tables
        _check_size(table)
        self.names = [self._column(title) for title in choice.name_column]
        chosen_id = [self._column(choice.id_column)] if choice.id_column else []
        self.names = self.names or [at for at in columns.name_columns(table) if at not in chosen_id]
        self._ids = chosen_id or columns.id_columns(table, self.names)
        self.section = self._column(choice.section_column) if choice.section_column else None
        self.judge = RowJudge(table, self._ids, self.names)
        # The people, whether or not they are left out.
        self.rows = list(filter(self.judge.is_student, table.rows)) if self._ids else table.rows
        unwanted = set(map(id_key, choice.left_out))
        self.left_out = {
            row.line
            for row in (self.rows if unwanted else ())
            if not unwanted.isdisjoint(map(id_key, self._known_by(row)))
        }
        self._kept = [row for row in self.rows if row.line not in self.left_out]
        self.id_column = self._best_id_column()

    def roster(self) -> Roster:
        table, grid = self.table, self.table.grid
        if self.id_column is None:
            raise _no_ids(table)
        if not self._kept:
            fix = tr("Add a row for each.")
            raise InputError(tr("the roster has no students."), fix, grid.place(table.header))
        students = self._students(self.id_column)
        doubts = self._doubts(self.id_column, students)
        notes = [
            tr("{file}: not read, as a roster is one sheet.", file=other.grid.file)
            for other in self._others
            if other.likelihood[1]
        ]
        notes += [*self._skipped(), *self._columns_taken(self.id_column)]
        notes += [] if in_browser() else [f"{grid.file}: {doubt}" for doubt in doubts]
        notes += _names_notes(table, students, self._content)
        return Roster(tuple(students), tuple(notes), tuple(doubts))

    def keys_of(self, lines: Collection[int]) -> list[str]:
        """For `left_out`: what each of these rows has that no other does."""
        uses = Counter(key for row in self.rows for key in set(map(id_key, self._known_by(row))))
        own = (
            [text for text in self._known_by(row) if uses[id_key(text)] == 1]
            for row in self.rows
            if row.line in lines
        )
        return [texts[0] for texts in own if texts]

    def name_in(self, row: Row) -> str:
        return " ".join(word for at in self.names for word in row.text(at).split())

    def _known_by(self, row: Row) -> list[str]:
        ids = (cells.bare_id(row.text(at)) for at in self._ids)
        return list(filter(None, [*filter(cells.is_email, row.texts), *ids, self.name_in(row)]))

    def _has_chosen(self, table: RosterTable) -> bool:
        return all(table.column(title) is not None for title in self.choice.titles)

    def _column(self, title: str) -> int:
        if (found := self.table.column(title)) is None:
            raise headers.no_such_column(self.table.grid, self.table.header, title)
        return found

    def _best_id_column(self) -> int | None:
        """The best that is filled for everyone. A gap under a plain `id` is a slip, though."""
        if not self._ids:
            return None
        complete = (at for at in self._ids if all(row.text(at) for row in self._kept))
        best = self._ids[0]
        return best if columns.is_plain_id(self.table, best) else next(complete, best)

    def _students(self, id_column: int) -> list[Student]:
        table, rows = self.table, self._kept
        grid, header = table.grid, table.header
        titled = [(at, title) for at, title in enumerate(header.texts) if title]
        titled += [] if self.section is None else [(self.section, CHOSEN)]
        digit = columns.check_digit_column(table, id_column)
        bare = {
            at: cells.bare_ids([row.text(at) for row in rows])
            for at in {*self._ids, *headers.id_columns(header)}
        }
        worths = _canvas_worths(table)
        seen: dict[str, Row] = {}
        students = []
        for index, row in enumerate(rows):
            _check_row(table, row, id_column)
            student_id = " ".join(bare[id_column][index].split())
            if digit is not None and row.text(digit):
                student_id += f"-{cells.bare_id(row.text(digit))}"
            if (first := seen.setdefault(id_key(student_id), row)) is not row:
                cause = tr(
                    "the id '{id}' is repeated: it is also on line {line}.",
                    id=student_id,
                    line=first.line,
                )
                fix = tr("Give each student an id of their own.")
                raise InputError(cause, fix, grid.place(row))
            own = ((title, bare[at][index] if at in bare else row.text(at)) for at, title in titled)
            students.append(Student(student_id, self.name_in(row), (*own, *worths)))
        return students

    def _doubts(self, id_column: int, students: Sequence[Student]) -> list[str]:
        doubts = (
            [] if self.choice.id_column else columns.id_doubts(self.table, id_column, self._ids)
        )
        doubts += [] if self.choice.name_column else columns.name_doubts(self.table, self.names)
        doubts += columns.second_list_doubts(self.table, id_column, self.names)
        doubts += self._doubts_of_people(students)
        return doubts + _teachers_doubts(self.table)

    def _doubts_of_people(self, students: Sequence[Student]) -> list[str]:
        doubts, pairs = [], list(zip(self._kept, students, strict=True))
        if gone := [described(student) for row, student in pairs if self.judge.has_left(row)]:
            doubts.append(tr("By their status, these may have left: {who}.", who=some_of(gone)))
        titles = (row for row in self.table.rows if row.line > self._kept[0].line)
        if (title := next(filter(heads_other_people, titles), None)) and (
            below := [described(student) for row, student in pairs if row.line > title.line]
        ):
            doubt = tr(
                "These are listed under '{title}', and may not be in the class: {who}.",
                title=_first(title)[:40],
                who=some_of(below),
            )
            doubts.append(doubt)
        odd = [student for student in students if not re.search(r"[\d@]", student.id)]
        if odd and 2 * sum(cells.is_number(student.id) for student in students) >= len(students):
            who = some_of(map(described, odd))
            doubts.append(tr("These have no number for an id, unlike the rest: {who}.", who=who))
        return doubts

    def _skipped(self) -> list[str]:
        kept = {row.line for row in self._kept}
        return [
            tr(
                "{place}: '{first}' is skipped, as it is not a student.",
                place=self.table.grid.place(row),
                first=(self.name_in(row) if row.line in self.left_out else _first(row))[:40],
            )
            for row in self.table.rows
            if row.line not in kept
        ]

    def _columns_taken(self, taken: int) -> list[str]:
        title, best = self.table.title, self._ids[0]
        if [title(at).casefold() for at in (taken, *self.names)] == ["id", "name"]:
            return []
        names = all_of(quoted(title(at)) for at in self.names) or tr("no column")
        blanks = {"file": self.table.grid.file, "ids": title(taken), "names": names}
        note = tr("{file}: ids are taken from '{ids}', and names from {names}.", **blanks)
        if taken != best:
            note = tr(
                "{file}: ids are taken from '{ids}' (not everyone has '{better}'), and "
                "names from {names}.",
                better=title(best),
                **blanks,
            )
        hint = "" if in_browser() else " " + tr("--id-column and --name-column choose others.")
        return [note + hint]


def _first(row: Row) -> str:
    return next(filter(None, row.texts))


def _teachers_doubts(table: RosterTable) -> list[str]:
    if not lists_teachers_too(table):
        return []
    doubt = tr("Moodle's list of participants has the teachers too, and does not say who.")
    fix = tr("Delete their rows, or use the gradebook's export, which has only students.")
    return [doubt if in_browser() else f"{doubt} {fix}"]


def _names_notes(table: RosterTable, students: Sequence[Student], content: bytes) -> list[str]:
    grid, notes = table.grid, []
    if nameless := [student.id for student in students if not student.name]:
        notes.append(
            trn(
                "{file}: {count} student has no name: {student}.",
                "{file}: {count} students have no name, such as {student}.",
                len(nameless),
                file=grid.file,
                student=nameless[0],
            )
        )
    if grid.separator and (guess := guessed_encoding(content)):
        sample = next((student.name for student in students if not student.name.isascii()), "")
        notes.append(
            tr(
                "{file} is not UTF-8, and was read as Western {guess} text. If a name such as "
                "'{sample}' looks wrong, save it as 'CSV UTF-8' and try again.",
                file=grid.file,
                guess=guess,
                sample=sample,
            )
        )
    return notes


def worth_header(item: str) -> str:
    """Under which a student's details hold the points of an item of Canvas's gradebook."""
    return f"{item}: points possible"


def _canvas_worths(table: RosterTable) -> tuple[tuple[str, str], ...]:
    top = table.rows[: headers.ROWS_SEARCHED] if starts_as_canvas(table.header.texts) else ()
    return tuple(
        (worth_header(title), row.text(at))
        for row in top
        if headers.plain_header(row.text(0)) == "points possible"
        for at, title in enumerate(table.header.texts)
        if row.text(at)[:1].isdigit()
    )


def _check_size(table: RosterTable) -> None:
    grid = table.grid
    if len(grid.rows) > MOST_STUDENTS + headers.ROWS_SEARCHED:
        raise too_large(MOST_STUDENTS, tr("students"), grid.file)
    if len(grid.rows) * sum(map(bool, table.header.texts)) > _MOST_CELLS:
        raise too_large(_MOST_CELLS, tr("cells of a roster"), grid.file)


def _check_row(table: RosterTable, row: Row, id_column: int) -> None:
    grid, text = table.grid, row.text(id_column)
    if grid.separator and any(row.texts[len(table.header.texts) :]):
        fix = tr(
            'If a name has a "{separator}" in it, put the name in "double quotes".',
            separator=grid.separator,
        )
        raise InputError(tr("this row has more cells than the header."), fix, grid.place(row))
    if not id_key(text):
        fix = (
            tr("Fill it in, or remove the row.")
            if in_browser()
            else tr("Fill it in, remove the row, or choose another column with --id-column.")
        )
        raise InputError(tr("this student has no id."), fix, grid.place(row, id_column))
    if id_column in row.mangled or cells.is_spoiled(text):
        cause = tr("the spreadsheet has turned this id into '{text}'.", text=text)
        fix = tr("Format the column as text, and type or paste the ids again.")
        raise InputError(cause, fix, grid.place(row, id_column))


def _no_ids(table: RosterTable) -> InputError:
    first = table.grid.rows[0]
    cause = tr(
        "no column is headed 'id'. The first row reads: {texts}.",
        texts=", ".join(first.texts)[:120],
    )
    fix = tr(
        "Name the columns with --id-column and --name-column, or put the headers 'id' and "
        "'name' above the students."
    )
    if in_browser():
        fix = tr("Say which column has the ids.")
    return InputError(cause, fix, table.grid.place(first))
