from pathlib import Path


def serve(folder: str | Path | None = None) -> None:
    raise NotImplementedError
