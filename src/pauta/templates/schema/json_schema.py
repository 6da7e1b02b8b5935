"""JSON Schemas for editors, derived from the models that check the files and from the kit."""

import contextlib
import dataclasses
import typing
from typing import Any, Literal

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import core_schema

from pauta.figures.element import Amount, Caption, Items, Position, Series, SpacePosition
from pauta.figures.elements.structures import Joint, TrussBar
from pauta.figures.fields import description, fields_of
from pauta.figures.kit import KIT
from pauta.language import LANGUAGES
from pauta.templates.compiling.figures.sketches import SWEEP
from pauta.templates.schema.exam import ExamFields
from pauta.templates.schema.fields import ANY_LANGUAGE, FORMAT
from pauta.templates.schema.problem import ProblemFields

Schema = dict[str, Any]
MODELS: dict[str, type[BaseModel]] = {"problem": ProblemFields, "exam": ExamFields}
# The newest draft that every editor knows.
_DRAFT = "http://json-schema.org/draft-07/schema#"
_REFERENCE = "#/definitions/{model}"


def file_schema(kind: str) -> Schema:
    """`kind` is a key of `MODELS`."""
    schema = MODELS[kind].model_json_schema(ref_template=_REFERENCE, schema_generator=_AsWritten)
    definitions = schema.pop("$defs", {})
    schema["properties"]["format"] = {"const": FORMAT}
    for each in (schema, *definitions.values()):
        if "figure" in each.get("properties", ()):
            each["properties"]["figure"] = _reference("Figure")
    if "figure" in schema["properties"]:
        definitions |= {"Figure": _figure(), **_figure_parts()}
    title = f"Pauta {kind} file"
    return {"$schema": _DRAFT, **schema, "title": title, "definitions": definitions}


class _AsWritten(GenerateJsonSchema):
    """Describes what an author writes, rather than what it is read into."""

    def str_schema(self, schema: core_schema.StringSchema) -> Schema:
        return _scalar()

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> Schema:
        # Our defaults are values already read, which an editor must not offer as text.
        return self.generate_inner(schema["schema"])

    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> Schema:
        """A shorthand is found by trying it on the field's own reader."""
        forms = [super().function_before_schema(schema)]
        if isinstance(expanded := _read(schema, "1"), dict):
            if ANY_LANGUAGE in expanded:
                return _text()
            forms.append(_scalar())
        if isinstance(_read(schema, None), dict):
            forms.append({"type": "null"})
        return self.get_flattened_anyof(forms)


def _read(schema: core_schema.BeforeValidatorFunctionSchema, written: object) -> object:
    reader = schema["function"]
    if reader["type"] == "no-info":
        with contextlib.suppress(ValueError):
            return reader["function"](written)
    return None


def _scalar() -> Schema:
    """Pauta reads every scalar as text, where an editor sees numbers and booleans too."""
    return {"type": ["string", "number", "boolean"]}


def _text() -> Schema:
    translated = {
        "type": "object",
        "properties": {language: _scalar() for language in LANGUAGES},
        "propertyNames": {"pattern": "^[a-z]{2}$"},
        "additionalProperties": _scalar(),
        "minProperties": 1,
    }
    return {"anyOf": [_scalar(), translated]}


def _fields(properties: Schema, required: list[str]) -> Schema:
    closed = {"type": "object", "properties": properties, "additionalProperties": False}
    return closed | ({"required": required} if required else {})


def _figure() -> Schema:
    element = _fields({name: _piece(kind, is_element=True) for name, kind in KIT.items()}, [])
    element |= {"minProperties": 1, "maxProperties": 1}
    drawing = {"type": "array", "items": element, "minItems": 1}
    return {"anyOf": [{"type": ["string", "null"]}, drawing]}


def _figure_parts() -> Schema:
    """What many elements have, to be described once."""
    point = {"type": "array", "items": _scalar(), "minItems": 2, "maxItems": 3}
    names = {"anyOf": [_scalar(), {"type": "array", "items": _scalar()}]}
    parts = {
        "Point": (
            {"anyOf": [point, {"type": ["string", "integer"]}]},
            "[x, y], [x, y, z] or a joint's name.",
        ),
        "Caption": (_text(), "Text beside the element."),
        "Shown": (names, "Names to print beside the element, as symbol = value."),
        "Condition": (_scalar(), "The element is drawn only in variants in which this holds."),
    }
    return {name: part | {"description": about} for name, (part, about) in parts.items()}


def _reference(name: str) -> Schema:
    return {"$ref": _REFERENCE.format(model=name)}


def _piece(kind: type, is_element: bool = False) -> Schema:
    fields = fields_of(kind)
    properties: Schema = {}
    for name, field in fields.items():
        forms = [_setting(*form) for form in field.forms]
        properties[name] = {"anyOf": forms} if forms[1:] else forms[0]
    required = [name for name, field in fields.items() if field.is_required]
    if "label" in fields:
        properties["show"] = _reference("Shown")
    if any(field.forms[0].hint is Series for field in fields.values()):
        properties |= {name: _scalar() for name in SWEEP}
        # Without an `x`, a plot runs along the name that it sweeps.
        required = [*SWEEP, *(name for name in required if name not in ("x", *SWEEP))]
    if not is_element:
        return _fields(properties, required)
    properties["if"] = _reference("Condition")
    return {"description": description(kind), **_fields(properties, required)}


def _setting(hint: Any, items: Items | None = None) -> Schema:
    arguments = typing.get_args(hint)
    if hint is Caption:
        return _reference("Caption")
    if hint == Position:
        return _reference("Point")
    if hint == tuple[Joint, ...]:
        return {"type": "object", "additionalProperties": _reference("Point")}
    if typing.get_origin(hint) is Literal:
        return {"enum": list(arguments)}
    if typing.get_origin(hint) is tuple:
        items = Items(3, 3) if hint == SpacePosition else items
        sizes = {"minItems": items.least, "maxItems": items.most} if items else {"minItems": 1}
        return {"type": "array", "items": _setting(arguments[0]), **sizes}
    is_piece = isinstance(hint, type) and dataclasses.is_dataclass(hint)
    return _piece(hint) if is_piece and hint not in (Amount, Series, TrussBar) else _scalar()
