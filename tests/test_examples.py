import math

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.templates.warnings.cautions import cautions
from tests.support import ROOT, values, verdicts

EXAMPLES = ROOT / "examples"
TAU, INERTIA = 4700 * 47e-9, math.pi / 64
# Worked apart from the files' formulas, in base units.
WORKED = {
    "rc-filter": {
        "tau": TAU * 1e3,
        "f_c": 1 / (math.tau * TAU),
        "V_o": 5 / abs(1 + 1j * math.tau * 2000 * TAU),
    },
    "water-heater": {
        "delta_T": 45,
        "Q": 150 * 4180 * 45 / 1e6,
        "t": 150 * 4180 * 45 / 3000 / 60,
        "T_3": 15 + 3000 * 1800 / (150 * 4180),
    },
    "us-cantilever": {
        "M": 3000,
        "sigma": 3000 * 0.5 / INERTIA / 1000,
        "n": 60000 * INERTIA / (3000 * 0.5),
        "I": INERTIA,
        "y": 250 * 12**3 / (3 * 30e6 * INERTIA),
    },
}


@pytest.mark.parametrize("name", WORKED)
def test_an_example_gives_the_values_worked_apart(name):
    path = EXAMPLES / f"{name}.yaml"
    solved = values(pauta.solve(path, example="original"))
    assert {step: solved[step] for step in WORKED[name]} == pytest.approx(WORKED[name])
    problem = open_problem(str(path))
    assert (list(cautions(problem)), dict(problem.untranslated)) == ([], {})


@pytest.mark.parametrize(
    ("name", "step", "answer", "verdict"),
    [
        ("rc-filter", "tau", "221 µs", "correct"),
        ("water-heater", "delta_T", "45 K", "correct"),
        ("water-heater", "delta_T", "318.15 K", "wrong"),
        ("water-heater", "T_3", "296.76 K", "correct"),
        ("water-heater", "T_3", "23.6 K", "wrong"),
        ("us-cantilever", "M", "250 lbf ft", "correct"),
        ("us-cantilever", "sigma", "210.7 MPa", "correct"),
    ],
)
def test_answers_in_other_units_are_converted(name, step, answer, verdict):
    marked = verdicts(EXAMPLES / f"{name}.yaml", {step: answer}, example="original")
    assert marked == {step: verdict}
