"""Binding an unnamed sheet to the student who sat it."""

from dataclasses import replace
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange.answers.identifying import printed_for
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import StudentFinder, described, why_no_sheet, why_replaced
from pauta.generator.codes import tidy_code
from pauta.generator.variants import Student, id_key
from pauta.record.seating import Seating, SheetBinding
from pauta.record.store import Record, open_record
from pauta.translation import tr

_MOST_DESCRIBED = 5


def bind(
    folder: str | Path, code: str, student: str, name: str = "", by: str | None = None
) -> Student | None:
    """Says who sat the unnamed sheet `code`, or corrects that. An empty `student` releases it.

    `student` is any identifier of someone on the roster, or a newcomer's id. It refuses if they
    have answers on another sheet. It gives the student as the record now knows them.
    """
    with open_record(Path(folder), write=True) as record:
        return bind_in(record, code, student, name, by)


def bind_in(record: Record, code: str, student: str, name: str, by: str | None) -> Student | None:
    seating = record.seating()
    code = _known_code(seating, code)
    holder = seating.holders.get(code)
    sitter = _sitter(seating, code, " ".join(student.split()), " ".join(name.split()))
    if sitter == holder:
        return holder
    if code not in seating.spares and holder:
        cause = tr("sheet {code} was printed for {student}.", code=code, student=described(holder))
        raise InputError(cause, tr("Only an unnamed sheet can be bound to a student."))
    for other, sat_by in seating.holders.items():
        if sitter and sat_by.id == sitter.id and other != code and record.is_answered(other):
            raise InputError(
                tr(
                    "{student} already has answers on sheet {other}.",
                    student=described(sitter),
                    other=other,
                ),
                tr("Check the id. If those answers are not theirs, undo them or type - over them."),
            )
    keep_bindings(record, [SheetBinding(code, sitter)], by)
    return sitter


def keep_bindings(record: Record, bindings: list[SheetBinding], by: str | None) -> None:
    """As one act."""
    if not bindings:
        return
    # Not translated: the record keeps it, and the history translates it.
    told = (
        f"{binding.sheet} to {described(binding.student) if binding.student else 'nobody'}"
        for binding in bindings
    )
    act = record.ledger.begin("binding", some_of(told, _MOST_DESCRIBED), by)
    record.sittings.add_bindings(act, bindings)


def _known_code(seating: Seating, typed: str) -> str:
    codes = [sheet.code for sheet in seating.sheets]
    if tidy_code(typed) not in codes:
        cause, fix = why_replaced(typed, seating.sheets) or why_no_sheet(typed, codes)
        raise InputError(f"{cause}.", fix)
    return tidy_code(typed)


def _sitter(seating: Seating, code: str, student: str, name: str) -> Student | None:
    if not id_key(student).strip("-") or tidy_code(student) == code:
        return Student(code, name) if name else None
    if tidy_code(student) in seating.spares:
        raise InputError(
            tr("'{student}' is a sheet's code.", student=student), tr("Give the student's id.")
        )
    finder = StudentFinder(seating.holders.values())
    if finder.is_ambiguous(student):
        raise InputError(
            tr("'{student}' fits more than one student.", student=student),
            tr("Give their id in full."),
        )
    known = finder.by_id(student)
    if known is None:
        return Student(student, name)
    is_on_roster = any(listed.id == known.id for listed in printed_for(seating).values())
    return known if is_on_roster else replace(known, name=name or known.name)
