"""Previewing one problem's sheet and key, again each time that its files are saved."""

import contextlib
import time
import webbrowser
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from pauta.banks.loader import open_problem, own_problem_file, reopen_exam
from pauta.banks.shared_files import FILE_NAME
from pauta.documents import phrases
from pauta.documents.key.document import key_document
from pauta.documents.preview_page import PreviewPane, column_of, write_page
from pauta.documents.sheet.document import sheet_document
from pauta.documents.typst.engine import typeset
from pauta.errors import AuthorError, PautaError, Place
from pauta.files.atomic import write_whole
from pauta.files.text import decode, read_bytes
from pauta.generator.codes import new_code
from pauta.generator.single import one_variant, seed_for
from pauta.generator.variants import Sheet, Student
from pauta.language import Language, Message, known_language
from pauta.stages.progress import Reporter, pass_on
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem, Source
from pauta.templates.yaml.file import YamlData, YamlFile
from pauta.translation import tr

_SECONDS_BETWEEN_LOOKS = 0.3
_TITLE = Message("Preview")
_SHEET = Message("Sheet", "preview")
_STUDENT = Message("Ada Example")
# No exam has this tag, so a printed preview cannot pass for one of its pages.
PREVIEW_TAG = "PREVIEW"


def preview(
    problem: str | Path,
    *,
    seed: int | str | None = None,
    example: str | None = None,
    language: Language = "en",
    out: str | Path = "pauta-preview",
    watch: bool = False,
    browser: bool = False,
    reporter: Reporter | None = None,
) -> Path:
    """Writes one variant's sheet and key into `out`, with a page that shows them. Gives its path.

    With `watch`, it does so again whenever the problem's files are saved, until Ctrl+C. An error
    in them is then shown and reported instead of raised. `browser` opens the page.
    """
    drawn_from = seed_for(seed, example)
    name, reporter = str(problem), reporter or Reporter()
    # It is found without compiling it, as a file with an error is watched too.
    file = own_problem_file(name, Path(), ())
    page = Path(out) / f"{file.stem if file else open_problem(name).id}-preview.html"
    view = _View(name, drawn_from, example, known_language(language), page, reporter)
    if watch and file:
        with contextlib.suppress(KeyboardInterrupt):
            _watch(view, file, browser)
        return page
    if error := view.refresh():
        raise error
    if watch:
        reporter.note(
            tr("{name} is in the bank. To edit a copy: pauta new DIR --from {name}", name=name)
        )
    if browser:
        _open(page)
    return page


@dataclass
class _View:
    problem: str
    seed: str
    example: str | None
    language: Language
    page: Path
    reporter: Reporter
    # The last pages that printed, which stay under an error so that the author keeps their place.
    columns: tuple[PreviewPane, ...] = ()

    def refresh(self) -> PautaError | None:
        try:
            notes = self._print()
        except PautaError as error:
            write_page(self.page, self.language, self.columns, (), str(error))
            return error
        write_page(self.page, self.language, self.columns, notes, "")
        pass_on(notes, self.reporter)
        return None

    def _print(self) -> list[str]:
        problem = open_problem(self.problem)
        exam = _exam_of(problem, self.language)
        variant, notes = one_variant(problem, self.seed, self.example, {})
        student = Student("001", _STUDENT(self.language))
        sheet = Sheet(new_code(self.seed, student.id, ()), student, (variant,))
        pdfs = typeset([sheet_document(exam, sheet, PREVIEW_TAG)[0], key_document(exam, sheet)])
        columns = []
        for kind, heading, pdf in zip(("sheet", "key"), (_SHEET, phrases.KEY), pdfs, strict=True):
            name = f"{problem.id}-{kind}.pdf"
            write_whole(self.page.with_name(name), pdf)
            columns.append(column_of(heading(self.language), name, pdf))
        self.columns = tuple(columns)
        return [*exam.notes, *notes]


def _exam_of(problem: Problem, language: Language) -> Exam:
    if not problem.points:
        fix = tr("Give 'points' to the steps that students should answer.")
        raise AuthorError(tr("there is no box to answer in."), fix, Place(problem.source.file))
    text = f"format: 1\ntitle: {_TITLE(language)}\nlanguage: {language}\nproblems: [it]\n"
    return reopen_exam(Source(problem.source.file, text, {}), {"it": problem.source})


def _watch(view: _View, file: Path, browser: bool) -> None:
    paths = _files_used(file)
    # Looking before printing means that a save during the printing is not missed.
    seen = _stamps(paths)
    _refresh(view)
    view.reporter.note(
        tr(
            "Open {page}. It follows {file} as you save it. Ctrl+C stops.",
            page=view.page,
            file=file,
        )
    )
    if browser:
        _open(view.page)
    while True:
        time.sleep(_SECONDS_BETWEEN_LOOKS)
        if _stamps(paths) != seen:
            paths = _files_used(file)
            seen = _stamps(paths)
            _refresh(view)


def _refresh(view: _View) -> None:
    error = view.refresh()
    printed = tr("Printed at {time}.", time=time.strftime("%H:%M:%S"))
    view.reporter.note(tr("Error: {error}", error=error) if error else printed)


def _open(page: Path) -> None:
    webbrowser.open(page.resolve().as_uri())


def _files_used(file: Path) -> list[Path]:
    """The problem, and each place where one of its tables or pictures is or may yet be put."""
    try:
        data = YamlFile(str(file), decode(read_bytes(file), str(file))).data
    except PautaError:
        return [file]
    paths = [
        file,
        file.with_name(FILE_NAME),
        *file.parent.glob("*.csv"),
        *file.parent.glob("tables/*.csv"),
    ]
    for name in _attachments(data):
        own = file.parent / name.replace("\\", "/")
        paths += [own, Path(f"{own}.csv"), file.parent / "tables" / f"{own.name}.csv"]
    return paths


def _attachments(data: YamlData) -> Iterator[str]:
    if isinstance(data, list):
        for item in data:
            yield from _attachments(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            if key in ("table", "pick", "file", "figure") and isinstance(value, str):
                yield value
            yield from _attachments(value)


def _stamps(paths: list[Path]) -> dict[Path, tuple[int, int]]:
    stamps = {}
    for path in paths:
        with contextlib.suppress(OSError, ValueError):
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
