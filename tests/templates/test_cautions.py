"""Formulas that would give a wrong key without a word."""

import pytest

import pauta
from pauta.banks.loader import open_exam, open_problem
from pauta.templates.warnings.cautions import cautions, never_printed
from tests.support import exam_text, problem_text

GIVEN = "n: 1500 rpm\nw: 157 rad/s\nP: 10 kW\nangle: 30\nrise: 15 degC\nC: 2 kJ/K\nF: 2 kN\nL: 3 mm"


def solve(write, formula, unit, given=GIVEN):
    return pauta.solve(
        write("p.yaml", problem_text(given, f"x:\n  formula: {formula}\n  unit: {unit}"))
    )


@pytest.mark.parametrize(
    ("formula", "unit", "fix"),
    [
        ("n", "rad/s", "2 . pi"),
        ("w", "rpm", "2 . pi"),
        ("F * cos(30)", "N", "deg"),
        ("F * sin(angle)", "N", "deg"),
    ],
)
def test_turns_degrees_and_radians_are_not_mixed(write, formula, unit, fix):
    with pytest.raises(pauta.AuthorError, match=fix):
        solve(write, formula, unit)


@pytest.mark.parametrize(
    ("formula", "unit", "caution"),
    [
        ("P / n", "N*m", "2 * pi"),
        ("F * L / 1000", "N*m", "converts units"),
        ("C * rise", "kJ", "absolute temperature"),
        ("F * L / C", "degC", "For a change"),
        ("2 * pi * n / 60", "rad/s", "the 60 in x converts"),
        ("atan(2) * 180 / pi", "deg", "the 180 in x converts"),
        ("100 * F / F", "'%'", "the 100 in x converts"),
        ("F * cos(90 - 30 [deg])", "N", "taken in radians"),
        ("F * max(0,5 * F / F, 2)", "N", "write 0.5."),
        ("F * cos(2 * angle)", "N", "taken in radians"),
    ],
)
def test_likely_slips_get_a_note(write, caplog, formula, unit, caution):
    solve(write, formula, unit)
    assert caution in caplog.text


def test_sound_formulas_get_none(write, caplog):
    solve(write, "P / (2 * pi * n) + F * L * cos(30 [deg])", "N*m")
    solve(write, "F * L / 60 * sin(pi / angle) * cos(angle * pi / 180)", "N*m")
    assert not caplog.text


def test_a_given_that_no_sheet_shows_is_noted(write, caplog):
    solve(write, "2 * F", "kN", given="F: {from: 1, to: 9, by: 1, unit: kN}")
    assert "uses F, which no sheet shows" in caplog.text


def test_a_givens_formula_is_looked_at_too(write, caplog):
    solve(write, "a", "N", given="a:\n  formula: 2 [N] * cos(30)\n  unit: N")
    assert "cos() of a is taken in radians" in caplog.text


def test_a_tables_total_is_noted(write, caplog):
    write("t.csv", "name,k\nA,1\nB,2\nTOTAL,3\n")
    solve(write, "r.k * 1 [N]", "N", given="r: {table: t}")
    assert "line 4: 'TOTAL' is drawn" in caplog.text


def test_a_misspelt_word_in_a_condition_is_noted(write, caplog):
    statement = """'{% if w == "ground" %}a{% elif w == "forjed" %}b{% endif %}'"""
    pauta.solve(write("p.yaml", problem_text("w: {one_of: [ground, forged]}", statement=statement)))
    assert len(caplog.messages) == 1 and "'forjed', which it never is" in caplog.text


TWO_PARTS = """
    format: 1
    title: Two parts
    statement: Take two.
    given: {a: {one_of: [1, 2]}, b: {one_of: [3, 4]}, c: 2}
    parts:
      - ask: Add {{ a }} and {{ b }}.
        steps: {x: {formula: a + b, points: 1}}
      - steps: {y: {formula: a * c, points: 1}}
"""


@pytest.mark.parametrize(
    ("change", "hidden"),
    [("omit: [b]", []), ("omit: [a]", ["a"]), ("given: {c: {one_of: [2, 3]}}", ["c"])],
)
def test_data_that_an_exam_hides_are_noted(write, change, hidden):
    write("p.yaml", TWO_PARTS)
    notes = open_exam(write("e.yaml", exam_text(f"{{problem: p.yaml, {change}}}"))).notes
    assert [note.split("uses ")[1].split(", which")[0] for note in notes] == hidden


def test_a_given_that_only_a_designs_condition_uses_must_be_printed_too(write):
    steps = "d: {formula: 5, accept: 5 <= d <= most, points: 1}"
    path = write("p.yaml", problem_text("most: {from: 6, to: 9, by: 1}", steps))
    assert never_printed(open_problem(str(path))) == ["most"]


@pytest.mark.parametrize(
    ("formula", "warning"),
    [
        ("F / 58 [mm]^2", "raises the number as well"),
        ("F / 58 [mm]²", "raises the number as well"),
        ("F / L^2 * ceil(1,5 * angle)", "'1,5' is read as two numbers"),
        ("F / (58 [mm])^2 + F / 58 [mm^2] + F / [mm]^2 * ceil(angle, 5)", None),
    ],
)
def test_a_formula_that_parses_another_way_than_it_reads_is_warned_of(write, formula, warning):
    text = problem_text(GIVEN, f"x:\n  formula: {formula}\n  unit: MPa")
    notes = set(map(str, open_problem(str(write("p.yaml", text))).notes))
    assert [warning in note for note in notes] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("statement", "is_doubted"),
    [
        ("Its strength is 250 MPa, and its length 2 m.", True),
        ("Its strength is 0.3 GPa, and it was tested at 250 MPa.", False),
        ("Its strength is {{ Sy }}, and it was tested at 250 MPa.", False),
        ("Its length is 2 m, and its strength is the usual.", False),
    ],
)
def test_a_statement_that_has_another_value_than_its_given(write, statement, is_doubted):
    text = problem_text("Sy: 300 MPa", "x: {formula: Sy / 2, unit: MPa}", statement=statement)
    said = " ".join(cautions(open_problem(str(write("p.yaml", text)))))
    assert ("the sheet says 250 MPa" in said) == is_doubted
