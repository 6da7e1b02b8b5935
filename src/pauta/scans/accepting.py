"""Which of the machine's confident readings count as answers.

This is worked out at every marking and never stored, so it follows each correction and rekey.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pauta.generator.variants import Sheet, Variant
from pauta.grader.keys import Key, Keys
from pauta.grader.marks import Answer, BoxId, ProblemMark, SheetAnswers, tidy
from pauta.grader.problems import mark_problem
from pauta.templates.exam import Exam, Marking
from pauta.templates.problem import Problem

_MOST_REMEMBERED = 20_000


@dataclass(frozen=True)
class _Case:
    """All that decides which readings count in one student's problem."""

    keys: tuple[tuple[Problem, tuple[tuple[str, str], ...]], ...]
    rules: Marking
    given: tuple[tuple[str, float | str], ...]
    orders: tuple[tuple[str, ...], ...]
    written: tuple[tuple[str, Answer], ...]
    read: tuple[tuple[str, str], ...]


# A server marks the class again for each page that it shows, and few cases have changed by then.
_REMEMBERED: dict[_Case, Mapping[str, str]] = {}


def accepted_readings(
    exam: Exam,
    dealt: Sequence[Sheet],
    keys: Keys,
    answers: Mapping[str, SheetAnswers],
    readings: Mapping[BoxId, str],
) -> dict[BoxId, str]:
    """Those that earn their box's full points, and that no box which loses points rests on."""
    accepted: dict[BoxId, str] = {}
    for position, problems in enumerate(exam.positions, start=1):
        for problem in problems:
            rekeyed = keys.get((position, problem.id), ())
            cases, variants = {}, {}
            for sheet in dealt:
                variant = sheet.variants[position - 1]
                read = {
                    name: text
                    for name in problem.boxes
                    if (text := readings.get((sheet.code, position, name)))
                }
                if read and variant.problem == problem.id:
                    own = answers[sheet.code].items()
                    written = {name: each for (at, name), each in own if at == position}
                    case = _case(exam, problem, rekeyed, variant, written, read)
                    cases[sheet.code], variants[case] = case, variant
            trusted = _trusted(exam, problem, rekeyed, variants)
            for code, case in cases.items():
                accepted |= {(code, position, name): text for name, text in trusted[case].items()}
    return accepted


def _case(
    exam: Exam,
    problem: Problem,
    rekeyed: Sequence[Key],
    variant: Variant,
    written: Mapping[str, Answer],
    read: Mapping[str, str],
) -> _Case:
    return _Case(
        keys=((problem, ()), *((key.problem, tuple(key.given.items())) for key in rekeyed)),
        rules=exam.marking,
        given=tuple(variant.given.items()),
        orders=tuple(map(tuple, variant.orders.values())),
        written=tuple(written.items()),
        read=tuple(read.items()),
    )


def _trusted(
    exam: Exam, problem: Problem, rekeyed: Sequence[Key], cases: Mapping[_Case, Variant]
) -> dict[_Case, Mapping[str, str]]:
    """Takes readings away until those left are harmless under every key."""
    known = {case: found for case in cases if (found := _REMEMBERED.get(case)) is not None}
    trusted = {case: dict(case.read) for case in cases if case not in known}
    unsettled = list(trusted)
    while unsettled:
        dealt = [cases[case] for case in unsettled]
        trials = [
            dict(case.written) | {name: Answer(text) for name, text in trusted[case].items()}
            for case in unsettled
        ]
        doubted: dict[_Case, set[str]] = {case: set() for case in unsettled}
        ways = [(key.problem, key.variants(dealt)) for key in rekeyed] or [(problem, dealt)]
        for keyed, variants in ways:
            marks = mark_problem(keyed, variants, trials, exam.marking, exam.language)
            for case, mark in zip(unsettled, marks, strict=True):
                doubted[case] |= _doubted(keyed, mark, set(trusted[case]))
        for case, names in doubted.items():
            trusted[case] = {
                name: text for name, text in trusted[case].items() if name not in names
            }
        unsettled = [case for case in unsettled if doubted[case] and trusted[case]]
    if len(_REMEMBERED) > _MOST_REMEMBERED:
        _REMEMBERED.clear()
    _REMEMBERED.update(trusted)
    return {**known, **trusted}


def _doubted(problem: Problem, mark: ProblemMark, read: set[str]) -> set[str]:
    short = {
        name
        for name, step in mark.steps.items()
        if step.verdict not in ("correct", "carried") or tidy(step.score or 0) < tidy(step.max)
    }
    if short & read:
        return short & read
    # Had the machine misread what they went on from, these might have earned their points.
    losing = [name for name in short if mark.steps[name].verdict in ("wrong", "carried")]
    return read & _rested_on(problem, mark, losing)


def _rested_on(problem: Problem, mark: ProblemMark, names: Sequence[str]) -> set[str]:
    """Back to the nearest correct boxes, which are what the marking goes on from."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        step = problem.steps[waiting.pop()]
        used = {name for formula in step.formulas for name in formula.names}
        for name in used.intersection(problem.steps) - found:
            found.add(name)
            if name not in mark.steps or mark.steps[name].verdict != "correct":
                waiting.append(name)
    return found
