"""An author's YAML file as plain data that remembers its lines.

Every scalar stays text until the schema says what it is, so `no`, `007` and `1e3` hold no surprise.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from pauta.editions import refusing
from pauta.errors import AuthorError, PautaError, Place, write_this
from pauta.templates.yaml.dialect import DEEPEST
from pauta.templates.yaml.quick import nodes_of
from pauta.templates.yaml.repairs import explain_syntax_error
from pauta.templates.yaml.traps import find_trap
from pauta.translation import tr

KeyPath = tuple[str | int, ...]
YamlData = str | list["YamlData"] | dict[str, "YamlData"] | None

_LONGEST_FILE = 500_000
_MOST_VALUES = 50_000
_STANDARD_TAG = re.compile(r"tag:yaml.org,2002:(?!python|binary)\w+")


class YamlFile:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.lines = plain_indent(text).split("\n")
        self._characters = 0
        self._spans: dict[KeyPath, tuple[int, int]] = {(): (0, 0)}
        with refusing():
            self._check_size(text)
        root = self._composed()
        self.data = None if root is None else self._read(root, ())

    def place(self, path: KeyPath, near: str = "") -> Place:
        """The line of a value, or of the first of its lines that holds the words `near`."""
        field = path
        while path not in self._spans:
            path = path[:-1]
        first, last = self._spans[path]
        holding = (at for at in range(first, last + 1) if near and near in self.lines[at])
        return Place(self.name, next(holding, first) + 1, field=field)

    def field_on(self, line: int) -> KeyPath:
        """The outermost value that starts on a line, or else the one that runs over it."""
        started = [(first, path) for path, (first, _) in self._spans.items() if first < line]
        return max(started, key=lambda found: (found[0], -len(found[1])))[1]

    def keys_under(self, *headings: str) -> set[str]:
        return {str(path[-1]) for path in self._spans if len(path) > 1 and path[-2] in headings}

    def nest(self, heading: str, names: list[str]) -> None:
        """Reads these top fields as if they stood under a heading."""
        data = self.data if isinstance(self.data, dict) else {}
        nested = {name: data.pop(name) for name in names}
        self.data = {**data, heading: nested}
        self._spans |= {(heading, *path): span for path, span in self._spans.items()}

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
            quoted = re.search(r" (\\\w+)|['«]([^'»]+)['»]", error.cause)
            place = self.place(path, near=quoted[1] or quoted[2] if quoted else "")
            field = f"{path[-1]}: " if isinstance(path[-1], str) else "- "
            fix = error.fix.replace(write_this(""), write_this(field))
            raise AuthorError(error.cause, fix, place) from None

    def _fault(self, line: int, cause: str, fix: str) -> AuthorError:
        return AuthorError(cause, fix, Place(self.name, line + 1))

    def _check_size(self, text: str) -> None:
        """From the text alone, since parsing a file that is too large would take many seconds."""
        fix = tr("Put long lists and tables in CSV files.")
        if len(text) > _LONGEST_FILE:
            raise self._fault(0, tr("the file is over 500 kB."), fix)
        if len(self.lines) + text.count(",") > _MOST_VALUES:
            raise self._fault(
                0,
                tr("the file has over {most_values} lines or values.", most_values=_MOST_VALUES),
                fix,
            )

    def _composed(self) -> Node | None:
        try:
            return nodes_of("\n".join(self.lines))
        except YAMLError as error:
            raise self._fault(*explain_syntax_error(self.lines, error)) from None
        except RecursionError:
            raise self._fault(
                0, tr("the file is nested too deeply."), tr("Check its brackets.")
            ) from None
        except (AssertionError, OverflowError, ValueError):  # The parser lets these through.
            cause = tr("the file has an unknown %YAML version, or a \\U code that is no character.")
            raise self._fault(0, cause, tr("Remove it.")) from None

    def _read(self, node: Node, path: KeyPath) -> YamlData:
        line = node.start_mark.line
        self._characters += len(node.value) if isinstance(node, ScalarNode) else 0
        is_too_much = len(self._spans) > _MOST_VALUES or self._characters > _LONGEST_FILE
        if len(path) > DEEPEST or is_too_much:
            with refusing():
                cause = tr("the file repeats itself too often, or is nested too deeply.")
                raise self._fault(line, cause, tr("Check its & and *, and its indentation."))
        last = (
            min(node.end_mark.line, len(self.lines) - 1) if isinstance(node, ScalarNode) else line
        )
        self._spans[path] = (self._spans.get(path, (line,))[0], last)
        if not _STANDARD_TAG.fullmatch(str(node.tag)):
            fix = tr("If it is text that starts with '!', put it in 'single quotes'.")
            raise self._fault(line, tr("the tag '{tag}' is not allowed.", tag=node.tag), fix)
        if trap := find_trap(node, path, self.lines):
            with refusing():
                raise self._fault(*trap)
        if isinstance(node, MappingNode):
            return self._mapping(node, path)
        if isinstance(node, SequenceNode):
            return [self._read(item, (*path, at)) for at, item in enumerate(node.value)]
        return None if str(node.tag).endswith(":null") else joined_halves(node.value)

    def _mapping(self, node: MappingNode, path: KeyPath) -> YamlData:
        merged: dict[str, YamlData] = {}
        mapping: dict[str, YamlData] = {}
        for key_node, value_node in node.value:
            line = key_node.start_mark.line
            if not isinstance(key_node, ScalarNode):
                raise self._fault(
                    line, tr("a name is expected here."), tr("Put text in 'single quotes'.")
                )
            key = joined_halves(key_node.value)
            if key in mapping:
                first = self._spans[(*path, key)][0] + 1
                fix = tr("Rename or remove one. Or check the indentation and the '- ' above it.")
                raise self._fault(
                    line,
                    tr("'{key}' is repeated: it is also on line {first}.", key=key, first=first),
                    fix,
                )
            self._spans[(*path, key)] = (line, line)
            value = self._read(value_node, (*path, key))
            listed = value if isinstance(value, list) else [value]
            mappings = [item for item in listed if isinstance(item, dict)]
            if key == "<<" and len(mappings) == len(listed):
                for inherited in reversed(mappings):
                    merged |= inherited
            else:
                mapping[key] = value
        return merged | mapping


def joined_halves(text: str) -> str:
    """JSON escapes a rare character as two halves, which no file can hold until they are joined."""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def plain_indent(text: str) -> str:
    """Text pasted from a web page or a word processor is indented with no-break spaces."""
    if "\xa0" not in text:
        return text
    return re.sub(r"(?m)^[ \xa0]+|(?<=[:-])\xa0", lambda spaces: " " * len(spaces[0]), text)
