"""An author's text in each of its languages, with `{{ name }}` where a variant's value goes."""

import operator
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from jinja2 import Environment, TemplateSyntaxError, nodes
from jinja2.visitor import NodeTransformer

from pauta.editions import edition, refusing
from pauta.language import Language
from pauta.notation import NotationError
from pauta.notation.formulas.dimensions import unknown_name
from pauta.notation.typesetting.prose import (
    Filling,
    Line,
    Prose,
    check_mathematics,
    filled,
    read_prose,
)
from pauta.templates.description import in_language
from pauta.templates.schema.fields import ANY_LANGUAGE
from pauta.translation import aside, tr

TextValues = Mapping[str, float | str]
# `{{ d.value }}` prints the number without its unit.
BARE = ".value"
_LONGEST_TEXT, _MOST_TAGS, _DEEPEST_TAG, _MOST_COLUMNS = 10_000, 80, 100, 20
# Two of these mark a slot, and the others can be in no file.
_RESERVED = re.compile("[\0\ue000\ue001\ud800-\udfff]")

# LaTeX is full of "{#", so comments get a marker that no text holds.
_JINJA = Environment(comment_start_string="\0{", comment_end_string="}\0")
# Text shows values and chooses between wordings. It has no loops, calls or arithmetic.
_ALLOWED = (nodes.Output, nodes.TemplateData, nodes.Name, nodes.Getattr, nodes.Const, nodes.Neg)
_ALLOWED_IN_CONDITIONS = (nodes.If, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not)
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


@dataclass(frozen=True)
class Wording:
    """The text in one language: markup with numbered slots, and the name that fills each."""

    source: str
    slots: tuple[str, ...] = ()
    # Only text that has {% if %} differs between variants in more than its slots.
    branches: tuple[nodes.Node, ...] = ()
    # The names that its conditions test.
    tested: tuple[str, ...] = ()
    # In edition 1, the lines of a Markdown table were an ordinary paragraph.
    has_tables: bool = False

    def markup(self, data: TextValues) -> str:
        return chosen_text(self.branches, data) if self.branches else self.source


@dataclass(frozen=True, eq=False)
class Text:
    wordings: Mapping[str, Wording]

    def has(self, language: Language) -> bool:
        return language in self.wordings or ANY_LANGUAGE in self.wordings

    def wording(self, language: Language) -> Wording:
        return in_language(self.wordings, language) or Wording("")

    def prose(
        self,
        language: Language,
        data: TextValues | None = None,
        fill: Callable[[str], Filling] = str,
        lists: bool = True,
    ) -> Prose:
        wording = self.wording(language)
        prose = read_prose(wording.markup(data or {}), language, lists, wording.has_tables)
        if not wording.slots:
            return prose
        fillings = [fill(name) for name in wording.slots]
        return tuple(each.with_lines(lambda line: filled(line, fillings)) for each in prose)

    def line(
        self,
        language: Language,
        data: TextValues | None = None,
        fill: Callable[[str], Filling] = str,
    ) -> Line:
        prose = self.prose(language, data, fill, lists=False)
        return prose[0].line if prose else ()


def compile_wording(
    source: str, names: Collection[str] | None, secret: Collection[str] = ()
) -> Wording:
    """`names` may be shown and `secret` ones may not. With no `names`, braces are only text."""
    source = _RESERVED.sub("", source).strip()
    if len(source) > _LONGEST_TEXT or source.count("{%") > _MOST_TAGS:
        cause = tr(
            "this text has over {longest_text} characters or {most_tags} {{% tags %}}.",
            longest_text=_LONGEST_TEXT,
            most_tags=_MOST_TAGS,
        )
        raise NotationError(cause, tr("Shorten it, or share it among the problem's parts."))
    wording = Wording(source)
    for single in re.finditer(
        r"(?<![{\w\\^_}])\{ *([\w.]+) *\}(?!\})", re.sub(r"\$[^$]*\$", "", source)
    ):
        if names and single[1] in names:
            raise NotationError(
                tr("'{text}' needs double braces.", text=single[0]),
                tr("Write {meant}.", meant=f"{{{{ {single[1]} }}}}"),
            )
    if names is not None and re.search(r"\{[{%]", source):
        wording = _with_slots(source, names, secret)
    if edition() < 2 or "|" not in source:
        check_mathematics(wording.source)
        return wording
    wording = replace(wording, has_tables=True)
    prose = read_prose(wording.source, "en", tables=True)
    with refusing():
        if any(len(row) > _MOST_COLUMNS for paragraph in prose for row in paragraph.table):
            raise NotationError(
                tr("a table has over {most_columns} columns.", most_columns=_MOST_COLUMNS),
                tr("Split it in two."),
            )
    return wording


def _with_slots(source: str, names: Collection[str], secret: Collection[str]) -> Wording:
    tree = _parsed(source)
    namer = _Namer(names, secret)
    for choice in tree.find_all(nodes.If):
        choice.test = namer.visit(choice.test)
    slots: list[str] = []
    for output in tree.find_all(nodes.Output):
        for at, node in enumerate(output.nodes):
            if isinstance(node, nodes.Const):
                output.nodes[at] = nodes.TemplateData(_RESERVED.sub("", str(node.value)))
            elif not isinstance(node, nodes.TemplateData):
                output.nodes[at] = nodes.TemplateData(f"\ue000{len(slots)}\ue001")
                slots.append(_checked_name(node, names, secret))
    markup = "".join(node.data for node in tree.find_all(nodes.TemplateData))
    branches = tuple(tree.body) if tree.find(nodes.If) else ()
    return Wording(markup, tuple(slots), branches, tuple(namer.found))


def _parsed(source: str) -> nodes.Template:
    try:
        tree = _JINJA.parse(re.sub(r"\{\{\{([^{}]*)\}\}\}", r"{ {{\1}} }", source))
    except (TemplateSyntaxError, RecursionError, ValueError) as error:
        fix = tr("Write {{ name }} for a value. In LaTeX, put a space between two opening braces.")
        raise NotationError(
            tr("the braces in this text cannot be read{why}.", why=aside(error)), fix
        ) from None
    level = list(tree.iter_child_nodes())
    for _ in range(_DEEPEST_TAG):
        if not all(isinstance(node, _ALLOWED + _ALLOWED_IN_CONDITIONS) for node in level):
            fix = tr("To show a computed value, make it a given with a formula.")
            raise NotationError(tr("text takes only {{ name }} and {% if %}."), fix)
        level = [child for node in level for child in node.iter_child_nodes()]
        if not level:
            return tree
    raise NotationError(
        tr("a tag in this text is nested too deeply."), tr("Shorten its condition.")
    )


class _Namer(NodeTransformer):
    """Gives each name in a condition as a variant's data have it: `d.value` as `d`."""

    def __init__(self, names: Collection[str], secret: Collection[str]) -> None:
        self.names = names
        self.secret = secret
        self.found: list[str] = []

    def generic_visit(self, node: nodes.Node, *arguments: object, **named: object) -> nodes.Node:
        if not isinstance(node, nodes.Name | nodes.Getattr):
            return super().generic_visit(node)
        name = _checked_name(node, self.names, self.secret)
        self.found.append(name if name in self.names else name.removesuffix(BARE))
        return nodes.Name(self.found[-1], "load")


def _checked_name(node: nodes.Node, names: Collection[str], secret: Collection[str]) -> str:
    attributes: list[str] = []
    while isinstance(node, nodes.Getattr):
        attributes.insert(0, node.attr)
        node = node.node
    name = ".".join([getattr(node, "name", "…"), *attributes])
    for candidate in (name, f"{name}.name"):
        if candidate in names or candidate.removesuffix(BARE) in names:
            return candidate
    if name.removesuffix(BARE) in secret:
        fix = tr("If students should see this value, make it a given with a formula.")
        raise NotationError(
            tr("'{name}' is a step, and a sheet never prints an answer.", name=name), fix
        )
    raise unknown_name(name, list(names))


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
        fix = tr("Compare a number with a number, and a word with a word in quotes.")
        raise NotationError(tr("an {% if %} compares unlike things."), fix) from None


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
