"""Making a great many small records at once."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def in_bulk() -> Iterator[None]:
    """Pauses the search for cyclic garbage, which would go over every row again and again."""
    if not gc.isenabled():
        # Another thread may end its pause at any moment, and nobody would end a second one.
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        # This counts what was made as old, or the next three searches would each go over it.
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()
        gc.enable()
