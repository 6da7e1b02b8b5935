"""What the cells of a roster look like, whatever their header says."""

import itertools
import re
from collections.abc import Callable, Sequence

CellTest = Callable[[str], bool]
_NUMBER = re.compile(r"(?=(?:\D*\d){3})(?:[A-Z]{2,3} )?[^\W_][\w./-]{3,24}")
# What a spreadsheet makes of a long number.
_FORMATTED = re.compile(r"\d{1,3}([,\s]\d{3}){2,}|\d{2,3}[,\s]\d{3}")
_SPOILED = re.compile(r"\d([.,]\d+)?E\+\d+|#(N/[AD]|[¡¿].*|.*[!?])", re.IGNORECASE)
_DATE_OR_DECIMAL = re.compile(r"\d{1,4}([-/.])(\d\d?|[^\W\d]{3,})\1\d{2,4}|\d+\.\d\d?")
_EMAIL = re.compile(r"[^\s@]+@[^\s@]+")
_NAME = re.compile(r"[^\W\d_](?:[^\W\d_]|[\s.,'’´`()-])+")
# Brightspace and careful typists put a sign first, so that Excel keeps the zeros.
_GUARDED = re.compile(r"[#'](?=\w)")
# A program that took the ids for numbers may have given them decimals.
_WHOLE = re.compile(r"(\d+)[.,]00?")
_FRACTION = re.compile(r"\d+[.,](?:[1-9]\d?|0[1-9])")


def is_number(text: str) -> bool:
    """Whether it could be a student's number, such as B00120034 or 20.111.222-3."""
    if is_spoiled(text) or _FORMATTED.fullmatch(text := bare_id(text)):
        return True
    return bool(_NUMBER.fullmatch(text)) and not _DATE_OR_DECIMAL.fullmatch(text)


def is_spoiled(text: str) -> bool:
    """Excel shows a long number as 1.23E+11, or a failed look-up as #N/A, and saves just that."""
    return bool(_SPOILED.fullmatch(text))


def is_masked(text: str) -> bool:
    """As a published list hides part of a national number: ***4567**."""
    return "**" in text


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text)) and not (is_number(text) or is_email(text))


def is_email(text: str) -> bool:
    return bool(_EMAIL.fullmatch(text))


def is_name(text: str) -> bool:
    return bool(_NAME.fullmatch(text))


def is_login(text: str) -> bool:
    return bool(re.fullmatch(r"[^\W\d_][\w.@-]+", bare_id(text)))


def bare_id(text: str) -> str:
    """#007 and 007.0 as 007."""
    text = text[1:] if _GUARDED.match(text) else text
    return whole[1] if (whole := _WHOLE.fullmatch(text)) else text


def bare_ids(texts: Sequence[str]) -> list[str]:
    """In a column that has 1.1, the zero of 1.0 is part of the id."""
    return list(texts if any(map(_FRACTION.fullmatch, texts)) else map(bare_id, texts))


def mostly(test: CellTest, texts: Sequence[str]) -> bool:
    filled = list(filter(None, texts))
    return bool(filled) and 5 * sum(map(test, filled)) >= 4 * len(filled)


def repeats(texts: Sequence[str]) -> bool:
    """As a course's code or a degree does, down the column."""
    filled = list(filter(None, texts))
    return 2 * len(set(filled)) <= len(filled) > 1


def counts_rows(texts: Sequence[str]) -> bool:
    return len(texts) > 1 and all(
        bare_id(text).rstrip(".") == str(number) for number, text in enumerate(texts, start=1)
    )


def is_check_digit(text: str) -> bool:
    return bool(re.fullmatch(r"[^\W_]", bare_id(text)))


def checks_rut(number: str, digit: str) -> bool:
    """By Chile's rule: weights of 2 to 7 from the right, modulo 11."""
    figures = re.findall("[0-9]", bare_id(number))[::-1]
    total = sum(
        int(figure) * weight for figure, weight in zip(figures, itertools.cycle(range(2, 8)))
    )
    return len(figures) > 5 and "0123456789K"[-total % 11] == bare_id(digit).upper()
