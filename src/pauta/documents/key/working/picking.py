"""Why a row is the one picked: the row before it fails the condition, and it meets it."""

import math
from dataclasses import replace

from pauta.documents.key.working.formula import condition_working
from pauta.documents.model import Block
from pauta.language import Message
from pauta.notation.numbers import localised
from pauta.notation.typesetting.prose import InlineMaths, Paragraph, Run, listed
from pauta.templates.kinds import PickStep
from pauta.templates.printer import Printer

_FAILS = Message("In the table {table}, no row up to {row} will do. With {row}:")
_FIRST_FAILS = Message("In the table {table}, the first row will not do. With {row}:")
_NO_VALUE = Message("the condition cannot be worked out.")
_MEETS = Message("The next row does. With {row}:")
_FIRST_MEETS = Message("In the table {table}, the first row will do. With {row}:")


def pick_working(printer: Printer, step: PickStep, picked: int) -> list[Block]:
    blocks: list[Block] = []
    tried = [(picked - 1, _FAILS if picked > 1 else _FIRST_FAILS), (picked, _MEETS)]
    for at, phrase in tried if picked else [(0, _FIRST_MEETS)]:
        there = on_row(printer, step, at)
        words = phrase(
            printer.language,
            table=step.table.called(printer.language),
            row=row_name(printer, step, at),
        )
        blocks.append(Paragraph((Run(words),), depth=1))
        # A row may lie outside a table that the condition interpolates in.
        if math.isnan(there.value_of(step.where.tree)):
            blocks.append(Paragraph((Run(_NO_VALUE(printer.language)),), depth=2))
        else:
            blocks += condition_working(there, [step.where.tree])
    return blocks


def row_name(printer: Printer, step: PickStep, at: int) -> str:
    """A row that is named by a size, as a module of 2.5, takes the language's decimal sign."""
    is_a_name = isinstance(step.table.columns[0].cells[at], str)
    return step.words[at] if is_a_name else localised(step.words[at], printer.language)


def on_row(printer: Printer, step: PickStep, at: int) -> Printer:
    cells = {name: column.cells[at] for name, column in step.columns.items()}
    return replace(printer, values={**printer.values, **cells})


def row_values(printer: Printer, step: PickStep) -> list[Run | InlineMaths]:
    """Such as " (d = 16 mm; A = 157 mm²)": those of the row's numbers that the problem uses."""
    names = [name for name, column in step.columns.items() if not column.words]
    values = listed((InlineMaths(printer.equation(name)),) for name in names)
    return [Run(" ("), *values, Run(")")] if values else []
