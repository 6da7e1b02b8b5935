"""What a command prints: results on standard output, notes and progress on standard error."""

import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from pauta.stages.progress import Reporter


class _TerminalReporter(Reporter):
    def __init__(self) -> None:
        from rich.console import Console
        from rich.progress import MofNCompleteColumn, Progress, TaskID

        console = Console(stderr=True)
        columns = (*Progress.get_default_columns()[:2], MofNCompleteColumn())
        self.bars = Progress(
            *columns,
            console=console,
            transient=True,
            redirect_stdout=False,
            disable=not console.is_terminal,
        )
        self.tasks: dict[str, TaskID] = {}

    def note(self, text: str) -> None:
        print(text, file=sys.stderr)

    def progress(self, task: str, done: int, total: int) -> None:
        if task not in self.tasks:
            self.tasks[task] = self.bars.add_task(task, total=total)
        self.bars.update(self.tasks[task], completed=done, total=total)


@contextmanager
def reporting() -> Iterator[Reporter]:
    reporter = _TerminalReporter()
    if reporter.bars.disable:
        yield reporter
        return
    with reporter.bars:
        yield reporter


def print_json(data: object) -> None:
    print(json.dumps(data, allow_nan=False))


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()
) -> None:
    """Plain columns, which survive being pasted into an email."""
    table = [header, *([" ".join(cell.split()) for cell in row] for row in rows)]
    widths = [max(len(row[at]) for row in table) for at in range(len(header))]
    for row in table:
        cells = (
            cell.rjust(width) if at in right else cell.ljust(width)
            for at, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        print("  ".join(cells).rstrip())


def number(value: float | str | None, figures: int = 5) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return f"{float(f'{value:.{figures}g}'):.12g}"


def points(value: float | None) -> str:
    return "?" if value is None else f"{round(value + 1e-9, 2):g}"
