"""Text and mathematics as LaTeX. Whatever a user wrote comes out as characters, never commands."""

import functools
import re
import unicodedata
from collections.abc import Callable
from typing import Any, cast

from pylatex import Command, Math, NoEscape
from pylatex.base_classes import Environment
from pylatex.utils import bold, dumps_list, escape_latex, italic

from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import INKS, InlineMaths, Line
from pauta.notation.typesetting.symbols import COMMANDS, GREEK
from pauta.notation.typesetting.widths import is_short, is_tall

# A PyLaTeX object, or a string. PyLaTeX escapes every string that is not marked `raw`.
Latex = Any
raw: Callable[[str], str] = NoEscape

# What pdflatex prints as it stands, with T1 fonts and UTF-8 input.
_PRINTABLE = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[ -~\xa0-\u017eȘșȚț–—‘’“”„…•€‰†™]")
_SPECIAL = {char: f"{char}{{}}" for char in "<>"} | {
    "`": r"\textasciigrave{}",
    "^": r"\textasciicircum{}",
    "'": r"\textquotesingle{}",
    '"': r"\textquotedbl{}",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "\u200b": r"\allowbreak{}",
    "−": r"\ensuremath{-}",
    "√": r"\ensuremath{\surd}",
    "✓": r"\ensuremath{\checkmark}",
    "⌀": r"\ensuremath{\varnothing}",
}
_GREEK_WORD = re.compile("[Α-ω]{3}")
_IN_MATHS = {"−": "-", "{": r"\{", "}": r"\}", "‖": r"\|"}
_GAPS = {1 / 6: r"\,", 0.25: r"\;", 1.0: r"\quad ", 2.0: r"\qquad ", -1 / 6: r"\!"}
_COMMAND_AT_END = re.compile(r"\\[A-Za-z]+$")


def command(name: str, *arguments: Latex, options: Latex = None) -> Latex:
    if options is None and all(isinstance(argument, NoEscape) for argument in arguments):
        return raw(_with_blanks(name, len(arguments)) % arguments)
    return Command(name, list(arguments), options)


@functools.cache
def _with_blanks(name: str, count: int) -> str:
    """A key has a thousand commands, and PyLaTeX is slow to build each afresh."""
    return str(Command(name, [raw("%s")] * count).dumps())


def environment(name: str, content: list[Latex], between: str, arguments: Latex = None) -> Latex:
    made = Environment(data=content, arguments=arguments)
    made.latex_name, made.content_separator = name, between
    return made


def dumps(*parts: Latex, between: str = "") -> str:
    if all(isinstance(part, NoEscape) for part in parts):
        return raw(between.join(parts))
    return cast(str, dumps_list(parts, token=between, as_content=False))


@functools.lru_cache(maxsize=4096)
def literal(text: str) -> str:
    latex = "".join(map(_character, unicodedata.normalize("NFC", text)))
    if _GREEK_WORD.search(text):  # Its letters would come out as italic symbols.
        latex = dumps(command("missing", raw(latex)))
    # Two hyphens or two commas would join into another glyph.
    return raw(re.sub(r"([-,])(?=\1)", r"\1{}", latex).replace("  ", r"\ \ "))


@functools.cache
def _character(char: str) -> str:
    if char in _SPECIAL:
        return _SPECIAL[char]
    if char.isspace() and char != "\xa0":
        return " "
    if _PRINTABLE.match(char):
        return char if char == "-" else str(escape_latex(char))
    if char in COMMANDS:
        return rf"\ensuremath{{\{COMMANDS[char]}}}"
    if unicodedata.category(char) in ("Cc", "Cf"):
        return ""
    plain = unicodedata.normalize("NFKC", char)
    if plain != char:
        script = {"<sup": r"\textsuperscript", "<sub": r"\textsubscript"}
        return f"{script.get(unicodedata.decomposition(char)[:4], '')}{{{literal(plain)}}}"
    base = unicodedata.normalize("NFD", char)[0]
    return dumps(command("missing", base if base.isascii() and base.isalpha() else "?"))


@functools.lru_cache(maxsize=2048)
def line(inlines: Line) -> str:
    parts = []
    for inline in inlines:
        if isinstance(inline, InlineMaths):
            parts.append(inline_maths(inline.maths, is_short(inline.maths)) if inline.maths else "")
            continue
        part = italic(literal(inline.text)) if inline.italic else literal(inline.text)
        if inline.ink:
            part = dumps(command("textcolor", INKS[inline.ink], part, options="HTML"))
        parts.append(bold(part) if inline.bold else part)
    return dumps(*parts)


@functools.lru_cache(maxsize=4096)
def inline_maths(atoms: m.Maths, unbroken: bool = False) -> str:
    return dumps(Math(inline=True, data=[raw(f"{{{maths(atoms)}}}") if unbroken else maths(atoms)]))


def maths(atoms: m.Maths, display: bool = False) -> str:
    latex = ""
    for atom in atoms:
        piece = _atom(atom, display)
        if piece[:1].isalpha() and _COMMAND_AT_END.search(latex[-20:]):
            latex += " "
        latex += piece
    return raw(latex)


@functools.lru_cache(maxsize=8192)
def _atom(atom: m.Atom, display: bool) -> str:
    match atom:
        case m.Letter(char):
            return f"\\{COMMANDS[char]}" if char in GREEK.values() else char
        case m.Digits(text):
            return text.replace(",", "{,}").replace("\u202f", r"\,")
        case m.Upright(text, function):
            words = command("textup", literal(text))
            return dumps(command("operatorname", words) if function else words)
        case m.Sign(char, tight):
            return f"{{{_sign(char)}}}" if tight else _sign(char)
        case m.Gap(ems):
            return _GAPS.get(ems) or rf"\hspace{{{ems:.2f}em}}"
        case m.Stacked(top, bottom):
            name = "dfrac" if display else "frac"
            return dumps(command(name, maths(top, display), maths(bottom, display)))
        case m.Root(body, index):
            order = raw(f"{{{maths(index)}}}") if index else None
            return dumps(command("sqrt", maths(body, display), options=order))
        case m.SubSuper(base, below, above):
            latex = maths(base, display)
            is_one = len(base) == 1 and isinstance(
                base[0], m.Letter | m.Upright | m.Sign | m.Fenced
            )
            latex = latex if is_one else f"{{{latex}}}"
            latex += f"_{{{maths(below)}}}" if below else ""
            return latex + (f"^{{{maths(above)}}}" if above else "")
        case m.Fenced(opening, body, closing):
            if opening + closing in ("()", "[]") and not is_tall(body):
                return f"{opening}{maths(body, display)}{closing}"
            left, right = _sign(opening) or ".", _sign(closing) or "."
            return rf"\left{left} {maths(body, display)} \right{right}"
        case m.Styled(style, body):
            return dumps(command(style, maths(body, display)))
        case m.Matrix(rows, alignment):
            cells = r" \\ ".join(" & ".join(f"{{}}{maths(cell)}" for cell in row) for row in rows)
            return dumps(environment("array", [raw(cells)], "", raw(f"@{{}}{alignment}@{{}}")))
    return ""


def _sign(char: str) -> str:
    return _IN_MATHS.get(char) or (f"\\{COMMANDS[char]}" if char in COMMANDS else char)
