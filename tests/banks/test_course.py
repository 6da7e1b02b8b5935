"""The problems of the course: their worked examples, their boxes, and how fairly they mark."""

from pathlib import Path

import pytest
from ruamel.yaml import YAML

import pauta
from benchmarks.course import COURSE, TARGETS, papers, share
from benchmarks.students.formulas import scale_of
from pauta.banks.loader import open_problem

EXPECTED = YAML(typ="safe").load(Path(__file__).with_name("course.yaml").read_text("utf-8"))
STUDENTS = 15


@pytest.mark.parametrize("problem", COURSE)
def test_the_original_gives_its_worked_example(problem):
    steps = pauta.solve(problem, example="original").steps
    for result in EXPECTED[problem]["results"]:
        name, printed, unit = f"{result} ".split(" ", 2)
        if isinstance(value := steps[name].value, float | int):
            assert value == pytest.approx(float(printed), rel=6e-4), name
            assert scale_of(steps[name].unit) == pytest.approx(scale_of(unit.strip())), name
        else:
            keys = [value] if isinstance(value, str) else value
            assert ";".join(keys).replace(" ", "") == printed, name


@pytest.mark.parametrize("problem", COURSE)
def test_it_is_ready_for_an_exam(problem):
    opened = open_problem(problem)
    assert set(opened.boxes) == set(EXPECTED[problem]["boxes"])
    steps = [step for step in opened.steps.values() if not step.is_column]
    assert [step.name for step in steps if not (step.explain and step.label)] == []
    mistakes = [mistake for step in steps for mistake in step.mistakes]
    assert len({mistake.name for mistake in mistakes}) >= 3
    assert all(mistake.says for mistake in mistakes)
    assert opened.figure and opened.topic and opened.difficulty
    assert opened.minutes and opened.citation
    assert all(round(20 * points, 6).is_integer() for points in opened.boxes.values())


def test_simulated_students_are_marked_fairly():
    """One problem's papers are too few to show 98 %, so they are pooled. benchmarks/course.py
    holds each problem to the targets. Every variant here is also solved by the students' own code.
    """
    found = papers(COURSE, STUDENTS)
    for case, target in TARGETS.items():
        assert list(found[case]) == COURSE
        marked = [paper for own in found[case].values() for each in own.values() for paper in each]
        assert sum(marked) / len(marked) >= target, case
    for problem in COURSE:
        assert share("slip-one", found["slip-one"][problem]) >= 1 - 2 / STUDENTS, problem
        for mistake, marked in found["mistake"][problem].items():
            assert sum(marked) >= max(len(marked) - 2, 1), (problem, mistake)
