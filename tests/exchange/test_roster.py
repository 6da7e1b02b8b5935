import pytest

from pauta.errors import InputError
from pauta.exchange.roster import read_roster


@pytest.mark.parametrize(
    "text",
    [
        "id,name\n00123,Ana Uno\n7,Bruno Dos\n",
        "Class list, autumn\n\n ID ; Name \n00123;Ana  Uno\n;\n7 ;Bruno Dos\n",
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
