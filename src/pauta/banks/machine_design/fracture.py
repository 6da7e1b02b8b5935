"""Crack growth by Paris's law."""

from pauta.banks.machine_design.parameters import SHIGLEY, length, stress
from pauta.notation.formulas.correlations import Correlation, Parameter

_RATE = "C * (beta * (delta_sigma / [MPa]) * sqrt(pi))^m"

CORRELATIONS = (
    Correlation(
        "stress_intensity",
        (Parameter("beta"), stress("sigma"), length("a")),
        "beta * sigma * sqrt(pi * a)",
        unit="MPa*m^0.5",
        valid="a > 0",
        source=f"{SHIGLEY}; beta is 1 for a centre crack and 1.12 for a short edge crack",
    ),
    Correlation(
        "critical_crack",
        (Parameter("K_Ic", "MPa*m^0.5"), Parameter("beta"), stress("sigma")),
        "1 / pi * (K_Ic / (beta * sigma))^2",
        unit="mm",
        valid="sigma > 0",
        source=f"{SHIGLEY}; for constant beta",
    ),
    Correlation(
        "paris_life",
        (length("a_0"), length("a_f"), stress("delta_sigma"), *map(Parameter, ("beta", "C", "m"))),
        f"if(m == 2, ln(a_f / a_0) / ({_RATE}),"
        f" ((a_0 / [m])^(1 - m / 2) - (a_f / [m])^(1 - m / 2)) / ((m / 2 - 1) * {_RATE}))",
        valid="0 < a_0 < a_f and delta_sigma > 0",
        source=f"{SHIGLEY}; da/dN = C ΔK^m with constant beta, and C in m/cycle with MPa√m",
    ),
)
