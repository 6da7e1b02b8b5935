"""The `{% if %}` of a text. Jinja only parses it: its tree is followed here, and never run."""

import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from jinja2 import nodes

from pauta.notation import NotationError

_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "eq": operator.eq,
    "ne": operator.ne,
    "lt": operator.lt,
    "lteq": operator.le,
    "gt": operator.gt,
    "gteq": operator.ge,
    "in": lambda part, whole: part in whole,
    "notin": lambda part, whole: part not in whole,
}


def chosen_text(body: Iterable[nodes.Node], data: Mapping[str, float | str]) -> str:
    """The text of the branches that hold for one variant."""
    text = ""
    for node in body:
        if isinstance(node, nodes.If):
            holding = (each.body for each in (node, *node.elif_) if _holds(each.test, data))
            text += chosen_text(next(holding, node.else_), data)
        else:
            text += "".join(piece.data for piece in node.find_all(nodes.TemplateData))
    return text


def _holds(test: nodes.Node, data: Mapping[str, float | str]) -> bool:
    try:
        return bool(_value(test, data))
    except TypeError:
        fix = "Compare a number with a number, and a word with a word in quotes."
        raise NotationError("an {% if %} compares unlike things.", fix) from None


def _value(node: nodes.Node, data: Mapping[str, float | str]) -> Any:
    match node:
        case nodes.Name():
            return data.get(node.name)
        case nodes.Neg():
            return -_value(node.node, data)
        case nodes.Not():
            return not _value(node.node, data)
        case nodes.And():
            return _value(node.left, data) and _value(node.right, data)
        case nodes.Or():
            return _value(node.left, data) or _value(node.right, data)
        case nodes.Compare():
            sides = [_value(each, data) for each in (node.expr, *(link.expr for link in node.ops))]
            return all(
                _COMPARISONS[link.op](sides[at], sides[at + 1]) for at, link in enumerate(node.ops)
            )
    assert isinstance(node, nodes.Const)
    return node.value


def equalities(body: Iterable[nodes.Node]) -> list[tuple[str, object]]:
    """Each name that `==` or `!=` sets beside a stated value, with that value."""
    found = []
    for test in (each for node in body for each in node.find_all(nodes.Compare)):
        if test.ops[0].op in ("eq", "ne"):
            match test.expr, test.ops[0].expr:
                case (nodes.Name() as name, nodes.Const() as stated) | (
                    nodes.Const() as stated,
                    nodes.Name() as name,
                ):
                    found.append((name.name, stated.value))
    return found
