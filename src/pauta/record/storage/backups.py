"""Dated copies of the record, kept beside it."""

import datetime
import os
from pathlib import Path

from pauta.files.atomic import writing_whole

FOLDER_NAME = "backups"


def write_backup(folder: Path, content: bytes) -> Path:
    stem = f"exam-{datetime.datetime.now():%Y%m%d-%H%M%S}"
    copy, count = folder / FOLDER_NAME / f"{stem}.sqlite", 1
    while copy.exists():
        count += 1
        copy = copy.with_name(f"{stem}-{count}.sqlite")
    with writing_whole(copy) as file:
        file.write(content)
        # It must be on the disk before the change that it guards against.
        file.flush()
        os.fsync(file.fileno())
    return copy
