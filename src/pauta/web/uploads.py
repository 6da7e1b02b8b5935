"""A file that came from a form, as a file on the disk for a stage to read."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from starlette.datastructures import UploadFile

from pauta.errors import InputError, PautaError
from pauta.files.names import safe_name
from pauta.stages.reporting import Reporter
from pauta.web.jobs import Notes


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes

    @contextmanager
    def on_disk(self, heard: Reporter | None = None) -> Iterator[Path]:
        """Errors and notes then name the file as its user knows it, without our folder."""
        with tempfile.TemporaryDirectory(prefix="pauta-") as folder:
            path = Path(folder) / _harmless(self.name)
            path.write_bytes(self.content)
            try:
                yield path
            except PautaError as error:
                error.cause = error.cause.replace(str(path), self.name)
                if error.place and error.place.file == str(path):
                    error.place = replace(error.place, file=self.name)
                raise
            finally:
                if isinstance(heard, Notes):
                    heard.notes[:] = [note.replace(str(path), self.name) for note in heard.notes]


def uploaded(file: UploadFile | str | None, what: str) -> Upload:
    if not isinstance(file, UploadFile) or not file.filename:
        raise InputError(f"no {what} was chosen.", "Choose its file, or drop it on the box.")
    return Upload(PureWindowsPath(file.filename).name, file.file.read())


def _harmless(name: str) -> str:
    stem, _, suffix = name.rpartition(".")
    if stem and re.fullmatch(r"[A-Za-z0-9]{1,8}", suffix):
        return f"{safe_name(stem)}.{suffix}"
    return safe_name(name)
