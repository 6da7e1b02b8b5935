"""Safety factors against fatigue, and the S-N line. Stresses include their Kf."""

from pauta.banks.machine_design.parameters import SHIGLEY, stress
from pauta.notation.formulas.correlations import Correlation, Parameter


def _criterion(name: str, strength: str, formula: str) -> Correlation:
    return Correlation(
        name,
        (stress("sigma_a"), stress("sigma_m"), stress("Se"), stress(strength)),
        # A compressive mean stress does no harm, and is given no credit either.
        f"if(sigma_m > 0, {formula}, Se / sigma_a)",
        valid="sigma_a >= 0 and Se > 0",
        source=f"{SHIGLEY}; for proportional loading",
    )


CORRELATIONS = (
    _criterion("goodman", "Sut", "1 / (sigma_a / Se + sigma_m / Sut)"),
    _criterion("soderberg", "Sy", "1 / (sigma_a / Se + sigma_m / Sy)"),
    _criterion(
        "gerber", "Sut", "2 / (sigma_a / Se + sqrt((sigma_a / Se)^2 + (2 * sigma_m / Sut)^2))"
    ),
    _criterion("asme_elliptic", "Sy", "1 / sqrt((sigma_a / Se)^2 + (sigma_m / Sy)^2)"),
    Correlation(
        "langer",
        (stress("sigma_a"), stress("sigma_m"), stress("Sy")),
        "Sy / (sigma_a + abs(sigma_m))",
        valid="sigma_a >= 0",
        source=f"{SHIGLEY}; against yielding in the first cycle",
    ),
    Correlation(
        "von_mises",
        (stress("sigma"), stress("tau")),
        "sqrt(sigma^2 + 3 * tau^2)",
        unit="MPa",
        source=f"{SHIGLEY}; one normal stress with one shear stress",
    ),
    Correlation(
        "reversed_stress",
        (stress("sigma_a"), stress("sigma_m"), stress("Sut")),
        "sigma_a / (1 - sigma_m / Sut)",
        unit="MPa",
        valid="0 <= sigma_m < Sut",
        source=f"{SHIGLEY}; the fully reversed stress that does the same harm, by Goodman",
    ),
    Correlation(
        "strength_fraction",
        (stress("Sut"),),
        "if(Sut < 500 [MPa], 0.9, 1.06 - 4.1e-4 * (Sut / [MPa]) + 1.5e-7 * (Sut / [MPa])^2)",
        valid="0 < Sut <= 1400 [MPa]",
        source=f"{SHIGLEY}, 11th edition; the share of Sut that steel endures for 10^3 cycles",
    ),
    Correlation(
        "sn_strength",
        (Parameter("N"), stress("S_3"), stress("S_6")),
        "S_3 * (N / 10^3)^(-log10(S_3 / S_6) / 3)",
        unit="MPa",
        valid="10^3 <= N <= 10^6 and 0 < S_6 < S_3",
        source=f"{SHIGLEY}; the log-log line from S_3 at 10^3 cycles to S_6 at 10^6",
    ),
    Correlation(
        "sn_life",
        (stress("sigma"), stress("S_3"), stress("S_6")),
        "10^3 * (S_3 / sigma)^(3 / log10(S_3 / S_6))",
        valid="0 < S_6 <= sigma <= S_3",
        source=f"{SHIGLEY}; the log-log line from S_3 at 10^3 cycles to S_6 at 10^6",
    ),
)
