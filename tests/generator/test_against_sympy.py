"""The bank's keys, against its formulas as sympy's parser and pint read them."""

import pytest

from benchmarks.classes import MIDTERM, an_exam, sheets_for
from benchmarks.speed.generating import SympySolver


@pytest.mark.parametrize("problem_id", [*MIDTERM, "notched-shaft"])
def test_sympy_gets_the_keys_values(problem_id):
    exam = an_exam([problem_id])
    ((problem,),) = exam.positions
    solver = SympySolver(problem)
    for sheet in sheets_for(exam, 3, "sympy"):
        (variant,) = sheet.variants
        results = solver.solve(variant)
        assert results.keys() == {name for name, step in problem.steps.items() if step.formulas}
        for name, theirs in results.items():
            expected = theirs if isinstance(theirs, str) else pytest.approx(theirs, rel=1e-9, abs=0)
            assert variant.steps[name].value == expected, name
