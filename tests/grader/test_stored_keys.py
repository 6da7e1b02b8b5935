"""An exam is marked by the key that it stored, even if a formula has been changed under it."""

import pytest

from benchmarks.classes import sheets_for
from pauta.grader.marks import Answer
from pauta.grader.totals import mark_exam
from pauta.stages.marking.flags import class_flags
from pauta.stages.marking.marked import Marked
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.exam import exam_of
from tests.support import problem_text

STEPS = """
    k: {{formula: {factor} * g}}
    S: {{formula: 100 * k, points: 1}}
    holds:
      choose: {{"yes": {{when: S > 220}}, "no": {{when: S <= 220}}}}
      points: 1
    y: {{formula: {factor} * x^2, points: 1}}
"""


def exam_with(factor):
    more = "unknown:\n  x: {from: 1, to: 2}"
    text = problem_text("g: 3", STEPS.format(factor=factor), more)
    return exam_of([compile_problem("p", "p.yaml", text, {}, None)], "en")


def marked(factor, **typed):
    """Sat when the factor was 0.8, and marked when it is another."""
    exam, sheets = exam_with(factor), sheets_for(exam_with(0.8), 1, "test")
    answers = {sheets[0].code: {(1, name): Answer(text) for name, text in typed.items()}}
    return Marked(exam, sheets, mark_exam(exam, sheets, answers), answers, {}, 0)


@pytest.mark.parametrize(("typed", "score"), [("240", 3), ("210", 2)])
def test_the_stored_values_count_and_the_new_ones_do_not(typed, score):
    assert marked(0.7, S=typed, holds="yes", y="0.8 x^2").marks[0].score == score


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ({"a": "3", "b": "9"}, "correct"),
        ({"a": "3", "b": "27"}, "wrong"),
        # They squared their own slip, as the formula then said.
        ({"a": "5", "b": "25"}, "review"),
        ({"a": "5", "c": "50"}, "review"),
        ({"a": "5", "b": "25", "c": "50"}, "carried"),
    ],
)
def test_a_slip_carried_through_the_earlier_formula_is_never_a_silent_zero(typed, verdict):
    def exam(power):
        steps = f"a: {{formula: g, points: 1}}\nb: {{formula: a^{power}, points: 1}}\n"
        text = problem_text("g: 3", steps + "c: {formula: 2 * b, points: 1}")
        return exam_of([compile_problem("p", "p.yaml", text, {}, None)], "en")

    sheets = sheets_for(exam(2), 1, "test")
    answers = {sheets[0].code: {(1, name): Answer(text) for name, text in typed.items()}}
    (mark,) = mark_exam(exam(3), sheets, answers)
    assert mark.problems[0].steps[max(typed)].verdict == verdict


def test_a_flag_names_the_steps_that_would_change_and_only_then():
    ((flag,),) = class_flags(marked(0.7, S="240")).values()
    assert flag.kind == "key-kept" and "1.k, 1.y differently" in flag.message
    assert class_flags(marked(0.8, S="240")) == {}
