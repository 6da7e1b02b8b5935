"""Turning attempts at a Moodle quiz into answers, each to the variant that Moodle dealt."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pauta.errors import InputError
from pauta.exchange.answers.moodle_responses import QuizAttempt, parts_of
from pauta.exchange.answers.times import UNREAD_TIME, in_order
from pauta.exchange.notes import Notes
from pauta.exchange.quizzes.gaps import Question, printed_code, questions_of
from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer, SheetAnswers
from pauta.record.ledger import Entry
from pauta.record.seating import Borrowing
from pauta.templates.answer_forms import HandMark
from pauta.templates.exam import Exam

# A gap left empty erases what an earlier attempt had there. A hyphen could be an option's key.
_BLANK = Answer("—")


@dataclass(frozen=True)
class Answered:
    question: Question
    answers: Mapping[str, Answer]


class QuestionBank:
    """Finds a question by its code, working out only those of the sheets that are named."""

    def __init__(self, exam: Exam, drawn: Sequence[Sheet]) -> None:
        self._exam = exam
        self._unopened = {sheet.code: sheet for sheet in drawn}
        self._questions: dict[str, Question] = {}

    def question(self, code: str) -> Question | None:
        if sheet := self._unopened.pop(code.split("-")[1], None):
            self._questions |= questions_of(self._exam, [sheet], [sheet])
        return self._questions.get(code)


def finished_in_order(attempts: Sequence[QuizAttempt], notes: Notes) -> list[QuizAttempt]:
    for each in attempts:
        if each.unfinished:
            name = each.who.name or " ".join(text for _, text in each.who.ids)
            notes.add(
                each.place, f"an attempt of {name} is '{each.unfinished}', so it was not taken."
            )
    finished = [attempt for attempt in attempts if not attempt.unfinished]
    order, untimed = in_order([each.completed for each in finished])
    if untimed and len({each.who for each in finished}) < len(finished):
        notes.add(finished[untimed[0]].place, UNREAD_TIME)
    return [finished[at] for at in order]


def check_is_this_exams(attempts: Sequence[QuizAttempt], bank: QuestionBank) -> None:
    codes = {printed_code(each.question) for attempt in attempts for each in attempt.responses}
    if attempts and not any(bank.question(code) for code in codes if code):
        whose = "another exam's codes" if any(codes) else "none of Pauta's codes"
        fix = "Use the report of the quiz that was exported from this folder."
        raise InputError(f"the questions in this report have {whose}.", fix, attempts[0].place)


def answered_in(attempt: QuizAttempt, bank: QuestionBank, notes: Notes) -> list[Answered]:
    """Nothing, if it is unclear what the student was asked."""
    answered = []
    for response in attempt.responses:
        if (code := printed_code(response.question)) is None:
            if response.question.strip("-"):
                notes.add(attempt.place, f"'{response.title}' is not Pauta's, so it is not marked.")
        elif (question := bank.question(code)) is None:
            notes.add(attempt.place, f"this exam has no question {code}, so {_left_out(attempt)}")
            return []
        else:
            answered.append(Answered(question, _answers(question, response.text)))
    for position, count in Counter(each.question.position for each in answered).items():
        if count > 1:
            notes.add(attempt.place, f"problem {position} was dealt twice, so {_left_out(attempt)}")
            return []
    return answered


def _left_out(attempt: QuizAttempt) -> str:
    return f"the attempt on line {attempt.place.line} was not taken."


def _answers(question: Question, response: str) -> dict[str, Answer]:
    parts = parts_of(response, len(question.gaps))
    if parts is None:
        # The question was edited in Moodle, or a student typed a label. A person must split it.
        return {gap.step.name: Answer(f'"{response}"') for gap in question.gaps}
    return {
        gap.step.name: Answer(gap.answer(part)) if part else _BLANK
        for gap, part in zip(question.gaps, parts, strict=True)
    }


class QuizAnswers:
    """Gathers the class's attempts, earliest first. At each position, a student's last counts."""

    def __init__(self, current: Mapping[str, SheetAnswers]) -> None:
        self.entries: list[Entry] = []
        # By sheet and position.
        self.borrowings: dict[tuple[str, int], list[Borrowing]] = defaultdict(list)
        self._written: dict[tuple[str, int], set[str]] = defaultdict(set)
        for code, answers in current.items():
            for position, step in answers:
                self._written[code, position].add(step)

    def add(self, sheet: str, answered: Answered, file: str) -> None:
        position = answered.question.position
        self.borrowings[sheet, position].append(
            Borrowing(sheet, position, answered.question.sheet.code)
        )
        # Under `one_of`, an earlier attempt may have been at another problem.
        by_hand = self._by_hand(answered.question)
        stale = sorted(self._written[sheet, position] - by_hand)
        for step, answer in (dict.fromkeys(stale, _BLANK) | dict(answered.answers)).items():
            self.entries.append(Entry(sheet, position, step, answer, file))
        self._written[sheet, position].update(answered.answers)

    @staticmethod
    def _by_hand(question: Question) -> set[str]:
        steps = question.problem.steps
        return {name for name in question.problem.boxes if isinstance(steps[name].form, HandMark)}
