"""Sharing work among the computer's cores.

Each helper is a new interpreter that runs this module. Unlike those of `multiprocessing`, it never
imports the user's script, which therefore needs no `if __name__ == "__main__"`.
"""

import contextlib
import functools
import gc
import os
import pickle
import queue
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar, cast

from pauta.errors import PautaError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_LOST = object()


def cores() -> int:
    """Those that this process may use."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


class Crew:
    """This process and so many helpers, which stay until the crew is closed."""

    def __init__(self, helpers: int) -> None:
        self._hired = [_Helper() for _ in range(helpers)]
        self._threads = ThreadPoolExecutor(1 + helpers)
        # None stands for this process.
        self._idle: queue.SimpleQueue[_Helper | None] = queue.SimpleQueue()
        for each in (None, *self._hired):
            self._idle.put(each)

    def map(self, work: Callable[[_Task], _Result], tasks: Sequence[_Task]) -> Iterator[_Result]:
        """The results in order. Everything must pickle."""
        if not self._hired:
            return map(work, tasks)
        return self._threads.map(functools.partial(self._do, work), tasks)

    def close(self) -> None:
        self._threads.shutdown(cancel_futures=True)
        for each in self._hired:
            each.dismiss()

    def _do(self, work: Callable[[_Task], _Result], task: _Task) -> _Result:
        helper = self._idle.get()
        try:
            outcome = helper.ask(work, task) if helper else _LOST
            if isinstance(outcome, PautaError):
                raise outcome
            # The task of a helper that could not start, or that died, is done here.
            return work(task) if outcome is _LOST else cast(_Result, outcome)
        finally:
            self._idle.put(helper)


class _Helper:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        if getattr(sys, "frozen", False):  # Then sys.executable is not Python.
            return
        with contextlib.suppress(OSError):
            # With -P, a file in the user's folder cannot take the place of a module.
            self._process = subprocess.Popen(
                [sys.executable or "", "-P", "-m", __name__],
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
            )

    def ask(self, work: Callable[[_Task], object], task: _Task) -> object:
        if self._process is None:
            return _LOST
        requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        try:
            requests.write(pickle.dumps((work, task)))
            requests.flush()
            return pickle.load(replies)
        except (OSError, EOFError, pickle.UnpicklingError):
            self.dismiss()
            return _LOST

    def dismiss(self) -> None:
        if self._process is not None:
            self._process.kill()
            with contextlib.suppress(OSError):
                self._process.communicate()
            self._process = None


def _serve() -> None:
    """Until its input closes, as it does when the program that started it is killed."""
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    gc.set_threshold(200_000, 20, 20)
    with contextlib.suppress(EOFError):
        while True:
            work, task = pickle.load(requests)
            try:
                outcome = work(task)
            except PautaError as error:
                outcome = error
            replies.write(pickle.dumps(outcome))
            replies.flush()


if __name__ == "__main__":
    _serve()
