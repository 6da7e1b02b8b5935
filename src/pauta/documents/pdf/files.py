"""Counting, splitting and joining PDFs."""

import io
from collections.abc import Sequence
from contextlib import ExitStack

import pikepdf

from pauta.documents.pdf.merger import write_joined


def page_count(pdf: bytes) -> int:
    """0 if it is not a whole PDF."""
    try:
        with pikepdf.open(io.BytesIO(pdf), attempt_recovery=False) as opened:
            return len(opened.pages)
    except pikepdf.PdfError:
        return 0


def split(pdf: bytes, counts: Sequence[int], titles: Sequence[str]) -> list[bytes]:
    parts, start = [], 0
    with pikepdf.open(io.BytesIO(pdf)) as whole:
        for count, title in zip(counts, titles, strict=True):
            with pikepdf.new() as part:
                part.pages.extend(whole.pages[start : start + count])
                part.docinfo["/Title"] = title
                parts.append(_saved(part))
            start += count
    return parts


def joined(pdfs: Sequence[bytes], titles: Sequence[str], equal_sets: bool) -> bytes:
    write_joined(out := io.BytesIO(), zip(titles, pdfs, strict=True), titles, equal_sets)
    return out.getvalue()


def bound(title: str, front: bytes, chapters: Sequence[bytes], titles: Sequence[str]) -> bytes:
    """A book with a bookmark for each chapter, whose pages count from 1 after the front matter."""
    with ExitStack() as stack:
        book = stack.enter_context(pikepdf.open(io.BytesIO(front)))
        roman, arabic = (pikepdf.Dictionary(S=style) for style in (pikepdf.Name.r, pikepdf.Name.D))
        book.Root.PageLabels = pikepdf.Dictionary(Nums=[0, roman, len(book.pages), arabic])
        bookmarks = []
        for chapter, name in zip(chapters, titles, strict=True):
            bookmarks.append(pikepdf.OutlineItem(name, len(book.pages)))
            book.pages.extend(stack.enter_context(pikepdf.open(io.BytesIO(chapter))).pages)
        with book.open_outline() as outline:
            outline.root.extend(bookmarks)
        book.docinfo["/Title"] = title
        return _saved(book)


def _saved(pdf: pikepdf.Pdf) -> bytes:
    saved = io.BytesIO()
    pdf.save(saved, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return saved.getvalue()
