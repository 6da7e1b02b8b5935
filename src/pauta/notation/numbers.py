"""Significant figures, and numbers as they are printed and as authors write them."""

import functools
import math
import re
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
from numpy.typing import NDArray

from pauta.language import LANGUAGES, Language
from pauta.notation import NotationError
from pauta.translation import tr

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

# Values this close are one value that took two paths through floating point.
NOISE = 1e-11
EXACT_FIGURES = 12
RESULT_FIGURES = 4
THIN_SPACE = "\u202f"

# Looking a power of ten up is faster than raising to it. The least is too small for a float: 0.
_LEAST_POWER, _MOST_EXACT_POWER = -330, 22
_POWERS = np.array([float(f"1e{power}") for power in range(_LEAST_POWER, 309)])
_EXACT = f".{EXACT_FIGURES}g"
_AUTHORED = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d{1,3})?", re.IGNORECASE)
_COMMA_OR_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


def read_number(text: str) -> float:
    """A finite number in a problem file or an argument, with a decimal point or comma."""
    plain = text.strip().replace("−", "-")
    if _COMMA_OR_THOUSANDS.fullmatch(plain):
        fix = tr(
            "Write {decimal} or {whole}.",
            decimal=plain.replace(",", "."),
            whole=plain.replace(",", ""),
        )
        raise NotationError(
            tr("the comma in {plain} could mark decimals or thousands.", plain=plain), fix
        )
    if not _AUTHORED.fullmatch(plain) or math.isinf(value := float(plain.replace(",", "."))):
        raise NotationError(
            tr("'{text}' is not a number.", text=text), tr("Write a number such as 2.5 or 6.9e-12.")
        )
    return value


def significant(value: float, figures: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """Rounded as on paper: a tie goes away from zero, and floating-point noise decides nothing."""
    return _rounded(format(value, _EXACT), figures, rounding)


@functools.lru_cache(maxsize=4096)  # A key prints each value many times.
def _rounded(digits: str, figures: int, rounding: str) -> Decimal:
    exact = Decimal(digits)
    if not exact or not exact.is_finite():
        return exact
    return exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), rounding)


def denoised(value: float) -> float:
    return float(format(value, _EXACT))


def all_denoised(values: Array) -> list[float]:
    """What `denoised` gives for each, several times faster."""
    with np.errstate(all="ignore"):
        places = EXACT_FIGURES - 1 - np.floor(np.log10(np.abs(values)))
        scale = _power_of_ten(np.clip(np.nan_to_num(places), 0, _MOST_EXACT_POWER))
        whole = np.rint(values * scale)
        # Dividing two exact numbers rounds as reading the digits would. Near a tie, digits decide.
        is_sure = (places >= 0) & (places <= _MOST_EXACT_POWER)
        is_sure &= (np.abs(values * scale - whole) < 0.499) & (np.abs(whole) > 1e11)
        results: list[float] = (whole / scale).tolist()
    for at in np.flatnonzero(~is_sure).tolist():
        results[at] = denoised(values[at])
    return results


def last_figure(values: Array, figures: int) -> Array:
    """The worth of one unit in the last of so many significant figures; 0 for 0 and infinity."""
    with np.errstate(divide="ignore"):
        exponent = np.floor(np.log10(np.abs(values)) + NOISE)
    return np.asarray(
        _power_of_ten(np.where(np.isfinite(exponent), exponent - (figures - 1), _LEAST_POWER))
    )


def _power_of_ten(exponents: Array) -> Array:
    return _POWERS.take((exponents - _LEAST_POWER).astype(np.intp), mode="clip")


def digits_and_power(
    value: float, figures: int, language: Language, rounding: str = ROUND_HALF_UP
) -> tuple[str, int]:
    """The digits to print for a finite value, and the power of ten after them (0 for none)."""
    rounded = significant(value, figures, rounding)
    if float(rounded) == denoised(value):
        rounded = rounded.normalize()  # Trailing zeros would suggest that it was rounded.
    if not rounded:
        return "0", 0
    power = 0 if -4 <= rounded.adjusted() < 7 else rounded.adjusted()
    digits = localised(grouped(f"{abs(rounded).scaleb(-power):f}"), language)
    return ("-" if rounded < 0 else "") + digits, power


def grouped(digits: str) -> str:
    whole, point, decimals = digits.partition(".")
    whole = f"{int(whole):,}".replace(",", THIN_SPACE) if len(whole) > 4 else whole
    return whole + point + decimals


def localised(digits: str, language: Language) -> str:
    return digits.replace(".", LANGUAGES[language].decimal_mark)


def plain_number(
    value: float, language: Language, figures: int = RESULT_FIGURES, rounding: str = ROUND_HALF_UP
) -> str:
    """A number as plain text, which reads back as an answer."""
    if not math.isfinite(value):
        return str(value)
    digits, power = digits_and_power(value, figures, language, rounding)
    return digits.replace(THIN_SPACE, "") + (f"e{power}" if power else "")


def plain_points(points: float, language: Language) -> str:
    return localised(f"{round(points + NOISE, 2):g}", language)
