"""One figure as a PNG, on a page of its own size."""

from pathlib import Path

import typst

from pauta.documents.pdf.pictures import FIGURE_ROOM, prepared
from pauta.documents.typst.drawing import drawing
from pauta.documents.typst.engine import fonts
from pauta.documents.typst.writer import write_templates
from pauta.errors import MachineError
from pauta.figures.shapes import Drawing, Picture
from pauta.files.held import ScratchFolder
from pauta.translation import tr

_SETTINGS = """#import "preamble.typ": *
#show: house-style
#set page(width: auto, height: auto, margin: 1mm)
"""


def drawing_png(figure: Drawing, dots_per_inch: int) -> bytes:
    source = f"{_SETTINGS}#{drawing(figure)}"
    with ScratchFolder() as folder:
        write_templates(Path(folder))
        compiler = typst.Compiler(root=folder, font_paths=fonts())
        try:
            png = compiler.compile(source.encode(), format="png", ppi=dots_per_inch)
        except typst.TypstError as error:
            fix = tr("This is a fault in Pauta. Meanwhile, give the problem a picture instead.")
            raise MachineError(
                tr("a figure could not be drawn: {error}", error=error), fix
            ) from None
    assert isinstance(png, bytes)
    return png


def picture_png(picture: Picture, dots_per_inch: int) -> bytes:
    """At the size that it is printed."""
    ready = prepared(picture)
    source = (
        "#set page(width: auto, height: auto, margin: 0pt)\n"
        f'#image("{ready.file}", width: {ready.width_in(FIGURE_ROOM):.1f}mm)'
    )
    with ScratchFolder() as folder:
        (Path(folder) / ready.file).write_bytes(ready.pdf)
        compiler = typst.Compiler(root=folder, ignore_system_fonts=True)
        png = compiler.compile(source.encode(), format="png", ppi=dots_per_inch)
    assert isinstance(png, bytes)
    return png
