"""The endurance limit of a steel part: the specimen's limit and the Marin factors."""

from statistics import NormalDist

import numpy as np

from pauta.banks.machine_design import handouts
from pauta.banks.machine_design.parameters import NORTON, SHIGLEY, by_word, length, stress
from pauta.language import Message
from pauta.notation.formulas.correlations import Chart, Correlation, Parameter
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


# The temperature as a number of degrees.
_C, _F = "((T - 0 [degC]) / [degC])", "((T - 0 [degF]) / [degF])"
_SHIGLEY_SIZE = "if(d <= 51 [mm], 1.24 * (d / [mm])^-0.107, 1.51 * (d / [mm])^-0.157)"

CORRELATIONS = (
    Correlation(
        "specimen_limit",
        (stress("Sut"),),
        "if(Sut <= 1400 [MPa], 0.5 * Sut, 700 [MPa])",
        unit="MPa",
        valid="Sut > 0",
        source=f"{SHIGLEY}; for steel",
    ),
    Correlation(
        "surface_factor",
        (
            stress("Sut"),
            Parameter("finish", options=tuple(OLDER_SURFACES), default="machined"),
            EDITION,
        ),
        f'if(edition == "shigley-11", {_surface(NEWER_SURFACES)}, {_surface(OLDER_SURFACES)})',
        valid="Sut > 0",
        handout=lambda _, edition: handouts.surface_table(
            NEWER_SURFACES if edition == "shigley-11" else OLDER_SURFACES
        ),
        source=f"{SHIGLEY}; a cold-drawn surface counts as machined",
    ),
    Correlation(
        "size_factor",
        (length("d"), EDITION),
        by_word(
            "edition",
            {
                "shigley-10": _SHIGLEY_SIZE,
                "shigley-11": f"if(d < 7.62 [mm], 1, {_SHIGLEY_SIZE})",
                "norton": "if(d <= 8 [mm], 1, if(d <= 250 [mm], 1.189 * (d / [mm])^-0.097, 0.6))",
            },
        ),
        valid='2.79 [mm] <= d <= 254 [mm] or (d > 0 and edition == "norton")',
        handout=handouts.size_table,
        source=f"{SHIGLEY}; {NORTON}; in bending and torsion",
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
        "reliability_factor",
        (Parameter("reliability", "%"),),
        "1 - 0.08 * normal_variate(reliability)",
        valid="50 [%] <= reliability <= 99.9999 [%]",
        handout=handouts.reliability_table,
        source=f"{SHIGLEY}; for a scatter of 8 % in the endurance limit",
    ),
    Correlation(
        "equivalent_diameter_round",
        (length("d"),),
        "0.37 * d",
        unit="mm",
        valid="d > 0",
        source=f"{SHIGLEY}; a round bar in bending that does not rotate",
    ),
    Correlation(
        "equivalent_diameter_rectangle",
        (length("h"), length("b")),
        "0.808 * sqrt(h * b)",
        unit="mm",
        valid="h > 0 and b > 0",
        source=f"{SHIGLEY}; a rectangular bar in bending",
    ),
    Correlation(
        "load_factor",
        (Parameter("load", options=("bending", "axial", "torsion")),),
        by_word("load", {"bending": "1", "axial": "0.85", "torsion": "0.59"}),
        source=f"{SHIGLEY}; use bending when the loads are combined by von Mises",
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
    Correlation(
        "temperature_factor",
        (Parameter("T", "degC"), EDITION),
        by_word(
            "edition",
            {
                "shigley-10": f"0.975 + 0.432e-3 * {_F} - 0.115e-5 * {_F}^2 + 0.104e-8 * {_F}^3"
                f" - 0.595e-12 * {_F}^4",
                "shigley-11": f"0.99 + 5.9e-4 * {_C} - 2.1e-6 * {_C}^2",
                "norton": f"if(T <= 450 [degC], 1, 1 - 0.0058 * ({_C} - 450))",
            },
        ),
        valid='20 [degC] <= T <= if(edition == "norton", 550 [degC], 538 [degC])',
        source=f"{SHIGLEY}; {NORTON}; for steel",
    ),
)
