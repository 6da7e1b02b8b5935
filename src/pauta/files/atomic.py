"""Writing a file whole or not at all."""

import contextlib
import secrets
from pathlib import Path

from pauta.errors import MachineError, Place


def write_whole(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{secrets.token_hex(4)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        draft.replace(path)
    except OSError as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise unwritable(path, error) from None


def unwritable(path: Path, error: OSError) -> MachineError:
    if isinstance(error, PermissionError):
        fix = "If it is open in Excel or a PDF viewer, close it and run the command again."
    else:
        fix = "Check the folder and the free space on the disk, then run the command again."
    return MachineError(f"this cannot be written ({error.strerror}).", fix, Place(str(path)))
