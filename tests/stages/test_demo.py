import pytest

import pauta


def test_each_simulated_habit_is_marked_as_it_deserves(tmp_path):
    students = pauta.demo(tmp_path, language="es", engine="none").students
    assert len(students) == 30
    for at, student in enumerate(students):
        found = [step.verdict for problem in student.problems for step in problem.steps.values()]
        assert found.count("wrong") == (at % 5 == 2)
        assert ("blank" in found) == (at % 5 == 3) and "review" not in found
    assert pauta.demo(tmp_path, language="es", engine="none").students == students


def test_the_demo_never_overwrites_a_real_exam(course):
    with pytest.raises(pauta.InputError, match="already holds"):
        pauta.demo(course.exam.parent, engine="none")


def test_nor_anyones_marks(write, tmp_path):
    write("marks.xlsx", "Mine")
    with pytest.raises(pauta.InputError, match="already holds"):
        pauta.demo(tmp_path, engine="none")
