"""Slowing down the guessing of access codes, without locking out a class behind one address.

A guess can only hit a code that starts as it does. So wrong guesses are counted by their address
and their first characters, and once there are too many, no code with that start is looked at. Each
code thus faces a few guesses a minute, and only someone who knows its start can lock it.
"""

import time
from collections import Counter
from collections.abc import Callable

WINDOW_SECONDS = 60
TRIES = 10
_START = 4
_MOST_COUNTED = 200_000


class Throttle:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._since = clock()
        self._wrong: Counter[tuple[str, str | None]] = Counter()

    def bars(self, address: str, code: str) -> bool:
        """Whether this code must be refused unseen."""
        if self._clock() - self._since >= WINDOW_SECONDS:
            self._since, self._wrong = self._clock(), Counter()
        return self._wrong[address, code[:_START]] >= TRIES

    def count_wrong(self, address: str, code: str) -> bool:
        """Gives whether the address has had its share of wrong codes."""
        if len(self._wrong) >= _MOST_COUNTED:
            return True
        self._wrong.update([(address, code[:_START]), (address, None)])
        return self._wrong[address, None] > TRIES
