"""A box keeps the mark that it was given, though a later version would mark it otherwise.

There is only this version's grader. When a sheet's inputs change, it marks both the old inputs and
the new, which tells what the change moves from what the upgrade would have moved.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pydantic_core import to_json

from pauta.grader.amendments import MarkedSheet, Way, by_best_ways, settled
from pauta.grader.marks import Answer, StepMark, StudentMark, Verdict, tidy
from pauta.language import Language, Message
from pauta.record.keys.kept_values import is_same
from pauta.record.keys.solutions import StoredKey
from pauta.record.marks.kept_marks import KeptProblem, SheetInputs
from pauta.stages.paper.answers import UNREAD
from pauta.templates.exam import Exam
from pauta.templates.graph import depends_on
from pauta.templates.problem import Problem

_NO_REASON = Message("This mark was given by an earlier version of Pauta.")
# A sheet's inputs, and how this version marks them.
FreshMarking = tuple[SheetInputs, MarkedSheet]


def encoded_marks(marked: MarkedSheet) -> str:
    """As `KeptMarks.problems` reads them."""
    problems = [
        (way.rank, {name: _kept_fields(step) for name, step in way.mark.steps.items()})
        for way in marked.best
    ]
    return to_json(problems).decode()


def _kept_fields(step: StepMark) -> tuple[object, ...]:
    return step.verdict, step.score, step.diagnosis, step.message, step.answer, step.suggested


def differing_boxes(kept: StudentMark, fresh: StudentMark) -> list[str]:
    return [
        f"{position}.{name}"
        for position, (old, new) in enumerate(zip(kept.problems, fresh.problems, strict=True), 1)
        for name, step in old.steps.items()
        if _outcome(step) != _outcome(new.steps[name])
    ]


def _outcome(step: StepMark) -> tuple[Verdict, float]:
    return step.verdict, tidy(step.score or 0)


def with_kept_marks(
    exam: Exam, kept: Sequence[KeptProblem], then: FreshMarking, now: FreshMarking
) -> MarkedSheet:
    """`kept` are the marks that were given from the inputs of `then`."""
    (old_inputs, old), (inputs, new), ways = then, now, []
    for position, own in enumerate(new.ways, start=1):
        if old_inputs.sources.get(position) != inputs.sources.get(position):
            ways.append(own)
            continue
        old_ways = old.ways[position - 1]
        given = _as_given(kept[position - 1], old_ways, position, old_inputs, exam.language)
        problem = exam.problem_at(position, given.variant.problem)
        reached = set(_resting_on_new_answers(problem, position, old_inputs, inputs))
        rekeys = set(old_inputs.rekeys) & set(inputs.rekeys)
        # Of several accepted keys, a student goes to another only if the change itself says so.
        if _made_of(old.best[position - 1], rekeys) == _made_of(new.best[position - 1], rekeys):
            own = [way for way in own if _made_of(way, rekeys) == _made_of(given, rekeys)] or own
        ways.append([_keeping(way, given, old_ways[given.rank], reached) for way in own])
    return by_best_ways(exam, new.sheet, ways, inputs.overrides)


def _made_of(way: Way, rekeys: set[int]) -> set[int]:
    """Which of these rekeys are in its key."""
    acts = way.key.acts.split() if isinstance(way.key, StoredKey) else ()
    return rekeys.intersection(map(int, acts))


def _resting_on_new_answers(
    problem: Problem, position: int, old: SheetInputs, new: SheetInputs
) -> Iterator[str]:
    def held(inputs: SheetInputs, name: str) -> object:
        answer = inputs.answers.get((position, name), Answer(""))
        return answer, not answer.text and (inputs.readings or {}).get((position, name))

    if changed := {name for name in problem.boxes if held(old, name) != held(new, name)}:
        needs = {
            name: [used for formula in step.formulas for used in formula.names]
            for name, step in problem.steps.items()
        }
        yield from (name for name in problem.boxes if changed & {name, *depends_on(needs, name)})


def _keeping(way: Way, given: Way, then: Way, reached: set[str]) -> Way:
    """`then` is how this version marks the inputs that the `given` marks came from."""
    steps = dict(way.mark.steps)
    for name, step in way.mark.steps.items():
        kept, old = given.mark.steps[name], then.mark.steps[name]
        has_new_key = not is_same(then.variant.steps[name].value, way.variant.steps[name].value)
        is_moved = _outcome(step) != _outcome(old)
        has_new_reason = step != old and _outcome(step) == _outcome(kept)
        if not (name in reached or has_new_key or is_moved or has_new_reason):
            steps[name] = replace(kept, basis=step.basis if kept.verdict == step.verdict else None)
    return way._replace(mark=replace(way.mark, steps=steps))


def _as_given(
    kept: KeptProblem, ways: Sequence[Way], position: int, inputs: SheetInputs, language: Language
) -> Way:
    """What format 1 did not keep is taken from this version's marks, where the two agree."""
    rank, marks = kept

    def disagreeing(way: Way) -> list[str]:
        steps = settled(way, position, inputs.overrides, language).steps
        return [
            name
            for name, (verdict, score, *_) in marks.items()
            if name in steps and _outcome(steps[name]) != (verdict, tidy(score or 0))
        ]

    way = min(ways, key=lambda way: len(disagreeing(way))) if rank is None else ways[rank]
    steps = dict(way.mark.steps)
    for name in disagreeing(way) if rank is None else steps.keys() & marks:
        mark, answer = marks[name], steps[name].answer
        if len(mark) == 2:
            entered = inputs.answers.get((position, name), UNREAD)
            if entered == UNREAD and (reading := (inputs.readings or {}).get((position, name))):
                answer = "" if mark[0] == "review" else reading
            mark = (*mark, None, _NO_REASON(language), answer, None)
        verdict, score, diagnosis, message, answer, suggested = mark
        steps[name] = StepMark(
            verdict, score, steps[name].max, diagnosis, message, answer, suggested
        )
    return way._replace(mark=replace(way.mark, steps=steps))
