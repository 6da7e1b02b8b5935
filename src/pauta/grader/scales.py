"""How a scale turns points into a grade, in words."""

from pauta.language import Language, Phrase
from pauta.notation.numbers import plain_number
from pauta.templates.exam import Scale

_POINTS = Phrase("The grade is the points", "La nota son los puntos")
_STRAIGHT = Phrase(
    "The grade runs from {lowest} to {highest} in proportion to the points",
    "La nota va de {lowest} a {highest} en proporción a los puntos",
)
_BENT = Phrase(
    "The grade runs from {lowest} to {highest}, with {passing} at {demand} % of the points",
    "La nota va de {lowest} a {highest}, con {passing} para el {demand} % de los puntos",
)
_ROUNDED = Phrase(
    "{rule}, rounded half up to the nearest {unit}.",
    "{rule}, con redondeo a {unit} (las mitades, hacia arriba).",
)


def scale_statement(scale: Scale | None, language: Language) -> str:
    rule, decimals = _POINTS(language), 2
    if scale:
        passing, demand = scale.passing or (0.0, 0.0)
        values = {"lowest": scale.lowest, "highest": scale.highest, "passing": passing}
        blanks = {name: plain_number(value, language) for name, value in values.items()}
        phrase = _BENT if scale.passing else _STRAIGHT
        rule = phrase(language, demand=plain_number(100 * demand, language), **blanks)
        decimals = scale.decimals
    return _ROUNDED(language, rule=rule, unit=plain_number(10.0**-decimals, language))
