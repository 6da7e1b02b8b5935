"""Where a page finds the picture of each scanned box."""

from collections.abc import Collection
from pathlib import Path

from pauta.grader.marks import Box
from pauta.record.scanned import Scanned
from pauta.record.store import open_record


def handwriting_of(folder: Path, sheets: Collection[str]) -> dict[Box, list[str]]:
    """The addresses of each box's pictures. It has several if its page was scanned again."""
    with open_record(folder) as record:
        boxes = Scanned(record).boxes(next(iter(sheets)) if len(sheets) == 1 else None)
    found: dict[Box, list[str]] = {}
    for each in boxes:
        if each.has_picture and each.box[0] in sheets:
            found.setdefault(each.box, []).append(f"/instructor/scans/boxes/{each.number}.png")
    return found
