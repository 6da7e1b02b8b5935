"""Giving a YAML text other data, while every line that still holds stays as it was written."""

import itertools
import re
from collections.abc import Iterator, Sequence

from pauta.templates.yaml.file import YamlData
from pauta.templates.yaml.spans import WrittenEntry, WrittenValue, line_end, written_values
from pauta.templates.yaml.writing import after_colon, after_dash, new_entry, one_line, text_block

# A key, or None in a list, and its value.
_Pair = tuple[str | None, YamlData]


def spliced(text: str, data: dict[str, YamlData], blocks: bool) -> str:
    root, splicer = written_values(text), _Splicer(text, blocks)
    if root.kind != "mapping":
        lines = "".join(f"{new_entry(key, value, 0, blocks)}\n" for key, value in data.items())
        return f"{text[: root.start].rstrip()}\n{lines}".lstrip()
    if root.style or not data:
        return text[: root.start] + splicer.in_brackets(root, data) + text[root.end :]
    start = root.entries[0].start
    body, end = splicer.block(root, data, start)
    return text[:start] + body + text[end:]


def is_same(one: YamlData, other: YamlData) -> bool:
    """Order counts, as it is the order in which steps and options are printed."""
    return repr(one) == repr(other)


class _Splicer:
    def __init__(self, text: str, blocks: bool) -> None:
        self.text, self.blocks = text, blocks
        # What each anchor that has been written so far now holds.
        self.anchors: dict[str | None, YamlData] = {}

    def block(self, old: WrittenValue, new: YamlData, start: int) -> tuple[str, int]:
        """The entries that replace those from `start`, and where the old ones ended."""
        column = self._column(old.entries[0].start)
        indent = "\n" + " " * column
        ends = [self._end_of(entry) for entry in old.entries]
        # The comments above each entry, which move with it.
        leads = [
            self.text[after : entry.start]
            for after, entry in zip([start, *ends], old.entries, strict=False)
        ]
        is_compact = not leads[0]
        leads[0] = leads[0] or indent
        pairs = self._pairs(old, new)
        origins = _origins(old.entries, pairs)
        # Those above a removed entry stay, since they may be about more than it.
        orphans = {at: lead.rstrip() for at, lead in enumerate(leads) if at not in origins}
        body = ""
        for (key, value), origin in zip(pairs, origins, strict=True):
            if origin is None:
                body += indent + self._arrival(key, value, column)
                continue
            body += "".join(orphans.pop(at) for at in list(orphans) if at < origin)
            body += leads[origin] + self._entry(old.entries[origin], key, value, ends[origin])
        body += "".join(orphans.values())
        compact = body.lstrip(" \n")
        return compact if is_compact and not compact.startswith("#") else body, ends[-1]

    def in_brackets(self, old: WrittenValue, new: YamlData) -> str:
        if self._stands(old, new):
            return self.text[old.start : old.end]
        if not _is_like(old, new) or self.text[old.end - 1] not in "]}":
            return self._anchor(old, new) + one_line(new, True, old.style)
        entries, pairs = old.entries, self._pairs(old, new)
        gaps = [self.text[a.value.end : b.start] for a, b in itertools.pairwise(entries)]
        written = self.text[old.start : entries[0].start]
        for at, (pair, origin) in enumerate(zip(pairs, _origins(entries, pairs), strict=True)):
            written += "" if not at else gaps[origin - 1] if origin else ", "
            key, value = pair
            if origin is None:
                written += "" if key is None else f"{one_line(key, True)}: "
                written += one_line(value, True)
                continue
            entry = entries[origin]
            written += self._key(entry, key, True) + self.text[entry.key_end : entry.value.start]
            is_filled = entry.value.start == entry.value.end and value is not None
            written += " " * is_filled + self.in_brackets(entry.value, value)
        self.anchors[old.anchor] = new
        return written + self.text[entries[-1].value.end : old.end]

    def _entry(self, entry: WrittenEntry, key: str | None, new: YamlData, end: int) -> str:
        text, old, column = self.text, entry.value, self._column(entry.start)
        opening = self._key(entry, key) + text[entry.key_end : entry.opened]
        gap = text[entry.opened : old.start]
        if self._stands(old, new):
            return opening + text[entry.opened : end]
        if _is_like(old, new) and not old.style:
            first = old.entries[0].start
            start = min(first, line_end(text, entry.opened))
            body, last = self.block(old, new, start)
            self.anchors[old.anchor] = new
            return opening + text[entry.opened : start] + body + text[last:end]
        if _is_like(old, new) and not (self.blocks and _has_lines(new)):
            return opening + gap + self.in_brackets(old, new) + text[old.end : end]
        written = (after_dash if key is None else after_colon)(new, column, self.blocks)
        if old.kind == "scalar" and isinstance(new, str) and old.start < old.end:
            written = gap + self._anchor(old, new) + (self._in_style(old, new) or written[1:])
        # A comment stays on the entry's first line.
        rest = line_end(text, old.end)
        comment = text[old.end : rest]
        if old.style in ("|", ">"):
            found = re.search(r" +#.*", text[old.start : line_end(text, old.start)])
            comment = found[0] if found else ""
        first_line, newline, others = written.partition("\n")
        # Those that stood above a value on a line of its own go below what replaces it.
        above = "" if written.startswith(gap) else "".join(re.findall(r"\n *#.*", gap))
        is_one_line = old.kind == "scalar" and not newline
        return (
            opening + first_line + comment + newline + others + above * is_one_line + text[rest:end]
        )

    def _arrival(self, key: str | None, new: YamlData, column: int) -> str:
        """An entry that is new here. One that has moved, as a step may, keeps its own lines."""
        namesakes = [entry for entry in _entries(written_values(self.text)) if entry.key == key]
        if key is not None and len(namesakes) == 1:
            (entry,) = namesakes
            old, leaves = entry.value, set(_leaves(new))
            is_alike = 2 * len(leaves.intersection(_leaves(old.data))) > len(leaves)
            if is_alike and old.kind == "mapping" and self._starts_a_line(entry, column):
                return self._entry(entry, key, new, self._end_of(entry))
        return new_entry(key, new, column, self.blocks)

    def _starts_a_line(self, entry: WrittenEntry, column: int) -> bool:
        return self.text.endswith("\n" + " " * column, 0, entry.start)

    def _in_style(self, old: WrittenValue, new: str) -> str | None:
        """A text in the style of the one that it replaces, if that suits it."""
        lines = self.text[old.start : old.end].split("\n")[1:]
        if old.style in ("|", ">") and self.blocks and any(map(str.strip, lines)):
            column = min(len(line) - len(line.lstrip()) for line in lines if line.strip())
            return text_block(new, column, [line.strip() for line in lines], old.style)
        return None if lines or "\n" in new or not old.data else one_line(new, quote=old.style)

    def _stands(self, old: WrittenValue, new: YamlData) -> bool:
        """Whether it can stay as it is written, with what its aliases now stand for."""
        if old.kind == "alias":
            return old.anchor in self.anchors and is_same(self.anchors[old.anchor], new)
        if not is_same(old.data, new):
            return False
        anchors = dict(self.anchors)
        if all(self._stands(entry.value, entry.value.data) for entry in old.entries):
            self.anchors[old.anchor] = new
            return True
        self.anchors = anchors
        return False

    def _pairs(self, old: WrittenValue, new: YamlData) -> list[_Pair]:
        if not isinstance(new, dict):
            return [(None, item) for item in new or ()]
        sources = [
            self.anchors.get(source.anchor) if source.kind == "alias" else source.data
            for source in old.inherited
        ]
        mappings = [source for source in reversed(sources) if isinstance(source, dict)]
        inherited = {key: value for mapping in mappings for key, value in mapping.items()}
        if not sources or len(mappings) < len(sources) or not inherited.keys() <= new.keys():
            return list(new.items())
        keys = [entry.key for entry in old.entries]
        pairs: list[_Pair] = [
            (key, value)
            for key, value in new.items()
            if key in keys or key not in inherited or not is_same(inherited[key], value)
        ]
        is_list = old.entries[keys.index("<<")].value.kind == "list"
        pairs.insert(keys.index("<<"), ("<<", sources if is_list else sources[0]))
        return pairs

    def _key(self, entry: WrittenEntry, key: str | None, in_brackets: bool = False) -> str:
        written = self.text[entry.start : entry.key_end]
        return written if key == entry.key else one_line(key, in_brackets)

    def _anchor(self, old: WrittenValue, new: YamlData) -> str:
        if old.kind == "alias" or not old.anchor:
            return ""
        self.anchors[old.anchor] = new
        return f"&{old.anchor} "

    def _column(self, at: int) -> int:
        return at - self.text.rfind("\n", 0, at) - 1

    def _end_of(self, entry: WrittenEntry) -> int:
        """With the comments after it that are indented further than it is."""
        end = line_end(self.text, entry.value.end)
        deeper = re.compile(rf"(\s*\n {{{self._column(entry.start) + 1},}}#.*)+")
        comments = deeper.match(self.text, end)
        return comments.end() if comments else end


def _entries(value: WrittenValue) -> Iterator[WrittenEntry]:
    """At every depth, but for those inside brackets."""
    for entry in () if value.style else value.entries:
        yield entry
        yield from _entries(entry.value)


def _is_like(old: WrittenValue, new: YamlData) -> bool:
    """Both are lists, or both are mappings, and neither is empty."""
    return bool(old.entries and new) and type(old.data) is type(new)


def _has_lines(data: YamlData) -> bool:
    return any("\n" in text for _, text in _leaves(data))


def _origins(entries: Sequence[WrittenEntry], pairs: Sequence[_Pair]) -> list[int | None]:
    """The old entry that each new one comes from: by its key, else its likeness, else its place."""
    keys = {entry.key: at for at, entry in enumerate(entries) if entry.key is not None}
    origins = [None if key is None else keys.get(key) for key, _ in pairs]
    unused = {
        at: set(_leaves(entry.value.data))
        for at, entry in enumerate(entries)
        if at not in origins and entry.key != "<<"
    }
    waiting = {at: set(_leaves(pairs[at][1])) for at, found in enumerate(origins) if found is None}
    likenesses = [
        (-len(old & new) / len(old | new), abs(at - origin), at, origin)
        for at, new in waiting.items()
        for origin, old in unused.items()
        if not old.isdisjoint(new)
    ]
    in_place = [(0.0, 0, at, at) for at in waiting]
    for _, _, at, origin in sorted(likenesses) + in_place:
        if origins[at] is None and unused.pop(origin, None) is not None:
            origins[at] = origin
    return origins


def _leaves(data: YamlData, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _leaves(value, f"{path}/{key}")
    elif isinstance(data, list):
        for item in data:
            yield from _leaves(item, path)
    else:
        yield path, data or ""
