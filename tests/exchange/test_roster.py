import pytest

from pauta.errors import InputError
from pauta.exchange.rosters.reading import read_roster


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
