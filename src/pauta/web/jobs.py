"""Long work, such as printing, done in the background while a page shows its progress."""

import logging
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field

from pauta.errors import PautaError
from pauta.stages.progress import Reporter
from pauta.translation import for_this_user, tr

_LOG = logging.getLogger("pauta")
_PAGE = "/instructor/working"


@dataclass
class PageReporter(Reporter):
    """Keeps what a stage says, for a page to show."""

    notes: list[str] = field(default_factory=list)
    task: str = ""
    done: int = 0
    total: int = 0

    def note(self, text: str) -> None:
        self.notes.append(text)

    def progress(self, task: str, done: int, total: int) -> None:
        self.task, self.done, self.total = task, done, total


@dataclass
class Job:
    title: str
    # The page to go on to.
    then: str
    heard: PageReporter = field(default_factory=PageReporter)
    error: PautaError | None = None
    finished: threading.Event = field(default_factory=threading.Event)


class Jobs:
    def __init__(self) -> None:
        self._jobs: dict[str, Job] = {}
        # They write into one folder, so they take turns.
        self._turn = threading.Lock()

    def start(self, title: str, work: Callable[[Reporter], object], then: str) -> str:
        """Gives the path of the page that follows the work."""
        key, job = secrets.token_hex(6), Job(title, then)
        self._jobs[key] = job
        threading.Thread(target=for_this_user(self._run), args=(job, work), daemon=True).start()
        return f"{_PAGE}/{key}"

    @property
    def running(self) -> str | None:
        """The path of the page that follows the earliest unfinished work."""
        keys = [key for key, job in self._jobs.copy().items() if not job.finished.is_set()]
        return f"{_PAGE}/{keys[0]}" if keys else None

    def get(self, key: str) -> Job | None:
        return self._jobs.get(key)

    def _run(self, job: Job, work: Callable[[Reporter], object]) -> None:
        try:
            with self._turn:
                work(job.heard)
        except PautaError as error:
            job.error = error
        except Exception:
            _LOG.exception("%s failed", job.title)
            job.error = PautaError(
                tr("Pauta failed here."), tr("The details are in its terminal window.")
            )
        finally:
            job.finished.set()
