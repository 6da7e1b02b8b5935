"""The marking notes as they stand, and the marks that they give now."""

from collections.abc import Mapping, Sequence

from pauta.generator.variants import Sheet
from pauta.grader.marking_notes import BoxNotes, ClassNotes, MarkingNote, StepId, share_given
from pauta.grader.marks import BoxId, Override
from pauta.language import Language
from pauta.notation.typesetting.prose import plain_line
from pauta.record.marks.marking_notes import latest_overrides, read_annotations, read_edits
from pauta.record.store import Record
from pauta.stages.changes.naming import standing_answer
from pauta.templates.description import in_language
from pauta.templates.exam import Exam


def notes_of_steps(record: Record, exam: Exam) -> dict[StepId, list[MarkingNote]]:
    """The problem file's, and then those that were made while marking."""
    found: dict[StepId, dict[str, MarkingNote]] = {
        (position, problem.id, step): {
            note.name: MarkingNote(note.name, note.share, in_language(note.says, exam.language))
            for note in notes
        }
        for position, problems in enumerate(exam.positions, start=1)
        for problem in problems
        for step, notes in problem.marking_notes.items()
    }
    for edit in read_edits(record.db):
        own = found.setdefault(edit.step, {})
        if edit.is_removal:
            own.pop(edit.note.name, None)
        else:
            own[edit.note.name] = edit.note
    return {step: list(notes.values()) for step, notes in found.items()}


def with_notes(
    record: Record, sheets: Sequence[Sheet]
) -> tuple[ClassNotes, Mapping[BoxId, Override]]:
    """These sheets' notes, and the record's overrides with the marks that those give now."""
    overrides, annotations = record.ledger.overrides(), read_annotations(record.db)
    if not annotations:
        return ClassNotes(), overrides
    exam, latest = record.exam(), latest_overrides(record.db)
    of_step, on_box = notes_of_steps(record, exam), {}
    by_code = {sheet.code: sheet for sheet in sheets}
    for box, put_on_by in annotations.items():
        code, position, step = box
        if code not in by_code:
            continue
        problem = exam.problem_at(position, by_code[code].variants[position - 1].problem)
        listed = of_step.get((position, problem.id, step), ()) if step in problem.boxes else ()
        notes = tuple(note for note in listed if note.name in put_on_by)
        share, (set_by, is_by_notes) = share_given(notes), latest.get(box, (0, False))
        # Of a mark that a person set and a note with points, the later counts.
        is_later = any(put_on_by[note.name] > set_by for note in notes if note.share is not None)
        gives = share is not None and (is_by_notes or is_later)
        if gives and share is not None:
            answer = (
                overrides[box].answer if box in overrides else standing_answer(record, box).text
            )
            reason = comments(notes, exam.language)
            overrides[box] = Override(share * problem.boxes[step], reason, answer, False)
        elif is_by_notes:
            overrides.pop(box, None)
        if notes:
            on_box[box] = BoxNotes(notes, gives)
    return ClassNotes(of_step, on_box), overrides


def comments(notes: Sequence[MarkingNote], language: Language) -> str:
    texts = (plain_line(note.line(language)) for note in notes)
    return " ".join(text if text.endswith((".", "!", "?", "…")) else f"{text}." for text in texts)
