"""What each act did, in the user's language. It is put into words when read, not when made."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from pauta.grader.marks import BoxId, Verdict
from pauta.grader.messages import VERDICTS
from pauta.language import Message
from pauta.notation.numbers import plain_points
from pauta.record.keys.rekeys import Rekey, read_rekeys
from pauta.record.ledger import MERGE, Act
from pauta.record.marks.kept_marks import REMARK
from pauta.record.store import Record
from pauta.record.students import STUDENT, StudentChange, StudentChanges, plain_id
from pauta.stages.changes.titles import box_shown, option_shown, problem_shown
from pauta.templates.exam import Exam
from pauta.templates.kinds.tick import keys_in
from pauta.translation import in_browser, interface_language, tr, trn

# Across the class, an act with more answers or marks than this is summed up.
_MOST_LISTED = 5
_FIELDS = {
    "formula": Message("{box} formula: {value}"),
    "also": Message("{box} also: {value}"),
    "tolerance": Message("{box} tolerance: {value}"),
    "reading": Message("{box} reading: {value}"),
    "right": Message("{box} is now: {value}"),
    "when": Message("{box} conditions: {value}"),
}
LATE_ACCEPTED = Message("late answer accepted")
_SHEET = Message("sheet {code}")
# By kind, the reasons that Pauta itself writes. The record has them in English.
_OWN_REASONS = {
    "online": [_SHEET],
    "transcribed": [_SHEET],
    "correction": [LATE_ACCEPTED],
    "page": [
        Message("page {page} of {file} replaces an earlier scan"),
        Message("page {page} of {file} set aside"),
        Message("page {page} of {file} to {code}"),
    ],
}
_BOUND = re.compile(r"\b([0-9A-Z]{6}) to (nobody\b)?")


def points_shown(score: float | None) -> str:
    return "?" if score is None else plain_points(score, interface_language())


def verdict_shown(verdict: Verdict) -> str:
    return VERDICTS[verdict].tr()


def reason_shown(act: Act) -> str:
    if interface_language() == "en":
        return act.reason
    if act.kind == "binding":
        return _BOUND.sub(lambda to: f"{to[1]} → {tr('nobody') if to[2] else ''}", act.reason)
    for wording in _OWN_REASONS.get(act.kind, ()):
        pattern = re.sub(r"\{(\w+)\}", r"(?P<\1>.+?)", wording.english)
        if found := re.fullmatch(pattern, act.reason):
            return wording.tr(**found.groupdict())
    return act.reason


def act_details(record: Record, acts: Sequence[Act], code: str | None) -> dict[int, list[str]]:
    """By act: for the whole class, or only what bears on the sheet with this code."""
    describer, details = _Describer(record, acts, code), defaultdict(list)
    for act, line in (*describer.answers(), *describer.overrides(), *describer.students()):
        details[act].append(line)
    for rekey in read_rekeys(record.db, undone_too=True):
        details[rekey.act].append(_rekeyed(describer.exam, rekey))
    merges = record.ledger.merges()
    for made in acts:
        if made.kind == REMARK:
            details[made.number].append(tr("marked again by a later version of Pauta"))
        if brought := [n for n in merges.get(made.number, ()) if code is None or n in details]:
            text = trn("brings {count} change", "brings {count} changes", len(brought))
            details[made.number].insert(0, text)
        if made.undoes and (code is None or made.undoes in details):
            details[made.number].append(tr("undoes {act}", act=made.undoes))
    return details


class _Describer:
    def __init__(self, record: Record, acts: Sequence[Act], code: str | None) -> None:
        self.exam, self._record, self._code = record.exam(), record, code
        self._kinds = {act.number: act.kind for act in acts}
        students = {sheet.code: sheet.student for sheet in record.seating().sheets}
        self._ids = {code: student.id for code, student in students.items()}
        self._shown = {
            code: f"{student.name or student.id} · " if in_browser() else f"{student.id} "
            for code, student in students.items()
        }

    def _named(self, box: BoxId) -> str:
        sheet, position, step = box
        whose = "" if self._code else self._shown[sheet]
        return whose + box_shown(self.exam, position, step)

    def answers(self) -> Iterator[tuple[int, str]]:
        for act, entries in self._record.ledger.entries_by_act(self._code).items():
            if self._code or len(entries) <= _MOST_LISTED:
                yield from ((act, f"{self._named(e.box)} = {e.answer.text}") for e in entries)
                continue
            count = len({entry.sheet for entry in entries})
            if in_browser() or interface_language() != "en":
                yield (
                    act,
                    trn(
                        "{answers} answers of {count} student",
                        "{answers} answers of {count} students",
                        count,
                        answers=len(entries),
                    ),
                )
            else:
                # Not translated: programs read this line in the released JSON.
                yield act, f"{len(entries)} answers of {count} student(s)"

    def overrides(self) -> Iterator[tuple[int, str]]:
        for act, overrides in self._record.ledger.overrides_by_act().items():
            own = [(box, score) for box, score in overrides if self._code in (None, box[0])]
            if self._code is None and len(own) > _MOST_LISTED:
                yield act, trn("{count} mark", "{count} marks", len(own))
                continue
            for box, score in own:
                if score is not None:
                    text = tr("set to {points}", points=points_shown(score))
                elif self._kinds[act] == MERGE:
                    text = tr("the copies disagree")
                else:
                    text = tr("override lifted")
                yield act, f"{self._named(box)}: {text}"

    def students(self) -> Iterator[tuple[int, str]]:
        lines = [
            (change.act, self._corrected(change))
            for change in StudentChanges(self._record.db).every
            if self._code in (None, change.sheet)
        ]
        lines += [
            (act, tr("{student} sat sheet {code}", student=student, code=sheet))
            for act, sheet, student in self._record.sittings.bindings_by_act()
            if self._kinds[act] == STUDENT and self._code in (None, sheet)
        ]
        yield from dict.fromkeys(lines)

    def _corrected(self, change: StudentChange) -> str:
        student = self._ids[change.sheet]
        match change.kind:
            case "id":
                first = plain_id(change.student)
                return tr("{student} now has the id {id}", student=first, id=change.value)
            case "name":
                return tr("{student} is now called {name}", student=student, name=change.value)
            case "withdrawn":
                return tr("{student} is withdrawn", student=student)
            case "paper":
                return tr("{student} sat sheet {code}", student=student, code=change.value)


def _rekeyed(exam: Exam, rekey: Rekey) -> str:
    problem = exam.problem_at(rekey.position, rekey.problem)
    box, value = box_shown(exam, rekey.position, rekey.name), rekey.value
    if rekey.kind == "file":
        text = tr(
            "{problem} corrected from {file}", problem=problem_shown(problem), file=rekey.name
        )
    elif rekey.kind == "given":
        blanks = {"position": rekey.position, "name": rekey.name, "value": value}
        text = tr("problem {position}: {name} = {value}", **blanks)
    elif rekey.kind == "void" and value == "full":
        text = tr("{box} voided (full marks)", box=box)
    elif rekey.kind == "void":
        text = tr("{box} voided (out of the total)", box=box)
    else:
        if rekey.kind == "right":
            value = "; ".join(option_shown(problem, rekey.name, key) for key in keys_in(value))
        elif rekey.kind == "when":
            conditions = json.loads(value).items()
            value = "; ".join(f"{option_shown(problem, rekey.name, k)}: {c}" for k, c in conditions)
        text = _FIELDS[rekey.kind].tr(box=box, value=value or "—")
    if rekey.keeps_earlier:
        return tr("{change}, or as before if that is better", change=text)
    return text
