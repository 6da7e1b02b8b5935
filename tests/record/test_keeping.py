"""A rekey after an upgrade. Editing the record's own copy of a formula stands for the upgrade."""

import shutil
import sqlite3
from contextlib import closing

import pytest

import pauta
from tests.support import exam_text, problem_text, roster_text, values

PROBLEM = problem_text(
    "g: 3\nload: 120",
    """
    k: {formula: 0.8 * g}
    S: {formula: 100 * k, points: 1}
    n: {formula: S / load, points: 1}
    y: {formula: 0.8 * x^2, points: 1}
    """,
    "unknown:\n  x: {from: 1, to: 2}\nrequire: [n > 1]",
)


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    home = tmp_path_factory.mktemp("keeping")
    for name, text in {
        "p.yaml": PROBLEM,
        "exam.yaml": exam_text("./p.yaml"),
        "roster.csv": roster_text("a"),
        "answers.csv": "id,S,n\na,240,2.00\n",
    }.items():
        (home / name).write_text(text, encoding="utf-8")
    pauta.generate(home / "exam.yaml", home / "roster.csv", home / "out", engine="none")
    pauta.grade(home / "out", home / "answers.csv")
    return home / "out"


@pytest.fixture
def folder(generated, tmp_path):
    return shutil.copytree(generated, tmp_path / "out")


def upgrade(folder):
    with closing(sqlite3.connect(folder / "exam.sqlite", isolation_level=None)) as connection:
        connection.execute("UPDATE sources SET text = replace(text, '0.8 *', '0.7 *')")


def key(folder):
    solved = values(pauta.show(folder).students[0].problems[0])
    return solved["S"], solved["n"], solved["y"]


@pytest.mark.parametrize(
    ("target", "options", "n"),
    [
        ("S", {"tolerance": "2%"}, 2),
        ("n", {"formula": "S / (2 * load)"}, 1),
        (1, {"given": {"load": 80}}, 3),
    ],
)
def test_what_a_rekey_does_not_reach_keeps_its_stored_value(folder, target, options, n):
    upgrade(folder)
    made = pauta.rekey(folder, target, **options, apply=True)
    assert key(folder) == (240, n, "0.8*x^2")
    pauta.undo(folder, made.act)
    assert key(folder) == (240, 2, "0.8*x^2")


def test_an_upgrade_after_a_rekey_moves_no_mark_and_is_flagged(folder):
    pauta.rekey(folder, "y", void="drop", apply=True)
    upgrade(folder)
    (student,) = pauta.grade(folder).students
    assert (student.score, [flag.kind for flag in student.flags]) == (2, ["key-kept"])


def test_what_a_rekey_solved_is_kept_through_a_later_upgrade(folder):
    pauta.rekey(folder, 1, given={"g": 6}, either=False, apply=True)
    pauta.correct(folder, "a", "S", "480")
    upgrade(folder)
    assert key(folder)[:2] == (480, 4)
    (student,) = pauta.grade(folder).students
    assert student.problems[0].steps["S"].verdict == "correct"
    assert "key-kept" in [flag.kind for flag in student.flags]


def test_what_it_reaches_is_solved_anew_and_that_is_said(folder, run):
    upgrade(folder)
    result = run("rekey", folder, "1", "--set", "g=6", "--apply")
    assert "works out k of p differently" in result.err
    assert key(folder) == (420, 3.5, "0.8*x^2")


def test_a_corrected_file_that_only_changes_a_unit_reaches_what_follows(write, tmp_path):
    steps = "F: {formula: '5 [N]', unit: N}\nP: {formula: 2 * F, unit: N, points: 1}"
    write("p.yaml", problem_text(steps=steps))
    pauta.generate(write("e.yaml", exam_text("./p.yaml")), out=tmp_path, copies=1, engine="none")
    fixed = problem_text(steps=steps.replace("[N]', unit: N", "[kN]', unit: kN"))
    pauta.rekey(tmp_path, 1, file=write("fixed.yaml", fixed), apply=True)
    assert pauta.show(tmp_path).students[0].problems[0].steps["P"].value == 10_000


@pytest.mark.parametrize(
    ("load", "status", "hint"), [(0, 2, "n has no value"), (480, 0, "would not have drawn")]
)
def test_announced_data_that_do_not_fit(folder, run, load, status, hint):
    result = run("rekey", folder, "1", "--set", f"load={load}")
    assert result.status == status and hint in result.err
