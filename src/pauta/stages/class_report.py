from pathlib import Path


def report(folder: str | Path) -> None:
    raise NotImplementedError
