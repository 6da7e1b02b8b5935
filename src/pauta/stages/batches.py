"""Printing one document for each of many students, a few at a time."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from pauta.documents.model import Document
from pauta.documents.press import Engine, Printed, print_documents
from pauta.stages.reporting import Reporter

_Item = TypeVar("_Item")
_AT_ONCE = 15


def print_each(
    task: str,
    items: Sequence[_Item],
    document_of: Callable[[_Item], Document],
    engine: Engine,
    reporter: Reporter,
) -> list[Printed]:
    def print_batch(start: int) -> list[Printed]:
        return print_documents([*map(document_of, items[start : start + _AT_ONCE])], engine)

    printed: list[Printed] = []
    pool = ThreadPoolExecutor(os.cpu_count() or 1)
    try:
        for batch in pool.map(print_batch, range(0, len(items), _AT_ONCE)):
            printed += batch
            reporter.progress(task, len(printed), len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return printed
