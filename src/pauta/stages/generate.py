"""Generating an exam: a variant for each student, kept in the record and printed."""

import secrets
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from pauta.banks.loader import open_exam
from pauta.documents.pdf.pictures import check_pictures
from pauta.documents.pdf.printing import choose_engine
from pauta.errors import InputError, RecordError
from pauta.exchange.rosters.reading import MOST_STUDENTS, Roster, read_roster
from pauta.exchange.workbooks.answers import keep_answers_workbook
from pauta.generator.assembling import assemble, assemble_unnamed
from pauta.generator.variants import Sheet, Student
from pauta.record.changed_files import changed_files
from pauta.record.storage.database import has_record
from pauta.record.store import new_record, open_record
from pauta.stages.authoring.giveaways import giveaways
from pauta.stages.marking.unread import rival_copies
from pauta.stages.printing.access_codes import AccessCodes
from pauta.stages.printing.class_pdfs import print_class
from pauta.stages.printing.replacing import check_has_no_answers, replace_with
from pauta.stages.printing.wording import wording_notes
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.results import Generated
from pauta.stages.students.enrolling import update_students
from pauta.templates.exam import Exam
from pauta.translation import in_browser, tr, trn


def generate(
    exam: str | Path,
    roster: str | Path | Roster | None = None,
    out: str | Path | None = None,
    *,
    copies: int = 0,
    id_column: str | None = None,
    name_column: str | Sequence[str] = (),
    engine: str = "auto",
    as_recorded: bool = False,
    replace: bool = False,
    access_codes: Mapping[str, str] | None = None,
    by: str | None = None,
    reporter: Reporter | None = None,
) -> Generated:
    """Writes the record, sheets, keys and a blank answers table into the folder `out`.

    There is a sheet for each student of the roster, and `copies` unnamed ones in all. Run again,
    it adds what is missing and changes nobody else's variant. It refuses if the exam has been
    edited meanwhile, unless `as_recorded` says to use the record's own copy, or `replace` to print
    an exam with no answers again from its files. `access_codes` are for new sheets, by student id.
    """
    if out is None:
        raise InputError(tr("there is no folder to write into."), tr("Name one with out=."))
    if replace and as_recorded:
        cause = tr("an exam cannot be both replaced and kept as it was recorded.")
        raise InputError(cause, tr("Leave out --replace or --as-recorded."))
    reporter, folder = reporter or Reporter(), Path(out)
    _check_class(folder, roster, copies)
    access = AccessCodes(access_codes or {})
    opened = open_exam(Path(exam)) if replace else _exam(Path(exam), folder, as_recorded)
    names = [name_column] if isinstance(name_column, str) else name_column
    listed = roster if isinstance(roster, Roster) else Roster((), ())
    if isinstance(roster, str | PathLike):
        listed = read_roster(Path(roster), id_column, names)
    pass_on([*opened.notes, *listed.notes], reporter)
    pass_on((giveaway.warning for giveaway in giveaways(opened)), reporter)
    chosen_engine = None
    if engine != "none":
        # Whatever would stop the printing must do so before the record fixes the exam.
        check_pictures(opened)
        chosen_engine, announcement = choose_engine(engine, opened.language)
        reporter.note(announcement)
    renewed = 0
    if has_record(folder):
        with open_record(folder, write=True) as record:
            pass_on(rival_copies(record, folder), reporter)
            if replace:
                check_has_no_answers(record, folder)
            newcomers = update_students(record, listed.students, by, reporter)
            existing = record.generated_sheets()
            access.check_free(existing, newcomers)
            if replace:
                own = {sheet.code: access.of(sheet) for sheet in existing}
                renewed, notes = replace_with(record, folder, opened, own, by)
                pass_on(notes, reporter)
            missing = max(copies - sum(not sheet.named for sheet in record.printed_sheets()), 0)
            added = _new_sheets(
                opened, record.seed, newcomers, missing, record.generated_sheets(), reporter
            )
            record.add_sheets(map(access.given_to, added))
    else:
        seed = opened.seed or secrets.token_hex(16)
        added = _new_sheets(opened, seed, listed.students, copies, [], reporter)
        with new_record(folder, opened, seed) as record:
            record.add_sheets(map(access.given_to, added))
        if (
            not chosen_engine
        ):  # Reading a large class back takes a while, and only printing needs it.
            return Generated(folder, len(added), len(added), "none")
    with open_record(folder) as record:
        sheets, notes = record.printed_sheets(), wording_notes(record)
    if chosen_engine:
        pass_on(notes, reporter)
        print_class(folder, opened, sheets, chosen_engine, engine != "auto", reporter)
        pass_on(keep_answers_workbook(folder, opened, sheets), reporter)
    return Generated(folder, len(sheets), len(added), chosen_engine or "none", renewed)


def _check_class(folder: Path, roster: object, copies: int) -> None:
    if not 0 <= copies <= MOST_STUDENTS:
        fix = tr("Ask for 1 to {most}.", most=MOST_STUDENTS)
        raise InputError(tr("{copies} copies cannot be made.", copies=copies), fix)
    if folder.is_file():
        fix = tr("Give --out the name of a folder.")
        raise InputError(tr("{path} is a file.", path=folder), fix)
    if roster is None and not copies and not has_record(folder):
        fix = (
            tr("Give a roster, ask for unnamed sheets, or do both.")
            if in_browser()
            else tr(
                "Name a roster with --roster, ask for unnamed sheets with --copies, or do both."
            )
        )
        raise InputError(tr("there is nobody to make sheets for."), fix)


def _exam(path: Path, folder: Path, as_recorded: bool) -> Exam:
    if not as_recorded and not has_record(folder):
        return open_exam(path)
    with open_record(folder) as record:
        if not as_recorded and (changed := changed_files(record, path)):
            cause = trn(
                "{files} has changed since the exam in {folder} was generated. "
                "Nothing was written.",
                "{files} have changed since the exam in {folder} was generated. "
                "Nothing was written.",
                len(changed),
                files=", ".join(changed),
                folder=folder,
            )
            fix = (
                tr("Replace the exam if it has no answers. Otherwise correct it under Key.")
                if in_browser()
                else tr(
                    "To print the new version, add --replace if the exam has no answers, or give "
                    "--out a new folder.\n"
                    "To add students to the exam as it was, undo the change or add --as-recorded.\n"
                    "To mark the exam that was sat by a corrected problem, use 'pauta rekey'."
                )
            )
            raise RecordError(cause, fix)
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
