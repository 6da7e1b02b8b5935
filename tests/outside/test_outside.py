"""Twelve textbook problems from outside the bank. Four of them are among the examples."""

import pytest

import pauta
from benchmarks import fairness
from pauta.banks.loader import open_problem
from pauta.templates.warnings.cautions import cautions
from tests.support import ROOT, values, verdicts

FOLDERS = (ROOT / "tests" / "outside", ROOT / "examples", ROOT / "benchmarks" / "problems")
PATHS = {path.stem: path for folder in FOLDERS for path in folder.glob("*.yaml")}
# From arithmetic done apart from Pauta.
RESULTS = {
    "bracket-bolts": {"P_1": 13.393, "A": 133.93, "bolt": "M16"},
    "spring": {"K": 1.2525, "d_min": 6.6251, "d": 7, "D": 42, "N": 8, "N_t": 10, "L_0": 109.34},
    "miner": {"N_1": 1.288e5, "N_2": 37780, "N_3": 4866, "N": 62731},
    "spur-gear": {"Y": 0.32463, "m_min": 4.6253, "m_std": 5, "z_g": 72, "a": 225},
    "truss": {"F_CB": 56.569, "F_CD": -40, "F_DB": 40, "F_DE": -40, "F_BE": -113.14, "F_BA": 120},
    "triangular-load": {"F_R": 30, "x_bar": 2.6667},
    "three-forces": {"F_3": 201.71, "theta": 79.269},
    "mohr": {"tau_max": 65, "sigma_1": -60, "sigma_2": -190, "theta_p": -56.31},
    "propped": {"R_B": 15.125, "R_A": -5.125, "M_A": -8.9583},
    "damped": {"omega_n": 2.0702, "zeta": 0.20702, "omega_d": 2.0253},
    "brayton": {"h_2": 579.73, "h_4": 808.5, "eta": 45.675, "bwr": 0.39543, "W_dot": 2481.9},
    "mesh": {"I_1": 6.8519, "I_2": 4.6296, "I_3": 3.5648},
}


@pytest.mark.parametrize("name", RESULTS)
def test_a_problem_gives_its_results_with_no_warning(name):
    solved = values(pauta.solve(PATHS[name], example="original"))
    for step, result in RESULTS[name].items():
        assert solved[step] == (result if isinstance(result, str) else pytest.approx(result, 2e-4))
    problem = open_problem(str(PATHS[name]))
    assert (list(cautions(problem)), dict(problem.untranslated)) == ([], {})


@pytest.mark.parametrize(
    ("name", "step", "answer", "verdict"),
    [
        ("propped", "M", "-5.125*x + 8.958 - x^3/30", "correct"),
        ("propped", "M", "-5.125*x + 8.958 - x^3/20", "wrong"),
        ("damped", "x", "0.592 e^(-0.429 t) sin(2.03 t)", "correct"),
        ("damped", "x", "0.592 e^(-0.429 t) cos(2.03 t)", "wrong"),
        ("mohr", "theta_p", "123.69", "correct"),
        ("spring", "N", "7.93", "wrong"),
    ],
)
def test_other_forms_of_a_result(name, step, answer, verdict):
    assert verdicts(PATHS[name], {step: answer}, example="original") == {step: verdict}


@pytest.mark.parametrize(
    "name", ["bracket-bolts", "spring", "brayton", "mesh", "propped", "mohr", "shaft-design"]
)
def test_simulated_students_agree_with_the_key_and_are_marked_fairly(name):
    cases = ["faultless", "slip-one"]
    found = fairness.measure(5, "test", None, [str(PATHS[name])], cases)
    assert [fairness.over_papers(found[case]["Pauta"]) for case in cases] == [1, 1]
