"""Adapting a problem in an exam file without copying it: narrower givens, and fewer parts."""

import string
from collections.abc import Sequence
from dataclasses import replace

from pauta.notation import NotationError
from pauta.templates.compiling.examples import read_pin
from pauta.templates.compiling.givens import spaced_values
from pauta.templates.graph import depends_on
from pauta.templates.problem import Derived, Drawn, Problem
from pauta.templates.schema.exam import NarrowingFields
from pauta.templates.text import TextValues
from pauta.templates.values import read_amount
from pauta.translation import tr


def narrowed(problem: Problem, name: str, fields: NarrowingFields) -> Problem:
    listed = [fields.value] if fields.value else fields.one_of
    if bool(listed) == bool(fields.from_ or fields.to or fields.by):
        raise NotationError(
            tr("it is not clear what {name} may be.", name=name),
            tr("Give a value, one_of, or from and to."),
        )
    if listed:
        rows = [read_pin(name, text, problem.givens, problem.data) for text in listed]
    else:
        rows = _within(problem, name, fields)
    old = _given_of(problem, next(iter(rows[0])))
    if isinstance(old, Drawn) and rows[0].keys() != old.columns.keys():
        raise NotationError(
            tr("{name} is one column of a table.", name=name),
            tr("Name rows of {old} instead.", old=old.name),
        )
    columns = {column: tuple(row[column] for row in rows) for column in rows[0]}
    new = Drawn(old.name, columns, old.table if isinstance(old, Drawn) else None)
    return replace(problem, givens=tuple(new if each is old else each for each in problem.givens))


def _given_of(problem: Problem, name: str) -> Drawn | Derived:
    return next(each for each in problem.givens if each.name == name.partition(".")[0])


def _within(problem: Problem, name: str, fields: NarrowingFields) -> list[TextValues]:
    """The given's own values between two ends; or new ones, if `by` spaces them."""
    name = next(
        iter(read_pin(name, fields.from_ or fields.to or "0", problem.givens, problem.data))
    )
    unit, old = problem.data[name].unit, _given_of(problem, name)
    if problem.data[name].words:
        raise NotationError(
            tr("{name} is a word, so it has no range.", name=name), tr("List its values in one_of.")
        )
    if fields.by or not isinstance(old, Drawn):
        if not (fields.from_ and fields.to):
            raise NotationError(
                tr("{name} needs both 'from' and 'to'.", name=name), tr("Add the other.")
            )
        return [{name: value} for value in spaced_values(fields.from_, fields.to, fields.by, unit)]
    low = read_amount(fields.from_, unit) if fields.from_ else -float("inf")
    high = read_amount(fields.to, unit) if fields.to else float("inf")
    rows: list[TextValues] = [
        {column: values[at] for column, values in old.columns.items()} for at in range(old.count)
    ]
    kept = [row for row in rows if low <= float(row[name]) <= high]
    if not kept:
        raise NotationError(
            tr("{name} has no value in this range.", name=name),
            tr("Add 'by' to give it new values."),
        )
    return kept


def without_parts(problem: Problem, names: Sequence[str]) -> Problem:
    """Parts are named by letter or by number. Steps that a kept part needs are still worked."""
    letters = list(string.ascii_lowercase[: len(problem.parts)])
    indexes = {key: at for at, letter in enumerate(letters) for key in (letter, str(at + 1))}
    for name in names:
        if name.lower() not in indexes:
            raise NotationError(
                tr("{problem} has no part '{name}'.", problem=problem.id, name=name),
                tr("Its parts are: {letters}.", letters=", ".join(letters)),
            )
    omitted = {indexes[name.lower()] for name in names}
    orphans = [name for at in sorted(omitted) for name in problem.parts[at].steps]
    boxes = {name: points for name, points in problem.boxes.items() if name not in orphans}
    parts = []
    for part in (part for at, part in enumerate(problem.parts) if at not in omitted):
        needed = set().union(*(depends_on(problem.needs, name) for name in part.steps))
        # The key prints a system's equations with its first name, and solves for them all.
        solved = (problem.formula_steps.get(name) for name in list(needed))
        needed.update(name for step in solved if step for name in step.system)
        adopted = [name for name in orphans if name in needed]
        orphans = [name for name in orphans if name not in needed]
        parts.append(replace(part, steps=(*adopted, *part.steps)))
    return replace(problem, parts=tuple(parts), boxes=boxes)
