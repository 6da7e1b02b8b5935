import math

import pytest

import pauta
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
