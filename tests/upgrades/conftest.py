import json
import lzma
import tarfile
from dataclasses import dataclass
from pathlib import Path

import pytest

SAMPLES = Path(__file__).parent / "samples"


@dataclass
class Sample:
    """An exam that the first release made, and what that release said of it."""

    name: str
    home: Path

    @property
    def folder(self):
        return self.home / "exam"

    @property
    def released(self):
        return json.loads((self.home / "released.json").read_text(encoding="utf-8"))


@pytest.fixture
def unpack(tmp_path):
    def unpack(name):
        with lzma.open(SAMPLES / f"{name}.tar.xz") as packed, tarfile.open(fileobj=packed) as files:
            files.extractall(tmp_path / name, filter="data")
        return Sample(name, tmp_path / name)

    return unpack


@pytest.fixture(params=["bank", "own", "faults", "quiz", "scans", "ungraded"])
def sample(request, unpack):
    return unpack(request.param)
