"""What a workbook's cells hold, turned into the text that they show."""

import datetime
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pauta.files.grid import Row, trimmed
from pauta.files.limits import (
    LONGEST_CELL,
    MOST_CELLS,
    MOST_TEXT,
    check_extent,
    too_large,
    too_long,
)
from pauta.translation import tr

# A row's number, from 1, and what its cells hold.
RowValues = tuple[int, Sequence[object]]
# A sheet's name and its rows, which are read as they are asked for.
Tab = tuple[str, Iterable[RowValues]]


@dataclass(frozen=True)
class Mangled:
    """An error, a date or a formula that was never worked out, in place of what was typed."""

    shown: object

    def __str__(self) -> str:
        return str(self.shown)


_MANGLED_KINDS = {Mangled, datetime.date, datetime.time, datetime.datetime, datetime.timedelta}
_NOTED_KINDS = {*_MANGLED_KINDS, float}


def formatted(number: float, number_format: str) -> object:
    """Only two of Excel's formats change what a number means: 50%, and an id such as 007."""
    if "%" in number_format and "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{number * 100:.15g}%"
    if re.fullmatch("00+", number_format) and _text(number).isdigit():
        return _text(number).zfill(len(number_format))
    return number


class RowMaker:
    """Keeps count over one file's sheets, since a few bytes can stand for any amount of text."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._cells = self._characters = 0

    def rows(self, table: Iterable[RowValues]) -> tuple[Row, ...]:
        rows = []
        for line, values in table:
            check_extent(line, len(values), self._file)
            texts = list(map(_text, values))
            self._count(line, texts)
            if not any(texts):
                continue
            if _NOTED_KINDS.isdisjoint(map(type, values)):
                rows.append(Row(line, texts))
            else:
                mangled = [at for at, value in enumerate(values) if type(value) in _MANGLED_KINDS]
                floats = [at for at, value in enumerate(values) if type(value) is float]
                rows.append(Row(line, texts, tuple(mangled), tuple(floats)))
        return tuple(rows)

    def _count(self, line: int, texts: Sequence[str]) -> None:
        characters = sum(map(len, texts))
        if characters > LONGEST_CELL and max(map(len, texts)) > LONGEST_CELL:
            raise too_long(self._file, line)
        self._cells += len(texts) or 1
        self._characters += characters
        if self._cells > MOST_CELLS:
            raise too_large(MOST_CELLS, tr("cells"), self._file)
        if self._characters > MOST_TEXT:
            raise too_large(MOST_TEXT, tr("characters"), self._file)


def _text(value: object) -> str:
    if isinstance(value, str):
        if value.isascii():
            return value.strip()
        return trimmed(unicodedata.normalize("NFC", value))
    if isinstance(value, float):
        return f"{value:.15g}"
    return str(value).removesuffix(" 00:00:00")
