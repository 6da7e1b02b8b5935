"""Formulas that parse, though probably not as their author meant."""

import re
from collections.abc import Iterator

from pauta.language import Message
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, Node, Number, walk

_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+(?![\d.])")
_TWO_NUMBERS = Message(
    "'{text}' is read as two numbers. If it is one, write {number}. If "
    "not, put a space after the comma."
)
_RAISED_WITH_ITS_UNIT = Message(
    "the power after {quantity} raises the number as well as its unit. For the unit alone, put the "
    "power inside the square brackets. For both, write ({quantity})."
)


def likely_slips(text: str, tree: Node) -> Iterator[Message]:
    operations = [node for node in walk(tree) if isinstance(node, Apply)]
    # A decimal comma is an error, except in a function whose number of values can vary.
    calls = filter(None, (FUNCTIONS.get(node.operator) for node in operations))
    if any(call.takes_more or call.rounds for call in calls) and (
        comma := _DECIMAL_COMMA.search(text)
    ):
        yield _TWO_NUMBERS.about(text=comma[0], number=comma[0].replace(",", "."))
    for base in (node.arguments[0] for node in operations if node.operator == "^"):
        if isinstance(base, Number) and base.unit.factors and base.value != 1:
            yield _RAISED_WITH_ITS_UNIT.about(quantity=f"{base.text} [{base.unit.plain()}]")
