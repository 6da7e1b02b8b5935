"""What people decide on top of the marking: overrides, voided steps, and earlier keys."""

import itertools
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pauta.generator.variants import Sheet, Variant
from pauta.grader.keys import Key, Keys, Void
from pauta.grader.marks import (
    BoxId,
    Override,
    ProblemMark,
    SheetAnswers,
    StepMark,
    StudentMark,
    Verdict,
    tidy,
)
from pauta.grader.problems import mark_problem
from pauta.grader.totals import total
from pauta.language import Language, Message
from pauta.templates.exam import Exam

_OVERRIDDEN = Message("Set by the instructor: {reason}")
_CONFIRMED = Message("Confirmed by the instructor.")
_FULL_MARKS = Message("This step was voided, with full marks for everyone. {reason}")
_DROPPED = Message("This step was voided, and left out of the total. {reason}")


@dataclass(frozen=True, slots=True)
class _Way:
    """One problem of one sheet, as one key marks it."""

    mark: ProblemMark
    variant: Variant
    key: Key | None = None


def amended(
    exam: Exam,
    dealt: Sequence[Sheet],
    marked: Sequence[tuple[Sheet, StudentMark]],
    answers: Mapping[str, SheetAnswers],
    keys: Keys,
    overrides: Mapping[BoxId, Override],
) -> list[tuple[Sheet, StudentMark]]:
    """`marked` is by the keys as they stand. Each sheet comes back with the variants that count."""
    earlier = _by_earlier_keys(exam, dealt, answers, keys)
    overridden = {code for code, _, _ in overrides}
    results = []
    for sheet, mark in marked:
        if sheet.code not in overridden and (mark.absent or not keys):
            results.append((sheet, _without_dropped(exam, sheet, mark, keys)))
            continue
        options = []
        for position, (variant, problem) in enumerate(
            zip(sheet.variants, mark.problems, strict=True), start=1
        ):
            key = keys.get((position, variant.problem), (None,))[0]
            own = {name: overrides.get((sheet.code, position, name)) for name in problem.steps}
            ways = [_Way(problem, variant, key), *earlier[sheet.code, position]]
            options.append([_settled(way, own, exam.language) for way in ways])
        best = max(itertools.product(*options), key=_merit)
        sheet = replace(sheet, variants=tuple(way.variant for way in best))
        results.append((sheet, total(exam, sheet, [way.mark for way in best], absent=False)))
    return results


def _without_dropped(exam: Exam, sheet: Sheet, mark: StudentMark, keys: Keys) -> StudentMark:
    """An absent student gets no voided step's marks, but has the same maximum as the others."""
    if not keys:
        return mark
    problems = []
    for position, problem in enumerate(mark.problems, start=1):
        voids = keys[place][0].voids if (place := (position, problem.problem)) in keys else {}
        steps = {
            name: replace(step, max=0.0) if name in voids and not voids[name].full_marks else step
            for name, step in problem.steps.items()
        }
        problems.append(replace(problem, steps=steps))
    return total(exam, sheet, problems, absent=True)


def _by_earlier_keys(
    exam: Exam, dealt: Sequence[Sheet], answers: Mapping[str, SheetAnswers], keys: Keys
) -> Mapping[tuple[str, int], list[_Way]]:
    ways: dict[tuple[str, int], list[_Way]] = defaultdict(list)
    for (position, problem), (_, *earlier) in keys.items():
        takers = [each for each in dealt if each.variants[position - 1].problem == problem]
        written = [
            {name: each for (at, name), each in answers.get(code, {}).items() if at == position}
            for code in (taker.code for taker in takers)
        ]
        for key in earlier:
            variants = key.variants([taker.variants[position - 1] for taker in takers])
            marks = mark_problem(key.problem, variants, written, exam.marking, exam.language)
            for taker, variant, mark in zip(takers, variants, marks, strict=True):
                ways[taker.code, position].append(
                    _Way(replace(mark, key=key.problem), variant, key)
                )
    return ways


def _settled(way: _Way, overrides: Mapping[str, Override | None], language: Language) -> _Way:
    voids, steps = way.key.voids if way.key else {}, {}
    for name, step in way.mark.steps.items():
        if name in voids:
            step = _voided(step, voids[name], language)
        elif (override := overrides[name]) and not override.has_lapsed(step.answer):
            step = _overridden(step, override, language)
        steps[name] = step
    return replace(way, mark=replace(way.mark, steps=steps))


def _voided(step: StepMark, void: Void, language: Language) -> StepMark:
    points = step.max if void.full_marks else 0.0
    message = (_FULL_MARKS if void.full_marks else _DROPPED)(language, reason=void.reason).strip()
    return StepMark("correct", points, points, None, message, step.answer, settled_by="void")


def _overridden(step: StepMark, override: Override, language: Language) -> StepMark:
    score = min(override.score, step.max)
    is_full = tidy(score) == tidy(step.max)
    verdict: Verdict = (
        "correct" if is_full else "blank" if step.verdict == "blank" and not score else "wrong"
    )
    if override.is_confirmation:
        message = " ".join(filter(None, [step.message, _CONFIRMED(language), override.reason]))
    else:
        message = _OVERRIDDEN(language, reason=override.reason)
    diagnosis = None if is_full else step.diagnosis
    return StepMark(
        verdict, score, step.max, diagnosis, message, step.answer, settled_by="override"
    )


def _merit(ways: Sequence[_Way]) -> tuple[float, int, float]:
    """A review counts as if it were won, so no key is ruled out before a person has looked."""
    steps = [step for way in ways for step in way.mark.steps.values()]
    hoped = sum(step.max if step.score is None else step.score for step in steps)
    settled = sum(step.score or 0.0 for step in steps)
    most = sum(step.max for step in steps)
    carried = sum(step.verdict == "carried" for step in steps)
    return tidy(hoped / most), round(1e9 * settled / most), -carried
