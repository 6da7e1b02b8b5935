"""Filling in a printed answer page as a student might."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pauta.record.layout import Area, PageLayout, Printing
from pauta.scans.pictures import Grey
from pauta.scans.simulation.pen import Pen
from pauta.scans.sources import open_source


@dataclass(frozen=True)
class Writing:
    """What goes in one box: a number or an option's key, after one that was crossed out."""

    text: str
    crossed_out: str = ""


def printed_page(pdf: Path, printing: Printing, leaf: int, scale: float) -> Grey:
    """One of a sheet's answer pages, from 1, at `scale` pixels to a millimetre."""
    number = printing.pages - len(printing.layout) + leaf
    with open_source(pdf, pdf.name) as source:
        return source.page(number, round(printing.layout[leaf - 1].height * scale))


def fill(pen: Pen, layout: PageLayout, answers: Mapping[tuple[int, str], Writing]) -> None:
    places: dict[tuple[int, str], dict[str | None, Area]] = defaultdict(dict)
    for box in layout.boxes:
        places[box.position, box.step][box.option] = box.area
    for step, areas in places.items():
        if step not in answers:
            continue
        if None in areas:
            _write(pen, areas[None], answers[step])
        else:
            _choose(pen, areas, answers[step])


def _write(pen: Pen, box: Area, writing: Writing) -> None:
    after = None
    if writing.crossed_out:
        room = Area(box.x, box.y, box.width / 2 if writing.text else box.width, box.height)
        first = pen.write(writing.crossed_out, room)
        pen.chance.choice((pen.strike, pen.scribble))(first)
        after = first.x + first.width
    if writing.text:
        pen.write(writing.text, box, after)


def _choose(pen: Pen, squares: Mapping[str | None, Area], writing: Writing) -> None:
    mark = pen.chance.choice((pen.cross, pen.cross, pen.tick))
    if writing.crossed_out:
        mark(squares[writing.crossed_out])
        pen.scribble(squares[writing.crossed_out])
    if writing.text:
        mark(squares[writing.text])
