"""The demonstration's paper exams: filled in, scanned and confirmed, all by simulation."""

import random
from collections.abc import Mapping, Sequence
from pathlib import Path

from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.generator.variants import Sheet
from pauta.record.store import open_record
from pauta.scans.simulation.degrading import Treatment, copier_pdf, degraded
from pauta.scans.simulation.pen import Pen, Writing, fill, printed_page
from pauta.stages.paper.answers import UNREAD
from pauta.stages.paper.decisions import confirm_box
from pauta.stages.progress import Reporter
from pauta.stages.scan import scan

_SCALE = 8
_TREATMENTS = (
    Treatment(150, turned=2),
    Treatment(200, "black and white", turned=179),
    Treatment(200, photographed=True),
)
_ASSISTANT = "simulated assistant"


def sit_on_paper(
    folder: Path,
    out: Path,
    sheets: Sequence[Sheet],
    answers: Mapping[str, Mapping[tuple[int, str], str]],
    reporter: Reporter,
) -> None:
    """Writes the scans to `out`. `answers` are by sheet code."""
    with open_record(folder) as record:
        printings = [(sheet, found) for sheet in sheets if (found := record.printing(sheet.code))]
    chance, pages = random.Random("demo"), []
    for at, (sheet, printing) in enumerate(printings):
        pdf = folder / "sheets" / f"{safe_name(sheet.student.id)}.pdf"
        written = {place: Writing(text) for place, text in answers[sheet.code].items()}
        treatment = _TREATMENTS[at % len(_TREATMENTS)]
        for leaf, layout in enumerate(printing.layout, start=1):
            page = printed_page(pdf, printing, leaf, _SCALE)
            fill(Pen(page, _SCALE, chance), layout, written)
            pages.append((degraded(page, _SCALE, treatment, chance), treatment.dpi))
    write_whole(out, copier_pdf(pages))
    scan(folder, out, by=_ASSISTANT, reporter=reporter)
    with open_record(folder) as record:
        entered = record.ledger.answers()
    for code, own in answers.items():
        for place, answer in entered.get(code, {}).items():
            if answer == UNREAD:
                confirm_box(folder, (code, *place), own.get(place, "-"), "", _ASSISTANT)
