"""Numbers, units, formulas and mathematical text: reading and printing."""

from pauta.errors import PautaError


class NotationError(PautaError):
    """Text that does not follow the notation. Whoever knows its file and line adds them."""
