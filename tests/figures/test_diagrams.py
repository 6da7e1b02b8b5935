import math

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.figures.diagrams.axes import axis_for
from pauta.figures.diagrams.beams import BeamDiagrams, Load, SpreadLoad
from pauta.figures.diagrams.plots import Goodman, SnLine
from pauta.figures.element import Amount
from pauta.figures.elements.linkage import FourBar
from pauta.notation.typesetting.maths import plain_maths
from pauta.notation.units.grammar import parse_unit
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer
from tests.support import problem_text


def test_a_uniformly_loaded_beam_peaks_at_an_eighth_of_wl_squared():
    reaction, load = Amount(4000, parse_unit("kN")), Amount(-2000, parse_unit("kN/m"))
    beam = BeamDiagrams(
        4, forces=(Load(0, reaction), Load(4, reaction)), spread=(SpreadLoad(0, 4, load),)
    )
    assert (beam.moment(2), beam.shear(3), beam.moment(4)) == pytest.approx((4000, -2000, 0))
    assert {"4000", "4", "−4"} <= {plain_maths(each.maths) for each in beam.drawing("en").labels}


def test_a_triangular_load_peaks_at_wl_squared_over_nine_root_three():
    newtons, per_metre = parse_unit("N"), parse_unit("N/m")
    reactions = (Load(0, Amount(900, newtons)), Load(6, Amount(1800, newtons)))
    growing = (Amount(0, per_metre), Amount(-900, per_metre))
    for load in (SpreadLoad(0, 6, growing), SpreadLoad(6, 0, growing[::-1])):
        beam = BeamDiagrams(6, reactions, spread=(load,))
        assert (beam.shear(3), beam.moment(3), beam.moment(6)) == pytest.approx((225, 2025, 0))
        assert "2078" in {plain_maths(label.maths) for label in beam.drawing("en").labels}


def test_a_parabolic_load_acts_at_its_middle_with_two_thirds_of_its_peak():
    load = SpreadLoad(1, 4, tuple(Amount(value, parse_unit("N/m")) for value in (0, 10, 0)))
    assert (load.shear(9), load.moment(9)) == pytest.approx((20, 20 * 6.5))


def test_a_linkage_is_drawn_to_scale():
    joints = FourBar(frame=5, crank=2, coupler=7, rocker=6).extent()
    sides = [
        abs(complex(*one) - complex(*other))
        for one, other in zip(joints, joints[1:] + joints[:1], strict=True)
    ]
    assert sides == pytest.approx([2, 7, 6, 5])


@pytest.mark.parametrize("odd", [math.inf, math.nan])
def test_a_diagram_is_left_out_of_a_variant_with_no_value_for_it(odd):
    usual, missing = (Amount(each, parse_unit("MPa")) for each in (2e8, odd))
    assert Goodman(usual, usual, missing, usual).drawing("en") is None
    assert SnLine(usual, usual, missing, usual).drawing("en") is None
    assert BeamDiagrams(1, forces=(Load(0, missing),)).drawing("en") is None


def test_a_logarithmic_axis_has_round_ticks_and_few_of_them():
    assert axis_for((), [230, 690], logarithmic=True).ticks == (200, 300, 500, 1000)
    ticks = axis_for((), [1e-40, 1e55], logarithmic=True).ticks
    assert len(ticks) <= 12 and ticks[0] <= 1e-40 and ticks[-1] >= 1e55


def test_a_figure_far_out_of_proportion_is_refused_at_its_line(write, tmp_path):
    figure = (
        "figure:\n  - beam_diagrams:\n      length: L\n"
        "      spread: [{from: 0 * L, to: 1e9 * L, value: w}]"
    )
    problem = write("p.yaml", problem_text("L: 2 m\nw: 3 kN/m", more=figure))
    with pytest.raises(pauta.AuthorError, match=r"p\.yaml, line 1\d: .*out of proportion"):
        pauta.manual(problem, out=tmp_path / "manual.pdf", engine="typst")


def test_an_arrow_never_states_a_negative_reaction_as_positive(write):
    figure = """
        figure:
          - beam_diagrams:
              length: 4 [m]
              forces: [{at: 0, value: R_A}, {at: '2 [m]', value: R_B}, {at: '4 [m]', value: -P}]
    """
    given = "P: 3 kN\nR_A: -3 kN\nR_B: 6 kN"
    problem = open_problem(str(write("p.yaml", problem_text(given, more=figure))))
    printer = Printer(problem, "en", {"P": 3.0, "R_A": -3.0, "R_B": 6.0})
    (drawing,) = drawings(printer, problem.figure)
    stated = [text for label in drawing.labels if "=" in (text := plain_maths(label.maths))]
    assert sorted(text[0] + text[-4] for text in stated) == ["P3", "R6"]
