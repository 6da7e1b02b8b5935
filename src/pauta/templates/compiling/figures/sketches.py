"""Compiling `figure`. An element's fields, and their kinds, are those of its class in the kit."""

import dataclasses
import re
import typing
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from pauta.errors import AuthorError, suggest
from pauta.figures.element import (
    Amount,
    Angle,
    Caption,
    Count,
    Length,
    Position,
    Series,
    SpacePosition,
    Turn,
)
from pauta.figures.elements.structures import Joint, Truss, TrussBar
from pauta.figures.fields import FieldForm, fields_of
from pauta.figures.kit import KIT
from pauta.figures.shapes import Picture
from pauta.language import Message
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.dimensions import unknown_name
from pauta.notation.formulas.syntax import Name
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.unit import PURE
from pauta.notation.units.usual import describe
from pauta.templates.compiling.context import CompileContext, Shows
from pauta.templates.figure import Piece, Projected, Setting, Shown, Sketch, Stated, Swept
from pauta.templates.schema.fields import ANY_LANGUAGE
from pauta.templates.yaml.file import KeyPath, YamlData
from pauta.translation import tr, trn

_MOST_ELEMENTS, _MOST_ITEMS = 200, 500
_ANGLE = Message("It must be an angle.")
_MEASURES = {
    Length: Message("It must be a length."),
    Angle: _ANGLE,
    Turn: _ANGLE,
    Count: Message("It must be a pure number."),
}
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
    fix = tr(
        "Name a picture file, or list elements like '- wall: {{at: 0}}' from: {kit}.",
        kit=", ".join(KIT),
    )
    if not isinstance(written, list) or not 0 < len(written) <= _MOST_ELEMENTS:
        raise context.file.error(path, tr("the figure has the wrong form."), fix)
    items = []
    for at, item in enumerate(written):
        if not isinstance(item, dict) or len(item) != 1:
            raise context.file.error((*path, at), tr("each item of a figure is one element."), fix)
        ((name, fields),) = item.items()
        if name not in KIT:
            cause = tr("the figure kit has no '{name}'.", name=name)
            raise context.file.error((*path, at), cause, suggest(name, KIT, tr("elements")))
        items.append((KIT[name], fields, (*path, at, name)))
    is_isometric = any(
        path[-1] in ("block", "rod")
        or (isinstance(fields, dict) and fields.get("kind") == "isometric")
        for _, fields, path in items
    )
    compiler = _Compiler(context, in_key, is_isometric)
    # Trusses come first, since any element may name their joints.
    order = sorted(range(len(items)), key=lambda at: items[at][0] is not Truss)
    pieces = {at: compiler.piece(*items[at], is_element=True) for at in order}
    return Sketch(tuple(pieces[at] for at in sorted(pieces)), context.file.place(path))


@dataclasses.dataclass
class _Compiler:
    context: CompileContext
    in_key: bool
    is_isometric: bool
    joints: dict[str, Setting] = dataclasses.field(default_factory=dict)
    # In all of the figure's lists that have a limit of their own.
    items: int = 0

    def piece(
        self, kind: type, written: YamlData, path: KeyPath, is_element: bool = False
    ) -> Piece:
        fields = fields_of(kind)
        hints = {key: field.forms[0].hint for key, field in fields.items()}
        is_swept = Series in hints.values()
        known = [*hints, *(["show"] if "label" in hints else []), *(SWEEP if is_swept else ())]
        known += ["if"] * is_element
        if not isinstance(written, dict):
            raise self._error(
                path,
                tr("fields are needed here."),
                tr("They are: {known}.", known=", ".join(known)),
            )
        for key in written:
            if key not in known:
                raise self._error(
                    (*path, key),
                    tr("'{name}' is not a field here.", name=key),
                    suggest(key, known, tr("fields")),
                )
        required = [key for key, field in fields.items() if field.is_required]
        if is_swept:
            written, required = {"x": written.get("for")} | written, [*SWEEP, *required]
        for key in required:
            if written.get(key) is None:
                raise self._error(
                    path, tr("'{name}' is missing.", name=key), tr("Add '{key}: ...'.", key=key)
                )
        if len(both := [key for key in getattr(kind, "alternatives", ()) if key in written]) > 1:
            cause = tr("'{field}' and '{other}' cannot go together.", field=both[0], other=both[1])
            raise self._error((*path, both[1]), cause, tr("Keep one of them."))
        settings: dict[str, Setting] = {}
        for key in (key for key in hints if key in written):
            if hints[key] is Series:
                settings[key] = self._swept(key, written, path)
            else:
                form = self._form(fields[key].forms, written[key], (*path, key))
                settings[fields[key].attribute] = self._setting(form, written[key], (*path, key))
        alike = {key: settings[key] for key in getattr(kind, "alike", ()) if key in settings}
        self._check_alike(alike, path)
        if "show" in written:
            settings["label"] = self._shown(written["show"], (*path, "show"))
        # A dimension from the origin to a name can only be that name.
        end = settings.get("to")
        from_origin = written.get("from", "0") == "0" and kind is KIT["dimension"]
        if from_origin and isinstance(end, Formula) and isinstance(end.tree, Name):
            settings.setdefault("label", Shown((end.tree.name,)))
        pointing = (key for key in hints if hints[key] in (Turn, Amount) or key == "along")
        is_directed = any(_has_names(settings.get(fields[key].attribute)) for key in pointing)
        return Piece(kind, settings, self._condition(written, path), is_directed)

    def _condition(self, written: dict[str, YamlData], path: KeyPath) -> Formula | None:
        if "if" not in written:
            return None
        path = (*path, "if")
        condition = self.context.condition(self._scalar(written["if"], path), path)
        self._check_names(condition.names, path)
        self.context.require_fixed(condition, path)
        return condition

    def _form(self, forms: Sequence[FieldForm], written: YamlData, path: KeyPath) -> Any:
        """The type to read a field as."""
        is_joint = False
        if self.joints and forms[-1].hint == Position and isinstance(written, str):
            is_unknown = written.isidentifier() and written not in self.context.kinds
            is_joint = written in self.joints or is_unknown
        hint, items = forms[-1] if isinstance(written, list) or is_joint else forms[0]
        if items and isinstance(written, list | dict):
            if not items.least <= len(written) <= items.most:
                cause = trn(
                    "'{field}' lists {count} item.",
                    "'{field}' lists {count} items.",
                    len(written),
                    field=path[-1],
                )
                fix = tr("List {least} to {most}.", least=items.least, most=items.most)
                if items.least == items.most:
                    fix = tr("List {count}.", count=items.most)
                raise self._error(path, cause, fix)
            self.items += len(written)
            if self.items > _MOST_ITEMS:
                cause = tr(
                    "the figure's lists have over {most_items} items.", most_items=_MOST_ITEMS
                )
                raise self._error(path, cause, tr("Simplify it, or use a picture file."))
        return hint

    def _check_alike(self, settings: Mapping[Any, Setting], path: KeyPath) -> None:
        found = [
            (key, dimension)
            for key, setting in settings.items()
            if isinstance(setting, Stated)
            and (dimension := self.context.scope.measure(setting.formula.tree).dimension)
            is not None
        ]
        for key, dimension in found:
            if dimension != found[0][1]:
                cause = tr(
                    "this is {kind}, and the first is {other}.",
                    kind=describe(dimension),
                    other=describe(found[0][1]),
                )
                fix = tr(
                    "Give them one kind of unit. A number takes its unit in brackets: '5 [MPa]'."
                )
                raise self._error((*path, key), cause, fix)

    def _error(self, path: KeyPath, cause: str, fix: str) -> AuthorError:
        return self.context.file.error(path, cause, fix)

    def _setting(self, hint: Any, written: YamlData, path: KeyPath) -> Setting:
        if hint is Amount:
            return Stated(self._formula(written, path))
        if hint in (Position, SpacePosition):
            return self._point(written, path, in_space=hint == SpacePosition)
        if hint == tuple[Joint, ...]:
            return self._joints(written, path)
        if hint is TrussBar:
            return self._bar(self._scalar(written, path), path)
        if dataclasses.is_dataclass(hint) and isinstance(hint, type):
            return self.piece(hint, written, path)
        if typing.get_origin(hint) is tuple:
            return self._listed(typing.get_args(hint)[0], written, path)
        if hint is Caption:
            texts = written if written and isinstance(written, dict) else {ANY_LANGUAGE: written}
            shows: Shows = "steps" if self.in_key else "givens"
            wordings = {code: self._scalar(text, path) for code, text in texts.items()}
            return self.context.text(wordings, path, shows)
        if typing.get_origin(hint) is Literal:
            if written not in typing.get_args(hint):
                fix = suggest(str(written), typing.get_args(hint))
                raise self._error(
                    path,
                    tr("'{name}' cannot be '{value}'.", name=path[-1], value=written),
                    fix,
                )
            return str(written)
        formula = self._formula(written, path)
        # A drawing with no units at all is still to scale.
        allowed = (None, PURE, parse_unit("m").dimension if hint is Length else PURE)
        if (dimension := self.context.scope.measure(formula.tree).dimension) not in allowed:
            fix = _MEASURES[hint].tr()
            raise self._error(path, tr("this is {kind}.", kind=describe(dimension or PURE)), fix)
        if hint is Turn and re.fullmatch(r"[-+ ]*[\d.]*[1-9][\d.]*", str(written)):
            raise self._error(
                path,
                tr("this angle has no unit."),
                tr("Write '{written} [deg]', in quotes.", written=written),
            )
        return formula

    def _listed(self, hint: Any, written: YamlData, path: KeyPath) -> Setting:
        if not isinstance(written, list) or not written:
            raise self._error(path, tr("a list is needed here."), tr("Start each item with '- '."))
        items = tuple(self._setting(hint, item, (*path, at)) for at, item in enumerate(written))
        self._check_alike(dict(enumerate(items)), path)
        return items

    def _point(self, written: YamlData, path: KeyPath, in_space: bool = False) -> Setting:
        if isinstance(written, str) and self.joints and not in_space:
            return self._joint(written, path)
        if not isinstance(written, list) or len(written) not in (3, 3 if in_space else 2):
            form = "[x, y, z]" if in_space else "[x, y]"
            fix = tr(
                "Write it as {form}, with any formula that has brackets in 'single quotes'.",
                form=form,
            )
            raise self._error(path, tr("a point is needed here."), fix)
        if len(written) == 3 and not self.is_isometric:
            # It may as well be two coordinates, one with a decimal comma.
            fix = tr(
                "Write it as [x, y], with decimal points. For a view in space, add '- axes: "
                "{kind: isometric}'."
            )
            raise self._error(path, tr("this point has three coordinates."), fix)
        point = tuple(self._setting(Length, each, (*path, at)) for at, each in enumerate(written))
        return Projected(*point) if len(point) == 3 and not in_space else point

    def _joints(self, written: YamlData, path: KeyPath) -> Setting:
        if not isinstance(written, dict):
            fix = tr("Write them as {A: [0, 0], B: [L, 0]}.")
            raise self._error(path, tr("each joint needs a name and a point."), fix)
        joints = []
        for name, point in written.items():
            place = (*path, name)
            if name in self.joints or not re.fullmatch(r"[A-Za-z0-9]{1,4}", name):
                fix = tr("Give each joint a name of its own, of up to four letters or digits.")
                raise self._error(place, tr("'{name}' cannot name this joint.", name=name), fix)
            self.joints[name] = self._point(point, place)
            symbol = re.sub(r"(?<=[A-Za-z])(\d+)$", r"_{\1}", name)
            caption = self._setting(Caption, f"${symbol}$", place)
            joints.append(Piece(Joint, {"name": caption, "at": self.joints[name]}))
        return tuple(joints)

    def _joint(self, name: str, path: KeyPath) -> Setting:
        if name not in self.joints:
            fix = suggest(name, self.joints, tr("joints"))
            raise self._error(path, tr("there is no joint '{name}'.", name=name), fix)
        return self.joints[name]

    def _bar(self, written: str, path: KeyPath) -> Piece:
        names = [name.strip() for name in (written.split("-") if "-" in written else written)]
        if len(names) != 2 or names[0] == names[1]:
            fix = tr("Name its two joints, as in AB or A1-B2.")
            raise self._error(path, tr("'{written}' is not a bar.", written=written), fix)
        start, end = (self._joint(name, path) for name in names)
        return Piece(TrussBar, {"from_": start, "to": end})

    def _scalar(self, written: YamlData, path: KeyPath) -> str:
        if not isinstance(written, str):
            raise self._error(
                path, tr("one value is needed here."), tr("Write it after the colon.")
            )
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
            fix = tr("'for' is one name, and 'from' and 'to' are values of it, with their units.")
            raise self._error((*path, "for"), tr("this range does not fit the name."), fix)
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
                fix = tr(
                    "Draw it from givens, or put the figure on a step, which only the key shows."
                )
                raise self._error(
                    path, tr("'{name}' is a step, and a sheet shows no answer.", name=name), fix
                )
            if name not in self.context.kinds:
                with self.context.file.at(*path):
                    raise unknown_name(name, list(self.context.kinds))


def _has_names(setting: Setting | None) -> bool:
    if isinstance(setting, tuple):
        return any(map(_has_names, setting))
    formula = setting.formula if isinstance(setting, Stated) else setting
    return isinstance(formula, Formula) and bool(formula.names)
