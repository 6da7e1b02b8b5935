"""Reading YAML ten times faster, with libyaml.

It knows only YAML 1.1, so any text that the two versions might read differently is left to
`dialect`. Even so, nothing of a user's is marked or saved from its reading: it reads the bank's
files, the lists of problems and the editor's previews.
"""

import functools
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from pauta.templates.yaml.dialect import DEEPEST, composed, tag_of

_UNUSUAL = re.compile(
    r"""[\t\r\x85\u2028\u2029\ufeff]          # Tabs and rare line breaks.
    | (^|[\s,\[{]) (\? | [&*][\w-]+[?:%@`])  # A ? before a key, or an odd anchor.
    | [|>][-+\d]*\#                          # A comment that touches a block's mark.
    | [|>][-+\d]* (\ .*)? \n+ \ +\n          # A block that starts with a line of spaces.
    | ([:-]|&\S+) \ +\# ([^\s#]|\ \d)        # Text that starts with # is placed differently.
    | ^% | ^\.\.\.                           # Directives, and a document's end.
    """,
    re.MULTILINE | re.VERBOSE,
)
_LIST, _MAP = "tag:yaml.org,2002:seq", "tag:yaml.org,2002:map"
_is_quick = ContextVar("is_quick", default=False)


@contextmanager
def reading_quickly() -> Iterator[None]:
    token = _is_quick.set(True)
    try:
        yield
    finally:
        _is_quick.reset(token)


def nodes_of(text: str) -> Node | None:
    return (_is_quick.get() and _by_libyaml(text)) or composed(text)


@functools.lru_cache(maxsize=4)
def _by_libyaml(text: str) -> Node | None:
    """None leaves the text to `dialect`, which also explains errors."""
    try:
        from yaml import CBaseLoader, YAMLError, parse
    except ImportError:  # It has no wheel for the newest Python.
        return None
    try:
        return None if _UNUSUAL.search(text) else _built(parse(text, CBaseLoader))
    except (YAMLError, UnicodeError):
        return None


def _built(events: Iterator[Any]) -> Node | None:
    """libyaml's own composer has no limit of depth, and can overflow a thread's stack."""
    import yaml

    # Each collection that is still open, under one that holds the documents.
    stack: list[Node] = [SequenceNode(_LIST, [], None, None)]
    anchors: dict[str | None, Node] = {}
    for event in events:
        kind, marks = type(event), (event.start_mark, event.end_mark)
        if getattr(event, "tag", None):
            return None
        if kind is yaml.ScalarEvent:
            tag = tag_of(None if event.style else event.value)
            node: Node = ScalarNode(tag, event.value, *marks, style=event.style or None)
            anchors[event.anchor] = node
        elif kind is yaml.AliasEvent and event.anchor in anchors:
            node = anchors[event.anchor]
        elif kind is yaml.AliasEvent or len(stack) > DEEPEST:
            return None
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            made, tag = (
                (MappingNode, _MAP) if kind is yaml.MappingStartEvent else (SequenceNode, _LIST)
            )
            stack.append(made(tag, [], *marks, event.flow_style))
            anchors[event.anchor] = stack[-1]
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            node = stack.pop()
            node.end_mark = event.end_mark
            if isinstance(node, MappingNode):
                node.value = list(zip(node.value[::2], node.value[1::2], strict=True))
        else:
            continue
        stack[-1].value.append(node)
    documents: list[Node] = stack[0].value
    return documents[0] if len(documents) == 1 else None
