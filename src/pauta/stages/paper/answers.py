"""What scanned pages add to the answers when a class is marked. It needs no scanning library."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pauta.generator.variants import Sheet
from pauta.grader.amendments import MarkedSheet
from pauta.grader.keys import Keys
from pauta.grader.marks import Answer, BoxId, SheetAnswers, StudentMark
from pauta.grader.messages import MACHINE_READ
from pauta.language import Language
from pauta.record.marks.kept_marks import SheetInputs
from pauta.record.scanned import KeptBox, confident_readings
from pauta.scans.accepting import accepted_readings
from pauta.templates.exam import Exam

UNREAD = Answer("", "unread")


@dataclass(frozen=True)
class PaperAnswers:
    # By sheet code, with the accepted readings among them.
    answers: Mapping[str, SheetAnswers]
    machine_read: frozenset[BoxId]

    def as_marked(self, sheets: Mapping[str, tuple[SheetInputs, MarkedSheet]]) -> "PaperAnswers":
        """With the readings that these sheets' kept marks took, whichever this version takes."""
        answers, machine_read = dict(self.answers), set(self.machine_read)
        for code, (inputs, marked) in sheets.items():
            for position, name in inputs.readings or ():
                step = marked.best[position - 1].mark.steps.get(name) if position else None
                if step and inputs.answers.get((position, name), UNREAD) == UNREAD:
                    answer = Answer(step.answer) if step.answer else UNREAD
                    answers[code] = {**answers[code], (position, name): answer}
                    (machine_read.add if step.answer else machine_read.discard)(
                        (code, position, name)
                    )
        return PaperAnswers(answers, frozenset(machine_read))

    def labelled(self, sheet: Sheet, mark: StudentMark, language: Language) -> StudentMark:
        """The reason for each mark that the machine's reading earned says so."""
        if not self.machine_read:
            return mark
        problems = []
        for position, problem in enumerate(mark.problems, start=1):
            steps = dict(problem.steps)
            for name, step in problem.steps.items():
                if (sheet.code, position, name) in self.machine_read and not step.settled_by:
                    message = f"{step.message} {MACHINE_READ(language)}"
                    steps[name] = replace(step, message=message, machine_read=True)
            problems.append(replace(problem, steps=steps))
        return replace(mark, problems=tuple(problems))


def with_paper(
    exam: Exam,
    dealt: Sequence[Sheet],
    keys: Keys,
    entered: Mapping[str, SheetAnswers],
    boxes: Sequence[KeptBox],
) -> PaperAnswers:
    return with_readings(exam, dealt, keys, entered, confident_readings(boxes))


def with_readings(
    exam: Exam,
    dealt: Sequence[Sheet],
    keys: Keys,
    entered: Mapping[str, SheetAnswers],
    on_paper: Mapping[str, Mapping[tuple[int, str], str]],
) -> PaperAnswers:
    # On a scanned sheet, a box with no entry is not a blank.
    completed = {
        sheet.code: {**dict.fromkeys(sheet.boxes(exam), UNREAD), **entered.get(sheet.code, {})}
        for sheet in dealt
        if sheet.code in on_paper
    }
    readings = {
        (code, *place): reading
        for code, answers in completed.items()
        for place, answer in answers.items()
        if answer == UNREAD and (reading := on_paper[code].get(place))
    }
    accepted = accepted_readings(exam, dealt, keys, completed, readings)
    for (code, position, step), text in accepted.items():
        completed[code][position, step] = Answer(text)
    return PaperAnswers({**entered, **completed}, frozenset(accepted))
