"""The forms that change a course's or an exam's file: their values, and what is wrong in them."""

import re
from pathlib import Path
from typing import Annotated

from fastapi import Depends
from starlette.requests import Request

from pauta.errors import PautaError
from pauta.language import Message
from pauta.stages.course.file import COURSE_FILE, EXAM_FILE
from pauta.translation import tr
from pauta.web.failures import said

_MOST_FIELDS = 20_000
# What the forms call the files' fields.
_OF_A_SCALE = {
    "from": Message("Lowest"),
    "to": Message("Highest"),
    "pass": Message("Pass mark"),
    "at": Message("Share of the points that passes"),
}
_LABELS = {
    "weight": Message("Weights"),
    "points": Message("Points"),
    "carried": Message("A right step from a wrong value earns"),
    "from": Message("From"),
    "to": Message("To"),
    "by": Message("In steps of"),
}


async def _fields(request: Request) -> dict[str, list[str]]:
    form = await request.form(max_fields=_MOST_FIELDS)
    return {
        name: [value for value in form.getlist(name) if isinstance(value, str)] for name in form
    }


def _last_values(fields: Annotated[dict[str, list[str]], Depends(_fields)]) -> dict[str, str]:
    return {name: values[-1].strip() for name, values in fields.items() if values}


AllValues = Annotated[dict[str, list[str]], Depends(_fields)]
LastValues = Annotated[dict[str, str], Depends(_last_values)]


def said_in_form(error: PautaError) -> str:
    """By the form's labels, if it is in the file that the form writes and never shows."""
    if error.place and Path(error.place.file).name not in (COURSE_FILE, EXAM_FILE):
        return said(error)
    field, cause, fix = error.place.field if error.place else (), error.cause, error.fix
    labels, name = _OF_A_SCALE if "scale" in field else _LABELS, field[-1] if field else ""
    match field:
        case ("scale",):
            cause = tr("the grades do not fit together.")
            fix = tr(
                "The pass mark must lie between the lowest and the highest grade, and a share "
                "that passes needs a pass mark."
            )
        case ("problems", _, "given", *_):
            fix = tr("Give a range with its step, or else a list of values.")
    if name in labels:
        cause = f"{labels[name].tr()}: {cause.removeprefix(f'{name}: ')}"
    for key, label in labels.items():
        cause = re.sub(f"['«]{key}['»]", tr("“{label}”", label=label.tr()), cause)
    if len(field) > 2 and field[0] == "problems":
        cause = f"{tr('Problem {number}', number=int(field[1]) + 1)}: {cause}"
    return said(PautaError(cause, fix))
