"""What typed answers are read as, before any is marked."""

import math

import numpy as np
import pytest

from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.typed.answers import Unreadable, read_quantity
from pauta.notation.typed.expressions import read_expression
from pauta.notation.units.grammar import parse_unit


@pytest.mark.parametrize(
    ("unit", "spellings", "values"),
    [
        ("degC", ["25 Cº", "25°", "25 grados", "25 ° c", "25 °Celsius", r"25^\circ C"], [25]),
        ("K", ["300 K°", "300 ° K", "300 K"], [300]),
        ("W/(m^2*K)", ["8 W/m2C°", "8 W/m² ºC"], [8]),
        ("", ["2.125E+05", "2,125e5", r"21{,}25 \times 10^{4}"], [212500]),
        ("", ["2.125", "2,125"], [2.125, 2125]),
        ("kg", ["2 ton"], [2000, 4000 * 0.45359237]),
        ("tf", ["2 T"], [2]),
        ("L/s", ["6 lt/s", "6 lts/seg"], [6]),
        ("Hz", ["25 1/s", "25/s"], [25]),
        ("mm", ["0.37 d = 14.8", "d = 0.37*40 = 14.8 mm", "1.48 cm = 14.8 mm"], [14.8]),
        ("mm", ["de = 0.37 d = 14.8 mm", "d_e = 0,37 D = 1,48 cm"], [14.8]),
        ("MPa", ["Se' = 0,5 Sut = 315 MPa", "S3 = 0.9 Sut = 315 MPa"], [315]),
        # Real units of another dimension, which have no reading.
        ("m^2", ["5 mm"], []),
        ("m^4", ["5 mm3"], []),
        ("kN", ["12 kN m", "12 V", "12 kN/m"], []),
    ],
)
def test_the_readings_of_a_quantity(unit, spellings, values):
    for typed in spellings:
        readings = read_quantity(typed, parse_unit(unit)).readings
        assert [reading.value for reading in readings] == pytest.approx(values), typed


@pytest.mark.parametrize(
    ("unit", "spellings"),
    [
        ("mm", ["2·1 mm", "12 11 mm", "1 000/3", "1m50", "2mm-3mm", "12₁", "1 1/pF^99"]),
        ("mm", ["a=12 b=15", "a=12,b=15", "12 mm b=15", "a = 12 mm / b = 15 mm"]),
        (
            "kN",
            ["RA = 2.7 RB = 3.9 kN", "RA = 0 RB = 3.9 kN", "RA = 0.5, RB = 7 kN", "a = 1 b = 15"],
        ),
        ("kN", ["12 kN (T)", "12 kN C", "12 (T)", "12 C", "12 kN in A", "1 " + "mpa " * 14]),
        ("cycles", ["130K"]),
        ("", ["0.5-", "0,5−"]),
        ("deg", ["25°11"]),
        ("K", ["25°"]),
    ],
)
def test_a_doubtful_quantity_is_unreadable(unit, spellings):
    for typed in spellings:
        assert isinstance(read_quantity(typed, parse_unit(unit)), Unreadable), typed


F, h, a, F_a, F1 = 7.0, 2.0, 0.3, 11.0, 13.0
NAMES = {"F": F, "h": h, "a": a, "F_a": F_a, "F1": F1}


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("1.74/h^3*10^6", [1.74e6 / h**3]),
        ("h^-0,097·10⁶", [1e6 * h**-0.097]),
        ("F1*10^3", [1000 * F1]),
        ("2,1.10^5 F", [2.1e5 * F]),
        ("F/2*10^3", [F / 2000, 500 * F]),
        ("F.2/3", [2 * F / 3]),
        (".5 F", [F / 2]),
        ("1.125e3 F", [1125 * F]),
        (r"\sqrt[3]{F}", [F ** (1 / 3)]),
        (r"\frac{\sqrt{F + h}} {\frac{a}{2}}", [20]),
        ("e^-ah", [math.exp(-a * h), math.exp(-a) * h]),
        ("sin 2a cos a", [math.sin(2 * a) * math.cos(a), math.sin(2) * a * math.cos(a)]),
        ("Fa^2", [F_a**2, F * a**2]),
    ],
)
def test_the_readings_of_an_expression(typed, values):
    names = {name: np.array(value) for name, value in NAMES.items()}
    readings = read_expression(typed, list(NAMES), parse_unit("N"))
    found = [float(compile_formula(reading.tree, {})(names)) for reading in readings]
    assert found == pytest.approx(values)


def test_a_power_of_ten_is_one_coefficient():
    """Were its 10 rounded like a coefficient, 10^5 would stand for up to 10.5^5."""
    unit = parse_unit("N")
    assert read_expression("10^5 F", ["F"], unit) == read_expression("1e5 F", ["F"], unit)


@pytest.mark.parametrize("typed", ["F cos 30", "F sin(45)", "F,5", "F" * 200, "1.125F+" * 6 + "F"])
def test_a_doubtful_expression_is_unreadable(typed):
    assert isinstance(read_expression(typed, ["F"], parse_unit("N")), Unreadable)


def test_an_authors_unit_may_hold_a_one():
    assert parse_unit("1/1") == parse_unit("(1)") == parse_unit("")
    assert parse_unit("(1)/s") == parse_unit("1/s")
