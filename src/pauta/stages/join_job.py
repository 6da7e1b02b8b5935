"""Joining the students' PDFs into one for the whole class. Any process can do it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.documents.pdfs import DamagedPdfError, write_joined
from pauta.errors import InputError, Place
from pauta.files.atomic import writing_whole
from pauta.files.text import read_bytes


@dataclass(frozen=True)
class JoinJob:
    whole: Path
    parts: Sequence[Path]
    # For each part's bookmark.
    titles: Sequence[str]
    equal_sets: bool

    def run(self) -> None:
        try:
            with writing_whole(self.whole) as file:
                write_joined(file, map(read_bytes, self.parts), self.titles, self.equal_sets)
        except DamagedPdfError as error:
            place = Place(str(self.parts[error.at]))
            fix = "Delete it and run the command again."
            raise InputError("this PDF is damaged.", fix, place) from None
