"""An exam that is being served: its sheets at hand, and one queue for the writes to its record."""

import contextlib
import hmac
import queue
import sqlite3
import threading
from collections.abc import Callable, Container, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pauta.errors import MachineError
from pauta.generator.variants import Sheet
from pauta.record.online.invigilation import signing_key
from pauta.record.online.revisions import sheets_revision
from pauta.record.storage.database import connected, transaction_on
from pauta.record.store import Record, open_record
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem
from pauta.translation import for_this_user

_Done = TypeVar("_Done")
_Write = tuple[Callable[[Record], Any], Future[Any]]

_LINGERING_SECONDS = 0.2


@dataclass(frozen=True)
class ServedExam:
    exam: Exam
    # By sheet code, and by access code.
    sheets: Mapping[str, Sheet]
    by_access: Mapping[str, Sheet]
    revision: tuple[object, ...]
    # The access codes on sheets from before the exam was replaced.
    replaced: Container[str] = ()

    def problems(self, sheet: Sheet) -> list[Problem]:
        variants = enumerate(sheet.variants, start=1)
        return [self.exam.problem_at(position, variant.problem) for position, variant in variants]


class ExamService:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._waiting: queue.SimpleQueue[_Write] = queue.SimpleQueue()
        self._writer = ThreadPoolExecutor(1)
        self._reading = threading.Lock()
        with open_record(folder, write=True) as record:
            self._key, self.tag = signing_key(record), record.tag
        with open_record(folder) as record:
            # As last read. That is enough for saving an answer, which must be quick.
            self.served = _read_served(record)

    def fresh(self) -> ServedExam:
        """With any students or rekeys that were added meanwhile, here or on the command line."""
        with self._reading, open_record(self.folder) as record:
            if sheets_revision(record) != self.served.revision:
                self.served = _read_served(record)
            return self.served

    def signature(self, text: str) -> str:
        """Only this exam's record can give it."""
        return hmac.new(self._key, text.encode(), "sha256").hexdigest()

    def write(self, change: Callable[[Record], _Done]) -> Future[_Done]:
        """Its result is given once it is on the disk. Changes that wait together share a commit."""
        result: Future[_Done] = Future()
        self._waiting.put((for_this_user(change), result))
        self._writer.submit(self._write_waiting)
        return result

    def _write_waiting(self) -> None:
        """Opening the record costs more than a save, so it stays open while saves keep coming."""
        if not (writes := self._next_writes(patience=0)):
            return
        try:
            with connected(self.folder) as db:
                while writes:
                    self._commit(db, writes)
                    writes = self._next_writes(_LINGERING_SECONDS)
        except Exception as error:
            for _, result in writes:
                result.set_exception(error)

    def _next_writes(self, patience: float) -> list[_Write]:
        writes = []
        with contextlib.suppress(queue.Empty):
            writes.append(self._waiting.get(timeout=patience))
            while True:
                writes.append(self._waiting.get_nowait())
        return [write for write in writes if write[1].set_running_or_notify_cancel()]

    def _commit(self, db: sqlite3.Connection, writes: list[_Write]) -> None:
        try:
            with transaction_on(db, self.folder, write=True):
                record = Record(db)
                values = [change(record) for change, _ in writes]
        except Exception as error:
            for write in writes:
                if len(writes) == 1 or isinstance(error, MachineError):
                    write[1].set_exception(error)
                else:  # One bad change must not take the others with it.
                    self._commit(db, [write])
            return
        for (_, result), value in zip(writes, values, strict=True):
            result.set_result(value)


def _read_served(record: Record) -> ServedExam:
    sheets = record.current_sheets()
    by_code = {sheet.code: sheet for sheet in sheets}
    by_access = {sheet.access: sheet for sheet in sheets}
    return ServedExam(
        record.exam(), by_code, by_access, sheets_revision(record), record.replaced_access_codes()
    )
