"""The record's copies of the files load, and mean what they meant, whatever the loader becomes."""

import shutil

import pytest

import pauta
from pauta import editions
from pauta.banks import loader
from pauta.record.keys import rekeys
from pauta.templates.compiling import problem
from pauta.templates.compiling.tables import rows
from pauta.templates.yaml import file
from tests.support import exam_text, problem_text, roster_text, values
from tests.web.browsing import app_for, instructor

OWN = problem_text(
    "m: {table: m.csv}\nsteel: {table: steels}",
    "x: {formula: 2 * m.k, points: 1}",
    statement="Use {{ m.k }} and {{ steel.Sy }}.",
)


@pytest.fixture
def generate(write, tmp_path):
    """The exam exists, for one student. This runs `generate` again, for some others."""
    write("m.csv", "name;k\none;1.500\n")
    write("own.yaml", OWN)
    exam = write("exam.yaml", exam_text("./own.yaml", "transmission-angle"))

    def generate(*ids, out="out"):
        rekeys._compiled.cache_clear()
        loader._bank_problem.cache_clear()
        pauta.generate(exam, write("roster.csv", roster_text(*ids)), tmp_path / out, engine="none")
        return pauta.show(
            shutil.copytree(tmp_path / out, tmp_path / "-".join([out, *ids]))
        ).students

    generate("a")
    yield generate
    loader._bank_problem.cache_clear()


def refuse(*_):
    raise pauta.AuthorError("this is now refused.")


@pytest.mark.parametrize(
    ("module", "name", "stricter"),
    [
        (problem, "refuse_mixed_angles", refuse),
        (file, "find_trap", lambda *_: (0, "this is now a trap.", "")),
        (file, "_LONGEST_FILE", 50),
        (rows, "_MOST_ROWS", 1),
    ],
)
def test_a_new_refusal_stops_only_new_exams(
    generate, tmp_path, monkeypatch, module, name, stricter
):
    monkeypatch.setattr(module, name, stricter)
    with pytest.raises(pauta.AuthorError):
        generate("a", out="new")
    assert len(generate("a", "b")) == 2
    folder = tmp_path / "out"
    pauta.correct(folder, "b", "1.x", "4.5")
    pauta.rekey(folder, "1.x", formula="3 * m.k", apply=True)
    assert pauta.grade(folder).students[1].score == 1
    assert "3 * m.k" in instructor(app_for(folder)).get("/instructor/key").text


def test_a_rekeys_own_text_is_still_checked(generate, write, tmp_path, monkeypatch):
    monkeypatch.setattr(rows, "_MOST_ROWS", 1)
    with pytest.raises(pauta.AuthorError, match="no unit"):
        pauta.rekey(tmp_path / "out", "1.x", formula="m.k * cos(30)")
    with pytest.raises(pauta.AuthorError, match=r"fixed.yaml, line 2.*comment"):
        pauta.rekey(tmp_path / "out", 1, file=write("fixed.yaml", OWN.replace("Trial", "Bolt #2")))


def test_a_table_is_read_as_it_was_when_the_exam_was_generated(generate, monkeypatch):
    grid = rows._grid

    def in_a_new_way(content, file):
        is_new = editions.edition() == editions.EDITION
        return grid(content.replace(b"1.500", b"1500") if is_new else content, file)

    monkeypatch.setattr(editions, "EDITION", editions.EDITION + 1)
    monkeypatch.setattr(rows, "_grid", in_a_new_way)
    assert values(generate("a", "b")[1].problems[0])["x"] == 3
    assert values(generate("a", out="new")[0].problems[0])["x"] == 3000


@pytest.mark.parametrize("is_removed", [False, True])
def test_a_late_student_gets_the_records_copy_of_the_bank(
    generate, tmp_path, monkeypatch, is_removed
):
    for name in ("_PROBLEMS", "_TABLES"):
        monkeypatch.setattr(loader, name, shutil.copytree(getattr(loader, name), tmp_path / name))
    edited, steels = loader._PROBLEMS / "transmission-angle.yaml", loader._TABLES / "steels.csv"
    edited.write_text(problem_text(), encoding="utf-8")
    steels.write_text("name,Sy [MPa]\nnew,1\n", encoding="utf-8")
    if is_removed:
        edited.unlink()
    own, from_the_bank = generate("a", "b")[1].problems
    assert "gamma_min" in from_the_bank.steps and own.given["steel.name"].value != "new"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("own.yaml", OWN.replace("2 *", "3 *")),
        ("m.csv", "name;k\none;2\n"),
        ("steels.csv", "name,Sy [MPa]\nnew,1\n"),
        ("transmission-angle.yaml", OWN),
    ],
)
def test_an_edit_of_the_instructors_own_still_stops_it(generate, write, name, text):
    write(name, text)
    with pytest.raises(pauta.RecordError, match=f"{name.partition('.')[0]}.* has changed"):
        generate("a", "b")


def test_so_does_a_file_of_theirs_that_is_gone(generate, tmp_path):
    (tmp_path / "own.yaml").unlink()
    with pytest.raises(pauta.PautaError, match="no problem file"):
        generate("a", "b")
