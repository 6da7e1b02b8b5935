import pytest

from pauta.figures.beam_diagrams import BeamDiagrams, Load, Spread
from pauta.figures.element import Amount
from pauta.figures.linkage import FourBar
from pauta.notation.maths import plain_maths
from pauta.notation.unit_grammar import parse_unit


def test_a_uniformly_loaded_beam_peaks_at_an_eighth_of_wl_squared():
    reaction, load = Amount(4000, parse_unit("kN")), Amount(-2000, parse_unit("kN/m"))
    beam = BeamDiagrams(
        4, forces=(Load(0, reaction), Load(4, reaction)), spread=(Spread(0, 4, load),)
    )
    assert (beam.moment(2), beam.shear(3), beam.moment(4)) == pytest.approx((4000, -2000, 0))
    assert {"4000", "4", "−4"} <= {plain_maths(each.maths) for each in beam.drawing("en").labels}


def test_a_linkage_is_drawn_to_scale():
    joints = FourBar(frame=5, crank=2, coupler=7, rocker=6).extent()
    sides = [
        abs(complex(*one) - complex(*other))
        for one, other in zip(joints, joints[1:] + joints[:1], strict=True)
    ]
    assert sides == pytest.approx([2, 7, 6, 5])
