"""What scanned pages add to the answers when a class is marked. It needs no scanning library."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from pauta.generator.variants import Sheet
from pauta.grader.keys import Keys
from pauta.grader.marks import Answer, BoxId, SheetAnswers, StudentMark
from pauta.grader.messages import MACHINE_READ
from pauta.language import Language
from pauta.record.scanned import KeptBox, Scanned
from pauta.record.store import Record
from pauta.scans.accepting import accepted_readings
from pauta.templates.exam import Exam

UNREAD = Answer("", "unread")


@dataclass(frozen=True)
class PaperAnswers:
    # By sheet code, with the accepted readings among them.
    answers: Mapping[str, SheetAnswers]
    machine_read: frozenset[BoxId]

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


def scanned_boxes(record: Record, only: Iterable[str] | None = None) -> list[KeptBox]:
    codes = [None] if only is None else only
    return [box for code in codes for box in Scanned(record).boxes(code)]


def with_paper(
    exam: Exam,
    dealt: Sequence[Sheet],
    keys: Keys,
    entered: Mapping[str, SheetAnswers],
    boxes: Sequence[KeptBox],
) -> PaperAnswers:
    copies: dict[BoxId, list[KeptBox]] = defaultdict(list)
    for each in boxes:
        copies[each.box].append(each)
    on_paper = {each.box[0] for each in boxes}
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
        if answer == UNREAD and (reading := _confident(copies[code, *place]))
    }
    accepted = accepted_readings(exam, dealt, keys, completed, readings)
    for (code, position, step), text in accepted.items():
        completed[code][position, step] = Answer(text)
    return PaperAnswers({**entered, **completed}, frozenset(accepted))


def _confident(copies: Sequence[KeptBox]) -> str | None:
    """A second scan of the page that says otherwise leaves the box to a person."""
    first = next((each for each in copies if not each.is_repeat), None)
    if first is None or first.look != "written" or not first.confident:
        return None
    for each in copies:
        if each.look != "written" or (each.confident and each.reading != first.reading):
            return None
    return first.reading
