"""Whether the files on disk still say what the record kept."""

import json

from pauta.errors import PautaError
from pauta.files.tables import read_grids
from pauta.record.store import Record
from pauta.templates.exam import Exam
from pauta.templates.problem import Source
from pauta.templates.yaml.file import YamlFile


def changed_files(record: Record, exam: Exam) -> list[str]:
    """Comments, spacing, encodings and line ends are no change."""
    kept_exam, kept_problems = record.sources()
    pairs = [(kept_exam, exam.source)]
    pairs += [
        (kept_problems[name], now)
        for name, now in exam.problem_sources.items()
        if name in kept_problems
    ]
    changed = []
    for kept, now in pairs:
        if _data(kept) != _data(now):
            changed.append(now.file)
        changed += [
            name
            for name, content in now.attachments.items()
            if name in kept.attachments and not _same_content(kept.attachments[name], content)
        ]
    return list(dict.fromkeys(changed))


def _data(source: Source) -> str:
    return json.dumps(YamlFile(source.file, source.text).data)


def _same_content(kept: bytes, now: bytes) -> bool:
    try:
        return kept == now or _cells(kept) == _cells(now)
    except PautaError:  # A picture, not a table.
        return False


def _cells(content: bytes) -> list[list[str]]:
    return [row.texts for row in read_grids(content, "")[0].rows]
