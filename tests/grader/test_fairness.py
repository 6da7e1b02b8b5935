"""The simulated students of benchmarks/fairness.py, and how a few of them are marked."""

import math
import random
from dataclasses import replace

import pytest

from benchmarks import fairness
from benchmarks.students.problem_file import ProblemFile
from benchmarks.students.working import Student, an_honest_student
from tests.support import ROOT, problem_text

BEAM = """
    R_A: {formula: P * 0.75, unit: N, also: P - R_B, mistakes: {swapped: {formula: R_B}}}
    R_B: {formula: P * 0.25, unit: N, also: P - R_A, mistakes: {swapped: {formula: R_A}}}
    M: {formula: 'R_A * 200 [mm]', unit: N*m, also: 2 * M}
"""


@pytest.fixture
def student():
    return Student(ProblemFile(problem_text("P: 4 kN", BEAM), {"P": "kN"}), {"P": 4})


def shares(students, cases, boxes):
    found = fairness.measure(students, "test", boxes, cases=cases)
    return [fairness.CASES[case].summary(found[case]["Pauta"]) for case in cases]


def test_a_student_works_on_from_a_mistake_made_in_two_steps(student):
    assert student.work() == pytest.approx({"R_A": 3000, "R_B": 1000, "M": 600})
    swapping = replace(student, mistakes={"R_A": "swapped", "R_B": "swapped"})
    assert swapping.work() == pytest.approx({"R_A": 1000, "R_B": 3000, "M": 200})


def test_students_take_every_listed_method(student):
    chance, slips = random.Random(1), {"R_A": lambda _: 2500}
    papers = [replace(an_honest_student(student, chance), slips=slips).work() for _ in range(40)]
    found = {(paper["R_B"], paper["M"]) for paper in papers}
    assert found == {(1000, 500), (1500, 500), (1000, 1000), (1500, 1000)}


@pytest.mark.parametrize("problem_id", ["impact-pendulum", ROOT / "examples" / "water-heater.yaml"])
def test_an_exact_student_agrees_with_the_key_and_would_notice_a_wrong_one(problem_id):
    problem, variants = fairness.a_class(str(problem_id), 2, "test")
    first, _ = fairness.exact_students(problem, variants)
    assert all(math.isfinite(first.result(name)) for name in first.file.numbers)
    with pytest.raises(fairness.KeysDiffer):
        fairness.exact_students(problem, [replace(variants[0], given=variants[1].given)])


def test_a_small_class_is_marked_fairly_with_every_step_a_box():
    cases = ["faultless", "faultless-half", "slip", "slip-half", "unwritten", "second-slip", "off"]
    faultless, half, *others, nonsense = shares(8, [*cases, "nonsense"], "all")
    assert (faultless, half) == (1, 1)
    assert min(others) >= 0.85 and nonsense <= 0.1


def test_a_small_class_is_marked_fairly_with_the_problems_own_boxes():
    faultless, factor, mistake = shares(4, ["faultless", "factor", "mistake"], None)
    assert faultless == 1 and min(factor, mistake) >= 0.9
