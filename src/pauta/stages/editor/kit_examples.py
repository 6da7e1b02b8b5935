"""The kit's examples: a picture to choose each element by, and its fields to start from."""

import functools
import re
from collections.abc import Mapping
from importlib import resources
from typing import Any

from pauta.banks.loader import reopen_problem
from pauta.figures.shapes import Drawing
from pauta.generator.single import one_variant
from pauta.notation.units.grammar import parse_unit
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem, Source
from pauta.templates.quantity import Quantity
from pauta.templates.values import read_amount, split_unit
from pauta.templates.yaml.editing import with_data
from pauta.templates.yaml.file import YamlFile

# The length that the examples' other lengths are in proportion to.
_SPAN = "L"
_METRE = parse_unit("m")
_NAME = re.compile(r"\[[^\]]*\]|\b[A-Za-z]\w*")


@functools.cache
def _manual() -> Any:
    text = resources.files("pauta.figures").joinpath("kit.yaml").read_text(encoding="utf-8")
    return YamlFile("kit.yaml", text).data


@functools.cache
def _givens() -> Any:
    return YamlFile("kit.yaml", _manual()["given"]).data


@functools.cache
def kit_groups() -> dict[str, dict[str, str]]:
    """Under each English heading, the lines of each element's example."""
    groups: dict[str, dict[str, str]] = {}
    for item in _manual()["page"]:
        if isinstance(item, dict):
            groups[next(reversed(groups))] |= item
        else:
            groups |= {heading: {} for heading in re.findall(r"(?m)^## (.+)", item)}
    return {heading: examples for heading, examples in groups.items() if examples}


def _example(element: str) -> Any:
    lines = next(group[element] for group in kit_groups().values() if element in group)
    return YamlFile("kit.yaml", lines).data


@functools.cache
def kit_drawing(element: str) -> Drawing:
    data: Any = {"format": "1", "title": element, "statement": element, "given": _givens()}
    data |= {"figure": _example(element), "parts": [{"steps": {"answer": "1"}}]}
    problem = reopen_problem(Source("kit.yaml", with_data("", data), {}))
    printer = Printer(problem, "en", one_variant(problem, "figure", None, {})[0].given)
    return next(drawn for drawn in drawings(printer, problem.figure) if isinstance(drawn, Drawing))


def starting_elements(element: str, problem: Problem | None, figure: list[Any]) -> Any:
    """What to add to a figure: its example, in terms of the problem's own givens.

    An empty figure takes the whole of the picture, since most elements need something to be on.
    """
    items = _example(element)
    if figure:
        items = [next(item for item in items if element in item)]
    givens = {
        name: quantity
        for name, quantity in (problem.data if problem else {}).items()
        if not quantity.words
    }
    return _adapted(items, _stand_ins(givens, _span_of(figure)), givens)


def _span_of(figure: list[Any]) -> str | None:
    """Where the figure's beam or shaft ends."""
    for item in figure:
        match item:
            case {"beam": {"to": str(end)}} | {"shaft": {"segments": [*_, {"to": str(end)}]}}:
                return end if re.fullmatch(r"[\w.]+", end) else f"({end})"
    return None


def _stand_ins(givens: Mapping[str, Quantity], span: str | None) -> dict[str, str]:
    span = span or (
        _SPAN if _SPAN in givens and givens[_SPAN].unit.dimension == _METRE.dimension else None
    )
    stand_ins = {}
    for name, text in _givens().items():
        number, unit = split_unit(text)
        dimension = parse_unit(unit).dimension
        alike = [
            own
            for own, quantity in givens.items()
            if quantity.unit.dimension == dimension
            and quantity.unit.angles == parse_unit(unit).angles
        ]
        stand_ins[name] = f"{number} [{unit}]" if unit else number
        if dimension == _METRE.dimension:
            share = read_amount(text, _METRE) / read_amount(_givens()[_SPAN], _METRE)
            if span:
                stand_ins[name] = span if name == _SPAN else f"{share:.2g} * {span}"
        elif name in alike or (unit and len(alike) == 1):
            stand_ins[name] = name if name in alike else alike[0]
    return stand_ins


def _adapted(data: Any, stand_ins: Mapping[str, str], givens: Mapping[str, Quantity]) -> Any:
    def stand_in(name: re.Match[str]) -> str:
        text = stand_ins.get(name[0], name[0])
        return f"({text})" if "*" in text and name[0] != name.string else text

    if isinstance(data, list):
        return [_adapted(item, stand_ins, givens) for item in data]
    if not isinstance(data, dict):
        return _NAME.sub(stand_in, data)
    adapted = {}
    for key, value in data.items():
        if key == "show":
            names = value if isinstance(value, list) else [value]
            own = [name if name in givens else stand_ins.get(name) for name in names]
            if shown := [name for name in own if name in givens]:
                adapted[key] = shown if len(shown) > 1 else shown[0]
        elif key.endswith(("label", "labels")):
            adapted[key] = value
        else:
            adapted[key] = _adapted(value, stand_ins, givens)
    if "for" in adapted and givens:  # A plot runs over a name, which only its author can choose.
        name = next(iter(givens))
        return {"for": name, "from": f"0.5 * {name}", "to": f"1.5 * {name}", "y": name}
    return adapted
