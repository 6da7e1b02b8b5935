"""Stress concentration at shoulders and grooves, and the notch sensitivity of steel."""

import functools

import numpy as np

from pauta.banks.concentration_fits import FITS, Fit
from pauta.banks.parameters import NORTON, SHIGLEY, by_word, length, stress
from pauta.language import Phrase
from pauta.notation.correlations import Chart, Correlation, Parameter
from pauta.notation.numbers import Array

_TITLES = {
    "shoulder_bending": Phrase("chart, shoulder in bending", "gráfica, hombro en flexión"),
    "shoulder_torsion": Phrase("chart, shoulder in torsion", "gráfica, hombro en torsión"),
    "shoulder_tension": Phrase("chart, shoulder in tension", "gráfica, hombro en tracción"),
    "groove_bending": Phrase("chart, groove in bending", "gráfica, ranura en flexión"),
    "groove_torsion": Phrase("chart, groove in torsion", "gráfica, ranura en torsión"),
    "groove_tension": Phrase("chart, groove in tension", "gráfica, ranura en tracción"),
}
# Neuber's constant √a in √mm, as a cubic in Sut in MPa.
_S = "(Sut / [MPa])"
_NEUBER = {
    "bending": f"1.24 - 2.25e-3 * {_S} + 1.60e-6 * {_S}^2 - 4.11e-10 * {_S}^3",
    "torsion": f"0.958 - 1.83e-3 * {_S} + 1.43e-6 * {_S}^2 - 4.11e-10 * {_S}^3",
}


def _read_chart(fit: Fit, large: Array, small: Array, radius: Array) -> Array:
    """Kt = A (r/d)^b on the two neighbouring curves, interpolated linearly in D/d."""
    ratios, factors, exponents = np.array(fit).T
    ratio = np.clip(large / small, ratios[0], ratios[-1])
    upper = np.clip(np.searchsorted(ratios, ratio), 1, len(ratios) - 1)
    below, above = (factors[at] * (radius / small) ** exponents[at] for at in (upper - 1, upper))
    share = (ratio - ratios[upper - 1]) / (ratios[upper] - ratios[upper - 1])
    return np.asarray(below + share * (above - below))


def _kt(case: str, fit: Fit) -> Correlation:
    return Correlation(
        f"kt_{case}",
        (length("D"), length("d"), length("r")),
        Chart(_TITLES[case], ("D / d", "r / d"), functools.partial(_read_chart, fit), "K_t"),
        valid=f"{fit[0][0]} <= D / d <= {fit[-1][0]} and 0.02 <= r / d <= 0.3",
        source=f"{NORTON}, fits of Peterson's charts: Kt = A (r/d)^b",
    )


CORRELATIONS = (
    *(_kt(case, fit) for case, fit in FITS.items()),
    Correlation(
        "notch_sensitivity",
        (stress("Sut"), length("r"), Parameter("load", options=tuple(_NEUBER), default="bending")),
        by_word("load", {load: f"1 / (1 + ({a}) / sqrt(r / [mm]))" for load, a in _NEUBER.items()}),
        valid='r > 0 and 340 [MPa] <= Sut <= if(load == "torsion", 1500 [MPa], 1700 [MPa])',
        source=f"{SHIGLEY}, 11th edition; Neuber's equation for steel",
    ),
)
