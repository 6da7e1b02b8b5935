"""How a record's copies of the exam and problem files go on loading, with the meaning they had.

A check that the loader could do without goes inside `with refusing():`, which a stored copy passes.
A plain `raise` is only for a file that never could be built. To read something in a new way, raise
`EDITION` and keep the old way under `if edition() < N:`. Keep both out of cached functions.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from pauta.errors import PautaError

# Of the rules for reading files. A record keeps the one that its exam was generated under.
EDITION = 2

_Excuse = Callable[[PautaError], bool]
_STORED: ContextVar[tuple[int, _Excuse] | None] = ContextVar("stored", default=None)


def edition() -> int:
    """That of the file being read."""
    return stored[0] if (stored := _STORED.get()) else EDITION


@contextmanager
def reading_stored(stored_edition: int, excuses: _Excuse = lambda _: True) -> Iterator[None]:
    token = _STORED.set((stored_edition, excuses))
    try:
        yield
    finally:
        _STORED.reset(token)


@contextmanager
def refusing() -> Iterator[None]:
    """An error inside stops a new file. A stored one goes on from the end of the block."""
    try:
        yield
    except PautaError as error:
        if not (stored := _STORED.get()) or not stored[1](error):
            raise
