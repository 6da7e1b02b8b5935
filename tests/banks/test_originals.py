"""Each problem's `original` example gives the numbers of the exercise that it comes from."""

from decimal import Decimal

import pytest

import pauta
from pauta.banks.shelf import bank_ids, open_problem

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
}
BOXES = {
    "cantilever-bar": "M_a M_m S_e K_f sigma_a sigma_m n_goodman n_soderberg conservative",
    "rotating-shaft-life": "R_A R_B critical sigma_r K_fD S_e N valid",
    "cracked-shaft": "sigma_0 K_f delta_sigma delta_K grows a_c N",
}


@pytest.mark.parametrize("problem", EXERCISES)
def test_the_original_gives_every_printed_figure(problem):
    steps = pauta.solve(problem, example="original").steps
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


@pytest.mark.parametrize("problem", bank_ids())
def test_every_text_is_in_both_languages(problem):
    assert open_problem(problem).untranslated == {}
