"""Whether a spreadsheet program has a file open. Only Windows stops us from replacing it."""

from pathlib import Path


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
