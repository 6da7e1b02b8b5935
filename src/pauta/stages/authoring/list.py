"""Listing the problems of the bank, or of some folders."""

from pathlib import Path

from pauta.banks.loader import open_problems
from pauta.grader.marks import tidy
from pauta.language import Language, known_language
from pauta.stages.results import BankEntry
from pauta.templates.printer import Printer


def list_problems(*folders: str | Path, language: Language = "en") -> tuple[BankEntry, ...]:
    """The problems in some folders, or else those that ship with Pauta."""
    entries = []
    for problem in open_problems([str(folder) for folder in folders]):
        title = Printer(problem, known_language(language), {}).plain(problem.title)
        counts = sum(len(part.steps) for part in problem.parts), len(problem.boxes)
        entries.append(BankEntry(problem.id, title, *counts, tidy(problem.points)))
    return tuple(entries)
