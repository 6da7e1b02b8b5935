"""Correcting the key: a change is tried and shown first, and made only when it is confirmed."""

import base64
import re
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, UploadFile
from pydantic import BaseModel
from starlette.responses import Response

from pauta.errors import AuthorError, InputError
from pauta.record.keys.edits import written_options
from pauta.stages.changes.change import Change
from pauta.stages.changes.confirm import confirm
from pauta.stages.changes.descriptions import verdict_shown
from pauta.stages.changes.rekey import rekey
from pauta.stages.changes.remark import remark
from pauta.stages.changes.titles import (
    given_shown,
    option_shown,
    problem_shown,
    step_shown,
    with_titles,
)
from pauta.stages.progress import Reporter
from pauta.templates.answer_forms import FreeText
from pauta.templates.exam import Exam
from pauta.templates.kinds.choice import ChoiceStep, OptionsStep
from pauta.templates.problem import Problem
from pauta.templates.yaml.editing import written_formulas
from pauta.translation import tr
from pauta.web.failures import said
from pauta.web.instructor.files.uploads import Upload, uploaded
from pauta.web.instructor.history import start_change
from pauta.web.instructor.staff import Staff, StaffMember
from pauta.web.jobs import PageReporter

router = APIRouter(prefix="/instructor/key")


class RekeyForm(BaseModel):
    kind: Literal[
        "formula", "also", "tolerance", "reading", "right", "when",
        "full", "drop", "given", "file", "remark", "confirm",
    ] = "formula"  # fmt: skip
    # Like 1.cantilever-bar.M_a and 1.cantilever-bar. A void takes either as its step.
    step: str = ""
    problem: str = ""
    value: str = ""
    # Givens like 1.cantilever-bar/F, or the keys of a step's options, with a value for each.
    given: list[str] = []
    option: list[str] = []
    values: list[str] = []
    file: UploadFile | str | None = None
    # The file that was previewed, which the confirming form sends back in base 64.
    file_name: str = ""
    file_content: str = ""
    no_falls: bool = False
    only_announced: bool = False
    reason: str = ""


@dataclass(frozen=True)
class _KeyOption:
    key: str
    title: str
    condition: str
    is_right: bool


@dataclass(frozen=True)
class _KeyStep:
    name: str
    title: str
    # The kinds of correction that it can take.
    kinds: list[str]
    formula: str
    options: list[_KeyOption]
    takes_one: bool


@dataclass(frozen=True)
class _KeyProblem:
    name: str
    title: str
    steps: list[_KeyStep]
    # By name: each given's title, and all that a formula can use.
    givens: dict[str, str]
    names: dict[str, str]


@router.get("")
def key_page(staff: Staff, kind: Literal["formula", "remark", "confirm"] = "formula") -> Response:
    return _page(staff, RekeyForm(kind=kind))


def _page(
    staff: StaffMember,
    asked: RekeyForm,
    preview: Change | None = None,
    notes: tuple[str, ...] = (),
    error: str = "",
) -> Response:
    exam = staff.site.exam_service.fresh().exam
    return staff.page(
        "marking/key.html",
        400 if error else 200,
        problems=_problems(exam),
        asked=asked,
        typed=dict(zip(asked.given or asked.option, asked.values, strict=False)),
        preview=preview,
        notes=notes,
        error=error,
        with_titles=partial(with_titles, exam),
        verdict_shown=verdict_shown,
    )


def _problems(exam: Exam) -> list[_KeyProblem]:
    found = []
    for position, choices in enumerate(exam.positions, start=1):
        for problem in choices:
            name, formulas = f"{position}.{problem.id}", written_formulas(problem)
            steps = [_step(problem, name, step, formulas[step]) for step in problem.steps]
            givens = {given: given_shown(problem, given) for given in _announced(problem)}
            names = givens | {step: step_shown(problem, step) for step in problem.steps}
            title = f"{position}. {problem_shown(problem)}"
            found.append(_KeyProblem(name, title, steps, givens, names))
    return found


def _announced(problem: Problem) -> list[str]:
    """The givens that a student sees or uses. Others only serve to draw those."""
    texts = [problem.statement, *(part.ask for part in problem.parts if part.ask)]
    shown = {name for text in texts for wording in text.wordings.values() for name in wording.slots}
    return [name for name in problem.data if name in shown or name in problem.data_used]


def _step(problem: Problem, prefix: str, name: str, formula: str) -> _KeyStep:
    step, title, kinds, options = problem.steps[name], step_shown(problem, name), [], []
    if name in problem.formula_steps:
        kinds += ["formula", "also", "tolerance", "reading"]
    if name in problem.boxes:
        kinds += ["full", "drop", *["confirm"] * isinstance(step.form, FreeText)]
    else:
        title = tr("{step} (not asked)", step=title)
    if isinstance(step, OptionsStep):
        kinds += ["right", "when"]
        options = [
            _KeyOption(
                key,
                option_shown(problem, name, key),
                written.get("when") or "",
                str(written.get("correct")).lower() in ("true", "yes"),
            )
            for key, written in written_options(problem.source.text, name)[1].items()
        ]
    return _KeyStep(
        f"{prefix}.{name}", title, kinds, formula, options, isinstance(step, ChoiceStep)
    )


@router.post("/preview")
def preview(staff: Staff, asked: Annotated[RekeyForm, Form()]) -> Response:
    heard = PageReporter()
    try:
        if asked.kind == "file":
            file = uploaded(asked.file)
            asked.file_name, asked.file_content = file.name, base64.b64encode(file.content).decode()
        made = _rekey(staff, asked, False, heard)
    except (AuthorError, InputError) as error:
        if asked.kind != "file" and re.search(r"['«]\w+: ", error.fix):
            error.fix = ""  # It is a line for the problem's file, which this form cannot add.
        return _page(staff, asked, error=said(error))
    return _page(staff, asked, made, tuple(heard.notes))


@router.post("/apply")
def apply(staff: Staff, asked: Annotated[RekeyForm, Form()]) -> Response:
    work = partial(_rekey, staff, asked, True)
    return start_change(staff, tr("Correcting the key"), work, router.prefix)


def _rekey(staff: StaffMember, asked: RekeyForm, apply: bool, reporter: Reporter) -> Change:
    common: dict[str, Any] = {"apply": apply, "reason": asked.reason, "by": staff.name}
    if asked.kind == "confirm":
        return confirm(staff.folder, box=asked.step or None, **common)
    if not asked.reason.strip():
        raise InputError(tr("a change of key needs a reason."), tr("It is kept in the history."))
    if asked.kind == "remark":
        return remark(staff.folder, reporter=reporter, **common)
    with ExitStack() as cleaning:
        if asked.kind == "file":
            file = Upload(asked.file_name, _decoded(asked.file_content))
            target, common["file"] = asked.problem, cleaning.enter_context(file.on_disk())
        else:
            target, what = _asked_for(asked)
            common |= what
        return rekey(staff.folder, target, no_falls=asked.no_falls, reporter=reporter, **common)


def _asked_for(asked: RekeyForm) -> tuple[str, dict[str, Any]]:
    """The target of the rekey, and its arguments."""
    if asked.kind in ("full", "drop"):
        return asked.step, {"void": asked.kind}
    if asked.kind == "right":
        return asked.step, {"right": asked.option}
    names = asked.given if asked.kind == "given" else asked.option
    pairs = zip(names, asked.values or [asked.value], strict=False)
    typed = {name: value.strip() for name, value in pairs if value.strip()}
    if not (typed if asked.kind in ("given", "when") else asked.value.strip()):
        raise InputError(tr("the new value is missing."), tr("Type it in."))
    if asked.kind == "given":
        given = {name.partition("/")[2]: value for name, value in typed.items()}
        return names[0].partition("/")[0], {"given": given, "either": not asked.only_announced}
    return asked.step, {asked.kind: typed if asked.kind == "when" else asked.value}


def _decoded(text: str) -> bytes:
    try:
        return base64.b64decode(text)
    except ValueError:
        raise InputError(tr("the file did not arrive whole."), tr("Choose it again.")) from None
