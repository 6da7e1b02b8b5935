"""Bringing the record's students up to date with a roster."""

from collections.abc import Sequence
from dataclasses import replace

from pauta.errors import InputError
from pauta.exchange.answers.identifying import printed_for
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import StudentFinder, described, identifiers
from pauta.generator.variants import Student
from pauta.record.seating import Seating
from pauta.record.sittings import SheetBinding
from pauta.record.store import Record
from pauta.stages.marking.binding import keep_bindings
from pauta.stages.progress import Reporter


def update_students(
    record: Record, students: Sequence[Student], reporter: Reporter
) -> list[Student]:
    """Gives those who have no sheet of their own yet."""
    if not students:
        return []
    seating = record.seating()
    own = printed_for(seating)
    codes = {student.id: code for code, student in own.items()}
    newcomers = []
    for student, known in StudentFinder(own.values()).pair_up(students):
        if known is None:
            newcomers.append(student)
            continue
        code = codes.pop(known.id)
        if replace(student, id=known.id) != known:
            record.update_student(code, student)
        if known.name != student.name:
            reporter.note(f"{known.id} was '{known.name}' and is now '{student.name}'.")
    if codes:
        gone = f"{len(codes)} student(s) are no longer on the roster"
        reporter.note(f"{gone}, and keep their sheets: {some_of(codes)}")
    for student in newcomers:
        if student.id.upper() in seating.spares:
            cause = f"the id of {described(student)} is the code of an unnamed sheet."
            raise InputError(cause, "To say who sat a sheet, type their id into answers.xlsx.")
    _follow_latecomers(record, seating, newcomers)
    _note_lookalikes(record.seating(), students, newcomers, reporter)
    return newcomers


def _note_lookalikes(
    seating: Seating, listed: Sequence[Student], newcomers: Sequence[Student], reporter: Reporter
) -> None:
    """Someone who is in the class twice is marked under one id, and absent under the other."""
    ids = {each.id for each in listed}
    unlisted = {each.id: each for each in seating.holders.values() if each.id not in ids}
    finder = StudentFinder(unlisted.values())
    for student in newcomers if unlisted else ():
        alike = [
            *filter(None, map(finder.by_id, identifiers(student))),
            *finder.by_name(student.name),
        ]
        if alike:
            reporter.note(
                f"{described(student)} gets a new sheet, but may be {described(alike[0])}, who "
                "has one. If so, only the sheet that they sat has their marks."
            )


def _follow_latecomers(record: Record, seating: Seating, newcomers: Sequence[Student]) -> None:
    """Someone who was bound to a spare as 7, or by email, may reach the roster as 007."""
    on_roster = {each.id for each in printed_for(seating).values()}
    bound = {code: each for code, each in seating.holders.items() if each.id not in on_roster}
    pairs = StudentFinder(bound.values()).pair_up(newcomers) if bound else []
    renamed = {known.id: student for student, known in pairs if known and known.id != student.id}
    bindings = [
        SheetBinding(code, renamed[each.id]) for code, each in bound.items() if each.id in renamed
    ]
    keep_bindings(record, bindings, by=None)
