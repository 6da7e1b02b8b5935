"""Compiling `figure`. An element's fields, and their kinds, are those of its class in the kit."""

import dataclasses
import types
import typing
from collections.abc import Sequence
from typing import Any, Literal

from pauta.errors import AuthorError, suggest
from pauta.figures.element import Amount, Caption, Length, Series
from pauta.figures.kit import KIT
from pauta.figures.shapes import Picture
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.dimensions import unknown_name
from pauta.notation.formulas.syntax import Name
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import PURE
from pauta.notation.units.usual import describe
from pauta.templates.compiling.context import CompileContext, Shows
from pauta.templates.figure import Piece, Setting, Shown, Sketch, Stated, Swept
from pauta.templates.schema.fields import ANY_LANGUAGE
from pauta.templates.yaml.file import KeyPath, YamlData

_MOST_ELEMENTS = 200
SWEEP = ("for", "from", "to")


def compile_figure(
    context: CompileContext, written: YamlData, path: KeyPath, in_key: bool = False
) -> Sketch | Picture | None:
    """A figure `in_key` may use steps. One on a sheet may use only givens."""
    if written is None:
        return None
    if isinstance(written, str):
        with context.file.at(*path):
            return context.picture(written)
    fix = f"Name a picture file, or list elements like '- wall: {{at: 0}}' from: {', '.join(KIT)}."
    if not isinstance(written, list) or not 0 < len(written) <= _MOST_ELEMENTS:
        raise context.file.error(path, "the figure has the wrong form.", fix)
    pieces = []
    for at, item in enumerate(written):
        if not isinstance(item, dict) or len(item) != 1:
            raise context.file.error((*path, at), "each item of a figure is one element.", fix)
        ((name, fields),) = item.items()
        if name not in KIT:
            cause = f"the figure kit has no '{name}'."
            raise context.file.error((*path, at), cause, suggest(name, KIT, "elements"))
        pieces.append(_Compiler(context, in_key).piece(KIT[name], fields, (*path, at, name)))
    return Sketch(tuple(pieces), context.file.place(path))


def field_hints(kind: type) -> dict[str, Any]:
    """Each field's type, by the name that a file gives the field, without any `| None`."""
    hints = typing.get_type_hints(kind)
    optional = (typing.Union, types.UnionType)
    plain = {
        name: typing.get_args(hint)[0] if typing.get_origin(hint) in optional else hint
        for name, hint in hints.items()
    }
    return {field.name.rstrip("_"): plain[field.name] for field in dataclasses.fields(kind)}


@dataclasses.dataclass(frozen=True)
class _Compiler:
    context: CompileContext
    in_key: bool

    def piece(self, kind: type, written: YamlData, path: KeyPath) -> Piece:
        hints = field_hints(kind)
        fields = {field.name.rstrip("_"): field for field in dataclasses.fields(kind)}
        is_swept = Series in hints.values()
        known = [*hints, *(["show"] if "label" in hints else []), *(SWEEP if is_swept else ())]
        if not isinstance(written, dict):
            raise self._error(path, "fields are needed here.", f"They are: {', '.join(known)}.")
        for key in written:
            if key not in known:
                raise self._error(
                    (*path, key), f"'{key}' is not a field here.", suggest(key, known, "fields")
                )
        required = [key for key, field in fields.items() if field.default is dataclasses.MISSING]
        if is_swept:
            written, required = {"x": written.get("for")} | written, [*SWEEP, *required]
        for key in required:
            if written.get(key) is None:
                raise self._error(path, f"'{key}' is missing.", f"Add '{key}: ...'.")
        settings: dict[str, Setting] = {}
        for key in (key for key in hints if key in written):
            if hints[key] is Series:
                settings[key] = self._swept(key, written, path)
            else:
                settings[fields[key].name] = self._setting(hints[key], written[key], (*path, key))
        if "show" in written:
            settings["label"] = self._shown(written["show"], (*path, "show"))
        # A dimension from the origin to a name can only be that name.
        end = settings.get("to")
        from_origin = written.get("from", "0") == "0" and kind is KIT["dimension"]
        if from_origin and isinstance(end, Formula) and isinstance(end.tree, Name):
            settings.setdefault("label", Shown((end.tree.name,)))
        return Piece(kind, settings)

    def _error(self, path: KeyPath, cause: str, fix: str) -> AuthorError:
        return self.context.file.error(path, cause, fix)

    def _setting(self, hint: Any, written: YamlData, path: KeyPath) -> Setting:
        if hint is Amount:
            return Stated(self._formula(written, path))
        if dataclasses.is_dataclass(hint) and isinstance(hint, type):
            return self.piece(hint, written, path)
        if typing.get_origin(hint) is tuple:
            return self._listed(typing.get_args(hint), written, path)
        if hint is Caption:
            texts = written if written and isinstance(written, dict) else {ANY_LANGUAGE: written}
            shows: Shows = "steps" if self.in_key else "givens"
            wordings = {code: self._scalar(text, path) for code, text in texts.items()}
            return self.context.text(wordings, path, shows)
        if typing.get_origin(hint) is Literal:
            if written not in typing.get_args(hint):
                fix = suggest(str(written), typing.get_args(hint))
                raise self._error(path, f"'{path[-1]}' cannot be '{written}'.", fix)
            return str(written)
        formula = self._formula(written, path)
        # A drawing with no units at all is still to scale.
        allowed = (None, PURE, parse_unit("m").dimension if hint is Length else PURE)
        if (dimension := self.context.scope.measure(formula.tree).dimension) not in allowed:
            wanted = "a length" if hint is Length else "an angle"
            raise self._error(
                path, f"this is {describe(dimension or PURE)}.", f"It must be {wanted}."
            )
        return formula

    def _listed(self, hints: tuple[Any, ...], written: YamlData, path: KeyPath) -> Setting:
        is_point = hints[-1] is not Ellipsis
        if is_point and (not isinstance(written, list) or len(written) != 2):
            fix = "Write it as [x, y], with any formula that has brackets in 'single quotes'."
            raise self._error(path, "a point is needed here.", fix)
        if not isinstance(written, list) or not written:
            raise self._error(path, "a list is needed here.", "Start each item with '- '.")
        return tuple(self._setting(hints[0], each, (*path, at)) for at, each in enumerate(written))

    def _scalar(self, written: YamlData, path: KeyPath) -> str:
        if not isinstance(written, str):
            raise self._error(path, "one value is needed here.", "Write it after the colon.")
        return written

    def _formula(self, written: YamlData, path: KeyPath) -> Formula:
        tree = self.context.tree(self._scalar(written, path), path)
        with self.context.file.at(*path):
            self.context.scope.measure(tree)
        formula = self.context.compiled(tree, path)
        self._check_names(formula.names, path)
        return formula

    def _swept(self, key: str, written: dict[str, YamlData], path: KeyPath) -> Swept:
        name, start, end = (self._formula(written[each], (*path, each)) for each in SWEEP)
        dimensions = {
            self.context.scope.measure(each.tree).dimension for each in (name, start, end)
        }
        if not isinstance(name.tree, Name) or len(dimensions - {None}) > 1:
            fix = "'for' is one name, and 'from' and 'to' are values of it, with their units."
            raise self._error((*path, "for"), "this range does not fit the name.", fix)
        logarithmic = written.get("log") in ("x", "both")
        return Swept(
            self._formula(written[key], (*path, key)), name.tree.name, start, end, logarithmic
        )

    def _shown(self, written: YamlData, path: KeyPath) -> Shown:
        names = tuple(map(str, written if isinstance(written, list) else [written]))
        self._check_names(names, path)
        return Shown(names)

    def _check_names(self, names: Sequence[str], path: KeyPath) -> None:
        for name in names:
            if name in self.context.step_names and not self.in_key:
                fix = "Draw it from givens, or put the figure on a step, which only the key shows."
                raise self._error(path, f"'{name}' is a step, and a sheet shows no answer.", fix)
            if name not in self.context.kinds:
                with self.context.file.at(*path):
                    raise unknown_name(name, list(self.context.kinds))
