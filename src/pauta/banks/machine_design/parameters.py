"""What the machine-design correlations share."""

from collections.abc import Mapping

from pauta.notation.formulas.correlations import Parameter

SHIGLEY = "Budynas and Nisbett, Shigley's Mechanical Engineering Design"
NORTON = "Norton, Machine Design"


def stress(name: str) -> Parameter:
    return Parameter(name, "MPa")


def length(name: str) -> Parameter:
    return Parameter(name, "mm")


def by_word(parameter: str, formulas: Mapping[str, str]) -> str:
    """One formula that picks among several by a parameter's word."""
    *earlier, (_, chosen) = formulas.items()
    for word, formula in reversed(earlier):
        chosen = f'if({parameter} == "{word}", {formula}, {chosen})'
    return chosen
