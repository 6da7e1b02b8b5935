"""From one worked exercise to a class's worth."""

import itertools
import math

import pytest

from pauta.errors import InputError
from pauta.generator import random_numbers
from pauta.generator.sampling.sampler import Sampler
from pauta.stages.editor.own_files import OwnFile
from pauta.stages.editor.varying import propose_ranges
from pauta.templates.yaml.file import YamlFile


@pytest.fixture
def vary(tmp_path):
    def varied(statement, given, **steps):
        lines = "".join(
            f"      {name}:\n        formula: {formula}\n"
            f"        unit: '{unit}'\n        points: 1\n"
            for name, (formula, unit) in steps.items()
        )
        text = f"format: 1\ntitle: T\nstatement: {statement}\ngiven: {{{given}}}\n"
        file = OwnFile(tmp_path, "p.yaml")
        proposed = propose_ranges(file, f"{text}parts:\n  - steps:\n{lines}")
        tickets = [random_numbers.ticket("class", at) for at in range(200)]
        variants = Sampler(file.compiled(proposed.text), "class").variants(tickets)
        data = YamlFile("", proposed.text).data
        return data, [variant.given for variant in variants], " ".join(proposed.notes)

    return varied


def test_a_thin_tube_stays_a_tube_that_does_not_yield(vary):
    data, class_, _ = vary(
        "A tube of 5 cm outside and 46 mm inside carries 1,200 N·m. It yields at 350 MPa.",
        "D: 50 mm, d: 46 mm, T: 1200 N*m, Sy: 350 MPa",
        tau=("16 * T * D / (pi * (D^4 - d^4))", "MPa"),
        n=("0.577 * Sy / tau", ""),
    )
    shown = "A tube of {{ D }} outside and {{ d }} inside carries {{ T }}. It yields at {{ Sy }}."
    assert data["statement"] == shown and data["given"]["Sy"] == "350 MPa"
    original = data["examples"]["original"]
    assert original["given"] == {"D": "50", "d": "46", "T": "1200"}
    assert float(original["expect"]["tau"]) == pytest.approx(172.4, abs=0.05)
    assert len({tuple(given.values()) for given in class_}) == 200
    for given in class_:
        outer, inner, torque = given["D"], given["d"], given["T"]
        stress = 16e3 * torque * outer / (math.pi * (outer**4 - inner**4))
        assert 172.4 / 3.1 < stress < 0.577 * 350 and torque % 50 == 0


def test_lengths_that_add_up_go_on_doing_so(vary):
    data, class_, _ = vary(
        r"Una viga de 5 m lleva $P = 12\,\text{kN}$ a 2 m de un apoyo y a 3 m del otro.",
        "L: 5 m, a: 2 m, b: 3 m, P: 12 kN",
        M=("P * a * b / L", "kN*m"),
    )
    assert "$P = {{ P }}$" in data["statement"] and len({given["L"] for given in class_}) > 5
    assert all(given["a"] + given["b"] == pytest.approx(given["L"]) for given in class_)


def test_each_value_stays_what_it_was(vary):
    _, class_, _ = vary(
        "Water goes from 3 °C to 95 °C at 97 %, by 20 teeth at 80°, under 9,81 m/s^2.",
        "T_1: 3 degC, T_2: 95 degC, eta: 97 %, z: 20, phi: 80 deg, g: 9.81 m/s^2",
        x=("(T_2 - T_1) / [K] * eta * z * sin(phi) * g", "m/s^2"),
    )
    for given in class_:
        assert 0 < given["T_1"] < given["T_2"] < 100 and given["eta"] < 100 and given["phi"] < 90
        assert given["z"].is_integer() and given["g"] == 9.81
    for name in ("T_1", "T_2", "eta", "z", "phi"):
        assert any(one[name] != other[name] for one, other in itertools.pairwise(class_)), name


@pytest.mark.parametrize(
    ("statement", "formula"),
    [
        ("It carries 7 kN over a span.", "F * L"),
        ("It carries 7 kN over 3 m, and is 3 m high.", "F * L"),
        ("It carries 7 kN over $3$ of those.", "F * L"),
        ("It carries 7 kN over 3 m.", "F * 3 [m]"),
        ("It carries 7 kN over 3 m.", "F * L^2 / 3 [m]"),
    ],
)
def test_a_given_that_the_sheet_or_the_key_might_not_follow_stays_fixed(vary, statement, formula):
    data, _, notes = vary(statement, "F: 7 kN, L: 3 m", M=(formula, "kN*m"))
    assert data["given"]["L"] == "3 m" and "L is left fixed" in notes
    assert data["statement"] == statement.replace("7 kN", "{{ F }}")


def test_other_amounts_in_the_text_are_pointed_out(vary):
    _, _, notes = vary("A bar of 20 mm (radius 10 mm).", "d: 20 mm", A=("pi * d^2 / 4", "mm^2"))
    assert "still hold: 10 mm." in notes


def test_with_no_fixed_number_there_is_nothing_to_vary(vary):
    with pytest.raises(InputError, match="no given is a fixed number"):
        vary("Of {{ d }}.", "d: {from: 1, to: 2, unit: m}", r=("d / 2", "m"))
