"""Every change to the exam: saying what one did, undoing one, and merging another copy's."""

from collections.abc import Callable
from pathlib import Path

from fastapi import APIRouter, UploadFile
from starlette.responses import Response

from pauta.errors import InputError, PautaError, Place
from pauta.files.held import ScratchFolder
from pauta.files.names import readable
from pauta.record.online.autosaves import ONLINE
from pauta.record.store import open_record
from pauta.stages.changes.change import Change
from pauta.stages.changes.descriptions import points_shown
from pauta.stages.changes.history import history
from pauta.stages.changes.titles import with_titles
from pauta.stages.changes.undo import undo
from pauta.stages.marking.unread import unmerged_copies
from pauta.stages.merging.merge import merge
from pauta.stages.progress import Reporter, pass_on
from pauta.translation import tr, trn
from pauta.web.instructor.files.uploads import copied_into
from pauta.web.instructor.staff import FormText, Staff, StaffMember
from pauta.web.jobs import PageReporter

router = APIRouter(prefix="/instructor/history")
_MOST_NAMED = 3


@router.get("")
def history_page(staff: Staff) -> Response:
    """What students typed themselves is on their own pages."""
    acts = [act for act in history(staff.folder).acts if act.kind != ONLINE]
    with open_record(staff.folder) as record:
        copies = [readable(path.name) for path in unmerged_copies(record, staff.folder)]
    return staff.page("history.html", past=acts[::-1], copies=copies)


@router.post("/{act}/undo")
def undo_act(staff: Staff, act: int, sheet: FormText = "", reason: FormText = "") -> Response:
    def work(reporter: Reporter) -> Change:
        return undo(staff.folder, act, reason=reason, by=staff.name, reporter=reporter)

    is_known = sheet in staff.site.exam_service.served.sheets
    then = f"/instructor/students/{sheet}" if is_known else router.prefix
    return start_change(staff, tr("Undoing change {act}", act=act), work, then)


@router.post("/merge")
def merge_copy(staff: Staff, record: UploadFile | None = None, other: FormText = "") -> Response:
    """It is uploaded, or is one that a sync tool left in the exam's folder."""
    with open_record(staff.folder) as own:
        beside = {readable(path.name): path for path in unmerged_copies(own, staff.folder)}
    if other not in beside and not (record and record.filename):
        raise InputError(tr("no copy was chosen."), tr("Choose the other copy's exam.sqlite."))
    scratch = ScratchFolder()
    if record and record.filename:
        ((path, name),) = copied_into(Path(scratch.name), [record])
    else:
        path, name = beside[other], other

    def work(reporter: Reporter) -> Change:
        with scratch:
            try:
                return merge(staff.folder, path, name=name, by=staff.name, reporter=reporter)
            except PautaError as error:
                if error.place and error.place.file == str(path):
                    error.place = Place(name)
                raise

    return start_change(staff, tr("Merging the copies"), work, router.prefix)


def start_change(
    staff: StaffMember, title: str, make: Callable[[Reporter], Change], then: str
) -> Response:
    """In the background, since a change may mark the whole class and print again."""

    def work(reporter: Reporter) -> None:
        made = make(reporter)
        if isinstance(reporter, PageReporter):
            exam = staff.site.exam_service.fresh().exam
            reporter.notes[:] = [with_titles(exam, note) for note in reporter.notes]
        pass_on(told(made), reporter)

    return staff.redirect(staff.site.jobs.start(title, work, then))


def told(made: Change) -> list[str]:
    if made.act is None:
        return [tr("Nothing was changed.")]
    lines = [tr("Change {act} is made. It can be undone under History.", act=made.act)]
    if len(made.students) > _MOST_NAMED:
        lines.append(
            trn(
                "The marks of {count} student changed, and {falls} fell.",
                "The marks of {count} students changed, and {falls} fell.",
                len(made.students),
                falls=sum(student.falls for student in made.students),
            )
        )
    else:
        lines += [
            tr(
                "{who} had a score of {before}, and now has {after}.",
                who=student.name or student.id,
                before=points_shown(student.before.score),
                after=points_shown(student.after.score),
            )
            for student in made.students
        ] or [tr("No mark changed.")]
    if made.stale:
        names = ", ".join(path.name for path in made.stale)
        lines.append(tr("Out of date now, so download them again: {names}.", names=names))
    return lines
