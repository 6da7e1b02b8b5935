"""Each problem's `original` example gives the numbers of the exercise that it comes from."""

import functools
from decimal import Decimal

import pytest

import pauta
from benchmarks.course import COURSE
from pauta.banks.loader import bank_ids, open_problem
from tests.support import ROOT

EXERCISES = {
    "cantilever-bar": """
        F_a 1.5  F_m 3.5  M_a 525  M_m 1225  Se_0 315  k_a 0.8172  d_e 14.8  k_b 0.9294  S_e 239.26
        K_t 1.7  q 0.83  K_f 1.581  sigma_a0 83.56  sigma_m0 194.96  sigma_a 132.1  sigma_m 308.2
        n_goodman 0.960  n_gerber 1.194  n_soderberg 0.882  n_y 1.204  conservative soderberg""",
    "rotating-shaft-life": """
        R_A 2734.5  R_B 3940.5  M_C 902.38  M_D 694.56  M_E 500.45  sigma_C 143.62  sigma_D 215.90
        sigma_E 118.89  K_tD 1.56  q_D 0.9  K_fD 1.504  K_tE 1.7  q_E 0.85  K_fE 1.595  critical D
        sigma_r 215.90  C_s 0.85  C_d 0.9  C_f 0.856  S_e 186.63  S_3 513  S_6 124.09  N 67505
        t 225.0  sigma_2 431.8  valid no""",
    "cracked-shaft": """
        M 270  sigma_0 101.86  K_t 1.64  q 0.81  K_f 1.518  sigma_max 154.66  delta_sigma 154.66
        delta_K 14.10  grows yes  a_c 13.77  N 128041""",
    "notched-shaft": """
        F_a 1.5  F_m 6.5  R_1a 1.8  R_1m 7.8  R_2a 1.2  R_2m 5.2  M_aA 180  M_mA 780  M_aB 240
        M_mB 1040  k_a 0.8392  k_b 0.8159  S_e 195.14  K_tA 2.0  K_tsA 1.5  K_tB 1.79  K_tsB 1.5
        q 0.81  q_s 0.98  K_fA 1.81  K_fB 1.640  K_fsA 1.49  K_fsB 1.49  sigma_aA0 21.52
        sigma_mA0 93.27  tau_mA0 14.95  sigma_aB0 33.00  sigma_mB0 142.98  tau_mB0 17.19
        sigma_aA 38.96  sigma_mA 168.8  tau_mA 22.27  sigma_aB 54.11  sigma_mB 234.5  tau_mB 25.61
        critical B  vm_a 54.11  vm_m 238.6  n_asme 1.222""",
    "hertz-pressure": "q_u P/(pi*a*b)",
    "strain-gauge": "place inner",
    "transmission-angle": "e_min 3  gamma_min 25.21",
    "impact-pendulum": "M 145125  k_a 0.8316  h_min 232.4  n_y 3.53  governs fatigue",
}
# The boxes of the first release, and then those that have joined them.
BOXES = {
    "cantilever-bar": """M_a M_m S_e K_f sigma_a sigma_m n_goodman n_soderberg conservative
        F_a F_m K_t q n_gerber n_y""",
    "rotating-shaft-life": """R_A R_B critical sigma_r K_fD S_e N valid
        M_C M_D M_E sigma_C sigma_D sigma_E K_tD q_D K_tE q_E K_fE t sigma_2""",
    "notched-shaft": """diagrams M_aB M_mB S_e critical vm_a vm_m n_asme
        M_aA M_mA K_tA K_tsA K_tB K_tsB q q_s sigma_aA sigma_mA tau_mA sigma_aB sigma_mB tau_mB""",
    "cracked-shaft": "sigma_0 K_f delta_sigma delta_K grows a_c N  M K_t q",
}


@functools.cache
def original_steps(problem):
    return pauta.solve(problem, example="original").steps


@pytest.mark.parametrize("problem", EXERCISES)
def test_the_original_gives_every_printed_figure(problem):
    steps = original_steps(problem)
    words = EXERCISES[problem].split()
    for name, printed in zip(words[::2], words[1::2], strict=True):
        if printed[0].isdigit():
            half_a_digit = 0.51 * 10.0 ** Decimal(printed).as_tuple().exponent
            assert steps[name].value == pytest.approx(float(printed), abs=half_a_digit), name
        else:
            assert steps[name].value == printed


@pytest.mark.parametrize("problem", BOXES)
def test_the_default_boxes(problem):
    assert set(open_problem(problem).boxes) == set(BOXES[problem].split())
    assert open_problem(problem).points == pytest.approx(3)


@pytest.mark.parametrize("problem", bank_ids())
def test_every_text_is_in_both_languages(problem):
    assert open_problem(problem).untranslated == {}


@pytest.mark.parametrize(
    ("problem", "step", "unknown", "printed"),
    [
        ("strain-gauge", "sigma", "F", lambda F: 1e5 * F),
        ("strain-gauge", "epsilon", "F", lambda F: 1.457e-6 * F),
        ("strain-gauge", "V_out", "F", lambda F: 3.642e-6 * F),
        ("impact-pendulum", "d_e", "h", lambda h: 0.571 * h),
        ("impact-pendulum", "k_b", "h", lambda h: 0.642 * h**-0.097),
        ("impact-pendulum", "S_e", "h", lambda h: 157.6 * h**-0.097),
        ("impact-pendulum", "sigma", "h", lambda h: 1741500 / h**3),
    ],
)
def test_the_originals_expressions(problem, step, unknown, printed):
    text = original_steps(problem)[step].value
    for value in (0.15, 0.35):
        assert eval(text.replace("^", "**"), {unknown: value}) == pytest.approx(
            printed(value), rel=1e-3
        )


# Checking them all takes a minute, so `make bench` does that.
CHECKED = [name for name in bank_ids() if name not in COURSE] + sorted(COURSE)[3::4]


@pytest.mark.parametrize("problem", CHECKED)
def test_the_bank_passes_its_check(problem):
    # The test of the manual prints the whole bank, so only one problem's extremes are printed.
    engine = "typst" if problem == "cracked-shaft" else "none"
    (checked,) = pauta.check(problem, variants=100, engine=engine).problems
    assert checked.faults == checked.warnings == ()
    assert checked.distinct >= 1000 or not open_problem(problem).data
    for step, spread in checked.spread.items():
        if spread.options and (problem in COURSE or step in ("critical", "valid", "grows")):
            assert max(dict(spread.options).values()) < 0.9, step


def test_the_examples_pass_their_check_with_no_warning():
    checked = pauta.check(ROOT / "examples", variants=100, engine="none").problems
    assert len(checked) >= 4
    assert not [remark for problem in checked for remark in problem.faults + problem.warnings]


@pytest.mark.parametrize("problem", [*BOXES, "impact-pendulum"])
def test_long_problems_explain_each_step_and_know_the_usual_mistakes(problem):
    steps = open_problem(problem).steps.values()
    assert all(step.explain for step in steps)
    assert len({each.name for step in steps for each in getattr(step, "mistakes", ())}) >= 4
