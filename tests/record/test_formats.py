import shutil
from pathlib import Path

import pytest

import pauta
from pauta.stages.scan import handwriting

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
