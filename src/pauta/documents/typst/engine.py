"""Running the embedded Typst compiler."""

import functools
import tempfile
from collections.abc import Sequence
from pathlib import Path

import typst

from pauta.documents.model import Document
from pauta.documents.pictures import write_pictures
from pauta.documents.typst import writer
from pauta.errors import MachineError


@functools.cache
def _fonts() -> typst.Fonts:
    """The embedded fonts, and the computer's own for names in other scripts."""
    return typst.Fonts()


def typeset(documents: Sequence[Document]) -> list[bytes]:
    # The compiler can read only its root folder, which holds nothing but the pictures.
    with tempfile.TemporaryDirectory(prefix="pauta-") as folder:
        write_pictures(documents, Path(folder))
        compiler = typst.Compiler(root=folder, font_paths=_fonts())
        return [_compiled(compiler, document) for document in documents]


def _compiled(compiler: typst.Compiler, document: Document) -> bytes:
    try:
        pdf = compiler.compile(writer.source(document).encode(), pdf_tags=False)
    except typst.TypstError as error:
        fix = "This is a fault in Pauta. Meanwhile, try --engine latex."
        raise MachineError(f"'{document.title}' could not be typeset: {error}", fix) from None
    assert isinstance(pdf, bytes)
    return pdf
