"""Taking a Moodle quiz's attempts: finding each student, and the variants that they were dealt."""

from collections.abc import Mapping, Sequence

from pauta.exchange.answers.identifying import Register, Unplaced
from pauta.exchange.answers.merging import changed_since_last_read
from pauta.exchange.answers.moodle_answers import (
    QuizAnswers,
    answered_in,
    check_is_this_exams,
    finished_in_order,
)
from pauta.exchange.answers.moodle_questions import QuestionBank
from pauta.exchange.answers.moodle_responses import QuizAttempt
from pauta.exchange.answers.submissions import Who
from pauta.exchange.notes import Notes, some_of
from pauta.exchange.rosters.finding import described
from pauta.generator.assembling import assemble_unnamed
from pauta.generator.variants import Student, id_key
from pauta.grader.marks import SheetAnswers
from pauta.record.ledger import Entry
from pauta.record.seating import Borrowing, SheetBinding
from pauta.record.store import Record
from pauta.stages.marking.binding import keep_bindings
from pauta.stages.marking.misfit import how_to_undo
from pauta.templates.exam import Exam
from pauta.translation import tr


def take_attempts(
    record: Record,
    exam: Exam,
    attempts: Sequence[QuizAttempt],
    current: Mapping[str, SheetAnswers],
    by: str | None,
    notes: Notes,
) -> tuple[list[Entry], list[Borrowing]]:
    """Adds any new students. Gives the answers and their variants, to be kept as one act."""
    bank = QuestionBank(exam, record.generated_sheets())
    finished = finished_in_order(attempts, notes)
    for file in dict.fromkeys(attempt.file for attempt in finished):
        check_is_this_exams([attempt for attempt in finished if attempt.file == file], bank)
    readable = [
        (attempt, own) for attempt in finished if (own := answered_in(attempt, bank, notes))
    ]
    everyone = [attempt.who for attempt, _ in readable]
    _add_newcomers(record, exam, [attempt for attempt, _ in readable], by, notes)
    register = Register(record.seating(), everyone)
    # With the newcomers' sheets, where a response of no known variant is kept.
    quiz = QuizAnswers(QuestionBank(exam, record.generated_sheets()), current)
    for attempt, answered in readable:
        try:
            identity = register.identify(attempt.who)
            sheet = register.sheet_of(attempt.who, identity)
        except Unplaced as unplaced:
            notes.add(attempt.place, str(unplaced))
            continue
        if identity.remark:
            notes.add(attempt.place, identity.remark)
        for problem in answered:
            quiz.add(sheet.code, problem, attempt.file)
    again = {code: None for (code, _), own in quiz.borrowings.items() if len(own) > 1}
    if names := [described(register.sheets[code].student) for code in again]:
        notes.add(
            finished[0].file,
            tr("the last finished attempt counts for {names}.", names=some_of(names)),
        )
    _note_answers_replaced(record, register, quiz, current, notes)
    return _what_is_new(record, quiz)


def _note_answers_replaced(
    record: Record,
    register: Register,
    quiz: QuizAnswers,
    current: Mapping[str, SheetAnswers],
    notes: Notes,
) -> None:
    """The quiz may have been homework, and the answers already there the exam."""
    from_quiz = record.sittings.borrowings()
    replaced = {
        entry.sheet: entry.file
        for entry in quiz.entries
        if (entry.sheet, entry.position) not in from_quiz
        and (earlier := current.get(entry.sheet, {}).get((entry.position, entry.step)))
        and earlier.text
    }
    if ids := [register.sheets[code].student.id for code in replaced]:
        text = tr(
            "the quiz replaces the answers that {names} had from elsewhere.", names=some_of(ids)
        )
        notes.add(next(iter(replaced.values())), f"{text} {how_to_undo()}")


def note_other_variants(
    record: Record, register: Register, entries: Sequence[Entry], notes: Notes
) -> None:
    """A table's answers are taken as corrections to the quiz, but could be from the paper."""
    lent = {at for at, source in record.sittings.borrowings().items() if source != at[0]}
    if not lent:
        return
    codes = dict.fromkeys(entry.sheet for entry in entries if (entry.sheet, entry.position) in lent)
    if ids := [register.sheets[code].student.id for code in codes]:
        text = tr(
            "the answers of {names} are marked against the variants that Moodle dealt.",
            names=some_of(ids),
        )
        notes.add(
            entries[0].file, f"{text} {tr('If they sat on paper instead, undo the report first.')}"
        )


def _what_is_new(record: Record, quiz: QuizAnswers) -> tuple[list[Entry], list[Borrowing]]:
    """A report downloaded again leaves the corrections that were made since."""
    sources = record.sittings.borrowings()
    moved = {at for at, own in quiz.borrowings.items() if own[-1].source != sources.get(at)}
    same = [entry for entry in quiz.entries if (entry.sheet, entry.position) not in moved]
    entries = [entry for entry in quiz.entries if (entry.sheet, entry.position) in moved]
    if same:
        entries += changed_since_last_read(record.ledger.entries(), same)
    return entries, [lent for at, own in quiz.borrowings.items() if at in moved for lent in own]


def _add_newcomers(
    record: Record, exam: Exam, attempts: Sequence[QuizAttempt], by: str | None, notes: Notes
) -> None:
    """Each gets a sheet that is never printed, since a printed spare may be in someone's hands."""
    seating = record.seating()
    register = Register(seating, [attempt.who for attempt in attempts])
    newcomers: dict[str, Student] = {}
    for attempt in attempts:
        student = _newcomer(register, attempt.who)
        if student is None or id_key(student.id) in newcomers:
            continue
        newcomers[id_key(student.id)] = student
        if seating.has_roster:
            hint = register.finder.hint(student.id, student.name)
            text = tr(
                "{student} is not on the roster, and joins the class.{hint}",
                student=described(student),
                hint=hint,
            )
            notes.add(attempt.place, text)
    if not newcomers:
        return
    sheets, _ = assemble_unnamed(exam, record.seed, len(newcomers), record.generated_sheets())
    record.add_sheets(sheets)
    record.sittings.add_paperless(sheet.code for sheet in sheets)
    pairs = zip(sheets, newcomers.values(), strict=True)
    keep_bindings(
        record,
        [SheetBinding(sheet.code, newcomer, attempts[0].file) for sheet, newcomer in pairs],
        by,
    )


def _newcomer(register: Register, who: Who) -> Student | None:
    try:
        identity = register.identify(who)
    except Unplaced:  # It is reported when the attempt's answers are placed.
        return None
    return identity.student if identity.is_new else None
