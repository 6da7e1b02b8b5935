"""What formulas do not have, and how an author does without it."""

import re

from pauta.language import Message
from pauta.notation import NotationError

_VECTORS = (
    Message("formulas have no vectors."),
    Message("Give each component a step, such as F_x and F_y, and use hypot and atan2."),
)
_COMPLEX = (
    Message("formulas have no complex numbers."),
    Message("Give the real and imaginary parts a step each. Then use hypot(R, X) and atan2(X, R)."),
)
_BY_FUNCTION = {
    "vector vec dot cross norm magnitude unit array": _VECTORS,
    "complex re im real imag conj conjugate arg angle phase phasor polar cis": _COMPLEX,
    "matrix det inv inverse transpose eig eigenvalues linsolve": (
        Message("formulas have no matrices."),
        Message("Write the equations out, as a list under 'solve'."),
    ),
    "sum product prod mean average std factorial": (
        Message("formulas have no sums over a list."),
        Message("Write the terms out."),
    ),
    "dsolve ode laplace limit": (
        Message("formulas have no differential equations or limits."),
        Message("Write the solution, as a formula in an 'unknown'."),
    ),
    "solve root fsolve": (
        Message("formulas have no function that solves."),
        Message("Give the step 'solve' and 'for'."),
    ),
}
_BY_NOTATION = {
    r"\d ?[ij]\b|\b[ij]\d|∠": _COMPLEX,
    r"\[[^\]]*,|(?<![\w ]) *\([^()]*[^\d()],|(?<![\w ]) *\([^()]*, ": _VECTORS,
}


def missing_function(name: str) -> NotationError | None:
    return _error(
        [advice for names, advice in _BY_FUNCTION.items() if name.casefold() in names.split()]
    )


def missing_notation(text: str) -> NotationError | None:
    """For a formula that does not parse, or a name that is not defined."""
    if text in ("i", "j"):
        return _error([_COMPLEX])
    return _error([advice for pattern, advice in _BY_NOTATION.items() if re.search(pattern, text)])


def _error(found: list[tuple[Message, Message]]) -> NotationError | None:
    return NotationError(found[0][0].tr(), found[0][1].tr()) if found else None
