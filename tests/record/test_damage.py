"""A record that cannot be used gets a clear message, and is left as it is."""

import shutil
import sqlite3
from contextlib import closing

import pytest

import pauta
from pauta.record.storage import database
from tests.support import PIN, exam_text, problem_text, roster_text


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    home = tmp_path_factory.mktemp("damage")
    shutil.copy(PIN, home / "pin.yaml")
    for name, text in {
        "exam.yaml": exam_text("./pin.yaml"),
        "roster.csv": roster_text(*"abc"),
        "first.csv": "id,M\na,1\n",
        "second.csv": "id,M\nb,2\n",
    }.items():
        (home / name).write_text(text, encoding="utf-8")
    pauta.generate(home / "exam.yaml", home / "roster.csv", home / "out", engine="none")
    pauta.grade(home / "out", home / "first.csv")
    return home


@pytest.fixture
def record(home, tmp_path):
    """This run has already found it whole."""
    folder = shutil.copytree(home / "out", tmp_path / "out")
    pauta.history(folder)
    return folder / "exam.sqlite"


def assert_refused(home, record, hint):
    folder, before = record.parent, record.read_bytes()
    for stage in (
        lambda: pauta.show(folder),
        lambda: pauta.grade(folder, home / "second.csv"),
        lambda: pauta.generate(home / "exam.yaml", None, folder, copies=1, engine="none"),
    ):
        with pytest.raises(pauta.RecordError, match=hint):
            stage()
    assert record.read_bytes() == before and list(folder.glob("exam.*")) == [record]


@pytest.mark.parametrize(
    "damage",
    [
        lambda whole: b"",
        lambda whole: whole[:60],
        lambda whole: whole[:9000],
        lambda whole: whole[:-100],
        lambda whole: whole[:20_000] + bytes(12_000) + whole[32_000:],
        lambda whole: whole.replace(b"CREATE TABLE answers", b"CREATE \xff\xfeBLE answers"),
        lambda whole: b"Not a database.\n" * 100,
    ],
)
def test_damaged_bytes(home, record, damage):
    record.write_bytes(damage(record.read_bytes()))
    assert_refused(home, record, "damaged")


@pytest.mark.parametrize(
    ("statement", "hint"),
    [
        ("PRAGMA user_version = 99", "Upgrade"),
        ("PRAGMA application_id = 0", "not a Pauta record"),
        ("UPDATE variants SET steps = substr(steps, 1, 20) WHERE rowid = 3", "damaged"),
        ("UPDATE variants SET steps = '[1]' WHERE rowid = 3", "damaged"),
        ("UPDATE variants SET steps = replace(steps, 'sigma', 'sigmb')", "damaged"),
        ("UPDATE variants SET given = '{}'", "damaged"),
        ("UPDATE variants SET problem = 'other' WHERE rowid = 2", "damaged"),
        ("DELETE FROM variants WHERE rowid = 2", "damaged"),
        ("UPDATE sheets SET details = '3'", "damaged"),
        ("UPDATE marks SET marks = '[1]'", "damaged"),
        ("UPDATE sources SET text = substr(text, 1, 150) WHERE name != ''", "damaged"),
        ("DELETE FROM sources WHERE name != ''", "damaged"),
        ("DELETE FROM facts", "damaged"),
        ("UPDATE sources SET text = replace(text, 'F * L', 'novel(F, L)')", "this version.*novel"),
    ],
)
def test_changed_contents(home, record, statement, hint):
    with closing(sqlite3.connect(record, isolation_level=None)) as connection:
        connection.execute(statement)
    assert_refused(home, record, hint)


def test_a_record_in_use(home, record, monkeypatch):
    monkeypatch.setattr(database, "_PATIENCE_SECONDS", 0)
    with closing(sqlite3.connect(record, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(pauta.MachineError, match="in use"):
            pauta.grade(record.parent, home / "second.csv")
    assert len(pauta.history(record.parent).acts) == 1


def test_a_late_student_may_draw_a_word_that_came_with_a_corrected_file(tmp_path):
    exam, roster, out = tmp_path / "exam.yaml", tmp_path / "roster.csv", tmp_path / "out"
    for name, wood in (("beam.yaml", "oak"), ("corrected.yaml", "oak, elm")):
        step = 'x:\n  formula: if(wood == "pine", 1, 2)\n  points: 1'
        text = problem_text(f"wood: {{one_of: [pine, {wood}]}}", step, statement="In {{ wood }}.")
        (tmp_path / name).write_text(text, encoding="utf-8")
    exam.write_text(exam_text("./beam.yaml", more="seed: 1"), encoding="utf-8")
    roster.write_text(roster_text("a"), encoding="utf-8")
    pauta.generate(exam, roster, out, engine="none")
    pauta.rekey(out, "1", file=tmp_path / "corrected.yaml", apply=True)
    roster.write_text(roster_text(*"abcdefgh"), encoding="utf-8")
    pauta.generate(exam, roster, out, engine="none", as_recorded=True)
    students = pauta.show(shutil.copytree(out, tmp_path / "opened-afresh")).students
    assert "elm" in {each.problems[0].given["wood"].value for each in students}
