"""One variant's values put into the problem's text, symbols and figure."""

import functools
import math
from dataclasses import dataclass
from typing import Any

from pauta.errors import AuthorError
from pauta.figures.kit import draw
from pauta.figures.shapes import Drawing, Picture
from pauta.language import Language
from pauta.notation import maths as m
from pauta.notation.formulas import Formula
from pauta.notation.markup import Filling, Line, Prose, line_as_maths, plain_line
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES
from pauta.notation.quantities import default_symbol, quantity_maths
from pauta.notation.units import ONE
from pauta.templates.figure import Piece, Setting, Shown, Sketch
from pauta.templates.problem import ChoiceStep, Problem
from pauta.templates.text import BARE, Data, Text


@functools.lru_cache(maxsize=4096)
def symbol_of(problem: Problem, name: str, language: Language) -> m.Maths:
    if symbol := problem.quantities[name].symbol:
        return line_as_maths(symbol.line(language))
    table, _, column = name.rpartition(".")
    namesakes = [other for other in problem.quantities if other.rpartition(".")[2] == column]
    return default_symbol(f"{column}_{table}" if len(namesakes) > 1 else column, language)


@dataclass(frozen=True)
class Printer:
    problem: Problem
    language: Language
    # In the declared units. A sheet's printer is given no step's value, so it cannot print one.
    values: Data

    def symbol(self, name: str) -> m.Maths:
        return symbol_of(self.problem, name, self.language)

    def value(self, name: str) -> m.Maths:
        filling = self._filling(name)
        return (m.Upright(filling),) if isinstance(filling, str) else filling

    def equation(self, name: str) -> m.Maths:
        return (*self.symbol(name), m.Sign("="), *self.value(name))

    def prose(self, text: Text | None) -> Prose:
        return text.prose(self.language, self.values, self._filling) if text else ()

    def line(self, text: Text | None) -> Line:
        return text.line(self.language, self.values, self._filling) if text else ()

    def plain(self, text: Text | None) -> str:
        return plain_line(self.line(text))

    def figure(self, figure: Sketch | Picture) -> Drawing | Picture:
        if isinstance(figure, Picture):
            return figure
        return draw([self._setting(piece, figure) for piece in figure.pieces])

    def _filling(self, slot: str) -> Filling:
        name = slot if slot in self.values else slot.removesuffix(BARE)
        quantity, value = self.problem.quantities[name], self.values[name]
        if isinstance(quantity, ChoiceStep):
            return self.plain(quantity.option(value).label)
        if isinstance(value, str):
            return value
        figures = EXACT_FIGURES if name in self.problem.data else RESULT_FIGURES
        return quantity_maths(value, quantity.unit if name == slot else ONE, figures, self.language)

    def _setting(self, setting: Setting, sketch: Sketch) -> Any:
        match setting:
            case Piece(kind, fields):
                return kind(**{name: self._setting(each, sketch) for name, each in fields.items()})
            case tuple():
                return tuple(self._setting(each, sketch) for each in setting)
            case Text():
                return line_as_maths(self.line(setting))
            case Shown(names):
                caption: m.Maths = ()
                for name in names:
                    caption += (m.Sign(";"), m.Gap(0.4)) if caption else ()
                    caption += self.equation(name)
                return caption
            case Formula():
                return self._size(setting, sketch)
        return setting

    def _size(self, formula: Formula, sketch: Sketch) -> float:
        quantities = self.problem.quantities
        values = {name: quantities[name].encoded([self.values[name]])[0] for name in formula.names}
        if not math.isfinite(size := float(formula(values))):
            fix = "Check its formulas, or keep such variants out with 'require'."
            raise AuthorError(
                "a size in the figure has no value in some variant.", fix, sketch.place
            )
        return size
