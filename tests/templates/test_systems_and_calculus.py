"""Simultaneous equations, derivatives and integrals."""

import math
import random

import numpy as np
import pytest

import pauta
from pauta.banks.loader import open_exam, open_problem
from pauta.notation.numerics.calculus import integral
from pauta.notation.numerics.systems import linear_solution, lowest_solution
from tests.support import exam_text, pages_of, problem_text, roster_text, values, verdicts


@pytest.fixture
def problem(write):
    return lambda given, steps, more="": write("trial.yaml", problem_text(given, steps, more))


def said(path, answers):
    return " ".join(verdicts(path, answers).values())


BEAM_DATA = "P: 12 kN\nL: 4 m\na: 1 m"
BEAM = """
    reactions:
      solve:
        - R_A + R_B == P
        - R_B * L == P * a
      for:
        R_A: {unit: kN, points: 1}
        R_B: {unit: kN, points: 1}
    M: {formula: R_B * (L - a), unit: kN*m, points: 1}
"""


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"R_A": 9, "R_B": "3000 N", "M": 9}, "correct correct correct"),
        ({"R_A": 7.1, "R_B": 4.9, "M": 14.7}, "wrong carried carried"),
        ({"R_A": 7.1, "R_B": 3, "M": 9}, "wrong correct correct"),
        ({"R_A": 7.1, "M": 14.7}, "wrong carried"),
        ({"R_A": 9, "R_B": 4.9, "M": 14.7}, "correct wrong carried"),
        ({"R_A": 7.1, "R_B": 5.6}, "wrong wrong"),
    ],
)
def test_values_that_meet_the_other_equations_are_carried(problem, answers, expected):
    assert said(problem(BEAM_DATA, BEAM), answers) == expected


def test_linear_systems_of_any_scale_agree_with_the_solution_that_made_them():
    chance = np.random.default_rng(1)
    for count in (1, 2, 3, 6, 12):
        scales = 10.0 ** chance.integers(-6, 9, (count, 1))
        matrix = chance.normal(size=(200, count, count)) * 10.0 ** chance.integers(
            -6, 9, (200, count, 1)
        )
        wanted = chance.normal(size=(count, 200)) * scales
        wanted[0, ::2] *= count == 1

        def sides(point, rows, matrix=matrix, wanted=wanted, scales=scales):
            return np.array(
                [
                    np.einsum("pen,np->ep", matrix[rows], x / scales)
                    for x in (point, wanted[:, rows])
                ]
            )

        with np.errstate(all="ignore"):
            found = linear_solution(sides, scales[:, 0] / 1000, 200)
        assert found == pytest.approx(wanted, rel=1e-6, abs=0)


def test_a_circle_and_a_line_give_their_lower_meeting_or_none():
    chance = np.random.default_rng(2)
    radius, slope, height = (
        chance.uniform(1, 4, 300),
        chance.uniform(-2, 2, 300),
        chance.uniform(-5, 5, 300),
    )

    def sides(point, rows):
        x, y = point
        return np.array([[x**2 + y**2, y], [radius[rows] ** 2, slope[rows] * x + height[rows]]])

    with np.errstate(all="ignore"):
        found = lowest_solution(sides, np.full((2, 300), -5.0), np.full((2, 300), 5.0))
        root = np.sqrt(radius**2 * (1 + slope**2) - height**2)
    assert found[0] == pytest.approx((-slope * height - root) / (1 + slope**2), nan_ok=True)


FORCES = """
    balance:
      solve:
        - F_1 * sin(theta) + 0.8 * F_3 == 2 * F_2
        - F_1 * cos(theta) == 0.6 * F_3
      for:
        F_3: {unit: N, from: 0, to: 3 * F_1, points: 1}
        theta: {unit: deg, from: 0, to: 90, points: 1}
"""


def test_equations_that_are_not_linear_give_the_lowest_solution_in_their_ranges(problem):
    path = problem("F_1: 650 N\nF_2: 400 N", FORCES)
    force = 640 - math.sqrt(640**2 - 800**2 + 650**2)
    found = values(pauta.solve(path))
    assert (found["F_3"], found["theta"]) == pytest.approx(
        (force, math.degrees(math.acos(0.6 * force / 650)))
    )
    assert said(path, {"F_3": 300, "theta": math.degrees(math.acos(180 / 650))}) == "wrong carried"


def test_the_other_root_of_one_equation_is_not_right(problem):
    # F_3 = 300 N and theta = 126.87°. The first equation alone also holds at 53.13°.
    steps = FORCES.replace("0.8 * F_3", "F_3").replace("0.6 * F_3", "-F_3").replace("90", "180")
    path = problem("F_1: 500 N\nF_2: 350 N", steps)
    assert said(path, {"F_3": 300, "theta": 126.9}) == "correct correct"
    assert said(path, {"F_3": 300, "theta": 53.1}) == "correct wrong"


def test_a_name_is_carried_from_several_earlier_ones_by_one_equation(problem):
    steps = """
    three:
      solve: [x + y + z == 6 * k, x - y + 2 * z == 5 * k, 2 * x + y - z == k]
      for: {x: {points: 1}, y: {points: 1}, z: {points: 1}}
    """
    path = problem("k: 10", steps)
    assert said(path, {"x": 10, "y": 26, "z": 24}) == "correct wrong carried"
    assert said(path, {"x": 10, "y": 26, "z": 21}) == "correct wrong wrong"


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        ("from: 0, to: 90, ", "", "theta needs a range"),
        ("== 0.6 * F_3", "== 0.6", "compared with"),
        ("== 0.6 * F_3", "- 0.6 * F_3", "an equation is needed"),
        (
            "        - F_1 * cos(theta) == 0.6 * F_3\n",
            "",
            "equations .1. is not the number of names",
        ),
        ("(theta)", "(1)", "cannot fix all"),
        ("to: 3 * F_1", "to: F_1 / 10", "one solution for F_3 in its range"),
        ("      for:", "      points: 2\n      for:", "Move it under"),
    ],
)
def test_an_authors_slip_in_a_system_is_explained(problem, old, new, error):
    with pytest.raises(pauta.AuthorError, match=error):
        pauta.solve(problem("F_1: 650 N\nF_2: 400 N", FORCES.replace(old, new)))


def test_equations_that_say_the_same_twice_give_no_key(problem):
    with pytest.raises(pauta.AuthorError, match="one solution"):
        pauta.solve(
            problem(BEAM_DATA, BEAM.replace("R_B * L == P * a", "R_B * L == (P - R_A) * L"))
        )


def test_a_linear_system_in_an_unknown_gives_expressions(problem):
    path = problem("P: 12 kN\nL: 4 m", BEAM, "unknown:\n  a: {from: 0.5, to: 3, unit: m}")
    assert said(path, {"R_A": "12 - 3a", "R_B": "3a", "M": "3a(4-a)"}) == "correct correct correct"


ALONG = "unknown:\n  x: {from: 0, to: 4, unit: m}"
LOAD = """
    w: {formula: w_0 * x / L, unit: N/m, points: 1}
    F:
      formula: integrate(w, x, 0, L)
      unit: N
      points: 1
    V:
      formula: F - integrate(w, x, 0, x)
      unit: N
      points: 1
    q:
      formula: diff(w^2, x)
      unit: N^2/m^3
      points: 1
"""


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"w": "3.75x", "F": 30, "V": "30 - 1.875x^2", "q": "28.1x"}, "correct " * 4),
        (
            {"w": "1.25x^2", "F": 26.7, "V": "26.7 - 0.417x^3", "q": "6.25x^3"},
            "wrong " + "carried " * 3,
        ),
        ({"w": "1.25x^2", "F": 21}, "wrong wrong "),
    ],
)
def test_calculus_goes_through_steps_and_follows_the_students_own(problem, answers, expected):
    assert said(problem("w_0: 15 N/m\nL: 4 m", LOAD, ALONG), answers) + " " == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("diff(area, r) / [m]", 2 * math.pi * 3),
        ("integrate(area / r^3, r, 1 [m], r)", math.pi * math.log(3)),
        ("integrate(1 / t, t, -2, -1)", -math.log(2)),
        ("integrate(exp(-t^2), t, 0, 1)", math.sqrt(math.pi) / 2 * math.erf(1)),
        ("integrate(exp(-2 * t), t, 0, inf)", 0.5),
        ("integrate(t^t, t, 0, 1)", sum((-1) ** (n + 1) * n**-n for n in range(1, 20))),
        ("integrate(1 / sqrt(t), t, 0, 4)", 4),
        ("integrate(if(t < 1.234, 5, t), t, 0, 3)", 5 * 1.234 + (9 - 1.234**2) / 2),
        ("integrate(abs(sin(t)), t, 0, 2 * pi)", 4),
        ("integrate(sin(t), t, 0, 2 * pi)", 0),
        ("integrate(diff(t^3, t), t, 0, 2)", 8),
        ("diff(max(t^2, 1), t)", 4),
        ("diff(log10(t), t)", 1 / (2 * math.log(10))),
    ],
)
def test_closed_forms_and_numbers_agree_with_known_values(problem, formula, expected):
    steps = f"area: {{formula: pi * r^2, unit: m^2}}\ny:\n  formula: {formula}\n  points: 1"
    found = pauta.solve(problem("r: 3 m\nt: 2", steps)).steps["y"].value
    assert found == pytest.approx(expected, rel=1e-7, abs=1e-12)


@pytest.mark.parametrize(
    ("formula", "error"),
    [
        ("integrate(1 / t^2, t, -1, 1)", "must be finite"),
        ("integrate(r / [m^2], r, 0, 2)", "a limit is a pure number"),
        ("integrate(t, 0, 2)", "Write integrate"),
        ("diff(t, r) * [m]", "does not depend on r"),
    ],
)
def test_an_authors_slip_in_calculus_is_explained(problem, formula, error):
    with pytest.raises(pauta.AuthorError, match=error):
        pauta.solve(problem("r: 3 m\nt: 2", f"y:\n  formula: {formula}\n  points: 1"))


def test_a_chosen_size_stays_fixed_in_a_derivative_over_a_given(problem):
    steps = """
    d: {formula: sqrt(P), accept: d^2 >= P, points: 1}
    U: {formula: P^2 / d}
    y: {formula: 'diff(U, P)', points: 1}
    """
    path = problem("P: 16", steps)
    assert values(pauta.solve(path))["y"] == pytest.approx(8)
    assert said(path, {"d": 5, "y": 6.4}) == "correct correct"
    assert said(path, {"d": 5, "y": 8}) == "correct wrong"


def test_a_key_names_no_internal_function_and_keeps_the_steps_unit(problem, tmp_path):
    steps = """
    I: {formula: 'integrate(sin(sin(x / L)), x, 0, L)', unit: m, points: 1}
    both:
      solve: ['integrate(sin(sin(a * x / L)), x, 0, L) == b * L', a + b == 1]
      for: {a: {from: 0.1, to: 2, points: 1}, b: {from: 0.1, to: 2, points: 1}}
    """
    pauta.manual(problem("L: 4 m", steps, ALONG), out=tmp_path / "key.pdf", engine="typst")
    text = " ".join(pages_of(tmp_path / "key.pdf"))
    assert "numerical integral" in text and "integrate" not in text and "mm" not in text


def test_numbers_find_a_jump_wherever_it_is():
    at = np.array([random.Random(seed).uniform(0.01, 0.99) for seed in range(300)])
    with np.errstate(all="ignore"):
        found = integral(
            lambda x, rows: np.where(x < at[rows], 2.0, x), np.zeros(300), np.ones(300)
        )
    assert found == pytest.approx(2 * at + (1 - at**2) / 2, rel=1e-6)


def test_they_are_printed_marked_and_rekeyed(problem, write, tmp_path, engine):
    problem(BEAM_DATA + "\nw_0: 15 N/m", BEAM + LOAD[1:], ALONG)
    exam, out = write("exam.yaml", exam_text("trial.yaml")), tmp_path / "out"
    pauta.generate(exam, write("r.csv", roster_text("1")), out, engine=engine)
    assert "⇒" in " ".join(pages_of(out / "keys.pdf"))
    answers = write("answers.csv", "id,1.R_A,1.R_B,1.w,1.F\n1,8.7,3.3,1.25x^2,26.7\n")
    assert pauta.grade(out, answers).students[0].score == 2
    pauta.feedback(out, engine=engine)
    changed = pauta.rekey(out, "1.R_A", tolerance="5%")
    assert changed.students[0].after.score == 3
    with pytest.raises(pauta.PautaError, match="--from"):
        pauta.rekey(out, "1.R_A", formula="P")


OWN_RANGE = "unknown:\n  x: {from: a, to: L, unit: m}"
SPAN = """
    M:
      formula: 3 [kN] * abs(x - a)
      unit: kN*m
      points: 1
    node:
      solve: sin(pi * x / [m]) == 0.5
      for: x
      points: 1
"""


def test_an_unknowns_range_may_use_givens(problem):
    path = problem(
        "a: {from: 1, to: 9, by: 2, unit: m}\nL: {formula: 'a + 2 [m]', unit: m}", SPAN, OWN_RANGE
    )
    for a in (1, 5, 13):
        assert pauta.solve(path, given={"a": a}).steps["node"].value == pytest.approx(a + 1 + 1 / 6)
        assert verdicts(path, {"M": f"3x - {3 * a}.00"}, given={"a": a}) == {"M": "correct"}
        assert verdicts(path, {"M": f"{3 * a}.00 - 3x"}, given={"a": a}) == {"M": "wrong"}
    assert pauta.check(path, variants=5, engine="none").passed


@pytest.mark.parametrize(
    ("equation", "root"),
    [
        ("mod(u, 3) == 2.99", -9.01),
        ("atan2(u, -1) == 3", math.tan(math.pi - 3)),
        ("u * ceil(u) == 7.5", 2.5),
    ],
)
def test_roots_are_found_past_the_jumps_of_new_functions(problem, equation, root):
    path = problem(
        "", f"r:\n  solve: {equation}\n  for: u\n  points: 1", "unknown:\n  u: {from: -10, to: 10}"
    )
    assert pauta.solve(path).steps["r"].value == pytest.approx(root)


def test_a_system_and_its_first_name_are_both_explained(problem):
    steps = BEAM.replace("      for:", "      explain: {en: Statics., es: Estática.}\n      for:")
    path = problem(BEAM_DATA, steps.replace("R_A: {", "R_A: {explain: Left., "))
    explained = open_problem(str(path)).steps["R_A"].explain
    assert explained.wording("en").source.split() == ["Statics.", "Left."]
    assert explained.wording("es").source.split() == ["Estática.", "Left."]


def test_a_derivative_goes_through_the_solution_of_a_system(problem):
    """R_A = 3P/4 and R_B = P/4, so U = (9/16 + 1/16 + 1) P² / 2k, and dU/dP = 1.625 P / k."""
    energy = """
    U: {formula: (R_A^2 + R_B^2 + P^2) / (2 * k), unit: J}
    delta: {formula: "diff(U, P)", unit: mm, points: 1}
    """
    solution = pauta.solve(problem(BEAM_DATA + "\nk: 100 kN/m", BEAM + energy))
    assert solution.steps["delta"].value == pytest.approx(1.625 * 120)


def test_an_influence_line_is_integrated(problem):
    """R_B = P x / L, whose area is P L / 2."""
    steps = (
        BEAM.replace("P * a", "P * x")
        + """
    area: {formula: "integrate(R_B, x, 0 [m], L)", unit: kN*m, points: 1}
    """
    )
    path = problem(BEAM_DATA, steps, "unknown:\n  x: {from: 0, to: L, unit: m}")
    assert pauta.solve(path).steps["area"].value == pytest.approx(24)


def test_a_derivative_through_a_system_with_no_closed_form_is_refused(problem):
    steps = """
    both: {solve: [u * v == c, u == 2 * v], for: {u: {from: 0, to: 9}, v: {from: 0, to: 9}}}
    slope: {formula: "diff(u + c, c)", points: 1}
    """
    with pytest.raises(pauta.AuthorError, match="goes through u"):
        pauta.solve(problem("c: 8", steps))


def test_an_omitted_system_is_worked_whole_in_the_part_that_needs_one_name(write):
    write("trial.yaml", problem_text(BEAM_DATA, BEAM).replace("      M:", "  - steps:\n      M:"))
    exam = open_exam(write("exam.yaml", exam_text("{problem: trial.yaml, omit: [a]}")))
    assert [part.steps for part in exam.positions[0][0].parts] == [("R_A", "R_B", "M")]
