"""Matching a table's headers to the exam's boxes, and reporting those that match none."""

import functools
import itertools
import re
from collections import Counter
from collections.abc import Container, Sequence

from pauta.errors import InputError, Place, nearest
from pauta.exchange import headers
from pauta.exchange.answers import forms
from pauta.exchange.answers.submissions import KnownHeaders
from pauta.exchange.columns import BoxColumn, ColumnFinder, split_header
from pauta.exchange.notes import Notes
from pauta.files.grid import Grid, Row
from pauta.notation import NotationError
from pauta.templates.exam import Exam
from pauta.translation import any_of, quoted, tr

# Comparing a name with every box's is slow, and a list of hundreds helps nobody.
_MOST_HINTS = 50
_CUT_AT_ITS_COMMA = re.compile(r"\d,\d")


class BoxHeaders:
    def __init__(self, exam: Exam, notes: Notes) -> None:
        self.finder = ColumnFinder(exam)
        self.notes = notes
        self._named = functools.cache(self.finder.named)
        self._unknown: set[str] = set()

    def are_in(self, header: Row, is_form: bool) -> bool:
        """A form is one even when no title names a box, so that each title is reported."""
        return is_form or any(self._named(split_header(title)[0]) for title in header.texts)

    def of_step(self, problem: str, step: str, place: Place | None) -> list[BoxColumn]:
        """For a row of a long table. With no place, an unknown step is not reported."""
        problem = re.sub(r"^0*(\d+)([.,]0+)?$", r"\1", problem)
        name = f"{problem}.{step}" if problem else step
        if not (columns := self._named(name)) and place:
            self._report_unknown(place, name)
        return columns

    def of_columns(
        self,
        grid: Grid,
        header: Row,
        rows: Sequence[Row],
        passed_over: Container[int],
        known: KnownHeaders,
        is_form: bool,
    ) -> dict[int, list[BoxColumn]]:
        """For a wide table: the boxes that each column with something in it could be."""
        _check_alignment(grid, header, rows, self.finder)
        boxes: dict[int, list[BoxColumn]] = {}
        for at, first in sorted(_first_filled(rows).items()):
            if at in passed_over:
                continue
            title, place = header.text(at), grid.place(header, at)
            if not title:
                where = grid.place(first, at)
                self.notes.add(
                    where, tr("column {number} has no header, so it was not taken.", number=at + 1)
                )
            elif columns := self._headed(title, place, is_form):
                boxes[at] = columns
            elif not _is_about_the_student(title, known):
                self._report_unknown(place, title)
        return self._without_guesses(grid, header, boxes) if is_form else boxes

    def _headed(self, title: str, place: Place, is_form: bool) -> list[BoxColumn]:
        try:
            if is_form:
                return forms.boxes_in_title(title, self.finder)
            return self.finder.headed(title)
        except NotationError as error:
            raise InputError(error.cause, error.fix, place) from None

    def _without_guesses(
        self, grid: Grid, header: Row, boxes: dict[int, list[BoxColumn]]
    ) -> dict[int, list[BoxColumn]]:
        """A title may mention a box without asking for it, so it must be the only one that does."""
        uses = Counter(column.header for columns in boxes.values() for column in columns)
        kept = {}
        for at, columns in boxes.items():
            title, place = " ".join(header.text(at).split()), grid.place(header, at)
            names = any_of(quoted(column.header) for column in columns)
            fix = tr("Start its title with the box's name, as in '1.M: ...'.")
            is_shared = any(uses[column.header] > 1 for column in columns)
            if self._named(split_header(title)[0]):
                kept[at] = columns
            elif len({column.step.name for column in columns}) > 1:
                self.notes.add(
                    place,
                    tr(
                        "'{title}' could be {names}, so it was not taken. {fix}",
                        title=title,
                        names=names,
                        fix=fix,
                    ),
                )
            elif is_shared and not self._named(re.split(r"[\s:,]", title)[0]):
                self.notes.add(
                    place,
                    tr(
                        "'{title}' is not the only question about {names}, so it "
                        "was not taken. {fix}",
                        title=title,
                        names=names,
                        fix=fix,
                    ),
                )
            else:
                self.notes.add(
                    place, tr("'{title}' is taken as {names}.", title=title, names=names)
                )
                kept[at] = columns
        return kept

    def _report_unknown(self, place: Place, name: str) -> None:
        if name in self._unknown:
            return
        self._unknown.add(name)
        known = {split_header(column.header)[0]: column.header for column in self.finder.columns}
        match = len(self._unknown) <= _MOST_HINTS and nearest(split_header(name)[0], known)
        hint = " " + tr("Did you mean '{match}'?", match=known[match]) if match else ""
        self.notes.add(
            place,
            tr("the exam has no box '{name}', so those answers were not taken.", name=name) + hint,
        )


def _first_filled(rows: Sequence[Row]) -> dict[int, Row]:
    """By column, the first row that has something there."""
    first: dict[int, Row] = {}
    for row in reversed(rows):
        filled = itertools.compress(itertools.count(), row.texts)
        first.update(dict.fromkeys(filled, row))
    return first


def _is_about_the_student(title: str, known: KnownHeaders) -> bool:
    plain = headers.plain_header(forms.as_plain_header(title))
    names = (*headers.STUDENT, *headers.FULL_NAME, *headers.FIRST_NAME, *headers.LAST_NAME)
    return plain in names or plain in known.roster or headers.id_rank(plain) is not None


def _check_alignment(grid: Grid, header: Row, rows: Sequence[Row], finder: ColumnFinder) -> None:
    # Some programs end every row with a spare comma.
    width = max(len(header.texts), min((len(row.texts) for row in rows), default=0))
    for row in rows:
        if _is_another_header(row, header, finder):
            fix = tr("Put each table in a file or a tab of its own.")
            cause = tr("a second table, with other columns, starts here.")
            raise InputError(cause, fix, grid.place(row))
        # An empty last box hides the cell that 1,5 without its quotes has added.
        is_too_long = grid.separator == "," and len(row.texts) > width
        if is_too_long and _CUT_AT_ITS_COMMA.search(",".join(row.texts[1:])):
            fix = tr(
                'Put a number with a decimal comma in "double quotes", or remove the last commas.'
            )
            raise InputError(tr("this row has more cells than the header."), fix, grid.place(row))


def _is_another_header(row: Row, header: Row, finder: ColumnFinder) -> bool:
    if not row.text(0) or row.text(0).casefold() != header.text(0).casefold():
        return False
    return any(
        (boxes := finder.named(split_header(title)[0]))
        and boxes != finder.named(split_header(header.text(at))[0])
        for at, title in enumerate(row.texts)
    )
