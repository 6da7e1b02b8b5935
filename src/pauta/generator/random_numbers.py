"""Random numbers that depend only on their names.

No state passes from one draw to the next, so adding a student changes nobody else's, and the same
seed gives the same exam on every computer and with every version of numpy.
"""

import hashlib

import numpy as np
from numpy.typing import NDArray

RandomKeys = NDArray[np.uint64]


def ticket(*names: object) -> int:
    """A 64-bit number that reveals nothing of the names, one of which may be the secret seed."""
    text = "\0".join(map(str, names))
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8])


def attempts(tickets: RandomKeys, first: int, count: int) -> RandomKeys:
    """The keys of `count` attempts for each ticket, ticket by ticket."""
    numbers = _mixed(np.arange(first, first + count, dtype=np.uint64))
    return _mixed(tickets[:, None] ^ numbers).ravel()


def pick(keys: RandomKeys, given: str, count: int) -> NDArray[np.intp]:
    """For each key, which of a given's `count` values it draws."""
    return (_mixed(keys ^ np.uint64(ticket(given))) % np.uint64(count)).astype(np.intp)


def _mixed(keys: RandomKeys) -> RandomKeys:
    """SplitMix64's finaliser."""
    keys = keys + np.uint64(0x9E3779B97F4A7C15)
    keys = (keys ^ (keys >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    keys = (keys ^ (keys >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return keys ^ (keys >> np.uint64(31))
