"""Running pdflatex. Many documents share one run, since loading the packages takes the longest."""

import functools
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from pauta.documents.latex import writer
from pauta.documents.model import Document, Space
from pauta.documents.pdfs import split
from pauta.documents.pictures import write_pictures
from pauta.errors import MachineError
from pauta.language import Language
from pauta.notation.markup import Paragraph, Run

_SECONDS_ALLOWED, _SECONDS_PER_DOCUMENT = 90, 10
_END_OF_DOCUMENT = r"\clearpage\typeout{PAUTA-NEXT-PAGE \the\numexpr\value{page}}"
_USE_TYPST = "Run the command again with --engine typst, which needs no TeX."


def why_unusable(language: Language) -> str | None:
    """None if pdflatex can print our documents."""
    program = shutil.which("pdflatex")
    return _fault_of(program, language) if program else "pdflatex was not found"


@functools.cache
def _fault_of(_program: str, language: Language) -> str | None:
    probe = Document("", language, "a4", ("", ""), False, (Paragraph((Run("ñ°"),)), Space(1)))
    try:
        typeset([probe], [1])
    except MachineError as error:
        return error.cause
    return None


def typeset(documents: Sequence[Document], guesses: Sequence[int]) -> list[bytes]:
    """One PDF each. A second run is needed only if a count of pages was guessed wrong."""
    with tempfile.TemporaryDirectory(prefix="pauta-") as name:
        folder = Path(name)
        write_pictures(documents, folder)
        pages = _run(folder, documents, guesses)
        if documents[0].counts_pages and pages != list(guesses):
            pages = _run(folder, documents, pages)
        titles = [document.title for document in documents]
        return split((folder / "exam.pdf").read_bytes(), pages, titles)


def _run(folder: Path, documents: Sequence[Document], pages: Sequence[int]) -> list[int]:
    bodies = (
        f"{writer.ORIGIN}\n{writer.body(document, count)}{_END_OF_DOCUMENT}\n"
        for document, count in zip(documents, pages, strict=True)
    )
    source = writer.wrapped(documents[0], "".join(bodies))
    (folder / "exam.tex").write_text(source, encoding="utf-8")
    command = [shutil.which("pdflatex") or "pdflatex", "-interaction=nonstopmode", "-halt-on-error"]
    try:
        run = subprocess.run(
            [*command, "-no-shell-escape", "exam.tex"],
            cwd=folder,
            env=os.environ | {"max_print_line": "1000", "openout_any": "p"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS_ALLOWED + _SECONDS_PER_DOCUMENT * len(documents),
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise MachineError(f"pdflatex could not be run ({error})", _USE_TYPST) from None
    log = (run.stdout + run.stderr).decode("utf-8", errors="replace")
    counts = [int(count) for count in re.findall(r"^PAUTA-NEXT-PAGE (\d+)", log, re.MULTILINE)]
    if run.returncode or len(counts) != len(documents):
        raise failure(log, source)
    starts = [
        before if each.first_page is None else each.first_page or 1
        for before, each in zip([1, *counts], documents, strict=False)
    ]
    return [after - start for start, after in zip(starts, counts, strict=True)]


def failure(log: str, source: str) -> MachineError:
    """TeX's own error, and the problem whose lines it is in."""
    lines = [line.rstrip() for line in log.splitlines() if line.strip()]
    start = next((at for at, line in enumerate(lines) if line.startswith("!")), None)
    error = lines[start].lstrip("! ") if start is not None else " ".join(lines[-2:]) or "no output"
    where, context = "", ""
    if line := re.search(r"^l\.(\d+) .*", log, re.MULTILINE):
        above = source.split("\n")[: int(line[1])]
        origins = [
            each.removeprefix(writer.ORIGIN) for each in above if each.startswith(writer.ORIGIN)
        ]
        where = f" in the problem {origins[-1]}" if origins and origins[-1] else ""
        context = f"{line[0].strip()}\n"
    return MachineError(f"LaTeX failed{where}: {error}", context + _USE_TYPST)
