"""Text and mathematics in Typst. Whatever a user wrote goes inside a string, never into markup."""

from pauta.notation import maths as m
from pauta.notation.markup import INKS, InlineMaths, Line
from pauta.notation.symbols import STYLES
from pauta.notation.widths import is_short, is_tall

# An empty comment parts two atoms. A space would too, but Typst prints those next to words.
_APART = "/**/"
_NOTHING = "#none"


def string(text: str) -> str:
    printable = "".join(" " if char < " " else char for char in text)
    return '"' + printable.replace("\\", "\\\\").replace('"', '\\"') + '"'


def line(inlines: Line) -> str:
    """As a block of content."""
    pieces = []
    for inline in inlines:
        if isinstance(inline, InlineMaths):
            formula = f"${maths(inline.maths)}$"
            pieces.append(f"#box({formula});" if is_short(inline.maths) else formula)
            continue
        text = string(inline.text)
        text = f"emph({text})" if inline.italic else text
        text = f'text(rgb("{INKS[inline.ink]}"), {text})' if inline.ink else text
        pieces.append(f"#strong({text});" if inline.bold else f"#{text};")
    return f"[{''.join(pieces)}]"


def maths(atoms: m.Maths, display: bool = False) -> str:
    return _APART.join(_atom(atom, display) for atom in atoms) or _NOTHING


def _atom(atom: m.Atom, display: bool) -> str:
    match atom:
        case m.Letter(char):
            return char
        case m.Digits(text):
            return f"#h(1em/6){_APART}".join(
                f"upright({string(each)})" for each in text.split("\u202f")
            )
        case m.Upright(text, function):
            return f"op({string(text)})" if function else f"words({string(text)})"
        case m.Sign(char, tight):
            return f'class("normal", {_sign(char)})' if tight or char in "/|" else _sign(char)
        case m.Gap(ems):
            return f"#h({ems:.3f}em);"
        case m.Stacked(top, bottom):
            if display:
                return f"display(frac(display({maths(top, True)}), display({maths(bottom, True)})))"
            return f"frac({maths(top)}, {maths(bottom)})"
        case m.Root(body, index):
            inside = maths(body, display)
            return f"root({maths(index)}, {inside})" if index else f"sqrt({inside})"
        case m.Scripts(base, below, above):
            scripts = [
                f", {side}: {maths(each)}" for side, each in (("b", below), ("t", above)) if each
            ]
            return f"attach({maths(base, display)}{''.join(scripts)})"
        case m.Fenced(opening, body, closing):
            pieces = [
                opening and f'class("opening", {_sign(opening)})',
                maths(body, display),
                closing and f'class("closing", {_sign(closing)})',
            ]
            inside = _APART.join(filter(None, pieces))
            return f"lr({inside})" if is_tall(body) else f"lr({inside}, size: #0pt)"
        case m.Styled(style, body):
            return f"{STYLES[style]}({maths(body, display)})"
        case m.Matrix(rows, alignment):
            cells = "; ".join(", ".join(maths(cell) for cell in row) for row in rows) or _NOTHING
            side = "left" if "l" in alignment else "center"
            return f"mat(delim: #none, column-gap: #1em, align: #{side}, {cells})"
    return _NOTHING


def _sign(char: str) -> str:
    return f"\\{char}" if char.isascii() else char
