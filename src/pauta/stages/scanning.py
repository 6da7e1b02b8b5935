from pathlib import Path


def scan(folder: str | Path, *files: str | Path) -> None:
    raise NotImplementedError
