"""Marking rules that meet in one problem. Every expected value is worked beside its case."""

import pytest

import pauta
from tests.support import problem_text, verdicts


@pytest.fixture
def problem(write):
    return lambda *sections: write("trial.yaml", problem_text(*sections))


def assert_marked(path, script):
    """Each entry is like `HI=1525:wrong`."""
    entries = [entry.replace("=", ":").split(":") for entry in script.split()]
    answers = {name: text for name, text, _ in entries}
    assert verdicts(path, answers) == {name: verdict for name, _, verdict in entries}


@pytest.mark.parametrize(
    "script",
    [
        "HI=1525:wrong TP=1522.086:carried",  # 1525 - 2.914
        "HI=1525:wrong TP=1522:wrong",
        "HI=1500:wrong TP=1499:wrong",
    ],
)
def test_a_roughly_written_level_does_not_loosen_the_next(problem, script):
    steps = """
        HI: {formula: BM + BS, unit: m, tolerance: 5 mm, points: 1}
        TP: {formula: HI - FS, unit: m, tolerance: 5 mm, points: 1}
    """
    assert_marked(problem("BM: 1523.418 m\nBS: 1.237 m\nFS: 2.914 m", steps), script)


@pytest.mark.parametrize(
    "script",
    [
        "H=807.8:correct",  # Any f within 5 % may have been read.
        "f=0.022:correct H=807.6:correct",  # 812 - 200 * 0.022
        "f=0.022:correct H=807.9:wrong",
        "h=4.40:correct H=807.9:wrong",
    ],
)
def test_a_written_reading_binds_a_tight_step(problem, script):
    steps = """
        f: {formula: 0.0213, reading: 5%, points: 1}
        h: {formula: f * L, unit: m, points: 1}
        H: {formula: z - h, unit: m, tolerance: 0.02 m, points: 1}
    """
    assert_marked(problem("z: 812 m\nL: 200 m", steps), script)


@pytest.mark.parametrize(
    "script",
    [
        "net=-500:wrong pays=never:carried t=inf:carried",
        "net=650:wrong pays=never:wrong t=inf:wrong",
    ],
)
def test_an_unrelated_wrong_number_does_not_make_an_infinity_work(problem, script):
    steps = """
        net: {formula: saved - spent, points: 1}
        pays: {choose: {soon: {when: net > 0}, never: {when: net <= 0}}, points: 1}
        t:
          formula: if(pays == "soon", 8000 / net, inf)
          points: 1
    """
    assert_marked(problem("saved: 1900\nspent: 650", steps), script)


BAR = """
    N: {formula: -2 * a, sign: any, points: 1}
    kind: {choose: {tension: {when: N > 0}, compression: {when: N <= 0}}, points: 1}
"""


@pytest.mark.parametrize(
    "script",
    [
        "kind=tension:wrong",
        "N=-34:correct kind=tension:wrong",
        "N=-20:wrong kind=tension:wrong",
        "N=34:correct kind=compression:correct",
        "N=34:correct kind=tension:correct",
    ],
)
def test_a_choice_follows_only_the_keys_sign_or_the_written_one(problem, script):
    assert_marked(problem("a: 17", BAR), script)


@pytest.mark.parametrize(
    "script", ["R_A=4790:wrong R_B=8.21:carried", "R_A=4.79:wrong R_B=8210:carried"]
)
def test_a_swap_between_boxes_of_different_units_is_charged_once(problem, script):
    steps = """
        R_A: {formula: F * 12 / 19, unit: kip, points: 1}
        R_B: {formula: F * 7 / 19, unit: lbf, points: 1}
    """
    assert_marked(problem("F: 13 kip", steps), script)


@pytest.mark.parametrize(
    "script",
    [
        "Q=364:carried drop=2.89:carried wall=good:carried",  # U = 1
        "Q=728:carried drop=5.78:carried wall=good:wrong",  # U = 2
        "Q=364:wrong wall=good:wrong",
    ],
)
def test_a_choice_follows_an_assumed_value(problem, script):
    steps = """
        U: {formula: 1 / R, points: 1}
        Q: {formula: 364 * U, points: 1}
        drop: {formula: 26 * U / 9, points: 1}
        wall: {choose: {good: {when: U < 1.5}, poor: {when: U >= 1.5}}, points: 1}
    """
    assert_marked(problem("R: 0.361", steps), script)


@pytest.mark.parametrize(
    "script",
    [
        "S=40:correct left=228:correct",  # 230 - 80 / 40
        "S=40:correct left=225:wrong",  # It is the key's, for S = 16.
        "S=80:correct drop=0.700:wrong heat=44.1:carried",  # R = 0.7 in place of 1.
    ],
)
def test_later_steps_keep_to_the_students_design(problem, script):
    steps = """
        S: {formula: ceil(I / 4), accept: 15 <= S <= 90, points: 1}
        R: {formula: 80 / S}
        drop: {formula: 1 * R, points: 1}
        heat: {formula: R * I, points: 1}
        left: {formula: 230 - drop, tolerance: 0.05, points: 1}
    """
    assert_marked(problem("I: 63", steps), script)


@pytest.mark.parametrize("typed", ["4.2ṁ", r"4.2\dot{m}", "4.2 mdot"])
def test_an_accented_letter_is_read_as_its_name(write, typed):
    more = "unknown: {m_dot: {from: 1, to: 5}}"
    path = write("flow.yaml", problem_text("c: 4.2", "C: {formula: c * m_dot, points: 1}", more))
    assert verdicts(path, {"C": typed}) == {"C": "correct"}


@pytest.mark.parametrize(
    ("given", "steps", "said"),
    [
        ("{from: -4, to: 4, unit: degC}", "T: {formula: a, unit: degC, points: 1}", "near 0 °C"),
        ("{from: 2, to: 9, unit: m}", "L: {formula: a * 1.002, unit: m, points: 1}", "stays near"),
        ("{from: 2, to: 9, unit: W/mK}", "k: {formula: 2 * a, unit: W/mK}", "read as W/(m·K)"),
        ("{from: 2, to: 9}", BAR, "kind depends on the sign of N"),
        (
            "{from: 2, to: 9}",
            "facts: {tick: {p: {correct: true}, q: {when: a > 5.2}}, points: 1}",
            "With no working",
        ),
    ],
)
def test_check_warns(problem, given, steps, said):
    (checked,) = pauta.check(problem(f"a: {given}", steps), variants=40, engine="none").problems
    assert said in " ".join(checked.warnings)


@pytest.mark.parametrize(
    "script",
    [
        "x=10:wrong y=22.5:carried",  # Both halved. Leaving out the 2 gives that x too.
        "x=10:wrong y=30:carried",  # Both without their factor.
        "x=10:wrong y=22.5:carried z=7:wrong",  # x was halved, so z's lost factor is a new slip.
        "x=20:correct y=22.5:wrong z=7:wrong",
    ],
)
def test_of_two_mistakes_that_give_one_answer_a_later_box_tells_which(problem, script):
    steps = """
        x: {formula: 2 * a, points: 1, mistakes: {no-factor: a, polar: x / 2}}
        y: {formula: 1.5 * b, points: 1, mistakes: {no-factor: b, polar: y / 2}}
        z: {formula: 3 * c, points: 1, mistakes: {no-factor: c, polar: z / 2}}
    """
    assert_marked(problem("a: 10\nb: 30\nc: 7", steps), script)


@pytest.mark.parametrize(
    "script",
    [
        "F=138:wrong t=112:carried",  # 550 sin 112° + 0.8 * 138 = 620.4
        "F=138.0:wrong t=112.0:carried",
        "F=150:wrong t=112:wrong",  # Neither equation is met.
        "F=90.9:correct t=95.7:wrong",  # The other angle with that sine.
    ],
)
def test_a_slip_worked_back_into_an_earlier_name_costs_one_box(problem, script):
    steps = """
        both:
          solve: [P * sin(t) + 0.8 * F == Q, P * cos(t) == 0.6 * F]
          for:
            F: {unit: N, from: 0, to: 1200, points: 1}
            t: {unit: deg, from: 0, to: 90, points: 1}
    """
    assert_marked(problem("P: 550 N\nQ: 620 N", steps), script)


@pytest.mark.parametrize(
    "script",
    [
        # By elimination they are 3.316, 2.159 and 2.805. From the last two as written, the second
        # equation gives (15 * 2.17 - 8 * 2.81) / 3 = 3.357.
        "x=3.36:correct y=2.17:correct z=2.81:correct w=6.72:correct",
        "x=3.45:wrong y=2.17:correct z=2.81:correct w=6.90:carried",
        "x=3.36:wrong",
        "x=5:wrong y=1:wrong z=7:wrong",
    ],
)
def test_a_name_may_be_found_last_from_the_others_as_rounded(problem, script):
    steps = """
        all:
          solve: [11 * x - 3 * y == a, 15 * y == 3 * x + 8 * z, 14 * z - 8 * y == b]
          for: {x: {points: 1}, y: {points: 1}, z: {points: 1}}
        w: {formula: 2 * x, points: 1}
    """
    assert_marked(problem("a: 30\nb: 22", steps), script)


BELTS = """
    tables:
      belts: |
        name, p [mm], F [N], duty
        A, 5, 100, light
        B, 8, 200, light
        C, 14, 400, heavy
    """


@pytest.mark.parametrize(
    "script",
    [
        "F=165:correct belt=B:correct L=1008:correct",  # 126 pitches of 8
        "F=90:wrong belt=A:carried L=1005:carried",  # 201 pitches of 5
        "F=90:wrong belt=A:carried L=1003:wrong",
        "belt=C:wrong L=1008:correct c=3009:carried",
        "belt=??:review L=1005:review c=3009:review",
    ],
)
def test_a_length_is_rounded_to_the_pitch_of_the_students_own_belt(problem, script):
    steps = """
        F: {formula: 1.1 * F_0, unit: N, points: 1}
        belt: {pick: belts, where: belt.F >= F, points: 1}
        L: {formula: "ceil(L_0, belt.p)", unit: mm, points: 1}
        c: {formula: 'if(belt.duty == "heavy", 3, 2) * L_0', unit: mm, points: 1}
        """
    assert_marked(problem("F_0: 150 N\nL_0: 1003 mm", steps, BELTS), script)


@pytest.mark.parametrize(
    "script",
    [
        "s=??:review t=300:review",  # Theirs may be over 10, and the choice has no box.
        "s=8:correct t=300:wrong",
        "s=-4:wrong v=30:review",  # No option holds for the root of a negative.
        "s=8:correct f=??:review u=500:review",
        "s=-4:wrong f=A,B:review",
    ],
)
def test_a_doubt_reaches_later_steps_through_choices_and_ticks(problem, script):
    steps = """
        s: {formula: a + b, points: 1}
        big: {choose: {yes: {when: s > 10}, no: {when: s <= 10}}}
        t: {formula: 'if(big == "yes", 100, 7) * a', points: 1}
        deep: {choose: {yes: {when: sqrt(s) > 4}, no: {when: sqrt(s) <= 4}}}
        v: {formula: 'if(deep == "yes", 10, 2) * a', points: 1}
        f: {tick: {low: {correct: true}, high: {when: sqrt(s) > 4}}, points: 1}
        u: {formula: 'if(f.high == "yes", 100, 7) * b', points: 1}
        """
    assert_marked(problem("a: 3\nb: 5", steps), script)


def test_a_doubt_reaches_an_integral_and_a_designs_condition(problem):
    steps = """
        w: {formula: q * x, unit: N, points: 1}
        W: {formula: "integrate(w, x, 0, 2 [m])", unit: J, points: 1}
        most: {formula: 10 * q, unit: N/m, points: 1}
        k: {formula: 2 * q, accept: q <= k <= most, unit: N/m, points: 1}
        """
    path = problem("q: 3 N/m", steps, "unknown:\n  x: {from: 0, to: 2, unit: m}")
    assert_marked(path, "w=??:review W=9:review most=??:review k=45:review")


@pytest.mark.parametrize(
    "script",
    [
        "d=28.575:correct",  # 1.125 in
        "d=28.6:review",
        "d=29:wrong",
        "d=28.4:wrong",
        "d=28:correct",  # By the other method, to whole millimetres.
        "z=1240:wrong",
    ],
)
def test_a_rounded_size_goes_to_a_person_and_another_method_has_its_own_sizes(problem, script):
    steps = """
        d: {formula: "ceil(d_0, 0.125 [in])", also: ["ceil(d_0, 1 [mm])"], unit: mm, points: 1}
        z: {formula: ceil(z_0), points: 1}
        """
    assert_marked(problem("d_0: 27.3 mm\nz_0: 1235.5", steps), script)


def test_a_mistake_in_a_size_is_named_although_it_lies_between_sizes(problem):
    steps = """
        d:
          formula: "ceil(d_0, 5 [mm])"
          unit: mm
          points: 1
          mistakes: {unrounded: {formula: d_0, credit: 0.5}}
        """
    mark = pauta.mark(problem("d_0: 27.3 mm", steps), {"d": "27.3"}).steps["d"]
    assert (mark.verdict, mark.diagnosis, mark.score) == ("wrong", "unrounded", 0.5)


def test_a_design_at_its_very_limit_is_right_as_the_key_prints_it(problem):
    steps = "d: {formula: sqrt(F / S), accept: F / d^2 <= S, unit: mm, points: 1}"
    path = problem("F: 13325 N\nS: 100 MPa", steps)  # The root of 133.25 is 11.5434.
    assert pauta.solve(path).steps["d"].low == 11.54
    assert_marked(path, "d=11.54:correct")
    assert_marked(path, "d=11.53:wrong")


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [("x y", "correct"), ("x and y", "correct"), ("y, x", "correct"), ("x y z", "review")],
)
def test_the_axis_y_is_not_taken_for_the_spanish_and(problem, answer, verdict):
    steps = "f: {tick: {x: {correct: true}, y: {correct: true}, z: {correct: false}}, points: 1}"
    assert verdicts(problem("", steps), {"f": answer}) == {"f": verdict}
