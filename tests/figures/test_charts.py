"""The printed charts of stress concentration, read as a student would read them."""

import itertools
import re

import numpy as np
import pytest

from pauta.banks.machine_design.correlations import bank_correlations
from pauta.figures.diagrams.charts import chart_drawing
from pauta.notation.typesetting.maths import plain_maths

CHARTS = [name for name in bank_correlations() if name.startswith(("kt_shoulder", "kt_groove"))]


@pytest.mark.parametrize("name", CHARTS)
def test_the_curves_are_in_order_and_give_the_keys_value(name):
    correlation = bank_correlations()[name]
    curves = correlation.handout().curves
    points = np.array([curve.points for curve in curves])
    assert (np.diff(points[:, :, 1], axis=0) > -0.005).all()
    # A curve may stand for a range of D/d.
    labels = [re.findall(r"[\d.]+", curve.label) for curve in curves]
    ratios, rows = zip(*((float(x), at) for at, own in enumerate(labels) for x in own), strict=True)
    assert list(ratios) == sorted(ratios)
    assert correlation.valid.startswith(f"{ratios[0]} <= D / d <= {ratios[-1]} ")
    wanted = np.geomspace(ratios[0], ratios[-1], 200)
    for at, radius in enumerate(points[0, :, 0]):
        read = np.interp(wanted, ratios, points[rows, at, 1])
        key = correlation.definition.read(wanted, np.array(1.0), np.array(radius))
        # Of the 8 % that a reading is allowed, this leaves half to the eye.
        assert read == pytest.approx(key, rel=0.04)


@pytest.mark.parametrize("name", CHARTS)
def test_a_sketch_names_the_sizes_and_no_labels_overlap(name):
    drawing = chart_drawing(bank_correlations()[name].handout(), "es")
    assert {"D", "d", "r"} <= {plain_maths(label.maths) for label in drawing.labels}
    for one, other in itertools.combinations(drawing.labels, 2):
        assert not one.box.overlaps(other.box)
