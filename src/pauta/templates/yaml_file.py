"""An author's YAML file as plain data that remembers its lines.

Every scalar stays text until the schema says what it is, so `no`, `007` and `1e3` hold no surprise.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from pauta.errors import AuthorError, PautaError, Place
from pauta.templates.yaml_repairs import explain_syntax_error
from pauta.templates.yaml_traps import Trap, find_trap

KeyPath = tuple[str | int, ...]
Data = str | list["Data"] | dict[str, "Data"] | None

LONGEST_FILE = 500_000
_MOST_VALUES = 50_000
_DEEPEST = 40
_STANDARD_TAG = re.compile(r"tag:yaml.org,2002:(?!python|binary)\w+")


class YamlFile:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        # Text pasted from a web page or a word processor is indented with no-break spaces.
        self.lines = [plain_indent(line) for line in text.split("\n")]
        self._characters = 0
        self._spans: dict[KeyPath, tuple[int, int]] = {(): (0, 0)}
        if len(text) > LONGEST_FILE:
            raise self._fault(0, "the file is over 500 kB.", "Put long tables in CSV files.")
        try:
            root = YAML(typ="safe", pure=True).compose("\n".join(self.lines))
        except YAMLError as error:
            raise self._fault(*explain_syntax_error(self.lines, error)) from None
        except RecursionError:
            raise self._fault(0, "the file is nested too deeply.", "Check its brackets.") from None
        self.data = None if root is None else self._read(root, ())

    def place(self, path: KeyPath, near: str = "") -> Place:
        """The line of a value, or of the first of its lines that holds the words `near`."""
        while path not in self._spans:
            path = path[:-1]
        first, last = self._spans[path]
        holding = (at for at in range(first, last + 1) if near and near in self.lines[at])
        return Place(self.name, next(holding, first) + 1)

    def error(self, path: KeyPath, cause: str, fix: str = "") -> AuthorError:
        return AuthorError(cause, fix, self.place(path))

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Gives errors that have no place the line of this value."""
        try:
            yield
        except PautaError as error:
            if error.place is not None:
                raise
            quoted = re.search(r"command (\\\w+)|'([^']+)'", error.cause)
            place = self.place(path, near=quoted[1] or quoted[2] if quoted else "")
            field = f"{path[-1]}: " if isinstance(path[-1], str) else "- "
            fix = error.fix.replace("Write:\n    ", f"Write:\n    {field}")
            raise AuthorError(error.cause, fix, place) from None

    def _fault(self, line: int, cause: str, fix: str) -> AuthorError:
        return AuthorError(cause, fix, Place(self.name, line + 1))

    def _read(self, node: Node, path: KeyPath) -> Data:
        line = node.start_mark.line
        self._characters += len(node.value) if isinstance(node, ScalarNode) else 0
        is_too_much = len(self._spans) > _MOST_VALUES or self._characters > LONGEST_FILE
        if len(path) > _DEEPEST or is_too_much:
            raise self._fault(line, "the file repeats itself without end.", "Check its & and *.")
        last = (
            min(node.end_mark.line, len(self.lines) - 1) if isinstance(node, ScalarNode) else line
        )
        self._spans[path] = (self._spans.get(path, (line,))[0], last)
        if not _STANDARD_TAG.fullmatch(str(node.tag)):
            fix = "If it is text that starts with '!', put it in 'single quotes'."
            raise self._fault(line, f"the tag '{node.tag}' is not allowed.", fix)
        trap: Trap | None = find_trap(node, path, self.lines)
        if trap:
            raise self._fault(*trap)
        if isinstance(node, MappingNode):
            return self._mapping(node, path)
        if isinstance(node, SequenceNode):
            return [self._read(item, (*path, at)) for at, item in enumerate(node.value)]
        return None if str(node.tag).endswith(":null") else str(node.value)

    def _mapping(self, node: MappingNode, path: KeyPath) -> Data:
        merged: dict[str, Data] = {}
        mapping: dict[str, Data] = {}
        for key_node, value_node in node.value:
            key, line = str(key_node.value), key_node.start_mark.line
            if not isinstance(key_node, ScalarNode):
                raise self._fault(line, "a name is expected here.", "Put text in 'single quotes'.")
            if key in mapping:
                first = self._spans[(*path, key)][0] + 1
                fix = "Rename or remove one. Or check the indentation and the '- ' above it."
                raise self._fault(line, f"'{key}' is repeated: it is also on line {first}.", fix)
            self._spans[(*path, key)] = (line, line)
            value = self._read(value_node, (*path, key))
            if key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                mapping[key] = value
        return merged | mapping


def plain_indent(line: str) -> str:
    return re.sub(r"^[ \xa0]+|(?<=[:-])\xa0", lambda spaces: " " * len(spaces[0]), line)
