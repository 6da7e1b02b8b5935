"""What is carried and what is not, on problems small enough to work in the head."""

import itertools
import math

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.generator.single import one_variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.templates.exam import Marking
from tests.support import problem_text, verdicts


@pytest.fixture
def problem(write):
    def problem(steps, given="g: 1", more=""):
        return write("p.yaml", problem_text(given, steps, more))

    return problem


def boxes(**formulas):
    return "".join(f"{name}: {{formula: '{x}', points: 1}}\n" for name, x in formulas.items())


def unasked(**formulas):
    return "".join(f"{name}: {{formula: '{x}'}}\n" for name, x in formulas.items())


def class_marks(path, step, papers):
    """One step's marks for a class in which everyone has the same variant."""
    opened = open_problem(str(path))
    variant, _ = one_variant(opened, "1", None, {})
    answers = [{name: Answer(str(x)) for name, x in paper.items()} for paper in papers]
    marks = mark_problem(opened, [variant] * len(papers), answers, Marking(), "en")
    return [mark.steps[step] for mark in marks]


def class_verdicts(path, step, papers):
    return [mark.verdict for mark in class_marks(path, step, papers)]


def are_carried(path, papers):
    return [verdict == "carried" for verdict in class_verdicts(path, "y", papers)]


# Any of these may be taken or left, and no two products are within 25 % of each other.
RATIOS = {"a": 1.3, "b": 1.3**2, "c": 1.3**4, "d": 1.3**8, "e": 1.3**16}


def products(names):
    return [math.prod(x) for x in itertools.product(*((1, RATIOS[name]) for name in names))]


def test_every_mix_of_two_methods_in_five_unwritten_steps_is_correct(problem):
    steps = "".join(f"{name}: {{formula: g, also: {x} * g}}\n" for name, x in RATIOS.items())
    path = problem(steps + boxes(y="a * b * c * d * e"))
    right = products("abcde")
    assert class_verdicts(path, "y", [{"y": y} for y in right]) == ["correct"] * 32
    assert class_verdicts(path, "y", [{"y": 1.14 * y} for y in right]) == ["wrong"] * 32


def test_four_wrong_boxes_may_each_be_kept_or_put_right(problem):
    path = problem(boxes(a=2, b=3, c=5, d=7, y="a * b * c * d"))
    slips = {name: key * RATIOS[name] for name, key in zip("abcd", (2, 3, 5, 7), strict=True)}
    found = class_verdicts(path, "y", [slips | {"y": 210 * x} for x in products("abcd")])
    assert found == ["correct"] + ["carried"] * 15
    assert verdicts(path, slips | {"y": 210 * 1.14})["y"] == "wrong"


def test_five_boxes_with_a_wrong_unit_may_each_be_followed_with_or_without_it(problem):
    # 3 kN for 2 N is 3000 N, or 3 N if only the unit was a slip of the pen.
    steps = "".join(f"{name}: {{formula: '2 [N]', unit: N, points: 1}}\n" for name in "abcde")
    powers = " * ".join(f"({name} / [N])^{0.05 * 2**at}" for at, name in enumerate("abcde"))
    path = problem(steps + boxes(y=powers))
    numbers = dict(zip("abcde", range(3, 8), strict=True))
    typed = {name: f"{x:.4f} kN" for name, x in numbers.items()}
    results = [
        math.prod(x ** (0.05 * 2**at) for at, x in enumerate(values))
        for values in itertools.product(*((x, 1000 * x) for x in numbers.values()))
    ]
    assert class_verdicts(path, "y", [typed | {"y": y} for y in results]) == ["carried"] * 32


def test_a_box_may_be_put_right_wholly_or_only_as_miscopied(problem):
    path = problem(boxes(a=10, b="2 * a", c=7, y="b * c"))
    slips = {"a": 13, "b": 55, "c": 11}
    # b as written, from the student's a, and from the key's; then with c put right too.
    papers = [slips | {"y": y} for y in (55 * 11, 26 * 11, 20 * 11, 55 * 7, 20 * 7, 330)]
    marks = class_marks(path, "y", papers)
    assert [mark.verdict for mark in marks] == [*["carried"] * 4, "correct", "wrong"]
    assert "605" in marks[-1].message


def test_a_slip_carries_by_each_method_though_they_use_different_steps(problem):
    steps = unasked(a="5 * g") + "b: {formula: 2 * g, also: 3 * a}\n" + boxes(c=7, y="b * c")
    papers = [{"c": 11, "y": y} for y in (2 * 11, 15 * 11, 5 * 11)]
    assert class_verdicts(problem(steps), "y", papers) == ["carried", "carried", "wrong"]


def test_a_class_is_marked_as_each_student_would_be_alone(problem):
    path = problem(boxes(a=10, b=7, c="a + b", y="c * a"))
    expected = [
        ({"y": 170}, "correct"),
        ({"a": 13, "y": 260}, "carried"),
        ({"a": 10, "y": 260}, "wrong"),
        ({"b": 16, "y": 260}, "carried"),
        ({"a": 13, "b": 16, "c": 29, "y": 377}, "carried"),
        ({"a": 13, "c": 17, "y": 221}, "carried"),
        ({"c": 26, "y": 260}, "carried"),
        ({}, "blank"),
        ({"a": 12, "y": 260}, "wrong"),
    ]
    papers, wanted = zip(*expected, strict=True)
    assert class_verdicts(path, "y", papers) == list(wanted)


def test_a_written_value_stands_for_all_that_rounds_to_it(problem):
    path = problem(boxes(a=20, y="a^4"))
    # 13 is 12.5 to 13.5, and 13.0 is 12.95 to 13.05.
    papers = [{"a": "13", "y": a**4} for a in (12.4, 12.51, 13.49, 13.6)]
    papers += [{"a": "13.0", "y": a**4} for a in (12.51, 12.96, 13.04, 13.49)]
    assert class_verdicts(path, "y", papers) == ["wrong", "carried", "carried", "wrong"] * 2


def test_a_slip_too_small_to_show_in_two_figures_still_carries_past_them(problem):
    path = problem(boxes(a=100, b="1000 + a", y="(b - 1000)^2"))
    papers = [{"a": "130.0", "b": "1100", "y": y} for y in (130**2, 100**2, 160**2)]
    assert class_verdicts(path, "y", papers) == ["carried", "correct", "wrong"]


def test_a_named_mistake_in_an_unwritten_step_is_named_but_earns_no_credit(problem):
    steps = """
    a: {formula: 6 * g}
    b:
      formula: a + 4
      mistakes:
        product: {formula: a * 4, credit: 50%}
        difference: {formula: a - 4}
    c: {formula: b + 1}
    y: {formula: 7 * c, points: 1}
    """
    marks = class_marks(problem(steps), "y", [{"y": 7 * 25}, {"y": 7 * 3}, {"y": 7 * 17}])
    found = [(mark.diagnosis, mark.score) for mark in marks]
    assert found == [("product", 0), ("difference", 0), (None, 0)]


class TestSlipsInUnwrittenSteps:
    @pytest.mark.parametrize(
        ("formula", "first_box"),
        [
            ("k^3", lambda k: k**3),
            ("100 / k^2", lambda k: 100 / k**2),
            ("k^2 + 5", lambda k: k**2 + 5),
        ],
    )
    def test_the_first_box_shows_the_value(self, problem, formula, first_box):
        path = problem(unasked(k="2 * g") + boxes(a=formula, y="50 * k"))
        slips = (0.9, 1.5, 2.6, 3.4)
        papers = [{"a": f"{first_box(k):.5f}", "y": 50 * k * x} for x in (1, 1.04) for k in slips]
        marks = class_marks(path, "y", papers)
        assert [mark.verdict for mark in marks] == ["carried"] * 4 + ["wrong"] * 4
        for k, mark in zip(slips, marks, strict=False):
            assert f"k = {k}" in mark.message

    def test_a_value_over_four_times_from_the_keys_explains_nothing(self, problem):
        path = problem(unasked(k="2 * g") + boxes(a="7 * k", y="50 * k"))
        papers = [{"a": f"{7 * k:.4f}", "y": 50 * k} for k in (0.45, 0.55, 7.7, 8.3)]
        assert are_carried(path, papers) == [False, True, True, False]

    @pytest.mark.parametrize(("formula", "power"), [("10 * k", 1), ("10 / k", -1)])
    def test_the_first_box_is_taken_with_its_rounding(self, problem, formula, power):
        path = problem(unasked(k="2 * g") + boxes(a=formula, y="500 * k"))
        # 31 is 30.5 to 31.5, and 3.1 is 3.05 to 3.15.
        typed, scale = ("31", 1) if power > 0 else ("3.1", 0.1)
        values = [(scale * a / 10) ** power for a in (30, 30.3, 31.7, 32)]
        found = class_verdicts(path, "y", [{"a": typed, "y": f"{500 * k:.2f}"} for k in values])
        assert found == ["wrong", "carried", "carried", "wrong"]

    @pytest.mark.parametrize(
        ("first", "later", "rough", "precise", "y"),
        [
            # 12 leaves k within 8 %, though y hardly depends on it.
            ("4 * k", "100 + 10 * k", "12", "12.00", 130),
            # 30 fixes k within 3.4 %, which leaves y within 14 %.
            ("10 * k", "k^4", "30", "30.00", 81),
        ],
    )
    def test_a_rough_first_box_proves_nothing(self, problem, first, later, rough, precise, y):
        path = problem(unasked(k="2 * g") + boxes(a=first, y=later))
        papers = [{"a": rough, "y": y}, {"a": precise, "y": y}]
        assert are_carried(path, papers) == [False, True]

    def test_later_boxes_go_on_from_it_as_from_any_slip(self, problem):
        path = problem(unasked(k="2 * g") + boxes(a="7 * k", b="50 * k", y="b + 11"))
        found = verdicts(path, {"a": "21.00", "b": 150, "y": 161})
        assert found == {"a": "wrong", "b": "carried", "y": "carried"}

    def test_the_first_box_is_read_with_the_students_other_slips(self, problem):
        path = problem(unasked(k="2 * g") + boxes(m=7, a="m * k", y="50 * k"))
        # With their m, 33 shows k = 3. With the key's it would show 33/7.
        papers = [{"m": "11.00", "a": "33.00", "y": 50 * k} for k in (3, 33 / 7)]
        assert are_carried(path, papers) == [True, False]

    def test_a_first_box_with_a_cause_of_its_own_shows_nothing(self, problem):
        steps = "a: {formula: 7 * k, points: 1, mistakes: {doubled: {formula: 2 * a}}}\n"
        path = problem(unasked(k="2 * g") + steps + boxes(y="50 * k"))
        papers = [{"a": "28.00", "y": 200}, {"a": "21.00", "y": 150}]
        assert class_verdicts(path, "y", papers) == ["wrong", "carried"]

    def test_a_named_mistake_there_is_charged_once(self, problem):
        steps = "k: {formula: 2 * g, mistakes: {tripled: {formula: 3 * k}}}\n"
        path = problem(steps + boxes(a="7 * k", y="50 * k"))
        marks = pauta.mark(path, {"a": "42.00", "y": 300}).steps
        assert (marks["a"].diagnosis, marks["y"].verdict) == ("tripled", "carried")


class TestNonsense:
    """In these, y follows from the boxes before it whenever they are taken as real work."""

    def test_a_number_may_be_in_two_boxes_but_not_in_three(self, problem):
        path = problem(boxes(a=10, b=20, c=30, y="a + b + c"))
        papers = [{"a": 7, "b": 7, "c": 9, "y": 23}, {"a": 7, "b": 7, "c": 7, "y": 21}]
        assert class_verdicts(path, "y", papers) == ["carried", "wrong"]

    def test_a_number_in_every_filled_box_is_not_carried(self, problem):
        path = problem(boxes(a=10, b=20, y="a^2 / 7"))
        papers = [{"a": 7, "y": 7}, {"a": 7, "b": 20, "y": 7}]
        assert class_verdicts(path, "y", papers) == ["wrong", "carried"]

    @pytest.mark.parametrize("copy", ["a", "max(a, 2)", "abs(through)", "if(g > 0, a, g)"])
    def test_steps_that_may_copy_another_can_share_its_number(self, problem, copy):
        steps = unasked(through="a") + boxes(a=-10, b=copy, c=copy, d=copy)
        found = verdicts(problem(steps), dict.fromkeys("abcd", 7))
        assert found == {"a": "wrong", "b": "carried", "c": "carried", "d": "carried"}

    def test_steps_with_the_same_key_can_share_a_number(self, problem):
        path = problem(boxes(a="10 * g", b="5 + 5", c="20 / 2", y="a + b + c"))
        assert verdicts(path, {"a": 7, "b": 7, "c": 7, "y": 21})["y"] == "carried"

    def test_a_box_in_which_the_number_is_right_does_not_count(self, problem):
        path = problem(boxes(a=7, b=20, c=30, y="a + b + c"))
        assert verdicts(path, {"a": 7, "b": 7, "c": 7, "y": 21})["y"] == "carried"

    @pytest.mark.parametrize(
        ("keys", "unit", "typed", "verdict"),
        [
            ((0.45, 0.5, 0.55), "", 1, "carried"),
            ((2.5, 2.7, 2.9), "", 1, "carried"),
            ((0.5, 0.8, 2.5), "", 2, "wrong"),
            ((0.2, 0.25, 0.35), "", 1, "wrong"),
            ((3.5, 4, 5), "", 1, "wrong"),
            ((0.5, 0.8, 2.5), "m", 1, "wrong"),
        ],
    )
    def test_only_correction_factors_may_all_be_one(self, problem, keys, unit, typed, verdict):
        scale, declared = (f"[{unit}]", f"unit: {unit},") if unit else ("", "")
        steps = "".join(
            f"{name}: {{formula: '{key} {scale}', {declared} points: 1}}\n"
            for name, key in zip("abc", keys, strict=True)
        )
        path = problem(steps + f"y: {{formula: 9 * (a + b + c), {declared} points: 1}}")
        assert verdicts(path, dict.fromkeys("abc", typed) | {"y": 27 * typed})["y"] == verdict

    @pytest.mark.parametrize(
        ("formula", "typed", "verdict"),
        [
            ("a * b", "0", "wrong"),
            ("b / a", "inf", "wrong"),
            ("exp(a)", "1", "wrong"),
            ("a + g", "5", "wrong"),
            ("a - g", "-5", "wrong"),
            ("a + b", "30", "wrong"),
            ("a + b * g", "150", "carried"),
            ("a + 2", "2", "carried"),
        ],
    )
    def test_a_zero_is_not_carried_where_it_leaves_nothing_to_do(
        self, problem, formula, typed, verdict
    ):
        path = problem(boxes(a=14, b=30, y=formula), given="g: 5")
        assert verdicts(path, {"a": 0, "b": "30.00", "y": typed})["y"] == verdict


def test_a_long_chain_is_marked_from_the_last_thing_written(problem):
    formulas = {f"s{at}": f"s{at - 1} * {2 if at % 2 else 0.5} + g" for at in range(1, 45)}
    path = problem(boxes(s0="1000 * g", **formulas))
    # Two steps add 1.5, so s40 is 1030.
    papers = [
        {"s40": 1030, "s41": 2061},
        {"s40": 7000, "s41": 14001},
        {"s40": 7000, "s41": 2061},
        {"s40": 7000, "s41": 5000},
        {"s1": 6001, "s41": 6061},
        {"s1": 6001, "s41": 9000},
    ]
    expected = ["correct", "carried", "correct", "wrong", "carried", "wrong"]
    assert class_verdicts(path, "s41", papers) == expected
