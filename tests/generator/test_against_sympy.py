import pytest

from benchmarks.classes import MIDTERM, an_exam, sheets_for
from benchmarks.generating_speed import SympySolver


def test_sympy_gets_the_keys_values():
    exam = an_exam(MIDTERM)
    (sheet,) = sheets_for(exam, 1, "sympy")
    for (problem,), variant in zip(exam.positions, sheet.variants, strict=True):
        values = SympySolver(problem).solve(variant)
        for name, step in problem.steps.items():
            assert values[name] == pytest.approx(step.encoded([variant.steps[name].value])[0])
