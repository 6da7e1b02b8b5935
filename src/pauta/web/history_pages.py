"""Every change to the exam, and undoing one."""

from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from pauta.record.typings import ONLINE
from pauta.stages.history import history, undo
from pauta.stages.reporting import Reporter, pass_on
from pauta.web.changes import told
from pauta.web.staff import Staff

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
