"""Tables in a problem file: drawn from, interpolated in, and written in text."""

import itertools
import random

import pytest

import pauta
from pauta.banks.loader import open_problem, reopen_problem
from pauta.documents.html.writer import blocks
from pauta.documents.statements import statement
from pauta.editions import reading_stored
from pauta.templates.printer import Printer
from pauta.templates.warnings.cautions import cautions
from tests.support import exam_text, pages_of, problem_text, roster_text, values, verdicts

TABLES = """
    tables:
      oil: |
        T [degC], mu [mPa*s], grade
        20, 300, a
        40, 100, a
        60, 42, b
      steam: |
        p [MPa]; T [degC]; h [kJ/kg]
        1; 200; 2828,3
        1; 250; 2943,1
        1; 300; 3051,6
        2; 250; 2903,3
        2; 300; 3024,2
"""
ONE_WAY = "mu: {formula: 'interpolate(T, oil.T, oil.mu)', unit: mPa*s, points: 1}"
TWO_WAYS = "h: {formula: 'interpolate(p, T, steam.p, steam.T, steam.h)', unit: kJ/kg, points: 1}"


def problem(write, given, steps, tables=TABLES):
    return write("p.yaml", problem_text(given, steps, tables))


def test_a_given_is_drawn_from_one(write):
    path = problem(write, "row: {table: oil, one_of: [40]}", "x: {formula: 2 * row.mu, unit: Pa*s}")
    assert values(pauta.solve(path))["x"] == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("given", "step", "expected"),
    [
        ("T: 25 degC", ONE_WAY, 250),
        ("T: 140 degF", ONE_WAY, 42),
        ("T: 293.15 K", ONE_WAY, 300),
        ("m: 71 mPa*s", "T: {formula: 'interpolate(m, oil.mu, oil.T)', unit: degC}", 50),
        ("p: 1500 kPa\nT: 275 degC", TWO_WAYS, (2943.1 + 3051.6 + 2903.3 + 3024.2) / 4),
        ("p: 10 bar\nT: 225 degC", TWO_WAYS, (2828.3 + 2943.1) / 2),
        ("x: 50 mPa*s", "y: {formula: 'next_size(x, oil.mu)', unit: mPa*s}", 100),
    ],
)
def test_values_are_read_from_it(write, given, step, expected):
    (result,) = pauta.solve(problem(write, given, step)).steps.values()
    assert result.value == pytest.approx(expected)


def test_two_ways_give_back_any_bilinear_function(write):
    chance = random.Random(3)
    grid = list(itertools.product([-4, 0, 1, 7], [2, 3, 9]))
    chance.shuffle(grid)
    rows = "".join(f"    {x}, {y}, {3 + 2 * x - 5 * y + x * y}\n" for x, y in grid)
    steps = "z: {formula: 'interpolate(x, y, t.x, t.y, t.z)'}"
    path = problem(write, "x: 0\ny: 2", steps, f"tables:\n  t: |\n    x, y, z\n{rows}")
    for x, y in [*grid[:4], *((chance.uniform(-4, 7), chance.uniform(2, 9)) for _ in range(8))]:
        solved = values(pauta.solve(path, given={"x": x, "y": y}))
        assert solved["z"] == pytest.approx(3 + 2 * x - 5 * y + x * y)


@pytest.mark.parametrize(
    ("given", "step"),
    [
        ("T: 61 degC", ONE_WAY),
        ("p: 1.5 MPa\nT: 225 degC", TWO_WAYS),
        ("p: 3 MPa\nT: 275 degC", TWO_WAYS),
    ],
)
def test_nothing_is_read_beyond_the_rows(write, given, step):
    with pytest.raises(pauta.AuthorError, match="within the rows of"):
        pauta.solve(problem(write, given, step))


def test_a_slip_is_carried_inside_the_table_and_reviewed_outside(write):
    path = problem(
        write, "a: 15 degC", f"T: {{formula: 'a + 10 [K]', unit: degC, points: 1}}\n{ONE_WAY}"
    )
    assert verdicts(path, {"T": 30, "mu": 200}) == {"T": "wrong", "mu": "carried"}
    assert verdicts(path, {"T": 30, "mu": 120}) == {"T": "wrong", "mu": "wrong"}
    assert verdicts(path, {"T": 10, "mu": 400}) == {"T": "wrong", "mu": "review"}


def test_an_equation_is_solved_through_a_table(write):
    steps = "T_1: {solve: 'interpolate(T, oil.T, oil.mu) == m', for: T, points: 1}"
    unknown = "    unknown:\n      T: {from: 20, to: 60, unit: degC}"
    path = problem(write, "m: 200 mPa*s", steps, TABLES + unknown)
    assert values(pauta.solve(path))["T_1"] == pytest.approx(30)
    assert pauta.manual(path, out=path.with_suffix(".pdf"), engine="typst")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("T: 25 degC", "T: 25 mm", "'T' of interpolate.. is a temperature .* not a length"),
        ("oil.mu)", "oil.nu)", "no column 'nu'"),
        ("oil.mu)", "oil.grade)", "holds words"),
        ("oil.mu)", "steam.h)", "two tables"),
        (", oil.mu)", ")", r"Write interpolate\(x, table.x"),
        ("oil.T, oil.mu", "steam.T, steam.h", "only rise or only fall"),
        ("interpolate(T, oil.T, oil.mu)", "oil.mu", "whole column"),
        ("oil: |", "oil: >", "all on one line"),
    ],
)
def test_a_fault_is_named(write, old, new, words):
    with pytest.raises(pauta.AuthorError, match=words):
        pauta.solve(write("p.yaml", problem_text("T: 25 degC", ONE_WAY, TABLES).replace(old, new)))


def test_the_sheet_has_the_table_or_its_chart_and_the_key_has_the_rows(write, tmp_path, engine):
    write("oil.csv", "T [degC], mu [mPa*s]\n20, 317\n300, 100\n")
    tables = TABLES.replace(
        TABLES[TABLES.index("oil:") : TABLES.index("steam:")], "oil: {chart: true}\n      "
    )
    path = problem(write, "p: 1.5 MPa\nT: 275 degC", f"{ONE_WAY}\n{TWO_WAYS}", tables)
    assert any("'reading: 3%'" in note for note in cautions(open_problem(str(path))))
    out = tmp_path / "out"
    pauta.generate(
        write("e.yaml", exam_text("p")), write("r.csv", roster_text("1")), out, engine=engine
    )
    sheet, key = (" ".join(pages_of(out / f"{name}.pdf")) for name in ("sheets", "keys"))
    assert "Chart: oil" in sheet and "317" not in sheet and "2828.3" in sheet
    assert "2943.1" in key and "3024.2" in key and "2828.3" not in key


def shown(problem):
    return blocks(statement(Printer(problem, "en", {"F": 4.0}), 1))


IN_TEXT = "|\n  Loads:\n  | load | $|F|$ |\n  |---|--:|\n  | a \\| <b> | {{ F }} |\n  Go on."


def test_a_markdown_table_holds_values_and_mathematics(write):
    html = shown(open_problem(str(write("p.yaml", problem_text("F: 4 kN", statement=IN_TEXT)))))
    assert (html.count("<tr>"), html.count("<td")) == (2, 2)
    assert "<td>a | &lt;b&gt;</td>" in html and "kN" in html and ">Go on.</p>" in html


def test_in_a_record_of_the_first_edition_it_stays_a_paragraph(write):
    source = open_problem(str(write("p.yaml", problem_text("F: 4 kN", statement=IN_TEXT)))).source
    with reading_stored(1):
        problem = reopen_problem(source)
    assert "|---|--:|" in shown(problem) and "<table" not in shown(problem)


def test_no_cell_is_dropped_in_silence(write):
    path = write("p.yaml", problem_text("F: 4 kN", statement=IN_TEXT.replace("\\|", "|")))
    assert any("more cells than the header" in note for note in cautions(open_problem(str(path))))


def test_rows_may_be_written_as_in_markdown(write):
    tables = "tables:\n  t: |\n    | a | b |\n    |---|--:|\n    | 0 | 1 |\n    | 2 | 4 |"
    path = problem(write, "", "x: interpolate(1, t.a, t.b)", tables)
    assert values(pauta.solve(path))["x"] == pytest.approx(2.5)
