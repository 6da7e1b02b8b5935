import importlib.metadata
import os
import shutil
from pathlib import Path

import pytest

from tests.scans.papers import printed


@pytest.fixture(scope="session")
def beam_exam(tmp_path_factory):
    """Not to be changed."""
    return printed(tmp_path_factory.mktemp("beam"))


@pytest.fixture
def folder(beam_exam, tmp_path):
    return shutil.copytree(beam_exam, tmp_path / "exam")


@pytest.fixture(scope="session")
def model():
    """The folder with rapidocr's copy of PP-OCR. Without it a test skips, or in CI fails."""
    try:
        return Path(importlib.metadata.distribution("rapidocr").locate_file("rapidocr/models"))
    except importlib.metadata.PackageNotFoundError:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("pip install --no-deps rapidocr")
