"""Putting submissions in order of time, however their dates were written."""

import contextlib
import datetime
import re
from collections.abc import Sequence

from pauta.language import Message, fold

UNREAD_TIME = Message("this time cannot be read. Such rows count as the latest, in their order.")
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


def in_order(times: Sequence[str]) -> tuple[list[int], list[int]]:
    """The indexes, earliest first; and those of the times that cannot be read, which come last.

    Whether 3/4 is in March is settled for all of them together: by the reading that makes the
    most dates possible, and then by the one that keeps them closest, as an exam is short.
    """
    moments = min((_moments(times, day_first) for day_first in (True, False)), key=_strain)
    unread = [at for at in range(len(times)) if at not in moments]
    return sorted(moments, key=moments.__getitem__) + unread, unread


def _moments(times: Sequence[str], day_first: bool) -> dict[int, datetime.datetime]:
    moments = {}
    for at, text in enumerate(times):
        with contextlib.suppress(ValueError):
            moments[at] = _moment(text, day_first)
    return moments


def _strain(moments: dict[int, datetime.datetime]) -> tuple[int, datetime.timedelta]:
    known = list(moments.values()) or [_SPREADSHEET_EPOCH]
    return -len(moments), max(known) - min(known)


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
    numbers = [int(digits) for digits in re.findall(r"\d{1,4}", text)]
    # The last, since "martes" comes before the month and is not March.
    named = [word[:3] for word in re.findall("[a-z]+", text) if word[:3] in _MONTH_NUMBERS]
    if named and len(numbers) == 2:
        return numbers[1], _MONTH_NUMBERS[named[-1]], numbers[0]
    first, second, third = numbers
    if first > 31:
        return first, second, third
    return (third, second, first) if day_first else (third, first, second)
