"""Printing documents with either engine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pauta.documents.latex import engine as latex
from pauta.documents.latex import writer
from pauta.documents.model import Document
from pauta.documents.pdf.files import page_count
from pauta.documents.typst import engine as typst
from pauta.errors import InputError, MachineError
from pauta.language import Language

Engine = Literal["latex", "typst"]


@dataclass(frozen=True)
class Printed:
    pdf: bytes
    pages: int
    # The LaTeX source, whichever engine made the PDF.
    tex: str
    # It has characters that pdflatex lacks, so the embedded engine printed it.
    beyond_latex: bool
    # Its characters that no font on this computer has.
    without_font: str = ""


def choose_engine(asked: str, language: Language) -> tuple[Engine, str]:
    """The engine, and a sentence that says which it is and why."""
    if asked not in ("auto", "latex", "typst"):
        raise InputError(f"there is no engine '{asked}'.", "Use auto, latex or typst.")
    if asked == "typst":
        return "typst", "Printing with the embedded engine (Typst)."
    obstacle = latex.why_unusable(language)
    if obstacle is None:
        return "latex", "Printing with LaTeX (pdflatex)."
    if asked == "latex":
        fix = "Install TeX Live or MiKTeX, or use --engine typst, which needs no TeX."
        raise MachineError(f"LaTeX cannot be used: {obstacle}.", fix)
    return "typst", f"Printing with the embedded engine (Typst), as {obstacle.rstrip('.')}."


def print_documents(documents: Sequence[Document], engine: Engine, guess: int = 1) -> list[Printed]:
    """Documents of one kind, language and paper. `guess` is their likely count of pages."""
    sources = [writer.LatexSource(document) for document in documents]
    beyond = [source.lacks_characters for source in sources]
    for_latex = [at for at in range(len(documents)) if engine == "latex" and not beyond[at]]
    for_typst = [at for at in range(len(documents)) if at not in for_latex]
    pdfs: dict[int, bytes] = {}
    if for_latex:
        pdfs |= zip(for_latex, latex.typeset([sources[at] for at in for_latex], guess), strict=True)
    if for_typst:
        pdfs |= zip(for_typst, typst.typeset([documents[at] for at in for_typst]), strict=True)
    printed = []
    for at, source in enumerate(sources):
        pages = page_count(pdfs[at])
        without_font = typst.without_font(source.document) if beyond[at] else ""
        printed.append(Printed(pdfs[at], pages, source.whole(pages), beyond[at], without_font))
    return printed


def likely_pages(document: Document, engine: Engine) -> int:
    """A guess for `print_documents`. Typst makes it sooner than a second run of pdflatex would."""
    needs_one = engine == "latex" and document.counts_pages
    return page_count(typst.typeset([document])[0]) if needs_one else 1


def print_chapters(documents: Sequence[Document], engine: Engine) -> list[Printed]:
    """Each one's pages are numbered on from those of the one before."""
    if engine == "latex" and not any(
        writer.LatexSource(chapter).lacks_characters for chapter in documents
    ):
        return print_documents([replace(chapter, first_page=None) for chapter in documents], engine)
    printed: list[Printed] = []
    for document in documents:
        page = 1 + sum(chapter.pages for chapter in printed)
        printed += print_documents([replace(document, first_page=page)], engine)
    return printed
