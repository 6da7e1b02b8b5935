"""Units of several words, rewritten with signs: `metros por segundo` is metros/segundo."""

import re

_WORD = r"([^\W\d]+)"
_OF = r"(?:de |of )?"
_COLUMN = rf"\b{_WORD}\.? ?{_OF}(?:columna de )?"
_HEIGHTS = (
    ("mm", "mm|mil+[ií]met"),
    ("cm", "cm|cent[ií]met"),
    ("m", "m$|met"),
    ("in", "in|pulg"),
    ("ft", "ft|f[eo]+t|pie"),
)


def _column(liquid: str, found: re.Match[str]) -> str:
    heights = (name for name, start in _HEIGHTS if re.match(start, found[1], re.IGNORECASE))
    return height + liquid if (height := next(heights, "")) else found[0]


_PHRASES = (
    (r"\bpor ?ciento\b|\bper ?cent\b", "%"),
    (r"\bpor mil\b|\bper mille?\b", "‰"),
    (r"\b(m|cm|mm)\.? ?c\.? ?(?:d\.? ?)?a\b\.?", lambda found: f"{found[1].lower()}ca"),
    (rf"{_COLUMN}(?:H2O|agua|water(?: column)?|w\.? ?[cg]\.?)(?!\w)", lambda m: _column("H2O", m)),
    (rf"{_COLUMN}(?:Hg|mercurio|mercury)\b", lambda found: _column("Hg", found)),
    (r"\b(?:tons?|toneladas?) (?:of|de) refrigera(?:tion|ci[oó]n)\b", "TR"),
    (r"\bcaballos? de vapor\b", "CV"),
    (r"\bcaballos? de (?:fuerza|potencia)\b|\bhorse power\b", "hp"),
    (r"\b(?:kg|kilos?|kilogram[os]*)[- ](?:f|force|fuerza)\b", "kgf"),
    (r"\b(?:lb|pounds?|libras?)[- ](?:force|fuerza)\b", "lbf"),
    (r"\b(?:t|tonnes?|toneladas?)[- ](?:force|fuerza)\b", "tf"),
    (r"\b(?:lb|pounds?|libras?)[- ](?:mass|masa)\b", "lb"),
    (r"\bmetric tons?\b|\btoneladas? m[eé]tricas?\b", "t"),
    (r"\bvolt(?:io)?s?[- ]?amp(?:ere|erio)?s? reactiv[eo]s?\b", "var"),
    (r"\b(pico|nano|micro|mill?i|centi|kilo|mega|giga)[- ](?=[^\W\d]{3})(?!per|por)", r"\1"),
    (r"\b(?:deg(?:rees?)?|grados?) (?:celsius|cent[ií]grad[eo]s?)\b", "°C"),
    (r"\b(?:deg(?:rees?)?|grados?) (fahrenheit|kelvin|rankine)\b", lambda m: m[1].lower()),
    (rf"\b(?:square |sq\.? ?(?!rt|uare)){_WORD}\.?", r"\1^2"),
    (rf"\b(?:cubic |cu[. ] ?){_WORD}\.?", r"\1^3"),
    (r" (?:squared|(?:al )?cuadrad[oa]s?)\b", "^2"),
    (r" (?:cubed|c[uú]bic[oa]s?|al cubo)\b", "^3"),
    (r" a la cuarta\b", "^4"),
    (r" (?:per|por|sobre|entre) ", "/"),
    (r"^(?:per|por) ", "1/"),
    (r"\br ?/ ?(?=min\b|s\b)", "rev/"),
)


def with_signs(text: str) -> str:
    if (text.isalpha() and len(text) < 4) or "_" in text:
        return text
    for phrase, signs in _PHRASES:
        text = re.sub(phrase, signs, text, flags=re.IGNORECASE)
    return text
