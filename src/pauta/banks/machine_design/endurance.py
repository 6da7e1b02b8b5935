"""The Marin factors that are read from a table."""

from statistics import NormalDist

import numpy as np

from pauta.banks.machine_design import handouts
from pauta.banks.machine_design.parameters import SHIGLEY, by_word, stress
from pauta.language import Message
from pauta.notation.formulas.correlations import Chart, Correlation, Parameter
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.numbers import Array

# "shigley-10" stands for the 8th to 10th editions, which agree.
EDITION = Parameter("edition", options=("shigley-10", "shigley-11", "norton"), default="shigley-10")

# (a, b) of k_a = a Sut^b, with Sut in MPa. Norton uses the older set.
OLDER_SURFACES = {
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "hot-rolled": (57.7, -0.718),
    "forged": (272, -0.995),
}
NEWER_SURFACES = {
    "ground": (1.38, -0.067),
    "machined": (3.04, -0.217),
    "hot-rolled": (38.6, -0.650),
    "forged": (54.9, -0.758),
}


def _surface(constants: dict[str, tuple[float, float]]) -> str:
    fits = {finish: f"{a} * (Sut / [MPa])^{b}" for finish, (a, b) in constants.items()}
    return by_word("finish", {finish: f"if({fit} < 1, {fit}, 1)" for finish, fit in fits.items()})


def _normal_variate(reliability: Array) -> Array:
    quantile = np.vectorize(lambda p: NormalDist().inv_cdf(p) if 0 < p < 1 else np.nan, [float])
    return np.asarray(np.round(quantile(reliability), 3))


def _strength_ratio(kelvin: Array) -> Array:
    celsius = (20, *range(50, 601, 50))
    ratios = (1, 1.01, 1.02, 1.025, 1.02, 1, 0.975, 0.943, 0.9, 0.843, 0.768, 0.672, 0.549)
    return np.interp(kelvin - 273.15, celsius, ratios)


CORRELATIONS = (
    Correlation(
        "surface_factor",
        (
            stress("Sut"),
            Parameter("finish", options=tuple(OLDER_SURFACES), default="machined"),
            EDITION,
        ),
        parse_formula(
            f'if(edition == "shigley-11", {_surface(NEWER_SURFACES)}, {_surface(OLDER_SURFACES)})'
        ),
        valid="Sut > 0",
        handout=lambda _, edition: handouts.surface_table(
            NEWER_SURFACES if edition == "shigley-11" else OLDER_SURFACES
        ),
        source=f"{SHIGLEY}; a cold-drawn surface counts as machined",
    ),
    Correlation(
        "normal_variate",
        (Parameter("reliability", "%"),),
        Chart(Message("normal table"), ("reliability",), _normal_variate, "z"),
        valid="50 [%] <= reliability <= 99.9999 [%]",
        handout=handouts.reliability_table,
        source="the standard normal distribution, to three decimals",
    ),
    Correlation(
        "strength_ratio",
        (Parameter("T", "degC"),),
        Chart(Message("temperature table"), ("T",), _strength_ratio, "k_d"),
        valid="20 [degC] <= T <= 600 [degC]",
        handout=lambda: handouts.temperature_table(
            lambda celsius: float(_strength_ratio(np.array(celsius + 273.15)))
        ),
        source=f"{SHIGLEY}, 8th to 10th editions; hot over room-temperature tensile strength",
    ),
)
