import json

import pytest

import pauta
from pauta.banks.loader import bank_ids, open_problem
from tests.support import problem_text

STEP = "x: {formula: 2 * a, points: 1}"


@pytest.fixture
def folder(write, tmp_path):
    described = {
        "beam": "topic: deflection\ndifficulty: easy\nminutes: 10\nsource: Pérez, Vigas",
        "pipe": "topic: {en: Heat transfer, es: Transmisión de calor}\nminutes: 30",
        "wall": "topic: transmision de CALOR\ndifficulty: hard",
        "bare": "",
    }
    for name, more in described.items():
        statement = f"A {name} under compresión."
        write(f"mine/{name}.yaml", problem_text("a: {from: 1, to: 9}", STEP, more, statement))
    return tmp_path / "mine"


@pytest.mark.parametrize(
    ("filters", "ids"),
    [
        ({}, "bare beam pipe wall"),
        ({"topic": "heat"}, "pipe wall"),
        ({"topic": "Deflexion"}, "beam"),
        ({"topic": "gears"}, ""),
        ({"difficulty": "difícil"}, "wall"),
        ({"minutes": 10}, "beam"),
        ({"source": "perez"}, "beam"),
        ({"search": "COMPRESION walls"}, "wall"),
        ({"search": "calor", "minutes": 30}, "pipe"),
        ({"search": "eam"}, ""),
    ],
)
def test_filters(folder, filters, ids):
    assert [each.id for each in pauta.list_problems(folder, **filters)] == ids.split()


@pytest.mark.parametrize("filters", [{"topic": "fatgue"}, {"difficulty": "trivial"}])
def test_a_filter_that_nothing_could_pass_is_an_error(filters):
    with pytest.raises(pauta.InputError, match="there is no"):
        pauta.list_problems(**filters)


@pytest.mark.parametrize(
    "line", ["minutes: 2.5", "minutes: 0", "minutes: 1 h", "difficulty: so-so"]
)
def test_a_bad_description_names_its_line(write, line):
    with pytest.raises(pauta.AuthorError, match=r"line \d+"):
        pauta.solve(write("p.yaml", problem_text("a: 1", STEP, line)))


def test_the_command_searches_the_bank_in_either_language(run):
    found = json.loads(run("list", "--search", "pendulo", "--topic", "fatiga", "--json").out)
    assert [(each["id"], each["topic"]) for each in found["problems"]] == [
        ("impact-pendulum", "fatigue")
    ]
    assert "Mecánica de la fractura" in run("list", "--language", "es", "--minutes", "5").out


def test_a_copy_of_each_bank_problem_loads_elsewhere_and_is_as_listed(run, write):
    entries = pauta.list_problems()
    assert [entry.id for entry in entries] == bank_ids()
    for entry in entries:
        problem = open_problem(entry.id)
        assert entry.topic and entry.difficulty and entry.minutes and entry.source
        assert entry.steps == sum(len(part.steps) for part in problem.parts)
        assert (entry.boxes, entry.points) == (len(problem.boxes), pytest.approx(problem.points))
        assert run("list", "--show", entry.id).out.strip() == problem.source.text.strip()
    # Only a file that it reads could keep a copy from loading.
    readers = {frozenset(open_problem(name).source.attachments): name for name in bank_ids()}
    for name in readers.values():
        copy = open_problem(str(write("copy.yaml", run("list", "--show", name).out)))
        assert copy.boxes == open_problem(name).boxes


def test_a_copy_can_be_redirected_to_the_problems_own_name(run, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("design-code.yaml", "")
    assert "Códigos y normas" in run("list", "--show", "design-code").out
