"""JSON Schemas for editors, derived from the models that check the files and from the kit."""

import contextlib
import dataclasses
import typing
from typing import Any, Literal

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import core_schema

from pauta.figures.element import Amount, Caption, Series
from pauta.figures.kit import KIT
from pauta.language import LANGUAGES
from pauta.templates.compiling.figures import SWEEP, field_hints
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
            each["properties"]["figure"] = {"$ref": _REFERENCE.format(model="Figure")}
    if "figure" in schema["properties"]:
        definitions["Figure"] = _figure()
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
    element = _fields({name: _piece(kind) for name, kind in KIT.items()}, [])
    element |= {"minProperties": 1, "maxProperties": 1}
    drawing = {"type": "array", "items": element, "minItems": 1}
    return {"anyOf": [{"type": ["string", "null"]}, drawing]}


def _piece(kind: type) -> Schema:
    hints = field_hints(kind)
    properties = {name: _setting(hint) for name, hint in hints.items()}
    required = [
        field.name.rstrip("_")
        for field in dataclasses.fields(kind)
        if field.default is dataclasses.MISSING
    ]
    if "label" in hints:
        properties["show"] = {"anyOf": [_scalar(), {"type": "array", "items": _scalar()}]}
    if Series in hints.values():
        properties |= {name: _scalar() for name in SWEEP}
        # Without an `x`, a plot runs along the name that it sweeps.
        required = [*SWEEP, *(name for name in required if name not in ("x", *SWEEP))]
    return _fields(properties, required)


def _setting(hint: Any) -> Schema:
    arguments = typing.get_args(hint)
    if hint is Caption:
        return _text()
    if typing.get_origin(hint) is Literal:
        return {"enum": list(arguments)}
    if typing.get_origin(hint) is tuple:
        sizes = {"minItems": 1} if arguments[-1] is Ellipsis else {"minItems": 2, "maxItems": 2}
        return {"type": "array", "items": _setting(arguments[0]), **sizes}
    if isinstance(hint, type) and dataclasses.is_dataclass(hint) and hint not in (Amount, Series):
        return _piece(hint)
    return _scalar()
