"""A workbook of long tables, in which users' text is only ever text.

XlsxWriter makes the headings and the styles. It takes ten times as long over a cell as spelling out
its XML does, so the rows are put into its file afterwards.
"""

import functools
import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

import xlsxwriter

from pauta.exchange.workbooks.writing import HEADER
from pauta.files.atomic import write_whole
from pauta.files.grid import column_letters

# A value, and the name of its look.
StyledCell = tuple[str | float | None, str]
# By name, the properties of an XlsxWriter format.
Looks = Mapping[str, Mapping[str, object]]
PLAIN = ""

_LONGEST_TEXT = 32_767
# What XML cannot hold is written as _x0007_, so text that looks like that must be disguised too.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SAMPLE_ROW = re.compile(r'(<row r="2".*</row>)')


@dataclass(frozen=True)
class LongTable:
    name: str
    # Each column's title and width. The first two stay in view.
    columns: Sequence[tuple[str, int]]
    rows: Sequence[Sequence[StyledCell]]
    has_filter: bool = False


def write_tables(path: Path, tables: Sequence[LongTable], looks: Looks) -> None:
    parts = {f"xl/worksheets/sheet{at}.xml": each for at, each in enumerate(tables, start=1)}
    content = io.BytesIO()
    with (
        zipfile.ZipFile(_without_rows(tables, looks)) as frame,
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as whole,
    ):
        for name in frame.namelist():
            xml = frame.read(name).decode()
            with io.TextIOWrapper(whole.open(name, "w"), encoding="utf-8", newline="") as part:
                part.writelines(_with_rows(xml, parts[name], looks) if name in parts else [xml])
    write_whole(path, content.getvalue())


def _without_rows(tables: Sequence[LongTable], looks: Looks) -> io.BytesIO:
    """Under its headings, each sheet has a sample of every look, which shows that look's number."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        heading = workbook.add_format(HEADER)
        samples = [workbook.add_format(dict(each)) for each in looks.values()]
        for table in tables:
            sheet = workbook.add_worksheet(table.name)
            for at, (title, width) in enumerate(table.columns):
                sheet.write_string(0, at, title, heading)
                sheet.set_column(at, at, width)
            for at, sample in enumerate(samples):
                sheet.write_blank(1, at, None, sample)
            if table.has_filter:
                sheet.autofilter(0, 0, len(table.rows), len(table.columns) - 1)
            sheet.freeze_panes(1, 2)
            sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return content


def _with_rows(xml: str, table: LongTable, looks: Looks) -> Iterator[str]:
    before, samples, after = _SAMPLE_ROW.split(xml)
    styles = {PLAIN: "0", **dict(zip(looks, re.findall(r' s="(\d+)"', samples), strict=True))}

    @functools.lru_cache(maxsize=4096)
    def ending(cell: StyledCell) -> str:
        return f's="{styles[cell[1]]}"{_content(cell[0])}'

    width = max([len(table.columns), *map(len, table.rows)])
    letters = [column_letters(at) for at in range(width)]
    extent = f'<dimension ref="A1:{letters[-1]}{len(table.rows) + 1}"/>'
    yield re.sub("<dimension [^>]*>", extent, before)
    for number, row in enumerate(table.rows, start=2):
        line, endings = str(number), zip(letters, map(ending, row), strict=False)
        cells = "".join([f'<c r="{letter}{line}" {rest}' for letter, rest in endings])
        yield f'<row r="{line}">{cells}</row>'
    yield after


def _content(value: str | float | None) -> str:
    """The rest of a cell's element, after its place and style."""
    if value is None or value == "":
        return "/>"
    if not isinstance(value, str):
        return f"><v>{value:.16G}</v></c>"
    text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", value[:_LONGEST_TEXT])
    return f' t="inlineStr"><is><t xml:space="preserve">{escape(text, quote=False)}</t></is></c>'
