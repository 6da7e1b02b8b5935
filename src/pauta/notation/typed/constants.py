"""A number typed as an expression with no names in it, such as √3/2 or 2^10."""

import re

import numpy as np

from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.typed.grammar import Unparsable, trees_of
from pauta.notation.typed.words import vocabularies_for, with_roots_bracketed, words_in

# Without one of these, it may be a range, two answers or the sides of a section: 12-15, 20*30.
_SURELY_WORKED_OUT = re.compile(r"[√^π]|(?i:pi\b)|[a-zA-Z]{2} ?[(\d]|^[-+]?[\d.,]+ ?/ ?[\d.,]+$")
# 2 e 5 and 2.1*10-3 are slips for a power of ten, and "5 min 3" calls no function.
_MISLEADING = re.compile(r"(?<![a-z])[eE](?! ?\^|xp)|\* ?10 ?[-+]|\d [a-z]+ \d|^\d+ \d")


def constant_values(text: str) -> list[float]:
    """Each value that it may have, the likeliest first."""
    if not _SURELY_WORKED_OUT.search(text) or _MISLEADING.search(text):
        return []
    text = with_roots_bracketed(text).replace(" x ", "*")
    try:
        words = words_in(text, vocabularies_for(text, ())[-1])
        trees = trees_of([token for meanings in words for token in meanings[0]])
    except Unparsable:
        return []
    with np.errstate(all="ignore"):
        values = [float(compile_formula(tree, {})({})) for tree in trees]
    return [value for value in dict.fromkeys(values) if abs(value) < 1e100]
