"""Scanning: taking the pages of paper exams into the record.

The scanning libraries are an extra, so the modules that need them are imported only when used.
"""

import contextlib
import glob
import importlib
from collections.abc import Sequence
from pathlib import Path

from pauta.errors import MachineError
from pauta.files.names import readable
from pauta.record.scanned import NAME_BOX, Scanned
from pauta.record.store import open_record
from pauta.stages.paper.results import Scan
from pauta.stages.progress import Reporter

_SUFFIXES = (".pdf", ".tif", ".tiff", ".jpg", ".jpeg", ".png", ".bmp", ".webp", ".heic")


def scan(
    folder: str | Path,
    *files: str | Path,
    model: str | Path | None = None,
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Scan:
    """Reads scanned files, or folders of them. One that cannot be read does not stop the others.

    With a `model`, it proposes a reading for every written box that has none yet.
    """
    named = [(path, readable(path)) for each in files for path in _expanded(Path(each))]
    return scan_named(Path(folder), named, model, by, reporter or Reporter())


def scan_named(
    folder: Path,
    files: Sequence[tuple[Path, str]],
    model: str | Path | None,
    by: str | None,
    reporter: Reporter,
) -> Scan:
    """Each file comes with the name that its user knows it by."""
    require_extra(*(["onnxruntime"] if model else []))
    from pauta.stages.paper.intake import Intake

    intake = Intake(folder, by, reporter)
    if model:
        from pauta.scans.recogniser import Recogniser
        from pauta.stages.paper.proposing import propose

        # Before the pages, so that a mistyped name costs no time.
        recogniser = Recogniser(str(model))
    for path, name in files:
        intake.take(path, name)
    if model:
        propose(folder, recogniser, reporter)
    return intake.result()


def handwriting(folder: str | Path, sheet_code: str) -> dict[tuple[int, str], bytes]:
    """A PNG of each scanned box of one sheet, by its problem's position and its step."""
    with open_record(Path(folder)) as record:
        scanned = Scanned(record)
        return {
            each.box[1:]: picture
            for each in scanned.boxes(sheet_code)
            if not each.is_repeat
            and each.box[1:] != NAME_BOX
            and (picture := scanned.box_picture(each.number))
        }


def require_extra(*more: str) -> None:
    try:
        for module in ("cv2", "PIL", "pypdfium2", "zxingcpp", *more):
            importlib.import_module(module)
    except ImportError as error:
        fix = 'Install them from Pauta\'s folder with:  python -m pip install ".[scan]"'
        raise MachineError(f"scanning needs extra libraries ({error}).", fix) from None


def _expanded(path: Path) -> list[Path]:
    """Windows' shells leave `*.pdf` as it was typed."""
    found = []
    with contextlib.suppress(OSError):  # Opening it will say what is wrong.
        if path.is_dir():
            found = [each for each in path.iterdir() if each.suffix.lower() in _SUFFIXES]
        elif not path.exists():
            # Brackets are more likely a part of a folder's name than of a pattern.
            patterns = (str(path).replace("[", "[[]"), str(path))
            names = glob.glob(patterns[0]) or glob.glob(patterns[1])  # noqa: PTH207
            found = [Path(each) for each in names]
    return sorted(each for each in found if not each.name.startswith(".")) or [path]
