"""One run of scanning: each file's pages, identified and filed a few at a time."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from pauta.errors import InputError, PautaError, Place, RecordError
from pauta.exchange.students import described
from pauta.record.scanned import Origin, Scanned, Sighting
from pauta.record.store import open_record
from pauta.scans.identifying import identify
from pauta.scans.sources import Source, open_source
from pauta.stages.paper.answers import UNREAD, with_paper
from pauta.stages.paper.filing import file_page, layouts_of
from pauta.stages.paper.results import Scan, ScannedPage, missing_leaves
from pauta.stages.reporting import Reporter

# An interrupted scan goes on from the last pages that were written.
_PAGES_AT_ONCE = 12


class Intake:
    def __init__(self, folder: Path, by: str | None, reporter: Reporter) -> None:
        self._folder, self._by, self._reporter = folder, by, reporter
        with open_record(folder) as record:
            self._exam, self._tag, sheets = record.exam(), record.tag, record.seating().sheets
            self._layouts = layouts_of(record, sheets)
        if not self._layouts:
            fix = "Run 'pauta generate' without --engine none, and print the sheets that it writes."
            raise RecordError("no sheet of this exam has been printed.", fix, Place(str(folder)))
        self._sheets = {sheet.code: sheet for sheet in sheets}
        # Each file's name and digest, with each of its pages. No digest means unreadable.
        self._seen: list[tuple[str, str | None, int | None]] = []
        self._errors: list[PautaError] = []
        # Each file is one act, by its digest, so that it can be undone alone.
        self._acts: dict[str, int] = {}

    def take(self, path: Path, name: str) -> None:
        try:
            digest = _digest(path, name)
            with open_source(path, name) as source:
                self._take_pages(source, digest, name)
        except InputError as error:
            self._failed(error, name, None)

    def _take_pages(self, source: Source, digest: str, name: str) -> None:
        with open_record(self._folder) as record:
            known = {at.origin.page for at in Scanned(record).pages() if at.origin.digest == digest}
        count, short_name = source.count(), Path(name).name
        if len(known) == count:
            self._reporter.note(f"{name} was scanned before, so nothing in it is new.")
        fresh: list[tuple[Origin, Sighting]] = []
        for number in range(1, count + 1):
            try:
                if number not in known:
                    found = identify(source.page(number), self._tag, self._layouts)
                    fresh += [
                        (Origin(digest, number, part, short_name), seen)
                        for part, seen in enumerate(found)
                    ]
                self._seen.append((name, digest, number))
            except InputError as error:
                self._failed(error, name, number)
            if fresh and (len(fresh) >= _PAGES_AT_ONCE or number == count):
                self._file(fresh)
                fresh = []
            self._reporter.progress("Scanning pages", number, count)

    def _failed(self, error: InputError, name: str, page: int | None) -> None:
        self._errors.append(error)
        self._seen.append((name, None, page))
        self._reporter.note(str(error))

    def _file(self, pages: Sequence[tuple[Origin, Sighting]]) -> None:
        digest, name = pages[0][0].digest, pages[0][0].file
        with open_record(self._folder, write=True) as record:
            if digest not in self._acts:
                self._acts[digest] = record.ledger.begin("scan", name, self._by)
            for origin, seen in pages:
                file_page(record, self._exam, self._sheets, self._acts[digest], origin, seen)
        for origin, seen in pages:
            # An absent student's unused sheet is easily scanned with the rest.
            if seen.cuttings and all(each.look == "empty" for each in seen.cuttings):
                student = described(self._sheets[str(seen.sheet)].student)
                self._reporter.note(
                    f"Page {origin.page} of {name}, for {student}, has nothing written on it. "
                    "Its boxes count as blank."
                )

    def result(self) -> Scan:
        with open_record(self._folder) as record:
            kept, boxes = Scanned(record).pages(), Scanned(record).boxes()
            keys, entered = record.keys(), record.ledger.answers()
        sheets = list(self._sheets.values())
        paper = with_paper(self._exam, sheets, keys, entered, boxes)
        found: dict[tuple[str | None, int | None], list[tuple[str | None, str | None]]] = {}
        for each in kept:
            is_theirs = each.sheet and each.fault in (None, "repeated")
            student = self._sheets[str(each.sheet)].student.id if is_theirs else None
            found.setdefault((each.origin.digest, each.origin.page), []).append(
                (student, each.fault)
            )
        pages = tuple(
            ScannedPage(name, page, student, fault)
            for name, digest, page in self._seen
            for student, fault in found.get((digest, page), [(None, "unreadable")])
        )
        missing = missing_leaves(sheets, self._layouts, kept)
        return Scan(
            pages,
            tuple(self._sheets[code].student.id for code in missing),
            sum(each == UNREAD for answers in paper.answers.values() for each in answers.values()),
            len(paper.machine_read),
            tuple(self._errors),
        )


def _digest(path: Path, name: str) -> str:
    if path.is_dir():
        raise InputError("this folder has no PDF, TIFF, JPEG or PNG in it.", "", Place(name))
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except FileNotFoundError:
        raise InputError("there is no such file.", "Check its name.", Place(name)) from None
    except OSError as error:
        fix = "Close any program that has it open, and check its permissions."
        raise InputError(f"this cannot be read ({error.strerror}).", fix, Place(name)) from None
