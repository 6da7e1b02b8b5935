"""Compiling `figure`. An element's fields, and their kinds, are those of its class in the kit."""

import dataclasses
import typing
from typing import Any, Literal

from pauta.errors import suggest
from pauta.figures.element import Caption, Length
from pauta.figures.kit import KIT
from pauta.figures.shapes import Picture
from pauta.notation.dimensions import unknown_name
from pauta.notation.formula_grammar import parse_formula
from pauta.notation.formulas import Formula
from pauta.notation.syntax import Name
from pauta.notation.unit_grammar import parse_unit
from pauta.templates.fields import ANY_LANGUAGE
from pauta.templates.figure import Piece, Setting, Shown, Sketch
from pauta.templates.workbench import Workbench
from pauta.templates.yaml_file import Data, KeyPath

_MOST_ELEMENTS = 200


def compile_figure(bench: Workbench, written: Data, path: KeyPath) -> Sketch | Picture | None:
    if written is None:
        return None
    if isinstance(written, str):
        with bench.file.at(*path):
            return bench.picture(written)
    fix = f"Name a picture file, or list elements like '- wall: {{at: 0}}' from: {', '.join(KIT)}."
    if not isinstance(written, list) or not 0 < len(written) <= _MOST_ELEMENTS:
        raise bench.file.error(path, "the figure has the wrong form.", fix)
    pieces = []
    for at, item in enumerate(written):
        if not isinstance(item, dict) or len(item) != 1:
            raise bench.file.error((*path, at), "each item of a figure is one element.", fix)
        ((name, fields),) = item.items()
        if name not in KIT:
            cause = f"the figure kit has no '{name}'."
            raise bench.file.error((*path, at), cause, suggest(name, KIT, "elements"))
        pieces.append(_piece(bench, KIT[name], fields, (*path, at, name)))
    return Sketch(tuple(pieces), bench.file.place(path))


def _piece(bench: Workbench, kind: type, written: Data, path: KeyPath) -> Piece:
    hints = typing.get_type_hints(kind)
    fields = {field.name.rstrip("_"): field for field in dataclasses.fields(kind)}
    known = [*fields, *(["show"] if "label" in fields else [])]
    if not isinstance(written, dict):
        raise bench.file.error(path, "fields are needed here.", f"They are: {', '.join(known)}.")
    settings: dict[str, Setting] = {}
    for key, value in written.items():
        if key not in known:
            fix = suggest(key, known, "fields")
            raise bench.file.error((*path, key), f"'{key}' is not a field here.", fix)
        if key == "show":
            settings["label"] = _shown(bench, value, (*path, key))
        else:
            name = fields[key].name
            settings[name] = _setting(bench, hints[name], value, (*path, key))
    for key, field in fields.items():
        if field.name not in settings and field.default is dataclasses.MISSING:
            raise bench.file.error(path, f"'{key}' is missing.", f"Add '{key}: ...'.")
    # A dimension from the origin to a given can only be that given.
    end = settings.get("to")
    from_origin = written.get("from", "0") == "0" and "label" in fields
    if from_origin and isinstance(end, Formula) and isinstance(end.tree, Name):
        settings.setdefault("label", Shown((end.tree.name,)))
    return Piece(kind, settings)


def _setting(bench: Workbench, hint: Any, written: Data, path: KeyPath) -> Setting:
    if dataclasses.is_dataclass(hint) and isinstance(hint, type):
        return _piece(bench, hint, written, path)
    if typing.get_origin(hint) is tuple:
        if not isinstance(written, list) or not written:
            raise bench.file.error(path, "a list is needed here.", "Start each item with '- '.")
        item_hint = typing.get_args(hint)[0]
        return tuple(
            _setting(bench, item_hint, each, (*path, at)) for at, each in enumerate(written)
        )
    if hint is Caption and isinstance(written, dict):
        return bench.text({code: str(text) for code, text in written.items()}, path)
    if not isinstance(written, str):
        raise bench.file.error(path, "one value is needed here.", "Write it after the colon.")
    if hint is Caption:
        return bench.text({ANY_LANGUAGE: written}, path)
    if typing.get_origin(hint) is Literal:
        if written not in typing.get_args(hint):
            fix = suggest(written, typing.get_args(hint))
            raise bench.file.error(path, f"'{path[-1]}' cannot be '{written}'.", fix)
        return written
    return _size(bench, hint, written, path)


def _size(bench: Workbench, hint: Any, written: str, path: KeyPath) -> Formula:
    with bench.file.at(*path):
        measure = bench.scope.measure(parse_formula(written))
    # A drawing with no units at all is still to scale.
    is_length = hint is Length and measure.dimension == parse_unit("m").dimension
    formula, _ = bench.formula(written, path, parse_unit("m" if is_length else ""))
    _check_givens(bench, formula.names, path)
    return formula


def _shown(bench: Workbench, written: Data, path: KeyPath) -> Shown:
    names = tuple(map(str, written if isinstance(written, list) else [written]))
    _check_givens(bench, names, path)
    return Shown(names)


def _check_givens(bench: Workbench, names: tuple[str, ...], path: KeyPath) -> None:
    for name in names:
        if name in bench.step_names:
            fix = "Draw it from givens. A given may have a formula."
            raise bench.file.error(path, f"'{name}' is a step, and a sheet shows no answer.", fix)
        if name not in bench.given_names:
            with bench.file.at(*path):
                raise unknown_name(name, list(bench.given_names))
