"""Marks never leave in silence while the folder holds other answers, or they are another exam's."""

import shutil

import openpyxl
import pytest

import pauta
from pauta.exchange.workbooks.answers import keep_answers_workbook
from pauta.record.store import open_record
from tests.exchange.classes import generated
from tests.stages.conftest import BEAM
from tests.support import roster_text

IDS = "abcde"


def exam_in(home, problem=BEAM, ids=IDS, **options):
    out = generated(
        home, "./p.yaml", files={"p.yaml": problem}, roster=roster_text(*ids), **options
    )
    with open_record(out) as record:
        keep_answers_workbook(out, record.exam(), record.printed_sheets())
    return out


def codes_of(out):
    return [student.code for student in pauta.show(out).students]


def type_into(path, **cells):
    book = openpyxl.load_workbook(path)
    for cell, text in cells.items():
        book.active[cell] = text
    book.save(path)


@pytest.fixture
def out(tmp_path):
    out = exam_in(tmp_path / "first", copies=1)
    type_into(out / "answers.xlsx", D2="1", E2="0.5")
    pauta.grade(out)
    return out


@pytest.mark.parametrize(
    "edit", [("to: 9", "to: 8"), ("2 m", "3 m"), ("unit: kN}", "unit: N}"), ("acts", "acts twice")]
)
def test_an_edited_exam_has_other_codes_and_refuses_the_first_ones_workbook(out, tmp_path, edit):
    second = exam_in(tmp_path / "second", BEAM.replace(*edit), copies=1)
    assert set(codes_of(out)).isdisjoint(codes_of(second))
    with pytest.raises(pauta.InputError, match="this exam has no sheet"):
        pauta.grade(second, out / "answers.xlsx")


def test_comments_and_a_new_student_change_no_code(out, tmp_path):
    again = exam_in(tmp_path / "second", f"# Checked.\n{BEAM}\n", IDS + "f")
    assert codes_of(again)[:5] == codes_of(out)[:5]


def test_a_table_with_no_codes_is_questioned_only_if_it_fits_other_data(out, tmp_path, write, run):
    students = pauta.show(out).students[:5]
    rows = "".join(f"{one.id},{2 * one.problems[0].given['F'].value}\n" for one in students)
    table = write("form.csv", f"id,M\n{rows}")
    second = exam_in(tmp_path / "second", BEAM.replace("to: 9", "to: 19"))
    assert "another exam" in run("grade", second, table).err
    assert "another exam" not in run("grade", out, table).err


@pytest.mark.parametrize("cells", [{"D2": "7"}, {"D3": "7"}, {"D2": "-"}, {"A7": "z"}])
def test_a_changed_workbook_stops_the_gradebook_and_is_named_by_the_report(out, run, cells):
    type_into(out / "answers.xlsx", **cells)
    export = ("export", out, "moodle-grades", "--out", out / "g.csv")
    assert "has changed since" in run(*export).err and not (out / "g.csv").exists()
    assert "has changed since" in run(*export, "--force").err and (out / "g.csv").exists()
    assert "has changed since" in run("report", out, "--engine", "none").err
    pauta.grade(out)
    assert "has changed" not in run(*export).err


def test_feedback_says_so_too(out, run):
    type_into(out / "answers.xlsx", D2="7")
    assert "marks of a are out of date" in run("feedback", out, "--engine", "typst").err


def test_saving_again_or_correcting_elsewhere_is_no_change(out):
    type_into(out / "answers.xlsx")
    pauta.correct(out, "a", "1.M", "3", reason="Misread")
    notes = pauta.export(out, "moodle-grades", out / "g.csv").notes
    assert not any("answers.xlsx" in note for note in notes)


def test_every_sync_tools_copy_is_named(out, run):
    shapes = [
        "{} (Ana's conflicted copy 2027-04-12)",
        "{} (Copia en conflicto de Ana 2027-04-12)",
        "{}-DESKTOP-4F2K",
        "{} (1)",
        "{}[Conflict]",
        "{}_conflict-20270412-101500",
        "{}.sync-conflict-20270412-101500-ABCDEFG",
        "{} 2",
        "Copia de {}",
    ]
    copies = [
        shutil.copy(path, path.with_stem(shape.format(path.stem)))
        for path in (out / "answers.xlsx", out / "exam.sqlite")
        for shape in shapes
    ]
    shutil.copy(out / "answers.xlsx", out / "answers-before-20270412-101500.xlsx")
    for command in (["grade", out], ["export", out, "moodle-grades", "--out", out / "g.csv"]):
        said = run(*command).err
        assert all(copy.name in said for copy in copies) and "answers-before" not in said


def test_a_copy_that_was_graded_is_named_again_only_when_it_changes(out, run):
    copy = shutil.copy(out / "answers.xlsx", out / "answers-bea.xlsx")
    type_into(copy, D3="4")
    assert "conflicted" not in run("grade", out, copy).err + run("grade", out).err
    type_into(copy, D4="4")
    assert copy.name in run("grade", out).err
