"""Making one change to the record, and telling whose marks it moves."""

from collections.abc import Callable, Collection
from dataclasses import asdict, dataclass
from pathlib import Path

from pauta.grader.marks import StepMark, StudentMark, Verdict, tidy
from pauta.record.storage.backups import write_backup
from pauta.record.store import Record, open_record
from pauta.record.students import StudentChanges
from pauta.stages.marking.marked import ClassToMark, Marked, keep_marks, stale_exports
from pauta.stages.progress import Reporter
from pauta.stages.results import Json


@dataclass(frozen=True, slots=True)
class Total:
    score: float
    max: float
    grade: float | None
    pending: int


@dataclass(frozen=True, slots=True)
class ChangedBox:
    box: str
    verdict_before: Verdict
    score_before: float | None
    verdict: Verdict
    score: float | None


@dataclass(frozen=True, slots=True)
class ChangedStudent:
    id: str
    name: str
    before: Total
    after: Total
    boxes: tuple[ChangedBox, ...]

    @property
    def falls(self) -> bool:
        """Whether their share of the points is smaller."""
        return tidy(self.after.score / self.after.max - self.before.score / self.before.max) < 0


@dataclass(frozen=True, slots=True)
class Change:
    # The number that `undo` takes. None if nothing was written.
    act: int | None
    students: tuple[ChangedStudent, ...]
    # The files that hold marks or a key from before it.
    stale: tuple[Path, ...]
    backup: Path | None = None

    def to_json(self) -> Json:
        return {
            "act": self.act,
            "students": [asdict(student) | {"falls": student.falls} for student in self.students],
            "stale": [str(path) for path in self.stale],
            "backup": self.backup and str(self.backup),
        }


def change(
    folder: Path,
    make: Callable[[Record], int | None],
    only: Collection[str] | None = None,
    apply: bool = True,
    backing_up: bool = False,
    reporter: Reporter | None = None,
) -> Change:
    """`make` writes an act and gives its number, or None if there is nothing to do.

    It can move the marks of `only` these sheets. Unless it is applied, it is tried and taken back.
    """
    with open_record(folder, write=True) as record:
        untouched = record.db.serialize() if backing_up and apply else None
        before = ClassToMark(record, only).marked(reporter)
        keep_marks(record, before)
        withdrawn = _withdrawn(record)
        act = make(record)
        after = before if act is None else ClassToMark(record, only).marked(reporter)
        keep_marks(record, after)
        stale = stale_exports(folder, record)
        # A withdrawal takes a student off the lists, but moves none of their marks.
        withdrawn |= _withdrawn(record)
        moved = tuple(
            student for student in _changed_students(before, after) if student.id not in withdrawn
        )
        if not apply or act is None:
            record.db.execute("ROLLBACK")
            return Change(None, moved, stale)
        backup = write_backup(folder, untouched) if untouched else None
    return Change(act, moved, stale, backup)


def _withdrawn(record: Record) -> set[str]:
    if not any(change.kind == "withdrawn" for change in StudentChanges(record.db).every):
        return set()
    return {sheet.student.id for sheet in record.seating().sheets if sheet.student.withdrawn}


def _changed_students(before: Marked, after: Marked) -> tuple[ChangedStudent, ...]:
    earlier = {mark.student.id: mark for mark in before.marks}
    changed = []
    codes = {sheet.code: sheet.student.id for sheet in before.sheets if sheet.named}
    ids = {mark.student.id for mark in after.marks}
    for sheet, new in zip(after.sheets, after.marks, strict=True):
        old = earlier.pop(new.student.id, None)
        if old is None and (former := codes.get(sheet.code, "")) not in ids and sheet.named:
            old = earlier.pop(former, None)  # Their id was corrected.
        if new.absent and (old is None or old.absent):
            continue
        if old is None:
            student = new.student
            changed.append(ChangedStudent(student.id, student.name, _none(new), _total(new), ()))
            continue
        old_steps = _steps(old)
        boxes = tuple(
            ChangedBox(name, was.verdict, was.score, step.verdict, step.score)
            for name, step in _steps(new).items()
            if (was := old_steps.get(name, step))
            and (was.verdict, was.score) != (step.verdict, step.score)
        )
        if boxes or _total(old) != _total(new):
            student = new.student
            changed.append(
                ChangedStudent(student.id, student.name, _total(old), _total(new), boxes)
            )
    # Someone who was known only by the unnamed sheet that they sat leaves the class with it.
    for old in (mark for mark in earlier.values() if not mark.absent):
        student = old.student
        changed.append(ChangedStudent(student.id, student.name, _total(old), _none(old), ()))
    return tuple(changed)


def _none(mark: StudentMark) -> Total:
    return Total(0.0, mark.max, None, 0)


def _steps(mark: StudentMark) -> dict[str, StepMark]:
    return {
        f"{position}.{name}": step
        for position, problem in enumerate(mark.problems, start=1)
        for name, step in problem.steps.items()
    }


def _total(mark: StudentMark) -> Total:
    return Total(mark.score, mark.max, mark.grade, mark.pending)
