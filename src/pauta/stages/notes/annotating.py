"""Putting marking notes on one student's box."""

from collections.abc import Callable, Collection, Sequence
from pathlib import Path

from pauta.errors import InputError
from pauta.grader.marking_notes import MarkingNote, share_given
from pauta.grader.marks import BoxId
from pauta.record.marks.marking_notes import (
    ANNOTATION,
    add_annotation,
    latest_overrides,
    read_annotations,
)
from pauta.record.store import Record
from pauta.stages.changes.change import Change, change
from pauta.stages.changes.naming import class_sheet, named_box, standing_answer
from pauta.stages.changes.override import problems_to_mark
from pauta.stages.notes.editing import note_by_name, note_named
from pauta.stages.notes.standing import comments, notes_of_steps
from pauta.translation import tr

# From the step's notes and the names of those on the box, the names that are to be on it.
_Choice = Callable[[Sequence[MarkingNote], Collection[str]], Collection[str]]


def annotate(
    folder: str | Path, student: str, box: str, *notes: int | str, by: str | None = None
) -> Change:
    """Gives a box just these of its step's notes, by number or name, and so its mark."""
    place = named_box(Path(folder), student, box)
    return _annotate(
        Path(folder), place, lambda listed, _: {note_named(listed, n).name for n in notes}, by
    )


def switch_note(folder: Path, box: BoxId, name: str, is_on: bool, by: str | None = None) -> Change:
    """Leaves the box's other notes as they are, whoever put them there meanwhile."""

    def choose(listed: Sequence[MarkingNote], held: Collection[str]) -> set[str]:
        return {*held, note_by_name(listed, name).name} if is_on else set(held) - {name}

    return _annotate(folder, box, choose, by)


def _annotate(folder: Path, box: BoxId, choose: _Choice, by: str | None) -> Change:
    code, position, step = box

    def make(record: Record) -> int | None:
        exam, (problem,) = record.exam(), problems_to_mark(record, [box])
        if not record.ledger.answers(code):
            cause = tr(
                "{student} has no answers yet.", student=class_sheet(record, code).student.id
            )
            raise InputError(cause, tr("Scan or enter them first."))
        listed = notes_of_steps(record, exam).get((position, problem.id, step), [])
        held = read_annotations(record.db).get(box, {})
        names = set(choose(listed, held))
        notes = [note for note in listed if note.name in names]
        set_by, is_by_notes = latest_overrides(record.db).get(box, (0, False))
        toggled, share = names ^ held.keys(), share_given(notes)
        # The same notes again take the place of a mark that a person has set since.
        is_repeated = not toggled and share is not None and set_by > 0 and not is_by_notes
        if not (toggled or is_repeated):
            return None
        act = record.ledger.begin(ANNOTATION, comments(notes, exam.language), by)
        add_annotation(record.db, act, box, names)
        # A mere comment leaves alone a mark that a person set. So that the history and a merge
        # see the notes' mark like any other, it is kept as an override too.
        moves_points = any(note.share is not None and note.name in toggled for note in listed)
        if is_by_notes or (share is not None and (is_repeated or moves_points)):
            score = None if share is None else share * problem.boxes[step]
            record.ledger.add_override(act, box, score, standing_answer(record, box).text)
        return act

    return change(folder, make, only={code})
