"""A crash or a full disk leaves the record as it was or as it would be, and a second run ends it.

A crash is the folder as it stands on disk at some statement. benchmarks/crashes.py kills for real.
"""

import errno
import random
import shutil
import sqlite3
from pathlib import Path

import pytest

import pauta
from tests.support import exam_text, problem_text, roster_text

IDS = [f"s{at}" for at in range(40)]
STAGES = {
    "generate": lambda home, out: pauta.generate(
        home / "exam.yaml", home / "roster.csv", out, engine="none"
    ),
    "grade": lambda home, out: pauta.grade(out, home / "answers.csv"),
    "rekey": lambda home, out: pauta.rekey(out, "x", formula="3", apply=True),
}


def state(folder):
    try:
        acts = [(each.kind, each.details) for each in pauta.history(folder).acts]
        return acts, pauta.show(folder)
    except pauta.RecordError as error:
        assert "there is no exam.sqlite" in error.cause
        return None


@pytest.fixture(params=STAGES)
def stage(request, write, tmp_path):
    """Runs the stage on a folder. `tmp_path / "out"` is ready for it."""
    write("p.yaml", problem_text("g: {from: 1, to: 99, by: 1}", "x: {formula: g, points: 1}"))
    write("exam.yaml", exam_text("./p.yaml", more="seed: 1"))
    write("roster.csv", roster_text(*IDS))
    write("answers.csv", "id,x\n" + "".join(f"{each},3{' ' * 150}.0\n" for each in IDS))
    (tmp_path / "out").mkdir()
    for name in list(STAGES)[: list(STAGES).index(request.param)]:
        STAGES[name](tmp_path, tmp_path / "out")
    return lambda folder: STAGES[request.param](tmp_path, folder)


def on_connecting(patch, prepare):
    connect = sqlite3.connect

    def prepared(*arguments, **options):
        prepare(connection := connect(*arguments, **options))
        return connection

    patch.setattr(sqlite3, "connect", prepared)


def test_a_crash_at_any_moment(stage, tmp_path, monkeypatch):
    out, images, chance = tmp_path / "out", [], random.Random(1)
    old = state(out)

    def take_image(statement):
        if statement == "COMMIT" or chance.random() < 0.02:
            images.append(shutil.copytree(out, tmp_path / f"image-{len(images)}"))

    def keep_the_cache_small(action, name, *_):
        return sqlite3.SQLITE_IGNORE if name == "cache_size" else sqlite3.SQLITE_OK

    def prepare(connection):
        connection.execute("PRAGMA cache_size = 1")  # So that half-done work reaches the file.
        connection.set_authorizer(keep_the_cache_small)
        connection.set_trace_callback(take_image)

    with monkeypatch.context() as patch:
        on_connecting(patch, prepare)
        stage(out)
    new = state(out)
    assert old != new and any(list(image.glob("*-journal")) for image in images)
    assert [path.name for path in out.glob("exam.sqlite*")] == ["exam.sqlite"]
    for image in images:
        assert state(image) in (old, new)
        stage(image)
        assert state(image) == new


def test_a_full_disk(stage, tmp_path, monkeypatch):
    out = tmp_path / "out"
    old = state(out)

    def no_room(draft, path):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(pauta.MachineError, match="space"):
        on_connecting(patch, lambda connection: connection.execute("PRAGMA max_page_count = 1"))
        patch.setattr(Path, "replace", no_room)
        stage(out)
    assert state(out) == old
    stage(out)
    assert state(out) != old
