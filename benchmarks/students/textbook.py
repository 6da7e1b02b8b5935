"""The textbook's formulas and charts in plain Python, in SI, under the names that problems use.

They are written apart from the bank's, and in another form where there is one. Only the constants
of the printed Kt curves are shared. Like a student, they go on outside their valid range.
"""

import csv
import math
from collections import defaultdict
from collections.abc import Callable
from importlib.resources import files
from statistics import NormalDist

import numpy as np

from benchmarks.students.numerics import interpolated, next_size, rounding

MPA, MM = 1e6, 1e-3


def surface_factor(Sut, finish="machined", edition="shigley-10"):
    a, b = {
        "ground": ((1.58, 1.38), (-0.085, -0.067)),
        "machined": ((4.51, 3.04), (-0.265, -0.217)),
        "hot-rolled": ((57.7, 38.6), (-0.718, -0.650)),
        "forged": ((272, 54.9), (-0.995, -0.758)),
    }[finish]
    is_newer = edition == "shigley-11"
    return min(1.0, a[is_newer] * math.pow(Sut / MPA, b[is_newer]))


def size_factor(d, edition="shigley-10"):
    d /= MM
    if edition == "norton":
        return 1.0 if d <= 8 else 0.6 if d > 250 else 1.189 / d**0.097
    if edition == "shigley-11" and d < 7.62:
        return 1.0
    return 1.24 / math.pow(d, 0.107) if d <= 51 else 1.51 / d**0.157


def notch_sensitivity(Sut, r, load="bending"):
    cubic = {
        "bending": (-4.11e-10, 1.60e-6, -2.25e-3, 1.24),
        "torsion": (-4.11e-10, 1.43e-6, -1.83e-3, 0.958),
    }[load]
    root = math.sqrt(r / MM)
    return root / (root + float(np.polyval(cubic, Sut / MPA)))


def _kt_curves():
    """By chart, each curve's D/d, A and b."""
    table = files("pauta.banks.machine_design") / "concentration_fits.csv"
    curves = defaultdict(list)
    for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines()):
        curves[row["chart"]].append([float(row[column]) for column in ("D/d", "A", "b")])
    return curves


def _chart(curves):
    def read(D, d, r):
        heights = [A * math.pow(r / d, b) for _, A, b in curves]
        return float(np.interp(D / d, [ratio for ratio, _, _ in curves], heights))

    return read


def goodman(alternating, mean, Se, strength):
    return Se * strength / (alternating * strength + max(mean, 0) * Se)


def gerber(alternating, mean, Se, Sut):
    """The positive root of n σa/Se + (n σm/Sut)² = 1."""
    a, b = (max(mean, 0) / Sut) ** 2, alternating / Se
    return (math.sqrt(b * b + 4 * a) - b) / (2 * a) if a else 1 / b


def sn_life(stress, S_3, S_6):
    """Basquin's S = a N^b through both ends of the line."""
    a, b = S_3**2 / S_6, -math.log10(S_3 / S_6) / 3
    return math.pow(stress / a, 1 / b)


def paris_life(a_0, a_f, stress_range, beta, C, m):
    """da/dN = C ΔK^m, integrated by Gauss's rule over ln a."""
    span = math.log(a_f / a_0)
    depths = a_0 * np.exp(span * (_POINTS + 1) / 2)
    rates = C * (beta * stress_range / MPA * np.sqrt(math.pi * depths)) ** m
    return float(span / 2 * _WEIGHTS @ (depths / rates))


_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(12)

FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "log2", "erf", "hypot")},
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "atan2")},
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "sign": lambda x: (x > 0) - (x < 0),
    "mod": lambda x, divisor: x % divisor,
    "ceil": rounding(math.ceil),
    "floor": rounding(math.floor),
    "round": rounding(lambda x: int(x + math.copysign(0.5, x))),
    "next_size": next_size,
    "interpolate": interpolated,
    **{f"kt_{case}": _chart(curves) for case, curves in _kt_curves().items()},
    "surface_factor": surface_factor,
    "size_factor": size_factor,
    "notch_sensitivity": notch_sensitivity,
    "specimen_limit": lambda Sut: min(Sut / 2, 700 * MPA),
    "reliability_factor": lambda share: 1 - 0.08 * round(NormalDist().inv_cdf(share), 3),
    "load_factor": {"bending": 1.0, "axial": 0.85, "torsion": 0.59}.__getitem__,
    "equivalent_diameter_round": lambda d: 0.37 * d,
    "equivalent_diameter_rectangle": lambda h, b: 0.808 * math.sqrt(h * b),
    "goodman": goodman,
    "soderberg": goodman,
    "gerber": gerber,
    "asme_elliptic": lambda a, mean, Se, Sy: 1 / math.hypot(a / Se, max(mean, 0) / Sy),
    "langer": lambda alternating, mean, Sy: Sy / (alternating + abs(mean)),
    "von_mises": lambda sigma, tau: math.hypot(sigma, math.sqrt(3) * tau),
    "sn_life": sn_life,
    "stress_intensity": lambda beta, sigma, a: beta * sigma * math.sqrt(math.pi * a),
    "critical_crack": lambda K_Ic, beta, sigma: K_Ic**2 / (math.pi * beta**2 * sigma**2),
    "paris_life": paris_life,
}
