"""File names: those made from users' text, and those of spreadsheet programs' locks."""

import hashlib
import re
from pathlib import Path

from pauta.language import fold

_PLAIN = re.compile(r"[A-Za-z0-9][A-Za-z0-9._@+-]{0,59}(?<!\.)")
# Text that looks like one of our own made-up names could be another text's.
_MADE_UP = re.compile(r".*--[0-9a-f]{8}", re.IGNORECASE)
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def safe_name(text: str) -> str:
    """`text` itself if it is a harmless file name everywhere, else a distinct one that is.

    Two names are alike to a disk that ignores case only if their texts differ in nothing else,
    which two students' ids never do.
    """
    if _PLAIN.fullmatch(text) and not (_WINDOWS_DEVICE.fullmatch(text) or _MADE_UP.fullmatch(text)):
        return text
    stem = re.sub(r"[^a-z0-9]+", "-", fold(text)).strip("-")[:40] or "id"
    return f"{stem}--{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:8]}"


def readable(name: object) -> str:
    """A name from the system as storable text. Outside its locale's encoding, it has raw bytes."""
    return str(name).encode(errors="surrogateescape").decode(errors="replace")


def lock_of(path: Path) -> Path | None:
    """The marker that Excel or LibreOffice keeps beside an open file. A crash leaves it there."""
    markers = (path.parent / f"~${path.name}", path.parent / f".~lock.{path.name}#")
    try:
        return next((marker for marker in markers if marker.exists()), None)
    except OSError:
        return None


def is_lock(path: Path) -> bool:
    """A pattern such as *.xlsx names Excel's markers along with the workbooks."""
    return path.name.startswith("~$")
