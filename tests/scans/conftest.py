import shutil

import pytest

from tests.scans.papers import Paper, printed


@pytest.fixture(scope="session")
def beam_exam(tmp_path_factory):
    """Not to be changed."""
    return printed(tmp_path_factory.mktemp("beam"))


@pytest.fixture
def folder(beam_exam, tmp_path):
    return shutil.copytree(beam_exam, tmp_path / "exam")


@pytest.fixture(scope="session")
def right_paper(beam_exam):
    """A scan of the first student's page, with every answer right."""
    return Paper(beam_exam, "a").saved(beam_exam.parent / "a.png")
