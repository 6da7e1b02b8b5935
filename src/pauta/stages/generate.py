"""Generating an exam: a variant for each student, kept in the record and printed."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pauta.banks.loader import open_exam
from pauta.documents.pdf.pictures import check_pictures
from pauta.documents.pdf.printing import choose_engine
from pauta.errors import InputError, RecordError
from pauta.exchange.answers.identifying import printed_for
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import StudentFinder, described, identifiers
from pauta.exchange.rosters.reading import MOST_STUDENTS, Roster, read_roster
from pauta.exchange.workbooks.answers import keep_answers_workbook
from pauta.generator.assembling import assemble, assemble_unnamed
from pauta.generator.variants import Sheet, Student
from pauta.record.changes import changed_files
from pauta.record.seating import Seating, SheetBinding
from pauta.record.storage.database import has_record
from pauta.record.store import Record, new_record, open_record
from pauta.stages.marking.binding import keep_bindings
from pauta.stages.marking.unread import rival_copies
from pauta.stages.printing.class_pdfs import print_class
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.results import Generated
from pauta.templates.exam import Exam


def generate(
    exam: str | Path,
    roster: str | Path | None = None,
    out: str | Path | None = None,
    *,
    copies: int = 0,
    id_column: str | None = None,
    name_column: str | Sequence[str] = (),
    engine: str = "auto",
    as_recorded: bool = False,
    reporter: Reporter | None = None,
) -> Generated:
    """Writes the record, sheets, keys and a blank answers table into the folder `out`.

    There is a sheet for each student of the roster, and `copies` unnamed ones in all. Run again,
    it adds what is missing and changes nobody else's variant. It refuses if the exam has been
    edited meanwhile, unless `as_recorded` says to use the record's own copy.
    """
    if out is None:
        raise InputError("there is no folder to write into.", "Name one with out=.")
    reporter, folder = reporter or Reporter(), Path(out)
    _check_class(folder, roster, copies)
    opened = _exam(Path(exam), folder, as_recorded)
    names = [name_column] if isinstance(name_column, str) else name_column
    listed = Roster((), ()) if roster is None else read_roster(Path(roster), id_column, names)
    pass_on([*opened.notes, *listed.notes], reporter)
    press = None
    if engine != "none":
        # Whatever would stop the printing must do so before the record fixes the exam.
        check_pictures(opened)
        press, announcement = choose_engine(engine, opened.language)
        reporter.note(announcement)
    if has_record(folder):
        with open_record(folder, write=True) as record:
            pass_on(rival_copies(record, folder), reporter)
            newcomers = update_students(record, listed.students, reporter)
            missing = max(copies - sum(not sheet.named for sheet in record.printed_sheets()), 0)
            added = _new_sheets(
                opened, record.seed, newcomers, missing, record.generated_sheets(), reporter
            )
            record.add_sheets(added)
    else:
        seed = opened.seed or secrets.token_hex(16)
        added = _new_sheets(opened, seed, listed.students, copies, [], reporter)
        with new_record(folder, opened, seed) as record:
            record.add_sheets(added)
        if not press:  # Reading a large class back takes a while, and only printing needs it.
            return Generated(folder, len(added), len(added), "none")
    with open_record(folder) as record:
        sheets = record.printed_sheets()
    if press:
        print_class(folder, opened, sheets, press, engine != "auto", reporter)
        pass_on(keep_answers_workbook(folder, opened, sheets), reporter)
    return Generated(folder, len(sheets), len(added), press or "none")


def _check_class(folder: Path, roster: str | Path | None, copies: int) -> None:
    if not 0 <= copies <= MOST_STUDENTS:
        raise InputError(f"{copies} copies cannot be made.", f"Ask for 1 to {MOST_STUDENTS:,}.")
    if folder.is_file():
        raise InputError(f"{folder} is a file.", "Give --out the name of a folder.")
    if roster is None and not copies and not has_record(folder):
        fix = "Name a roster with --roster, ask for unnamed sheets with --copies, or do both."
        raise InputError("there is nobody to make sheets for.", fix)


def _exam(path: Path, folder: Path, as_recorded: bool) -> Exam:
    if not as_recorded and not has_record(folder):
        return open_exam(path)
    with open_record(folder) as record:
        if not as_recorded and (changed := changed_files(record, path)):
            raise RecordError(
                f"{', '.join(changed)} has changed since the exam in {folder} was generated. "
                "Nothing was written.",
                "To print the new version, give --out a new folder.\n"
                "To add students to the exam as it was, undo the change or add --as-recorded.\n"
                "To mark the exam that was sat by a corrected problem, use 'pauta rekey'.",
            )
        return record.exam()


def _new_sheets(
    exam: Exam,
    seed: str,
    students: Sequence[Student],
    copies: int,
    existing: Sequence[Sheet],
    reporter: Reporter,
) -> list[Sheet]:
    named, notes = assemble(exam, seed, students, existing)
    unnamed, more_notes = assemble_unnamed(exam, seed, copies, [*existing, *named])
    pass_on(dict.fromkeys(notes + more_notes), reporter)
    return named + unnamed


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
