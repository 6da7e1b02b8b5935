"""Tables of arrays in which each student has any number of entries."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from pauta.generator.ranges import Rows
from pauta.notation.numbers import Mask

Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class RowTable:
    """Every field is an array with an element to each entry. Entries are in order of row."""

    # Whose entry it is: the student's row in the batch.
    rows: Rows

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, entries: Mask | Indices) -> Self:
        return type(self)(*[column[entries] for column in vars(self).values()])

    def of(self, students: Mask) -> Self:
        return self[students[self.rows]]

    @classmethod
    def in_order(cls, tables: Sequence[Self]) -> Self:
        """The tables as one. A student's entries stay in the order that they came in."""
        whole = cls._joined(tables)
        return whole[np.argsort(whole.rows, kind="stable")]

    @classmethod
    def stacked(cls, tables: Sequence[Self], size: int) -> Self:
        """Several tables of a class of this size, as one of a class so many times as large."""
        whole, counts = cls._joined(tables), [len(table.rows) for table in tables]
        return replace(whole, rows=whole.rows + np.repeat(size * np.arange(len(tables)), counts))

    @classmethod
    def _joined(cls, tables: Sequence[Self]) -> Self:
        columns = zip(*[vars(table).values() for table in tables], strict=True)
        return cls(*map(np.concatenate, columns))

    def students(self, size: int) -> Mask:
        """Who has an entry."""
        return np.bincount(self.rows, minlength=size) > 0

    def least(self, *measures: NDArray[np.generic]) -> Self:
        """Each student's first entry with the least of the first measure, then of the next."""
        order = np.lexsort((*reversed(measures), self.rows))
        return self[order[np.diff(self.rows[order], prepend=-1) > 0]]


def counted_out(counts: Indices) -> tuple[Indices, Indices]:
    """For counts of 2, 0 and 1: the owners 0, 0, 2 and their turns 0, 1, 0."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (counts.cumsum() - counts)[owners]


def pairs(rows: Rows, ordered_rows: Rows) -> tuple[Indices, Indices]:
    """The places in both of every two entries that are the same student's."""
    first = np.searchsorted(ordered_rows, rows, side="left")
    owners, turns = counted_out(np.searchsorted(ordered_rows, rows, side="right") - first)
    return owners, first[owners] + turns
