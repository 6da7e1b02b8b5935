"""Mathematics as MathML Core. Signs are spaced here, by TeX's rules, so that browsers agree."""

import unicodedata
from dataclasses import dataclass, replace

from pauta.documents.html.escaping import escaped
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.symbols import BINARY_SIGNS, LARGE, RELATION_SIGNS
from pauta.notation.typesetting.widths import is_tall, width

PRIME = m.Sign("′")
# In ems: the most that is sure to fit across a phone.
NARROW = 14.0
_OPENING, _PUNCTUATION = frozenset("([{⟨⌊⌈"), frozenset(",;")
_ACCENTS = {"bar": "¯", "hat": "ˆ", "widehat": "ˆ", "tilde": "˜", "widetilde": "˜"}
_ACCENTS |= {"dot": "˙", "ddot": "¨", "vec": "→", "overrightarrow": "→"}
# MathML Core has no typefaces: each is an alphabet of its own in Unicode.
_ALPHABETS = {"mathbf": "BOLD", "boldsymbol": "BOLD ITALIC", "mathcal": "SCRIPT"}
_ALPHABETS |= {"mathbb": "DOUBLE-STRUCK", "mathsf": "SANS-SERIF"}
_SIDES = {"l": "doc-cell-left", "r": "doc-cell-right"}


@dataclass(frozen=True)
class _Setting:
    display: bool
    in_script: bool = False
    typeface: str = ""


def maths(atoms: m.Maths, display: bool = False) -> str:
    """With `display`, fractions are full size.

    A browser never breaks a line inside one element, so a long formula is several in a row.
    """
    elements = iter(_elements(atoms, _Setting(display)))
    opening = '<math xmlns="http://www.w3.org/1998/Math/MathML"'
    opening += ' displaystyle="true">' if display else ">"
    return "".join(
        f"{opening}{''.join(next(elements) for _ in piece)}</math>" for piece in pieces(atoms)
    )


def pieces(atoms: m.Maths) -> list[m.Maths]:
    """The stretches between which a narrow screen may break the line."""
    if width(atoms) <= NARROW:
        return [atoms] if atoms else []
    found: list[m.Maths] = []
    for member in _cut(atoms, RELATION_SIGNS):
        for term in [member] if width(member) <= NARROW else _cut(member, frozenset("+−")):
            found += [term] if width(term) <= NARROW else _cut(term, BINARY_SIGNS)
    return found


def _cut(atoms: m.Maths, signs: frozenset[str]) -> list[m.Maths]:
    found: list[m.Maths] = [()]
    for atom in atoms:
        is_sign = isinstance(atom, m.Sign) and not atom.tight and atom.char in signs
        last = found[-1][-1] if found[-1] else None
        follows_a_pause = isinstance(last, m.Gap) and last.ems >= 1 and len(found[-1]) > 1
        if follows_a_pause or (is_sign and not _expects_operand(last)):
            found.append(())
        found[-1] += (atom,)
    return found


def _elements(atoms: m.Maths, setting: _Setting) -> list[str]:
    """The markup of each atom, with the space around it."""
    found = []
    for before, atom, after in zip((None, *atoms), atoms, (*atoms[1:], None), strict=False):
        if isinstance(atom, m.Sign):
            found.append(_sign(atom, before, setting))
        elif _is_function(atom):
            left = _space(1 / 6) if _is_operand(before) else ""
            right = _space(1 / 6) if _is_operand(after) and not isinstance(after, m.Fenced) else ""
            found.append(left + _atom(atom, setting) + right)
        else:
            found.append(_atom(atom, setting))
    return found


def _row(atoms: m.Maths, setting: _Setting) -> str:
    return f"<mrow>{''.join(_elements(atoms, setting))}</mrow>"


def _is_function(atom: m.Atom) -> bool:
    if isinstance(atom, m.SubSuper) and len(atom.base) == 1:
        return _is_function(atom.base[0])
    return isinstance(atom, m.Upright) and atom.function


def _is_operand(atom: m.Atom | None) -> bool:
    return atom is not None and not isinstance(atom, m.Sign | m.Gap)


def _expects_operand(atom: m.Atom | None) -> bool:
    if isinstance(atom, m.Sign):
        return atom.char in BINARY_SIGNS | RELATION_SIGNS | _OPENING | _PUNCTUATION
    return atom is None


def sign_spaces(sign: m.Sign, before: m.Atom | None) -> tuple[float, float]:
    """The ems to its left and right."""
    if sign.tight:
        return 0, 0
    if sign.char in RELATION_SIGNS:
        return 0.278, 0.278
    if sign.char in BINARY_SIGNS and not _expects_operand(before):
        return 0.222, 0.222
    return 0, 0.167 if sign.char in _PUNCTUATION or sign.char in LARGE.values() else 0


def _sign(sign: m.Sign, before: m.Atom | None, setting: _Setting) -> str:
    left, right = (0, 0) if setting.in_script else sign_spaces(sign, before)
    return f'<mo stretchy="false" lspace="{left}em" rspace="{right}em">{escaped(sign.char)}</mo>'


def _space(ems: float) -> str:
    return f'<mspace width="{max(ems, 0):.3f}em"></mspace>'


def _atom(atom: m.Atom, setting: _Setting) -> str:
    match atom:
        case m.Letter(char):
            is_upright = setting.typeface == "mathrm" or (char.isupper() and not char.isascii())
            opening = '<mi mathvariant="normal">' if is_upright else "<mi>"
            return f"{opening}{escaped(_in_typeface(char, setting.typeface))}</mi>"
        case m.Digits(text):
            return f"<mn>{escaped(_in_typeface(text, setting.typeface))}</mn>"
        case m.Upright(text):
            # Ordinary spaces at its ends would be dropped.
            return f"<mtext>{escaped(text).replace(' ', '&#160;')}</mtext>"
        case m.Gap(ems):
            return _space(ems)
        case m.Stacked(top, bottom):
            halves = [_row(half, setting) for half in (top, bottom)]
            if setting.display:
                halves = [f'<mstyle displaystyle="true">{half}</mstyle>' for half in halves]
            return f"<mfrac>{''.join(halves)}</mfrac>"
        case m.Root(body, index) if index:
            return f"<mroot>{_row(body, setting)}{_script(index)}</mroot>"
        case m.Root(body):
            return f"<msqrt>{_row(body, setting)}</msqrt>"
        case m.SubSuper():
            return _scripts(atom, setting)
        case m.Fenced(opening, body, closing):
            grows = f'stretchy="{str(is_tall(body)).lower()}" lspace="0em" rspace="0em"'
            left = opening and f'<mo form="prefix" {grows}>{escaped(opening)}</mo>'
            right = closing and f'<mo form="postfix" {grows}>{escaped(closing)}</mo>'
            return f"<mrow>{left}{_row(body, setting)}{right}</mrow>"
        case m.Styled():
            return _styled(atom, setting)
        case m.Matrix():
            return _matrix(atom, replace(setting, display=False))
    return ""


def _script(atoms: m.Maths) -> str:
    return _row(atoms, _Setting(display=False, in_script=True))


def _scripts(scripts: m.SubSuper, setting: _Setting) -> str:
    base, below, above = _row(scripts.base, setting), scripts.below, scripts.above
    if primes := "".join(PRIME.char for atom in above if atom == PRIME):
        # A font's prime is raised already: as a superscript it would be tiny and far too high.
        above = tuple(atom for atom in above if atom != PRIME)
        mark = f'<mo lspace="0.06em" rspace="0em">{primes}</mo>'
        mark = f'<mpadded width="0em">{mark}</mpadded>' if below and not above else mark
        base = f"<mrow>{base}{mark}</mrow>"
    if below and above:
        return f"<msubsup>{base}{_script(below)}{_script(above)}</msubsup>"
    if below:
        return f"<msub>{base}{_script(below)}</msub>"
    return f"<msup>{base}{_script(above)}</msup>" if above else base


def _styled(styled: m.Styled, setting: _Setting) -> str:
    if styled.style in _ACCENTS:
        accent = f'<mo stretchy="false" lspace="0em" rspace="0em">{_ACCENTS[styled.style]}</mo>'
        # An arrow is not made to be an accent, and needs a script's smaller size.
        opening = "<mover>" if _ACCENTS[styled.style] == "→" else '<mover accent="true">'
        return f"{opening}{_row(styled.body, setting)}{accent}</mover>"
    if styled.style in ("overline", "underline"):
        return f'<mrow class="doc-{styled.style}">{_row(styled.body, setting)}</mrow>'
    return _row(styled.body, replace(setting, typeface=styled.style))


def _matrix(matrix: m.Matrix, setting: _Setting) -> str:
    rows = (
        "".join(
            f'<mtd class="{_SIDES.get(side, "doc-cell")}">{_row(cell, setting)}</mtd>'
            for cell, side in zip(row, matrix.alignment, strict=False)
        )
        for row in matrix.rows
    )
    return f"<mtable>{''.join(f'<mtr>{row}</mtr>' for row in rows)}</mtable>"


def _in_typeface(text: str, typeface: str) -> str:
    if typeface not in _ALPHABETS:
        return text
    return "".join(_in_alphabet(char, _ALPHABETS[typeface]) for char in text)


def _in_alphabet(char: str, alphabet: str) -> str:
    words = unicodedata.name(char, "").split()
    name = " ".join(word for word in words if word not in ("LATIN", "GREEK", "LETTER"))
    # The commonest, such as ℝ, came first and have shorter names.
    for candidate in (f"MATHEMATICAL {alphabet} {name}", f"{alphabet} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return char
