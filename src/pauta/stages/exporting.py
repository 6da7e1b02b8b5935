from pathlib import Path


def export(folder: str | Path, format: str, out: str | Path) -> None:
    raise NotImplementedError
