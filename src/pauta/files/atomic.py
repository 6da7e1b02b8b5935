"""Writing a file whole or not at all."""

import contextlib
import secrets
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from pauta.errors import MachineError, Place


def write_whole(path: Path, content: bytes) -> None:
    with writing_whole(path) as file:
        file.write(content)


@contextlib.contextmanager
def writing_whole(path: Path) -> Iterator[BinaryIO]:
    """For a file that is too large to make in memory."""
    draft = path.parent / f".{secrets.token_hex(4)}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            yield file
        draft.replace(path)
    except BaseException as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        if isinstance(error, OSError):
            raise unwritable(path, error) from None
        raise


def unwritable(path: Path, error: OSError) -> MachineError:
    if isinstance(error, PermissionError):
        fix = "If it is open in Excel or a PDF viewer, close it and run the command again."
    else:
        fix = "Check the folder and the free space on the disk, then run the command again."
    return MachineError(f"this cannot be written ({error.strerror}).", fix, Place(str(path)))
