"""Putting a file's answers into the boxes of the sheets that they are for."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence

from pauta.errors import InputError
from pauta.exchange.answers.files import AnswerFile
from pauta.exchange.answers.identifying import Register, Unplaced
from pauta.exchange.answers.submissions import Submission
from pauta.exchange.notes import Notes, some_of
from pauta.exchange.rosters.finding import described, why_no_sheet, why_replaced
from pauta.generator.codes import is_code, tidy_code
from pauta.generator.variants import Sheet
from pauta.record.ledger import Entry
from pauta.translation import any_of, quoted, tr


def check_is_this_exams(file: AnswerFile, register: Register) -> None:
    """The same students sit other exams, but their sheet codes differ."""
    foreign = None
    for submission in file.submissions:
        if tidy_code(submission.who.code) in register.sheets:
            return
        if (
            not foreign
            and is_code(submission.who.code)
            and not register.finder.by_id(submission.who.code)
        ):
            foreign = submission
    if foreign:
        code = foreign.who.code
        cause, fix = why_replaced(code, register.sheets.values()) or why_no_sheet(code, ())
        raise InputError(f"{cause}.", fix, foreign.grid.place(foreign.row, foreign.code_column))


def entries_of(
    file: AnswerFile, register: Register, refused: Container[int], notes: Notes
) -> list[Entry]:
    """Earliest first. `refused` holds the `id` of each submission to pass over."""
    entries: list[Entry] = []
    submitted: dict[str, list[list[Entry]]] = defaultdict(list)
    for submission in file.submissions:
        if id(submission) not in refused and (sheet := _sheet_for(submission, register, notes)):
            own = list(_entries(submission, sheet, file.name, notes))
            submitted[sheet.code].append(own)
            entries += own
    note = _note_resubmission if file.is_form else _note_repeated_rows
    for code, submissions in submitted.items():
        if len(submissions) > 1:
            note(file.name, register.sheets[code], submissions, notes)
    if entries and not any(entry.answer.text for entry in entries):
        notes.add(file.name, tr("every answer in {file} is empty.", file=file.name))
    elif blank := [code for code, own in submitted.items() if _has_only_empty_answers(own)]:
        ids = some_of([register.sheets[code].student.id for code in blank])
        text = tr(
            "every answer of {ids} is empty here, which counts as present, not as absent. "
            "For the absent, undo this and leave their rows out.",
            ids=ids,
        )
        notes.add(file.name, text)
    return entries


def _has_only_empty_answers(submissions: Sequence[list[Entry]]) -> bool:
    return any(submissions) and not any(entry.answer.text for own in submissions for entry in own)


def _sheet_for(submission: Submission, register: Register, notes: Notes) -> Sheet | None:
    who = submission.who
    # A row with no answers can still be meant to bind a sheet.
    if not submission.typed and not (who.code and (who.ids or who.name)):
        return None
    try:
        identity = register.identify(who)
        sheet = register.sheet_of(who, identity)
    except Unplaced as unplaced:
        is_nobodys = not (who.ids or who.code or who.name)
        text = str(
            Unplaced(tr("row {line} has no id", line=submission.row.line))
            if is_nobodys
            else unplaced
        )
        notes.add(submission.place, text)
        return None
    if identity.remark and (submission.typed or sheet.code in register.seating.spares):
        notes.add(submission.place, identity.remark)
    return sheet


def _entries(submission: Submission, sheet: Sheet, file: str, notes: Notes) -> Iterator[Entry]:
    problems = [variant.problem for variant in sheet.variants]
    for columns, answer, row, at in submission.typed:
        own = columns
        if len(own) > 1 or problems[own[0].position - 1] != own[0].problem.id:
            own = [
                column for column in columns if problems[column.position - 1] == column.problem.id
            ]
        if len(own) == 1:
            yield Entry(sheet.code, own[0].position, own[0].step.name, answer, file)
        elif own and answer.text:
            choices = any_of(quoted(column.header) for column in own)
            text = tr(
                "'{name}' could be {choices}, so it was not taken.",
                name=own[0].step.name,
                choices=choices,
            )
            notes.add(submission.grid.place(row, at), text)
        elif answer.text:
            student, box = sheet.student.id, columns[0].header
            text = tr(
                "the sheet of {student} has no box '{box}', so '{answer}' was not taken.",
                student=student,
                box=box,
                answer=answer.text,
            )
            notes.add(submission.grid.place(row, at), text)


def _note_repeated_rows(
    file: str, sheet: Sheet, submissions: Sequence[list[Entry]], notes: Notes
) -> None:
    """A mistyped id puts one student's answers over another's."""
    written: dict[str, set[str]] = defaultdict(set)
    for entry in (entry for own in submissions for entry in own if entry.answer.text):
        written[f"{entry.position}.{entry.step}"].add(entry.answer.text)
    if boxes := [box for box, texts in written.items() if len(texts) > 1]:
        text = tr(
            "{student} is in several rows, which differ in {names}. The last counts. Check "
            "that each row's id is right.",
            student=described(sheet.student),
            names=some_of(boxes),
        )
        notes.add(file, text)


def _note_resubmission(
    file: str, sheet: Sheet, submissions: Sequence[list[Entry]], notes: Notes
) -> None:
    text = tr(
        "{student} submitted {count} times, and the last counts.",
        student=described(sheet.student),
        count=len(submissions),
    )
    left_empty = {entry.box for own in submissions for entry in own}
    left_empty -= {entry.box for entry in submissions[-1]}
    if left_empty:
        names = some_of([f"{position}.{step}" for _, position, step in sorted(left_empty)])
        text += " " + tr(
            "It leaves {names} empty, so the earlier answer stands there.", names=names
        )
    notes.add(file, text)
