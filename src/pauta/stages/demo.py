"""The whole job on an invented class."""

import csv
import io
import re
from pathlib import Path

from pauta.errors import InputError, MachineError, Place
from pauta.files.atomic import write_whole
from pauta.files.held import retrying
from pauta.generator.variants import Sheet
from pauta.grader.simulation import HABITS, simulated_answers
from pauta.language import Language, Message, known_language
from pauta.record.storage.database import FILE_NAME
from pauta.record.store import open_record
from pauta.stages.generate import generate
from pauta.stages.grade import grade
from pauta.stages.progress import Reporter
from pauta.stages.results import Grades
from pauta.stages.scan import require_extra
from pauta.translation import tr

_EXAM = Message(
    """format: 1
course: Machine design
title: Midterm exam (demonstration)
language: {code}
date: 2027-04-12
duration: 2 hours
instructions: You may use a calculator and the course's charts.
"""
)
_PROBLEMS = """seed: demo
scale: 0-10
problems:
  - cantilever-bar
  - rotating-shaft-life
  - cracked-shaft
"""
_SURNAME = Message("Example")
_FIRST_NAMES = """Ada Bruno Carla Darío Elena Félix Gabriela Hugo Inés Jaime Karen Luis Marta
Nicolás Olga Pablo Quique Rosa Sergio Teresa Ulises Vera Walter Ximena Yago Zoe
Álvaro Begoña César Diana"""
_ANSWERS, _SCANS = "simulated-answers.csv", "simulated-scans.pdf"
_WRITTEN = (FILE_NAME, _ANSWERS, _SCANS, "answers.xlsx", "marks.xlsx", "sheets.pdf", "keys.pdf")
_PAPERS = 3
# A number with no unit, or an option's key.
_PLAIN = re.compile(r"[-−]?[\d.,]+|(?!inf)[A-Za-z]+")


def demo(
    folder: str | Path = "pauta-demo",
    *,
    language: Language = "en",
    engine: str = "auto",
    reporter: Reporter | None = None,
) -> Grades:
    """Writes an exam for 30 invented students, generates it, simulates answers and grades them."""
    folder, language = Path(folder), known_language(language)
    students = [
        (f"S{number:03}", f"{name} {_SURNAME(language)}")
        for number, name in enumerate(_FIRST_NAMES.split(), start=1)
    ]
    files = {
        folder / "exam.yaml": (_EXAM(language, code=language) + _PROBLEMS).encode(),
        folder / "roster.csv": _csv([("id", "name"), *students]),
    }
    _check_is_free(folder, files)
    for path, content in files.items():
        write_whole(path, content)
    generate(folder / "exam.yaml", folder / "roster.csv", folder, engine=engine, reporter=reporter)
    with open_record(folder) as record:
        exam, sheets = record.exam(), record.current_sheets()
        printed = record.engines()
    reporter = reporter or Reporter()
    habits = {sheet.code: HABITS[at % len(HABITS)] for at, sheet in enumerate(sheets)}
    answers = {sheet.code: simulated_answers(exam, sheet, habits[sheet.code]) for sheet in sheets}
    # The simulated hand writes only figures.
    plain = [
        sheet
        for sheet in sheets
        if sheet.code in printed and all(map(_PLAIN.fullmatch, answers[sheet.code].values()))
    ]
    on_paper = _on_paper(folder, plain[-_PAPERS:], answers, reporter)
    rows: list[tuple[str, ...]] = [("student", "problem", "step", "answer", "simulated habit")]
    for sheet in (sheet for sheet in sheets if sheet not in on_paper):
        for (position, step), text in answers[sheet.code].items():
            rows.append((sheet.student.id, str(position), step, text, habits[sheet.code]))
    write_whole(folder / _ANSWERS, _csv(rows))
    return grade(folder, folder / _ANSWERS, reporter=reporter)


def _on_paper(
    folder: Path,
    sheets: list[Sheet],
    answers: dict[str, dict[tuple[int, str], str]],
    reporter: Reporter,
) -> list[Sheet]:
    """Takes these students' answers in by scanning, if it can, and gives those that it took."""
    if not sheets:
        return []
    try:
        require_extra()
    except MachineError as error:
        reporter.note(tr("The simulated scans are left out, since {error}", error=error))
        return []
    from pauta.stages.paper.simulated import sit_on_paper

    theirs = {sheet.code: answers[sheet.code] for sheet in sheets}
    sit_on_paper(folder, folder / _SCANS, sheets, theirs, reporter)
    reporter.note(
        tr(
            "{names} sat on paper. Their handwriting, its scans ({scans}) and the person who "
            "confirmed them are all simulated. See them under Scans in 'pauta serve {folder}'.",
            names=", ".join(sheet.student.id for sheet in sheets),
            scans=folder / _SCANS,
            folder=folder,
        )
    )
    return sheets


def _check_is_free(folder: Path, files: dict[Path, bytes]) -> None:
    """The demonstration may run again in its own folder, but never over someone's real exam."""
    ours = [path for path in files if path.is_file() and retrying(path.read_bytes) == files[path]]
    others = [path for path in (*files, *(folder / name for name in _WRITTEN)) if path not in ours]
    if len(ours) < len(files) and any(path.exists() for path in others):
        fix = tr("Name a new folder, as in 'pauta demo another-folder'.")
        raise InputError(
            tr("this folder already holds another exam or roster."), fix, Place(str(folder))
        )


def _csv(rows: list[tuple[str, ...]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8-sig")  # The mark tells Excel that it is UTF-8.
