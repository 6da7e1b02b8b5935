"""A formula as its author wrote it: the tree that is checked, compiled and typeset."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from pauta.notation import NotationError
from pauta.notation.units.unit import ONE, Unit
from pauta.translation import tr


@dataclass(frozen=True)
class Number:
    """A number with its unit. `text` is empty for a unit alone, and may be `pi` or `inf`."""

    value: float
    text: str
    unit: Unit = ONE


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Quoted:
    text: str


@dataclass(frozen=True)
class Apply:
    """An operator (`+`, `neg`, `<=`, `and`), brackets (`()`) or a function on its arguments."""

    operator: str
    arguments: tuple["Node", ...]


Node = Number | Name | Quoted | Apply
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
DEEPEST_FORMULA = 120
_MOST_NODES = 20_000


def apply(operator: str, *arguments: Node) -> Apply:
    return Apply(operator, arguments)


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Apply):
        for argument in node.arguments:
            yield from walk(argument)


def parts_of(node: Node) -> Sequence[Node]:
    return node.arguments if isinstance(node, Apply) else ()


def levels(tree: Node, parts: Callable[[Node], Sequence[Node]] = parts_of) -> Iterator[list[Node]]:
    """The nodes at each depth. Unlike `walk`, this is safe on a tree of any depth."""
    level = [tree]
    while level:
        yield level
        level = [part for node in level for part in parts(node)]


def check_size(
    tree: Node, deepest: int, parts: Callable[[Node], Sequence[Node]] = parts_of
) -> None:
    """A part that is used twice counts twice, so nesting can double a short formula many times."""
    nodes = 0
    for depth, level in enumerate(levels(tree, parts), start=1):
        nodes += len(level)
        if depth > deepest or nodes > _MOST_NODES:
            raise NotationError(tr("the formula is nested too deeply."), tr("Split it into steps."))


def names_in(node: Node) -> list[str]:
    return list(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def rewritten(node: Node, rewrite: Callable[[Node], Node]) -> Node:
    """The tree with `rewrite` applied to each node, leaves first."""
    if isinstance(node, Apply):
        node = Apply(node.operator, tuple(rewritten(part, rewrite) for part in node.arguments))
    return rewrite(node)


def substituted(node: Node, replacements: Mapping[str, Node]) -> Node:
    def replace(part: Node) -> Node:
        return replacements.get(part.name, part) if isinstance(part, Name) else part

    return rewritten(node, replace)


def unbracketed(node: Node) -> Node:
    while isinstance(node, Apply) and node.operator == "()":
        node = node.arguments[0]
    return node


def conjoined(tree: Node) -> list[Node]:
    is_pair = isinstance(tree, Apply) and tree.operator == "and"
    return (
        [condition for part in parts_of(tree) for condition in conjoined(part)]
        if is_pair
        else [tree]
    )
