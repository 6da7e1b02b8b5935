"""Formulas that would give a wrong key without a word."""

import pytest

import pauta
from tests.support import problem_text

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
    ],
)
def test_likely_slips_get_a_note(write, caplog, formula, unit, caution):
    solve(write, formula, unit)
    assert caution in caplog.text


def test_sound_formulas_get_none(write, caplog):
    solve(write, "P / (2 * pi * n) + F * L * cos(30 [deg])", "N*m")
    assert not caplog.text


def test_a_given_that_no_sheet_shows_is_noted(write, caplog):
    solve(write, "2 * F", "kN", given="F: {from: 1, to: 9, by: 1, unit: kN}")
    assert "uses F, which no sheet shows" in caplog.text
