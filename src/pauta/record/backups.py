"""Dated copies of the record, kept beside it."""

import datetime
from pathlib import Path

from pauta.files.atomic import write_whole

FOLDER_NAME = "backups"


def write_backup(folder: Path, content: bytes) -> Path:
    stem = f"exam-{datetime.datetime.now():%Y%m%d-%H%M%S}"
    copy, count = folder / FOLDER_NAME / f"{stem}.sqlite", 1
    while copy.exists():
        count += 1
        copy = copy.with_name(f"{stem}-{count}.sqlite")
    write_whole(copy, content)
    return copy
