"""How large a file may be. Each limit is far above a real class, and is checked before reading."""

from pauta.errors import InputError, Place

LARGEST_FILE = 100_000_000
LARGEST_UNPACKED = 500_000_000
MOST_ROWS = 2_000_000
# Counting the empty ones between A1 and the last that is filled.
MOST_CELLS = 20_000_000


def too_large(limit: str, file: str) -> InputError:
    fix = "Check that it is the right file. If so, split it, or copy the table alone to a new one."
    return InputError(f"this holds over {limit}, which is more than Pauta reads.", fix, Place(file))
