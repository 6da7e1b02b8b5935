"""Each correlation against a published value, and its refusal of values outside its range."""

import pytest

import pauta
from pauta.banks.machine_design.correlations import bank_correlations
from tests.support import problem_text

COMBINED = "172 [MPa], von_mises(0 [MPa], 103 [MPa]), 276 [MPa]"
AXIAL = "8.375 [kpsi], 8.375 [kpsi]"
BALL = "sphere_contact_radius(222.4 [N], 6.35 [mm], 109.85 [GPa])"
PUBLISHED = [
    # Shigley, problem 6-1.
    ("size_factor(10 [mm])", "", 0.969),
    ('surface_factor(1020 [MPa], "ground")', "", 0.877),
    ('surface_factor(1020 [MPa], "ground", "shigley-11")', "", 0.868),
    ("0.877 * 0.969 * specimen_limit(1020 [MPa])", "MPa", 433),
    # Norton, example 6-1.
    ("equivalent_diameter_rectangle(150 [mm], 150 [mm])", "mm", 121.2),
    ('size_factor(121.2 [mm], "norton")', "", 0.747),
    ('surface_factor(600 [MPa], "hot-rolled", "norton")', "", 0.584),
    ('temperature_factor(500 [degC], "norton")', "", 0.71),
    ("reliability_factor(99.9 [%])", "", 0.753),
    # Shigley's tables.
    ("normal_variate(99 [%])", "", 2.326),
    ("strength_ratio(450 [degC])", "", 0.843),
    ("temperature_factor(700 [degF])", "", 0.927),
    ('temperature_factor(300 [degC], "shigley-11")', "", 0.975),
    ("strength_fraction(690 [MPa])", "", 0.849),
    ("equivalent_diameter_round(40 [mm])", "mm", 14.8),
    # Shigley, example 6-2.
    ("sn_strength(1e4, 77.4 [kpsi], 45 [kpsi])", "kpsi", 64.6),
    ("sn_life(55 [kpsi], 77.4 [kpsi], 45 [kpsi])", "", 77500),
    # Shigley, 8th edition, problem 6-12.
    (f"goodman({COMBINED}, 551 [MPa])", "", 1.06),
    (f"gerber({COMBINED}, 551 [MPa])", "", 1.31),
    (f"asme_elliptic({COMBINED}, 413 [MPa])", "", 1.32),
    # Shigley, 10th edition, example 6-10.
    ('surface_factor(100 [kpsi]) * load_factor("axial") * 50 [kpsi]', "kpsi", 33.9),
    (f"gerber({AXIAL}, 33.9 [kpsi], 100 [kpsi])", "", 3.66),
    (f"langer({AXIAL}, 84 [kpsi])", "", 5.01),
    # NASA RP-1105: a 12.7 mm ball on a flat.
    (f"2 * {BALL}", "mm", 0.426),
    (f"sphere_peak_pressure(222.4 [N], {BALL})", "GPa", 2.34),
    # The bank's source exercises.
    ("soderberg(132.1 [MPa], 308.2 [MPa], 239.26 [MPa], 530 [MPa])", "", 0.882),
    ('notch_sensitivity(570 [MPa], 3 [mm], "torsion")', "", 0.85),
    ("stress_intensity(1.15, 155 [MPa], 2 [mm])", "MPa*m^0.5", 14.13),
    ("critical_crack(37 [MPa*m^0.5], 1.15, 155 [MPa])", "mm", 13.71),
    ("paris_life(2 [mm], 13.71 [mm], 155 [MPa], 1.15, 6.9e-12, 3)", "", 127023),
    ("kt_shoulder_bending(48 [mm], 40 [mm], 3 [mm])", "", 1.7),
    # Worked by hand from the published constants.
    ("kt_shoulder_bending(110 [mm], 100 [mm], 5 [mm])", "", 1.94),
    ("kt_shoulder_torsion(120 [mm], 100 [mm], 10 [mm])", "", 0.83425 * 10**0.21649),
    ("kt_shoulder_tension(150 [mm], 100 [mm], 10 [mm])", "", 0.99957 * 10**0.28221),
    ("kt_groove_bending(110 [mm], 100 [mm], 10 [mm])", "", 0.95454 * 10**0.28268),
    (
        "kt_groove_torsion(115 [mm], 100 [mm], 10 [mm])",
        "",
        (0.92311 * 10**0.1974 + 0.90182 * 10**0.22334) / 2,
    ),
    ("kt_groove_tension(200 [mm], 100 [mm], 10 [mm])", "", 0.99383 * 10**0.38231),
    ("kt_plate_hole(20 [mm], 100 [mm])", "", 2.506),
    ("reversed_stress(100 [MPa], 200 [MPa], 600 [MPa])", "MPa", 150),
    ("contact_modulus(200 [GPa], 0.3, 200 [GPa], 0.3)", "GPa", 109.89),
    ("cylinder_half_width(1000 [N], 10 [mm], 10 [mm], 100 [GPa])", "mm", 0.11284),
    ("cylinder_peak_pressure(1000 [N], 0.11284 [mm], 10 [mm])", "MPa", 564.2),
]


def solve(write, formula):
    return pauta.solve(write("p.yaml", problem_text(steps=f"x:\n  formula: {formula}")))


def test_published_values(write):
    steps = "".join(
        f"x{at}:\n  formula: {formula}\n  unit: '{unit}'\n"
        for at, (formula, unit, _) in enumerate(PUBLISHED)
    )
    solved = pauta.solve(write("p.yaml", problem_text(steps=steps))).steps
    found = {formula: solved[f"x{at}"].value for at, (formula, _, _) in enumerate(PUBLISHED)}
    assert found == pytest.approx({formula: value for formula, _, value in PUBLISHED}, rel=0.006)


def test_correlations_nested_beyond_reason_are_refused(write):
    with pytest.raises(pauta.AuthorError, match=r"line \d+: the formula is nested too deeply"):
        solve(write, "kt_plate_hole(" * 30 + "1" + " * [m], 9 [m])" * 30)


def test_the_size_table_follows_the_edition():
    def factors(edition):
        return [factor for _, factor in bank_correlations()["size_factor"].handout(edition).rows]

    assert "$1$" in factors("shigley-11") and "$1$" not in factors("shigley-10")


def test_every_correlation_is_tested():
    assert not [
        name for name in bank_correlations() if not any(f"{name}(" in each[0] for each in PUBLISHED)
    ]


@pytest.mark.parametrize(
    "formula",
    [
        "size_factor(300 [mm])",
        "notch_sensitivity(300 [MPa], 2 [mm])",
        "kt_shoulder_torsion(105 [mm], 100 [mm], 5 [mm])",
        "kt_groove_bending(110 [mm], 100 [mm], 1 [mm])",
        "sn_life(100 [MPa], 500 [MPa], 200 [MPa])",
        "temperature_factor(700 [degC])",
    ],
)
def test_values_outside_the_range_are_refused(write, formula):
    with pytest.raises(pauta.AuthorError, match="holds only for"):
        solve(write, formula)
