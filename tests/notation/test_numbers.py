import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pauta.notation.numbers import all_denoised, last_figure, plain_number

TIES = [0.1 + 0.2, 1.0000000000005, 999.9999999995, 1e-11, 1e11, 1e12, 0.0, math.inf, 1000.0]


@given(st.lists(st.floats(allow_nan=False) | st.floats(-1e4, 1e4), max_size=40))
def test_many_values_are_denoised_as_their_digits_say(values):
    values += TIES
    assert all_denoised(np.array(values)) == [float(f"{each:.12g}") for each in values]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1.5, "1,5"),
        (239.26, "239,3"),
        (0.96024, "0,9602"),
        (1.29996, "1,300"),
        (6.9e-12, "6,9e-12"),
        (-0.0, "0"),
    ],
)
def test_numbers_print_to_four_figures(value, text):
    assert plain_number(value, "es") == text


def test_the_last_of_three_figures():
    values = np.array([1234.0, -0.001, 9.99, 0.0, math.inf, 6.9e-12])
    assert last_figure(values, 3).tolist() == [10, 1e-5, 0.01, 0, 0, 1e-14]
