import csv
import random
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import pauta
from pauta.errors import InputError
from pauta.exchange.rosters.finding import StudentFinder, email_of
from pauta.exchange.rosters.reading import Roster, RosterChoice, RosterFile, read_roster
from pauta.generator.variants import Student
from tests.support import exam_text


@pytest.mark.parametrize(
    "text",
    [
        "id,name\n00123,Ana Uno\n7,Bruno Dos\n",
        "Class list, autumn\n\n ID ; Name \n---;---\n00123;Ana  Uno\n;\n7 ;Bruno Dos\n",
        "Nombre,Apellido(s),Número de ID,Dirección de correo\nAna,Uno,00123,a@x\nBruno,Dos,7,b@x\n",
        'Student,ID\n    Points Possible,\nAna Uno,00123\nBruno Dos,7\n"Student, Test",999\n',
    ],
)
def test_rosters_as_they_come(write, text):
    students = read_roster(write("roster.csv", text)).students
    assert [(each.id, each.name) for each in students] == [("00123", "Ana Uno"), ("7", "Bruno Dos")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,name\na1,Ana\nb,Bo\nA1,Al\n", "line 4: the id 'A1' is repeated: it is also on line 2"),
        ("id,name\n1,Ana\n,Bruno\n", "A3 .line 3.: this student has no id"),
        ("1,Ana\n2,Bruno\n", "no column is headed 'id'"),
        ("id,name\n", "no students"),
        ("id,name\n1,Uno, Ana\n", "line 2: this row has more cells"),
        ("id,name\n2.02E+11,Ana\n", "turned this id into"),
        ("id,name\n#N/A,Ana\n", "turned this id into"),
    ],
)
def test_a_faulty_roster_is_refused_with_its_line(write, text, message):
    with pytest.raises(InputError, match=message):
        read_roster(write("roster.csv", text))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("id\n" + "1\n" * 100_100, "100,000 students"),
        ("id" + ",x" * 5000 + "\n1" * 1000, "5,000,000 cells"),
    ],
    ids=["students", "cells"],
)
def test_a_roster_past_a_limit_is_refused(write, text, limit):
    with pytest.raises(InputError, match=limit):
        read_roster(write("roster.csv", text))


CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Exam 1 (501)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Uno, Ana",101,00123,ana@example.edu,A,7.50
"prueba, Estudiante de",999,,0f3a9c,A,
"""


@pytest.mark.parametrize(
    ("text", "student"),
    [
        (CANVAS, ("00123", "Uno, Ana")),
        ("LastName,FirstName,ID,Section\nUno,Ana,101,A\nStudent,Test,9,A\n", ("101", "Ana Uno")),
        ("First name,Surname,ID number,Email address\nAna,Uno,,a@x\n", ("a@x", "Ana Uno")),
        ("Last Name\tFirst Name\tUsername\tStudent ID\nUno\tAna\tauno\t007\n", ("007", "Ana Uno")),
        (
            "Apellidos;Nombre;Nombre de usuario;ID de estudiante\nUno;Ana;auno;\n",
            ("auno", "Ana Uno"),
        ),
        (
            "Nº de matrícula;Apellido paterno;Apellido materno;Nombres\nA7;Uno;Dos;Ana\n",
            ("A7", "Ana Uno Dos"),
        ),
        ("Código,MEC101\n\nCódigo,Alumno,Correo\n77,Ana Uno,a@x\nTotal: 1,,\n", ("77", "Ana Uno")),
        ("id,name\n1,Test Student\n", ("1", "Test Student")),
    ],
)
def test_each_systems_roster_gives_the_id_that_students_know(write, text, student):
    assert [(each.id, each.name) for each in read_roster(write("r.csv", text)).students] == [
        student
    ]


def test_what_was_taken_and_skipped_is_told_and_every_identifier_is_kept(write):
    roster = read_roster(write("r.csv", CANVAS))
    assert sum("not a student" in note for note in roster.notes) == 3
    assert "ids are taken from 'SIS User ID', and names from 'Student'" in roster.notes[-1]
    assert {("ID", "101"), ("SIS Login ID", "ana@example.edu")} < set(roster.students[0].details)


def test_the_user_can_name_the_columns(write):
    path = write("r.csv", "Lista\nID,Ficha,Familia,Pila\n1,f7,Uno,Ana\n")
    (student,) = read_roster(path, "FICHA", ["Pila", "Familia"]).students
    assert (student.id, student.name) == ("f7", "Ana Uno")
    with pytest.raises(InputError, match="Did you mean 'Ficha'"):
        read_roster(path, "Fihca")


CLASS_LISTS = YAML(typ="base").load(Path(__file__).with_name("class_lists.yaml"))


@pytest.mark.parametrize("layout", CLASS_LISTS)
def test_a_registrars_list_is_read_by_its_headers_and_its_cells(write, layout):
    case = CLASS_LISTS[layout]
    roster = read_roster(write("list.csv", case["text"]))
    assert [f"{student.id} {student.name}" for student in roster.students] == case["students"]
    assert bool(roster.doubts) == ("asks" in case)
    assert all(any(doubt in note for note in roster.notes) for doubt in roster.doubts)


def test_the_order_of_the_columns_does_not_matter(write):
    columns = [
        ["N°", "1", "2", "3"],
        ["Nro. Registro", "77120", "77348", "78001"],
        ["Ap. Paterno", "Uno", "Dos", "Tres"],
        ["Ap. Materno", "Rey", "Paz", "Sol"],
        ["Nombres", "Ana", "Beto", "Cora"],
        ["Celular", "987000111", "987000222", "987000333"],
        ["Cód. Carrera", "4410", "4410", "4420"],
    ]
    for seed in range(40):
        random.Random(seed).shuffle(columns)
        text = "\n".join(";".join(row) for row in zip(*columns, strict=True))
        last = read_roster(write("list.csv", text)).students[-1]
        assert (last.id, last.name) == ("78001", "Cora Tres Sol")


def test_a_column_with_no_header_is_chosen_by_its_letter(write):
    path = write("list.csv", CLASS_LISTS["no-header-and-two-numbers"]["text"])
    assert [student.id for student in read_roster(path, "C").students] == ["987000111", "987000222"]


@pytest.mark.parametrize(
    ("layout", "released"),
    [
        ("saved-by-pandas", [("52001.0", "Ana Uno"), ("52017.0", "Beto Dos")]),
        ("brightspace", [("#a.uno", "Ana Uno"), ("#b.dos", "Beto Dos")]),
        ("gradescope", [("a@example.edu", "Ana Uno"), ("b@example.edu", "Beto Dos")]),
        ("chile-check-digit", [("20.111.222", "Ana María"), ("19.333.444", "Beto")]),
    ],
)
@pytest.mark.parametrize("is_newer", [False, True])
def test_students_whose_ids_were_misread_keep_their_sheets(write, layout, released, is_newer):
    text = CLASS_LISTS[layout]["text"]
    header, *rows = csv.reader(text.splitlines(), delimiter=";" if ";" in text else ",")
    students = tuple(
        Student(*who, tuple(zip(header, row, strict=True))[: -1 if is_newer else None])
        for who, row in zip(released, rows, strict=True)
    )
    exam = write("exam.yaml", exam_text("design-code"))
    folder = exam.parent / "out"
    pauta.generate(exam, Roster(students, ()), folder, engine="none")
    again = pauta.generate(exam, write("list.csv", text), folder, engine="none")
    assert again.added == 0
    assert [student.id for student in pauta.show(folder).students] == [who[0] for who in released]


def test_a_column_chosen_by_its_letter_is_not_a_cell_with_that_letter(write):
    path = write("list.csv", "CRN,40123\n1,0102030405,Ana Uno,A\n2,1712345678,Beto Dos,B\n")
    assert [student.id for student in read_roster(path, "B").students] == [
        "0102030405",
        "1712345678",
    ]


def test_a_letter_among_short_ids_does_not_make_their_row_the_header(write):
    path = write("list.csv", "No.,Ficha,\n1,B,Ana Uno\n2,C21170399,Beto Dos\n")
    assert [student.name for student in read_roster(path, "B", ["C"]).students] == [
        "Ana Uno",
        "Beto Dos",
    ]


@pytest.mark.parametrize(
    ("listed", "typed"), [("11,111,111-1", "11111111-1"), ("10.011", "10011"), ("10011", "10,011")]
)
def test_an_id_is_found_with_or_without_marks_between_its_thousands(listed, typed):
    student = Student(listed, "Ana Uno")
    assert StudentFinder([student, Student("10012", "Beto Dos")]).by_id(typed) is student


@pytest.mark.parametrize("other", ["Advisor Email", "Correo del profesor", "Email apoderado"])
def test_a_students_address_is_never_somebody_elses(other):
    details = ((other, "other@example.edu"), ("Correo institucional", "ana@example.edu"))
    assert email_of(Student("1", "Ana Uno", details)) == "ana@example.edu"
    assert email_of(Student("1", "Ana Uno", details[:1])) == ""


@pytest.mark.parametrize(
    "text",
    [
        "Lfd.;Matrikelnr;.;Vorname;zc1\n.;;Matrikelnr;;\n;1;Dos;Beto;\n;2024;Tres;2;\n",
        "Lfdbeto.;Matrikelnr;Vorname\ufeff\nLfd.;Matrikelnr;K;'Studiengang\n"
        "007;4100877;Dos;;\n;Tres;Cora;K\n",
    ],
)
def test_confirming_the_columns_that_were_shown_keeps_the_class(write, text):
    path = write("list.csv", text)
    shown = RosterFile(path, RosterChoice())
    title = shown.table.title
    confirmed = RosterChoice(title(shown.id_column), [title(at) for at in shown.names])
    assert RosterFile(path, confirmed).roster().students == shown.roster().students
