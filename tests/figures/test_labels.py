import itertools

import pytest

from benchmarks.course import COURSE
from pauta.banks.loader import bank_ids, open_problem
from pauta.figures.placing import crosses
from pauta.notation.typesetting.maths import plain_maths
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer
from tests.support import bank_variants


@pytest.mark.parametrize("problem_id", [each for each in bank_ids() if open_problem(each).figure])
def test_labels_touch_nothing_on_any_variant(problem_id):
    """The test of the bank's check draws more variants, and the most extreme."""
    problem, variants = bank_variants(problem_id)
    for variant in variants[: 6 if problem_id in COURSE else None]:
        drawing = drawings(Printer(problem, "es", variant.given), problem.figure)[0]
        assert drawing.width <= 170
        for one, other in itertools.combinations(drawing.labels, 2):
            assert not one.box.overlaps(other.box), variant.given
        for label, path in itertools.product(drawing.labels, drawing.paths):
            assert not crosses(path.outline, label.box), (plain_maths(label.maths), variant.given)


def test_a_figure_is_dimensioned_with_the_variants_values():
    problem, (variant, *_) = bank_variants("cantilever-bar")
    given = {**variant.given, "L": 400.0, "d": 40.0, "D": 50.0, "r": 2.5}
    drawing = drawings(Printer(problem, "es", given), problem.figure)[0]
    labels = {plain_maths(label.maths) for label in drawing.labels}
    assert {"L=400 mm", "d=40 mm", "D=50 mm", "r=2,5 mm"} <= labels
    body = drawing.paths[0].box
    assert (body.right - body.left) / (body.top - body.bottom) == pytest.approx(1.14 * 400 / 50)


def test_the_torques_on_a_shaft_oppose_each_other():
    problem, (variant, *_) = bank_variants("notched-shaft")
    drawing = drawings(Printer(problem, "en", variant.given), problem.figure)[0]
    curved = [path.points for path in drawing.paths if len(path.points) == 25 and not path.closed]
    assert [points[0][1] > points[-1][1] for points in curved] == [True, False]
