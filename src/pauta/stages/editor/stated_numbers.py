"""Finding where a problem's texts state a given as a number, and showing the given there."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from typing import Any

from pauta.templates.warnings.stated_amounts import FixedValue, mentions_in

_TEXTS = re.compile(r"statement|ask|explain|says|answer|(\w+_)?labels?")


def in_doubt(data: Any, fixed: Mapping[str, FixedValue]) -> set[str]:
    """The givens whose number is in some text where it may, or may not, be theirs."""
    doubtful: set[str] = set()

    def look(text: str, key: str) -> str:
        mentions = list(mentions_in(text, fixed))
        uses = Counter(name for mention in mentions for name in mention.names)
        uses.update(re.findall(r"\{\{\s*(\w+)", text))
        for mention in mentions:
            if not mention.is_named:
                is_shared = len(mention.names) > 1
                doubtful.update(name for name in mention.names if is_shared or uses[name] > 1)
            if key == "statement":
                doubtful.update(name for name in mention.alike if not uses[name])
        return text

    _with_texts(data, look)
    return doubtful


def showing_givens(data: Any, fixed: Mapping[str, FixedValue], names: Collection[str]) -> Any:
    """The data, with each of these givens shown wherever a text states its value."""

    def rewrite(text: str, _: str) -> str:
        for mention in reversed(list(mentions_in(text, fixed))):
            if len(mention.names) == 1 and (name := mention.names[0]) in names:
                text = f"{text[: mention.start]}{{{{ {name} }}}}{text[mention.end :]}"
        return text

    return _with_texts(data, rewrite)


def other_amounts(data: Any, fixed: Mapping[str, FixedValue]) -> list[str]:
    """What its sheet states with a unit, and is no given: a radius, perhaps, beside a diameter."""
    amounts: list[str] = []

    def look(text: str, key: str) -> str:
        mentions = mentions_in(text, fixed) if key in ("statement", "ask", "label") else ()
        amounts.extend(text[m.start : m.end] for m in mentions if m.unit and not m.names)
        return text

    _with_texts(data, look)
    return list(dict.fromkeys(amounts))


def _with_texts(data: Any, rewrite: Callable[[str, str], str], text_key: str = "") -> Any:
    if isinstance(data, dict):
        # A given's label and an option's can show no value.
        return {
            key: value
            if key in ("given", "unknown", "choose", "tick")
            else _with_texts(value, rewrite, key if _is_text(key, value) else text_key)
            for key, value in data.items()
        }
    if isinstance(data, list):
        return [_with_texts(item, rewrite, text_key) for item in data]
    return rewrite(data, text_key) if text_key and data else data


def _is_text(key: str, value: Any) -> bool:
    """A step may have the name of such a field."""
    is_step = isinstance(value, dict) and any(len(code) != 2 for code in value)
    return bool(_TEXTS.fullmatch(key)) and not is_step
