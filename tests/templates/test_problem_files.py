import math

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.templates.compiling.tables.rows import read_table
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer
from pauta.templates.yaml.editing import with_step_field
from pauta.templates.yaml.file import YamlFile
from tests.support import PIN, problem_text, values


def solved(write, data, steps, **options):
    return values(pauta.solve(write("p.yaml", problem_text(data, steps)), **options))


def test_the_example_problem_gives_its_stated_answers():
    found = values(pauta.solve(PIN, example="original"))
    assert (found["M"], found["steel.Sy"], found["yields"]) == (400, 530, "no")
    assert found["sigma"] == pytest.approx(32 * 400e3 / (math.pi * 25**3))


def test_steps_may_look_ahead_and_units_need_no_factors(write):
    steps = """
        t: {formula: N / speed, unit: h}
        N: {formula: 9e4}
        omega: {formula: 2 * pi * speed, unit: rad/s}
        stress: {formula: P / w^2, unit: kpsi}
    """
    found = solved(write, "speed: 300 rpm\nP: 8000 lbf\nw: 2 in", steps)
    assert [found[name] for name in ("t", "omega", "stress")] == pytest.approx([5, 10 * math.pi, 2])


def test_derived_givens_are_solved_as_they_are_printed(write):
    given = "d: 32 mm\nD: {formula: 1.2 * d, round: 1, unit: mm}\nthird: {formula: d / 3, unit: mm}"
    found = solved(write, given, "x: {formula: D + 3 * third, unit: mm}")
    assert (found["D"], found["third"], found["x"]) == (38, 10.67, 70.01)


def test_temperatures_and_their_differences(write):
    given = "T1: 20 degC\nT2: 80 degC\ndT: 50 degC\nalpha: {value: 1e-5, unit: 1/degC}"
    steps = """
        rise: {formula: T2 - T1, unit: degC}
        mean: {formula: (T1 + T2) / 2, unit: degC}
        ratio: T2 / T1
        strain: alpha * (dT + rise)
        hot: {formula: T1 + dT, unit: degF}
    """
    found = solved(write, given, steps)
    expected = {"rise": 60, "mean": 50, "ratio": 353.15 / 293.15, "strain": 1.1e-3, "hot": 158}
    assert {name: found[name] for name in expected} == pytest.approx(expected)
    with pytest.raises(pauta.AuthorError, match="adds one temperature to another"):
        solved(write, given, "T3: {formula: T1 + T2, unit: degC}")


def test_an_own_table_saved_by_a_spanish_excel(write, tmp_path):
    (tmp_path / "woods.csv").write_bytes(
        "name;E [GPa]\r\nÁlamo;9,5\r\nPino;11,250\r\n".encode("cp1252")
    )
    found = solved(
        write, "wood: {table: woods.csv}", "x: {formula: wood.E, unit: MPa}", given={"wood": "pino"}
    )
    assert (found["wood.name"], found["x"]) == ("Pino", 11250)


def test_points_on_a_part_rescale_and_other_boxes_share_equally():
    def points(**options):
        return {name: step.points for name, step in pauta.solve(PIN, **options).steps.items()}

    assert points() == {"M": 1, "sigma": 2, "n": 0, "yields": 1}
    assert points(boxes="all") == {"M": 1.5, "sigma": 1.5, "n": 0.5, "yields": 0.5}
    assert points(boxes=["sigma", "n"]) == {"M": 0, "sigma": 3, "n": 1, "yields": 0}


def test_long_options_are_answered_by_letter_key_or_label(write):
    steps = """
        why:
          points: 1
          choose:
            sharp:
              label: {en: The tip of the crack is too sharp, es: El fondo es demasiado agudo}
              correct: true
            soft: The material is much too soft for it
    """
    path = write("p.yaml", problem_text(steps=steps))
    typed = ["a", "A)", "sharp", "el fondo es demasiado agudo.", "B", "A or B"]
    found = [pauta.mark(path, {"why": each}).steps["why"].verdict for each in typed]
    assert found == ["correct"] * 4 + ["wrong", "review"]


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [("where = B", "correct"), ("B: b", "correct"), ("A = B", "review"), ("B: A", "review")],
)
def test_an_answer_that_names_two_options_is_not_taken_for_one(write, answer, verdict):
    text = problem_text(steps="where: {points: 1, choose: {A: , B: {correct: true}}}")
    assert pauta.mark(write("p.yaml", text), {"where": answer}).steps["where"].verdict == verdict


@pytest.mark.parametrize(
    ("row", "strength", "is_noted"),
    [
        ("1.500;0,3", 1500, False),
        ("1.500,5;1", 1500.5, False),
        ("1.500;0.3", 1.5, False),
        ("1.500;1", 1.5, True),
    ],
)
def test_a_point_in_a_table_is_read_as_its_other_cells_show(write, caplog, row, strength, is_noted):
    write("t.csv", f"name;S;nu\nA;{row}\n")
    assert solved(write, "r: {table: t}", "x: r.S")["x"] == strength
    assert ("cell B2" in caplog.text) == is_noted


@pytest.mark.parametrize(
    ("test", "holds"),
    [
        ("d > 30", False),
        ("d.value == 30", True),
        ("10 < d <= 30 and not -d > 0", True),
        ('r == "A"', True),
        ('r.name != "A" or r.S >= 1e999', False),
        ('r.name in "ABC"', True),
    ],
)
def test_a_condition_chooses_the_wording(write, test, holds):
    write("t.csv", "name,S\nA,5\n")
    statement = (
        f"'It {{% if d < 0 %}}is odd{{% elif {test} %}}holds{{% else %}}fails{{% endif %}}.'"
    )
    text = problem_text("d: 30 mm\nr: {table: t}", statement=statement)
    problem = open_problem(str(write("p.yaml", text)))
    printer = Printer(problem, "en", {"d": 30.0, "r.name": "A", "r.S": 5.0})
    assert printer.plain(problem.statement) == ("It holds." if holds else "It fails.")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("if(h == 1, 2, h)", "if(h == 1, 2, h)"),
        ("if(h > 0, inf, h)", "if(h > 0, inf, h)"),
        ("if(g > 1 and h > 0, 1, h)", "if((1 > 0 and h > 0), 1, h)"),
        ("abs(exp(h))", "exp(h)"),
        ("abs(T - 0 [degC]) / [K]", "abs(T)"),
    ],
)
def test_an_expressions_key_is_in_the_language_of_formulas(write, formula, expected):
    unknown = "unknown:\n  h: {from: -1, to: 1}\n  T: {from: -20, to: 20, unit: degC}"
    text = problem_text("g: 2.5", f"x:\n  formula: {formula}", unknown)
    assert pauta.solve(write("p.yaml", text)).steps["x"].value == expected


def test_a_plot_works_each_step_once(write):
    doubling = "".join(f"s{at + 1}: (s{at} + s{at}) / 2\n" for at in range(40))
    plot = "y: {formula: g, figure: [{plot: {for: g, from: 0, to: 1, y: s40}}]}"
    path = write("p.yaml", problem_text("g: 1", f"s0: g\n{doubling}{plot}"))
    problem = open_problem(str(path))
    printer = Printer(problem, "en", dict.fromkeys(problem.quantities, 1.0))
    assert len(drawings(printer, problem.steps["y"].figure)) == 1


def test_editing_one_step_respells_no_other_value():
    steps = "x: 1\nsafe: {choose: {True: {correct: TRUE}, False: 2027-13-45}}"
    text = problem_text("code: {one_of: [+5, 1E3, 0x1A]}", steps)
    edited = with_step_field(text, "x", "formula", "2")
    assert YamlFile("", edited).data == YamlFile("", text.replace("x: 1", "x: {formula: 2}")).data


@pytest.mark.parametrize("separator", [";", "\t"])
def test_a_comma_in_a_column_of_words_says_nothing_of_the_numbers(separator):
    text = "name|classes|d [in]\nA|1,2|1.125\nB|any|2.250\nC|none|1\n".replace("|", separator)
    assert read_table(text.encode(), "bolts.csv", "bolt").rows["A"]["bolt.d"] == 1.125
