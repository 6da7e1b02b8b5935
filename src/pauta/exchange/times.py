"""Putting submissions in order of time, however their dates were written."""

import datetime
import re
from collections.abc import Sequence

from pauta.language import fold

_MONTHS = (
    "jan ene", "feb", "mar", "apr abr", "may", "jun", "jul", "aug ago", "sep set", "oct", "nov",
    "dec dic",
)  # fmt: skip
_MONTH_NUMBERS = {name: at + 1 for at, names in enumerate(_MONTHS) for name in names.split()}
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:([ap])\.? ?m\b)?")
_SERIAL = re.compile(r"\d{5}([.,]\d+)?")
_SPREADSHEET_EPOCH = datetime.datetime(1899, 12, 30)
_ANY_MONTH = "(?:" + "|".join(_MONTH_NUMBERS) + r")[a-z]{0,7}\.?"
# How a spreadsheet that took 3/4 or 1.5 for a date then writes it into a CSV file.
_DATE = re.compile(
    rf"\d\d?[-/]{_ANY_MONTH}([-/]\d+)?|{_ANY_MONTH}[-/]\d+"
    r"|(\d\d?(?P<between>[-/.])\d\d?(?P=between)(19|20)\d\d|(19|20)\d\d[-/]\d\d?[-/]\d\d?"
    r"|\d\d/\d\d/\d\d)( [\d:]+)?",
    re.IGNORECASE,
)


def is_date(text: str) -> bool:
    return _DATE.fullmatch(text) is not None


def in_order(times: Sequence[str]) -> list[int] | None:
    """The indexes, earliest first, or None if a time cannot be read.

    Whether 3/4 is in March is settled for all of them together: by the reading that makes every
    date possible, and then by the one that keeps them closest, as an exam is short.
    """
    readings = []
    for day_first in (True, False):
        try:
            readings.append([_moment(text, day_first) for text in times])
        except ValueError:
            continue
    if not readings or not times:
        return None
    moments = min(readings, key=lambda each: max(each) - min(each))
    return sorted(range(len(times)), key=moments.__getitem__)


def _moment(text: str, day_first: bool) -> datetime.datetime:
    if _SERIAL.fullmatch(text):
        return _SPREADSHEET_EPOCH + datetime.timedelta(days=float(text.replace(",", ".")))
    text = fold(text)
    clock = _CLOCK.search(text)
    year, month, day = _date(text[: clock.start()] if clock else text, day_first)
    hour, minute, second = (int(clock[at] or 0) if clock else 0 for at in (1, 2, 3))
    if clock and clock[4]:
        hour = hour % 12 + (12 if clock[4] == "p" else 0)
    return datetime.datetime(year + 2000 if year < 100 else year, month, day, hour, minute, second)


def _date(text: str, day_first: bool) -> tuple[int, int, int]:
    numbers = [int(each) for each in re.findall(r"\d{1,4}", text)]
    # The last, since "martes" comes before the month and is not March.
    named = [word[:3] for word in re.findall("[a-z]+", text) if word[:3] in _MONTH_NUMBERS]
    if named and len(numbers) == 2:
        return numbers[1], _MONTH_NUMBERS[named[-1]], numbers[0]
    first, second, third = numbers
    if first > 31:
        return first, second, third
    return (third, second, first) if day_first else (third, first, second)
