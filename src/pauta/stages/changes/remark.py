"""Marking an exam again by the rules of the installed version."""

from pathlib import Path

from pauta.record.marks.kept_marks import REMARK
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.marking.marked import ClassToMark
from pauta.stages.progress import Reporter
from pauta.translation import trn


def remark(
    folder: str | Path,
    *,
    apply: bool = False,
    reason: str = "",
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Change:
    """Tells whose marks this version would give differently. It is written only with `apply`."""

    def make(record: Record) -> int | None:
        disputed = ClassToMark(record).marked(reporter).disputed
        if reporter and (count := sum(not boxes for boxes in disputed.values())):
            reporter.note(
                trn(
                    "{count} student keeps every mark, and gets this version's reasons.",
                    "{count} students keep every mark, and get this version's reasons.",
                    count,
                )
            )
        # No mark from before the act is kept through it.
        return record.ledger.begin(REMARK, reason.strip(), by) if disputed else None

    return change(Path(folder), make, apply=apply, backing_up=True, reporter=reporter)
