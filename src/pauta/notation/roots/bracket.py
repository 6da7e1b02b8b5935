"""Closing in on a change of sign, by Chandrupatla's method (Adv. Eng. Software 28, 1997)."""

import numpy as np

from pauta.notation.numbers import Array
from pauta.notation.roots.residual import Residual, RowNumbers

_MOST_STEPS = 120
_PRECISION = 1e-15


def closed_in(
    residual: Residual, rows: RowNumbers, ends: Array, heights: Array
) -> tuple[Array, Array]:
    """Where the sign changes between each two ends, and the residual that is left there.

    That is next to nothing at a root, large at a pole or a jump, and NaN in a gap of the domain.
    """
    places, left_over = np.empty(len(rows)), np.empty(len(rows))
    (other, new), (at_other, at_new) = ends, heights
    share, active = at_new / (at_new - at_other), np.arange(len(rows))
    for _ in range(_MOST_STEPS):
        least_share = _PRECISION * np.abs(new / (other - new))
        places[active] = new
        left_over[active] = np.where(at_new == 0, 0, np.abs(at_new - at_other))
        goes_on = (np.abs(at_new) > 0) & (least_share < 0.5)
        if not goes_on.any():
            break
        active = active[goes_on]
        new, other, at_new, at_other, share, least_share = (
            array[goes_on] for array in (new, other, at_new, at_other, share, least_share)
        )
        point = new + np.clip(share, least_share, 1 - least_share) * (other - new)
        height = residual.at(rows[active], point)
        is_same_side = (height > 0) == (at_new > 0)
        old, other = np.where(is_same_side, [new, other], [other, new])
        at_old, at_other = np.where(is_same_side, [at_new, at_other], [at_other, at_new])
        new, at_new = point, height
        # A parabola through the three points is used only where it cannot overshoot.
        along, rise = (new - other) / (old - other), (at_new - at_other) / (at_old - at_other)
        by_parabola = at_new / (at_other - at_new) * at_old / (at_other - at_old) + (old - new) / (
            other - new
        ) * at_new / (at_old - at_new) * at_other / (at_old - at_other)
        share = np.where((rise**2 < along) & ((1 - rise) ** 2 < 1 - along), by_parabola, 0.5)
    return places, left_over
