"""Where each value of a YAML text is written. An alias has a place of its own."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from ruamel.yaml import events

from pauta.templates.yaml.dialect import is_null, parsed
from pauta.templates.yaml.file import YamlData, YamlFile, joined_halves, plain_indent

_TO_DASH = re.compile(r"(?:\s|#.*|[&!]\S*)*+-")
_TO_COLON = re.compile(r"\s*:")


@dataclass(eq=False)
class WrittenValue:
    kind: Literal["scalar", "list", "mapping", "alias"]
    # With its anchor, and without any comment after it.
    start: int
    end: int
    data: YamlData = None
    # Its own; or, for an alias, the one that it names.
    anchor: str | None = None
    # A scalar's quote, | or >. For a list or a mapping in brackets, "flow".
    style: str = ""
    entries: list["WrittenEntry"] = field(default_factory=list)
    # What an alias stands for.
    target: "WrittenValue | None" = None

    @property
    def inherited(self) -> list["WrittenValue"]:
        """The mappings that a `<<` merges into this one, the strongest first."""
        merged = next((entry.value for entry in self.entries if entry.key == "<<"), None)
        if merged is None:
            return []
        sources = [entry.value for entry in merged.entries] if merged.kind == "list" else [merged]
        return sources if all(isinstance(source.data, dict) for source in sources) else []


@dataclass(eq=False)
class WrittenEntry:
    # None in a list.
    key: str | None
    # Of its key, or of its dash.
    start: int
    key_end: int
    # Just after its colon or its dash.
    opened: int
    value: WrittenValue


@functools.lru_cache(maxsize=8)
def written_values(text: str) -> WrittenValue:
    YamlFile("", text)  # Its errors and limits hold here too.
    plain = plain_indent(text)
    stream = parsed(plain)
    for event in stream:
        if isinstance(event, events.NodeEvent):
            return _SpanReader(plain, stream).value(event, 0)
    return WrittenValue("scalar", len(text), len(text))


class _SpanReader:
    def __init__(self, text: str, stream: Iterator[Any]) -> None:
        self.text, self.stream = text, stream
        self.anchors: dict[str, WrittenValue] = {}

    def value(self, event: Any, opened: int) -> WrittenValue:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, events.AliasEvent):
            target = self.anchors[event.anchor]
            return WrittenValue("alias", start, end, target.data, event.anchor, target=target)
        earlier = self.anchors.get(event.anchor)
        if isinstance(event, events.ScalarEvent):
            value = self._scalar(event, opened)
        else:
            value = self._collection(event)
        value.anchor = event.anchor
        # If something inside it has the same anchor, that one is the later.
        if event.anchor and self.anchors.get(event.anchor) is earlier:
            self.anchors[event.anchor] = value
        return value

    def _scalar(self, event: Any, opened: int) -> WrittenValue:
        start, end, style = event.start_mark.index, event.end_mark.index, event.style or ""
        if not (event.value or style or event.anchor or event.tag):
            start = end = opened
        elif style in ("|", ">"):
            end = line_end(self.text, start + len(self.text[start:end].rstrip()))
        data = None if event.implicit[0] and is_null(event.value) else joined_halves(event.value)
        return WrittenValue("scalar", start, end, data, style=style)

    def _collection(self, opening: Any) -> WrittenValue:
        is_mapping = isinstance(opening, events.MappingStartEvent)
        start, style = opening.start_mark.index, "flow" if opening.flow_style else ""
        value = WrittenValue("mapping" if is_mapping else "list", start, start, style=style)
        while not isinstance(event := next(self.stream), events.CollectionEndEvent):
            value.entries.append(self._pair(event) if is_mapping else self._item(event, value))
            value.end = value.entries[-1].value.end
        if style and event.end_mark.index > event.start_mark.index:
            value.end = event.end_mark.index
        if not is_mapping:
            value.data = [entry.value.data for entry in value.entries]
            return value
        own = {str(entry.key): entry.value.data for entry in value.entries}
        merged: dict[str, YamlData] = {}
        for source in reversed(value.inherited):
            merged |= source.data if isinstance(source.data, dict) else {}
            own.pop("<<", None)
        value.data = merged | own
        return value

    def _pair(self, event: Any) -> WrittenEntry:
        key = self.value(event, event.start_mark.index)
        name = joined_halves(event.value) if key.kind == "scalar" else str(key.data)
        colon = _TO_COLON.match(self.text, key.end)
        opened = colon.end() if colon else key.end
        return WrittenEntry(name, key.start, key.end, opened, self.value(next(self.stream), opened))

    def _item(self, event: Any, within: WrittenValue) -> WrittenEntry:
        dash = None if within.style else _TO_DASH.match(self.text, within.end)
        opened = dash.end() if dash else event.start_mark.index
        start = opened - 1 if dash else opened
        return WrittenEntry(None, start, start, opened, self.value(event, opened))


def line_end(text: str, at: int) -> int:
    end = text.find("\n", at)
    return len(text) if end < 0 else end
