"""Finding what a name in a formula stands for: in the problem file, then in the shared files."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, MutableMapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from pauta.errors import nearest
from pauta.files.text import decode
from pauta.language import Message
from pauta.notation import NotationError
from pauta.notation.formulas.correlations import (
    Correlation,
    Correlations,
    check_written_out,
    equation_of,
)
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.grammar import KEYWORDS
from pauta.notation.formulas.syntax import Apply, Name, Node, rewritten, unbracketed, walk
from pauta.notation.formulas.temperatures import Temperatures
from pauta.templates.compiling.tables.rows import DataTable, read_table
from pauta.templates.definitions.functions import compile_function
from pauta.templates.definitions.interpolation import Interpolation, interpolating
from pauta.templates.definitions.table import LookUpTable, TableColumn, TableSize
from pauta.templates.schema.definitions import DefinitionsFields, SharedFields
from pauta.templates.schema.fields import validated
from pauta.templates.text import Text, compile_wording
from pauta.templates.warnings.caution import Caution
from pauta.templates.yaml.file import KeyPath, YamlFile
from pauta.translation import tr

_BUILT_IN = frozenset((*FUNCTIONS, "interpolate", "diff", "integrate"))
# The line under the header of rows that are written as in Markdown.
_RULE = re.compile(r"^[|: ]*--[-|: ]*$", re.MULTILINE)
# Of a table that is printed.
_MOST_ROWS, _MOST_COLUMNS = 500, 12
_INTERPOLATE = Message(
    "Write interpolate(x, table.x, table.y), or interpolate(x, y, table.x, table.y, table.z)."
)


@dataclass(frozen=True)
class SharedFile:
    """A functions.yaml. It is read only if a problem uses a name that it seems to define."""

    # The name that a record keeps it under, and the one for its errors.
    attachment: str
    path: str
    content: bytes

    def mentions(self, name: str) -> bool:
        text = self.content.replace(b"\0", b"").decode("utf-8", errors="ignore")
        return not name.isascii() or bool(re.search(rf"""\b{re.escape(name)}["']?\s*:""", text))

    @cached_property
    def read(self) -> "DefiningFile":
        file = YamlFile(self.path, decode(self.content, self.path))
        data = {} if file.data is None else file.data
        # A file of functions alone needs no heading.
        if isinstance(data, dict) and data.keys().isdisjoint(("functions", "tables")):
            file.nest("functions", [name for name in data if name != "format"])
        return DefiningFile(file, validated(file, SharedFields))


@dataclass(frozen=True)
class DefiningFile:
    file: YamlFile
    fields: DefinitionsFields


@dataclass
class Definitions:
    """A file sees its own definitions first, then those of the files after it, and then Pauta's.

    Each call is renamed to an entry of `correlations`, so no name has two meanings there.
    """

    files: Sequence[DefiningFile | SharedFile]
    correlations: MutableMapping[str, Correlation]
    fetch: Callable[[str], bytes]
    attachments: dict[str, bytes]
    notes: list[Caution]
    # By the place of their file and their name.
    _functions: dict[tuple[int, str], str] = field(default_factory=dict)
    _tables: dict[tuple[int, str], LookUpTable] = field(default_factory=dict)
    _interpolations: dict[tuple[int, tuple[str, ...]], str] = field(default_factory=dict)
    # The column that each of those reads.
    _results: dict[str, TableColumn] = field(default_factory=dict)
    _unfinished: list[tuple[int, str]] = field(default_factory=list)

    def check_own(self) -> None:
        """Even those that nothing uses."""
        own = self._read(0)
        for name in own.fields.tables:
            with own.file.at("tables", name):
                self.data(name, name)
        for name in own.fields.functions:
            self.function(0, name)

    def add(self, name: str, correlation: Correlation) -> str:
        """Gives the name to call it by."""
        self.correlations[name := self._unused(name)] = correlation
        return name

    def _unused(self, name: str) -> str:
        while name in self.correlations or name in _BUILT_IN:
            name += "′"
        return name

    def resolved(self, tree: Node, names: Collection[str] = (), level: int = 0) -> Node:
        """`names` are the problem's own, which a table's name does not hide."""
        calls = dict.fromkeys(node.operator for node in walk(tree) if isinstance(node, Apply))
        own = {call: self.function(level, call) for call in calls if _is_a_name(call)}

        def resolve(node: Node) -> Node:
            if not isinstance(node, Apply):
                return node
            if function := own.get(node.operator):
                return Apply(function, node.arguments)
            if node.operator == "interpolate":
                return self._interpolation(node, level)
            return self._sizes(node, names, level) if node.operator == "next_size" else node

        tree = rewritten(tree, resolve)
        for name in (node.name for node in walk(tree) if isinstance(node, Name)):
            table, dot, column = name.partition(".")
            if dot and table not in names and table in self._read(level).fields.tables:
                fix = tr(
                    "With a step 'row: {{pick: {table}, where: ...}}', write row.{column}.",
                    table=table,
                    column=column,
                )
                raise NotationError(
                    tr("'{name}' is a whole column, and one value is needed.", name=name), fix
                )
        return tree

    def for_temperatures(self, tree: Node, known: Temperatures) -> Node:
        """With the author's functions written out, and a declared name for what a table gives."""

        def opened(node: Node) -> Node:
            if not isinstance(node, Apply):
                return node
            if node.operator in self._functions.values() and _can_be_written_out(
                node, self.correlations
            ):
                return opened(equation_of(node, self.correlations) or node)
            if column := self._results.get(node.operator):
                name = f"{node.operator}.{column.name}"
                known.declare(name, column.unit, list(map(float, column.cells)))
                return Name(name)
            return Apply(node.operator, tuple(map(opened, node.arguments)))

        return opened(tree) if self._functions or self._results else tree

    def data(self, name: str, given: str, level: int = 0) -> DataTable:
        """With its columns named after `given`."""
        if (owner := self._owner("tables", name, level)) is not None:
            defining = self._read(owner)
            file, fields = defining.file, defining.fields.tables[name]
            if fields.rows and fields.file:
                raise file.error(
                    ("tables", name),
                    tr("{name} has both rows and a file.", name=name),
                    tr("Remove one."),
                )
            if fields.rows:
                # So that an error names the row's line in this file.
                above = "\n" * (file.place(("tables", name, "rows")).line or 0)
                if "\n" not in fields.rows.strip():
                    fix = tr(
                        "Write '|' after the colon, and under it the header and a row to a line."
                    )
                    raise file.error(
                        ("tables", name), tr("the table {name} is all on one line.", name=name), fix
                    )
                return read_table((above + _RULE.sub("", fields.rows)).encode(), file.name, given)
            name = fields.file or name
        return read_table(self.fetch(name), name, given)

    def table(self, name: str, level: int = 0) -> LookUpTable:
        if (level, name) not in self._tables:
            self._tables[level, name] = self._table(name, level)
        return self._tables[level, name]

    def _table(self, name: str, level: int) -> LookUpTable:
        data = self.data(name, "row", level)
        self.notes += data.notes
        if len(data.rows) > _MOST_ROWS or len(data.columns) > _MOST_COLUMNS:
            cause = tr(
                "'{name}' is printed with the exam, so it may have at most {most_rows} "
                "rows and {most_columns} columns.",
                name=name,
                most_rows=_MOST_ROWS,
                most_columns=_MOST_COLUMNS,
            )
            raise NotationError(cause, tr("Keep only the rows and columns that the problem needs."))
        columns = tuple(
            TableColumn(
                column.name.removeprefix("row."),
                column.unit,
                column.unit_text,
                tuple(row[column.name] for row in data.rows.values()),
            )
            for column in data.columns
        )
        if (owner := self._owner("tables", name, level)) is None:
            return LookUpTable(re.sub(r"^.*[/\\]|\.\w+$", "", name), columns, tuple(data.rows))
        defining = self._read(owner)
        fields = defining.fields.tables[name]
        title = _title(defining.file, ("tables", name, "title"), fields.title or {})
        return LookUpTable(name, columns, tuple(data.rows), title, fields.chart)

    def _read(self, level: int) -> DefiningFile:
        file = self.files[level]
        return file.read if isinstance(file, SharedFile) else file

    def _owner(self, section: str, name: str, first: int) -> int | None:
        for level, file in enumerate(self.files[first:], start=first):
            is_possible = not isinstance(file, SharedFile) or file.mentions(name)
            if is_possible and name in getattr(self._read(level).fields, section):
                if isinstance(file, SharedFile):
                    self.attachments[file.attachment] = file.content
                return level
        return None

    def function(self, first: int, name: str) -> str | None:
        """The name to call it by, if an author defines it."""
        if (level := self._owner("functions", name, first)) is None:
            if name not in (*self.correlations, *_BUILT_IN) and (
                meant := nearest(name, self._function_names(first))
            ):
                raise NotationError(
                    tr("there is no function '{name}'.", name=name),
                    tr("Did you mean '{match}'?", match=meant),
                )
            return None
        if (level, name) in self._unfinished:
            trail = self._unfinished[self._unfinished.index((level, name)) :]
            cause = tr(
                "a function calls itself: {names}.",
                names=" -> ".join([*(each for _, each in trail), name]),
            )
            raise NotationError(
                cause, tr("Write it without that call. 'solve' finds an implicit value.")
            )
        if (level, name) not in self._functions:
            defining = self._read(level)
            self._unfinished.append((level, name))
            function = compile_function(
                defining.file,
                ("functions", name),
                defining.fields.functions[name],
                lambda tree: self.resolved(tree, level=level),
                self.correlations,
            )
            self._unfinished.pop()
            self._functions[level, name] = self.add(name, function)
        return self._functions[level, name]

    def _function_names(self, first: int) -> Iterator[str]:
        for level in range(first, len(self.files)):
            yield from self._read(level).fields.functions

    def _interpolation(self, call: Apply, level: int) -> Node:
        count = len(call.arguments) // 2
        named = [unbracketed(argument) for argument in call.arguments[count:]]
        names = tuple(node.name for node in named if isinstance(node, Name) and "." in node.name)
        if len(call.arguments) not in (3, 5) or len(set(names)) != len(named):
            cause = tr(
                "interpolate() takes one or two values, their columns, and the column to read."
            )
            raise NotationError(cause, _INTERPOLATE.tr())
        if len(tables := {name.partition(".")[0] for name in names}) > 1:
            raise NotationError(
                tr("the columns of interpolate() are from two tables."), _INTERPOLATE.tr()
            )
        if (level, names) not in self._interpolations:
            table = self.table(tables.pop(), level)
            *entries, result = (table.numbers(name.partition(".")[2]) for name in names)
            interpolation = Interpolation(table, tuple(entries), result)
            name = self._unused(f"{result.name}′")
            self._results[name] = result
            self._interpolations[level, names] = self.add(name, interpolating(name, interpolation))
        return Apply(self._interpolations[level, names], call.arguments[:count])

    def _sizes(self, call: Apply, names: Collection[str], level: int) -> Node:
        arguments = [call.arguments[0]]
        for size in call.arguments[1:]:
            name, dot, heading = (
                size.name.partition(".") if isinstance(size, Name) else ("", "", "")
            )
            # One size is no choice, so there a table comes before a given of the same name.
            is_sole = len(call.arguments) == 2
            if not dot or (name in names and not is_sole):
                arguments.append(size)
                continue
            table = self.table(name, level)
            column = table.numbers(heading)
            values = sorted(set(map(float, column.cells)))
            arguments += [TableSize(value, f"{value:.12g}", column.unit, table) for value in values]
        return Apply(call.operator, tuple(arguments))


def _can_be_written_out(call: Apply, correlations: Correlations) -> bool:
    """The call may not have been checked yet."""
    try:
        check_written_out(call, correlations)
    except NotationError:
        return False
    return True


def _is_a_name(operator: str) -> bool:
    return operator.isidentifier() and operator not in (*KEYWORDS, "if", "neg")


def _title(file: YamlFile, path: KeyPath, written: Mapping[str, str]) -> Text | None:
    with file.at(*path):
        wordings = {code: compile_wording(text, None) for code, text in written.items()}
    return Text(wordings) if wordings else None
