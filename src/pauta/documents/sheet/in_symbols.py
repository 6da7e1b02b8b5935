"""A problem's text and figures with symbols where a variant's values would go."""

from dataclasses import dataclass, field, replace

from pauta.figures.element import Diagram
from pauta.figures.shapes import Picture
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.syntax import Apply, walk
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import Filling, Inline, InlineMaths, Line, Prose, Run
from pauta.templates.figure import Piece, Setting, Sketch
from pauta.templates.printer import Printer
from pauta.templates.text import BARE, Text

_EQUALS = m.Sign("=")


@dataclass(frozen=True)
class SymbolPrinter(Printer):
    """Its values only give figures their proportions."""

    # Each given that it was asked to print, and what it printed instead.
    stand_ins: dict[str, m.Maths] = field(default_factory=dict)

    def equation(self, name: str) -> m.Maths:
        return self._stand_in(name)

    def prose(self, text: Text | None) -> Prose:
        prose = text.prose(self.language, self.values, self._slot) if text else ()
        return tuple(replace(each, line=self._said_once(each.line)) for each in prose)

    def line(self, text: Text | None) -> Line:
        return self._said_once(text.line(self.language, self.values, self._slot)) if text else ()

    def _slot(self, slot: str) -> Filling:
        return self._stand_in(slot if slot in self.values else slot.removesuffix(BARE))

    def _stand_in(self, name: str) -> m.Maths:
        if name not in self.stand_ins:
            # A word, such as a steel's name, has no symbol. It gets a numbered blank.
            words = sum(isinstance(self.values[each], str) for each in self.stand_ins)
            is_word = isinstance(self.values[name], str)
            self.stand_ins[name] = (m.Upright(f"[{words + 1}]"),) if is_word else self.symbol(name)
        return self.stand_ins[name]

    def _said_once(self, line: Line) -> Line:
        """`$S_y$ = {{ Sy }}` and `$S_y = {{ Sy }}$` would otherwise say that S_y is S_y."""
        kept: list[Inline] = []
        for inline in line:
            if isinstance(inline, InlineMaths):
                inline = replace(inline, maths=self._without_echoes(inline.maths))
            kept.append(inline)
            match kept[-3:]:
                case [InlineMaths(first), Run(sign), InlineMaths(second)] if (
                    sign.strip() == "=" and _look_alike(first, second)
                ):
                    del kept[-2:]
                case [*_, Run(text), InlineMaths(symbol)] if _names_it(text, symbol):
                    del kept[-2:]
                    kept += [Run(text.rstrip(" =").removesuffix(m.plain_maths(symbol))), inline]
        return tuple(kept)

    def _without_echoes(self, maths: m.Maths) -> m.Maths:
        for symbol in self.stand_ins.values():
            size = len(symbol)
            for at in reversed(range(size, len(maths))):
                before, after = maths[at - size : at], maths[at + 1 : at + 1 + size]
                is_whole = at + 1 + size >= len(maths) or maths[at + 1 + size] == m.Sign(",")
                is_echo = maths[at : at + 1] == (_EQUALS,) and _look_alike(before, after)
                if is_echo and is_whole and after == symbol:
                    maths = maths[:at] + maths[at + 1 + size :]
        return maths


def _look_alike(first: m.Maths, second: m.Maths) -> bool:
    return m.plain_maths(first) == m.plain_maths(second)


def _names_it(text: str, symbol: m.Maths) -> bool:
    """Whether plain text ends in "d = " for the symbol d."""
    return text.rstrip().endswith("=") and text.rstrip(" =").split()[-1:] == [m.plain_maths(symbol)]


def varies(what: Setting | Sketch | Picture | None) -> bool:
    """Whether variants differ in it by more than the values that symbols can stand for."""
    match what:
        case Text():
            return any(wording.tested for wording in what.wordings.values())
        case Sketch(pieces):
            return varies(pieces)
        case Piece(kind, fields):
            return issubclass(kind, Diagram) or varies(tuple(fields.values()))
        case tuple():
            return any(map(varies, what))
        case Formula():
            calls = (node for node in walk(what.tree) if isinstance(node, Apply))
            return any(call.operator in ("if", "abs") for call in calls)
    return False
