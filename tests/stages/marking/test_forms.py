import datetime
import zipfile

import openpyxl
import pytest

import pauta
from pauta.record.store import open_record
from tests.support import exam_text, problem_text

ROSTER = """Nombre,Apellido(s),Número de ID,Dirección de correo
Ana,Uno,001,ana@example.edu
Bruno,Dos,2,bruno@example.edu
"""
STEPS = """
M: {formula: F * L, unit: kN*m, points: 1}
a: {formula: L / 4, unit: m, points: 2}
sketch: {by_hand: true, points: 4}
"""


@pytest.fixture
def folder(write, tmp_path):
    """M is 6 kN m and a is 0.5 m, for everyone."""
    write("beam.yaml", problem_text("F: 3 kN\nL: 2 m", STEPS, statement="Use {{ F }}, {{ L }}."))
    exam = write("exam.yaml", exam_text("./beam.yaml"))
    pauta.generate(exam, write("roster.csv", ROSTER), tmp_path / "out", engine="none")
    return tmp_path / "out"


def scores(folder, *files, **options):
    graded = pauta.grade(folder, *files, **options).students
    return {each.id: each.score for each in graded if not each.absent}


@pytest.mark.parametrize(
    ("header", "late", "early"),
    [
        ("Timestamp,Email Address,Score", "5/1/2027 0:05:00", "4/30/2027 23:50:00"),
        ("Timestamp,Email Address,Score", "5/1/2027 0:05:00", "1/1/2027 9:00:00"),
        ("Timestamp,Username,Total score", "2027/04/12 1:05 PM GMT+2", "2027/04/12 11:50 AM GMT+2"),
        (
            "Marca temporal,Dirección de correo electrónico,Puntuación",
            "1/05/2027 0:05",
            "30/04/2027 23:50",
        ),
    ],
)
def test_googles_last_submission_by_time_counts(folder, write, header, late, early):
    table = f"""{header},Problem 1: find the moment M (kN·m),"At a quarter span, a",1.M [Score]
{late},ANA@example.edu,0 / 3,6,0.5,0
{early},ana@example.edu,0 / 3,7,0.5,0
{early},bruno@example.edu,0 / 3,6,9,0
"""
    assert scores(folder, write("form.csv", table)) == {"001": 3, "2": 1}
    with open_record(folder) as record:
        assert [each.answer.text for each in record.ledger.entries() if each.step == "M"] == [
            *"766"
        ]


@pytest.mark.parametrize(
    "header",
    [
        "ID|Start time|Completion time|Email|Name|Total points|1.M|Points - 1.M|Feedback - 1.M",
        "Id|Hora de inicio|Hora de finalización|Correo electrónico|Nombre|Total de puntos|1.M"
        "|Puntos: 1.M|Comentarios: 1.M",
    ],
)
def test_microsofts_id_is_not_the_student(folder, tmp_path, caplog, header):
    workbook, now = openpyxl.Workbook(), datetime.datetime(2027, 4, 12, 10)
    workbook.active.append(header.split("|"))
    workbook.active.append([1, now, now, "bruno@example.edu", "B. Dos", 0, "6", 0, None])
    workbook.active.append([2, now, now, "ana@example.edu", "A. Uno", 1, "7", 1, "Good"])
    workbook.save(tmp_path / "form.xlsx")
    caplog.clear()
    assert scores(folder, tmp_path / "form.xlsx") == {"001": 0, "2": 1}
    assert not caplog.text


def test_an_anonymous_form_goes_by_its_own_question(folder, write):
    table = "ID,Start time,Email,Name,Your student ID (3 digits),M\n2,4/12/27 9:00,anonymous,,1,6\n"
    assert scores(folder, write("form.csv", table)) == {"001": 1}


def test_a_zipped_download_is_read(folder, tmp_path):
    with zipfile.ZipFile(tmp_path / "form.csv.zip", "w") as archive:
        archive.writestr("form.csv", "Timestamp,Username,M\n4/12/2027 9:00,ana@example.edu,6\n")
    assert scores(folder, tmp_path / "form.csv.zip") == {"001": 1}


def test_nobody_marks_their_own_work_or_answers_for_another(folder, write, caplog):
    table = "Timestamp,Email,Student ID,sketch\n,ana@example.edu,001,4\n,ana@example.edu,2,4\n"
    ana, bruno = pauta.grade(folder, write("form.csv", table)).students
    assert (ana.score, ana.pending, bruno.absent) == (0, 1, True)
    assert "line 3: the row names both" in caplog.text


def test_titles_that_could_mislead_are_not_taken(folder, write, caplog):
    table = "Timestamp,id,The moment M,The stress that M causes,Find a length\n,2,6,80,0.5\n"
    assert scores(folder, write("form.csv", table)) == {}
    assert "not the only question about" in caplog.text and "no box 'Find a length'" in caplog.text
    with pytest.raises(pauta.InputError, match="not in N·m"):
        pauta.grade(folder, write("form.csv", "Timestamp,id,Find M in N·m\n,2,6000\n"))


@pytest.mark.parametrize(
    "date", ["03-abr", "1-May", "3/4/2027", "01.05.2027", "2027-04-03", "Jan-05"]
)
def test_a_date_in_a_text_file_goes_to_review(folder, write, date):
    ana, bruno = pauta.grade(folder, write("t.csv", f"id,a\n1,{date}\n2,2/4\n")).students
    assert "spreadsheet turned" in ana.problems[0].steps["a"].message and bruno.score == 2


def test_a_name_is_used_only_when_no_id_contradicts_it(folder, write, caplog):
    assert scores(folder, write("t.csv", "id,name,M\n2,Ana Uno,6\n99,Bruno Dos,6\n")) == {}
    assert "but the name is 'Ana Uno'" in caplog.text and "Did you mean 2 (Bruno" in caplog.text
    assert scores(folder, write("t.csv", 'Student,M\n"Dos, Bruno",6\n')) == {"2": 1}


def test_the_user_can_name_the_id_column_and_themselves(folder, write, run):
    table = write("t.csv", "ID,Ficha,M\n1,2,6\n")
    assert "Did you mean 'Ficha'" in run("grade", folder, table, "--id-column", "Fihca").err
    graded = run("grade", folder, table, "--id-column", "ficha", "--by", "Eva", "--json").json
    assert [each["score"] for each in graded["students"]] == [0, 1]
    with open_record(folder) as record:
        assert [act.by for act in record.ledger.acts()] == ["Eva"]


@pytest.mark.parametrize("title", ["M in N m", "Find M in N·m at the root", "The moment M, N·m"])
def test_another_unit_is_noticed_wherever_a_title_has_it(folder, write, title):
    with pytest.raises(pauta.InputError, match=r"not in N.m"):
        pauta.grade(folder, write("form.csv", f'Timestamp,id,"{title}"\n,2,6000\n'))


def test_words_and_the_units_of_data_are_not_the_answers_unit(folder, write):
    titles = '"With the load in N m, find M (kN·m)",1.a: the span in rod AB in a test in 2 steps'
    assert scores(folder, write("form.csv", f"Timestamp,id,{titles}\n,2,6,0.5\n")) == {"2": 3}


def test_a_column_of_units_applies_however_the_number_is_written(folder, write):
    table = "id,M,unit,a,unit\n1,6×10³,N m,500.,mm\n2,=6e3,N m,0.5 m,mm\n"
    assert scores(folder, write("t.csv", table)) == {"001": 3, "2": 3}


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("id,M,a\n1,6,0.5\nid,a,M\n2,0.5,6\n", "line 3: a second table"),
        ("id,M,a,sketch\n1,6,0.5,\n2,6,0,5,\n", "line 3: this row has more cells"),
        ("Midterm\nid,1.M,1.M from,1.M to\n1,6,5.94,6.06\n", "holds the key"),
    ],
)
def test_a_table_that_would_fill_boxes_with_what_is_not_theirs_is_refused(
    folder, write, table, cause
):
    with pytest.raises(pauta.InputError, match=cause):
        pauta.grade(folder, write("t.csv", table))


def test_a_comma_at_the_end_of_every_row_is_no_harm(folder, write):
    assert scores(folder, write("t.csv", "id,M,a\n1,6,1,\n2,6,0.5,\n")) == {"001": 1, "2": 3}
