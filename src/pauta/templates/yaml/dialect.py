"""YAML as authors' files use it: version 1.2, with every scalar but an empty one left as text."""

from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import Node, ScalarNode
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scanner import Scanner
from ruamel.yaml.tag import Tag

DEEPEST = 40
_NULL, _MERGE = (Tag(suffix=f"tag:yaml.org,2002:{name}") for name in ("null", "merge"))
_SPECIAL = {"": _NULL, "~": _NULL, "null": _NULL, "Null": _NULL, "NULL": _NULL, "<<": _MERGE}


class _TextResolver(VersionedResolver):
    # The library looks this up anew, and slowly, for nearly every character.
    processing_version = (1, 2)

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is not ScalarNode:
            return super().resolve(kind, value, implicit)
        return _SPECIAL[value] if implicit[0] and value in _SPECIAL else self.DEFAULT_SCALAR_TAG


class _ShallowScanner(Scanner):
    def fetch_flow_collection_start(self, *arguments: Any, **named: Any) -> None:
        # Each bracket that is still open slows the reading of all that follows.
        if self.flow_level > DEEPEST:
            raise RecursionError
        super().fetch_flow_collection_start(*arguments, **named)


def composed(text: str) -> Node | None:
    """The text's nodes, with their places. No object is built from them."""
    yaml = YAML(typ="safe", pure=True)
    yaml.Resolver, yaml.Scanner = _TextResolver, _ShallowScanner
    yaml.composer.warn_double_anchors = False
    root: Node | None = yaml.compose(text)
    return root


def editor() -> YAML:
    """Reads and writes a file with its comments, and each value spelt as it was."""
    yaml = YAML(pure=True)
    yaml.Resolver = _TextResolver
    yaml.composer.warn_double_anchors = False
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml
