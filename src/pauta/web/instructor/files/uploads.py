"""Files that came from a form, as files on the disk for a stage to read."""

import re
import shutil
import tempfile
from collections.abc import AsyncIterator, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request

from pauta.errors import InputError, PautaError
from pauta.files.atomic import unwritable, write_whole
from pauta.files.held import ScratchFolder
from pauta.files.names import safe_name
from pauta.stages.progress import Reporter
from pauta.translation import tr
from pauta.web.jobs import PageReporter

MOST_FILES = 2000


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes

    @contextmanager
    def on_disk(self, heard: Reporter | None = None) -> Iterator[Path]:
        """Errors and notes then name the file as its user knows it, without our folder."""
        with ScratchFolder() as folder:
            path = Path(folder) / _harmless(self.name)
            write_whole(path, self.content)
            try:
                yield path
            except PautaError as error:
                error.cause = error.cause.replace(str(path), self.name)
                if error.place and error.place.file == str(path):
                    error.place = replace(error.place, file=self.name)
                raise
            finally:
                if isinstance(heard, PageReporter):
                    heard.notes[:] = [note.replace(str(path), self.name) for note in heard.notes]


def uploaded(file: UploadFile | str | None) -> Upload:
    if not isinstance(file, UploadFile) or not file.filename:
        raise InputError(tr("no file was chosen."), tr("Choose one, or drop it on the box."))
    return Upload(PureWindowsPath(file.filename).name, file.file.read())


def roster_from(file: UploadFile | str | None, pasted: str = "") -> Upload | None:
    if getattr(file, "filename", ""):
        return uploaded(file)
    return (
        Upload("roster.csv", _headed(pasted).encode(errors="replace")) if pasted.strip() else None
    )


def _headed(pasted: str) -> str:
    """Two columns are often copied without their headers. An id has a digit or @; a name, none."""
    an_id, a_name = r"[^\s,;]*[\d@][^\s,;]*", r"(?![,;])[^\d\t@\n]+"
    first = re.match(rf"\s*{an_id}([\t,;]){a_name}$", pasted, re.MULTILINE)
    return f"id{first[1]}name\n{pasted}" if first else pasted


class _PileParser(MultiPartParser):
    # Starlette would keep up to 1 MB of each file in memory.
    spool_max_size = 16 * 1024


async def form_of_many_files(request: Request) -> AsyncIterator[FormData]:
    if not request.headers.get("content-type", "").startswith("multipart/"):
        yield await request.form()
        return
    try:
        form = await _PileParser(request.headers, request.stream(), max_files=MOST_FILES).parse()
    except MultiPartException:
        cause = tr("the upload has over {most} files, or did not arrive whole.", most=MOST_FILES)
        raise InputError(cause, tr("Send it again, in several parts.")) from None
    except OSError as error:
        raise unwritable(Path(tempfile.gettempdir()), error) from None
    try:
        yield form
    finally:
        await form.close()


def copied_into(folder: Path, files: Sequence[UploadFile]) -> list[tuple[Path, str]]:
    """Each copy, with the name that its user knows it by."""
    named = []
    for at, file in enumerate(files):
        path = folder / str(at)
        try:
            with path.open("wb") as copy:
                shutil.copyfileobj(file.file, copy)
        except OSError as error:
            raise unwritable(folder, error) from None
        named.append((path, PureWindowsPath(file.filename or "").name))
    return named


def _harmless(name: str) -> str:
    stem, _, suffix = name.rpartition(".")
    if stem and re.fullmatch(r"[A-Za-z0-9]{1,8}", suffix):
        return f"{safe_name(stem)}.{suffix}"
    return safe_name(name)
