"""Whether the instructor's files still say what the record kept. Pauta's own may have changed."""

import contextlib
import json
from pathlib import Path

from pauta.banks import loader
from pauta.banks.ready_exams import ready_exam_at
from pauta.editions import reading_stored
from pauta.errors import PautaError
from pauta.files.names import readable
from pauta.files.tables import read_grids
from pauta.files.text import decode, read_bytes
from pauta.record.store import Record
from pauta.templates.compiling.context import Fetch
from pauta.templates.problem import Source
from pauta.templates.schema.exam import ExamFields
from pauta.templates.schema.fields import validated
from pauta.templates.yaml.file import YamlFile


def changed_files(record: Record, exam_file: Path) -> list[str]:
    """Comments, spacing, encodings and line ends are no change."""
    edition, exam, problems = record.sources()
    with reading_stored(edition):
        banks = validated(YamlFile(exam.file, exam.text), ExamFields).banks
    if ready := ready_exam_at(exam_file):
        changed = [] if ready.file == exam.file else [ready.file]
    else:
        changed = _changes(edition, exam, exam_file, loader.fetch_for_exam(exam_file))
    if changed:
        return changed
    for name, kept in problems.items():
        if path := loader.own_problem_file(name, exam_file.parent, banks):
            fetch = loader.fetch_beside(path, kept, loader.bank_folders(exam_file.parent, banks))
            changed += _changes(edition, kept, path, fetch)
        elif kept.file != f"{name}.yaml":  # It was not the bank's, so this says that it is gone.
            changed.append(loader.open_problem(name, exam_file.parent, banks).source.file)
    return list(dict.fromkeys(changed))


def changed_beside(kept: Source, problem: Path) -> list[str]:
    """Those of a problem's tables, functions and pictures that differ in this file's folder."""
    changed, fetch = [], loader.fetch_beside(problem, kept)
    for name, content in kept.attachments.items():
        with contextlib.suppress(PautaError):  # A corrected file may be anywhere.
            changed += [] if _same_content(content, fetch(name)) else [name]
    return changed


def _changes(edition: int, kept: Source, path: Path, fetch: Fetch) -> list[str]:
    if (text := decode(read_bytes(path), str(path))) != kept.text:
        with reading_stored(edition):
            kept_data = YamlFile(kept.file, kept.text).data
        if json.dumps(kept_data) != json.dumps(YamlFile(readable(path), text).data):
            return [readable(path)]
    attachments = kept.attachments.items()
    return [name for name, content in attachments if not _same_content(content, fetch(name))]


def _same_content(kept: bytes, now: bytes) -> bool:
    try:
        return kept == now or _cells(kept) == _cells(now)
    except PautaError:  # A picture, not a table.
        return False


def _cells(content: bytes) -> list[list[str]]:
    return [row.texts for row in read_grids(content, "")[0].rows]
