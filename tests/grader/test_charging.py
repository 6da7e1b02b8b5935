"""What a slip costs, and what earns nothing. Every expected value is worked in the test."""

import math
import random
import re

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.documents.statements import precision
from pauta.notation.typesetting.prose import plain_line
from pauta.templates.printer import Printer
from tests.support import exam_text, pages_of, problem_text, roster_text, verdicts


@pytest.fixture
def problem(write):
    return lambda given, steps: write("trial.yaml", problem_text(given, steps))


LEVELS = "z: 1523.46 m\ndz: 1.81 m"
LEVEL_STEPS = """
    z_A: {formula: z + dz / 2, unit: m, points: 1}
    z_B: {formula: z_A + dz / 2, unit: m, tolerance: 0.005 m, points: 1}
"""


@pytest.mark.parametrize(
    ("answers", "verdict"),
    [
        ({"z_B": "1525.27"}, "correct"),
        ({"z_B": "1525,274"}, "correct"),
        ({"z_B": "1525.28"}, "wrong"),
        ({"z_B": "1525"}, "wrong"),
        ({"z_B": "1500"}, "wrong"),
        # A rounded z_A is right, and they may have gone on from it or from all its figures.
        ({"z_A": "1520", "z_B": "1520.905"}, "correct"),
        ({"z_A": "1520", "z_B": "1525.27"}, "correct"),
        ({"z_A": "1500", "z_B": "1512"}, "wrong"),
        ({"z_A": "1400", "z_B": "1400.905"}, "carried"),
        ({"z_A": "1400", "z_B": "1430"}, "wrong"),
    ],
)
def test_a_tight_tolerance_binds(problem, answers, verdict):
    assert verdicts(problem(LEVELS, LEVEL_STEPS), answers)["z_B"] == verdict


def test_any_tight_key_is_printed_so_that_it_passes_and_a_little_more_does_not(problem):
    chance = random.Random(1)
    for tolerance in ("0%", "0.005%", "0.3%", "0.002", "0.0000004"):
        value = chance.uniform(1, 900)
        path = problem(
            f"a: {value:.6g}", f"x: {{formula: a / 7, tolerance: {tolerance}, points: 1}}"
        )
        key = float(f"{value:.6g}") / 7
        allowed = float(tolerance.rstrip("%")) * (key / 100 if "%" in tolerance else 1)
        marked = pauta.mark(path, {"x": f"{key + 1.5 * allowed + 1e-8:.15e}"}).steps["x"]
        printed = re.search(r"The answer is ([\d.]+)\.", marked.message)[1]
        assert (marked.verdict, verdicts(path, {"x": printed + "e0"})["x"]) == ("wrong", "correct")


def test_the_sheet_says_how_precise_to_be_and_the_key_is(problem, write, tmp_path):
    problem(LEVELS, LEVEL_STEPS.replace("unit: m, points", "unit: m, figures: 5, points"))
    exam = write("exam.yaml", exam_text("trial.yaml"))
    pauta.generate(exam, write("r.csv", roster_text("1")), tmp_path / "out", engine="typst")
    sheet, key = ("".join(pages_of(tmp_path / "out" / f"{n}.pdf")) for n in ("sheets", "keys"))
    assert "± 0.005 m" in sheet and "5 significant figures" in sheet
    assert "1525.27" in key and "1524.4" in key


def test_a_tolerance_with_endless_decimals_is_printed_short(problem):
    loaded = open_problem(
        str(problem("a: 30 deg", "x: {formula: a, unit: deg, tolerance: 1 arcmin}"))
    )
    asked = plain_line(precision(Printer(loaded, "en", {}), loaded.steps["x"]))
    assert "0.01666\xa0°" in asked


def test_figures_stop_a_round_guess(problem):
    steps = "H: {formula: a, points: 1%s}"
    assert verdicts(problem("a: 131.6", steps % ""), {"H": 130}) == {"H": "correct"}
    assert verdicts(problem("a: 131.6", steps % ", figures: 4"), {"H": 130}) == {"H": "wrong"}


def methods(count):
    factors = [f"k_{at}" for at in range(count)]
    steps = "".join(
        f"{name}: {{formula: 1, also: {0.5**2**at:.17g}}}\n" for at, name in enumerate(factors[:4])
    )
    steps += "".join(
        f"{name}: {{formula: 1, also: {3 + at}}}\n" for at, name in enumerate(factors[4:])
    )
    return steps + f"x: {{formula: a * {' * '.join(factors)}, points: 1}}"


def test_every_one_of_many_methods_is_tried(problem):
    path = problem("a: 100", methods(7))
    assert verdicts(path, {"x": f"{100 * 0.5**15 * 3 * 4 * 5:.4f}"}) == {"x": "correct"}
    assert verdicts(path, {"x": "99000"}) == {"x": "wrong"}


def test_past_the_limit_on_methods_a_person_decides(problem):
    assert verdicts(problem("a: 100", methods(10)), {"x": "9e9"}) == {"x": "review"}


@pytest.mark.parametrize(("count", "verdict"), [(6, "wrong"), (9, "review")])
def test_past_the_limit_on_mixes_a_person_decides(problem, count, verdict):
    names = [f"x_{at}" for at in range(count)]
    steps = "".join(
        f"{name}: {{formula: a * {at + 1}, points: 1}}\n" for at, name in enumerate(names)
    )
    path = problem("a: 10", steps + f"total: {{formula: {' + '.join(names)}, points: 1}}")
    answers = {name: 17.3 * (at + 1) for at, name in enumerate(names)} | {"total": 98765}
    assert verdicts(path, answers)["total"] == verdict


LIFE = """
    sigma: {formula: 2 * a, points: 1}
    grows: {choose: {"yes": {when: sigma > 100}, "no": {when: sigma <= 100}}, points: 1}
    N:
      formula: if(grows == "yes", 1e6 / sigma, inf)
      points: 1
    safe: {choose: {"yes": {when: N > 1e5}, "no": {when: N <= 1e5}}, points: 1}
    heavy: {choose: {"yes": {when: grows == "no" and sigma > 150}, "no": {when: grows == "yes" or sigma <= 150}}, points: 1}
"""  # noqa: E501


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"grows": "no", "N": "inf", "safe": "yes"}, "wrong wrong wrong"),
        ({"grows": "no", "heavy": "yes"}, "wrong wrong"),
        ({"sigma": 80, "grows": "no", "N": "inf", "safe": "yes"}, "wrong carried carried carried"),
        ({"sigma": 80, "N": "inf"}, "wrong carried"),
        # The right stress has no part in that infinity, but it has in the last tick.
        ({"sigma": 200, "grows": "no", "N": "inf"}, "correct wrong wrong"),
        ({"sigma": 200, "grows": "no", "heavy": "yes"}, "correct wrong carried"),
    ],
)
def test_credit_is_carried_only_to_work(problem, answers, expected):
    assert " ".join(verdicts(problem("a: 100", LIFE), answers).values()) == expected


TWINS = """
    s_a0: {formula: 32 * M_a, mistakes: {polar: s_a0 / 2}}
    s_m0: {formula: 32 * M_m, mistakes: {polar: s_m0 / 2}}
    s_a: {formula: 1.5 * s_a0, points: 1, mistakes: {no-factor: s_a0}}
    s_m: {formula: 1.5 * s_m0, points: 1, mistakes: {no-factor: s_m0}}
    total: {formula: s_a + 2 * s_m, points: 1}
"""


@pytest.mark.parametrize(
    ("s_a", "s_m", "second", "diagnoses"),
    [
        (72, 168, "carried", ["polar", "polar"]),
        (96, 224, "carried", ["no-factor", "no-factor"]),
        (336, 144, "carried", ["swapped", "swapped"]),
        (72, 224, "wrong", ["polar", "no-factor"]),
        (336, 200, "wrong", ["swapped", None]),
    ],
)
def test_one_slip_in_twin_boxes_is_charged_once(problem, s_a, s_m, second, diagnoses):
    answers = {"s_a": s_a, "s_m": s_m, "total": s_a + 2 * s_m}
    steps = pauta.mark(problem("M_a: 3\nM_m: 7", TWINS), answers).steps
    assert [steps[name].verdict for name in answers] == ["wrong", second, "carried"]
    assert [steps[name].diagnosis for name in ("s_a", "s_m")] == diagnoses


SKIPPED = """
    S: {formula: 3 * a, points: 1}
    n: {formula: S / 50, points: 1}
    margin: {formula: S - 120, points: 1}
    area: {formula: S^2 / 1000, points: 1}
"""


@pytest.mark.parametrize("assumed", [200, 20, 3000, -40])
def test_boxes_that_agree_on_a_skipped_value_are_all_carried(problem, assumed):
    answers = {"n": assumed / 50, "margin": assumed - 120, "area": assumed**2 / 1000}
    marked = pauta.mark(problem("a: 100", SKIPPED), {k: f"{v:.5g}" for k, v in answers.items()})
    assert [step.verdict for step in marked.steps.values()] == ["blank"] + ["carried"] * 3


def test_one_box_or_two_that_disagree_show_no_assumed_value(problem):
    path = problem("a: 100", SKIPPED)
    assert verdicts(path, {"n": "4.00"}) == {"n": "wrong"}
    assert set(verdicts(path, {"n": "4.00", "margin": "130"}).values()) == {"wrong"}


SIGNED = """
    M: {formula: 5 * a, sign: any, points: 1}
    s: {formula: M + 100, points: 1}
"""


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"M": -50, "s": 50}, "correct correct"),
        ({"M": -50, "s": 150}, "correct correct"),
        ({"M": 50, "s": 50}, "correct correct"),
        ({"s": 50}, "correct"),
        ({"M": -70, "s": 30}, "wrong carried"),
        ({"M": 50, "s": -150}, "correct wrong"),
    ],
)
def test_either_sign_is_right_and_may_be_followed(problem, answers, expected):
    assert " ".join(verdicts(problem("a: 10", SIGNED), answers).values()) == expected


def test_nothing_is_a_power_of_ten_from_zero(problem):
    path = problem("v: 3\nw: 5", "u: {formula: 0.6 * w}\nx: {formula: v - u, points: 1}")
    marked = pauta.mark(path, {"x": "0.5"}).steps["x"]
    assert (marked.verdict, marked.diagnosis) == ("wrong", None)


def test_a_key_lists_the_range_of_each_method(problem):
    path = problem("a: 200", "k: {formula: 1, also: 0.7}\nx: {formula: k * a, points: 1}")
    step = pauta.solve(path).steps["x"]
    ((low, high),) = step.other_ranges
    assert step.low < 200 < step.high < 204 and 137 < low < 140 < high < 143
    for value in (low, high, step.low, step.high):
        assert verdicts(path, {"x": f"{value:.12e}"}) == {"x": "correct"}
    assert verdicts(path, {"x": 170}) == {"x": "wrong"}


HIDING = """
    k: {formula: 1 + b / 100, mistakes: {left-out: 1}}
    c: {formula: 2, reading: 5%}
    x: {formula: a * k * c, points: 1}
"""


def test_a_variant_that_hides_a_mistake_is_drawn_again(problem):
    path = problem("a: {from: 10, to: 90}\nb: {from: 3, to: 30, by: 1}", HIDING)
    for seed in range(12):
        given = pauta.solve(path, seed=seed).given
        assert verdicts(path, {"x": 2 * given["a"].value}, seed=seed) == {"x": "wrong"}


def warnings_of(path):
    return " ".join(pauta.check(path, variants=60, engine="none").problems[0].warnings)


def test_if_too_few_would_be_left_check_names_the_box_that_would_show_it(problem):
    path = problem("a: {from: 10, to: 90}\nb: {from: 3, to: 5, by: 1}", HIDING)
    assert "'left-out' in k would pass" in warnings_of(path)
    assert "A box for k would show it" in warnings_of(path)


@pytest.mark.parametrize(
    ("given", "step", "said"),
    [
        ("{from: 1, to: 4}", "{formula: 2 * a, tolerance: 2, points: 1}", "write 2%"),
        ("{from: 1, to: 4}", "{formula: 1 - a / 100, points: 1}", "stays near 1,"),
        ("{from: 1, to: 4}", "{formula: 1523 + a, points: 1}", "stays near 1523"),
        ("{from: 124, to: 140}", "{formula: 1.001 * a, points: 1}", "round guess 130"),
        (
            "{from: 1, to: 9}",
            "{choose: {p: {when: a > 3}, q: {when: a <= 3}}, points: 1}",
            "With no working",
        ),
    ],
)
def test_check_warns_of_marks_for_too_little(problem, given, step, said):
    assert said in warnings_of(problem(f"a: {given}", f"x: {step}"))


def test_check_says_none_of_that_about_a_sound_problem(write):
    text = problem_text(
        "a: {from: 10, to: 90}", "x: {formula: 3 * a + 5, points: 1}", statement="A {{ a }}"
    )
    assert warnings_of(write("sound.yaml", text)) == ""


def test_an_unwritten_slip_is_found_through_a_steep_formula(problem):
    steps = "k: {formula: a}\nb: {formula: exp(k) + 5, points: 1}\ny: {formula: 50 * k, points: 1}"
    answers = {"b": f"{math.exp(3.4) + 5:.6g}", "y": 170}
    assert verdicts(problem("a: 2", steps), answers) == {"b": "wrong", "y": "carried"}
