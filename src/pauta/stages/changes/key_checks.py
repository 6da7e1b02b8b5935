"""Whether the sheets that were sat can be marked by a changed key, and what to know about it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from pauta.banks.loader import reopen_problem
from pauta.editions import reading_stored
from pauta.errors import AuthorError, InputError, PautaError, Place
from pauta.generator.batch import Batch, batch_of
from pauta.generator.sampling.candidates import objections
from pauta.generator.sampling.objections import Objection, Severity
from pauta.generator.variants import Sheet
from pauta.grader.keys import Key, Keys
from pauta.grader.stored_keys import outdated_steps
from pauta.record.keys.edits import with_edit
from pauta.record.keys.rekeys import Rekey
from pauta.record.store import Record
from pauta.stages.changes.titles import problem_shown
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem
from pauta.translation import in_browser, tr, trn

# Each change that keeps the earlier key doubles the ways in which a problem is marked.
_MOST_KEYS = 16


@dataclass(frozen=True)
class _Solved:
    position: int
    batch: Batch
    # By step, the sheets whose stored value this version would not give.
    outdated: Counter[str]


@dataclass(frozen=True)
class Solutions:
    """Every sheet, solved by the key as it stood at some moment."""

    exam: Exam
    sheets: list[Sheet]

    def by_problem(self) -> Iterator[_Solved]:
        for position, problems in enumerate(self.exam.positions):
            variants = [sheet.variants[position] for sheet in self.sheets]
            for problem in problems:
                if own := [variant for variant in variants if variant.problem == problem.id]:
                    batch = batch_of(problem, own)
                    outdated = outdated_steps(batch, own).values()
                    yield _Solved(
                        position, batch, Counter(name for names in outdated for name in names)
                    )


def solutions_in(record: Record) -> Solutions:
    return Solutions(record.exam(), record.current_sheets())


def check_new_key(record: Record, before: Solutions, file: Path | None = None) -> list[str]:
    """Refuses the key that the record now has, or gives notes on it. It came from `file`."""
    with _placed_in(file):
        exam = record.exam()
    _check_asks_the_same(before.exam, exam, file)
    _check_ways_of_marking(exam, _keys(record))
    notes, codes = [], {sheet.code for sheet in before.sheets}
    # A merge may also have added sheets, or withdrawn some.
    after = Solutions(exam, [sheet for sheet in record.current_sheets() if sheet.code in codes])
    earlier = {(old.position, old.batch.problem.id): old for old in before.by_problem()}
    for new in after.by_problem():
        old = earlier.get((new.position, new.batch.problem.id), new)
        notes += [*_new_objections(old.batch, new.batch), *_upgraded_steps(old, new)]
    return list(dict.fromkeys(notes))


def check_edits(record: Record, rekeys: Sequence[Rekey], file: Path | None) -> None:
    """New text is refused as in a new file, but not for what the stored problem has already."""
    edition = record.sources().edition
    stored = record.exam().problem_at(rekeys[0].position, rekeys[0].problem).source
    text = stored.text
    for rekey in (rekey for rekey in rekeys if rekey.is_edit):
        with reading_stored(edition):
            text = with_edit(text, rekey.name, rekey.kind, rekey.value)

    def was_there(error: PautaError) -> bool:
        with suppress(PautaError), reading_stored(edition, lambda old: old.cause != error.cause):
            reopen_problem(stored)
            return False
        return True

    if text != stored.text:
        with _placed_in(file), reading_stored(edition, was_there):
            reopen_problem(replace(stored, text=text))


@contextmanager
def _placed_in(file: Path | None) -> Iterator[None]:
    try:
        yield
    except AuthorError as error:
        # Its place is in the record's copy, whose lines are those of the corrected file if any.
        place = Place(str(file), error.place.line) if file and error.place else None
        raise AuthorError(error.cause, error.fix, place) from None


def _keys(record: Record) -> Keys:
    try:
        return record.keys()
    except AuthorError as error:
        cause = tr(
            "an earlier key that is still accepted cannot take this change: {why}", why=error.cause
        )
        raise AuthorError(cause, use_the_file()) from None


def use_the_file() -> str:
    if in_browser():
        return tr("Correct the problem's file, and upload it here.")
    return tr("Correct the problem file, and give that with --from.")


def _check_asks_the_same(before: Exam, after: Exam, file: Path | None) -> None:
    for old, new in zip(before.positions, after.positions, strict=True):
        for was, problem in zip(old, new, strict=True):
            if _as_printed(was) != _as_printed(problem):
                cause = tr(
                    "this changes what the sheets of {problem} gave or asked.",
                    problem=problem_shown(was),
                )
                fix = tr("Keep its givens, and its boxes with their units, points and options.")
                raise InputError(cause, fix, Place(str(file)) if file else None)


def _as_printed(problem: Problem) -> object:
    def unit_of(name: str) -> object:
        unit = problem.quantities[name].unit
        return unit.scale, unit.offset, unit.dimension

    def asked(name: str) -> object:
        step = problem.steps[name]
        return type(step), unit_of(name), step.words, problem.is_free(name)

    data = {name: unit_of(name) for name in problem.data}
    return data, [(name, round(points, 9), asked(name)) for name, points in problem.boxes.items()]


def _check_ways_of_marking(exam: Exam, keys: Keys) -> None:
    for ways in keys.values():
        if len(ways) > _MOST_KEYS:
            fix = tr("Undo one of its earlier rekeys, or make several corrections in one.")
            raise InputError(
                tr(
                    "{problem} would be marked in over {most} ways.",
                    problem=problem_shown(ways[0].problem),
                    most=_MOST_KEYS,
                ),
                fix,
            )
    dropped = {position for (position, _), ways in keys.items() if any(map(_drops_all, ways))}
    if all(at in dropped or exam.is_bonus(at) for at in range(1, len(exam.positions) + 1)):
        raise InputError(
            tr("this would leave nothing to mark."), tr("Void it with full marks instead.")
        )


def _drops_all(key: Key) -> bool:
    return all(name in key.voids and not key.voids[name].full_marks for name in key.problem.boxes)


def _new_objections(old: Batch, new: Batch) -> Iterator[str]:
    """Reasons to draw a variant again. It is too late for that, so most are only told."""
    known = {objection.description: objection.to.sum() for objection in objections(old)}
    for objection in objections(new):
        if (count := int(objection.to.sum())) <= known.get(objection.description, 0):
            continue
        blanks = {"problem": problem_shown(new.problem), "why": objection.description}
        if _leaves_no_value(objection, new.problem):
            cause = trn(
                "{problem} cannot be solved like this on {count} sheet: {why}.",
                "{problem} cannot be solved like this on {count} sheets: {why}.",
                count,
                **blanks,
            )
            raise InputError(
                cause, tr("Check the change, or void the step instead. Nothing was written.")
            )
        yield trn(
            "With this change, an exam would not have drawn {problem} as it is on {count} sheet, "
            "because of: {why}.",
            "With this change, an exam would not have drawn {problem} as it is on {count} sheets, "
            "because of: {why}.",
            count,
            **blanks,
        )


def _leaves_no_value(objection: Objection, problem: Problem) -> bool:
    """A correlation may still give one outside its range."""
    limits = [*problem.limits, *(limit for step in problem.steps.values() for limit in step.limits)]
    is_a_range = any(limit.description == objection.description for limit in limits)
    return objection.severity == Severity.UNSOLVABLE and not is_a_range


def _upgraded_steps(old: _Solved, new: _Solved) -> Iterator[str]:
    if names := ", ".join(old.outdated - new.outdated):
        problem = problem_shown(new.batch.problem)
        yield (
            tr(
                "This version of Pauta works out {names} of {problem} differently from the key "
                "stored with the exam. This change reaches those steps, so they are solved again "
                "in the new way. The steps that it does not reach keep their values.",
                names=names,
                problem=problem,
            )
        )
