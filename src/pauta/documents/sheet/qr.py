"""QR codes, as black bars that either engine can draw."""

import itertools

import segno

from pauta.record.layout import Area


def qr_bars(text: str, area: Area) -> list[Area]:
    """Each bar is a run of dark modules."""
    # Choosing among the eight masks takes most of the time, and each reads as well when blurred.
    matrix = segno.make(text, error="q" if len(text) < 60 else "m", mask=2, micro=False).matrix
    size = area.width / len(matrix)
    bars = []
    for row, modules in enumerate(matrix):
        column = 0
        for dark, run in itertools.groupby(modules):
            count = len(list(run))
            if dark:
                bars.append(Area(area.x + column * size, area.y + row * size, count * size, size))
            column += count
    return bars
