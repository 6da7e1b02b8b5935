import shutil

import pytest

from tests.scans.papers import printed


@pytest.fixture(scope="session")
def beam_exam(tmp_path_factory):
    """Not to be changed."""
    return printed(tmp_path_factory.mktemp("beam"))


@pytest.fixture
def folder(beam_exam, tmp_path):
    return shutil.copytree(beam_exam, tmp_path / "exam")
