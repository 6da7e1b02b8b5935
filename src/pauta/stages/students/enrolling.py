"""Comparing a later roster with the students that the record has."""

from collections.abc import Sequence
from dataclasses import replace

from pauta.errors import InputError
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import StudentFinder, described, has_had, identifiers
from pauta.generator.variants import Student
from pauta.record.seating import Seating, SheetBinding
from pauta.record.store import Record
from pauta.stages.marking.binding import keep_bindings
from pauta.stages.progress import Reporter
from pauta.stages.students.corrections import keep_correction
from pauta.translation import tr, trn


def update_students(
    record: Record, students: Sequence[Student], by: str | None, reporter: Reporter
) -> list[Student]:
    """Gives those who have no sheet of their own yet. No correction is taken back."""
    if not students:
        return []
    seating = record.seating()
    own = [sheet.student for sheet in record.generated_sheets() if sheet.named]
    unlisted, newcomers, withdrawn = {known.id: known for known in own}, [], []
    for student, known in StudentFinder(own).pair_up(students):
        if known is None:
            newcomers.append(student)
            continue
        del unlisted[known.id]
        withdrawn += [known.id] * known.withdrawn
        _update(record, seating.printed_codes[known.id], known, student, by, reporter)
    if withdrawn:
        reporter.note(tr("On the roster, but still withdrawn: {who}.", who=some_of(withdrawn)))
    # A list with none of the class on it holds only the late students.
    if len(unlisted) < len(own):
        _note_unlisted([known.id for known in unlisted.values() if not known.withdrawn], reporter)
    for student in newcomers:
        if student.id.upper() in seating.spares:
            cause = tr("the id of {who} is the code of an unnamed sheet.", who=described(student))
            raise InputError(cause, tr("To say who sat a sheet, type their id into answers.xlsx."))
    newcomers = _follow_latecomers(record, seating, newcomers, by)
    _note_lookalikes(record.seating(), students, newcomers, reporter)
    return newcomers


def _update(
    record: Record, code: str, known: Student, listed: Student, by: str | None, reporter: Reporter
) -> None:
    is_renamed = listed.name not in (known.name, *known.former_names)
    if is_renamed:
        reporter.note(
            tr(
                "{student} was '{old}' and is now '{new}'.",
                student=known.id,
                old=known.name,
                new=listed.name,
            )
        )
    if is_renamed and known.former_names:
        keep_correction(record, known, "name", listed.name, "", by)
    name = listed.name if is_renamed else None
    if is_renamed or listed.details != known.details:
        record.update_student(code, name, listed.details)


def _note_unlisted(ids: Sequence[str], reporter: Reporter) -> None:
    if ids:
        reporter.note(
            trn(
                "{count} student is not on this roster, and stays in the class unless you "
                "withdraw them: {who}.",
                "{count} students are not on this roster, and stay in the class unless you "
                "withdraw them: {who}.",
                len(ids),
                who=some_of(ids),
            )
        )


def _note_lookalikes(
    seating: Seating, listed: Sequence[Student], newcomers: Sequence[Student], reporter: Reporter
) -> None:
    """Someone who is in the class twice is marked under one id, and absent under the other."""
    ids = {student.id for student in (*listed, *newcomers)}
    unlisted = {holder.id: holder for holder in seating.holders.values() if holder.id not in ids}
    finder = StudentFinder(unlisted.values())
    for student in newcomers if unlisted else ():
        alike = [
            *filter(None, map(finder.by_id, identifiers(student))),
            *finder.by_name(student.name),
        ]
        if alike:
            reporter.note(
                tr(
                    "{new} gets a new sheet, but may be {known}, who has one. If so, only the "
                    "sheet that they sat has their marks.",
                    new=described(student),
                    known=described(alike[0]),
                )
            )


def _follow_latecomers(
    record: Record, seating: Seating, newcomers: Sequence[Student], by: str | None
) -> list[Student]:
    """Someone who was bound to a spare as 7, or by email, may reach the roster as 007."""
    holders = seating.holders.items()
    bound = {code: holder for code, holder in holders if holder.id not in seating.printed_codes}
    if not bound:
        return list(newcomers)
    followed, renamed = [], {}
    for student, known in StudentFinder(bound.values()).pair_up(newcomers):
        if known and has_had(known, student.id):
            name = known.name if student.name in known.former_names else student.name
            student = replace(student, id=known.id if known.former_ids else student.id, name=name)
        if known and known.id != student.id:
            renamed[known.id] = student
        followed.append(student)
    bindings = [
        SheetBinding(code, renamed[holder.id])
        for code, holder in bound.items()
        if holder.id in renamed
    ]
    keep_bindings(record, bindings, by)
    return followed
