"""Putting a root back in its equation, and scanning for a lower one."""

import itertools
import math
from collections.abc import Callable, Iterator

import numpy as np

from pauta.notation.formulas.unknowns import Span
from pauta.stages.authoring.second_opinion.arithmetic import PRECISE, Real, Reworked

_Curve = Callable[[float], Real]

_EVEN, _BY_DECADES = 400, 100
# As a share of the root: nearer values are not told from it.
_NEAR = 1e-4
_MOST_LOOKED_INTO = 12


def satisfies(difference: Reworked, unknown: str, root: float) -> bool:
    """The residual is within rounding of zero, and smaller than beside it, unlike a pole's."""
    beside = [
        abs(difference.value({unknown: PRECISE.mpf(root) * (1 + share)}))
        for share in (-_NEAR, _NEAR)
    ]
    finite = [size for size in beside if 1e-300 < size < math.inf]
    is_break = root != 0 and finite and abs(difference.value()) > 0.9 * max(finite)
    return difference.can_be(0) and not is_break


def lower_root(precise: Reworked, quick: Reworked, span: Span, root: float) -> float | None:
    """Floats find the likely places. Only the precise residual decides."""

    def height(point: float) -> Real:
        return quick.value({span.name: point})

    def exact(point: float) -> Real:
        return precise.value({span.name: PRECISE.mpf(point)})

    top = root - _NEAR * (abs(root) or min(abs(span.low), 1))
    if top <= span.low:
        return None
    if exact(span.low) == 0:
        return span.low
    heights = {point: height(point) for point in _points(span.low, top)}
    heights |= {
        point: height(point)
        for point in itertools.islice(_between_points(height, heights), _MOST_LOOKED_INTO)
    }
    changes = (
        (left, right)
        for left, right in itertools.pairwise(sorted(heights))
        if heights[left] * heights[right] < 0 or (heights[right] == 0 and heights[left] != 0)
    )
    for left, right in itertools.islice(changes, _MOST_LOOKED_INTO):
        if (found := _root_between(exact, left, right)) is not None:
            return found
    return None


def _points(low: float, high: float) -> list[float]:
    """Evenly; and by decades from each end and from zero."""
    offsets = (high - low) * np.geomspace(1e-12, 1, _BY_DECADES)
    points = np.concatenate(
        [np.linspace(low, high, _EVEN), low + offsets, high - offsets, offsets, -offsets]
    )
    return sorted(set(points[(low <= points) & (points <= high)].tolist()))


def _between_points(height: _Curve, heights: dict[float, Real]) -> Iterator[float]:
    """The edges of the domain, and the bottoms of dips, where two roots may lie together."""
    points = list(heights)
    for left, right in itertools.pairwise(points):
        if math.isnan(heights[left]) != math.isnan(heights[right]):
            outside, inside = (left, right) if math.isnan(heights[left]) else (right, left)
            yield _bisected(lambda point: math.isnan(height(point)), outside, inside)[1]
    for left, middle, right in zip(points, points[1:], points[2:], strict=False):
        sign = math.copysign(1, heights[middle])
        if abs(heights[middle]) * (1 + 1e-9) < min(sign * heights[left], sign * heights[right]):
            for _ in range(40):
                third = (right - left) / 3
                if sign * height(left + third) < sign * height(right - third):
                    right -= third
                else:
                    left += third
            yield left


def _root_between(exact: _Curve, left: float, right: float) -> float | None:
    below, above = exact(left), exact(right)
    if not below * above <= 0:
        return None
    left, right = _bisected(lambda point: exact(point) * below > 0, left, right)
    gap = abs(exact(right) - exact(left))
    step = _NEAR * abs(right) / 100
    around = abs(exact(right + step) - exact(left - step))
    # At a jump the gap stays, and at a pole it grows.
    return right if gap < min(abs(above - below), around) / 100 or exact(right) == 0 else None


def _bisected(holds: Callable[[float], bool], yes: float, no: float) -> tuple[float, float]:
    for _ in range(60):
        middle = (yes + no) / 2
        yes, no = (middle, no) if holds(middle) else (yes, middle)
    return yes, no
