import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import pauta
from pauta.banks import loader
from pauta.files import new_folder
from pauta.files.atomic import write_whole
from tests.support import exam_text, problem_text, roster_text, values

PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
FROM_TABLE = problem_text("row: {table: sizes}", "x: {formula: row.k, points: 1}")


def text_of(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_starter_generates_with_no_notes(tmp_path, caplog, language):
    pauta.new(tmp_path, language=language)
    exam = tmp_path / "exam.yaml"
    made = pauta.generate(exam, tmp_path / "roster.csv", tmp_path / "out", engine="none")
    assert (made.students, caplog.messages) == (3, [])
    assert loader.open_exam(exam).language == language
    for kind in ("exam", "problem"):
        first = text_of(tmp_path / f"{kind}.yaml").splitlines()[0]
        schema = first.removeprefix("# yaml-language-server: $schema=")
        assert f"Pauta {kind} file" in text_of(tmp_path / schema)


def test_a_bank_problem_is_copied_to_edit(run, tmp_path):
    assert run("new", tmp_path, "--from", "cracked-shaft").status == 0
    assert list(loader.open_exam(tmp_path / "exam.yaml").problem_sources) == [
        "./cracked-shaft.yaml"
    ]
    assert pauta.solve(tmp_path / "cracked-shaft.yaml") == pauta.solve("cracked-shaft")


@pytest.mark.parametrize("source", ["old/exam.yaml", "sat"])
def test_an_earlier_exam_is_copied_whole_and_fresh(write, tmp_path, source):
    # Two problems with one name, whose tables have one name too.
    for folder, size in (("old", 2), ("colleagues", 3)):
        write(f"{folder}/p.yaml", FROM_TABLE + "figure: art/p.svg\n")
        write(f"{folder}/tables/sizes.csv", f"name,k\nonly,{size}\n")
        write(f"{folder}/art/p.svg", PICTURE)
    write("colleagues/logo.svg", PICTURE)
    exam = write(
        "old/exam.yaml",
        """
        format: 1
        title: Old
        seed: 2027  # secret
        # The crest.
        logo: ../colleagues/logo.svg
        banks:
          - ../colleagues
        # In this order.
        problems:
          - cracked-shaft  # easy
          - p.yaml
          - {one_of: ['../colleagues/p.yaml'], points: 2}
        """,
    )
    pauta.generate(exam, write("r.csv", roster_text("1")), tmp_path / "sat", engine="none")
    pauta.new(tmp_path / "new", source=tmp_path / source)
    for folder in ("old", "colleagues"):
        shutil.rmtree(tmp_path / folder)
    assert text_of(tmp_path / "new/exam.yaml").splitlines()[1:] == [
        "format: 1",
        "title: Old",
        "# The crest.",
        "logo: logo.svg",
        "# In this order.",
        "problems:",
        "  - cracked-shaft  # easy",
        "  - ./p.yaml",
        "  - {one_of: ['./p-2/p.yaml'], points: 2}",
    ]
    assert loader.open_exam(tmp_path / "new/exam.yaml").logo.content == PICTURE.encode()
    copies = [tmp_path / "new/p.yaml", tmp_path / "new/p-2/p.yaml"]
    assert [values(pauta.solve(copy))["x"] for copy in copies] == [2, 3]
    assert all((each.parent / re.search("=(.*)", text_of(each))[1]).exists() for each in copies)
    assert text_of(tmp_path / "new/roster.csv") == "id,name\n"


def test_a_recorded_bank_problem_that_differs_today_becomes_a_file(write, tmp_path):
    exam = write("exam.yaml", exam_text("cracked-shaft"))
    pauta.generate(exam, write("r.csv", roster_text("1")), tmp_path / "sat", engine="none")
    with closing(sqlite3.connect(tmp_path / "sat/exam.sqlite")) as record, record:
        record.execute("UPDATE sources SET text = text || '# mended' WHERE name != ''")
    pauta.new(tmp_path / "new", source=tmp_path / "sat")
    (source,) = loader.open_exam(tmp_path / "new/exam.yaml").problem_sources.values()
    assert source.text.endswith("# mended")


@pytest.mark.parametrize(
    ("own", "listed", "are_own"),
    [
        ("cracked-shaft.yaml", ["cracked-shaft"], [True]),
        ("mine/cracked-shaft.yaml", ["cracked-shaft", "mine/cracked-shaft"], [False, True]),
    ],
)
def test_an_own_problem_with_a_banks_id_stays_distinct(
    write, tmp_path, monkeypatch, own, listed, are_own
):
    monkeypatch.chdir(tmp_path)
    write(own, problem_text())
    pauta.new("new", source=write("exam.yaml", exam_text(*listed)))
    copied = loader.open_exam(Path("new/exam.yaml"))
    assert ["x" in problem.steps for (problem,) in copied.positions] == are_own


def test_nothing_is_overwritten(run, write, tmp_path):
    roster = write("roster.csv", "mine")
    result = run("new", tmp_path)
    assert result.status == 2 and "roster.csv is already there" in result.err
    assert (list(tmp_path.iterdir()), text_of(roster)) == ([roster], "mine")


@pytest.mark.parametrize(
    ("source", "hint"),
    [("cantilever", "cantilever-bar"), (".", "no exam.sqlite"), ("a/p.yaml", "outside the new")],
)
def test_a_bad_source_writes_nothing(run, write, tmp_path, monkeypatch, source, hint):
    monkeypatch.chdir(tmp_path)
    write("a/p.yaml", problem_text(more="figure: ../a/p.svg"))
    write("a/p.svg", PICTURE)
    result = run("new", "new", "--from", source)
    assert result.status == 2 and hint in result.err and not Path("new").exists()


def test_a_failed_write_leaves_nothing(tmp_path, monkeypatch):
    def fill_up(path, content):
        if path.name == "problem.schema.json":
            raise pauta.MachineError("the disk is full.")
        write_whole(path, content)

    monkeypatch.setattr(new_folder, "write_whole", fill_up)
    with pytest.raises(pauta.MachineError):
        pauta.new(tmp_path / "a" / "b")
    assert list(tmp_path.iterdir()) == []
