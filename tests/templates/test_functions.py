"""An author's own functions, in a problem file or shared by a folder."""

import shutil

import pytest

import pauta
from tests.support import exam_text, problem_text, roster_text, values

OWN = """
    functions:
      area: {of: [d], formula: pi * d^2 / 4, valid: d > 0}
      stress: {of: [F, d], formula: F / area(d)}
      power: {of: [x, n], formula: x^n}
      factor:
        of: {d: mm, load: {one_of: [axial, shear], default: axial}}
        formula: if(load == "axial", 1, 0.5) * d / [mm]
"""
SHARED = """
    functions:
      rate: {of: [x], formula: 'interpolate(x, rates.x, rates.y)'}
    tables:
      rates: |
        x, y
        0, 0
        10, 30
"""


def result(write, formula, unit="", more=OWN, name="p.yaml"):
    steps = f"x: {{formula: '{formula}', unit: '{unit}', points: 1}}"
    return values(pauta.solve(write(name, problem_text("F: 2 kN\nd: 20 mm", steps, more))))["x"]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("stress(F, d)", "MPa", 6.3662),
        ("area(2)", "", 3.1416),
        ("power(d, 3)", "cm^3", 8),
        ('factor(d) + factor(d, "shear")', "", 30),
    ],
)
def test_a_function_takes_its_dimension_from_each_call(write, formula, unit, expected):
    assert result(write, formula, unit) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("formula", "more", "words"),
    [
        ("stress(F, d)", OWN, "the formula gives a (stress|pressure)"),
        ("power(2, d)", OWN, r"in power\(\), where .* n is a length"),
        ("factor(F)", OWN, "is a length .* not a force"),
        ("stress(F)", OWN, r"Write stress\(F, d\)"),
        ("stres(F, d)", OWN, "Did you mean 'stress'"),
        ("stress(1, -1)", OWN, r"area\(\) holds only for d > 0"),
        ("1", OWN.replace("x^n", "x * F"), "only the names under 'of'"),
        ("1", OWN.replace("x^n", "cosine(x)"), "no function 'cosine'"),
        ("1", OWN.replace("pi * d^2 / 4", "'stress(1, d)'"), "area -> stress -> area"),
        ("1", OWN.replace(" / [mm]", ""), "give the function 'unit: m"),
        ("1", OWN.replace("[x, n]", "[x, x]"), "repeated"),
        ("1", OWN.replace("valid:", "valed:"), "Did you mean 'valid'"),
        ("1", OWN.replace("default: axial", "defualt: axial"), "Did you mean 'default'"),
        ("area(" * 40 + "2" + ")" * 40, OWN.replace("d^2", "d * d"), "nested too deeply"),
    ],
)
def test_a_fault_is_named(write, formula, more, words):
    with pytest.raises(pauta.AuthorError, match=words):
        result(write, formula, more=more)


def test_functions_that_double_at_each_call_are_refused(write):
    doubling = (f"  f{at + 1}: {{of: [x], formula: f{at}(x) + f{at}(x)}}\n" for at in range(60))
    with pytest.raises(pauta.AuthorError, match="too long or too deeply nested"):
        result(write, "1", more=f"functions:\n  f0: {{of: [x], formula: x}}\n{''.join(doubling)}")


def test_the_authors_name_comes_first_and_changes_no_other_function(write):
    more = "functions:\n  round: {of: [x], formula: x / 8}\n  normal_variate: {of: [x], formula: 7}"
    assert result(write, "round(3)", more=more) == 0.375
    found = result(write, "normal_variate(1) * reliability_factor(99 [%])", more=more)
    assert found == pytest.approx(7 * (1 - 0.08 * 2.326))


@pytest.mark.parametrize("text", [SHARED, "rate:\n  of: [x]\n  formula: 3 * x"])
def test_a_folder_shares_its_functions(write, tmp_path, text):
    write("functions.yaml", text)
    assert result(write, "rate(2)", more="") == pytest.approx(6)
    assert len(pauta.list_problems(tmp_path)) == 1
    assert result(write, "rate(2)", more="functions:\n  rate: {of: [x], formula: x}") == 2


def test_a_fault_in_the_shared_file_stops_only_the_problems_that_need_it(write):
    write("functions.yaml", "\n# Ours.\nrate:\n  of: [x]\n  formula: 3 x")
    assert result(write, "sqrt(4)", more="") == 2
    with pytest.raises(pauta.AuthorError, match=r"functions.yaml, line 4"):
        result(write, "rate(2)", more="")


def test_a_problem_may_still_be_called_functions(write):
    assert result(write, "sqrt(4)", more="", name="functions.yaml") == 2


@pytest.mark.parametrize("where", ["course", "course/bank"])
def test_the_record_keeps_them_and_a_new_course_gets_them(write, tmp_path, where):
    write(f"{where}/functions.yaml", SHARED)
    write("course/bank/README", "")
    text = problem_text("a: 2", "x: {formula: rate(a), points: 1}")
    path, out = write("course/p.yaml", text), tmp_path / "out"
    exam = write("course/exam.yaml", exam_text("p", more="banks: [bank]"))
    for roster in (roster_text("1"), roster_text("1", "2")):
        pauta.generate(exam, write("r.csv", roster), out, engine="typst")
    shutil.rmtree(path.parent)
    answers = write("answers.csv", "id,1.x\n1,6\n2,8\n")
    assert [student.score for student in pauta.grade(out, answers).students] == [1, 0]
    pauta.new(tmp_path / "next", source=out)
    assert values(pauta.solve(tmp_path / "next" / "p.yaml"))["x"] == pytest.approx(6)


def test_correcting_a_function_changes_the_key(write, tmp_path):
    text = problem_text(
        "a: 2", "x: {formula: f(a), points: 1}", "functions:\n  f: {of: [x], formula: 3 * x}"
    )
    path, out = write("p.yaml", text), tmp_path / "out"
    pauta.generate(
        write("e.yaml", exam_text("p")), write("r.csv", roster_text("1")), out, engine="typst"
    )
    assert pauta.grade(out, write("answers.csv", "id,1.x\n1,8\n")).students[0].score == 0
    write("p.yaml", text.replace("3 * x", "4 * x"))
    pauta.rekey(out, "1", file=path, reason="A wrong factor", apply=True)
    assert pauta.grade(out).students[0].score == 1


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("density(30 [degC])", "", 994),
        ("density(boiling(2))", "", 976),
        ("boiling(1.5)", "degC", 110),
        ("mean(boiling(1), 68 [degF])", "degC", 60),
        ("boiling(2) - boiling(1)", "degF", 36),
        ("gap(86 [degF], 20 [degC])", "degC", 10),
    ],
)
def test_temperatures_are_told_from_changes_through_functions(write, formula, unit, expected):
    more = """
        functions:
          density: {of: [T], formula: '1000 - 0.2 * T / [degC]'}
          mean: {of: [a, b], formula: (a + b) / 2}
          gap: {of: [a, b], formula: a - b}
          boiling: {of: [p], formula: 'interpolate(p, water.p, water.boils)'}
        tables:
          water: "p, boils [degC]\\n1, 100\\n2, 120"
    """
    assert result(write, formula, unit, more) == pytest.approx(expected)


def test_equations_that_are_linear_through_a_function_need_no_range(write):
    steps = 's:\n  solve: ["twice(x) + y == 4", "x - y == a"]\n  for: {x: {}, y: {}}'
    more = "functions:\n  twice: {of: [x], formula: 2 * x, valid: x < 2}"
    path = write("p.yaml", problem_text("a: {one_of: [0.5, 5]}", steps, more))
    for seed in range(4):
        assert values(pauta.solve(path, seed=seed)) == pytest.approx({"a": 0.5, "x": 1.5, "y": 1})
