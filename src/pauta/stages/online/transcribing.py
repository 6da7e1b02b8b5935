"""Typing a paper's answers in, a box at a time, with several people at work."""

from datetime import datetime

from pauta.errors import InputError
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import SheetFinder, described, why_no_sheet, why_replaced
from pauta.generator.codes import tidy_code
from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer, BoxId
from pauta.language import fold
from pauta.record.online.autosaves import TRANSCRIBED, Autosave, counting_entry, enter
from pauta.record.store import Record
from pauta.stages.online.answering import Saved
from pauta.stages.online.serving import ServedExam
from pauta.translation import tr


def sheet_typed(served: ServedExam, typed: str) -> Sheet:
    """By the code that is printed on it, or by its student's id."""
    finder = SheetFinder(list(served.sheets.values()))
    sat_by = {sheet.swapped_for: sheet for sheet in served.sheets.values() if sheet.swapped_for}
    if sheet := sat_by.get(tidy_code(typed)) or finder.by_code(typed) or finder.by_id(typed):
        return sheet
    old = why_replaced(typed, served.sheets.values())
    cause, fix = old or why_no_sheet(typed.strip(), served.sheets)
    raise InputError(f"{cause}.", fix)


def sitter_typed(served: ServedExam, typed: str, is_newcomer: bool) -> str:
    """The id of the one student that an id, or some words of a name, fit.

    A mistyped id must not make a new student, so a newcomer has to be declared as one.
    """
    sheets = [sheet for sheet in served.sheets.values() if sheet.named]
    if sheet := SheetFinder(sheets).by_id(typed):
        return sheet.student.id
    if is_newcomer:
        return typed
    words = fold(typed).split()
    fitting = [
        sheet.student
        for sheet in sheets
        if words and all(word in fold(described(sheet.student)) for word in words)
    ]
    exact = [student for student in fitting if described(student) == typed.strip()]
    # A part of an id is more likely a slip than an abbreviation.
    if exact or (len(fitting) == 1 and not any(char.isdigit() for char in typed)):
        return (exact or fitting)[0].id
    if not fitting:
        fix = tr("For someone who is not on it, give their name as well.")
        raise InputError(tr("nobody on the roster is '{typed}'.", typed=typed.strip()), fix)
    some = some_of(map(described, fitting), most=5)
    cause = tr("'{typed}' may be {students}.", typed=typed.strip(), students=some)
    raise InputError(cause, tr("Type the id in full."))


def transcribe(record: Record, box: BoxId, text: str, was: str, by: str, at: datetime) -> Saved:
    """An empty text says that the box is blank. `was` is the text that it is meant to replace."""
    entry = counting_entry(record, box)
    held = entry.answer.text if entry else ""
    if held not in (was, text):
        return Saved("conflict", held)
    if entry is None or entry.answer != Answer(text):
        enter(record, Autosave(box, text, by, at), TRANSCRIBED)
    return Saved("saved", text)
