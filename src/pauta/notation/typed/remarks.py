"""Words after a number that do not change it: `rms`, `(assumed)`, or the thing that is counted."""

import re

from pauta.language import fold

_ASSUMED = r"assumed?|assumption|estimated?|(?:valor )?(?:supuest|asumid|estimad)[oa]|supongo|asumo"
ROUGHLY = r"(?:approx|aprox)(?:imately|imadamente|imado)?"
_QUALIFIERS = r"rms|r\.m\.s|eff?|eficaz|eficaces|ac|dc|abs|absolute|absolut[oa]s?"
_REMARK = re.compile(
    rf"(?i:[ ,_]*[(\[](?:{_ASSUMED}|{ROUGHLY}|{_QUALIFIERS})\.?[)\]]"
    rf"|(?:[ ,_]+|(?<=[VA]))(?:{_ASSUMED}|{_QUALIFIERS})\.?"
    # An absolute pressure. After anything else, (A) may be amperes and (a) years.
    r"|(?:(?<=bar)|(?<=pa)|(?<=psi)|(?<=atm)|(?<=hg)|(?<=cm2)|(?<=\^2)|(?<=\^\(2\))) ?[(\[]a[)\]])$"
    r"|(?<=[VA]) ?(?:c[ac]|C[AC]|c\.[ac]\.)$"
    rf"|^(?i:(?:{_ASSUMED}|assuming|suponiendo):? )"
)
_NOUN = re.compile(r"(?:[a-z]{3,}s|teeth|people)(?: (?:de |of )?[a-z]{4,})?|[a-z]{4,} [a-z]{3,}s")
# These would change the number.
_NUMERALS = re.compile(
    r"\b(?:m[iy]l|bil|tril|thous|hundr|cien|cent[eai]?s|centav|doce|dozen|decen|tens|tenth|decim|pair|pares"
    r"|percen|porce|hal[fv]|medi[oa]|terci|third|cuart|quart|fourth|quint|fifth|octav|eighth"
    r"|meno|minus|less|plus|more|negat|over|under|squar|cuadrad|cube|cubo|dos|tres|seis|lakh"
    r"|(?:pico|nano|micro|mega|giga)s)"
)


def without_remark(text: str) -> str:
    return _REMARK.sub("", text)


def is_counted_noun(text: str, is_one: bool) -> bool:
    words = fold(text).removesuffix(".")
    is_noun = _NOUN.fullmatch(words) or (is_one and re.fullmatch("[a-z]{4,}", words))
    return bool(is_noun) and not _NUMERALS.search(words)
