"""Writing a workbook in which users' text is only ever text."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xlsxwriter

from pauta.files.atomic import write_whole

HEADER = {"bold": True, "bottom": 1, "bg_color": "#E7EBF0", "text_wrap": True, "valign": "top"}
_NOTHING_IS_GUESSED = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}


@contextmanager
def new_workbook(path: Path) -> Iterator[Any]:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, _NOTHING_IS_GUESSED) as workbook:
        yield workbook
    write_whole(path, content.getvalue())
