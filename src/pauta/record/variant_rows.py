"""A variant as the two JSON columns that hold it: its data, and its solution."""

import json
from collections.abc import Callable
from typing import Any

from pydantic_core import from_json

from pauta.generator.variants import Result, Variant


def columns_of(variant: Variant) -> tuple[str, str]:
    steps = {
        name: (result.value, result.low, result.high, result.order, *result.others)
        for name, result in variant.steps.items()
    }
    return json.dumps(variant.given), json.dumps(steps)


def variant_from(
    problem: str, given: str, steps: str, result: Callable[..., Result] = Result
) -> Variant:
    """A cached `result` lets a class share the results that are alike."""
    results = {
        name: result(value, low, high, tuple(order), tuple(map(tuple, others)))
        for name, (value, low, high, order, *others) in _decoded(steps).items()
    }
    return Variant(problem, _decoded(given), results)


def _decoded(text: str) -> Any:
    """As `json.loads`, in half the time, and with one copy of each name for the whole class."""
    try:
        return from_json(text)
    except ValueError as error:
        raise json.JSONDecodeError(str(error), text, 0) from None
