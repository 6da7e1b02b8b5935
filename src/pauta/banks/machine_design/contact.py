"""Hertz contact. `R` is 1/(1/R1 + 1/R2), and `E` the contact modulus."""

from pauta.banks.machine_design.parameters import SHIGLEY, length, stress
from pauta.notation.formulas.correlations import Correlation, Parameter

_FORCE = Parameter("F", "N")
_SOURCE = f"{SHIGLEY}; Hertz's theory for elastic bodies"

CORRELATIONS = (
    Correlation(
        "contact_modulus",
        (stress("E_1"), Parameter("nu_1"), stress("E_2"), Parameter("nu_2")),
        "1 / ((1 - nu_1^2) / E_1 + (1 - nu_2^2) / E_2)",
        unit="MPa",
        valid="E_1 > 0 and E_2 > 0 and 0 <= nu_1 <= 0.5 and 0 <= nu_2 <= 0.5",
        source=_SOURCE,
    ),
    Correlation(
        "sphere_contact_radius",
        (_FORCE, length("R"), stress("E")),
        "(3 * F * R / (4 * E))^(1 / 3)",
        unit="mm",
        valid="F > 0 and R > 0 and E > 0",
        source=_SOURCE,
    ),
    Correlation(
        "sphere_peak_pressure",
        (_FORCE, length("a")),
        "3 * F / (2 * pi * a^2)",
        unit="MPa",
        valid="F > 0 and a > 0",
        source=_SOURCE,
    ),
    Correlation(
        "cylinder_half_width",
        (_FORCE, length("R"), length("L"), stress("E")),
        "sqrt(4 * F * R / (pi * L * E))",
        unit="mm",
        valid="F > 0 and R > 0 and L > 0 and E > 0",
        source=_SOURCE,
    ),
    Correlation(
        "cylinder_peak_pressure",
        (_FORCE, length("b"), length("L")),
        "2 * F / (pi * b * L)",
        unit="MPa",
        valid="F > 0 and b > 0 and L > 0",
        source=_SOURCE,
    ),
)
