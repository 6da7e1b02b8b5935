"""The functions of formulas. One row makes a function load, compute, print and be typed."""

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pauta.language import LANGUAGES
from pauta.notation.numbers import NOISE, Array

_ONE = np.array(1.0)


@dataclass(frozen=True)
class Function:
    name: str
    # On arrays in SI, giving NaN where it has no value.
    compute: Callable[..., Array]
    # Pure numbers; an angle; or quantities of any dimension, the same for all of them.
    takes: Literal["pure", "angle", "alike"] = "pure"
    # Its result has the dimension of its arguments to this power.
    power: float = 0
    arguments: int = 1
    takes_more: bool = False
    # Another name to print, or LaTeX with #1 and #2 for its arguments.
    printed: str = ""
    # What a student may type for it, besides its name and the one printed in each language.
    typed: tuple[str, ...] = ()
    # Its name in sympy. Without one, sympy leaves it as it is written.
    sympy: str = ""
    # A typed `tan` is never t·a·n. Leave this off a new row, so that old answers read as they did.
    reserved: bool = False
    # It goes to a size, so a step that ends in it is exact. Its last argument may be left out.
    rounds: bool = False

    def accepts(self, count: int) -> bool:
        is_short = self.rounds and not self.takes_more and count == 1
        return is_short or count == self.arguments or (self.takes_more and count > self.arguments)

    @property
    def spellings(self) -> set[str]:
        printed = self.printed if self.printed.isalnum() else self.name
        translated = (language.function_names.get(printed) for language in LANGUAGES.values())
        return {self.name, printed, *self.typed, *filter(None, translated)}


def _exact_at_right_angles(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    def compute(angle: Array) -> Array:
        value = function(angle)
        return np.where(np.abs(value) < 1e-14 * np.abs(angle), 0.0, value)

    return compute


def _in_pairs(function: Callable[[Array, Array], Array]) -> Callable[..., Array]:
    return lambda *values: functools.reduce(function, values)


def _to_a_multiple(function: Callable[[Array], Array]) -> Callable[..., Array]:
    def compute(value: Array, multiple: Array = _ONE) -> Array:
        count = value / np.where(multiple > 0, multiple, np.nan)
        # 0.3 / 0.1 is a hair under 3, and is meant to be 3.
        half = np.round(2 * count) / 2
        return np.asarray(
            function(np.where(np.isclose(count, half, rtol=NOISE, atol=0), half, count)) * multiple
            + 0.0
        )

    return compute


def _half_away_from_zero(value: Array) -> Array:
    return np.sign(value) * np.floor(np.abs(value) + 0.5)


def _next_size(value: Array, *sizes: Array) -> Array:
    enough = (np.where(size >= value - NOISE * np.abs(value), size, np.nan) for size in sizes)
    return functools.reduce(np.fmin, enough)


def _remainder(value: Array, divisor: Array) -> Array:
    whole = _to_a_multiple(np.floor)(value * np.sign(divisor), np.abs(divisor)) * np.sign(divisor)
    return np.where(np.isclose(value, whole, rtol=NOISE, atol=0), 0.0, value - whole)


_ROWS = (
    Function("exp", np.exp, sympy="exp", reserved=True),
    Function("ln", np.log, sympy="log", reserved=True),
    Function("log10", np.log10, printed=r"\log_{10}\left(#1\right)", typed=("log_10",),
             reserved=True),
    Function("sin", _exact_at_right_angles(np.sin), "angle", sympy="sin", reserved=True),
    Function("cos", _exact_at_right_angles(np.cos), "angle", sympy="cos", reserved=True),
    Function("tan", _exact_at_right_angles(np.tan), "angle", typed=("tg",), sympy="tan",
             reserved=True),
    Function("asin", np.arcsin, printed="arcsin", sympy="asin", reserved=True),
    Function("acos", np.arccos, printed="arccos", sympy="acos", reserved=True),
    Function("atan", np.arctan, printed="arctan", sympy="atan", reserved=True),
    Function("sqrt", lambda value: np.power(value, np.array(0.5)), "alike", power=0.5,
             printed=r"\sqrt{#1}", typed=("√", "raiz", "raíz"), sympy="sqrt", reserved=True),
    Function("abs", np.abs, "alike", power=1, printed=r"\left|#1\right|", sympy="Abs",
             reserved=True),
    Function("min", _in_pairs(np.minimum), "alike", power=1, arguments=2, takes_more=True),
    Function("max", _in_pairs(np.maximum), "alike", power=1, arguments=2, takes_more=True),
    Function("ceil", _to_a_multiple(np.ceil), "alike", power=1, arguments=2, rounds=True),
    Function("floor", _to_a_multiple(np.floor), "alike", power=1, arguments=2, rounds=True),
    Function("round", _to_a_multiple(_half_away_from_zero), "alike", power=1, arguments=2,
             rounds=True),
    Function("next_size", _next_size, "alike", power=1, arguments=2, takes_more=True, rounds=True,
             printed="size"),
    Function("mod", _remainder, "alike", power=1, arguments=2),
    Function("hypot", np.hypot, "alike", power=1, arguments=2),
    Function("atan2", np.arctan2, "alike", arguments=2, sympy="atan2"),
    Function("sign", np.sign, "alike", printed="sgn", sympy="sign"),
    Function("sinh", np.sinh, typed=("senh",), sympy="sinh"),
    Function("cosh", np.cosh, sympy="cosh"),
    Function("tanh", np.tanh, typed=("tgh",), sympy="tanh"),
    Function("log2", np.log2, printed=r"\log_{2}\left(#1\right)", typed=("log_2",)),
    Function("erf", np.vectorize(math.erf, otypes=[float]), sympy="erf"),
)  # fmt: skip
FUNCTIONS = {function.name: function for function in _ROWS}
TRIGONOMETRIC = tuple(name for name, function in FUNCTIONS.items() if function.takes == "angle")
