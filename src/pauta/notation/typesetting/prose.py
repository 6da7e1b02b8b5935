"""Authors' prose: paragraphs, lists and tables, with emphasis and $mathematics$."""

import functools
import itertools
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from pauta.language import Language
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.latex import SLOT, read_maths

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

Ink = Literal["green", "blue", "red", "amber", "grey"]
# Dark enough to read on white, and to survive a black-and-white copier.
INKS: dict[Ink, str] = {
    "green": "1B6E2D",
    "blue": "1750A6",
    "red": "B3261E",
    "amber": "8A5A00",
    "grey": "5F5F5F",
}


@dataclass(frozen=True, eq=False)
class Run(m.Interned):
    """Literal text."""

    text: str
    italic: bool = False
    bold: bool = False
    ink: Ink | None = None
    # An address of our own making, which only a web page shows.
    link: str = ""


@dataclass(frozen=True, eq=False)
class InlineMaths(m.Interned):
    maths: m.Maths
    # Set on a line of its own.
    display: bool = False


Inline = Run | InlineMaths
Line = tuple[Inline, ...]


@dataclass(frozen=True, eq=False)
class Paragraph(m.Interned):
    line: Line
    # A list item has a bullet or a number, and is indented by its depth.
    marker: str = ""
    depth: int = 0
    # A table under its line, with the header first; and which of the columns are set to the right.
    table: tuple[tuple[Line, ...], ...] = ()
    to_the_right: tuple[bool, ...] = ()

    def with_lines(self, change: Callable[[Line], Line]) -> "Paragraph":
        table = tuple(tuple(map(change, row)) for row in self.table)
        return Paragraph(change(self.line), self.marker, self.depth, table, self.to_the_right)


Prose = tuple[Paragraph, ...]
# What goes into a slot: literal text, or a typeset value.
Filling = str | m.Maths

_MATHS = re.compile(
    r"\$\$(?P<display>.+?)\$\$"
    r"|\$(?P<tight>(?!\s)(?:\\.|[^$\\])+?(?<!\s))\$(?!\d)"
    # With spaces inside, it is mathematics only if it does not look like two prices.
    r"|\$(?!\s*[\d\ue000][^\\^_=$]*\$)(?P<loose>(?:\\.|[^$\\])+?)\$"
    r"|\\\((?P<round>.+?)\\\)",
    re.DOTALL,
)
# The stars in 2*F*L, (a+b)*c and {{ a }}*{{ b }} are products, not emphasis.
_PRODUCT = re.compile(r"(?<=[^\W_]|[)\ue001])\*(?=[^\W_]|\ue000)|(?<=\))\*(?=\()")
# The line under a table's header.
_TABLE_RULE = re.compile(r"^(?=.*\|)(?=.*-)[-|: \t]+$", re.MULTILINE)
# No text holds half of a surrogate pair.
_HIDDEN_BAR = "\ud800"


def _maths_rule(state: "StateInline", silent: bool) -> bool:
    source, at = state.src, state.pos
    if found := _MATHS.match(source, at):
        if not silent:
            token = state.push("maths", "", 0)
            token.info = found.lastgroup or ""
            token.content = found[token.info]
        state.pos = found.end()
        return True
    if _PRODUCT.match(source, at):
        state.pending += "" if silent else "*"
        state.pos += 1
        return True
    return False


@functools.cache
def _markdown(tables: bool) -> "MarkdownIt":
    from markdown_it import MarkdownIt  # Solving and marking seldom need it.

    markdown = MarkdownIt("zero").enable(
        ["list", "emphasis", "escape", "newline", *["table"] * tables]
    )
    markdown.inline.ruler.before("escape", "maths", _maths_rule)
    return markdown


@functools.lru_cache(maxsize=4096)
def read_prose(text: str, language: Language, lists: bool = True, tables: bool = False) -> Prose:
    if not lists and re.fullmatch(r"[^*_$\\\n\r\0]+", text):  # Most labels need no Markdown.
        return (Paragraph((Run(text),)),)
    paragraphs = []
    marker, depth = "", 0
    tokens = iter(_tokens(text, tables) if lists else _markdown(False).parseInline(text))
    for token in tokens:
        if token.type == "list_item_open":
            marker, depth = (f"{token.info}{token.markup}" if token.info else "•"), depth + 1
        elif token.type == "list_item_close":
            depth -= 1
        elif token.type == "table_open":
            inside = list(itertools.takewhile(lambda each: each.type != "table_close", tokens))
            paragraphs.append(replace(_table(inside, language), marker=marker, depth=depth))
            marker = ""
        elif token.type == "inline":
            paragraphs.append(Paragraph(_line(token.children or [], language), marker, depth))
            marker = ""
    return tuple(paragraphs)


def check_mathematics(text: str) -> None:
    """Raises what `read_prose` would, for a text with no table. It seldom needs Markdown."""
    spans = list(_MATHS.finditer(text))
    # An escape or the end of a paragraph may change where mathematics starts and ends.
    if not re.search(r"\\[$\\]", text) and not any("\n" in span[0] for span in spans):
        for span in spans:
            read_maths(span[span.lastgroup or 0], "en")
    else:
        read_prose(text, "en")


def _tokens(text: str, tables: bool) -> list["Token"]:
    if not tables or not _TABLE_RULE.search(text):
        return _markdown(False).parse(text)
    return _markdown(True).parse("\n".join(_lines_of_tables(text)))


def _lines_of_tables(text: str) -> list[str]:
    """With the bars inside mathematics hidden, and a table ended at the first line with no bar."""
    lines: list[str] = []
    is_in_table = False
    for line in text.split("\n"):
        lines += [""] if is_in_table and "|" not in line else []
        is_in_table = "|" in line and (is_in_table or bool(_TABLE_RULE.fullmatch(line)))
        lines.append(_MATHS.sub(lambda maths: maths[0].replace("|", _HIDDEN_BAR), line))
    return lines


def _table(tokens: list["Token"], language: Language) -> Paragraph:
    heads = [token for token in tokens if token.type == "th_open"]
    cells = [_line(token.children or [], language) for token in tokens if token.type == "inline"]
    rows = tuple(tuple(cells[at : at + len(heads)]) for at in range(0, len(cells), len(heads)))
    to_the_right = tuple(head.attrs.get("style") == "text-align:right" for head in heads)
    return Paragraph((), table=rows, to_the_right=to_the_right)


def dropped_cells(text: str) -> list[str]:
    """The rows of tables that have more cells than their header. Markdown leaves those out."""
    lines, columns, rows = _lines_of_tables(text), 0, []
    for token in _tokens(text, tables=True):
        columns = 0 if token.type == "table_open" else columns + (token.type == "th_open")
        if token.type == "tr_open" and token.map and columns:
            row = lines[token.map[0]].strip()
            if len(re.findall(r"(?<!\\)\|", row.removeprefix("|").rstrip("| "))) >= columns:
                rows.append(SLOT.sub("…", row.replace(_HIDDEN_BAR, "|")))
    return rows


def _line(tokens: list["Token"], language: Language) -> Line:
    line: list[Inline] = []
    italic = bold = 0
    for token in tokens:
        content = token.content.replace(_HIDDEN_BAR, "|")
        if token.type == "maths":
            line.append(InlineMaths(read_maths(content, language), token.info == "display"))
        elif token.tag == "em":
            italic += token.nesting
        elif token.tag == "strong":
            bold += token.nesting
        elif text := " " if token.tag == "br" else content:
            line.append(Run(text, italic > 0, bold > 0))
    return tuple(line)


def filled(line: Line, fillings: Sequence[Filling]) -> Line:
    """The line with its slots filled. What fills one is never read as markup."""

    def in_maths(atom: m.Atom) -> m.Maths:
        if not isinstance(atom, m.Slot):
            return (atom,)
        filling = fillings[atom.index]
        return (m.Upright(filling),) if isinstance(filling, str) else filling

    result: list[Inline] = []
    for inline in line:
        if isinstance(inline, InlineMaths):
            result.append(InlineMaths(m.mapped(inline.maths, in_maths), inline.display))
            continue
        for at, piece in enumerate(SLOT.split(inline.text)):
            filling = fillings[int(piece)] if at % 2 else piece
            if not isinstance(filling, str):
                result.append(InlineMaths(filling))
            elif filling:
                result.append(Run(filling, inline.italic, inline.bold))
    return tuple(result)


@functools.lru_cache(maxsize=1024)
def in_bold(line: Line) -> Line:
    return tuple(replace(part, bold=True) if isinstance(part, Run) else part for part in line)


def plain_line(line: Line) -> str:
    return "".join(
        inline.text if isinstance(inline, Run) else m.plain_maths(inline.maths) for inline in line
    )


def line_as_maths(line: Line) -> m.Maths:
    maths: m.Maths = ()
    for inline in line:
        maths += (m.Upright(inline.text),) if isinstance(inline, Run) else inline.maths
    return maths


def listed(lines: Iterable[Line]) -> Line:
    """One after another, between semicolons."""
    return tuple(inline for line in lines for inline in (Run("; "), *line))[1:]
