"""Every change to the exam, saying what one did, and undoing one."""

from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from pauta.notation.numbers import plain_points
from pauta.record.autosaves import ONLINE
from pauta.stages.changes.change import Change
from pauta.stages.changes.history import history
from pauta.stages.changes.undo import undo
from pauta.stages.progress import Reporter, pass_on
from pauta.web.instructor.staff import Staff

router = APIRouter(prefix="/instructor/history")


@router.get("")
def history_page(staff: Staff) -> Response:
    """What students typed themselves is on their own pages."""
    acts = [act for act in history(staff.folder).acts if act.kind != ONLINE]
    return staff.page("history.html", past=acts[::-1])


@router.post("/{act}/undo")
def undo_act(staff: Staff, act: int, sheet: Annotated[str, Form()] = "") -> Response:
    def work(reporter: Reporter) -> None:
        pass_on(told(undo(staff.folder, act, by=staff.name, reporter=reporter)), reporter)

    is_known = sheet in staff.site.desk.served.sheets
    then = f"/instructor/students/{sheet}" if is_known else router.prefix
    return staff.redirect(staff.site.jobs.start(f"Undoing change {act}", work, then))


_MOST_NAMED = 3


def told(made: Change) -> list[str]:
    if made.act is None:
        return ["Nothing was changed."]
    lines = [f"Change {made.act} is made. It can be undone under History."]
    if len(made.students) > _MOST_NAMED:
        falling = sum(student.falls for student in made.students)
        lines.append(f"The marks of {len(made.students)} students changed, and {falling} fell.")
    else:
        lines += [
            f"{each.name or each.id} had {plain_points(each.before.score, 'en')} points, "
            f"and now has {plain_points(each.after.score, 'en')}."
            for each in made.students
        ] or ["No mark changed."]
    if made.stale:
        names = ", ".join(path.name for path in made.stale)
        lines.append(f"Out of date now, so download them again: {names}.")
    return lines
