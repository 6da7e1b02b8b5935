"""Drawing a declared figure with one variant's values."""

from dataclasses import replace
from typing import Any

import numpy as np

from pauta.errors import AuthorError
from pauta.figures.element import Amount, Series, UndrawableError
from pauta.figures.geometry import isometric
from pauta.figures.kit import draw
from pauta.figures.shapes import Drawing, Picture
from pauta.notation.formulas.compiled import Formula, Lazy
from pauta.notation.formulas.syntax import Apply, Name, unbracketed
from pauta.notation.numbers import Array
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.prose import line_as_maths
from pauta.templates.figure import Piece, Projected, Setting, Shown, Sketch, Stated, Swept
from pauta.templates.graph import depends_on
from pauta.templates.printer import Printer
from pauta.templates.text import Text
from pauta.translation import tr

_PLOT_POINTS = 80
# The kit squares sizes, which must not overflow.
_LARGEST_SIZE = 1e100


def drawings(printer: Printer, figure: Sketch | Picture | None) -> list[Drawing | Picture]:
    if not isinstance(figure, Sketch):
        return [figure] if figure else []
    pieces = [
        _made(printer, piece, figure)
        for piece in figure.pieces
        if piece.condition is None or piece.condition(printer.scope) > 0
    ]
    try:
        return [*draw(pieces, printer.language)]
    except UndrawableError as error:
        cause = tr("the figure cannot be drawn in some variant, as {cause}.", cause=error.cause)
        raise AuthorError(cause, error.fix, figure.place) from None


def _made(printer: Printer, setting: Setting, sketch: Sketch) -> Any:
    match setting:
        case Piece(kind, fields):
            return kind(**{name: _made(printer, each, sketch) for name, each in fields.items()})
        case Projected():
            return isometric(*(_made(printer, each, sketch) for each in setting))
        case tuple():
            return tuple(_made(printer, each, sketch) for each in setting)
        case Text():
            return line_as_maths(printer.line(setting))
        case Shown(names):
            caption: m.Maths = ()
            for name in names:
                caption += (m.Sign(";"), m.Gap(0.4)) if caption else ()
                caption += (
                    printer.equation(name) if name in printer.values else printer.symbol(name)
                )
            return caption
        case Stated(formula):
            return _amount(printer, formula)
        case Swept():
            return _series(printer, setting)
        case Formula():
            if not abs(size := printer.value_of(setting.tree)) < _LARGEST_SIZE:
                fix = tr("Check its formulas, or keep such variants out with 'require'.")
                raise AuthorError(
                    tr("a size in the figure has no value in some variant."), fix, sketch.place
                )
            return size
    return setting


def _amount(printer: Printer, formula: Formula) -> Amount:
    inner = whole = unbracketed(formula.tree)
    inner = inner.arguments[0] if isinstance(inner, Apply) and inner.operator == "neg" else inner
    symbol = printer.symbol(inner.name) if isinstance(inner, Name) else ()
    return Amount(
        printer.value_of(formula.tree), printer.natural_unit(inner), symbol, inner is not whole
    )


def _series(printer: Printer, swept: Swept) -> Series:
    problem = printer.problem
    start, end = printer.value_of(swept.start.tree), printer.value_of(swept.end.tree)
    is_spread = swept.logarithmic and min(start, end) > 0
    with np.errstate(all="ignore"):
        points = (np.geomspace if is_spread else np.linspace)(start, end, _PLOT_POINTS)
    scope: dict[str, Array | Lazy] = {**printer.scope, swept.name: points}
    # The steps between the name and the formula are worked again at each point.
    needed = set(swept.formula.names)
    needed = needed.union(*(depends_on(problem.needs, name) for name in needed))
    for name, step in problem.formula_steps.items():
        if name in needed and swept.name in depends_on(problem.needs, name):
            scope[name] = step.formula if step.unknowns else step.formula(scope)
    values = np.broadcast_to(swept.formula(scope), _PLOT_POINTS)
    symbol = Typesetter(printer.language, printer.symbol, inline=True).maths(swept.formula.tree)
    # A crack that grows up to a_c is a along the way.
    if swept.formula.tree == Name(swept.name) and swept.name in swept.end.names:
        symbol = tuple(
            replace(atom, below=()) if isinstance(atom, m.SubSuper) else atom for atom in symbol
        )
    return Series(tuple(values.tolist()), printer.natural_unit(swept.formula.tree), symbol)
