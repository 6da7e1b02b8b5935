"""Tables that ask for too much, read under a cap on memory and time."""

import io
import json
import struct
import subprocess
import sys

import xlsxwriter

from tests.files.workbooks import XLS, edited, ods, ods_cell, ods_row, xlsx, zipped

CAPPED = """
import json, pathlib, sys
import openpyxl, python_calamine, xlrd
from pauta.errors import InputError
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
if sys.platform == "linux":
    import resource
    pages = int(open("/proc/self/statm", encoding="ascii").read().split()[0])
    resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + 300_000_000,) * 2)
outcomes = []
for path in sys.argv[1:]:
    try:
        last = read_grids(read_bytes(pathlib.Path(path)), "t")[0].rows[-1]
        outcomes.append(f"{last.texts[-1]} at {last.line}, {len(last.texts)}.")
    except InputError as error:
        outcomes.append(str(error))
print(json.dumps(outcomes))
"""


def said_to_unpack_to(size, files):
    content = bytearray(zipped(files))
    struct.pack_into("<I", content, content.index(b"PK\x01\x02") + 24, size)
    return bytes(content)


def cases():
    small, words = xlsx([["id"], ["Ana"]]), "a" * 30_000
    far_down, far_right = ods_row(times=1_048_575), ods_cell(times=16_383)
    return [
        ("far at 30000, 16384.", xlsx([["id"]], XFD30000="far")),
        ("far at 30000, 702.", xlsx([["id"]], ZZ30000="far")),
        ("Ana at 2, 16384.", edited(small, 'r="A2"', 'r="XFD1048576"')),
        ("far at 65536, 256.", XLS),
        ("far at 1048576, 16384.", ods(far_down + ods_row(far_right, ods_cell("far")))),
        ("over 500 MB once unpacked", said_to_unpack_to(500_000_001, {"xl/workbook.xml": ""})),
        ("over 500 MB once unpacked", said_to_unpack_to(500_000_001, {"content.xml": ""})),
        ("over 100 MB once unpacked", said_to_unpack_to(100_000_001, {"form.csv": ""})),
        ("over 2,000,000 rows", b"1\n" * 2_000_001),
        ("over 2,000,000 rows", ods(ods_row(ods_cell("a"), times=10**9))),
        ("over 2,000,000 rows", edited(small, '<row r="2"', '<row r="4000000000"')),
        ("line 2: this holds over 16,384 columns", b"id,name\n1" + b"," * 16_384),
        ("over 16,384 columns", ods(ods_row(ods_cell("a", times=10**9)))),
        ("over 20,000,000 cells", b"id,name\n" + (b"," * 10_000 + b"\n") * 2_001),
        ("over 20,000,000 cells", ods(ods_row(ods_cell("a", times=10**4), times=10**6))),
        ("line 2: this holds over 131,072 characters in", b"id\n" + b"a" * 131_073),
        ("line 2: this holds over 131,072 characters in", edited(small, "Ana", "a" * 131_073)),
        ("over 131,072 characters in", ods(ods_row(ods_cell('<text:s text:c="2000000000"/>')))),
        ("over 100,000,000 characters", ods(ods_row(ods_cell(words, times=1000), times=1000))),
        ("over 100,000,000 characters", shared_by_many(words)),
    ]


def shared_by_many(text):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        workbook.add_worksheet().write(0, 0, text)
    rows = (f'<row r="{at}"><c r="A{at}" t="s"><v>0</v></c></row>' for at in range(2, 20_000))
    return edited(content.getvalue(), "</sheetData>", "".join(rows) + "</sheetData>")


def test_too_much_is_refused_and_a_stray_cell_is_no_harm(tmp_path):
    expected, contents = zip(("over 100 MB", b""), *cases(), strict=True)
    paths = [tmp_path / f"table-{at}" for at in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    with paths[0].open("wb") as file:
        file.truncate(100_000_001)
    printed = subprocess.check_output([sys.executable, "-c", CAPPED, *paths], timeout=120)
    outcomes = zip(expected, json.loads(printed), strict=True)
    assert [(hint, outcome) for hint, outcome in outcomes if hint not in outcome] == []
