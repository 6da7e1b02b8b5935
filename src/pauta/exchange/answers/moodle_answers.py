"""Turning attempts at a Moodle quiz into answers, each to the variant that Moodle dealt."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pauta.errors import InputError
from pauta.exchange.answers.moodle_questions import QuestionBank
from pauta.exchange.answers.moodle_responses import QuizAttempt, QuizResponse, parts_of
from pauta.exchange.answers.times import UNREAD_TIME, in_order
from pauta.exchange.notes import Notes
from pauta.exchange.quizzes.gaps import ClozeGap, Question, printed_code
from pauta.grader.marks import Answer, SheetAnswers
from pauta.language import Message
from pauta.notation.typed.answers import is_blank
from pauta.record.ledger import Entry
from pauta.record.seating import Borrowing
from pauta.templates.answer_forms import HandMark
from pauta.translation import tr

# A gap left empty erases what an earlier attempt had there. A hyphen could be an option's key.
_BLANK = Answer("—")
_UNMATCHED = Message("[Variant unknown, so this key may not apply: see Moodle] {response}")
_INCOMPLETE = Message("[Not whole in the download: see Moodle] {response}")
# A question's code stands first if no more than this many characters, its label, precede it.
_LONGEST_LABEL = 40


@dataclass(frozen=True)
class Answered:
    question: Question
    answers: Mapping[str, Answer]


@dataclass(frozen=True)
class Unmatched:
    """A response that may be to the problem at a position, though to no known variant of it."""

    position: int
    response: str
    # A variant of the problem that it is, if that much is known.
    like: Question | None


def finished_in_order(attempts: Sequence[QuizAttempt], notes: Notes) -> list[QuizAttempt]:
    for attempt in attempts:
        if attempt.unfinished:
            name = attempt.who.name or " ".join(text for _, text in attempt.who.ids)
            notes.add(
                attempt.place,
                tr(
                    "an attempt of {name} is '{unfinished}', so it was not taken.",
                    name=name,
                    unfinished=attempt.unfinished,
                ),
            )
    finished = [attempt for attempt in attempts if not attempt.unfinished]
    order, untimed = in_order([attempt.completed for attempt in finished])
    if untimed and len({attempt.who for attempt in finished}) < len(finished):
        notes.add(finished[untimed[0]].place, UNREAD_TIME.tr())
    return [finished[at] for at in order]


def check_is_this_exams(attempts: Sequence[QuizAttempt], bank: QuestionBank) -> None:
    texts = {response.question for attempt in attempts for response in attempt.responses}
    codes = {code for text in texts if (code := printed_code(text))}
    if not attempts or any(map(bank.question, codes)):
        return
    if any(map(bank.is_replaced, codes)):
        cause = tr("this quiz is from an earlier version of the exam, which was replaced.")
        fix = tr("Its data are not this exam's. The record of that version is under backups.")
        raise InputError(cause, fix, attempts[0].place)
    positions = range(1, len(bank.exam.positions) + 1)
    if codes or not any(bank.titled_like(text, positions) for text in texts):
        cause = tr("the questions in this report have none of Pauta's codes.")
        if codes:
            cause = tr("the questions in this report have another exam's codes.")
        fix = tr("Use the report of the quiz that was exported from this folder.")
        raise InputError(cause, fix, attempts[0].place)


def answered_in(
    attempt: QuizAttempt, bank: QuestionBank, notes: Notes
) -> list[Answered | Unmatched]:
    """At most one for each position."""
    dealt: list[tuple[QuizResponse, Question]] = []
    uncoded, strays = [], []
    for response in attempt.responses:
        code = printed_code(response.question)
        if code and (question := bank.question(code)):
            dealt.append((response, question))
        elif code and bank.is_replaced(code):
            text = tr("question {code} is from an earlier version of the exam.", code=code)
            notes.add(attempt.place, text)
            strays.append(response)
        elif code:
            notes.add(attempt.place, tr("this exam has no question {code}.", code=code))
            strays.append(response)
        elif response.question.strip("-") or response.text.strip("-"):
            uncoded.append(response)
    free = set(range(1, len(bank.exam.positions) + 1))
    free -= {question.position for _, question in dealt}
    for response in uncoded:
        if question := bank.worded_like(response.question, free):
            text = tr(
                "'{title}' has lost its code, so it was matched by its words and data.",
                title=response.title,
            )
            notes.add(attempt.place, text)
            dealt.append((response, question))
        else:
            strays.append(response)
    counts = Counter(question.position for _, question in dealt)
    found: dict[int, Answered | Unmatched] = {}
    for response, question in dealt:
        if counts[position := question.position] == 1:
            found[position] = Answered(question, _answers(question, response, bank))
        else:
            notes.add(
                attempt.place,
                tr("problem {position} was dealt twice, so it goes to review.", position=position),
            )
            both = " / ".join(own.text for own, other in dealt if other.position == position)
            found[position] = Unmatched(position, both, question)
    return [*found.values(), *_unmatched(attempt, strays, free - set(found), bank, notes)]


def _unmatched(
    attempt: QuizAttempt,
    strays: Sequence[QuizResponse],
    free: set[int],
    bank: QuestionBank,
    notes: Notes,
) -> list[Unmatched]:
    """Any problem that the attempt seems to lack may be one of these questions."""
    found: dict[int, Unmatched] = {}
    untitled = []
    for response in strays:
        alike = bank.titled_like(response.question, free - set(found))
        if len({question.position for question in alike}) == 1:
            found[alike[0].position] = Unmatched(alike[0].position, response.text, alike[0])
        else:
            untitled.append(response)
    lacking = sorted(free - set(found))
    for response in strays:
        if response in untitled and not lacking:
            notes.add(
                attempt.place,
                tr("'{title}' is not this exam's, so it is not marked.", title=response.title),
            )
        else:
            text = tr(
                "'{title}' cannot be matched to a variant, so it goes to review.",
                title=response.title,
            )
            notes.add(attempt.place, text)
    texts = " / ".join(response.text for response in untitled)
    return [
        *found.values(),
        *(Unmatched(position, texts, None) for position in lacking if untitled),
    ]


def _answers(question: Question, response: QuizResponse, bank: QuestionBank) -> dict[str, Answer]:
    gaps = question.gaps
    if not gaps:
        # In quotes, so that no student can type their own mark.
        handed_in = question.problem.boxes if response.text.strip("- ") else ()
        return dict.fromkeys(handed_in, Answer(f'"{response.text}"'))
    parts = parts_of(response.text, len(gaps))
    # The quizzes that have their code first have no option that a download would cut.
    may_be_cut = not 0 <= response.question.upper().find(question.code) <= _LONGEST_LABEL
    cut = {at: gaps[at].options_cut_to(part) if may_be_cut else [] for at, part in parts.items()}
    # Parts may be missing only after a cut. Else the gaps were changed, and a person must look.
    if any(at + 1 < len(gaps) and at + 1 not in parts and not cut[at] for at in parts):
        parts = {}
    doubt = Answer(_INCOMPLETE(bank.exam.language, response=response.text), "unmatched")
    return {
        gap.step.name: (at in parts and _answer(gap, parts[at], cut[at])) or doubt
        for at, gap in enumerate(gaps)
    }


def _answer(gap: ClozeGap, part: str, cut: Sequence[str]) -> Answer | None:
    """`cut` has the options that it may be the start of. None if it could be two things."""
    if not cut:
        return Answer(gap.answer(part)) if part else _BLANK
    keys = {*cut, *([gap.answer(part)] if gap.has_option(part) else [])}
    return Answer(cut[0]) if part and len(keys) == 1 else None


class QuizAnswers:
    """Gathers the class's attempts, earliest first. At each position, a student's last counts."""

    def __init__(self, bank: QuestionBank, current: Mapping[str, SheetAnswers]) -> None:
        self.entries: list[Entry] = []
        # By sheet and position.
        self.borrowings: dict[tuple[str, int], list[Borrowing]] = defaultdict(list)
        self._bank, self._current = bank, current
        self._written: dict[tuple[str, int], set[str]] = defaultdict(set)
        for code, answers in current.items():
            for position, step in answers:
                self._written[code, position].add(step)

    def add(self, sheet: str, answered: Answered | Unmatched, file: str) -> None:
        if isinstance(answered, Unmatched):
            self._add_for_review(sheet, answered, file)
            return
        position = answered.question.position
        self.borrowings[sheet, position].append(
            Borrowing(sheet, position, answered.question.sheet.code)
        )
        # Under `one_of`, an earlier attempt may have been at another problem.
        by_hand = self._by_hand(answered.question)
        stale = sorted(self._written[sheet, position] - by_hand)
        for step, answer in (dict.fromkeys(stale, _BLANK) | dict(answered.answers)).items():
            if not (step in by_hand and self._is_marked(sheet, position, step)):
                self.entries.append(Entry(sheet, position, step, answer, file))
        self._written[sheet, position].update(answered.answers)

    def _add_for_review(self, sheet: str, unmatched: Unmatched, file: str) -> None:
        place = sheet, unmatched.position
        # The quiz may really lack this problem, whose answers have come from elsewhere.
        if not unmatched.like and place not in self.borrowings and self._has_answers(*place):
            return
        question = unmatched.like or self._bank.on_sheet(*place)
        text = _UNMATCHED(self._bank.exam.language, response=unmatched.response)
        answers = dict.fromkeys(question.problem.boxes, Answer(text, "unmatched"))
        self.add(sheet, Answered(question, answers), file)

    def _has_answers(self, sheet: str, position: int) -> bool:
        answers = self._current.get(sheet, {}).items()
        return any(at == position and not is_blank(answer.text) for (at, _), answer in answers)

    def _is_marked(self, sheet: str, position: int, step: str) -> bool:
        """Whether a box that is marked by hand holds what a person typed, not what a quiz gave."""
        answer = self._current.get(sheet, {}).get((position, step), _BLANK)
        return not (is_blank(answer.text) or answer.doubt or answer.text.startswith('"'))

    @staticmethod
    def _by_hand(question: Question) -> set[str]:
        steps = question.problem.steps
        return {name for name in question.problem.boxes if isinstance(steps[name].form, HandMark)}
