"""The student, box or problem that a user names in a command."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pauta.errors import InputError, suggest
from pauta.exchange.columns import ColumnFinder, split_header
from pauta.exchange.rosters.finding import SheetFinder, described, why_replaced
from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer, BoxId
from pauta.record.store import Record, open_record
from pauta.templates.boxes import asking
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem
from pauta.translation import any_of, tr


def sheet_named(sheets: Sequence[Sheet], student: str, withdrawn_too: bool = False) -> Sheet:
    """By the student's id, or by the sheet's code."""
    finder = SheetFinder(sheets)
    if sheet := finder.by_id(student) or finder.by_code(student):
        if sheet.student.withdrawn and not withdrawn_too:
            cause = tr("{who} is withdrawn.", who=described(sheet.student))
            raise InputError(cause, tr("Undo the withdrawal first."))
        return sheet
    if old := why_replaced(student, sheets):
        raise InputError(f"{old[0]}.", old[1])
    near = finder.nearest(student)
    fix = tr("Did you mean {who}?", who=described(near.student)) if near else ""
    raise InputError(
        tr("there is no student '{student}'.", student=student),
        fix or tr("Give an id or a sheet's code."),
    )


def class_sheet(record: Record, student: str) -> Sheet:
    """As `sheet_named`, among the sheets that are marked. It says so if they were withdrawn."""
    withdrawn = [sheet for sheet in record.seating().sheets if sheet.student.withdrawn]
    return sheet_named([*record.sheets_before_rekeys(), *withdrawn], str(student))


def box_named(exam: Exam, sheet: Sheet, name: str) -> BoxId:
    """As a table's header names it: `1.M_a`, `cantilever-bar.M_a` or `M_a`."""
    own = [
        column
        for column in ColumnFinder(exam).named(split_header(name)[0])
        if sheet.variants[column.position - 1].problem == column.problem.id
    ]
    if len(own) == 1:
        return sheet.code, own[0].position, own[0].step.name
    if own:
        raise _ambiguous(name, [f"{column.position}.{column.step.name}" for column in own])
    boxes = [f"{position}.{step}" for position, step in sheet.boxes(exam)]
    cause = tr("the sheet of {id} has no box '{name}'.", id=sheet.student.id, name=name)
    raise InputError(cause, suggest(name, boxes, tr("boxes")))


def step_named(exam: Exam, name: str) -> tuple[int, Problem, str]:
    """A step's position, problem and name, whether or not it has a box."""
    every = tuple(
        tuple(asking(problem, "all") for problem in problems) for problems in exam.positions
    )
    finder = ColumnFinder(replace(exam, positions=every))
    found = finder.named(split_header(name)[0])
    if len(found) > 1:
        raise _ambiguous(name, [split_header(column.header)[0] for column in found])
    if not found:
        known = [split_header(column.header)[0] for column in finder.columns]
        raise InputError(
            tr("the exam has no step '{name}'.", name=name), suggest(name, known, tr("steps"))
        )
    (column,) = found
    return column.position, exam.problem_at(column.position, column.problem.id), column.step.name


def problems_named(exam: Exam, name: str) -> list[tuple[int, Problem]]:
    """Every problem at a position, or the one with an id. None, if a step is called that."""
    problems = [problem for own in exam.positions for problem in own]
    if name.isdecimal() and 1 <= int(name) <= len(exam.positions):
        return [(int(name), problem) for problem in exam.positions[int(name) - 1]]
    is_id = any(problem.id in (name, name.partition(".")[2]) for problem in problems)
    is_step = any(name.rpartition(".")[2] in problem.steps for problem in problems)
    return [problem_named(exam, name)] if is_id and not is_step else []


def problem_named(exam: Exam, name: str) -> tuple[int, Problem]:
    """By its position, its id, or both as in `3.cracked-shaft`."""
    known = {
        f"{position}.{problem.id}": (position, problem)
        for position, problems in enumerate(exam.positions, start=1)
        for problem in problems
    }
    found = [label for label in known if name in (label, *label.split(".", 1))]
    if len(found) > 1:
        raise _ambiguous(name, found)
    if not found:
        raise InputError(
            tr("the exam has no problem '{name}'.", name=name), suggest(name, known, tr("problems"))
        )
    return known[found[0]]


def _ambiguous(name: str, meanings: list[str]) -> InputError:
    return InputError(
        tr("'{name}' could be {meanings}.", name=name, meanings=any_of(meanings)),
        tr("Name one of those."),
    )


def named_box(folder: Path, student: str, box: str) -> BoxId:
    with open_record(folder) as record:
        return box_named(record.exam(), class_sheet(record, student), box)


def standing_answer(record: Record, box: BoxId) -> Answer:
    code, position, step = box
    return record.ledger.answers(code).get(code, {}).get((position, step), Answer(""))
