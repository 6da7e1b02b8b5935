"""Which of the machine's confident readings count as answers.

This is worked out at every marking and never stored, so it follows each correction and rekey.
"""

from collections.abc import Mapping, Sequence

from pauta.generator.variants import Sheet, Variant
from pauta.grader.keys import Keys
from pauta.grader.marks import Answer, Box, ProblemMark, SheetAnswers, tidy
from pauta.grader.problems import mark_problem
from pauta.templates.exam import Exam
from pauta.templates.problem import NumberStep, Problem

# A problem as one key has it, and the variants of those who took it.
_Keyed = tuple[Problem, Sequence[Variant]]


def accepted_readings(
    exam: Exam,
    dealt: Sequence[Sheet],
    keys: Keys,
    answers: Mapping[str, SheetAnswers],
    readings: Mapping[Box, str],
) -> dict[Box, str]:
    """Those that earn their box's full points, and that no box which loses points rests on."""
    accepted: dict[Box, str] = {}
    for position, problems in enumerate(exam.positions, start=1):
        for problem in problems:
            numbers = [
                name for name in problem.boxes if isinstance(problem.steps[name], NumberStep)
            ]
            takers = [
                sheet
                for sheet in dealt
                if sheet.variants[position - 1].problem == problem.id
                and any((sheet.code, position, name) in readings for name in numbers)
            ]
            if not takers:
                continue
            variants = [sheet.variants[position - 1] for sheet in takers]
            keyed: list[_Keyed] = [
                (key.problem, key.variants(variants))
                for key in keys.get((position, problem.id), ())
            ]
            written = [
                {name: each for (at, name), each in answers[sheet.code].items() if at == position}
                for sheet in takers
            ]
            trusted = [
                {
                    name: text
                    for name in numbers
                    if (text := readings.get((sheet.code, position, name)))
                }
                for sheet in takers
            ]
            _weed(exam, keyed or [(problem, variants)], written, trusted)
            for sheet, own in zip(takers, trusted, strict=True):
                accepted |= {(sheet.code, position, name): text for name, text in own.items()}
    return accepted


def _weed(
    exam: Exam,
    keyed: Sequence[_Keyed],
    written: Sequence[Mapping[str, Answer]],
    trusted: Sequence[dict[str, str]],
) -> None:
    """Takes readings out of `trusted` until those left are harmless under every key."""
    rows = list(range(len(written)))
    while rows:
        trials = [
            {**written[row], **{name: Answer(text) for name, text in trusted[row].items()}}
            for row in rows
        ]
        doubted: dict[int, set[str]] = {row: set() for row in rows}
        for problem, variants in keyed:
            theirs = [variants[row] for row in rows]
            marks = mark_problem(problem, theirs, trials, exam.marking, exam.language)
            for row, mark in zip(rows, marks, strict=True):
                doubted[row] |= _doubted(problem, mark, set(trusted[row]))
        for row, names in doubted.items():
            for name in names:
                del trusted[row][name]
        rows = [row for row in rows if doubted[row] and trusted[row]]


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
        used = {name for each in step.formulas for name in each.names}
        for name in used.intersection(problem.steps) - found:
            found.add(name)
            if name not in mark.steps or mark.steps[name].verdict != "correct":
                waiting.append(name)
    return found
