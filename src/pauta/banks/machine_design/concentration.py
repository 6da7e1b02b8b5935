"""Stress concentration at shoulders and grooves."""

import functools
from pathlib import Path

import numpy as np

from pauta.banks.machine_design import handouts
from pauta.banks.machine_design.handouts import Fit
from pauta.banks.machine_design.parameters import NORTON, length
from pauta.language import Message
from pauta.notation.formulas.correlations import Chart, Correlation, Notch
from pauta.notation.numbers import Array

_TITLES = {
    "shoulder_bending": Message("shoulder in bending"),
    "shoulder_torsion": Message("shoulder in torsion"),
    "shoulder_tension": Message("shoulder in tension"),
    "groove_bending": Message("groove in bending"),
    "groove_torsion": Message("groove in torsion"),
    "groove_tension": Message("groove in tension"),
}

_FITS = Path(__file__).with_name("concentration_fits.csv").read_text(encoding="utf-8").split()


def _fit(case: str) -> Fit:
    rows = (line.split(",") for line in _FITS)
    return [(float(ratio), float(a), float(b)) for chart, ratio, a, b in rows if chart == case]


def _read_chart(fit: Fit, large: Array, small: Array, radius: Array) -> Array:
    """Kt = A (r/d)^b on the two neighbouring curves, interpolated linearly in D/d."""
    ratios, factors, exponents = np.array(fit).T
    ratio = np.clip(large / small, ratios[0], ratios[-1])
    upper = np.clip(np.searchsorted(ratios, ratio), 1, len(ratios) - 1)
    below, above = (factors[at] * (radius / small) ** exponents[at] for at in (upper - 1, upper))
    share = (ratio - ratios[upper - 1]) / (ratios[upper] - ratios[upper - 1])
    return np.asarray(below + share * (above - below))


def _kt(case: str, fit: Fit) -> Correlation:
    title = Message("chart, {case}").about(case=_TITLES[case])
    symbol = "K_{ts}" if case.endswith("torsion") else "K_t"
    notch: Notch = "groove" if case.startswith("groove") else "shoulder"
    return Correlation(
        f"kt_{case}",
        (length("D"), length("d"), length("r")),
        Chart(title, ("D / d", "r / d"), functools.partial(_read_chart, fit), "K_t"),
        valid=f"{fit[0][0]} <= D / d <= {fit[-1][0]} and 0.02 <= r / d <= 0.3",
        handout=functools.cache(
            lambda: handouts.concentration_chart(_TITLES[case], fit, symbol, notch)
        ),
        source=f"{NORTON}, fits of Peterson's charts: Kt = A (r/d)^b",
    )


CORRELATIONS = tuple(_kt(case, _fit(case)) for case in _TITLES)
