"""Choosing the gradebook item that the grades go to, among those that the roster listed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.errors import InputError, nearest
from pauta.exchange.gradebooks.grades import ClassGrades
from pauta.exchange.gradebooks.identity import roster_headers
from pauta.exchange.headers import plain_header
from pauta.exchange.notes import some_of
from pauta.translation import in_browser, tr

_TOTALS = ("total", "weighted total", "total ponderado", "course total", "total del curso")


@dataclass(frozen=True)
class Item:
    header: str
    # Whether the LMS already has it.
    exists: bool
    note: str


def chosen_item(grades: ClassGrades, shape: re.Pattern[str], column: str | None) -> Item:
    """`shape` matches the header of an item that exists, and its group `title` is the name."""
    shaped = (shape.fullmatch(header) for header in roster_headers(grades.students))
    titles = {
        found[0]: found["title"]
        for found in shaped
        if found and plain_header(found["title"]) not in _TOTALS
    }
    wanted = " ".join((column or "").split())
    fitting = _named(wanted, titles) if wanted else _likely(grades, titles)
    if len(fitting) > 1 and wanted:
        fix = (
            tr("Give one of these names in full: {names}.", names=some_of(fitting))
            if in_browser()
            else tr("Give --column one of these in full: {names}.", names=some_of(fitting))
        )
        raise InputError(
            tr("the gradebook has several items called '{wanted}'.", wanted=wanted), fix
        )
    if len(fitting) == 1:
        return Item(fitting[0], True, tr("The grades are for the item '{item}'.", item=fitting[0]))
    if shape.fullmatch(wanted):
        return Item(wanted, True, tr("The grades are for the item '{item}'.", item=wanted))
    header = wanted or " ".join(grades.title.split())
    note = tr("The grades are headed '{header}'.", header=header)
    if similar := nearest(header, titles.values()):
        note += " " + (
            tr(
                "If you meant the roster's item '{similar}', give that as the item's name.",
                similar=similar,
            )
            if in_browser()
            else tr(
                "If you meant the roster's item '{similar}', name it with --column.",
                similar=similar,
            )
        )
    elif titles:
        names = some_of(titles.values())
        note += " " + (
            tr("To use an item of the roster, give its name: {names}.", names=names)
            if in_browser()
            else tr("To use an item of the roster, name it with --column: {names}.", names=names)
        )
    return Item(header, False, note)


def _named(name: str, titles: dict[str, str]) -> list[str]:
    if name in titles:
        return [name]
    return [header for header, title in titles.items() if plain_header(title) == plain_header(name)]


def _likely(grades: ClassGrades, titles: dict[str, str]) -> Sequence[str]:
    """The exam's namesake. Any looser guess is made only where it can overwrite no grade."""
    if namesakes := _named(grades.title, titles):
        return namesakes
    filled = {
        header
        for student in grades.students
        for header, text in student.details
        if text not in ("", "-")
    }
    empty = [header for header in titles if header not in filled]
    if len(titles) == 1:
        return empty
    words = f" {plain_header(grades.title)} "
    return [header for header in empty if f" {plain_header(titles[header])} " in words]
