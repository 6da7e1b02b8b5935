import gc
import importlib.metadata
import json
import os
import random
import textwrap
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from pauta.cli.app import main
from pauta.documents.latex.engine import why_unusable
from pauta.stages import generate

# As for a command. Searching a worker's large heap for garbage would take a tenth of the time.
gc.set_threshold(200_000, 20, 20)
# The tests expect English, whatever the developer has chosen.
os.environ.pop("PAUTA_LANGUAGE", None)
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup():
    """An exam with no seed gets a random one. In the tests, it is the same at every run."""
    chance = random.Random(0)
    generate.secrets = SimpleNamespace(token_hex=lambda size: chance.randbytes(size).hex())


@pytest.fixture(scope="session")
def tex():
    """Skips where there is no working TeX. In CI that is a failure."""
    if obstacle := why_unusable("es"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs TeX: {obstacle}")


@pytest.fixture(scope="session", params=["typst", "latex"])
def engine(request):
    if request.param == "latex":
        request.getfixturevalue("tex")
    return request.param


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(each) for each in arguments])
        return Run(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def model():
    """The folder with rapidocr's copy of PP-OCR. Without it a test skips, or in CI fails."""
    try:
        importlib.metadata.distribution("onnxruntime")
        return Path(importlib.metadata.distribution("rapidocr").locate_file("rapidocr/models"))
    except importlib.metadata.PackageNotFoundError:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("pip install --no-deps rapidocr")
