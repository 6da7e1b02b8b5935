import math
from collections import Counter

import pytest

import pauta
from pauta.banks.loader import open_exam
from pauta.generator.assembling import assemble
from pauta.generator.variants import Student
from tests.support import PIN, exam_text, problem_text, values


def dealt(write, problem, ids, seed="s", existing=()):
    exam = open_exam(write("exam.yaml", exam_text(problem)))
    return assemble(exam, seed, [Student(str(each), "") for each in ids], existing)


def data(sheets):
    return {sheet.student.id: tuple(sheet.variants[0].given.items()) for sheet in sheets}


def test_a_seed_fixes_the_variants_whatever_the_roster(write):
    first = data(dealt(write, PIN, range(60))[0])
    assert len(set(first.values())) == 60
    assert first.items() <= data(dealt(write, PIN, reversed(range(70)))[0]).items()
    assert first != data(dealt(write, PIN, range(60), seed="other")[0])


def test_no_variant_is_repeated_while_unused_ones_remain(write):
    path = write(
        "p.yaml", problem_text("a: {from: 1, to: 12, by: 1}", "x: {formula: a, points: 1}")
    )
    early, notes = dealt(write, path, range(7))
    late, _ = dealt(write, path, range(7, 12), existing=early)
    assert len(set(data(early + late).values())) == 12 and not notes
    crowd, notes = dealt(write, path, range(36))
    assert set(Counter(data(crowd).values()).values()) == {3}
    assert "only 12 different" in notes[0]


def test_variants_meet_requirements_and_avoid_close_calls(write):
    for sheet in dealt(write, PIN, range(200))[0]:
        given = sheet.variants[0].given
        n = given["steel.Sy"] / (32 * given["F"] * 1000 * given["L"] / (math.pi * 25**3))
        assert n > 0.5 and abs(n - 1) / max(n, 1) >= 0.05
        assert sheet.variants[0].steps["yields"].value == ("yes" if n < 1 else "no")


def test_a_variant_that_would_hide_a_mistake_is_drawn_again(write):
    steps = "x: {formula: a^2, points: 1, mistakes: {doubled: 2 * a}}"
    sheets, _ = dealt(
        write, write("p.yaml", problem_text("a: {one_of: [2, 3, 4]}", steps)), range(9)
    )
    assert {sheet.variants[0].given["a"] for sheet in sheets} == {3, 4}


def test_when_nothing_fits_the_condition_that_rejects_most_is_named(write):
    text = problem_text("a: {from: 1, to: 10, by: 1}", "x: a", "require:\n  - a < 8\n  - x > 8")
    with pytest.raises(pauta.AuthorError, match=r"line 11: .*\(80%\) is: require x > 8"):
        pauta.solve(write("p.yaml", text))


def test_one_of_deals_both_problems(write):
    sheets, _ = dealt(write, f"one_of:\n    - {PIN}\n    - cracked-shaft\n    points: 5", range(40))
    counts = Counter(sheet.variants[0].problem for sheet in sheets)
    assert min(counts["overhung-pin"], counts["cracked-shaft"]) > 10


def test_setting_a_given_drops_only_the_readings_that_depend_on_it(caplog):
    found = values(pauta.solve("cantilever-bar", example="original", given={"d": "3.6 cm"}))
    assert (found["d"], found["D"], found["q"]) == (36, 44, 0.83)
    assert found["K_t"] != 1.7 and "reading of K_t" in caplog.text


def test_a_correlation_refuses_values_outside_its_range():
    with pytest.raises(pauta.AuthorError, match=r"kt_shoulder_bending\(\) holds only for"):
        pauta.solve("cantilever-bar", example="original", given={"r": 0.1})


def test_a_range_allows_for_rounding_reading_and_tolerance(write):
    steps = "k: {formula: g, reading: 10%}\nx: {formula: k^2, tolerance: 2%}"
    step = pauta.solve(write("p.yaml", problem_text("g: 2", steps))).steps["x"]
    assert (step.low, step.high) == pytest.approx((1.795**2 * 0.98, 2.205**2 * 1.02))


def test_data_of_an_omitted_part_do_not_tell_variants_apart(write):
    second = "  - steps: {y: {formula: b, points: 1}}\n"
    given = "a: {from: 1, to: 8, by: 1}\nb: {from: 1, to: 99, by: 1}"
    write("p.yaml", problem_text(given, "x: {formula: a, points: 1}") + second)
    sheets, _ = dealt(write, "{problem: p.yaml, omit: [b]}", range(8))
    assert {sheet.variants[0].given["a"] for sheet in sheets} == set(range(1, 9))


@pytest.mark.parametrize("formula", ["if(u > 500, 100, 10)", "mod(u, 500) + 1", "3 * ceil(u, 500)"])
def test_no_variant_lies_where_rounding_would_cross_a_break_in_a_formula(write, formula):
    """At 499.8 the accepted range would run from one side of the break to the other."""
    steps = f"u: {{formula: a - 0.2}}\nx: {{formula: '{formula}', points: 1}}"
    path = write("p.yaml", problem_text("a: {from: 480, to: 520, by: 10}", steps))
    sheets, _ = dealt(write, path, range(10))
    assert {sheet.variants[0].given["a"] for sheet in sheets} == {480, 490, 510, 520}


def test_a_mistake_that_lands_a_period_away_is_drawn_again(write):
    """-90° is 90° to a principal direction."""
    step = "{formula: a, unit: deg, period: 180 deg, points: 1, mistakes: {sign: {formula: -a}}}"
    path = write("p.yaml", problem_text("a: {one_of: [30, 60, 90], unit: deg}", f"x: {step}"))
    sheets, _ = dealt(write, path, range(6))
    assert {sheet.variants[0].given["a"] for sheet in sheets} == {30, 60}


@pytest.mark.parametrize(("force", "is_warned"), [(1000.4, True), (1200, False)])
def test_fixed_data_at_a_break_are_warned_of(write, force, is_warned):
    # The stress is 100.04 MPa, which three figures round to the break, or 120 MPa.
    steps = "s: {formula: F / A, unit: MPa}\nk: {formula: 'if(s > 100 [MPa], 20, 10)', points: 1}"
    path = write("jump.yaml", problem_text(f"F: {force} N\nA: 10 mm^2", steps))
    (checked,) = pauta.check(path, variants=5, engine="none").problems
    assert any("break in the formula of k" in text for text in checked.warnings) == is_warned
