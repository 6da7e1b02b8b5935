"""Making, changing and removing a step's marking notes."""

import secrets
from collections.abc import Sequence
from pathlib import Path

from pauta.errors import InputError
from pauta.grader.marking_notes import MarkingNote, StepId
from pauta.language import Language
from pauta.notation import NotationError
from pauta.record.marks.marking_notes import NOTE, NoteEdit, add_edit
from pauta.record.store import Record, open_record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.naming import step_named
from pauta.stages.notes.standing import notes_of_steps
from pauta.templates.exam import Exam
from pauta.templates.marking_notes import check_comment, share_of_note
from pauta.translation import in_browser, tr

_MOST_NOTES = 60


def note(
    folder: str | Path,
    step: str,
    which: int | str | None = None,
    *,
    points: float | str | None = None,
    says: str | None = None,
    remove: bool = False,
    by: str | None = None,
) -> Change:
    """Adds a marking note to a step. With `which`, its number or its name, changes or removes one.

    `points` are like 1, -0.5 or "-25%", and "" makes it a mere comment. Every paper that has the
    note follows.
    """
    if remove and (which is None or points is not None or says is not None):
        raise InputError(tr("to remove a note, give its number and nothing else."))
    with open_record(Path(folder)) as record:
        place = asked_step(exam := record.exam(), step)
        listed = notes_of_steps(record, exam).get(place, [])
    name = None if which is None else note_named(listed, which).name
    text = points if points is None or isinstance(points, str) else f"{points:.12f}"
    return edit_note(Path(folder), place, name, text, says, remove, by)[0]


def edit_note(
    folder: Path,
    step: StepId,
    name: str | None,
    points: str | None,
    says: str | None,
    remove: bool = False,
    by: str | None = None,
) -> tuple[Change, str]:
    """With no `name` it is a new note, whose name is given too. What is None stays as it was."""
    # Random, so that two assistants' copies of the record never make the same name.
    own_name = name or f"made-{secrets.token_hex(4)}"

    def make(record: Record) -> int | None:
        exam = record.exam()
        listed, most = notes_of_steps(record, exam).get(step, []), points_of(exam, step)
        if name is None and len(listed) >= _MOST_NOTES:
            cause = tr("a step takes at most {most} notes.", most=_MOST_NOTES)
            raise InputError(cause, tr("Remove one that no paper has."))
        old = note_by_name(listed, name) if name else MarkingNote(own_name, None, "")
        new = old if remove else _edited(old, points, says, most, exam.language)
        if name and new == old and not remove:
            return None
        before, after = (_described(note, most, exam.language) for note in (old, new))
        what = (
            tr("removed: {note}", note=before)
            if remove
            else f"{before} → {after}"
            if name
            else after
        )
        act = record.ledger.begin(NOTE, f"{step[0]}.{step[2]}: {what}", by)
        add_edit(record.db, NoteEdit(act, step, new, remove))
        return act

    # A new note is on no paper, so no sheet needs marking.
    return change(folder, make, only=None if name else ()), own_name


def _edited(
    old: MarkingNote, points: str | None, says: str | None, most: float, language: Language
) -> MarkingNote:
    comment = old.comment
    if says is not None:
        comment = " ".join("".join(char if char.isprintable() else " " for char in says).split())
    # A page sends back the points as it showed them, which may be rounded.
    is_same = points is None or points.strip() == old.points(most, language)
    try:
        check_comment(comment)
        return MarkingNote(
            old.name, old.share if is_same else share_of_note(points or "", most), comment
        )
    except NotationError as error:
        raise InputError(error.cause, error.fix) from None


def _described(note: MarkingNote, most: float, language: Language) -> str:
    return f"{note.points(most, language)} {note.comment}".strip()


def asked_step(exam: Exam, name: str) -> StepId:
    position, problem, step = step_named(exam, name)
    points_of(exam, (position, problem.id, step))
    return position, problem.id, step


def points_of(exam: Exam, step: StepId) -> float:
    position, problem, name = step
    for option in exam.positions[position - 1] if 1 <= position <= len(exam.positions) else ():
        if option.id == problem and name in option.boxes:
            return option.boxes[name]
    raise InputError(
        tr("the step {step} has no box, so it has no mark.", step=f"{position}.{name}")
    )


def note_named(notes: Sequence[MarkingNote], which: int | str) -> MarkingNote:
    """By its number from 1, or by its name in the problem file."""
    numbered = {str(number): note for number, note in enumerate(notes, start=1)}
    return numbered.get(str(which)) or note_by_name(notes, str(which))


def note_by_name(notes: Sequence[MarkingNote], name: str) -> MarkingNote:
    if found := next((note for note in notes if note.name == name), None):
        return found
    if in_browser():
        raise InputError(tr("someone has removed that note."), tr("Reload the page."))
    raise InputError(
        tr("this step has no note '{name}'.", name=name), tr("'pauta notes' lists them.")
    )
