"""What the bank makes of the slips, and the other conventions, that students really have."""

import math

import pytest

import pauta
from benchmarks.fairness import a_class


def marked(problem, typed):
    answers = dict(pair.split("=") for pair in typed.split())
    steps = pauta.mark(problem, answers, example="original").steps
    return [steps[name] for name in answers]


@pytest.mark.parametrize(
    ("problem", "typed", "verdicts"),
    [
        ("rotating-shaft-life", "critical=C N=inf valid=yes", "wrong wrong wrong"),
        ("rotating-shaft-life", "R_A=3940.52 R_B=2734.48", "wrong carried"),
        ("cracked-shaft", "grows=no N=inf", "wrong wrong"),
        ("cantilever-bar", "K_f=1.58 sigma_a=66.0 sigma_m=154", "correct wrong carried"),
        ("cantilever-bar", "M_m=-1225 sigma_m=308", "correct correct"),
        # A hogging moment does not make the mean stress harmless: that would give 239 / 132.
        ("cantilever-bar", "M_m=-1225 n_goodman=1.81", "correct wrong"),
        ("impact-pendulum", "M=-145125 h_min=232.4", "correct correct"),
        ("strain-gauge", "place=inner V_out=-3.64e-6F", "correct correct"),
        # With the equivalent diameter: 0.8392 * 1.24 * 18.5^-0.107 * 285.
        ("notched-shaft", "S_e=217", "correct"),
    ],
)
def test_verdicts(problem, typed, verdicts):
    assert [step.verdict for step in marked(problem, typed)] == verdicts.split()


@pytest.mark.parametrize(
    ("problem", "typed", "diagnosis"),
    [
        ("notched-shaft", "S_e=239", "no-size-factor"),
        ("notched-shaft", "sigma_mB=234.5 tau_mB=0", "torque-ignored"),
        ("notched-shaft", "K_tsB=1.50 q_s=0.98 tau_mB=17.2", "no-concentration"),
        ("cantilever-bar", "S_e=292.8", "no-surface-factor"),
        ("cantilever-bar", "K_t=1.70 q=0.83 K_f=1.70", "no-sensitivity"),
        ("rotating-shaft-life", "S_e=218", "no-reliability-factor"),
        ("cracked-shaft", "delta_sigma=154.7 delta_K=12.26", "no-geometry-factor"),
    ],
)
def test_the_last_box_is_diagnosed(problem, typed, diagnosis):
    last = marked(problem, typed)[-1]
    assert (last.verdict, last.diagnosis) == ("wrong", diagnosis)


def test_a_shaft_whose_crack_does_not_grow_is_under_its_endurance_limit():
    _, variants = a_class("cracked-shaft", 300, "endurance")
    lasting = [variant for variant in variants if variant.steps["N"].value == math.inf]
    assert len(lasting) > 20
    for variant in lasting:
        strength, diameter = variant.given["Sut"], variant.given["d"]
        limit = 4.51 * strength**-0.265 * 1.24 * diameter**-0.107 * strength / 2
        assert variant.steps["sigma_max"].value < limit
