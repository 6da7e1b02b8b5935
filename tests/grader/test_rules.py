"""The marking rules. Expected numbers are worked here by plain arithmetic."""

import math

import pytest

import pauta
from pauta.grader.totals import grade_on
from pauta.templates.exam import Scale
from tests.support import PIN, problem_text, verdicts

ORIGINAL = {"example": "original"}


def cantilever(M_a=525.0, K_t=1.7, q=0.83, K_f=None, S_e=239.26):
    K_f = K_f or 1 + q * (K_t - 1)
    modulus = math.pi * 40**3 / 32 / 1000
    sigma_a, sigma_m = K_f * M_a / modulus, K_f * 1225 / modulus
    share, mean = sigma_a / S_e, sigma_m / 630
    numbers = {
        "F_a": 1.5,
        "F_m": 3.5,
        "M_a": M_a,
        "M_m": 1225,
        "S_e": S_e,
        "K_t": K_t,
        "q": q,
        "K_f": K_f,
        "sigma_a": sigma_a,
        "sigma_m": sigma_m,
        "n_goodman": 1 / (sigma_a / S_e + sigma_m / 630),
        "n_soderberg": 1 / (sigma_a / S_e + sigma_m / 530),
        "n_gerber": 2 / (share + math.hypot(share, 2 * mean)),
        "n_y": 530 / (sigma_a + sigma_m),
    }
    return {name: f"{value:.4g}" for name, value in numbers.items()} | {"conservative": "soderberg"}


def not_correct(problem, answers, **options):
    found = verdicts(problem, answers, **options)
    return {name: verdict for name, verdict in found.items() if verdict != "correct"}


def test_doubling_one_moment_loses_that_step_alone():
    answers = cantilever(M_a=1050)
    marked = pauta.mark("cantilever-bar", answers, **ORIGINAL)
    assert marked.score == pytest.approx(3 - 0.15)
    assert not_correct("cantilever-bar", answers, **ORIGINAL) == {
        "M_a": "wrong",
        "sigma_a": "carried",
        "n_goodman": "carried",
        "n_gerber": "carried",
        "n_soderberg": "carried",
        "n_y": "carried",
    }
    assert "M_a" in marked.steps["sigma_a"].message


def test_another_honest_chart_reading_is_correct_throughout():
    assert not_correct("cantilever-bar", cantilever(K_t=1.8, q=0.88), **ORIGINAL) == {}


def test_the_keys_range_holds_only_until_earlier_values_are_written():
    step = pauta.solve("cantilever-bar", **ORIGINAL).steps["sigma_a"]
    for end, beyond in ((step.low, 0.995), (step.high, 1.005)):
        assert not_correct("cantilever-bar", {"sigma_a": end}, **ORIGINAL) == {}
        assert not_correct("cantilever-bar", {"sigma_a": end * beyond}, **ORIGINAL) == {
            "sigma_a": "wrong"
        }
    narrowed = {"K_f": "1.581", "sigma_a": "145.1"}
    assert not_correct("cantilever-bar", narrowed, **ORIGINAL) == {"sigma_a": "wrong"}


def test_the_reference_is_correct_whatever_came_before():
    answers = cantilever() | {"M_a": "77", "K_t": "1.82", "q": "0.88", "K_f": "1.72"}
    assert not_correct("cantilever-bar", answers, **ORIGINAL) == {"M_a": "wrong"}


def test_one_wrong_input_may_be_put_right_while_another_is_kept():
    answers = cantilever(S_e=180) | {"sigma_m": "30.82"}
    lost = {"S_e": "wrong", "sigma_m": "wrong"}
    lost |= dict.fromkeys(("n_goodman", "n_gerber", "n_soderberg"), "carried")
    assert not_correct("cantilever-bar", answers, **ORIGINAL) == lost


def test_a_slip_carries_across_blank_boxes():
    answers = {name: cantilever(M_a=1050)[name] for name in ("M_a", "n_goodman")}
    assert not_correct("cantilever-bar", answers, **ORIGINAL) == {
        "M_a": "wrong",
        "n_goodman": "carried",
    }


def test_a_slip_in_a_blank_box_costs_only_that_box():
    answers = cantilever(K_f=2.1)
    del answers["K_f"]
    marked = pauta.mark("cantilever-bar", answers, **ORIGINAL)
    assert [name for name in answers if not marked.steps[name].score] == []
    assert "taking K_f = 2.1" in marked.steps["sigma_a"].message
    assert marked.steps["n_goodman"].verdict == "carried"


@pytest.mark.parametrize(("first", "second"), [(2.1, 2.2), (2.1, 1.2)])
def test_different_slips_each_cost_their_box(first, second):
    answers = {"sigma_a": cantilever(K_f=first)["sigma_a"]}
    answers |= {"sigma_m": cantilever(K_f=second)["sigma_m"], "M_a": 525, "M_m": 1225}
    lost = not_correct("cantilever-bar", answers, **ORIGINAL)
    assert lost == {"sigma_a": "wrong", "sigma_m": "wrong"}


def test_a_conclusion_from_a_wrong_number_is_carried():
    answers = cantilever() | {"n_soderberg": "1.19", "conservative": "Goodman"}
    marked = pauta.mark("cantilever-bar", answers, **ORIGINAL)
    assert marked.steps["n_soderberg"].diagnosis == "gerber-instead"
    assert marked.steps["conservative"].verdict == "carried"


def test_a_reading_counts_once_so_an_impossible_choice_is_wrong():
    # Each factor's range overlaps the other's, but both move together with K_f.
    assert verdicts("cantilever-bar", {"conservative": "goodman"}, **ORIGINAL) == {
        "conservative": "wrong"
    }


def test_the_right_life_of_the_wrong_section_is_carried():
    life = 1000 * (513 / 118.9) ** (3 / math.log10(513 / (186.6 / 1.595)))
    answers = {
        "critical": "E",
        "sigma_r": "118.9",
        "S_e": "186.6",
        "N": f"{life:.0f}",
        "valid": "sí",
    }
    lost = {"critical": "wrong", "sigma_r": "carried", "N": "carried", "valid": "carried"}
    assert not_correct("rotating-shaft-life", answers, **ORIGINAL) == lost


def test_swapped_reactions_are_both_diagnosed_but_one_slip_is_carried():
    marked = pauta.mark(
        "rotating-shaft-life", {"R_A": "3940,5", "R_B": "2734,5", "sigma_r": "215.9"}, **ORIGINAL
    )
    assert [marked.steps[name].diagnosis for name in ("R_A", "R_B", "sigma_r")] == [
        "swapped",
        "swapped",
        None,
    ]
    by_difference = {"R_A": 2000, "R_B": 4675}
    assert verdicts("rotating-shaft-life", by_difference, **ORIGINAL) == {
        "R_A": "wrong",
        "R_B": "carried",
    }


def test_the_printed_solution_of_the_cracked_shaft_is_correct():
    answers = {"sigma_0": "101'86 MPa", "K_f": "1,52", "delta_sigma": "155", "delta_K": "14,13"}
    answers |= {"grows": "Sí", "a_c": "13,71 mm", "N": "127023 vueltas"}
    assert not_correct("cracked-shaft", answers, **ORIGINAL) == {}


def test_a_real_infinity_and_a_real_copy_carry():
    answers = {
        "sigma_max": "50.5",
        "delta_sigma": "50.5",
        "delta_K": "4.6",
        "grows": "no",
        "N": "∞",
    }
    found = verdicts("cracked-shaft", answers, boxes="all", **ORIGINAL)
    assert found == dict.fromkeys(answers, "carried") | {"sigma_max": "wrong"}


def test_factors_taken_as_one_are_honest_slips():
    answers = {"k_a": 1, "k_b": 1, "q": 1, "S_e": 315, "K_t": 1.7, "K_f": 1.7}
    found = not_correct("cantilever-bar", answers, boxes="all", **ORIGINAL)
    assert [name for name, verdict in found.items() if verdict != "carried"] == ["k_a", "k_b", "q"]


@pytest.mark.parametrize("number", ["0", "1", "7.5"])
def test_one_number_everywhere_earns_nothing(number):
    steps = pauta.solve("cracked-shaft", **ORIGINAL).steps
    answers = dict.fromkeys(steps, number) | {"grows": "no"}
    assert pauta.mark("cracked-shaft", answers, boxes="all", **ORIGINAL).score == 0


def test_a_zero_carries_only_where_work_remains():
    answers = {"M_m": "0", "sigma_m": "0", "S_e": "239.3", "sigma_a": "132.1", "n_goodman": "1.812"}
    lost = {"M_m": "wrong", "sigma_m": "wrong", "n_goodman": "carried"}
    assert not_correct("cantilever-bar", answers, **ORIGINAL) == lost


def test_what_may_follow_from_an_unreadable_answer_is_never_a_silent_zero():
    found = verdicts(PIN, {"M": "eight hundred", "sigma": "522"}, **ORIGINAL)
    assert found == {"M": "review", "sigma": "review"}
    assert verdicts(PIN, {"M": "?", "sigma": "261"}, **ORIGINAL)["sigma"] == "correct"


BRANCHES = """
    a: {formula: g, points: 1}
    b:
      formula: sqrt(a)
      also: 3 * b
      points: 1
      mistakes:
        no-root: {formula: a, credit: 25%}
    c: {formula: 10 * b, points: 1}
"""


def test_branches_leave_gaps_and_mistakes_may_earn_credit(write):
    path = write("p.yaml", problem_text("g: 16", BRANCHES))
    found = [verdicts(path, {"c": typed})["c"] for typed in (40, 80, 120)]
    assert found == ["correct", "wrong", "correct"]
    step = pauta.mark(path, {"b": 16}).steps["b"]
    assert (step.verdict, step.diagnosis, step.score) == ("wrong", "no-root", 0.25)
    assert verdicts(path, {"a": -9, "b": 3})["b"] == "review"


@pytest.mark.parametrize(
    ("scale", "score", "grade"),
    [
        (None, 7.256, 7.26),
        (Scale(0, 100, 2), 7.25, 72.5),
        (Scale(1, 7, 1, (4, 0.6)), 6, 4.0),
        (Scale(1, 7, 1, (4, 0.6)), 5.9, 4.0),
        (Scale(1, 7, 1, (4, 0.6)), 3, 2.5),
        (Scale(1, 7, 1, (4, 0.6)), 8, 5.5),
    ],
)
def test_scales(scale, score, grade):
    assert grade_on(scale, score, 10) == grade
