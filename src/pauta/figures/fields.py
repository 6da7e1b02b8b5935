"""The fields of the kit's classes, as a problem file writes them."""

import dataclasses
import functools
import inspect
import types
import typing
from typing import Annotated, Any, NamedTuple

from pauta.figures.element import Items


class FieldForm(NamedTuple):
    """One way to write a field. `items` is how long it may be, if it is a list."""

    hint: Any
    items: Items | None = None


class KitField(NamedTuple):
    attribute: str
    # With two, the first is for one value and the second for a list.
    forms: tuple[FieldForm, ...]
    is_required: bool


@functools.cache
def fields_of(kind: type) -> dict[str, KitField]:
    """By the name that a file gives each."""
    hints = typing.get_type_hints(kind, include_extras=True)
    return {
        field.name.rstrip("_"): KitField(
            field.name, _forms(hints[field.name]), field.default is dataclasses.MISSING
        )
        for field in dataclasses.fields(kind)
    }


def description(kind: type) -> str:
    return " ".join((inspect.getdoc(kind) or "").split())


def _forms(hint: Any) -> tuple[FieldForm, ...]:
    is_union = typing.get_origin(hint) in (typing.Union, types.UnionType)
    return tuple(
        FieldForm(*typing.get_args(member))
        if typing.get_origin(member) is Annotated
        else FieldForm(member)
        for member in (typing.get_args(hint) if is_union else (hint,))
        if member is not types.NoneType
    )
