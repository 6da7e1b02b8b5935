"""The key's ranges, against the worst roundings and readings worked by hand."""

import pytest

import pauta
from tests.support import problem_text, verdicts

# The default tolerance.
BELOW, ABOVE = 0.99, 1.01


@pytest.mark.parametrize(
    ("steps", "low", "high"),
    [
        pytest.param(
            "a: {formula: 123 * g}\nb: {formula: 45.6 * g}\ny: {formula: a - 2 * b, points: 1}",
            122.5 - 2 * 45.65,
            123.5 - 2 * 45.55,
            id="roundings that pull opposite ways add up",
        ),
        pytest.param(
            "k: {formula: 2 * g, reading: 10%}\na: {formula: 300 * k}\n"
            "y: {formula: a / k, points: 1}",
            300 - 0.5 / 1.795,
            300 + 0.5 / 1.795,
            id="a reading that cancels widens nothing",
        ),
        pytest.param(
            "k: {formula: -2 * g, reading: 10%}\ny: {formula: 1000 + 300 * k, points: 1}",
            1000 - 300 * 2.205,
            1000 - 300 * 1.795,
            id="a negative reading is misread and then rounded",
        ),
        pytest.param(
            "a: {formula: 123 * g}\ny: {formula: a, reading: 5%, points: 1}",
            122.5 * 0.95,
            123.5 * 1.05,
            id="the step's own reading",
        ),
    ],
)
def test_the_keys_range(write, steps, low, high):
    found = pauta.solve(write("p.yaml", problem_text("g: 1", steps))).steps["y"]
    assert (found.low, found.high) == pytest.approx((BELOW * low, ABOVE * high), rel=4e-4)


def test_a_negative_steps_own_reading_widens_both_ends(write):
    steps = "a: {formula: 123 * g}\ny: {formula: -a, reading: 5%, points: 1}"
    found = pauta.solve(write("p.yaml", problem_text("g: 1", steps))).steps["y"]
    expected = (-123.5 * 1.05 * ABOVE, -122.5 * 0.95 * BELOW)
    assert (found.low, found.high) == pytest.approx(expected, rel=4e-4)


@pytest.mark.parametrize(("k", "near", "beyond"), [(2.18, 191, 186), (1.82, 209, 214)])
def test_a_reading_of_the_keys_value_is_correct_whatever_came_before(write, k, near, beyond):
    steps = (
        "k: {formula: 2 * g, reading: 10%, points: 1}\n"
        "y: {formula: 100 * k, reading: 5%, points: 1}"
    )
    path = write("p.yaml", problem_text("g: 1", steps))
    assert [verdicts(path, {"k": k, "y": y})["y"] for y in (near, beyond)] == ["correct", "wrong"]


def test_a_chart_pinned_by_an_example_moves_the_range_with_it(write):
    steps = "k: {formula: 2 * g, reading: 10%}\ny: {formula: 100 * k, points: 1}"
    example = "examples: {book: {given: {g: 1}, readings: {k: 2.1}}}"
    path = write("p.yaml", problem_text("g: 1", steps, example))
    found = pauta.solve(path, example="book").steps["y"]
    assert (found.low, found.high) == pytest.approx((BELOW * 188.5, ABOVE * 231.5), rel=4e-4)


@pytest.mark.parametrize("sign", ["", "-"])
def test_an_infinity_within_a_readings_reach_is_correct(write, sign):
    steps = (
        "k: {formula: 2 * g, reading: 10%}\n"
        f"y: {{formula: 'if(k < 2.15, 5, {sign}inf)', points: 1}}\n"
        f"z: {{formula: 'if(k < 2.25, 7, {sign}inf)', points: 1}}"
    )
    path = write("p.yaml", problem_text("g: 1", steps))
    assert verdicts(path, {"y": f"{sign}inf"}) == {"y": "correct"}
    assert verdicts(path, {"z": f"{sign}inf"}) == {"z": "wrong"}


def test_an_unwritten_expression_may_be_misread_and_have_its_coefficient_rounded(write):
    steps = "s: {formula: 200 * x, reading: 4%}\ny: {formula: s, at: {x: g}, points: 1}"
    path = write("p.yaml", problem_text("g: 3", steps, "unknown: {x: {from: 1, to: 5}}"))
    found = pauta.solve(path).steps["y"]
    assert (found.low, found.high) == pytest.approx((BELOW * 573, ABOVE * 627), rel=4e-4)
