"""How a stage tells of its progress, and of things that its user should know."""

import logging
from collections.abc import Iterable

_LOG = logging.getLogger("pauta")


class Reporter:
    """Hears from a stage while it runs. This one sends notes to the `pauta` logger."""

    def note(self, text: str) -> None:
        """Something to know that does not stop the work, such as a row that was not taken."""
        _LOG.warning(text)

    def progress(self, task: str, done: int, total: int) -> None:
        """Called as long work goes on, and with `done == total` at its end."""


def pass_on(notes: Iterable[str], reporter: Reporter | None) -> None:
    for note in notes:
        (reporter or Reporter()).note(note)
