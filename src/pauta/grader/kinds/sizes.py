"""Which values a step that rounds can take: its range may span 20 and 25 mm, but not 22."""

from collections.abc import Callable

import numpy as np

from pauta.generator.ranges import Rows
from pauta.grader.answers.written import Written
from pauta.grader.carrying.row_tables import pairs
from pauta.grader.carrying.trials import Search
from pauta.grader.examiner import Examiner
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, names_in
from pauta.notation.numbers import Array, Mask


def size_test(examiner: Examiner, written: Written) -> Callable[[Rows, Array], Mask] | None:
    """The test takes rows in order, and a value in the step's unit for each.

    Where an earlier step sets the sizes, as the pitch of a picked belt does, the student's own
    value of that step sets them too.
    """
    step, batch, problem = written.step, examiner.batch, examiner.batch.problem
    if not (grid := step.grid):
        return None
    assert isinstance(grid.tree, Apply)
    to_size, sizes = FUNCTIONS[grid.tree.operator].compute, grid.tree.arguments[1:]
    worked = [problem.compiled(size) for size in sizes if problem.steps.keys() & names_in(size)]
    own = None
    if worked:
        search = Search(batch, examiner.work, step, is_thorough=True)
        own = search.outcomes(written.is_filled, worked, rests_on_a_slip=None)

    def is_size(rows: Rows, values: Array) -> Mask:
        values = step.unit.to_si(values)
        keys = {name: batch.values[name][rows] for name in grid.names}
        found = _is_same(grid({**keys, step.name: values}), values)
        if own:
            size, at = pairs(own.rows, rows)
            rounded = to_size(values[at], step.unit.to_si(own.centre[size, 0]))
            found[at[_is_same(rounded, values[at])]] = True
        return found

    return is_size


def _is_same(first: Array, second: Array) -> Mask:
    return np.isclose(first, second, rtol=1e-9, atol=0)
