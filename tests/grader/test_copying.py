"""Copying. In the small problem, answers are worked here by plain arithmetic."""

import random
from dataclasses import replace

import pytest

import pauta
from benchmarks import classes, copying
from pauta.grader.copying.cases import copying_message, find_copying
from pauta.grader.marks import Answer
from pauta.grader.totals import mark_exam
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.exam import exam_of
from tests.support import exam_text, problem_text, roster_text

GIVEN = "".join(f"{name}: {{from: 101, to: 997, by: 7, unit: N}}\n" for name in "abcde")
FACTORS = {"a": 1.37, "b": 2.91, "c": 0.613, "d": 4.43, "e": 7.19}
STEPS = "".join(
    f"F_{name}:\n  formula: {factor} * {name}\n  unit: N\n  points: 1\n"
    for name, factor in FACTORS.items()
)
TEXT = problem_text(GIVEN, STEPS)
EXAM = exam_of([compile_problem("forces", "forces.yaml", TEXT, {}, None)], "en")
SHEETS = classes.sheets_for(EXAM, 40, "test")


def right(row, sheets=SHEETS):
    given = sheets[row].variants[0].given
    return {f"F_{name}": factor * given[name] for name, factor in FACTORS.items()}


def found(changed, sheets=SHEETS):
    """By row, what is found when everyone else is right."""
    work = {row: right(row, sheets) for row in range(len(sheets))} | changed
    answers = {
        sheets[row].code: {
            (1, name): Answer(each if isinstance(each, str) else f"{each:.4g}")
            for name, each in written.items()
        }
        for row, written in work.items()
        if written
    }
    cases = find_copying(EXAM, sheets, mark_exam(EXAM, sheets, answers))
    return {row: cases[sheet.code] for row, sheet in enumerate(sheets) if sheet.code in cases}


def named(cases):
    return {row: [case.classmate.id for case in each] for row, each in cases.items()}


def test_the_copier_is_flagged_with_the_evidence_and_the_classmate_is_not():
    slipped = right(7) | {"F_e": 1.31 * right(7)["F_e"]}
    cases = found({3: slipped, 7: slipped})
    assert named(cases) == {3: ["s7"]}
    (case,) = cases[3]
    kinds = {each.step: each.kind for each in case.answers}
    assert kinds == dict.fromkeys(slipped, "right-for-classmate") | {"F_e": "same-wrong-answer"}
    first = case.answers[0]
    assert (first.key, first.classmates_key) == pytest.approx((right(3)["F_a"], right(7)["F_a"]))
    assert case.chance < 1e-3 and not case.either_way
    assert "Student 7 (s7): 1.F_a, 1.F_b, 1.F_c, 1.F_d." in copying_message(case, "en")
    assert "En una clase de 40" in copying_message(case, "es")


def test_other_units_part_of_a_problem_and_an_absent_classmate():
    in_kilonewtons = {name: f"{value / 1000:.3g} kN" for name, value in right(7).items()}
    partly = right(9) | {"F_a": right(4)["F_a"]}
    cases = found({3: in_kilonewtons, 4: partly, 5: right(11), 11: {}})
    assert named(cases) == {3: ["s7"], 4: ["s9"], 5: ["s11"]}


def test_several_who_copy_one_classmate_all_name_that_classmate():
    assert named(found(dict.fromkeys(range(4), right(20)))) == {row: ["s20"] for row in range(4)}


def test_the_same_wrong_answers_flag_both_when_they_fit_neither():
    wrong = dict(zip(right(0), (1873, 3271, 731, 5137, 8219), strict=True))
    cases = found({1: wrong, 2: wrong})
    assert named(cases) == {1: ["s2"], 2: ["s1"]}
    assert "who copied from whom" in copying_message(cases[1][0], "en")


@pytest.mark.parametrize(
    "numbers", [(100, 200, 500, 1000, 2000), (123,) * 5, (0,) * 5, ("inf", "?", "-", "x", "")]
)
def test_shared_guesses_are_not_copying(numbers):
    guesses = dict(zip(right(0), numbers, strict=True))
    assert found({1: guesses, 2: guesses}) == {}


def test_students_who_share_a_variant_may_share_their_slips():
    twins = [SHEETS[0], replace(SHEETS[1], variants=SHEETS[0].variants), *SHEETS[2:]]
    doubled = {name: 2 * value for name, value in right(0).items()}
    assert found({}, twins) == found({0: doubled, 1: doubled}, twins) == {}


def test_a_mistake_that_many_make_on_the_same_data_is_not_copying():
    alike = [replace(sheet, variants=SHEETS[0].variants) for sheet in SHEETS]
    mistaken = {name: value + 3210 for name, value in right(0).items()}
    assert found(dict.fromkeys(range(5), mistaken), alike) == {}


def test_a_simulated_class_with_every_kind_of_honest_student():
    tally = copying.measure(copying.Case(["cracked-shaft"], "all"), 1, seed="test")
    assert tally.named >= 0.95 * tally.copiers and tally.honest_flagged <= 1


def test_one_problem_is_copied_from_a_classmate_who_has_another_at_the_next_position():
    other = compile_problem(
        "other", "other.yaml", problem_text(GIVEN, STEPS.replace("F_", "G_")), {}, None
    )
    (forces,) = EXAM.positions[0]
    exam = replace(EXAM, positions=((forces,), (forces, other)))
    sheets = classes.sheets_for(exam, 20, "test")
    copier, source = (
        next(s for s in sheets if s.variants[1].problem == p.id) for p in (forces, other)
    )
    copied = {(1, name): Answer(f"{value:.4g}") for name, value in right(0, [source]).items()}
    answers = {copier.code: copied | {(2, "F_a"): Answer("321")}, source.code: copied}
    cases = find_copying(exam, sheets, mark_exam(exam, sheets, answers))
    assert {code: each[0].classmates_sheet for code, each in cases.items()} == {
        copier.code: source.code
    }


def test_a_class_of_random_numbers_flags_nobody():
    chance = random.Random(1)
    noise = {
        row: {name: value * chance.uniform(0.5, 2) for name, value in right(row).items()}
        for row in range(len(SHEETS))
    }
    assert found(noise) == {}


def test_grading_gives_the_flag_in_the_exams_language_and_changes_no_mark(write, tmp_path):
    write("forces.yaml", TEXT)
    exam = write("exam.yaml", exam_text("./forces.yaml", more="language: es\nseed: 1"))
    folder = tmp_path / "out"
    pauta.generate(exam, write("r.csv", roster_text(*range(1, 13))), folder, engine="none")
    steps = pauta.show(folder).students[0].problems[0].steps
    rows = [f"{who},1,{name},{step.value:.4g}\n" for who in "12" for name, step in steps.items()]
    grades = pauta.grade(folder, write("a.csv", "student,problem,step,answer\n" + "".join(rows)))
    source, copier = grades.students[:2]
    assert (source.score, source.flags, copier.score) == (5, (), 0)
    (flag,) = copier.flags
    assert flag.kind == "copied" and "sino a la de Student 1 (1)" in flag.message
    assert flag.evidence.classmate.id == "1"
