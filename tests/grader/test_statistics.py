import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.harder_variants import dealt, simulated_marks
from pauta.banks.loader import open_exam
from pauta.grader.marks import Answer, ProblemMark, StepMark
from pauta.grader.statistics.fairness import GroupCondition, VariantGroup, fairness
from pauta.grader.statistics.sittings import sittings
from pauta.grader.statistics.summary import class_statistics
from pauta.grader.statistics.totals import histogram
from pauta.grader.totals import mark_exam, total
from pauta.notation.typesetting.prose import plain_line
from tests.support import exam_text, problem_text

BAR = problem_text(
    "F: {from: 10, to: 99, by: 1, unit: kN}\nL: {one_of: [2, 3, 4], unit: m}\n"
    "steel: {table: steels}",
    """
    M: {formula: F * L, unit: kN*m, points: 1}
    sigma:
      formula: M / 1e-3 [m^3]
      unit: MPa
      points: 2
      mistakes:
        halved:
          formula: sigma / 2
          says: That is for torsion.
    n: {formula: steel.Sy / sigma}
    reserve: {formula: 3 * n, points: 1}
    size:
      choose:
        small: {when: "M < 150.5 [kN*m]"}
        large: {when: "M >= 150.5 [kN*m]"}
      points: 1
    """,
)
QUIZ = problem_text(steps="\n".join(f"{name}: {{formula: 7, points: 1}}" for name in "abcdef"))
SPRING = problem_text(
    "k: {from: 11, to: 99, by: 1}",
    "y: {formula: k * x^2, points: 1}",
    more="unknown:\n  x: {from: 1, to: 5}",
)


@pytest.fixture(scope="module")
def exam_with(tmp_path_factory):
    folder = tmp_path_factory.mktemp("statistics")
    for name, text in {"bar": BAR, "quiz": QUIZ, "twin": QUIZ, "spring": SPRING}.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")

    def exam_with(*problems, size):
        (folder / "exam.yaml").write_text(exam_text(*problems, more="scale: 1-7"), encoding="utf-8")
        exam = open_exam(folder / "exam.yaml")
        return exam, dealt(exam, size)

    return exam_with


@pytest.fixture(scope="module")
def bar(exam_with):
    return exam_with("./bar.yaml", size=20)


@pytest.fixture(scope="module")
def large(exam_with):
    return exam_with("./bar.yaml", "{one_of: [./quiz.yaml, ./twin.yaml]}", "./quiz.yaml", size=150)


def from_table(exam_with, rows):
    """For each box: 1 right, 0 wrong, - blank, ? review, v void. None is absent."""
    kinds = {
        "1": StepMark("correct", 1, 1, None, "", ""),
        "0": StepMark("wrong", 0, 1, None, "", ""),
        "-": StepMark("blank", 0, 1, None, "", ""),
        "?": StepMark("review", None, 1, None, "", ""),
        "v": StepMark("correct", 1, 1, None, "", "", settled_by="void"),
    }
    exam, sheets = exam_with("./quiz.yaml", size=len(rows))
    marks = []
    for sheet, row in zip(sheets, rows, strict=True):
        steps = {name: kinds[kind] for name, kind in zip("abcdef", row or "------", strict=True)}
        marks.append(total(exam, sheet, [ProblemMark("quiz", steps)], absent=row is None))
    return class_statistics(exam, sheets, marks)


def test_totals_leave_out_the_absent(exam_with):
    totals = from_table(exam_with, ["111111", "111100", "110000", None, "------"]).totals
    assert (totals.present, totals.absent, totals.passed) == (4, 1, 2)
    assert (totals.points.mean, totals.points.median, totals.points.lowest) == (3, 3, 0)
    assert totals.points.deviation == pytest.approx((20 / 3) ** 0.5)
    # On the Chilean scale, 6, 4, 2 and 0 points of 6 are 7.0, 4.5, 2.7 and 1.0.
    assert totals.grades.mean == pytest.approx(15.2 / 4)
    assert [bar.low for bar in totals.histogram if bar.students] == [1, 2.5, 4.5, 6.5]


def test_difficulty_and_discrimination_agree_with_numpy(exam_with):
    table = np.random.default_rng(5).integers(0, 2, (25, 6))
    (problem,) = from_table(exam_with, ["".join(map(str, row)) for row in table]).problems
    for step, column in zip(problem.steps, table.T, strict=True):
        assert step.difficulty == pytest.approx(column.mean())
        rest = table.sum(axis=1) - column
        assert step.discrimination == pytest.approx(np.corrcoef(column, rest)[0, 1])


def test_reviews_and_voided_steps_are_not_marks(exam_with):
    found = from_table(exam_with, ["1v11?1", "?v01?0", "0v-0-0", "-v----"])
    (problem,) = found.problems
    steps = {each.step: each for each in problem.steps}
    assert (problem.voided, problem.points, list(steps)) == (("b",), 5, list("acdef"))
    assert (steps["a"].difficulty, steps["e"].difficulty) == (pytest.approx(1 / 3), None)
    # The others' shares of what is settled elsewhere: 3 of 3, 1 of 2, 0 of 4 and 0 of 4.
    assert steps["f"].discrimination == pytest.approx(
        np.corrcoef([1, 0, 0, 0], [1, 0.5, 0, 0])[0, 1]
    )
    assert (found.totals.pending, found.totals.students_pending) == (3, 2)
    assert found.totals.points.mean == (5 + 2 + 1 + 1) / 4


def test_each_student_first_goes_wrong_once(exam_with):
    (problem,) = from_table(exam_with, ["111111", "100000", "-01101", "111110", "------"]).problems
    assert [step.first_wrong for step in problem.steps] == [0, 2, 0, 0, 0, 1]
    assert (problem.faultless, problem.unattempted) == (1, 1)


@pytest.mark.parametrize("rows", [["101010"], ["101010"] * 12])
def test_marks_that_do_not_vary_have_no_discrimination(exam_with, rows):
    found = from_table(exam_with, rows)
    assert {step.discrimination for step in found.problems[0].steps} == {None}
    assert found.totals.points.deviation == (0 if len(rows) > 1 else None)


@given(st.integers(1, 50_000), st.lists(st.floats(0, 1), min_size=1, max_size=20))
def test_every_grade_is_in_its_bar(hundredths, shares):
    top = hundredths / 100
    grades = [round(top * share, 2) for share in shares]
    bars = histogram(grades, 0, top)
    edges = [0, *(bar.high for bar in bars)]
    assert [bar.students for bar in bars] == np.histogram(grades, edges)[0].tolist()
    assert sum(bar.students for bar in bars) == len(grades) and 4 <= len(bars) <= 12


def harder(large, handicap, seed=1):
    exam, sheets = large
    marks = simulated_marks(exam, sheets, handicap, random.Random(seed))
    return fairness(sittings(exam, sheets, marks)).harder


def test_fair_classes_seldom_raise_an_alarm(large):
    # At one in twenty, over 5 of 30 would happen 3 times in 1000. With no allowance, nearly all do.
    assert sum(bool(harder(large, lambda _: 0, seed)) for seed in range(30)) <= 5


def test_a_harder_problem_of_a_one_of_is_found_with_its_cost(large):
    (found,) = harder(large, lambda variant: 0.3 * (variant.problem == "twin"))
    assert (found.position, found.group) == (2, VariantGroup("twin", None))
    assert found.gap == pytest.approx(0.3 * 6, abs=0.5)
    assert found.students == sum(sheet.variants[1].problem == "twin" for sheet in large[1])


@pytest.mark.parametrize(("name", "value"), [("L", 3), ("size", "large"), ("steel.name", None)])
def test_a_harder_variant_is_found_and_named_once(large, name, value):
    value = value or large[1][0].variants[0].given[name]
    (found,) = harder(large, lambda variant: 0.6 * (variant.values.get(name) == value))
    assert found.group == VariantGroup("bar", GroupCondition(name, "=", value))


def test_weaker_students_do_not_make_their_variant_harder(large):
    exam, sheets = large
    chance, marks = random.Random(2), []
    for sheet in sheets:
        rights = chance.randint(1, 2) + 2 * (sheet.variants[0].given["L"] != 3)
        problems = []
        for position, variant in enumerate(sheet.variants, start=1):
            boxes = exam.problem_at(position, variant.problem).boxes
            steps = {
                name: StepMark("wrong", points * rights / 4, points, None, "", "")
                for name, points in boxes.items()
            }
            problems.append(ProblemMark(variant.problem, steps))
        marks.append(total(exam, sheet, problems, absent=False))
    found = fairness(sittings(exam, sheets, marks))
    assert found.comparisons and not found.harder


def marked(sat, answer):
    """`answer` takes a student's number and their variant's values."""
    exam, sheets = sat
    answers = {
        sheet.code: {
            (1, name): Answer(text if isinstance(text, str) else f"{text:.3g}")
            for name, text in answer(at, sheet.variants[0].values).items()
        }
        for at, sheet in enumerate(sheets)
    }
    return class_statistics(exam, sheets, mark_exam(exam, sheets, answers))


@pytest.mark.parametrize("ratio", [2, 0.25, -1, 1000, 0.83, 1.05])
def test_a_ratio_that_most_share_points_at_the_key(bar, ratio):
    def answer(at, key):
        moment = key["M"] * (ratio if at < 14 else 1 if at < 18 else 7)
        return {"M": moment, "sigma": moment}

    (fault,) = marked(bar, answer).key_faults
    assert (fault.step, fault.students, fault.answered) == ("M", 14, 20)
    assert (fault.ratio, fault.formula) == (ratio, f"{ratio:g} * (F * L)")


def test_two_faults_in_a_row_each_get_their_own_ratio(bar):
    found = marked(bar, lambda _, key: {"M": 3 * key["M"], "reserve": key["reserve"] / 3 * 1.5})
    assert [(each.step, each.ratio, each.unasked) for each in found.key_faults] == [
        ("M", 3, ()),
        ("reserve", 1.5, ("n",)),
    ]


@pytest.mark.parametrize(
    "answer",
    [
        pytest.param(lambda at, key: {"M": key["M"] * (1.2 + at / 5)}, id="each their own way"),
        pytest.param(lambda at, key: {"M": key["M"] * (1 + at % 2)}, id="only half"),
        pytest.param(lambda at, key: {"M": key["M"] * 2 if at < 4 else ""}, id="few answered"),
        pytest.param(lambda at, key: {"M": "0" if at % 4 else "inf"}, id="nonsense"),
        pytest.param(lambda at, key: {"M": f"{key['M']} kg"}, id="only the unit"),
        pytest.param(
            lambda at, key: {"size": other(key) if at < 12 else key["size"]}, id="guesses"
        ),
    ],
)
def test_a_hard_step_is_no_fault_in_the_key(bar, answer):
    assert marked(bar, answer).key_faults == ()


def other(key):
    return "small" if key["size"] == "large" else "large"


def test_a_choice_whose_conditions_are_exchanged_is_found(bar):
    (fault,) = marked(bar, lambda _, key: {"size": other(key)}).key_faults
    assert (fault.students, fault.formula) == (20, None)
    assert fault.options == (("large", "small"), ("small", "large"))


def test_an_expression_has_a_ratio_only_if_it_has_the_keys_shape(exam_with):
    spring = exam_with("./spring.yaml", size=6)
    (fault,) = marked(spring, lambda _, key: {"y": f"{key['k'] / 2} x^2"}).key_faults
    assert fault.formula == "0.5 * (k * x^2)"
    assert marked(spring, lambda _, key: {"y": f"{key['k']} x^3"}).key_faults == ()


def test_mistakes_are_counted_in_their_authors_words(bar):
    def answer(at, key):
        sigma = key["sigma"] * (0.5 if at < 12 else -1 if at < 15 else 1)
        return {"M": key["M"], "sigma": sigma}

    found = marked(bar, answer)
    assert [(each.step, each.students, plain_line(each.wording)) for each in found.mistakes] == [
        ("sigma", 12, "That is for torsion."),
        ("sigma", 3, "The wrong sign."),
    ]
    assert [each.diagnosis for each in found.key_faults] == ["halved"]
