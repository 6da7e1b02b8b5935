"""What an author is told about the ranges that were proposed for their exercise."""

from collections.abc import Iterator, Mapping, Sequence

from pauta.figures.shapes import Picture
from pauta.stages.editor.round_ranges import RoundRange
from pauta.templates.problem import Problem
from pauta.translation import tr


def notes_on_varied(
    problem: Problem,
    ranges: Mapping[str, RoundRange],
    sums: Mapping[str, Mapping[str, str]],
    conditions: list[str],
) -> Iterator[str]:
    yield tr(
        "Each student now gets their own {names}. Adjust the ranges as you like. Your numbers are "
        "kept as an example.",
        names=", ".join(ranges),
    )
    for name, way in sums.items():
        yield tr(
            "{name} follows as {formula}, as it does in your exercise.",
            name=name,
            formula=way["formula"],
        )
    if conditions:
        yield tr(
            "These conditions keep the results like yours: {conditions}.",
            conditions="; ".join(conditions),
        )
    if any(isinstance(figure, Picture) for figure in problem.figures):
        yield tr(
            "A picture does not change. If it shows these numbers, put letters in their place."
        )


def notes_on_fixed(
    constants: list[str], doubtful: list[str], hidden: list[str], unused: list[str]
) -> Iterator[str]:
    if constants:
        yield tr(
            "Left fixed, as constants or properties of a material: {names}.",
            names=", ".join(constants),
        )
    for name in doubtful:
        yield tr(
            "{name} is left fixed, because its number is written where it may mean something else. "
            "Where it means {name}, write {shown} in a text or {name} in a formula, and try again.",
            name=name,
            shown=f"{{{{ {name} }}}}",
        )
    for name in hidden:
        yield tr(
            "{name} is left fixed, because students would not see its value. Write {shown} in the "
            "statement, and try again.",
            name=name,
            shown=f"{{{{ {name} }}}}",
        )
    if unused:
        yield tr(
            "Left fixed, as the solution does not use them or leaves them no room: {names}.",
            names=", ".join(unused),
        )


def notes_on_amounts(amounts: Sequence[str]) -> Iterator[str]:
    if amounts:
        yield tr(
            "These amounts stay as they are written. Check that they still hold: {amounts}.",
            amounts="; ".join(amounts),
        )
