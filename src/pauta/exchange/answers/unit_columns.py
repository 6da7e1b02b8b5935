"""Tables that keep an answer's unit in a column beside it."""

import re
from collections.abc import Mapping
from dataclasses import replace

from pauta.exchange import headers
from pauta.exchange.answers.box_headers import BoxHeaders
from pauta.exchange.answers.times import is_date
from pauta.exchange.columns import split_header
from pauta.files.grid import Row

_UNIT = re.compile(r"\b(?:units?|unidad(?:es)?)(?: (?:of|de)\b)?", re.IGNORECASE)
_POWER_OF_TEN = re.compile(r"(?<=[\d.,]) ?[ex] ?(?=[-+−]?\d)", re.IGNORECASE)


def of_long_table(header: Row, answer: int) -> dict[int, int]:
    """By the answers' column, that of their units, if there is one."""
    unit = headers.column_named(header, ("unit", "units", "unidad", "unidades"))
    return {} if unit is None else {answer: unit}


def of_wide_table(header: Row, boxes: BoxHeaders) -> dict[int, int]:
    """By a box's column, the next one, if it is headed like `unit` or `1.M unit`."""
    found = {}
    for at, title in enumerate(header.texts[1:]):
        if not _UNIT.search(title) or boxes.finder.named(split_header(title)[0]):
            continue
        box = boxes.finder.named(split_header(header.text(at))[0])
        rest = _UNIT.sub("", title).strip(" :()[]")
        if box and (not rest or boxes.finder.named(rest) == box):
            found[at] = at + 1
    return found


def with_units(row: Row, units: Mapping[int, int]) -> Row:
    """Without its unit, a number would be read in the box's own."""
    texts = list(row.texts)
    for at, beside in units.items():
        unit = row.text(beside)
        if unit.strip("-.0123456789") and _is_bare_number(row.text(at)):
            texts[at] = f"{texts[at]} {unit}"
    return replace(row, texts=texts)


def _is_bare_number(text: str) -> bool:
    rest = _POWER_OF_TEN.sub("", text)
    has_unit = any(char.isalpha() or char in '%°"' for char in rest)
    return any(map(str.isdigit, rest)) and not has_unit and not is_date(text)
