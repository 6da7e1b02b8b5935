import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import pauta
from pauta.stages.scanning import handwriting

SAMPLES = Path(__file__).parent / "samples"


@pytest.fixture
def folder(tmp_path):
    shutil.copy(SAMPLES / "format-1.sqlite", tmp_path / "exam.sqlite")
    return tmp_path


def test_a_format_1_record_opens_whole_and_marks_the_same(folder):
    # On the pin, 001 is right. 002 doubled M, went on from it, and won half of M on appeal. 003's
    # scanned page is empty. 005 sat an unnamed copy, with M 4 % off, which a rekey then allowed.
    students = pauta.show(folder).students
    assert [each.id for each in students] == ["001", "002", "003", "004", "005"]
    for student in students:
        pin = student.problems[1]
        assert pin.steps["M"].value == pytest.approx(pin.given["F"].value * pin.given["L"].value)
    graded = pauta.grade(folder).students
    assert [(each.score, each.absent) for each in graded] == [
        (3, False),
        (2.5, False),
        (0, False),
        (0, True),
        (1, False),
    ]
    acts = pauta.history(folder).acts
    assert [each.kind for each in acts if each.undone] == ["correction"]
    assert handwriting(folder, students[2].code)[2, "M"].startswith(b"\x89PNG")


def test_a_newer_record_is_refused_and_untouched(folder):
    with closing(sqlite3.connect(folder / "exam.sqlite")) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = (folder / "exam.sqlite").read_bytes()
    with pytest.raises(pauta.RecordError, match="Upgrade"):
        pauta.grade(folder)
    assert (folder / "exam.sqlite").read_bytes() == before


@pytest.mark.parametrize("keep", [60, 9000])
def test_a_damaged_record_gets_a_clear_message(folder, keep):
    path = folder / "exam.sqlite"
    path.write_bytes(path.read_bytes()[:keep])
    with pytest.raises(pauta.RecordError, match="damaged"):
        pauta.show(folder)


def test_a_record_damaged_in_the_middle_is_refused_and_untouched(folder):
    path = folder / "exam.sqlite"
    content = path.read_bytes()
    path.write_bytes(damaged := content[:20_000] + bytes(12_000) + content[32_000:])
    with pytest.raises(pauta.RecordError, match="damaged"):
        pauta.grade(folder)
    assert path.read_bytes() == damaged
