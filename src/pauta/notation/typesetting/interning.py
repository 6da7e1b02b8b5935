"""Making equal values one object, so that a tree of them is compared and hashed in one step."""

import functools
import threading
from typing import Any
from weakref import WeakValueDictionary

_ALIVE: WeakValueDictionary[tuple[object, ...], object] = WeakValueDictionary()
_LOCK = threading.Lock()


@functools.lru_cache(maxsize=8192)
def _only_one(kind: type, /, *arguments: object, **named: object) -> object:
    made = type.__call__(kind, *arguments, **named)
    with _LOCK:
        return _ALIVE.setdefault((kind, *vars(made).values()), made)


class _Interning(type):
    __call__ = _only_one


class Interned(metaclass=_Interning):
    """The base of a frozen dataclass with `eq=False`, whose fields must all be hashable."""

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(vars(self).values())
