"""The fields of an exam file, as written."""

import re
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from pauta.language import LANGUAGES, Language, fold
from pauta.notation.numbers import read_number
from pauta.templates.exam import Layout, Paper, Room
from pauta.templates.schema.fields import (
    Fields,
    OneOrMore,
    Positive,
    Scalar,
    Share,
    Translations,
    reading,
    short_for,
)

NumberField = Annotated[float, reading(read_number, float)]
_LANGUAGE_NAMES = {"ingles": "en"} | {
    fold(name): code for code, each in LANGUAGES.items() for name in (each.name, each.english_name)
}


def _language(text: str) -> str:
    return _LANGUAGE_NAMES.get(fold(text), re.split("[-_]", fold(text))[0])


def scale_as_fields(value: object) -> object:
    """`1-7`, `0 to 10` and `20` are short for `from` and `to`."""
    if not isinstance(value, str):
        return value
    *lowest, highest = re.split(r"\s*(?:[-–]|\bto\b|\ba\b)\s*", value, maxsplit=1)
    return {"from": lowest[0] if lowest else "0", "to": highest}


class ScaleFields(Fields):
    from_: NumberField = Field(0.0, alias="from")
    to: NumberField
    pass_: NumberField | None = Field(None, alias="pass")
    at: Share | None = None
    decimals: int | None = Field(None, ge=0, le=4)


LanguageField = Annotated[Language, reading(_language, Language)]
PaperField = Annotated[Paper, reading(lambda text: fold(text).replace("carta", "letter"), Paper)]
ScaleField = Annotated[ScaleFields, BeforeValidator(scale_as_fields)]


class MarkingFields(Fields):
    carried: Share = 1.0
    figures: int = Field(default=2, ge=1, le=6)
    units: Literal["optional", "required"] = "optional"


class NarrowingFields(Fields):
    value: Scalar | None = None
    one_of: OneOrMore | None = None
    from_: Scalar | None = Field(default=None, alias="from")
    to: Scalar | None = None
    by: Scalar | None = None


class EntryFields(Fields):
    problem: str | None = None
    one_of: Annotated[OneOrMore, Field(max_length=50)] | None = None
    points: Positive | None = None
    boxes: OneOrMore | None = None
    given: dict[str, Annotated[NarrowingFields, short_for("value")]] = Field(default_factory=dict)
    omit: OneOrMore = Field(default_factory=list)
    bonus: bool = False


class ExamFields(Fields):
    format: int
    title: Translations
    language: LanguageField = "en"
    problems: list[Annotated[EntryFields, short_for("problem")]] = Field(
        min_length=1, max_length=50
    )
    course: Translations | None = None
    date: Scalar = ""
    duration: Translations | None = None
    logo: str | None = None
    instructions: Translations | None = None
    paper: PaperField = "a4"
    appendix: bool = True
    layout: Layout = "sheets"
    room: Room = "little"
    large_print: OneOrMore = Field(default_factory=list)
    shuffle: bool = False
    url: str = ""
    banks: OneOrMore = Field(default_factory=list)
    seed: Scalar | None = None
    scale: ScaleField | None = None
    marking: MarkingFields = MarkingFields()
    boxes: Literal["all"] | None = None
