"""What could not be taken from a file, for telling the user."""

from collections.abc import Iterable

from pauta.errors import Place

_MOST_NOTES = 500


class Notes:
    def __init__(self) -> None:
        self._places: dict[str, Place | str] = {}

    def add(self, place: Place | str, text: str) -> None:
        """Each is told once, where it first came up."""
        self._places.setdefault(text, place)

    def lines(self) -> list[str]:
        lines = [f"{place}: {text}" for text, place in self._places.items()]
        if (more := len(lines) - _MOST_NOTES) > 0:
            lines[_MOST_NOTES:] = [f"There are {more} more. Put these right to see them."]
        return lines


def some_of(every: Iterable[str], most: int = 10) -> str:
    """For a note: the first few, and how many more."""
    names = list(every)
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
